"""Telling figures from words, and notes from names."""

import re

from reportgen.inputs.tables.sheet import DATE, Cell

_BLANK = re.compile(r"[-‐‑‒–—―−/]+|n[./ ]?a\.?|none|not applicable", re.IGNORECASE)
_FIGURE = re.compile(r"(?:max\.? ?|[-+±−–<>≤≥~=(\[/ ])*[.,]?\d", re.IGNORECASE)
_CALENDAR_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1\d{2,4}$|\d\d? \w{3,9} \d{4}$")
_WORD = re.compile(r"[^\W\d_]{2,}")
_NOTE = re.compile(
    r"[*†‡#¹²³※]|//|(?:\(?[0-9a-z]\)|[0-9]{1,2}\.) |.{0,40}[:：](?: |$)|end of "
    r"|(?:notes?|remarks?|comments?|nb|n\.b|page|date|signature|\w+ed (?:by|on))\b",
    re.IGNORECASE,
)
_AWAITED = re.compile(r"t\.?b\.?[acd]\.?|\?+|x+|#[A-Z/0]+[!?]?|pending|unknown", re.IGNORECASE)
_PROSE_WORDS = 5


def is_blank(cell: Cell) -> bool:
    """Whether the cell says "nothing here", as a dash or "N/A" does."""
    return not cell.fault and bool(_BLANK.fullmatch(cell.text))


def is_figure(cell: Cell) -> bool:
    if cell.is_number or cell.fault:
        return cell.fault != DATE
    text = cell.text
    return bool(_FIGURE.match(text)) and not _CALENDAR_DATE.match(text) and not _is_prose(text)


def is_awaited(cell: Cell) -> bool:
    """Whether the cell stands for a figure that is still to come, as "TBD" does."""
    return bool(_AWAITED.fullmatch(cell.text))


def is_note(cell: Cell) -> bool:
    return bool(_NOTE.match(cell.text)) or _is_prose(cell.text)


def _is_prose(text: str) -> bool:
    word_count = len(_WORD.findall(text[:200]))
    return word_count >= _PROSE_WORDS or (word_count >= 3 and text.endswith("."))
