"""Deciding what each column is. One that could change a result is never passed over."""

import re
from dataclasses import dataclass
from difflib import get_close_matches

from reportgen.inputs.tables import vocabulary
from reportgen.inputs.tables.findings import Findings, quoted
from reportgen.inputs.tables.header import Header
from reportgen.inputs.tables.heading import Heading, read_heading
from reportgen.inputs.tables.keys import IGNORE, KEYS, LEVELS, POWERS
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.sheet import Cell, Sheet, column_letters
from reportgen.problems import Location, did_you_mean

_TELLING_UNIT = re.compile(r"db|(?<![a-z])(?:[umk]?w|[mc]m)\b|watt|v/m|%|±", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Column:
    number: int
    text: str
    heading: Heading
    key: str | None
    is_mapped: bool
    location: Location

    @property
    def title(self) -> str:
        return f"column {quoted(self.text) if self.text else column_letters(self.number)}"

    @property
    def includes_tolerance(self) -> bool:
        is_maximum = self.key in POWERS and vocabulary.INCLUDES_TOLERANCE.search(self.heading.name)
        return bool(is_maximum) and not self.is_mapped

    def entry(self, key: str) -> str:
        """What to write under `radios` in the report file to make this column `key`."""
        return f'columns: {{"{self.text or column_letters(self.number)}": {key}}}'


def find_columns(
    sheet: Sheet, header: Header, mapping: ColumnMapping, findings: Findings
) -> list[Column]:
    """Every column with a heading or a cell in a row of figures, from left to right."""
    cells = _cells_of_figure_rows(sheet, header)
    texts = {at: header.texts.get(at, "") for at in sorted({*header.texts, *cells})}
    mapped = mapping.keys_for(texts)
    headings = {at: read_heading(text) for at, text in texts.items()}
    keys = _keys(headings, mapped)
    columns = [
        Column(at, text, headings[at], keys[at], at in mapped, sheet.at(header.rows[0], at))
        for at, text in texts.items()
    ]
    for column in columns:
        if column.key is None:
            _report_unknown(column, cells.get(column.number, []), findings)
        elif column.key != IGNORE and column.number in sheet.hidden_columns:
            message = f"{column.title} is hidden, and was read like any other. Unhide or ignore it."
            findings.warn("hidden-cells", message, column.location)
    _check_required(columns, findings)
    _check_repeats(columns, findings)
    _check_averages(columns, findings)
    return columns


def _cells_of_figure_rows(sheet: Sheet, header: Header) -> dict[int, list[Cell]]:
    cells: dict[int, list[Cell]] = {}
    for number, row in sheet.rows.items():
        if number >= header.rows.stop and any(is_figure(row[c]) for c in header.texts if c in row):
            for column, cell in row.items():
                cells.setdefault(column, []).append(cell)
    return cells


def _keys(headings: dict[int, Heading], mapped: dict[int, str]) -> dict[int, str | None]:
    claimed = set(mapped.values()) & {"radio", "mode"}
    keys = {
        at: mapped.get(at) or (None if heading.key in claimed - {"mode"} else heading.key)
        for at, heading in headings.items()
    }
    present = set(keys.values())
    for at, heading in headings.items():
        if keys[at] is None and heading.stand_in_for not in present:
            keys[at] = heading.stand_in_for
    return keys


def _report_unknown(column: Column, cells: list[Cell], findings: Findings) -> None:
    hint = did_you_mean(column.heading.name, KEYS)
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
        f'file, add {column.entry("KEY")}, where KEY is a key such as gain, or "{IGNORE}".',
        column.location,
    )


def _could_change_a_result(column: Column, cells: list[Cell]) -> bool:
    name = column.heading.name
    figures = [cell for cell in cells if is_figure(cell)]
    if not column.text:
        is_numbering = [cell.text for cell in cells] == [str(n + 1) for n in range(len(cells))]
        is_index = [cell.text for cell in cells] == [str(n) for n in range(len(cells))]
        return bool(figures) and not (column.number == 1 and (is_numbering or is_index))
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
        identity = (column.key, column.heading.unit.lower(), column.includes_tolerance)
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
