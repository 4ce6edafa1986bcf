"""Sorting the rows into modes and notes. A row that might be a mode is never dropped silently."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings, one_line, quoted
from reportgen.inputs.tables.header import Header, could_be_header, header_at
from reportgen.inputs.tables.keys import NAMES, READERS
from reportgen.inputs.tables.limits import check_mode_count
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.row_kinds import is_awaited, is_blank, is_figure, is_note
from reportgen.inputs.tables.sheet import Row, Sheet
from reportgen.model.problems import Location

_DITTO = re.compile(r"[\"”″〃]|''|ditto|same(?: as above)?", re.IGNORECASE)
_QUANTITY = re.compile(r"[0-9] ?(?:dB|[mu]?W\b|[mc]m\b)")
_ROW_IN_ONE_CELL = re.compile(r"(?:[;,|\t] ?[-+]?[0-9][^;,|\t]{0,20}){2}")


@dataclass(frozen=True)
class ModeRow:
    number: int
    radio: str
    radio_at: Location
    continues_radio: bool  # its radio cell is blank


class Body:
    def __init__(
        self, sheet: Sheet, header: Header, columns: list[Column], findings: Findings
    ) -> None:
        self._sheet = sheet
        self._header = header
        self._findings = findings
        self._figures = {column.number for column in columns if column.key in READERS}
        self._frequencies = {c.number for c in columns if str(c.key).startswith("frequency")}
        self._names = {column.number for column in columns if column.key in NAMES}
        self._radio_column = next(column.number for column in columns if column.key == "radio")
        self._radio: tuple[str, Location] | None = None  # that a blank radio cell continues

    def mode_rows(self, mapping: ColumnMapping) -> Iterator[ModeRow]:
        header_rows = self._header.rows
        last_of_table, count = header_rows[-1], 0
        for number, following in pairwise([*self._sheet.rows, 0]):
            row = self._sheet.rows[number]
            if number < self._header.rows.start:
                self._check_title(number, row)
            elif number in header_rows:
                last_of_table = number
            elif self._has_figures(row):
                last_of_table, count = number, count + 1
                check_mode_count(count, Location(self._sheet.file, number))
                yield from self._mode_row(number, row)
            elif could_be_header(row, mapping):
                repeat = header_at(self._sheet, number)
                if repeat.texts != self._header.texts:
                    self._refuse_second_table(number, row)
                    return
                header_rows, last_of_table = repeat.rows, number
            else:
                self._read_words(number, following, adjoins=number == last_of_table + 1)

    def _has_figures(self, row: Row) -> bool:
        return any(is_figure(row[column]) for column in self._figures if column in row)

    def _mode_row(self, number: int, row: Row) -> Iterator[ModeRow]:
        own = [cell for at, cell in row.items() if at in self._figures | self._names]
        if all(cell.from_above for cell in own):
            return  # a mode merged over several rows, for the sake of a remark beside it
        at = self._sheet.at(number, self._radio_column)
        if number in self._sheet.hidden_rows:
            message = "this row is hidden, and was read like any other. Unhide or delete it."
            self._findings.warn("hidden-cells", message, at)
        cell = row.get(self._radio_column)
        if cell and (cell.fault or is_blank(cell)):
            self._findings.problem(f"radio: {cell.fault or 'is not named. Name it.'}", at)
            return
        continues = not cell or bool(_DITTO.fullmatch(cell.text))
        if cell and not continues:
            self._radio = one_line(cell.text), at
        if self._radio:
            yield ModeRow(number, *self._radio, continues_radio=continues)
        else:
            self._findings.problem(
                "this row has figures but no radio, nor one directly above to continue. "
                "Name its radio.",
                at,
            )

    def _read_words(self, number: int, following: int, adjoins: bool) -> None:
        row = self._sheet.rows[number]
        own = {at: c for at, c in sorted(row.items()) if not c.from_above and not is_blank(c)}
        if not own:
            return
        column, first = next(iter(own.items()))
        at, shown = self._sheet.at(number, column), quoted(first.text)
        words = [cell for cell in own.values() if not cell.text.rstrip(".)").isdigit()]
        in_table = [at for at in own if at in self._figures | self._names]
        if self._radio_column in own:
            self._radio = None
        awaits_figures = any(is_awaited(own[at]) for at in in_table)
        if (is_note(words[0]) if words else not in_table) and not awaits_figures:
            self._check_note(number, own)
        elif in_table == [self._radio_column] and first.width == 1 and self._continues(following):
            self._radio = one_line(own[self._radio_column].text), at
        elif (
            len(in_table) > 1
            or (in_table and adjoins and first.width == 1)
            or sum(map(is_figure, own.values())) > 1
            or _ROW_IN_ONE_CELL.search(first.text)
        ):
            self._findings.problem(
                f"the row of {shown} has no figures under the table's headings. Complete it or "
                'delete it; if it is a note, begin it with "Note:".',
                at,
            )
        else:
            message = (
                f"the row of {shown} has no figures, and was not read. "
                'If it is a note, begin it with "Note:".'
            )
            self._findings.warn("unread-row", message, at)

    def _continues(self, number: int) -> bool:
        row = self._sheet.rows.get(number, {})
        return self._radio_column not in row and self._has_figures(row)

    def _check_title(self, number: int, row: Row) -> None:
        figures = {column for column, cell in row.items() if is_figure(cell)}
        at = self._sheet.at(number, min(row))
        message = "this row has figures, but stands above the header, where nothing is read."
        if len(figures) < 2 or row[min(row)].text.endswith(":"):  # as in "Job: | 17 | Rev: | 2"
            self._check_note(number, row)
        elif self._frequencies & figures and len(self._figures & figures) > 1:
            self._findings.problem(f"{message} Move it into the table, or to another sheet.", at)
        else:
            self._findings.warn("unread-row", f"{message} If it is a mode, move it down.", at)

    def _check_note(self, number: int, row: Row) -> None:
        text = " ".join(cell.text + cell.shown_unit for _, cell in sorted(row.items()))
        if _QUANTITY.search(text) or _ROW_IN_ONE_CELL.search(text):
            message = (
                f"{quoted(text)} states a figure outside the table, which was not read. "
                "Check that the table's rows already allow for it."
            )
            self._findings.warn("unread-row", message, self._sheet.at(number, min(row)))

    def _refuse_second_table(self, number: int, row: Row) -> None:
        self._findings.problem(
            "a second table begins here, with other headings. Put every mode under the first "
            "header, or move this table to another sheet.",
            self._sheet.at(number, min(row)),
        )
