"""Fitting a table of modes to the page: no empty column, no clipped cell, no lost radio name."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal, Protocol

from reportgen.rendering.fonts import widths_em

_FONT_PT = 8.0
_SMALLEST_FONT_PT = 6.0
_EM_MM = _FONT_PT * 25.4 / 72
_TABULAR_EM = dict.fromkeys("0123456789−", 0.56)
_BOLD_ALLOWANCE = 1.05  # a line that does not pass is bold
_PADDING_MM = 0.85 * _EM_MM + 0.1  # as in the style sheet, and a hair more
_WRAP_AT = 20  # characters of text that are given room before it must wrap
_SQUEEZED_TO = 11
_MODES_FOR_OWN_BLOCK = 6


class OfRadio(Protocol):
    @property
    def radio(self) -> str: ...


@dataclass(frozen=True)
class Column:
    head: str
    unit: str
    cells: Sequence[str | None]  # None: nothing to say
    kind: Literal["number", "text"] = "number"
    liftable: bool = False  # if all its cells agree, a note can stand for it on a crowded page
    under: str = ""  # a head that it shares with its neighbours

    def width_mm(self, wrap_at: int) -> float:
        cells = {cell for cell in self.cells if cell}
        if self.kind == "text":
            words = {word[:wrap_at] for cell in cells for word in cell.split(" ")}
            cells = words | {cell[:wrap_at] for cell in cells}
        heads = {word[:_WRAP_AT] for word in self.head.split(" ")} | {f"({self.unit})"}
        cell_mm = _BOLD_ALLOWANCE * max(map(_text_mm, cells))
        return max(cell_mm, *map(_text_mm, heads)) + _PADDING_MM


@dataclass(frozen=True)
class Block:
    radio: str | None  # stands in the head, which repeats on each page
    lines: range


@dataclass(frozen=True)
class Grid:
    columns: list[Column]
    widths: list[float]  # percentages
    font_pt: float
    blocks: list[Block]
    lifted: list[Column]
    has_radio_column: bool

    @property
    def shared_heads(self) -> list[tuple[str, int]]:
        """Each with the number of columns that it spans."""
        heads = [column.under for column in self.columns]
        return [(head, len(list(run))) for head, run in groupby(heads)] if any(heads) else []


def _text_mm(text: str) -> float:
    widths = widths_em()
    return _EM_MM * sum(_TABULAR_EM.get(c) or widths.get(c, 1) for c in text)


def lay_out(modes: Sequence[OfRadio], columns: Sequence[Column], page_mm: float) -> Grid:
    """`columns` starts with that of the radios."""
    runs = [(radio, len(list(run))) for radio, run in groupby(mode.radio for mode in modes)]
    longest_name = max(len(radio) for radio, _ in runs)
    least_modes = _MODES_FOR_OWN_BLOCK if longest_name <= _WRAP_AT else 2
    by_radio = len(modes) >= least_modes * len(runs) and (len(runs) > 1 or longest_name > _WRAP_AT)
    blocks, start = [], 0
    for radio, count in runs if by_radio else [(None, len(modes))]:
        blocks.append(Block(radio, range(start, start + count)))
        start += count

    shown = [column for column in columns[by_radio:] if any(column.cells)]
    lifted = []
    widths = [column.width_mm(_WRAP_AT) for column in shown]
    for column in [c for c in shown if c.liftable and len(set(c.cells)) == 1]:
        if sum(widths) > page_mm:
            del widths[shown.index(column)]
            shown.remove(column)
            lifted.append(column)
    if sum(widths) > page_mm:
        widths = [column.width_mm(_SQUEEZED_TO) for column in shown]
    font_pt = max(_SMALLEST_FONT_PT, min(_FONT_PT, _FONT_PT * page_mm / sum(widths)))
    widths = _spread(shown, widths, page_mm)
    percentages = [round(100 * width / sum(widths), 2) for width in widths]
    return Grid(shown, percentages, round(font_pt - 0.049, 1), blocks, lifted, not by_radio)


def _spread(columns: Sequence[Column], widths: list[float], page_mm: float) -> list[float]:
    """Spare room goes first to text that would wrap, then to all alike."""
    spare_mm = max(0, page_mm - sum(widths))
    wanted = [column.width_mm(60) - width for column, width in zip(columns, widths, strict=True)]
    granted = min(1, spare_mm / sum(wanted)) if any(wanted) else 0
    each_mm = (spare_mm - granted * sum(wanted)) / len(widths)
    return [width + granted * want + each_mm for width, want in zip(widths, wanted, strict=True)]
