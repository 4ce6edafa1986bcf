"""Where every format puts its cells, so that the limits and merged ranges are handled once."""

from bisect import bisect_left, bisect_right
from itertools import islice
from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError
from reportgen.tables import limits
from reportgen.tables.formats.cells import NO_STORED_VALUE
from reportgen.tables.formats.formulas import judge_zeros
from reportgen.tables.grid import Cell, Grid, Row, TextBox

_TOP_ROWS = 300  # more than the titles that may stand above a header
_TOP_CHARACTERS = 100_000


class Book:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.sheets: list[Sheet] = []
        self.cell_count = self.character_count = 0
        self.asks_for_calculation = False  # on opening, as programs do that cannot calculate
        self.has_results = False  # some formula has one that is not 0
        self.stores_text_results_as_zero = False

    def add_sheet(self, name: str | None = None, is_hidden: bool = False) -> "Sheet":
        self.sheets.append(Sheet(self, Grid(self.path, name, is_hidden=is_hidden)))
        limits.check_sheet_count(len(self.sheets), self.path)
        return self.sheets[-1]

    def grids(self) -> list[Grid]:
        if len(self.sheets) == 1 and (excess := self.sheets[0].grid.excess):
            raise UserError(excess)
        for sheet in self.sheets:
            judge_zeros(
                sheet.grid.rows,
                sheet.zero_formulas,
                asks_for_calculation=self.asks_for_calculation,
                has_results=self.has_results,
                may_stand_for_text=self.stores_text_results_as_zero,
            )
            for row, column in () if self.has_results else sheet.blank_results:
                sheet.put(row, column, Cell("", fault=NO_STORED_VALUE))
            sheet.finish()
        return [sheet.grid for sheet in self.sheets]


class Sheet:
    """A grid being filled. One that is too long is cut, since it may be a log and no table."""

    def __init__(self, book: Book, grid: Grid) -> None:
        self.grid = grid
        self.max_area = limits.MAX_AREA
        self.zero_formulas: dict[tuple[int, int], str] = {}  # by row and column
        # Empty text, which is also what programs that cannot calculate store for every formula.
        self.blank_results: list[tuple[int, int]] = []
        self._book = book
        self._merged: list[tuple[int, int, int, int]] = []
        self._last_row = self._last_column = 0
        self._refusal: UserError | None = None  # withdrawn if the sheet is cut

    def put(self, row: int, column: int, cell: Cell) -> None:
        if self.grid.excess or not (cell.text or cell.fault or cell.runs or cell.comment):
            return
        if row < 1 or column < 1:
            raise ValueError("a cell outside the sheet")
        book, rows = self._book, self.grid.rows
        cells = rows.setdefault(row, {})
        if row > self._last_row or column > self._last_column:
            self._grow(row, column)
        if book.cell_count >= limits.MAX_CELLS:
            self._refusal = self._refusal or limits.too_many_cells(book.path)
        if not self._refusal:
            book.cell_count += column not in cells
            book.character_count += weight(cell)
            cells[column] = Cell(cell.text, row, column, *cell[3:])
        if len(rows) > limits.MAX_FILLED_ROWS:
            self._cut(limits.too_many_rows(self._location))
        elif book.character_count > limits.MAX_CHARACTERS:
            self._cut(limits.too_much_text(self._location))

    def put_result(self, row: int, column: int, cell: Cell, formula: str) -> None:
        """What a formula gave. The formula is in A1 notation, or empty if that is not known."""
        self.put(row, column, cell)
        if cell.is_number and float(cell.text) == 0:
            self.zero_formulas[row, column] = formula
        elif cell.text:
            self._book.has_results = True

    def add_comment(self, row: int, column: int, text: str) -> None:
        cell = self.grid.rows.get(row, {}).get(column, Cell(""))
        self.put(row, column, cell._replace(comment=f"{cell.comment}\n{text}".strip()))

    def add_text_box(self, row: int, column: int, text: str) -> None:
        if text := text.strip():
            self.grid.text_boxes.append(TextBox(text, self.grid.at(row, column), row))

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        if top <= bottom and left <= right and (top, left) != (bottom, right):
            self._merged.append((top, left, bottom, min(right, limits.MAX_COLUMNS)))

    def hide_rows(self, first: int, last: int) -> None:
        self.grid.hidden_rows.update(range(first, min(last, limits.MAX_ROWS) + 1))

    def hide_columns(self, first: int, last: int) -> None:
        self.grid.hidden_columns.update(range(first, min(last, limits.MAX_COLUMNS) + 1))

    def finish(self) -> None:
        self._fill_merged_ranges()
        if self._refusal:
            raise self._refusal
        grid = self.grid
        grid.rows = {n: dict(sorted(row.items())) for n, row in sorted(grid.rows.items()) if row}
        for number, row in grid.rows.items():
            hidden = row.keys() if number in grid.hidden_rows else row.keys() & grid.hidden_columns
            row.update({column: row[column]._replace(is_hidden=True) for column in hidden})

    @property
    def _location(self) -> Location:
        return Location(self.grid.file, cell=self.grid.name)

    def _grow(self, row: int, column: int) -> None:
        self._last_row, self._last_column = max(self._last_row, row), max(self._last_column, column)
        is_far = row > limits.MAX_ROWS or column > limits.MAX_COLUMNS
        if is_far or self._last_row * self._last_column > self.max_area:
            self._refusal = self._refusal or limits.too_far(self.grid.at(row, column))

    def _cut(self, excess: Problem) -> None:
        rows, kept_characters = self.grid.rows, 0
        top: dict[int, Row] = {}
        for number, row in islice(rows.items(), _TOP_ROWS):
            kept_characters += sum(map(weight, row.values()))
            if kept_characters <= _TOP_CHARACTERS:
                top[number] = row
        dropped = [cell for n, row in rows.items() if n not in top for cell in row.values()]
        self._book.cell_count -= len(dropped)
        self._book.character_count -= sum(map(weight, dropped))
        self.grid.rows, self.grid.excess, self._refusal = top, excess, None
        if self._book.character_count > limits.MAX_CHARACTERS:
            raise UserError(limits.too_much_text(Location(self.grid.file)))

    def _fill_merged_ranges(self) -> None:
        """Give each filled row of a range the cell that it shows."""
        rows, filled, steps = self.grid.rows, sorted(self.grid.rows), 0
        for top, left, bottom, right in self._merged:
            shown = rows.get(top, {}).get(left)
            for number in filled[bisect_left(filled, top) : bisect_right(filled, bottom)]:
                if self.grid.excess:
                    return
                steps += 1  # countless only where ranges overlap
                limits.check_tag_count(steps, self.grid.file)
                for covered in range(left + bool(shown), right + 1):
                    rows[number].pop(covered, None)
                if shown:
                    spread = shown._replace(width=right - left + 1, from_above=number > top)
                    self.put(number, left, spread)


def weight(cell: Cell) -> int:
    """What it counts for against the limit of characters."""
    runs = sum(len(run.text) + limits.CHARACTERS_PER_RUN for run in cell.runs) if cell.runs else 0
    return (runs or len(cell.text)) + len(cell.comment)
