"""An HTML table on Word's grid, where every row has a cell in every column."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.rendering.word.blocks import Block, Cell, Paragraph, Row, Table, keep_with_next
from reportgen.rendering.word.columns import column_widths_pt, padding_pt
from reportgen.rendering.word.tree import Node

_WIDEST_SPAN = 63  # Word's limit on the columns of a table


def table(node: Node, width_pt: float, fill: Callable[[Node, float], list[Block]]) -> Table:
    """`fill` gives the content of a cell that has so many points of room."""
    rows: list[Row] = []
    sources: list[tuple[Node, Cell]] = []
    for group in node.nodes:
        lines = [line for line in group.nodes if line.tag == "tr" and line.nodes]
        below: list[list[Cell]] = [[] for _ in lines]  # what cells above put into each row
        for index, line in enumerate(lines):
            sources += _placed(line, below[index:])
            is_head = group.tag == "thead"
            rows.append(Row(below[index], is_head, line.style.word("break-inside") != "avoid"))
    count = max((cell.columns.stop for _, cell in sources), default=0)
    widths_pt = column_widths_pt(node, sources, count, width_pt)
    for source, cell in sources:
        room_pt = sum(widths_pt[column] for column in cell.columns) - padding_pt(source)
        cell.blocks = fill(source, room_pt) or cell.blocks
    for row in rows:
        row.cells += (Cell(node.style, range(n, n + 1), []) for n in _free(row.cells, count))
        row.cells.sort(key=lambda cell: cell.columns.start)
    # Word shows no gap under a table that ends a cell.
    endings = (cell.blocks[-1] for _, cell in sources)
    after_pt = max((block.after_pt for block in endings if isinstance(block, Table)), default=0)
    made = Table(node.style, widths_pt, rows, after_pt=after_pt)
    keep_with_next(made, slice(sum(row.is_head for row in rows)))
    return made


def _placed(line: Node, rows: list[list[Cell]]) -> Iterator[tuple[Node, Cell]]:
    """Puts the cells of `line` into the first of `rows`, and what they span into the rest."""
    for source in line.nodes:
        first = next(_free(rows[0], sum(len(cell.columns) for cell in rows[0]) + 1))
        columns = range(first, first + min(_span(source, "colspan"), _WIDEST_SPAN))
        spanned = rows[1 : _span(source, "rowspan")]
        cell = Cell(
            source.style, columns, [Paragraph(source.style)], "restart" if spanned else None
        )
        rows[0].append(cell)
        for row in spanned:
            row.append(replace(cell, merge="continue", blocks=[Paragraph(source.style)]))
        yield source, cell


def _free(cells: list[Cell], count: int) -> Iterator[int]:
    taken = {column for cell in cells for column in cell.columns}
    return iter([column for column in range(count) if column not in taken])


def _span(cell: Node, attribute: str) -> int:
    typed = cell.element.get(attribute, "")
    return max(1, int(typed)) if typed.isdecimal() else 1
