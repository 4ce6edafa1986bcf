"""Rows of label, value and unit, and the calculators that they make."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, QUANTITIES, RESULTS
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.regions.cells import is_figure, is_note, is_unit, own_cells

_IN_ONE_CELL = re.compile(r"(?P<label>[^:=：]{1,90})[:=：]\s*(?P<value>[-+±−]?[0-9][^:=：]{0,30})")


@dataclass
class Line:
    label: Cell
    values: list[Cell] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)  # by the column of the value


def lines_in(row: Row, glossary: Glossary) -> list[Line]:
    """Each label with the cells that follow it. A row may hold several."""
    lines: list[Line] = []
    unit = ""
    cells = own_cells(row)
    if len(cells) > 2 and cells[0].text.rstrip(".)").isdigit() and not is_figure(cells[1]):
        del cells[0]  # its number
    for cell in cells:
        line = lines[-1] if lines else None
        parts = _IN_ONE_CELL.fullmatch(cell.text)
        if parts and _is_quantity(parts["label"], glossary):
            value = cell._replace(text=parts["value"].strip().rstrip(";,"))
            lines.append(Line(cell._replace(text=parts["label"]), [value]))
        elif line and is_unit(cell):
            waiting = [c.column for c in line.values if is_figure(c) and c.column not in line.units]
            line.units |= dict.fromkeys(waiting, cell.text)
            unit = "" if waiting else cell.text
        elif not line or (not is_figure(cell) and _begins_line(cell, line, glossary)):
            lines.append(Line(cell))
            unit = ""
        else:
            line.values.append(cell)
            line.units |= {cell.column: unit} if unit else {}
    return [line for line in lines if line.values]


def _begins_line(cell: Cell, line: Line, glossary: Glossary) -> bool:
    if any(map(is_figure, line.values)):
        return _is_quantity(cell.text, glossary)
    # The first was a symbol, or the name of a group of rows.
    is_fuller = not _is_quantity(line.label.text, glossary) or len(line.label.text) < len(cell.text)
    return is_fuller and _is_quantity(cell.text, glossary)


def _is_quantity(label: str, glossary: Glossary) -> bool:
    meaning = glossary.meaning(label)
    is_known = meaning.key in QUANTITIES or meaning.key in RESULTS
    return is_known and len(meaning.unknown) < 6 and not label[:1].isdigit()


def quantities_in(row: Row, glossary: Glossary) -> list[Line]:
    """Its lines that give figures to a quantity, unless the row begins with another figure."""
    cells = own_cells(row)
    if not cells or sum(map(is_figure, cells[:2])) == 2:
        return []
    return [
        line
        for line in lines_in(row, glossary)
        if _is_quantity(line.label.text, glossary) and any(map(is_figure, line.values))
    ]


def stacks(rows: list[Row], glossary: Glossary) -> Iterator[list[Row]]:
    """The rows, cut wherever a frequency or a level comes round again."""
    start, cut, was_figures = 0, 0, False
    seen: dict[object, int] = {}
    for index, row in enumerate(rows):
        has_figures = any(map(is_figure, row.values())) or bool(quantities_in(row, glossary))
        is_apart = index and number_of(row) > number_of(rows[index - 1]) + 1
        if was_figures and (is_apart or not has_figures):
            cut = index
        was_figures = has_figures or (cut == index and not is_apart and is_note(row[min(row)]))
        meanings = [glossary.meaning(line.label.text) for line in quantities_in(row, glossary)]
        units = tuple(cell.text for cell in row.values() if is_unit(cell))
        for mark in {(m, units) for m in meanings if m.key in ANY_LEVEL or m.key == "frequency"}:
            if seen.get(mark, -1) >= start:
                end = (
                    cut
                    if cut > max(at for at in seen.values() if at <= cut or at == seen[mark])
                    else index
                )
                yield rows[start:end]
                start = end
            seen[mark] = index
    yield rows[start:]


def number_of(row: Row) -> int:
    return next(iter(row.values())).row
