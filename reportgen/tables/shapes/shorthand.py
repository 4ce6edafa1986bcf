"""Cells that lean on another: a ditto mark, and a figure whose unit has a column of its own."""

import re

from reportgen.tables.grid import Row
from reportgen.tables.keys import NAMES
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.regions.cells import is_figure, is_unit
from reportgen.tables.regions.header import Header

_DITTO = re.compile(r"[\"”″〃↑]|''|ditto|same(?: as above)?|同上", re.IGNORECASE)


def completed(rows: list[Row], header: Header) -> list[Row]:
    unit_columns = _unit_columns(header)
    done: list[Row] = []
    above: Row = {}  # the last figure or name of each column
    for row in map(dict, rows):
        for at, cell in row.items():
            unit = row.get(unit_columns.get(at, 0))
            if at in above and _DITTO.fullmatch(cell.text):
                row[at] = above[at]._replace(row=cell.row, comment=cell.comment)
            elif unit and is_unit(unit) and is_figure(cell) and cell.text[-1:].isdigit():
                row[at] = cell._replace(text=f"{cell.text} {unit.text}")
        above |= row
        done.append(row)
    return done


def _unit_columns(header: Header) -> dict[int, int]:
    """For each column of figures without a unit, the next that is headed "Unit"."""
    meanings = {at: read_heading(text) for at, text in header.texts.items()}
    ends = [at for at, meaning in meanings.items() if meaning.ideas == {"unit"}]
    return {
        at: min(end for end in ends if end > at)
        for at, meaning in meanings.items()
        if at < max(ends, default=0) and not meaning.unit and meaning.key not in NAMES | {"other"}
    }
