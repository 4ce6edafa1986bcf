"""Cells that read well alone, but whose neighbours suggest that something else was meant."""

import re
from itertools import pairwise

from reportgen.inputs.tables.body import ModeRow
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.header import Header
from reportgen.inputs.tables.keys import LEVELS
from reportgen.inputs.tables.row_kinds import is_blank
from reportgen.inputs.tables.sheet import Row, Sheet
from reportgen.model.radios import REPORTED_KEYS


def check_blanks(
    sheet: Sheet, columns: list[Column], mode_rows: list[ModeRow], findings: Findings
) -> None:
    """A blank below a radio's tolerance or distance states none, but may have meant "the same"."""
    for column in columns:
        if column.key not in ("tolerance", "distance"):
            continue
        filled: set[str] = set()
        blanks = []
        for row in mode_rows:
            cells = sheet.rows[row.number]
            if column.number not in cells:
                if row.radio.casefold() in filled and not _needs_none(column, columns, cells):
                    blanks.append(row)
            elif not is_blank(cells[column.number]):
                filled.add(row.radio.casefold())
        # Saved as text, a merged cell fills its first row alone, as the radio's name does.
        was_merged = (
            sheet.delimiter is not None
            and sum(row.continues_radio for row in blanks) > 1
            and not any(
                r.continues_radio and column.number in sheet.rows[r.number] for r in mode_rows
            )
        )
        for row in blanks:
            at = sheet.at(row.number, column.number)
            mend = 'Repeat the figure, or write "-" for none.'
            if was_merged:
                fault = "which could mean the figure above or none"
                findings.problem(f"{column.title} is blank here, {fault}. {mend}", at)
            else:
                fault = "and was read as not stated, not as the figure above"
                message = f"{column.title} is blank here, {fault}. {mend}"
                findings.warn("blank-cell", message, at, once=(column, row.radio.casefold()))


def _needs_none(blank: Column, columns: list[Column], cells: Row) -> bool:
    """A maximum, a power such as "8±1" and a reported value take no tolerance from the column."""
    return blank.key == "tolerance" and any(
        column.is_maximum or column.key in REPORTED_KEYS or "±" in cell.text
        for column in columns
        if column.key in LEVELS and (cell := cells.get(column.number)) and not is_blank(cell)
    )


def check_split_decimals(
    sheet: Sheet, header: Header, mode_rows: list[ModeRow], findings: Findings
) -> None:
    """Between commas, an unquoted "17,5" is two cells and shifts the rest of its row."""
    if sheet.delimiter != ",":
        return
    header_count = max(sheet.field_counts[number] for number in header.rows)
    counts = {sheet.field_counts[row.number] for row in mode_rows}
    for number in (row.number for row in mode_rows):
        row, count = sheet.rows[number], sheet.field_counts[number]
        # A comma at the end of every row shifts nothing.
        if count <= header_count or (counts == {count} and max(row) <= header_count):
            continue
        if any(
            left[-1].isdigit() and right[0].isdigit()
            for left, right in pairwise(cell.text for cell in row.values())
        ):
            findings.problem(
                "this row has more cells than the header, as if a comma had split a figure. "
                "Write decimals with a point, or give the last column a heading.",
                sheet.at(number, count),
            )


def check_duty_fractions(
    sheet: Sheet, columns: list[Column], mode_rows: list[ModeRow], findings: Findings
) -> None:
    """Under a heading in percent, 0.25 and 1 may be 25 % and 100 % that lost their format."""
    for column in columns:
        if column.key != "duty_cycle" or not column.heading.unit:
            continue
        bare = {
            row.number: float(cell.text.replace(",", "."))
            for row in mode_rows
            if (cell := sheet.rows[row.number].get(column.number))
            and not cell.shown_unit
            and re.fullmatch(r"[0-9]*[.,]?[0-9]+", cell.text)
        }
        if bare and max(bare.values()) <= 1:
            number, figure = next(iter(bare.items()))
            message = (
                f"{column.title}: {figure:g} was read as {figure:g} %, not as {figure * 100:g} %. "
                "If that is right, put the % sign in the cells; if not, correct them."
            )
            findings.warn("duty-cycle-fraction", message, sheet.at(number, column.number))
