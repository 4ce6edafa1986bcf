"""From the tree's nested boxes to Word's flat run of paragraphs and tables."""

from itertools import groupby, pairwise

from reportgen.rendering.word import bars, tables
from reportgen.rendering.word.blocks import (
    Block,
    Paragraph,
    Run,
    Table,
    keep_with_next,
    paragraphs,
)
from reportgen.rendering.word.css import SIDES, Border, Style
from reportgen.rendering.word.fields import Bookmarks, enclose_in_field
from reportgen.rendering.word.inline import Lines
from reportgen.rendering.word.pictures import Pictures
from reportgen.rendering.word.tree import Node

_LAST_ROW = slice(-1, None)


class Flow:
    def __init__(self, pictures: Pictures, bookmarks: Bookmarks) -> None:
        self._pictures, self._bookmarks = pictures, bookmarks
        self._lines = Lines(pictures, bookmarks)

    def blocks(self, node: Node, width_pt: float) -> list[Block]:
        style = node.style
        left_pt, right_pt = (
            style.length_pt(f"margin-{side}", width_pt) + style.length_pt(f"padding-{side}")
            for side in ("left", "right")
        )
        room_pt = width_pt - left_pt - right_pt
        inner_pt = min(room_pt, style.length_pt("width", width_pt) or room_pt)
        made: list[Block]
        if node.tag == "table":
            made = self._table(node, inner_pt)
        elif bars.is_bar(node):
            return [Paragraph(style, [bars.drawn(node, width_pt, self._pictures)])]
        elif node.tag in ("img", "svg"):
            made = [Paragraph(style, [self._pictures.run(node, width_pt)])]
        else:
            made = self.inside(node, inner_pt)
            _fill_height(made, style)
            _frame(made, style)
            _sink(made, style, inner_pt)
        if made:
            _place(made, style, left_pt, width_pt - left_pt - inner_pt)
            _keep(made, style)
            self._mark(made, node)
        return made

    def inside(self, node: Node, width_pt: float) -> list[Block]:
        made: list[Block] = []
        for are_blocks, children in groupby(node.children, _is_block):
            if not are_blocks:
                paragraph = self._lines.paragraph(node, children, width_pt)
                made += [paragraph] if paragraph.content else []
                continue
            for child in children:
                assert isinstance(child, Node)
                if made and child.style.word("break-before") == "avoid":
                    keep_with_next(made[-1], _LAST_ROW)
                made += self.blocks(child, width_pt)
        _space_tables(made)
        return made

    def _table(self, node: Node, width_pt: float) -> list[Block]:
        captions = (child for child in node.nodes if child.tag == "caption")
        made = [block for caption in captions for block in self.blocks(caption, width_pt)]
        table = tables.table(node, width_pt, self.inside)
        return [*made, table] if table.rows else made

    def _mark(self, made: list[Block], node: Node) -> None:
        if mark := self._bookmarks.mark(node.element.get("id")):
            next(paragraphs(made)).content.insert(0, mark)
        code = node.style.word("--word-field")
        if code and node.parent and code != node.parent.style.word("--word-field"):
            enclose_in_field(list(paragraphs(made)), code)


def _is_block(child: Node | str) -> bool:
    if isinstance(child, str):
        return False
    return not child.display.startswith("inline") or any(
        node.tag in ("div", "p", "table") for node in child.nodes
    )


def _space_tables(made: list[Block]) -> None:
    """A Word table has no margins, so the paragraphs beside it take them."""
    for first, second in pairwise(made):
        if isinstance(first, Table) and isinstance(second, Paragraph):
            second.before_pt = max(first.after_pt, second.before_pt)
        elif isinstance(first, Paragraph) and isinstance(second, Table):
            first.after_pt = max(first.after_pt, second.before_pt)


def _fill_height(made: list[Block], style: Style) -> None:
    """Room that is kept for a logo, or for a signature by hand."""
    match made, style.length_pt("height"):
        case _, 0:
            pass
        case [], height_pt:
            made.append(Paragraph(style, exact_height_pt=height_pt))
        case [Paragraph(content=[Run(height_pt=picture_pt)]) as only], height_pt if picture_pt:
            only.after_pt = max(0, height_pt - picture_pt)


def _frame(made: list[Block], style: Style) -> None:
    """Word draws one box around neighbouring paragraphs that have the same borders."""
    borders, background = style.borders, style.colour("background")
    if background:  # only a border can have padding
        borders = dict.fromkeys(SIDES, Border("single", 0, background)) | borders
    padded = {side: (line, style.length_pt(f"padding-{side}")) for side, line in borders.items()}
    for block in made:
        if isinstance(block, Paragraph):
            block.borders = padded | block.borders
            block.background = block.background or background


def _sink(made: list[Block], style: Style, width_pt: float) -> None:
    """To the foot of the page, which for Word is the page of the paragraph that follows."""
    if style.word("position") == "absolute" and style.number("bottom") == 0:
        for paragraph in paragraphs(made):
            paragraph.foot_width_pt = width_pt
        made.append(Paragraph(style))


def _place(made: list[Block], style: Style, left_pt: float, right_pt: float) -> None:
    above_pt, below_pt = (
        style.length_pt(f"margin-{side}")
        + (0 if side in style.borders else style.length_pt(f"padding-{side}"))
        for side in ("top", "bottom")
    )
    made[0].before_pt = max(made[0].before_pt, above_pt)
    made[-1].after_pt = max(made[-1].after_pt, below_pt)
    for block in made:
        block.left_pt += left_pt
        if isinstance(block, Paragraph):
            block.right_pt += right_pt
            block.tab_stops = tuple((kind, at_pt + left_pt) for kind, at_pt in block.tab_stops)


def _keep(made: list[Block], style: Style) -> None:
    if style.word("break-inside") == "avoid":
        for block in made[:-1]:
            keep_with_next(block)
        if isinstance(made[-1], Table):
            keep_with_next(made[-1], slice(-1))
        else:
            made[-1].keeps_lines = True
    if style.word("break-after") == "avoid":
        keep_with_next(made[-1], _LAST_ROW)
    if style.word("break-before") in ("page", "always"):
        next(paragraphs(made)).starts_page = True
