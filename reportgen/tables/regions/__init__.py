"""A grid to its tables and calculators, each with the captions and notes around it."""

from dataclasses import dataclass, field

from reportgen.tables.grid import Grid, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, QUANTITIES, RESULTS
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.regions.cells import is_figure, is_unit, legible, text_of
from reportgen.tables.regions.header import Header, header_at, is_header
from reportgen.tables.regions.labels import number_of, quantities_in, stacks
from reportgen.tables.regions.panes import Pane, panes


@dataclass(eq=False)
class Region:
    """A table; without a header, a calculator; without rows too, text that stands alone."""

    grid: Grid
    header: Header | None = None
    rows: list[Row] = field(default_factory=list)  # with the sections and notes among them
    above: list[Row] = field(default_factory=list)
    below: list[Row] = field(default_factory=list)


def find_regions(grid: Grid, glossary: Glossary) -> list[Region]:
    rows = {number: cells for number, row in grid.rows.items() if (cells := legible(row))}
    return [r for pane in panes(rows, glossary) for r in _Walk(grid, pane, glossary).regions()]


class _Walk:
    """Down a pane. Rows that are not a table's wait, until what follows shows what they are."""

    def __init__(self, grid: Grid, pane: Pane, glossary: Glossary) -> None:
        self._grid, self._pane, self._glossary = grid, pane, glossary
        self._regions: list[Region] = []
        self._waiting: list[Row] = []
        self._figure_columns: set[int] = set()  # of the table that is open
        self._last = 0  # the last row that is settled

    def regions(self) -> list[Region]:
        for number, row in self._pane.items():
            if number <= self._last:
                continue
            if self._is_of_table(number, row):
                self._regions[-1].rows += [*self._waiting, row]
                self._waiting, self._last = [], number
            elif is_header(self._pane, number, self._glossary):
                self._open(number)
            else:
                self._waiting.append(row)
                if self._keys(row) & (ANY_LEVEL | FREQUENCIES) and number > self._last + 1:
                    self._figure_columns = set()  # a calculator begins
        if rest := self._settle(None):
            self._regions.append(Region(self._grid, above=rest))
        return self._regions

    def _keys(self, row: Row) -> set[str]:
        return {line.key for line in quantities_in(row, self._glossary)}

    def _is_of_table(self, number: int, row: Row) -> bool:
        count = sum(is_figure(row[at]) for at in self._figure_columns if at in row)
        if not count or (count > 1 and number == self._last + 1):
            return bool(count)
        if lines := quantities_in(row, self._glossary):  # or else a mode such as "High power"
            has_unit = lines[0].units or lines[0].meaning.unit
            return count > 1 and not has_unit and lines[0].key not in FREQUENCIES
        return number == self._last + 1 or not is_header(self._pane, number, self._glossary)

    def _open(self, number: int) -> None:
        above = self._pane.get(number - 1) if self._waiting else None
        header = header_at(self._pane, number, above)
        if header.rows[0] is above:
            self._waiting.pop()
        last = number_of(header.rows[-1])
        below = (cell for step in range(1, 6) for cell in self._pane.get(last + step, {}).values())
        if not any(map(is_figure, below)) and self._glossary.score(header.texts.values()) < 3:
            self._waiting += header.rows  # a title block
        else:
            previous = self._regions[-1].header if self._regions else None
            if self._waiting or not previous or previous.texts != header.texts:
                captions = self._settle(number_of(header.rows[0]))
                self._regions.append(Region(self._grid, header, above=captions))
            self._figure_columns = self._with_figures(header)
        self._last = last

    def _with_figures(self, header: Header) -> set[int]:
        meanings = {at: self._glossary.meaning(text) for at, text in header.texts.items()}
        inputs = {at for at, m in meanings.items() if m.key in QUANTITIES or m.frequency}
        others = {at for at, m in meanings.items() if m.key in RESULTS or not m.key}
        return inputs | others if len(inputs) > 1 else set(header.texts)

    def _settle(self, next_top: int | None) -> list[Row]:
        """Give the waiting rows to calculators and to the region above. Return the rest."""
        rest: list[Row] = []
        for stack in stacks(self._waiting, self._glossary):
            if not (lines := self._calculator_in(stack)):
                rest += stack
                continue
            above = self._less_notes(rest + stack[: lines.start], number_of(stack[lines.start]))
            self._regions.append(Region(self._grid, None, stack[lines.start : lines.stop], above))
            rest, self._last = stack[lines.stop :], number_of(stack[lines[-1]])
        self._waiting = []
        return self._less_notes(rest, next_top)

    def _calculator_in(self, rows: list[Row]) -> range:
        """One has a level and another quantity, or several values in a line."""
        found = {
            i: lines for i, row in enumerate(rows) if (lines := quantities_in(row, self._glossary))
        }
        lines = [line for of_row in found.values() for line in of_row]
        has_level = len(lines) > 1 and any(line.key in ANY_LEVEL for line in lines)
        if not has_level and all(len(line.figures) < 2 for line in lines):
            return range(0)
        filled = (
            i for i, row in enumerate(rows) if any(is_figure(c) or is_unit(c) for c in row.values())
        )
        # What stands before the radio's name is for the calculators below it too.
        first = next((i for i in found if self._keys(rows[i]) & (ANY_LEVEL | FREQUENCIES)), 0)
        names = (
            i for i in range(first) if len(rows[i]) == 1 and scope_of(text_of(rows[i])).technologies
        )
        start = max((i for i in names if i not in found), default=-1)
        return range(min(i for i in found if i > start), max([*found, *filled]) + 1)

    def _less_notes(self, rows: list[Row], next_top: int | None) -> list[Row]:
        """Without those that hang on the last region, rather than lead to the next."""
        for index, row in enumerate(rows if self._regions else ()):
            first = row[min(row)]
            adjoins = first.row <= self._last + index + 1
            leads = first.row + len(rows) - index == next_top
            is_remark = read_heading(first.text[:8]).says("remark") or first.text.startswith("*")
            if next_top and not is_remark and (leads or not adjoins):
                return rows[index:]
            self._regions[-1].below.append(row)
        return [] if self._regions else rows
