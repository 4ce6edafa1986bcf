"""Deciding what each column is."""

import re
from collections import Counter
from dataclasses import replace
from math import isclose

from reportgen.inputs.tables import vocabulary
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.column_checks import check_known
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.header import Header
from reportgen.inputs.tables.heading import Heading, read_heading
from reportgen.inputs.tables.keys import POWERS, value_of
from reportgen.inputs.tables.mapping import ColumnMapping
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.sheet import Cell, Row, Sheet
from reportgen.inputs.tables.unknown_columns import check_unknown_and_hidden
from reportgen.model.values import Power

_SPREAD = re.compile(r"[-+−]?[0-9][0-9.,]* ?(?:dBm)? ?\(?(?:±|\+/?-)", re.IGNORECASE)


def find_columns(
    sheet: Sheet, header: Header, mapping: ColumnMapping, findings: Findings
) -> tuple[list[Column], bool]:
    """Each column with a heading or a figure, and whether rows can be read by those understood."""
    rows = _figure_rows(sheet, header)
    cells: dict[int, list[Cell]] = {}
    for row in rows:
        for at, cell in row.items():
            cells.setdefault(at, []).append(cell)
    texts = {at: header.texts.get(at, "") for at in sorted({*header.texts, *cells})}
    mapped = mapping.keys_for(texts)
    headings = {at: read_heading(text) for at, text in texts.items()}
    keys = _keys(headings, mapped)
    columns = [
        Column(at, text, headings[at], keys[at], at in mapped, sheet.at(header.rows[0], at))
        for at, text in texts.items()
    ]
    columns = _with_maxima([_by_its_cells(c, cells.get(c.number, [])) for c in columns])
    columns = _with_namesakes(_with_measured(columns, rows))
    check_known(columns, rows, findings)
    are_usable = not findings.problems
    check_unknown_and_hidden(sheet, columns, rows, findings)
    return columns, are_usable


def _figure_rows(sheet: Sheet, header: Header) -> list[Row]:
    return [
        row
        for number, row in sheet.rows.items()
        if number >= header.rows.stop and any(is_figure(row[c]) for c in header.texts if c in row)
    ]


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


def _by_its_cells(column: Column, cells: list[Cell]) -> Column:
    """Under "Tune-up tolerance (dBm)", many labs write the power with it: "16±1"."""
    if column.is_mapped or column.key not in ("tolerance", "conducted_power"):
        return column
    figures = [cell.text for cell in cells if is_figure(cell)]
    if not figures or not all(map(_SPREAD.match, figures)):
        return column
    return replace(column, key="conducted_power", has_spread=True)


def _with_maxima(columns: list[Column]) -> list[Column]:
    """Beside a plain power, and with no tolerance to add, a tune-up power is the maximum too."""
    has_tolerance = any(column.key == "tolerance" for column in columns)

    def is_tune_up(column: Column) -> bool:
        return column.has_spread or bool(vocabulary.TUNE_UP_POWER.search(column.heading.name))

    def is_maximum(column: Column) -> bool:
        if column.key not in POWERS or column.is_mapped:
            return False
        if vocabulary.MAXIMUM.search(column.heading.name):
            return True
        plain = (c for c in columns if c.key == column.key and not is_tune_up(c))
        return (
            not has_tolerance
            and bool(re.search("tuneup|tol", column.heading.name))
            and is_tune_up(column)
            and any(not vocabulary.MAXIMUM.search(c.heading.name) for c in plain)
        )

    return [replace(column, is_maximum=is_maximum(column)) for column in columns]


def _with_measured(columns: list[Column], rows: list[Row]) -> list[Column]:
    """Beside a tune-up power of "17±1", a plain 16.4 is what was measured. A 17 may restate it."""
    declared = next((c for c in columns if c.has_spread and c.is_maximum), None)
    if not declared or any(column.key == "measured_power" for column in columns):
        return columns

    def is_measured(column: Column) -> bool:
        if column.key != declared.key or column.has_spread or column.is_mapped:
            return False
        pairs = ((_nominal_mw(column, row), _nominal_mw(declared, row)) for row in rows)
        return not vocabulary.SAYS_IT_IS_DECLARED.search(column.heading.name) and any(
            own and nominal and not isclose(own, nominal, rel_tol=0.005) for own, nominal in pairs
        )

    return [replace(column, is_measured=is_measured(column)) for column in columns]


def _nominal_mw(column: Column, row: Row) -> float | None:
    text = row[column.number].text if column.number in row else ""
    readings = (value_of("conducted_power", f"{text} {unit}") for unit in ("", column.heading.unit))
    return next((power.mw for power in readings if isinstance(power, Power)), None)


def _with_namesakes(columns: list[Column]) -> list[Column]:
    names = Counter(column.heading.name for column in columns)
    return [replace(column, has_namesake=names[column.heading.name] > 1) for column in columns]
