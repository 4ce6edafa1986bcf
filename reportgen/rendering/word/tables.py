"""An HTML table on Word's grid, where every row has a cell in every column."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.rendering.word.blocks import Block, Cell, Paragraph, Row, Table, keep_with_next
from reportgen.rendering.word.tree import Node

_NARROWEST_COLUMN_PT = 12
_WIDEST_SPAN = 63  # Word's limit on the columns of a table


def table(node: Node, width_pt: float, fill: Callable[[Node, float], list[Block]]) -> Table:
    """`fill` gives the content of a cell that has so many points of room."""
    rows: list[Row] = []
    sources: list[tuple[Node, Cell]] = []
    for group in node.nodes:
        lines = [line for line in group.nodes if line.display == "table-row" and line.nodes]
        below: list[list[Cell]] = [[] for _ in lines]  # what cells above put into each row
        for index, line in enumerate(lines):
            sources += _placed(line, below[index:])
            is_head = group.display == "table-header-group"
            rows.append(Row(below[index], is_head, line.style.word("break-inside") != "avoid"))
    count = max((cell.columns.stop for _, cell in sources), default=0)
    widths_pt = _widths_pt(node, [cell for _, cell in sources], count, width_pt)
    for source, cell in sources:
        room_pt = sum(widths_pt[column] for column in cell.columns) - _padding_pt(cell)
        cell.blocks = fill(source, room_pt) or cell.blocks
    for row in rows:
        row.cells += (Cell(node.style, range(n, n + 1), []) for n in _free(row.cells, count))
        row.cells.sort(key=lambda cell: cell.columns.start)
    made = Table(node.style, widths_pt, rows)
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


def _padding_pt(cell: Cell) -> float:
    return cell.style.length_pt("padding-left") + cell.style.length_pt("padding-right")


def _widths_pt(node: Node, cells: list[Cell], count: int, width_pt: float) -> list[float]:
    """As in a fixed layout: the columns that state no width share what is left."""
    columns = [column for group in node.nodes for column in group.nodes if column.tag == "col"]
    stated = {index: col.style.length_pt("width", width_pt) for index, col in enumerate(columns)}
    for cell in sorted(cells, key=lambda cell: len(cell.columns)):
        own_pt = cell.style.length_pt("width", width_pt)
        if own_pt and not any(stated.get(column) for column in cell.columns):
            own_pt += _padding_pt(cell)
            stated |= dict.fromkeys(cell.columns, own_pt / len(cell.columns))
    widths_pt = [stated.get(column, 0) for column in range(count)]
    share_pt = (width_pt - sum(widths_pt)) / (widths_pt.count(0) or 1)
    widths_pt = [each or max(share_pt, _NARROWEST_COLUMN_PT) for each in widths_pt]
    return [each * width_pt / sum(widths_pt) for each in widths_pt]
