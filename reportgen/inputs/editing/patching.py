"""The least that must change in a file's text for it to hold other values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import zip_longest

from reportgen.inputs.editing.source import SourceText, Splice
from reportgen.inputs.editing.spans import Spans, is_absent, is_block
from reportgen.inputs.editing.values import Data
from reportgen.inputs.editing.writing import Writer, indented, needs_lines
from reportgen.inputs.yaml_file import Flattener
from reportgen.inputs.yaml_nodes import Node
from reportgen.model.fields import CutText
from reportgen.model.loaded import KeyPath

_ANCHOR = re.compile(r"&\S+\s+")
_COMMENT_ON_BLOCK_TEXT = re.compile(r"[|>]\S*( +#.*)")


def splices(source: SourceText, reader: Flattener, top: Node, old: Data, new: Data) -> list[Splice]:
    return list(_Patcher(source, reader).mapping(top, (), old, new))


@dataclass
class _Part:
    """A key with its value, or an item of a list."""

    start: int
    end: int
    stays: bool = True
    followers: list[str] = field(default_factory=list)  # new lines, or new parts in a flow


class _Patcher:
    def __init__(self, source: SourceText, reader: Flattener) -> None:
        self._source = source
        self._reader = reader
        self._spans = Spans(source)
        self._writer = Writer(ascii_only=not source.is_unicode)

    def mapping(self, node: Node, path: KeyPath, old: Data, new: Data) -> Iterator[Splice]:
        own_keys = {(key.line, key.column) for key in (node.items or [])[::2]}
        parts: dict[str, _Part] = {}
        for name, (key, value) in self._reader.entries(node, path).items():
            if (key.line, key.column) not in own_keys:  # it comes from "<<"
                continue
            part = parts[name] = _Part(self._spans.start(key), self._spans.pair_end(key, value))
            if name in new:
                yield from self._value(key, value, node, (*path, name), old.get(name), new[name])
            elif name in old and self._must_stay(part, key, node):
                yield from self._replaced(key, value, node, old[name], None)
            elif name in old:
                part.stays = False
        in_order = sorted(parts.values(), key=lambda part: part.start)
        if not in_order:
            in_order = [_Part(self._spans.start((node.items or [])[0]), self._spans.end(node))]
        previous = in_order[-1]
        for name in (*new, *(name for name in old if name not in new)):
            if name in parts:
                previous = parts[name]
            elif new.get(name) != old.get(name):
                previous.followers += self._new_pair(name, new.get(name), node)
        yield from self._arranged(node, [], in_order)

    def _new_pair(self, name: str, value: object, holder: Node) -> list[str]:
        if value is None:  # a blank key hides the one that "<<" brings
            return [f"{self._writer.inline(name)}: "]
        if holder.is_flow:
            return [self._writer.inline_pair(name, value)]
        return self._writer.pair(name, value)

    def _must_stay(self, part: _Part, key: Node, holder: Node) -> bool:
        """A key whose line holds a comment or a "- " loses only its value."""
        if holder.is_flow:
            return False
        has_comment = any(map(self._spans.has_comment_after, (part.end, self._spans.end(key))))
        return has_comment or not self._spans.begins_line(part.start)

    def _sequence(
        self, node: Node, path: KeyPath, old: list[object], new: list[object]
    ) -> Iterator[Splice]:
        items = [item for item in node.items or [] if self._reader.value(item, path) is not None]
        parts: list[_Part] = []
        for item in items:
            after = parts[-1].end if parts else self._spans.start(node)
            start = self._spans.start(item) if node.is_flow else self._spans.dash(item, after)
            parts.append(_Part(start, self._spans.end(item)))
        followers = leaders = list[str]()
        for was, now in _aligned(old, new):
            if was is None and now is not None:
                followers += self._new_item(new[now], node, like=items[-1])
            elif was is not None and now is None:
                parts[was].stays = False
            elif was is not None and now is not None:
                followers = parts[was].followers
                yield from self._value(None, items[was], node, (*path, was), old[was], new[now])
        yield from self._arranged(node, leaders, parts)

    def _new_item(self, value: object, holder: Node, like: Node) -> list[str]:
        if holder.is_flow:
            return [self._writer.inline(value)]
        return self._writer.item(value, as_block=is_block(like))

    def _value(
        self, key: Node | None, node: Node, holder: Node, path: KeyPath, old: object, new: object
    ) -> Iterator[Splice]:
        if old == new:
            return
        could_be_block = (
            node.is_flow and not holder.is_flow and not self._spans.has_comment_in(node)
        )
        is_listed = key is None or isinstance(new, list)
        outgrown = could_be_block and is_listed and needs_lines(new) > needs_lines(old)
        in_place = old and new and not node.alias and not outgrown
        if in_place and isinstance(old, dict) and isinstance(new, dict):
            yield from self.mapping(node, path, old, new)
        elif in_place and isinstance(old, list) and isinstance(new, list):
            yield from self._sequence(node, path, old, new)
        else:
            yield from self._replaced(key, node, holder, old, new)

    def _replaced(
        self, key: Node | None, node: Node, holder: Node, old: object, new: object
    ) -> Iterator[Splice]:
        spans, writer = self._spans, self._writer
        start = spans.start(node)
        end = spans.pair_end(key, node) if key else spans.end(node)
        if isinstance(old, CutText):  # what YAML took for a comment was a part of it
            end = self._source.text.index(old.whole, spans.start(key or node)) + len(old.whole)
        if isinstance(new, str) and node.items is None and not is_absent(node):
            yield self._new_scalar(start, end, new, holder)
        elif key is None:
            lines = [writer.inline(new, in_flow=holder.is_flow)]
            if needs_lines(new) and not holder.is_flow:
                lines = writer.block(new)
            yield Splice(start, end, ("\n" + " " * spans.column(start)).join(lines))
        else:
            yield from self._new_value_of(key, node, holder, end, new)

    def _new_value_of(
        self, key: Node, node: Node, holder: Node, end: int, new: object
    ) -> Iterator[Splice]:
        colon, line_end = self._spans.after_colon(key), self._source.line_end
        is_inline = holder.is_flow or self._writer.is_inline(new)
        text = "" if new is None else " " + self._writer.inline(new, in_flow=holder.is_flow)
        if is_block(node):  # a comment after the key stays
            yield Splice(colon, colon, text * is_inline)
            yield Splice(line_end(colon), line_end(end))
        else:
            yield Splice(colon, end, text * is_inline)
        if not is_inline:
            yield self._lines_after(end, self._writer.block(new), key.column + 2)

    def _new_scalar(self, start: int, end: int, new: str, holder: Node) -> Splice:
        text = self._source.text
        anchor = _ANCHOR.match(text, start, end)
        start = anchor.end() if anchor else start
        quote = text[start] if text[start] in "'\"" else '"' * bool(anchor)
        comment = _COMMENT_ON_BLOCK_TEXT.match(text, start, end)
        written = self._writer.scalar(new, in_flow=holder.is_flow, quote=quote)
        return Splice(start, end, written + (comment[1] if comment else ""))

    def _arranged(self, node: Node, leaders: list[str], parts: list[_Part]) -> Iterator[Splice]:
        """Take out the parts that go, and put in the new ones."""
        if node.is_flow:
            yield from _arranged_in_flow(leaders, parts)
            return
        column, source = self._spans.column(parts[0].start), self._source
        if leaders:
            yield self._lines_after(source.line_start(parts[0].start) - 1, leaders, column)
        for part in parts:
            if not part.stays:
                start = source.line_start(part.start)
                yield Splice(max(start - 1, 0), source.line_end(part.end) + (start == 0))
            if part.followers:
                yield self._lines_after(part.end, part.followers, column)

    def _lines_after(self, index: int, lines: list[str], column: int) -> Splice:
        end = self._source.line_end(index)
        return Splice(end, end, "\n".join(["", *indented(lines, column)]))


def _arranged_in_flow(leaders: list[str], parts: list[_Part]) -> Iterator[Splice]:
    if not any(part.stays for part in parts):
        new = [*leaders, *(follower for part in parts for follower in part.followers)]
        yield Splice(parts[0].start, parts[-1].end, ", ".join(new))
        return
    yield Splice(parts[0].start, parts[0].start, "".join(f"{new}, " for new in leaders))
    first_kept = next(index for index, part in enumerate(parts) if part.stays)
    for index, part in enumerate(parts):
        if index < first_kept:
            followers = "".join(f"{new}, " for new in part.followers)
            yield Splice(part.start, parts[index + 1].start, followers)
        else:
            start = part.end if part.stays else parts[index - 1].end
            yield Splice(start, part.end, "".join(f", {new}" for new in part.followers))


def _aligned(old: Sequence[object], new: Sequence[object]) -> Iterator[tuple[int | None, ...]]:
    """The index of each item before and after. None: it was added, or removed."""
    matcher = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False)
    for _, *ends in matcher.get_opcodes():
        yield from zip_longest(range(*ends[:2]), range(*ends[2:]))
