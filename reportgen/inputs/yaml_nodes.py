"""YAML's events as a tree, within the limits. Every scalar stays text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError

from reportgen.model.limits import (
    MAX_KEYS_IN_BLOCK,
    MAX_MODES,
    MAX_NESTING,
    MAX_YAML_CHARACTERS,
    MAX_YAML_VALUES,
)
from reportgen.model.problems import Location, Problem, UserError

_FREQUENCY_KEY = re.compile(r"#.*|(frequency)[\"']? ?:", re.IGNORECASE)
# The fast parser knows only YAML 1.1, and refuses the likes of "{source: http://example.com}".
_MAY_BE_NEWER_YAML = re.compile("flow|unexpected ':'|escape|incompatible")
_TOO_MUCH = (
    f"goes over the limit of {MAX_YAML_VALUES:,} keys, values or lines, or of "
    f"{MAX_YAML_CHARACTERS:,} characters, counting each alias as what it stands for. "
    "Use fewer aliases, or split the report."
)


@dataclass(slots=True)
class Node:
    line: int  # from 0, like the columns
    column: int
    text: str = ""
    items: list["Node"] | None = None  # a list's items, or a mapping's keys and values in turn
    is_mapping: bool = False
    is_flow: bool = False  # in braces or brackets
    is_plain: bool = False  # a scalar without quotes
    end: tuple[int, int] = (0, 0)  # the last line and the column after it, unless it is a block
    alias: tuple[tuple[int, int], tuple[int, int]] | None = None  # the ends of a "*name" for it
    swallowed: str = ""  # a first word that YAML took for a tag, or for an anchor that nothing uses
    # With aliases expanded:
    values: int = 1
    characters: int = 0
    depth: int = 0


def compose(text: str, path: Path) -> list[Node]:
    """The top node of each document. Bad syntax raises ruamel's error."""
    try:
        return _Composer(path).run(YAML(typ="base").parse(text))
    except MarkedYAMLError as error:
        if not _MAY_BE_NEWER_YAML.search(f"{error.context} {error.problem}"):
            raise
    return _Composer(path).run(YAML(typ="base", pure=True).parse(text))


def refuse_at_sight(text: str, path: Path) -> None:
    """Counting shows most files that are over a limit, long before parsing would."""
    if max(2 * text.count(":"), text.count(","), text.count("\n")) > MAX_YAML_VALUES:
        raise UserError(Problem(_TOO_MUCH, Location(path)))
    if sum(map(bool, _FREQUENCY_KEY.findall(text))) > MAX_MODES:
        message = f"has more than the limit of {MAX_MODES:,} modes. Split the report."
        raise UserError(Problem(message, Location(path)))


class _Composer:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._documents: list[Node] = []
        self._open: list[tuple[Node, str | None]] = []
        self._anchors: dict[str, Node] = {}
        self._values = self._characters = 0

    def run(self, stream: Iterable[Any]) -> list[Node]:
        for event in stream:
            line = event.start_mark.line
            if isinstance(event, events.ScalarEvent):
                self._count(1, len(event.value), 0, line)
                self._add(_scalar(event), event.anchor)
            elif isinstance(event, events.CollectionStartEvent):
                self._count(1, 0, 1, line)
                node = Node(line, event.start_mark.column, items=[], is_flow=bool(event.flow_style))
                node.is_mapping = isinstance(event, events.MappingStartEvent)
                self._open.append((node, event.anchor))
            elif isinstance(event, events.CollectionEndEvent):
                self._open[-1][0].end = (event.end_mark.line, event.end_mark.column)
                self._add(*self._open.pop())
            elif isinstance(event, events.AliasEvent):
                start, end = (line, event.start_mark.column), (line, event.end_mark.column)
                self._add(replace(self._aliased(event.anchor, line), alias=(start, end)), None)
        return self._documents

    def _add(self, node: Node, anchor: str | None) -> None:
        if anchor:
            self._anchors[anchor] = node
        if not self._open:
            self._documents.append(node)
            return
        parent = self._open[-1][0]
        assert parent.items is not None
        parent.items.append(node)
        if parent.is_mapping and len(parent.items) > 2 * MAX_KEYS_IN_BLOCK:
            message = f"goes over the limit of {MAX_KEYS_IN_BLOCK:,} keys in one block. Use fewer."
            raise self._refusal(message, node.line)
        if len(parent.items) > MAX_MODES:
            message = f"goes over the limit of {MAX_MODES:,} modes or other items in one list."
            raise self._refusal(f"{message} Split the report.", node.line)
        parent.values += node.values
        parent.characters += node.characters
        parent.depth = max(parent.depth, node.depth + 1)

    def _aliased(self, anchor: str, line: int) -> Node:
        if anchor not in self._anchors:
            raise self._refusal(
                f'"*{anchor}" refers to an anchor "&{anchor}" that is not complete above it. '
                "If it is text, put it in quotes.",
                line,
            )
        node = self._anchors[anchor]
        if node.swallowed.startswith("&"):
            node.swallowed = ""
        self._count(node.values, node.characters, node.depth, line)
        return node

    def _count(self, values: int, characters: int, depth: int, line: int) -> None:
        self._values += values
        self._characters += characters
        if len(self._open) + depth > MAX_NESTING:
            raise self._refusal(
                f"is nested deeper than the limit of {MAX_NESTING} levels. Check its brackets.",
                line,
            )
        if self._values > MAX_YAML_VALUES or self._characters > MAX_YAML_CHARACTERS:
            raise self._refusal(_TOO_MUCH, line)

    def _refusal(self, message: str, line: int) -> UserError:
        return UserError(Problem(message, Location(self._path, line + 1)))


def _scalar(event: Any) -> Node:
    start, end = event.start_mark, event.end_mark
    node = Node(start.line, start.column, event.value, characters=len(event.value))
    if event.style == '"':  # JSON escapes a rare Chinese character as two halves
        node.text = node.text.encode("utf-16", "surrogatepass").decode("utf-16", "surrogatepass")
    node.is_plain, node.end = not event.style, (end.line, end.column)
    if event.ctag is not None and not str(event.tag).startswith("tag:yaml.org,"):
        node.swallowed = str(event.tag)
    elif event.anchor and node.is_plain:
        node.swallowed = f"&{event.anchor}"
    return node
