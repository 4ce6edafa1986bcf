"""Columns that are missing, repeated or unknown. One that could matter is never passed over."""

import re
from difflib import get_close_matches

from reportgen.inputs.tables import vocabulary
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.keys import IGNORE, KEYS, LEVELS, POWERS
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.sheet import Cell, Sheet, column_letters

_DENSITY = re.compile(r"W ?/ ?c?m\^?[2²]", re.IGNORECASE)
_TELLING_UNIT = re.compile(r"db|(?<![a-z])(?:[umk]?w|[mc]m)\b|watt|v/m|%|±", re.IGNORECASE)


def check_known(columns: list[Column], findings: Findings) -> None:
    _check_required(columns, findings)
    _check_repeats(columns, findings)
    _check_averages(columns, findings)


def check_unknown_and_hidden(
    sheet: Sheet, columns: list[Column], cells: dict[int, list[Cell]], findings: Findings
) -> None:
    for column in columns:
        if column.key is None:
            _report_unknown(column, cells.get(column.number, []), findings)
        elif column.key != IGNORE and column.number in sheet.hidden_columns:
            message = f"{column.title} is hidden, and was read like any other. Unhide or ignore it."
            findings.warn("hidden-cells", message, column.location)


def _report_unknown(column: Column, cells: list[Cell], findings: Findings) -> None:
    # Only a slip of spelling: "Radiated power" is near to conducted_power, and must not become it.
    close = get_close_matches(column.heading.name, KEYS, n=1, cutoff=0.85)
    hint = f' Did you mean "{close[0]}"?' if close else ""
    if not _could_change_a_result(column, cells):
        message = (
            f"{column.title} is not understood, and was not read.{hint} "
            f"To confirm that, add {column.entry(IGNORE)} under radios."
        )
        findings.warn("unknown-column", message, column.location)
        return
    fault = "is not understood" if column.text else "has figures but no heading"
    findings.problem(
        f"{column.title} {fault}, and could change a result.{hint} Under radios in the report "
        f"file, add {column.entry(IGNORE)}, or in place of {IGNORE} the key that it holds, such "
        "as conducted_power, eirp, tolerance, gain or chain_gains.",
        column.location,
    )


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


def _check_required(columns: list[Column], findings: Findings) -> None:
    keys = {column.key for column in columns}
    first = columns[0]
    if "radio" not in keys:
        findings.problem(
            'the table has no column "Radio". Add one, or say which column names the radio, '
            f"under radios in the report file: {first.entry('radio')}.",
            first.location,
        )
    if "frequency" not in keys and not {"frequency_low", "frequency_high"} <= keys:
        findings.problem(
            'the table has no frequency. Add a column "Frequency (MHz)", '
            'or both "Low frequency (MHz)" and "High frequency (MHz)".',
            first.location,
        )
    if keys.isdisjoint(LEVELS):
        findings.problem(
            'the table has no declared power. Add a column such as "Conducted power (dBm)" or '
            '"EIRP (dBm)".',
            first.location,
        )


def _check_repeats(columns: list[Column], findings: Findings) -> None:
    """A key may be restated in another unit. Twice in one unit, it may be two chains."""
    seen: dict[object, Column] = {}
    for column in columns:
        if column.key in (None, IGNORE, "mode", "chain_gains"):
            continue
        is_restated_maximum = column.is_maximum and column.has_spread  # "16±1" beside "17"
        identity = (column.key, column.heading.unit.lower(), column.is_maximum, is_restated_maximum)
        if (first := seen.setdefault(identity, column)) is not column:
            findings.problem(
                f"{column.title} gives {column.key}, as {first.title} does. Keep the one that "
                "applies, and under radios in the report file ignore the other: "
                f"columns: {{{column_letters(column.number)}: {IGNORE}}}.",
                column.location,
            )


def _check_averages(columns: list[Column], findings: Findings) -> None:
    if all(column.key != "duty_cycle" for column in columns):
        return
    for column in columns:
        is_average = re.search("(?<!burst)(?:average|avg)", column.heading.name)
        if column.key in POWERS and is_average and not column.is_mapped:
            findings.problem(
                f"{column.title} may already include the duty cycle. If it is the power while on "
                f"air, add {column.entry(str(column.key))} under radios; if not, ignore the duty "
                "cycle column.",
                column.location,
            )
