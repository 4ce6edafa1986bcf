"""The engine's limit tables, with the cells that a report used."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.results import Row
from reportgen.engine.tables import Entry, Table
from reportgen.model import formatting
from reportgen.model.values import Band
from reportgen.rendering.equations import inline


@dataclass(frozen=True)
class MarkedTable:
    table: Table
    used: dict[int, set[int]]  # columns, by row


def marked_tables(
    method: Method, rows: Sequence[Row], other_rows: Sequence[Row] = ()
) -> list[MarkedTable]:
    """`other_rows` add marks, and no table."""
    tables = (*method.tables, *(cell.table for row in rows for cell in row.cells))
    used: dict[Table, dict[int, set[int]]] = {table: {} for table in tables}
    for row in (*rows, *other_rows):
        for cell in row.cells:
            used.get(cell.table, {}).setdefault(cell.row, set()).add(cell.column)
    return [MarkedTable(table, cells) for table, cells in used.items()]


def entry(value: Entry) -> str:
    match value:
        case None:
            return "–"
        case Band():
            return formatting.band(value)
        case Formula():
            return inline(value.expression)
        case str():
            return value
    return formatting.plain(value)
