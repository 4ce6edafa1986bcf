"""Plain tables, which read the same on a terminal and in a log."""

from collections.abc import Iterator, Sequence
from unicodedata import combining, east_asian_width

_WIDEST_PADDED = 60  # one very long name should not push every other row aside


def aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [min(max(map(_width, column)), _WIDEST_PADDED) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, widths, strict=True)
        yield "  ".join(
            cell + " " * (width - _width(cell)) for cell, width in cells if width
        ).rstrip()


def _width(text: str) -> int:
    return sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)
