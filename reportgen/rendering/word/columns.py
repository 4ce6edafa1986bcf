"""The widths of a table's columns."""

from collections.abc import Sequence
from functools import lru_cache

from reportgen.rendering.fonts import widths_em
from reportgen.rendering.word.blocks import Cell
from reportgen.rendering.word.css import Style
from reportgen.rendering.word.tree import Node

Sources = Sequence[tuple[Node, Cell]]  # each cell with the element that it is made from

_NARROWEST_PT = 12
_LONGEST_WORD_PT = 80  # a longer one may break
_DIGIT_EM = 0.556
_REGULAR_WIDENING, _BOLD_WIDENING = 1.03, 1.08  # each with a little to spare


def column_widths_pt(table: Node, cells: Sources, count: int, width_pt: float) -> list[float]:
    """A figure that is too wide for its column overhangs it in a PDF, but Word would break it.
    So such a column takes room from those that have some to spare."""
    needs_pt = [0.0] * count
    for source, cell in cells:
        if len(cell.columns) == 1:
            column = cell.columns.start
            need_pt = _unbroken_pt(source.text, source.style) + padding_pt(source)
            needs_pt[column] = max(needs_pt[column], need_pt)
    widths_pt = _stated_pt(table, cells, count, width_pt)
    spares_pt = [have - need for have, need in zip(widths_pt, needs_pt, strict=True)]
    spare_pt = sum(each for each in spares_pt if each > 0)
    lack_pt = -sum(each for each in spares_pt if each < 0)
    moved_pt = min(spare_pt, lack_pt)
    return [
        have - spare * moved_pt / (spare_pt if spare > 0 else lack_pt) if spare else have
        for have, spare in zip(widths_pt, spares_pt, strict=True)
    ]


def padding_pt(cell: Node) -> float:
    return cell.style.length_pt("padding-left") + cell.style.length_pt("padding-right")


def _stated_pt(table: Node, cells: Sources, count: int, width_pt: float) -> list[float]:
    """As in a fixed layout: the columns that state no width share what is left."""
    columns = [column for group in table.nodes for column in group.nodes if column.tag == "col"]
    stated = {index: col.style.length_pt("width", width_pt) for index, col in enumerate(columns)}
    for source, cell in sorted(cells, key=lambda pair: len(pair[1].columns)):
        own_pt = source.style.length_pt("width", width_pt)
        if own_pt and not any(stated.get(column) for column in cell.columns):
            stated |= dict.fromkeys(cell.columns, (own_pt + padding_pt(source)) / len(cell.columns))
    widths_pt = [stated.get(column, 0) for column in range(count)]
    share_pt = (width_pt - sum(widths_pt)) / (widths_pt.count(0) or 1)
    widths_pt = [each or max(share_pt, _NARROWEST_PT) for each in widths_pt]
    return [each * width_pt / sum(widths_pt) for each in widths_pt]


@lru_cache(maxsize=1024)
def _unbroken_pt(text: str, style: Style) -> float:
    """Near enough for Word's font, whose letters are about as wide as the PDF's."""
    may_wrap = style.word("white-space") != "nowrap"
    pieces = text.replace(" ", "\n" if may_wrap else " ").split("\n")
    ems = widths_em()
    widest_em = max(
        sum(_DIGIT_EM if sign.isdigit() else ems.get(sign, 1) for sign in piece) for piece in pieces
    )
    widest_pt = widest_em * style.size_pt * (_BOLD_WIDENING if style.is_bold else _REGULAR_WIDENING)
    return min(widest_pt, _LONGEST_WORD_PT) if may_wrap else widest_pt
