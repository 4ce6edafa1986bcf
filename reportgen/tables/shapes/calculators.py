"""Lines of label, value and unit: one record, or one for each column of values."""

from dataclasses import replace

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, TEXTS
from reportgen.tables.meanings.heading import Meaning, read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.units import units_in
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_unit, own_cells
from reportgen.tables.regions.labels import Line, lines_in
from reportgen.tables.shapes.columns import Cells, refine, unit_of_cells
from reportgen.tables.shapes.records import Column, Entry, Record, Table

_WORDS = {*NAMES, *TEXTS}
_MOST_ROWS_OF_NAMES = 6
_MIN_TYP_MAX = [{"min"}, {"target"}, {"max"}]


def read_calculator(table: Table, glossary: Glossary) -> None:
    cells: Cells = {}
    for row in table.region.above[-_MOST_ROWS_OF_NAMES:]:
        for line in lines_in(row, glossary):
            if line.key in _WORDS - {"label"} and not any(map(_heads_a_column, line.values)):
                cells |= _columns(table, line, glossary)
    for row in table.region.rows:
        lines = [line for line in lines_in(row, glossary) if line.key in _WORDS or line.figures]
        for cell in filter(is_unit, row.values()):
            table.mark(cell, Role.HEADING, "")
        for line in lines:
            cells |= _columns(table, line, glossary)
        table.notes += [] if lines else [row]
    table.notes += table.region.below
    leading = [cells[column] for column in cells if column.meaning.key in ANY_LEVEL | FREQUENCIES]
    widest = max(leading or cells.values(), key=len)
    is_restated = len(widest) == len({units_in(cell.text) for cell in widest}) == 2
    places = [
        cell.column for cell in (min(leading, key=len) if leading and is_restated else widest)
    ]
    refine(cells, [])
    if spread := next(filter(None, map(_data_sheet_places, table.region.above[-2:])), None):
        table.columns, table.records = list(cells), [_extremes(cells, spread)]
        return
    for row in table.region.above[-_MOST_ROWS_OF_NAMES:] if len(places) > 1 else ():
        cells = _top_names(table, row, places, cells) | cells
    table.columns = list(cells)
    table.records = [_record(cells, place, places) for place in places]


def _heads_a_column(cell: Cell) -> bool:
    return is_unit(cell) or read_heading(cell.text).says("unit", "remark")


def _data_sheet_places(row: Row) -> set[int]:
    """The columns "Min", "Typ" and "Max" in that order, which are no three modes."""
    found = {cell.column: read_heading(cell.text).ideas for cell in own_cells(row)}
    places = {place: ideas for place, ideas in found.items() if ideas in _MIN_TYP_MAX}
    is_in_order = list(places.values()) in (_MIN_TYP_MAX, _MIN_TYP_MAX[1:], _MIN_TYP_MAX[::2])
    return set(places) if is_in_order else set()


def _extremes(cells: Cells, places: set[int]) -> Record:
    """The whole range of frequencies, the least loss and distance, and the most of the rest."""
    entries = []
    for column, values in cells.items():
        found = [cell for cell in values if cell.column in places] or values
        key, cell = column.meaning.key, found[-1]
        if key == "frequency" and len(found) > 1:
            cell = cell._replace(text=f"{found[0].text}-{cell.text}", is_number=False)
        entries.append(Entry(column, found[0] if key in ("cable_loss", "distance") else cell))
    return _at_its_level(entries)


def _columns(table: Table, line: Line, glossary: Glossary) -> Cells:
    """One for each unit that the line has."""
    by_unit: dict[str, list[Cell]] = {}
    figures = {cell.column for cell in line.figures}
    for cell in line.values:
        if line.key in _WORDS or cell.column in figures:
            by_unit.setdefault(line.units.get(cell.column, ""), []).append(cell)
        else:
            table.notes.append({cell.column: cell})
    columns, text = {}, line.label.text.strip(" :：=")
    for unit, found in by_unit.items():
        is_open = not unit and not line.meaning.unit and line.key not in _WORDS
        meaning = glossary.of_column(text, unit=unit_of_cells(found) if is_open else unit)
        meaning = replace(meaning, units=read_heading(unit).units or meaning.units)
        table.mark(line.label, Role.HEADING, meaning.key)
        columns[Column(table.grid, line.label, text, meaning, text)] = found
    return columns


def _top_names(table: Table, row: Row, places: list[int], cells: Cells) -> Cells:
    """The names that head the columns of values."""
    found = [cell for cell in own_cells(row) if any(_covers(cell, place) for place in places)]
    if len(found) < 2 or any(column.cell.row == found[0].row for column in cells):
        return {}
    return {Column(table.grid, found[0], "", Meaning("label")): found}


def _record(cells: Cells, place: int, places: list[int]) -> Record:
    """A lone figure in the first column may be meant for all, as a gain is for all channels."""
    is_named = any(c.meaning.key in NAMES - {"channel"} and len(cells[c]) > 1 for c in cells)
    shared = ("tolerance",) if is_named else ("tolerance", "gain")
    entries = [
        Entry(column, cell)
        for column, found in cells.items()
        for cell in found
        if _covers(cell, place)
        or cell.column not in places
        or (len(found) == 1 and column.meaning.key in shared)
    ]
    return _at_its_level(entries)


def _at_its_level(entries: list[Entry]) -> Record:
    return Record(entries, next((e.cell for e in entries if e.key in ANY_LEVEL), entries[0].cell))


def _covers(cell: Cell, place: int) -> bool:
    return cell.column <= place < cell.column + cell.width
