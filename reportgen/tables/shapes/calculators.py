"""Lines of label, value and unit: one record, or one for each column of values."""

from dataclasses import replace

from reportgen.tables.grid import Cell
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, TEXTS
from reportgen.tables.meanings.heading import Meaning, read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_figure, is_unit, own_cells
from reportgen.tables.regions.labels import Line, lines_in
from reportgen.tables.shapes.columns import Cells, refine, unit_of_cells
from reportgen.tables.shapes.records import Column, Entry, Record, Table


def read_calculator(table: Table, glossary: Glossary) -> None:
    cells: Cells = {}
    above = table.region.above[-6:]
    for row in above + table.region.rows:
        lines = [
            line for line in lines_in(row, glossary) if _is_of_use(line, glossary, row in above)
        ]
        for line in lines:
            cells |= _columns(table, line, glossary)
        if not lines and row not in above:
            table.notes.append(row)
    table.notes += table.region.below
    places = _places(cells)
    if len(places) > 1:
        cells = _top_names(table, places, cells) | cells
    refine(cells, [])
    table.columns = list(cells)
    for place in places:
        entries = [
            Entry(column, cell)
            for column, found in cells.items()
            for cell in found
            if cell.column <= place < cell.column + cell.width
            or len(places) == 1
            or cell.column not in places
            # A lone gain or distance, under the first radio, may be meant for all.
            or (len(found) == 1 and column.meaning.key in ("distance", "tolerance"))
        ]
        first = next((e.cell for e in entries if e.key in ANY_LEVEL), entries[0].cell)
        table.records.append(Record(entries, first))


def _is_of_use(line: Line, glossary: Glossary, is_above: bool) -> bool:
    meaning = glossary.meaning(line.label.text)
    if meaning.key in NAMES or meaning.key in TEXTS:
        return not any(
            read_heading(c.text).key in ("remark", "other")
            or is_unit(c)
            or read_heading(c.text).says("unit")
            for c in line.values
        ) and not (is_above and meaning.key == "label")
    return not is_above and any(map(is_figure, line.values))


def _columns(table: Table, line: Line, glossary: Glossary) -> Cells:
    """One for each unit that the line has."""
    by_unit: dict[str, list[Cell]] = {}
    is_text = glossary.meaning(line.label.text).key in {*NAMES, *TEXTS}
    for cell in line.values:
        if is_text or is_figure(cell):
            by_unit.setdefault(line.units.get(cell.column, ""), []).append(cell)
        else:
            table.notes.append({cell.column: cell})
    columns = {}
    for unit, found in by_unit.items():
        text = line.label.text.strip(" :：=")
        own = glossary.meaning(text)
        unit = unit or ("" if own.unit else unit_of_cells(found))
        meaning = glossary.of_column(text, unit=unit.strip("()[]"))
        if unit and len(meaning.units) != 1:
            meaning = replace(meaning, units=read_heading(unit).units)
        table.ledger.mark(table.grid, line.label, Role.HEADING, meaning.key)
        columns[Column(table.grid, line.label, text, meaning, text)] = found
    return columns


def _places(cells: Cells) -> list[int]:
    """The columns of values: those of the line with the most levels or frequencies."""
    leading = [
        found for column, found in cells.items() if column.meaning.key in ANY_LEVEL | FREQUENCIES
    ]
    return [cell.column for cell in max(leading or cells.values(), key=len)]


def _top_names(table: Table, places: list[int], cells: Cells) -> Cells:
    """The names that head the columns of values."""
    named = {column.cell.row for column in cells}
    names: Cells = {}
    for row in table.region.above[-2:]:
        found = [
            c for c in own_cells(row) if any(c.column <= at < c.column + c.width for at in places)
        ]
        if len(found) > 1 and found[0].row not in named:
            names[Column(table.grid, found[0], "", Meaning("label"))] = found
    return names
