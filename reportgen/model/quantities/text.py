"""Bring the many ways to type one sign to a single spelling, without changing any figure."""

import re
import unicodedata
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

Value = TypeVar("Value")

MAX_LENGTH = 200

_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-")
    | dict.fromkeys("’′", "'")
    | dict.fromkeys("”″", '"')
    | {"〜": "~", "∼": "~", "∕": "/", "⁄": "/", "∓": "±", "μ": "u", "Μ": "M", "⩽": "≤", "⩾": "≥"}
    | {"≦": "≤", "≧": "≥"}
    # Invisible marks. The soft hyphen is not among them: some PDFs use it as their minus sign.
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff", "")
)
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789+-")


class QuantityError(ValueError):
    """What is wrong with a typed quantity, and the mend."""


def reader(read: Callable[[str], Value]) -> Callable[[str], Value]:
    """Give `read` tidy text, and open its refusals with the text as it was typed."""

    @wraps(read)
    def read_as_typed(typed: str) -> Value:
        try:
            return read(tidy(typed))
        except QuantityError as error:
            shown = " ".join(typed[:MAX_LENGTH].split())
            raise QuantityError(f'"{shown}" {error}') from None

    return read_as_typed


def tidy(typed: str) -> str:
    if len(typed) > MAX_LENGTH:
        raise QuantityError("is too long for a quantity. Write one number and its unit.")
    text = typed if typed.isascii() else _plain_signs(typed)
    if re.search(r"[0-9] *[^\S ]\s*[0-9]", text):
        raise QuantityError("has figures on several lines. Write one number and its unit.")
    text = re.sub(r"\+ ?/? ?-|- ?/ ?\+", "±", " ".join(text.split()))
    text = re.sub(r"(?<=[a-zA-Z%)])[.,;]$", "", text)  # copied from a sentence
    return text.replace("<=", "≤").replace(">=", "≥")


def _plain_signs(typed: str) -> str:
    text = re.sub(f"[{_RAISED}]+", lambda raised: "^" + raised[0].translate(_LOWERED), typed)
    # NFKC would join the likes of ½ and ① to the figure before them.
    return "".join(
        sign if unicodedata.category(sign) == "No" else unicodedata.normalize("NFKC", sign)
        for sign in text.translate(_SIGNS)
    ).translate(_SIGNS)


def without_upper_bound(text: str) -> str:
    """Take "≤ 17 dBm" as "17 dBm": where more is worse, the bound is the worst case."""
    return _without(text, "[<≤]|up to", "max(?:imum)?|peak")


def without_lower_bound(text: str) -> str:
    """Take "≥ 20 cm" as "20 cm": where less is worse, the bound is the worst case."""
    return _without(text, "[>≥]|at least", "min(?:imum)?")


def _without(text: str, signs: str, words: str) -> str:
    marks = rf"^(?:{signs}|(?:{words})(?:\. |:)?) ?|,? (?:{words})\.?$| ?\((?:{words})\.?\)$"
    return re.sub(marks, "", text, flags=re.IGNORECASE)
