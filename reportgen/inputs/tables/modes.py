"""The rows of figures as modes."""

from contextlib import suppress

from reportgen.inputs.tables.agreement import Entries, Entry
from reportgen.inputs.tables.body import ModeRow
from reportgen.inputs.tables.cells import CellReader, UnusableCellError
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.entries import one_for_each_key
from reportgen.inputs.tables.findings import Findings
from reportgen.inputs.tables.keys import IGNORE, READERS
from reportgen.inputs.tables.marks import DecimalMarks
from reportgen.inputs.tables.row_kinds import is_blank
from reportgen.inputs.tables.rows import TableRow
from reportgen.inputs.tables.sheet import Cell, Row, Sheet

_LISTS = ("chain_gains", "markets", "declared_by_client")


def read_modes(
    sheet: Sheet, columns: list[Column], mode_rows: list[ModeRow], findings: Findings
) -> list[TableRow]:
    used = [column for column in columns if column.key not in (None, IGNORE, "radio")]
    figures = [column.number for column in used if column.key in READERS]
    rows = [sheet.rows[mode_row.number] for mode_row in mode_rows]
    cells = (row[column] for row in rows for column in figures if column in row)
    reader = CellReader(DecimalMarks.of(cells, sheet.delimiter), findings)
    modes = []
    for mode_row in mode_rows:
        with suppress(UnusableCellError):
            modes.append(_mode(sheet, used, mode_row, reader))
    return modes


def _mode(sheet: Sheet, columns: list[Column], mode_row: ModeRow, reader: CellReader) -> TableRow:
    entries = _entries(sheet, columns, mode_row.number, reader)
    locations = {key: found[0].at for key, found in entries.items() if key in (*_LISTS, "mode")}
    name = " ".join(map(_part_of_name, entries.pop("mode", []))) or None
    values: dict[str, str | tuple[str, ...]] = {
        key: tuple(entry.text for entry in entries.pop(key)) for key in _LISTS if key in entries
    }
    if len(values.get("chain_gains", ())) == 1:
        raise reader.refuse(
            'chain_gains has a single figure. Give one for each chain, as in "3; 4", or use '
            "a gain column.",
            locations["chain_gains"],
        )
    for key, entry in one_for_each_key(entries, reader).items():
        values[key], locations[key] = entry.text, entry.at
    locations["radio"] = mode_row.radio_at
    location = sheet.at(mode_row.number, min(sheet.rows[mode_row.number]))
    return TableRow(mode_row.radio, name, values, location, locations)


def _entries(sheet: Sheet, columns: list[Column], number: int, reader: CellReader) -> Entries:
    entries: Entries = {}
    is_usable = True
    for column in columns:
        cell = _cell(sheet.rows[number], column)
        if cell is None or is_blank(cell):
            continue
        at = sheet.at(number, column.number)
        try:
            is_list = column.key in _LISTS
            texts = reader.items(column, cell, at) if is_list else [reader.text(column, cell, at)]
        except UnusableCellError:
            is_usable = False  # but go on, to report the row's other cells too
            continue
        for text in texts:
            entries.setdefault(str(column.key), []).append(Entry(text, column, at))
    if not is_usable:
        raise UnusableCellError
    return entries


def _cell(row: Row, column: Column) -> Cell | None:
    """A figure merged across columns counts once, unless they are two ends or two chains."""
    if column.number not in row and column.key in ("frequency_high", "chain_gains"):
        return next((c for at, c in row.items() if at < column.number < at + c.width), None)
    return row.get(column.number)


def _part_of_name(entry: Entry) -> str:
    """A bare 6 under "Channel" is "Channel 6"."""
    needs_heading = entry.text.isdigit() and entry.column.heading.stand_in_for
    return f"{entry.column.text} {entry.text}" if needs_heading else entry.text
