"""Where each part of a YAML file starts and ends in its text."""

import re
from dataclasses import dataclass

from reportgen.inputs.editing.source import SourceText
from reportgen.inputs.yaml_nodes import Node

_COLON = re.compile(r"\s*:")
_DASH = re.compile(r"#.*|(-)(?=\s)")


def is_block(node: Node) -> bool:
    return node.items is not None and not node.is_flow and not node.alias


def is_absent(node: Node) -> bool:
    """As after a key with nothing behind it."""
    return node.items is None and node.is_plain and not node.text and not node.alias


@dataclass(frozen=True)
class Spans:
    source: SourceText

    def start(self, node: Node) -> int:
        return self.source.index(*(node.alias[0] if node.alias else (node.line, node.column)))

    def end(self, node: Node) -> int:
        """After its last character. The parser's own mark for a block lies past the comments."""
        if node.items and is_block(node):
            return self.pair_end(*node.items[-2:]) if node.is_mapping else self.end(node.items[-1])
        start, end = (
            self.start(node),
            self.source.index(*(node.alias[1] if node.alias else node.end)),
        )
        return start + len(self.source.text[start:end].rstrip())

    def pair_end(self, key: Node, value: Node) -> int:
        return self.after_colon(key) if is_absent(value) else self.end(value)

    def after_colon(self, key: Node) -> int:
        colon = _COLON.match(self.source.text, self.end(key))
        return colon.end() if colon else self.end(key)

    def dash(self, item: Node, after: int) -> int:
        """The "- " of an item of a block list."""
        found = _DASH.finditer(self.source.text, after, self.start(item))
        return [dash.start() for dash in found if dash[1]][-1]

    def column(self, index: int) -> int:
        return index - self.source.line_start(index)

    def begins_line(self, index: int) -> bool:
        return not self.source.text[self.source.line_start(index) : index].strip()

    def has_comment_in(self, node: Node) -> bool:
        return "#" in self.source.text[self.start(node) : self.end(node)]

    def has_comment_after(self, index: int) -> bool:
        return "#" in self.source.text[index : self.source.line_end(index)]
