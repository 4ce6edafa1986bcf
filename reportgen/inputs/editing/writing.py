"""New values as YAML, laid out as a person would type them."""

import re
from dataclasses import dataclass

_PLAIN = re.compile(r"(?:[^\W_]|[-+.(][\w.])(?:[\w ./()+±°%@&'=~-]*[\w.)%°'])?")
_PLAIN_IN_BLOCK = re.compile(r"[^\W_](?:[\w ./()+±°%@&'=~,;-]*[\w.)%°'])?")
# Other programs would take these for numbers or for nothing, and lose the zeros of "00" and "1.10".
_NOT_TEXT = re.compile(r"(?i)null|[-+]?(?:0[0-9]+|[0-9]*\.[0-9]*|[0-9.]+e[-+]?[0-9]+)")


def needs_lines(value: object) -> bool:
    """Whether it has blocks within it, and so reads badly between braces."""
    if isinstance(value, dict):
        return any(isinstance(each, dict) or needs_lines(each) for each in value.values())
    return isinstance(value, list) and any(isinstance(each, dict) for each in value)


@dataclass(frozen=True)
class Writer:
    # A code page is guessed from the file's letters, so new ones could change the guess.
    ascii_only: bool

    def scalar(self, text: str, *, in_flow: bool, quote: str = "") -> str:
        """`quote` is the one that the old value had, which is kept if it can be."""
        if all(map(self._can_hold, text)):
            if quote == "'":
                return "'" + text.replace("'", "''") + "'"
            is_plain = _PLAIN.fullmatch(text) or (not in_flow and _PLAIN_IN_BLOCK.fullmatch(text))
            if is_plain and not quote and not _NOT_TEXT.fullmatch(text):
                return text
        letters = re.sub(r'["\\]', r"\\\g<0>", text)
        escaped = (c if self._can_hold(c) else c.encode("unicode_escape").decode() for c in letters)
        return '"' + "".join(escaped) + '"'

    def inline(self, value: object, *, in_flow: bool = True) -> str:
        if isinstance(value, dict):
            return "{" + ", ".join(self.inline_pair(*pair) for pair in value.items()) + "}"
        if isinstance(value, list):
            return "[" + ", ".join(map(self.inline, value)) + "]"
        return self.scalar(str(value), in_flow=in_flow)

    def inline_pair(self, key: str, value: object) -> str:
        return f"{self.inline(key)}: {self.inline(value)}"

    def is_inline(self, value: object) -> bool:
        """How it is written after its key."""
        return not needs_lines(value) and not (isinstance(value, dict) and value)

    def block(self, value: object) -> list[str]:
        if isinstance(value, dict):
            return [line for pair in value.items() for line in self.pair(*pair)]
        assert isinstance(value, list)
        return [line for item in value for line in self.item(item)]

    def pair(self, key: str, value: object) -> list[str]:
        if self.is_inline(value):
            return [f"{self.inline(key)}: {self.inline(value, in_flow=False)}"]
        return [f"{self.inline(key)}:", *indented(self.block(value), 2)]

    def item(self, value: object, *, as_block: bool = False) -> list[str]:
        if not needs_lines(value) and not (as_block and isinstance(value, dict) and value):
            return [f"- {self.inline(value, in_flow=False)}"]
        first, *rest = self.block(value)
        return [f"- {first}", *indented(rest, 2)]

    def _can_hold(self, character: str) -> bool:
        return character.isprintable() and (character.isascii() or not self.ascii_only)


def indented(lines: list[str], columns: int) -> list[str]:
    return [" " * columns + line for line in lines]
