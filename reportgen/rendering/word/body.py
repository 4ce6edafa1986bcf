"""Paragraphs and tables as XML."""

import re
from collections.abc import Sequence

from reportgen.rendering.word import properties
from reportgen.rendering.word.blocks import Block, Cell, Paragraph, Row, Run, Table
from reportgen.rendering.word.markup import escaped, tag, twips
from reportgen.rendering.word.properties import Properties
from reportgen.rendering.word.styles import Look, Styles, differences, name_of, style_id

_SIGNS = {"\n": tag("w:br"), "\t": tag("w:tab"), "\u00ad": tag("w:softHyphen")}
_SIGN = re.compile(f"([{''.join(_SIGNS)}])")


def written(blocks: Sequence[Block], styles: Styles) -> str:
    parts = []
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if isinstance(block, Paragraph):
            parts.append(_paragraph(block, styles))
        else:
            parts.append(_table(block, styles))
            if not isinstance(following, Paragraph):
                parts.append(_gap(block, following))
    return "".join(parts) or _gap(None, None)


def _gap(above: Table | None, below: Table | None) -> str:
    """Word joins tables that touch, and wants a paragraph at the end of a cell."""
    height_pt = max(1, above.after_pt if above else 0, below.before_pt if below else 0)
    last_blocks = above.rows[-1].cells[0].blocks if above else []
    keeps = any(isinstance(block, Paragraph) and block.keeps_with_next for block in last_blocks)
    spacing = tag("w:spacing", before=0, after=0, line=twips(height_pt), lineRule="exact")
    return tag("w:p", tag("w:pPr", tag("w:keepNext", val=int(keeps)), spacing))


def _paragraph(paragraph: Paragraph, styles: Styles) -> str:
    name, own = name_of(paragraph), Look.of(paragraph)
    named = styles.looks[name]
    settings = tag(
        "w:pPr",
        tag("w:pStyle", val=style_id(name)),
        differences(own.paragraph, named.paragraph),
        _text_settings(own.text, named.text),
    )
    content = (
        item if isinstance(item, str) else _run(item, named.text) for item in paragraph.content
    )
    return tag("w:p", settings, *content)


def _run(run: Run, inherited: Properties) -> str:
    pieces = (
        _SIGNS.get(piece) or tag("w:t", escaped(piece), xml_space="preserve")
        for piece in _SIGN.split(run.text)
        if piece
    )
    return tag("w:r", _text_settings(properties.of_run(run), inherited), run.xml, *pieces)


def _text_settings(own: Properties, inherited: Properties) -> str:
    return "" if own == inherited else tag("w:rPr", differences(own, inherited))


def _table(table: Table, styles: Styles) -> str:
    widths = list(map(twips, table.widths_pt))
    settings = tag(
        "w:tblPr",
        tag("w:tblW", w=sum(widths), type="dxa"),
        tag("w:tblInd", w=twips(table.left_pt), type="dxa"),
        properties.outline("w:tblBorders", table.style),
        tag("w:tblLayout", type="fixed"),
        tag("w:tblCellMar", tag("w:left", w=0, type="dxa"), tag("w:right", w=0, type="dxa")),
    )
    grid = tag("w:tblGrid", *(tag("w:gridCol", w=width) for width in widths))
    return tag("w:tbl", settings, grid, *(_row(row, widths, styles) for row in table.rows))


def _row(row: Row, widths: list[int], styles: Styles) -> str:
    settings = tag("w:cantSplit") * (not row.may_split) + tag("w:tblHeader") * row.is_head
    return tag("w:tr", tag("w:trPr", settings), *(_cell(c, widths, styles) for c in row.cells))


def _cell(cell: Cell, widths: list[int], styles: Styles) -> str:
    settings = tag(
        "w:tcPr",
        tag("w:tcW", w=sum(widths[column] for column in cell.columns), type="dxa"),
        tag("w:gridSpan", val=len(cell.columns)) if len(cell.columns) > 1 else "",
        tag("w:vMerge", val=cell.merge) if cell.merge else "",
        properties.of_cell(cell.style),
    )
    return tag("w:tc", settings, written(cell.blocks, styles))
