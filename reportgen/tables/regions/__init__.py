"""A grid to its tables and calculators, each with the captions and notes around it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby

from reportgen.tables.grid import Grid, Row
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, QUANTITIES, RESULTS
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.regions.cells import is_figure, is_unit, legible, own_cells
from reportgen.tables.regions.header import Header, could_be_header, header_at, looks_like_header
from reportgen.tables.regions.labels import number_of, quantities_in, stacks

Pane = dict[int, Row]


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
    regions = []
    while rows:
        pane, rows = _leftmost(rows, glossary)
        regions += _Walk(grid, pane, glossary).regions()
    return regions


def _leftmost(rows: Pane, glossary: Glossary) -> tuple[Pane, Pane]:
    """The rows without, and then with, whatever stands alone beyond an empty column."""
    left: Pane = {}
    right: Pane = {}
    for _, run in groupby(enumerate(rows), key=lambda pair: pair[1] - pair[0]):
        band = {number: rows[number] for _, number in run}
        gap = next((gap for gap in _gaps(band) if _stands_alone(band, gap, glossary)), None)
        for number, row in band.items():
            for column, cell in row.items():
                (right if gap and column > gap else left).setdefault(number, {})[column] = cell
    return left, right


def _gaps(band: Pane) -> list[int]:
    cells = (cell for row in band.values() if len(row) > 1 for cell in row.values())
    filled = {at for cell in cells for at in range(cell.column, cell.column + cell.width)}
    return sorted(at + 1 for at in filled if at + 1 not in filled and at < max(filled))


def _stands_alone(band: Pane, gap: int, glossary: Glossary) -> bool:
    for row in list(band.values())[:12]:
        beyond = {at: cell for at, cell in row.items() if at > gap}
        keys = {glossary.meaning(cell.text).key for cell in beyond.values() if not is_figure(cell)}
        before = {glossary.meaning(cell.text).key for at, cell in row.items() if at < gap}
        has_own_names = keys & before & (NAMES | FREQUENCIES) or (keys & NAMES and before & NAMES)
        if quantities_in(beyond, glossary) or (has_own_names and keys & QUANTITIES.keys()):
            return True
    return False


class _Walk:
    """Down a pane. Rows that are not a table's wait, until what follows shows what they are."""

    def __init__(self, grid: Grid, pane: Pane, glossary: Glossary) -> None:
        self._grid, self._pane, self._glossary = grid, pane, glossary
        self._regions: list[Region] = []
        self._waiting: list[Row] = []
        self._figure_columns: set[int] = set()  # of the table that is open
        self._last = 0  # its last row

    def regions(self) -> list[Region]:
        for number, row in self._pane.items():
            if number <= self._last:
                continue
            if self._is_of_table(number, row):
                self._regions[-1].rows += [*self._waiting, row]
                self._waiting, self._last = [], number
            elif self._is_header(number, row):
                self._open(number)
            else:
                self._waiting.append(row)
                if self._keys(row) & (ANY_LEVEL | FREQUENCIES) and number > self._last + 1:
                    self._figure_columns = set()  # a calculator begins
        if rest := self._settle(None):
            self._regions.append(Region(self._grid, above=rest))
        return self._regions

    def _keys(self, row: Row) -> set[str]:
        lines = quantities_in(row, self._glossary)
        return {self._glossary.meaning(line.label.text).key for line in lines}

    def _is_of_table(self, number: int, row: Row) -> bool:
        count = sum(is_figure(row[at]) for at in self._figure_columns if at in row)
        if not count or (count > 1 and number == self._last + 1):
            return bool(count)
        if lines := quantities_in(row, self._glossary):
            has_unit = lines[0].units or self._glossary.meaning(lines[0].label.text).unit
            return count > 1 and not has_unit and not self._keys(row) & FREQUENCIES
        return not could_be_header(row, self._pane.get(number + 1, {}), self._glossary)

    def _is_header(self, number: int, row: Row) -> bool:
        below = self._pane.get(number + 1) or self._pane.get(number + 2, {})
        lines = quantities_in(below, self._glossary)
        heads_lines = lines and lines[0].label.column <= min(row) + 1
        meanings = [self._glossary.meaning(cell.text) for cell in row.values()]
        if heads_lines and sum(m.key in QUANTITIES and bool(m.ideas) for m in meanings) < 2:
            # Unless the row below is the header's own, with the frequency of each channel.
            further = self._pane.get(number + 2, {})
            is_data = any(map(is_figure, further.values())) and not self._keys(further)
            if not (is_data and self._keys(below) == {"frequency"} and len(lines[0].values) > 1):
                return False
        if self._keys(row) and (self._keys(row) != {"frequency"} or len(own_cells(row)) < 3):
            return False
        if could_be_header(row, below, self._glossary):
            return True
        is_apart = not self._figure_columns or number > self._last + 1
        return is_apart and looks_like_header(row, below, self._glossary) and not self._fits(below)

    def _fits(self, row: Row) -> bool:
        """Whether it has figures just where the open table's last row has."""
        last = self._pane.get(self._last, {}) if self._figure_columns else {}
        return [c for c in row if is_figure(row[c])] == [c for c in last if is_figure(last[c])]

    def _open(self, number: int) -> None:
        above = self._waiting[-1] if self._waiting else None
        header = header_at(
            self._pane, number, above if above is self._pane.get(number - 1) else None
        )
        if header.rows[0] is above:
            self._waiting.pop()
        last = number_of(header.rows[-1])
        below = (self._pane.get(last + step, {}) for step in range(1, 6))
        is_figures = any(is_figure(cell) for row in below for cell in row.values())
        if not is_figures and self._glossary.score(header.texts.values()) < 3:
            self._waiting += header.rows  # a title block
        else:
            previous = self._regions[-1].header if self._regions else None
            if self._waiting or not previous or previous.texts != header.texts:
                above_it = self._settle(number_of(header.rows[0]))
                self._regions.append(Region(self._grid, header, above=above_it))
            self._figure_columns = self._with_figures(header)
        self._last = last

    def _with_figures(self, header: Header) -> set[int]:
        meanings = {at: self._glossary.meaning(text) for at, text in header.texts.items()}
        inputs = {at for at, m in meanings.items() if m.key in QUANTITIES or m.frequency}
        others = {at for at, m in meanings.items() if m.key in RESULTS or not m.key}
        return inputs | others if len(inputs) > 1 else set(header.texts)

    def _settle(self, next_header: int | None) -> list[Row]:
        """Give the waiting rows to the table above and to calculators. Return the rest."""
        rest: list[Row] = []
        for stack in stacks(self._waiting, self._glossary):
            found = [
                (i, ls) for i, r in enumerate(stack) if (ls := quantities_in(r, self._glossary))
            ]
            has_level = any(self._keys(stack[index]) & ANY_LEVEL for index, _ in found)
            is_wide = any(sum(map(is_figure, ls[0].values)) > 1 for _, ls in found)
            if not (has_level and len(found) > 1) and not is_wide:
                rest += stack
                continue
            end = max(
                index
                for index, row in enumerate(stack)
                if index <= found[-1][0] or any(is_figure(c) or is_unit(c) for c in row.values())
            )
            above = self._without_notes_below(
                rest + stack[: found[0][0]], number_of(stack[found[0][0]])
            )
            self._regions.append(Region(self._grid, rows=stack[found[0][0] : end + 1], above=above))
            rest, self._last = stack[end + 1 :], number_of(stack[end])
        self._waiting = []
        return self._without_notes_below(rest, next_header)

    def _without_notes_below(self, rows: list[Row], next_top: int | None) -> list[Row]:
        if not self._regions:
            return rows
        count = len(rows) if next_top is None else sum(1 for _ in self._trailing(rows, next_top))
        self._regions[-1].below += rows[:count]
        return rows[count:]

    def _trailing(self, rows: list[Row], next_top: int) -> Iterator[Row]:
        """Those that hang on the last table, rather than lead to the next."""
        for index, row in enumerate(rows):
            adjoins = number_of(row) <= self._last + index + 1
            leads = number_of(row) + len(rows) - index == next_top
            first = row[min(row)]
            is_remark = (
                self._glossary.meaning(first.text[:8]).says("remark") or first.text[:1] == "*"
            )
            if not (is_remark or (adjoins and not leads)):
                return
            yield row
