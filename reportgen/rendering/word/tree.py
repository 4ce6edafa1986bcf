"""A page of HTML as a tree of what is printed, each part with its style."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

import tinyhtml5
from cssselect2 import ElementWrapper

from reportgen.rendering.word.cascade import Cascade
from reportgen.rendering.word.css import Style

COUNTER = "#counter"  # the tag of a number that CSS counts; "name" says which
_SPACES = re.compile(r"[ \t\r\n]+")
_LINE_END = re.compile(r"[ \t\r]*\n[ \t\r]*")


@dataclass(eq=False)
class Node:
    element: Element
    style: Style
    parent: "Node | None" = None
    children: list["Node | str"] = field(default_factory=list)  # "\n" in a text breaks the line

    @property
    def tag(self) -> str:
        return self.element.tag.rpartition("}")[2]

    @property
    def display(self) -> str:
        return self.style.word("display") or "inline"

    @property
    def text(self) -> str:
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    @property
    def nodes(self) -> list["Node"]:
        return [child for child in self.children if isinstance(child, Node)]

    def is_a(self, css_class: str) -> bool:
        return css_class in self.element.get("class", "").split()

    def walk(self) -> Iterator["Node"]:
        yield self
        for node in self.nodes:
            yield from node.walk()


class Tree:
    def __init__(self, html: str) -> None:
        self.html: Element = tinyhtml5.parse(html, namespace_html_elements=False)
        self.cascade = Cascade(sheet.text or "" for sheet in self.html.iter("style"))
        self._counters: Counter[str] = Counter()
        root = Node(Element("#root"), Style({}))
        self._add(ElementWrapper.from_html_root(self.html), root)
        self.root = root.nodes[0]

    def generated(self, style: Style, parent: Node) -> Node:
        """What the `content` of a style prints."""
        self._count(style)
        node = Node(Element("#generated"), style, parent)
        for token in style.values.get("content", ()):
            if token.type == "string":
                node.children.append(token.value)
            elif token.type == "function" and token.arguments:
                name = token.arguments[0].serialize()
                if token.lower_name == "attr":
                    node.children.append(parent.element.get(name, ""))
                elif token.lower_name == "counter":
                    number = str(self._counters[name])
                    node.children.append(Node(Element(COUNTER, name=name), style, node, [number]))
        return node

    def _add(self, wrapper: ElementWrapper, parent: Node) -> None:
        styles = self.cascade.styles(wrapper, parent.style)
        node = Node(wrapper.etree_element, styles[None], parent)
        if node.display == "none":
            return
        parent.children.append("\n" if node.tag == "br" else node)
        if node.tag == "svg":
            return
        self._count(node.style)
        if "before" in styles:
            node.children.append(self.generated(styles["before"], node))
        _add_text(node, node.element.text)
        inner = wrapper.iter_children()
        for element in node.element:
            if isinstance(element.tag, str):  # no comment
                self._add(next(inner), node)
            _add_text(node, element.tail)
        if "after" in styles:
            node.children.append(self.generated(styles["after"], node))

    def _count(self, style: Style) -> None:
        if name := style.word("counter-reset"):
            self._counters[name] = int(style.number("counter-reset") or 0)
        if name := style.word("counter-increment"):
            self._counters[name] += 1


def _add_text(node: Node, text: str | None) -> None:
    if text:
        keeps_lines = node.style.word("white-space").startswith("pre")
        lines = _LINE_END.split(text) if keeps_lines else [text]
        node.children.append("\n".join(_SPACES.sub(" ", line) for line in lines))
