"""Columns that are not understood, or hidden. One that could matter is never passed over."""

import re
from difflib import get_close_matches

from reportgen.inputs.tables import vocabulary
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.keys import IGNORE, KEYS, POWERS
from reportgen.inputs.tables.rivals import gains_mend
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.severity import severity_in, worst_column
from reportgen.inputs.tables.sheet import Cell, Row, Sheet
from reportgen.model.formatting import listed
from reportgen.model.problems import did_you_mean

_DENSITY = re.compile(r"W ?/ ?c?m\^?[2²]", re.IGNORECASE)
_TELLING_UNIT = re.compile(r"db|(?<![a-z])(?:[umk]?w|[mc]m)\b|watt|v/m|%|±", re.IGNORECASE)
_MOST_ANTENNAS = 16  # each is compared with every other


def check_unknown_and_hidden(
    sheet: Sheet, columns: list[Column], rows: list[Row], findings: Findings
) -> None:
    gains = [column for column in columns if _is_a_gain(column, rows)]
    if not 1 < len(gains) <= _MOST_ANTENNAS:
        gains = []
    if unknown := [column for column in gains if column.key is None]:
        findings.problem(
            f"{listed(column.title for column in unknown)} could change a result, as the table "
            f"has several gains. {gains_mend(gains, rows, findings)}",
            unknown[0].location,
        )
    for column in columns:
        if column.key is None and column not in gains:
            _report_unknown(column, columns, rows, findings)
        elif column.key not in (None, IGNORE) and column.number in sheet.hidden_columns:
            message = f"{column.title} is hidden, and was read like any other. Unhide or ignore it."
            findings.warn("hidden-cells", message, column.location)


def _is_a_gain(column: Column, rows: list[Row]) -> bool:
    if column.key:
        return column.key in ("gain", "chain_gains")
    return "limit" not in column.heading.name and any(
        severity_in(row, column, "gain") is not None
        or ("gain" in column.heading.name and is_figure(row[column.number]))
        for row in rows
        if column.number in row
    )


def _report_unknown(
    column: Column, columns: list[Column], rows: list[Row], findings: Findings
) -> None:
    # Only a slip of spelling: "Radiated power" is near to conducted_power, and must not become it.
    hint = did_you_mean(column.heading.name, KEYS, likeness=0.85)
    if not _could_change_a_result(column, [r[column.number] for r in rows if column.number in r]):
        message = (
            f"{column.title} is not understood, and was not read.{hint} "
            f"To confirm that, write {findings.columns(column.entry(IGNORE))}."
        )
        findings.warn("unknown-column", message, column.location)
        return
    fault = "is not understood" if column.text else "has figures but no heading"
    if lower := _lower_power(column, columns, rows):
        hint += f" It is higher than {lower.title}, on which the result would rest."
    findings.problem(
        f"{column.title} {fault}, and could change a result.{hint} Write "
        f"{findings.columns(column.entry('KEY'))}, where KEY is what it holds, such as "
        f"conducted_power, measured_power, eirp, tolerance or gain. KEY is {IGNORE} only if the "
        "column adds nothing to the radio's figures, as with a limit or a software setting.",
        column.location,
    )


def _lower_power(column: Column, columns: list[Column], rows: list[Row]) -> Column | None:
    """The declared power, if the column is a power too and goes above it."""
    powers = [other for other in columns if other.key in POWERS]
    stated = [row for row in rows if severity_in(row, column, "eirp") is not None]
    if any(worst_column([power, column], "eirp", stated) is power for power in powers):
        return None
    return next(iter(powers), None)


def _could_change_a_result(column: Column, cells: list[Cell]) -> bool:
    name = column.heading.name
    figures = [cell for cell in cells if is_figure(cell)]
    if not column.text:
        is_numbering = [cell.text for cell in cells] == [str(n + 1) for n in range(len(cells))]
        is_index = [cell.text for cell in cells] == [str(n) for n in range(len(cells))]
        return bool(figures) and not (column.number == 1 and (is_numbering or is_index))
    if vocabulary.NO_INPUT.fullmatch(name) or _DENSITY.search(column.text):
        return False
    return bool(
        vocabulary.COULD_CHANGE_A_RESULT.search(name)
        or _TELLING_UNIT.search(column.text)
        or (figures and get_close_matches(name, vocabulary.SPELLING_HINTS, cutoff=0.8))
        or 2 * sum(bool(_TELLING_UNIT.search(c.text + c.shown_unit)) for c in figures) > len(cells)
    )
