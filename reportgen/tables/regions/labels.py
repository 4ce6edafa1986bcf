"""Rows of label, value and unit, and the calculators that they make."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import ANY_LEVEL, QUANTITIES, RESULTS
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.meanings.units import UNIT
from reportgen.tables.regions.cells import is_figure, is_note, is_unit, own_cells

_IN_ONE_CELL = re.compile(r"(?P<label>[^:=：]{1,90})[:=：]\s*(?P<value>[-+±−]?[0-9][^:=：]{0,30})")
_PART_NUMBER = re.compile(r"[A-Za-z]{1,4}[-_ ]?[0-9]\S*")  # "D-5" is no distance
_GLOSSED_UNIT = re.compile(rf"{UNIT}(?= [(a-z])", re.IGNORECASE)  # "mW (average)"
_MOST_UNKNOWN_WORDS = 5


@dataclass
class Line:
    label: Cell
    meaning: Meaning
    values: list[Cell] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)  # by the column of the value

    @property
    def key(self) -> str:
        return self.meaning.key

    @property
    def figures(self) -> list[Cell]:
        return [cell for cell in self.values if is_figure(cell) or self._is_named_range(cell)]

    def _is_named_range(self, cell: Cell) -> bool:
        """As "WLAN: 2412-2462 MHz" is, beside its label."""
        if self.key != "frequency":
            return False
        scope = scope_of(cell.text)
        return bool(scope.technologies) and "-" in scope.frequency

    @property
    def is_quantity(self) -> bool:
        is_known = self.key in QUANTITIES or self.key in RESULTS
        is_other = is_figure(self.label) or _PART_NUMBER.fullmatch(self.label.text)
        return is_known and not is_other and len(self.meaning.unknown) <= _MOST_UNKNOWN_WORDS


def lines_in(row: Row, glossary: Glossary) -> list[Line]:
    """Each label with the cells that follow it. A row may hold several."""
    cells, unit = _joined_label(row, glossary), ""
    if len(cells) > 2 and cells[0].text.rstrip(".)").isdigit() and not is_figure(cells[1]):
        del cells[0]  # its number
    lines: list[Line] = []
    for cell in cells:
        if lines and lines[-1].figures and (glossed := _GLOSSED_UNIT.match(cell.text)):
            cell = cell._replace(text=glossed[0])
        if lines and is_unit(cell):
            waiting = [c.column for c in lines[-1].figures if c.column not in lines[-1].units]
            lines[-1].units |= dict.fromkeys(waiting, cell.text)
            unit = "" if waiting else cell.text
        elif line := _new_line(cell, lines[-1] if lines else None, glossary):
            lines.append(line)
            unit = ""
        else:
            lines[-1].values.append(cell)
            lines[-1].units |= {cell.column: unit} if unit else {}
    return [line for line in lines if line.values]


def _joined_label(row: Row, glossary: Glossary) -> list[Cell]:
    """Its own cells, with "Antenna gain | 2.4 GHz" as one."""
    cells = [*row.values(), Cell(""), Cell(""), Cell("")]
    first, second, rest = cells[0], cells[1], cells[2:]
    is_band = any(scope_of(second.text)) and not second.is_number and is_figure(rest[0])
    if is_band and glossary.meaning(first.text).key in ("gain", "tolerance", *ANY_LEVEL):
        label = second._replace(text=f"{first.text} {second.text}")
        return [label, *own_cells({cell.column: cell for cell in rest if cell.column})]
    return own_cells(row)


def _new_line(cell: Cell, last: Line | None, glossary: Glossary) -> Line | None:
    if last and is_figure(cell):
        return None
    parts = _IN_ONE_CELL.fullmatch(cell.text)
    if parts and parts["label"].count("(") <= parts["label"].count(")"):  # or it is an aside
        value = cell._replace(text=parts["value"].strip().rstrip(";,"))
        line = Line(cell._replace(text=parts["label"]), glossary.meaning(parts["label"]), [value])
        if line.is_quantity:
            return line
    line = Line(cell, glossary.meaning(cell.text))
    # Of a label and its symbol, the longer counts.
    is_symbol = (
        last and last.is_quantity and not last.figures and len(cell.text) <= len(last.label.text)
    )
    return line if not last or (line.is_quantity and not is_symbol) else None


def quantities_in(row: Row, glossary: Glossary) -> list[Line]:
    """Its lines that give figures to a quantity, unless the row begins with figures."""
    if sum(map(is_figure, own_cells(row)[:2])) == 2:
        return []
    return [line for line in lines_in(row, glossary) if line.is_quantity and line.figures]


def stacks(rows: list[Row], glossary: Glossary) -> Iterator[list[Row]]:
    """The rows, cut wherever a frequency or a level comes round again."""
    start, gap, is_in_block = 0, 0, False
    seen: dict[object, int] = {}
    for index, row in enumerate(rows):
        lines, first = quantities_in(row, glossary), row[min(row)]
        has_figures = bool(lines) or any(map(is_figure, row.values()))
        is_apart = index > 0 and first.row > number_of(rows[index - 1]) + 1
        is_remark = is_in_block and not is_apart and not has_figures and is_note(first)
        if is_in_block and not is_remark and (is_apart or not has_figures):
            gap = index
        is_in_block = has_figures or is_remark
        for line in (line for line in lines if line.key in ANY_LEVEL or line.key == "frequency"):
            mark = line.meaning, *line.units.values()
            if start <= seen.get(mark, -1) < index:
                end = gap if gap > seen[mark] else index
                yield rows[start:end]
                start = end
            seen[mark] = index
    yield rows[start:]


def number_of(row: Row) -> int:
    return next(iter(row.values())).row
