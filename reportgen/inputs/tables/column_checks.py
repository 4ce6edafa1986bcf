"""Columns that are missing, repeated or at odds with another."""

import re

from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.keys import IGNORE, LEVELS, POWERS
from reportgen.inputs.tables.rivals import repeat_mend
from reportgen.inputs.tables.sheet import Row


def check_known(columns: list[Column], rows: list[Row], findings: Findings) -> None:
    _check_required(columns, findings)
    _check_repeats(columns, rows, findings)
    _check_averages(columns, findings)


def _check_required(columns: list[Column], findings: Findings) -> None:
    keys = {column.key for column in columns}
    first = columns[0]
    if "radio" not in keys:
        findings.problem(
            'the table has no column "Radio". Add one, or say which column names the radio, '
            f"as with {findings.columns(first.entry('radio'))}.",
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


def _check_repeats(columns: list[Column], rows: list[Row], findings: Findings) -> None:
    """A key may be restated in another unit. Twice in one unit, it may be two chains."""
    seen: dict[object, Column] = {}
    for column in columns:
        if column.key in (None, IGNORE, "mode", "chain_gains"):
            continue
        is_restated_maximum = column.is_maximum and column.has_spread  # "16±1" beside "17"
        identity = (column.key, column.heading.unit.lower(), column.is_maximum, is_restated_maximum)
        if (first := seen.setdefault(identity, column)) is not column:
            mend = repeat_mend((first, column), columns, rows, findings)
            message = f"{column.title} gives {column.key}, as {first.title} does. {mend}"
            findings.problem(message, column.location)


def _check_averages(columns: list[Column], findings: Findings) -> None:
    if all(column.key != "duty_cycle" for column in columns):
        return
    for column in columns:
        is_average = re.search("(?<!burst)(?:average|avg)", column.heading.name)
        if column.key in POWERS and is_average and not column.is_mapped:
            findings.problem(
                f"{column.title} may already include the duty cycle. If it is the power while on "
                f"air, write {findings.columns(column.entry(str(column.key)))}; if not, ignore "
                "the duty cycle column.",
                column.location,
            )
