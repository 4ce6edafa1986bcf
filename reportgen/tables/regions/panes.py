"""Tables that stand side by side."""

from collections.abc import Iterator
from itertools import groupby, islice

from reportgen.tables.grid import Row
from reportgen.tables.keys import FREQUENCIES, NAMES, QUANTITIES
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.regions.cells import is_figure
from reportgen.tables.regions.labels import quantities_in

Pane = dict[int, Row]


def panes(rows: Pane, glossary: Glossary) -> Iterator[Pane]:
    while rows:
        pane, rows = _leftmost(rows, glossary)
        yield pane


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
    for row in islice(band.values(), 12):
        beyond = {at: cell for at, cell in row.items() if at > gap}
        keys = {glossary.meaning(cell.text).key for cell in beyond.values() if not is_figure(cell)}
        before = {glossary.meaning(cell.text).key for at, cell in row.items() if at < gap}
        has_own_names = keys & before & (NAMES | FREQUENCIES) or (keys & NAMES and before & NAMES)
        if quantities_in(beyond, glossary) or (has_own_names and keys & QUANTITIES.keys()):
            return True
    return False
