"""The part of CSS that Word has a counterpart for. What it lacks is passed over."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import tinycss2
from tinycss2.color4 import parse_color

Tokens = Sequence[Any]
Declarations = Mapping[str, Tokens]

SIDES = ("top", "right", "bottom", "left")
_INHERITED = ("color", "font-", "line-height", "text-", "white-space", "--")
_POINTS_PER_UNIT = {"pt": 1, "px": 0.75, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72, "pc": 12}
_LINE_STYLES = {"solid": "single", "double": "double", "dashed": "dashed", "dotted": "dotted"}


class Border(NamedTuple):
    line: str  # as Word names it
    width_pt: float
    colour: str


@dataclass(frozen=True, eq=False)
class Style:
    values: Declarations
    size_pt: float = 12

    def child(self, declared: Declarations) -> "Style":
        values = {name: value for name, value in self.values.items() if name.startswith(_INHERITED)}
        own = {name: value for name, value in declared.items() if _word(value) != "inherit"}
        size_pt = Style(own, self.size_pt).length_pt("font-size", self.size_pt)
        return Style(values | own, size_pt or self.size_pt)

    def word(self, name: str) -> str:
        """A keyword or a string; empty if the value is neither."""
        return _word(self.values.get(name, ()))

    def number(self, name: str) -> float | None:
        return next((t.value for t in self.values.get(name, ()) if t.type == "number"), None)

    def length_pt(self, name: str, whole_pt: float = 0) -> float:
        """Nought if there is none. A percentage is one of `whole_pt`."""
        for token in self.values.get(name, ()):
            if token.type == "percentage":
                return float(token.value * whole_pt / 100)
            if token.type == "dimension":
                unit = token.lower_unit
                return float(
                    token.value * (self.size_pt if unit == "em" else _POINTS_PER_UNIT.get(unit, 0))
                )
        return 0

    def colour(self, name: str) -> str | None:
        """As RRGGBB."""
        for colour in map(parse_color, self.values.get(name, ())):
            if getattr(colour, "space", "") in ("srgb", "hsl", "hwb") and colour.alpha:
                parts = colour.to("srgb").coordinates
                on_white = (min(1, max(0, 1 - colour.alpha * (1 - (p or 0)))) for p in parts)
                return "".join(f"{round(255 * part):02X}" for part in on_white)
        return None

    @cached_property
    def borders(self) -> dict[str, Border]:
        found = {}
        for side in SIDES:
            name = f"border-{side}"
            if (line := self.word(name)) in _LINE_STYLES:
                colour = self.colour(name) or self.colour("color") or "000000"
                found[side] = Border(_LINE_STYLES[line], self.length_pt(name) or 1, colour)
        return found

    @property
    def is_bold(self) -> bool:
        return (
            self.word("font-weight").startswith("bold") or (self.number("font-weight") or 0) > 500
        )


def declarations(source: str | Tokens) -> dict[str, Tokens]:
    return dict(
        longhand
        for item in tinycss2.parse_blocks_contents(source)
        if item.type == "declaration"
        for longhand in _longhands(
            re.sub("^page-(?=break)|(?<=^background)-color", "", item.lower_name),
            [token for token in item.value if token.type not in ("whitespace", "comment")],
        )
    )


def _longhands(name: str, tokens: Tokens) -> Iterator[tuple[str, Tokens]]:
    if name in ("margin", "padding") and 1 <= len(tokens) <= 4:
        places = ((0, 0, 0, 0), (0, 1, 0, 1), (0, 1, 2, 1), (0, 1, 2, 3))[len(tokens) - 1]
        for side, place in zip(SIDES, places, strict=True):
            yield f"{name}-{side}", [tokens[place]]
    elif name == "border":
        for side in SIDES:
            yield f"border-{side}", tokens
    elif name == "font":
        yield "font-size", tokens
        yield "font-family", [token for token in tokens if token.type == "string"]
        if "/" in tokens:
            yield "line-height", tokens[tokens.index("/") + 1 :][:1]
    else:
        yield name, tokens


def _word(tokens: Tokens) -> str:
    """A border's line is found beside a colour's name, too."""
    words = [str(token.value) for token in tokens if token.type in ("ident", "string")]
    return next((word for word in words if word in _LINE_STYLES), words[0] if words else "")
