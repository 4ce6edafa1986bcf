"""Cells that read well alone, but whose neighbours suggest that something else was meant."""

import re
from itertools import pairwise

from reportgen.inputs.tables.body import ModeRow
from reportgen.inputs.tables.columns import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.header import Header
from reportgen.inputs.tables.sheet import Sheet


def check_lost_merges(
    sheet: Sheet, columns: list[Column], mode_rows: list[ModeRow], findings: Findings
) -> None:
    """Saved as text, a merged tolerance or distance fills its first row alone."""
    for column in columns:
        if column.key not in ("tolerance", "distance"):
            continue
        filled_above = False
        for row in mode_rows:
            is_filled = column.number in sheet.rows[row.number]
            filled_above = is_filled or (filled_above and row.continues_radio)
            if filled_above and not is_filled:
                findings.problem(
                    f"{column.title} is blank here, which could mean the figure above or none. "
                    'Repeat the figure, or write "-" for none.',
                    sheet.at(row.number, column.number),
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
