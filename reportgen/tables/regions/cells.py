"""Telling figures from words, and notes from names."""

import re
from functools import lru_cache

from reportgen.tables.formats.cells import DATE
from reportgen.tables.grid import Cell, Row, Style
from reportgen.tables.keys import CACHED_TEXTS
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.units import plain

_BLANK = re.compile(
    r"[-‐‑‒–—―−－/\\]+|n[./ ]?[ac]\.?|none"
    r"|not (?:applicable|supported)|(?:rx|receiver?) only|[无無]|なし",
    re.IGNORECASE,
)
_FIGURE = re.compile(
    r"(?:max\.? ?|(?:ant|chain|ch) ?[0-9]+ ?[:=] ?|[-+±<>≤≥~=(\[/ ])*(?!802\.1[15][a-z.])[.,]?\d",
    re.IGNORECASE,
)
_DATE = re.compile(r"\d{4}([-/.])\d\d?\1\d\d?\b|\d\d?([./-])\d\d?\2\d{4}$|\d\d? \w{3,9} \d{4}$")
_KEY = re.compile(r"\([0-9]\)(?:$| ?=)")  # of a column, for a formula
_NAME = re.compile(
    r"[0-9.]+[ -]?G(?:Hz)?[ _-]?(?!to )[a-gi-z][a-z]|[0-9]+-?[a-z]{0,2}[PF]SK|[0-9]+QAM", re.I
)
_WORD = re.compile(r"[^\W\d_]{2,}")
_NOTE = re.compile(
    r"[*†‡#¹²³※]|//|(?:\(?[0-9a-z]\)|[0-9]{1,2}\.) |(?!tab\w+ [0-9]).{0,40}(?:: |：)|end of "
    r"|(?:notes?|remarks?|comments?|nb(?!-)|n\.b|page|date|signature|\w+ed (?:by|on))\b"
    r"|[备備]?[注註]",
    re.IGNORECASE,
)
_AWAITED = re.compile(r"t\.?b\.?[acd]\.?|\?+|x+|#[A-Z/0]+[!?]?|pending|unknown", re.IGNORECASE)
_PROSE_WORDS = 5


def legible(row: Row) -> Row:
    """The cells with text. One that is wholly struck out keeps it, since it may still count."""
    cells = (
        cell._replace(text=" ".join(cell.written(Style.STRUCK))) if not cell.text else cell
        for cell in row.values()
    )
    return {cell.column: cell for cell in cells if cell.text or cell.fault}


def own_cells(row: Row) -> list[Cell]:
    return [cell for cell in row.values() if not cell.from_above and not is_blank(cell)]


def text_of(row: Row) -> str:
    return " ".join(f"{cell.text} {cell.shown_unit}".strip() for cell in own_cells(row))


def is_blank(cell: Cell) -> bool:
    """Whether the cell says "nothing here", as a dash or "N/A" does."""
    return not cell.fault and bool(_BLANK.fullmatch(cell.text))


def is_figure(cell: Cell) -> bool:
    return cell.fault != DATE if cell.is_number or cell.fault else _is_figure(cell.text)


@lru_cache(maxsize=CACHED_TEXTS)
def _is_figure(typed: str) -> bool:
    text = plain(typed[:300])
    is_other = _DATE.match(text) or _KEY.match(text) or _NAME.match(text) or _is_prose(text)
    return bool(_FIGURE.match(text)) and not is_other


def is_unit(cell: Cell) -> bool:
    meaning = read_heading(cell.text)
    is_bare = not meaning.ideas and not meaning.unknown and not is_figure(cell)
    return bool(meaning.units) and is_bare


def is_awaited(cell: Cell) -> bool:
    """Whether the cell stands for a figure that is still to come, as "TBD" does."""
    return bool(_AWAITED.fullmatch(cell.text))


def is_note(cell: Cell) -> bool:
    return bool(_NOTE.match(cell.text)) or _is_prose(cell.text) or bool(cell.written(Style.RAISED))


def _is_prose(text: str) -> bool:
    count = len({word.lower() for word in _WORD.findall(text[:200])} - {"dbi", "dbm", "mhz"})
    return count >= _PROSE_WORDS or (count >= 3 and text.endswith(".")) or text.endswith("。")
