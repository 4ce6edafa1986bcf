"""What Excel's three formats share: numbered cell styles, and a list of all texts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.tables.formats.cells import in_style, runs_at, text_cell
from reportgen.tables.formats.number_formats import BUILT_IN, formatted
from reportgen.tables.grid import Cell, Style


class Text(NamedTuple):
    """It is in the font of its cell, up to the first of the places where another starts."""

    text: str
    starts: Sequence[tuple[int, Style]] = ()

    def cell(self, style: Style) -> Cell:
        return text_cell(runs_at(self.text, self.starts, style))


@dataclass
class Styles:
    fonts: list[Style] = field(default_factory=list)
    format_codes: dict[int, str] = field(default_factory=BUILT_IN.copy)
    cell_styles: list[tuple[int, int]] = field(default_factory=list)  # a format's id and a font's
    _texts: dict[tuple[Text, Style], Cell] = field(default_factory=dict)

    def font(self, index: int) -> Style:
        return self.fonts[index] if index < len(self.fonts) else Style.PLAIN

    def cell(self, value: Text | float | Cell, index: int) -> Cell:
        format_id, font = self.cell_styles[index] if index < len(self.cell_styles) else (0, 0)
        style = self.font(font)
        if isinstance(value, Text):  # made once, however many cells repeat it
            if (value, style) not in self._texts:
                self._texts[value, style] = value.cell(style)
            return self._texts[value, style]
        if not isinstance(value, Cell):
            value = formatted(value, self.format_codes.get(format_id, ""))
        return in_style(value, style)


def font_style(is_struck: object, is_raised: object) -> Style:
    return Style.STRUCK if is_struck else Style.RAISED if is_raised else Style.PLAIN
