"""A table file as the page draws it: each cell marked by how it was read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import ClassVar

from reportgen.model.loaded import KeyPath
from reportgen.tables.grid import Grid, Row, column_letters
from reportgen.tables.keys import KEYS
from reportgen.tables.reading import Doubt, Heading, Mend, Reading, Role, TableRow
from reportgen.web.forms.edits import cleaned
from reportgen.web.forms.notes import plain
from reportgen.web.forms.wording import capitalised

_MOST_ROWS = 300
_MOST_COLUMNS = 40
_MOST_DOUBTS = 50
# A button will do.
_CHANGE_TO_THE_FILE = re.compile(r" (?:Put the unit|Add a column)(?:[^.]|\.\S)*\.")
_ANY_KEY = "KEY"  # in a mend, for whatever the column holds

_ROLE_WORDS = {
    Role.HEADING: "Heading",
    Role.NAME: "Name",
    Role.INPUT: "Used",
    Role.RESULT: "Result, recalculated",
    Role.PASSED_OVER: "Ignored",
    Role.DOUBT: "In doubt",
}


@dataclass(frozen=True)
class MarkedCell:
    text: str = ""
    role: str = ""
    title: str = ""
    width: int = 1
    heading: Heading | None = None
    place: str | None = None


@dataclass(frozen=True)
class Sheet:
    name: str
    letters: list[str]
    rows: dict[int, list[MarkedCell]]
    rows_left_out: int
    remarks: list[str]  # text boxes and comments
    is_used: bool


@dataclass(frozen=True)
class Answer:
    words: str
    edits: list[dict[str, object]]
    heading: str | None = None  # whose meaning the user must choose


@dataclass(frozen=True)
class Question:
    tone: str
    cell: str
    text: str
    answers: list[Answer]


@dataclass(frozen=True)
class TableView:
    radio_count: int
    mode_count: int
    rows: Sequence[TableRow]
    sheets: list[Sheet]
    questions: list[Question]
    radios: list[object]  # for the grid, unless a doubt would be lost there
    meanings: ClassVar = {key: capitalised(words) for key, words in KEYS.items()}
    roles: ClassVar = _ROLE_WORDS

    @property
    def read_keys(self) -> list[str]:
        return list(dict.fromkeys(key for row in self.rows for key in row.values))

    @property
    def faulty_cells(self) -> set[str]:
        return {question.cell for question in self.questions if question.tone == "error"}

    def question_on(self, cell: str, message: str, tone: str) -> str:
        """The words of the question on a cell. An error that only the report finds becomes one."""
        text = plain(message)
        for question in self.questions:
            if question.cell == cell and question.text == _CHANGE_TO_THE_FILE.sub("", text):
                return question.text
        if tone == "error" and cell not in self.faulty_cells and len(self.questions) < _MOST_DOUBTS:
            self.questions.append(Question(tone, cell, text, []))
        return text


def table_view(reading: Reading) -> TableView:
    sheets = [_sheet(reading, grid) for grid in reading.grids if grid.rows]
    questions = list(map(_question, reading.doubts[:_MOST_DOUBTS]))
    radios = [] if open_doubts(reading) else grid_radios(reading)
    counts = len({row.radio for row in reading.rows}), len(reading.rows)
    return TableView(*counts, reading.rows[:_MOST_ROWS], sheets, questions, radios)


def open_doubts(reading: Reading) -> list[Doubt]:
    return [doubt for doubt in reading.doubts if doubt.holds or not doubt.code]


def grid_radios(reading: Reading) -> list[object]:
    radios = []
    for radio in reading.radios:
        match radio.get("modes"):
            case [dict(only)] if "name" not in only:  # it takes one row
                radio = radio | only | {"modes": None}
        radios.append(cleaned(radio))
    return radios


def _question(doubt: Doubt) -> Question:
    tone = "hold" if doubt.holds else "" if doubt.code else "error"
    answers = list(map(_answer, doubt.mends))
    text = _CHANGE_TO_THE_FILE.sub("", plain(doubt.message)) if answers else plain(doubt.message)
    return Question(tone, doubt.location.cell or "", text, answers)


def _answer(mend: Mend) -> Answer:
    if heading := next((text for text, key in mend.columns.items() if key == _ANY_KEY), None):
        return Answer("It holds…", [], heading)
    changes: dict[KeyPath, object] = {("columns", text): key for text, key in mend.columns.items()}
    changes |= {("defaults", key): value for key, value in mend.defaults.items()}
    if mend.sheet:
        changes["sheet",] = list(mend.sheet)
    edits = [{"keys": ("radios", *keys), "value": value} for keys, value in changes.items()]
    return Answer(
        capitalised(mend.when.replace("If not", "it does not").removeprefix("If ")), edits
    )


def _sheet(reading: Reading, grid: Grid) -> Sheet:
    rows = dict(islice(grid.rows.items(), _MOST_ROWS))
    last = min(max(max(row, default=1) for row in rows.values()), _MOST_COLUMNS)
    headings = {each.place[1:]: each for each in reading.headings if each.place[0] == grid.name}
    marked = {number: _row(reading, grid, row, last, headings) for number, row in rows.items()}
    return Sheet(
        grid.name or grid.file.name,
        [column_letters(column) for column in range(1, last + 1)],
        marked,
        len(grid.rows) - len(rows),
        list(islice(_remarks(grid), _MOST_DOUBTS)),
        is_used=bool(headings) or not reading.headings,
    )


def _remarks(grid: Grid) -> Iterator[str]:
    yield from (f"Text box at row {box.row}: {box.text}" for box in grid.text_boxes)
    for cell in (cell for row in grid.rows.values() for cell in row.values() if cell.comment):
        yield f"Comment on {column_letters(cell.column)}{cell.row}: {cell.comment}"


def _row(
    reading: Reading, grid: Grid, row: Row, last: int, headings: dict[tuple[int, int], Heading]
) -> list[MarkedCell]:
    cells, column = [], 1
    while column <= last:
        marked = MarkedCell()
        if cell := row.get(column):
            role, meaning = reading.mark(grid, cell)
            words = _ROLE_WORDS[role] + (f": {KEYS.get(meaning, meaning)}" if meaning else "")
            text = cell.text or "".join(run.text for run in cell.runs)
            # A cell that is alone in its row is a caption or a note, and may have all of it.
            room = next((other for other in row if other > column), last + 1) - column
            is_note = len(row) == 1 or cell.is_paragraph
            width = room if is_note else min(cell.width, room)
            heading = headings.get((cell.row, cell.column))
            shown, place = f"{text} {cell.shown_unit}".strip(), grid.location(cell).cell
            marked = MarkedCell(shown, role, words, width, heading, place)
        cells.append(marked)
        column += marked.width
    return cells
