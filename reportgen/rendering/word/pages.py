"""The paper, its margins, and the running heads and feet that `@page` puts into them."""

from collections.abc import Iterator, Mapping

from reportgen.rendering.word.blocks import Paragraph, Run
from reportgen.rendering.word.css import SIDES, Declarations, Style, declarations
from reportgen.rendering.word.fields import field
from reportgen.rendering.word.markup import tag, twips
from reportgen.rendering.word.tree import Tree

_PAPER_PT = {"a4": (595.3, 841.9), "letter": (612, 792)}
_EDGES = {"header": "top", "footer": "bottom"}
_FROM_THE_EDGE = 0.53  # of the margin, at which a running head or foot begins


class Pages:
    def __init__(self, tree: Tree, paper: str, first_page: int, count_field: str) -> None:
        self._tree, self._paper_pt, self._first_page = tree, _PAPER_PT[paper], first_page
        self._fields = {"page": "PAGE", "pages": count_field}
        common = tree.cascade.page()
        self._style = tree.root.style.child(common[""])
        self.text_width_pt = self._paper_pt[0] - self._margin_pt("left") - self._margin_pt("right")
        kinds = {"default": common}
        names = (node.style.word("page") for node in tree.root.walk())
        if cover := next(filter(None, names), None):
            kinds["first"] = tree.cascade.page(cover)
        self.running = {
            (part, kind): self._line(part, boxes)
            for kind, boxes in kinds.items()
            for part in _EDGES
        }

    def xml(self) -> str:
        width, height = map(twips, self._paper_pt)
        margins = {side: twips(self._margin_pt(side)) for side in SIDES}
        distances = {part: round(margins[edge] * _FROM_THE_EDGE) for part, edge in _EDGES.items()}
        return tag(
            "w:sectPr",
            *(tag(f"w:{p}Reference", type=k, r_id=file_name(p, k)) for p, k in self.running),
            tag("w:pgSz", w=width, h=height),
            tag("w:pgMar", **margins, **distances, gutter=0),
            tag("w:pgNumType", start=self._first_page) if self._first_page > 1 else "",
            tag("w:titlePg") if ("header", "first") in self.running else "",
        )

    def _margin_pt(self, side: str) -> float:
        return self._style.length_pt(f"margin-{side}")

    def _line(self, part: str, boxes: Mapping[str, Declarations]) -> Paragraph:
        style = self._style.child(declarations(f'--word-style: "{part}"'))
        left, centre, right = (
            list(self._runs(style.child(boxes.get(f"{_EDGES[part]}-{place}", {}))))
            for place in ("left", "center", "right")
        )
        line = Paragraph(style, [*left])
        for alignment, share, runs in (("center", 0.5, centre), ("right", 1, right)):
            if runs:
                line.content += [Run(style, "\t"), *runs]
                line.tab_stops += ((alignment, share * self.text_width_pt),)
        return line

    def _runs(self, style: Style) -> Iterator[Run]:
        for piece in self._tree.generated(style, self._tree.root).children:
            if isinstance(piece, str):
                yield from [Run(style, piece)] if piece else []
            elif code := self._fields.get(piece.element.attrib["name"]):
                yield from field(code, style, str(self._first_page))


def file_name(part: str, kind: str) -> str:
    return f"{part}{1 if kind == 'default' else 2}.xml"
