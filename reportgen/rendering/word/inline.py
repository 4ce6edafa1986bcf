"""The content of one paragraph: text, links, numbers, pictures and equations."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.rendering.word import equations
from reportgen.rendering.word.blocks import Paragraph, Run
from reportgen.rendering.word.fields import Bookmarks, field
from reportgen.rendering.word.pictures import Pictures
from reportgen.rendering.word.tree import COUNTER, Node

_SCRIPTS = {"sub": "subscript", "sup": "superscript"}


class Lines:
    def __init__(self, pictures: Pictures, bookmarks: Bookmarks) -> None:
        self._pictures, self._bookmarks = pictures, bookmarks

    def paragraph(self, block: Node, children: Iterable[Node | str], width_pt: float) -> Paragraph:
        paragraph = Paragraph(block.style)
        plain = Run(block.style, language=block.element.get("lang"))
        for child in children:
            self._add(paragraph, child, plain, width_pt)
        paragraph.content = _without_spare_spaces(paragraph.content)
        if paragraph.content:
            self._link(paragraph, block, 0)
        return paragraph

    def _add(self, paragraph: Paragraph, node: Node | str, outer: Run, width_pt: float) -> None:
        content = paragraph.content
        if isinstance(node, str):
            content.append(replace(outer, text=node))
        elif node.tag in ("img", "svg"):
            content.append(self._pictures.run(node, width_pt))
        elif equations.is_equation(node):
            content += equations.typeset(node)
        elif node.tag == COUNTER and node.style.word("--word-style") == "caption":
            content += field(f"SEQ {node.element.attrib['name'].title()}", node.style, node.text)
        elif bookmark := self._bookmarks.name(node.element.get("data-page-of", "")):
            paragraph.tab_stops += (("right", width_pt),)
            content += [Run(outer.style, "\t"), *field(rf"PAGEREF {bookmark} \h", node.style)]
        else:
            self._add_span(paragraph, node, outer, width_pt)

    def _add_span(self, paragraph: Paragraph, node: Node, outer: Run, width_pt: float) -> None:
        script = _SCRIPTS.get(node.tag, outer.script)
        style = replace(node.style, size_pt=outer.style.size_pt) if script else node.style
        inner = Run(style, script=script, language=node.element.get("lang", outer.language))
        if mark := self._bookmarks.mark(node.element.get("id")):
            paragraph.content.append(mark)
        start = len(paragraph.content)
        for child in node.children:
            self._add(paragraph, child, inner, width_pt)
        self._link(paragraph, node, start)
        if start == 0 and node.display == "inline-block" and node.style.length_pt("width"):
            paragraph.tab_stops += (("left", node.style.length_pt("width")),)
            paragraph.content.append(Run(outer.style, "\t"))

    def _link(self, paragraph: Paragraph, node: Node, start: int) -> None:
        """Only within the document: a link to anywhere else is left as its text."""
        target = node.element.get("href", "")
        if target.startswith("#") and (bookmark := self._bookmarks.name(target[1:])):
            paragraph.content.insert(start, f'<w:hyperlink w:anchor="{bookmark}">')
            paragraph.content.append("</w:hyperlink>")


def _without_spare_spaces(content: list[Run | str]) -> list[Run | str]:
    """HTML prints no space after another, or at either end of a line."""
    is_after_space = True
    for item in content:
        if isinstance(item, Run) and item.text:
            item.text = item.text.lstrip(" ") if is_after_space else item.text
            is_after_space = item.text[-1:] in ("", " ", "\n", "\t")
        else:
            is_after_space = False
    for item in reversed(content):
        if not isinstance(item, Run) or item.xml:
            break
        item.text = item.text.rstrip(" \n")
        if item.text:
            break
    return [item for item in content if isinstance(item, str) or item.text or item.xml]
