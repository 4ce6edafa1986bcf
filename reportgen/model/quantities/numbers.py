"""Numbers with any decimal mark and grouping, and the magnitudes that arithmetic can bear."""

import re
from decimal import Decimal

from reportgen.model.quantities.text import QuantityError

# Loose on purpose: `read_number` judges the marks, and can then say what is wrong with them.
_DIGITS = r"[.,]?[0-9]+(?:[.,' ][0-9]+)*(?:\.(?!\.))?"
_EXPONENT = r"(?:[eE]| [eE](?=[+-])| ?[x×*·] ?10\^)"
UNSIGNED = rf"(?>{_DIGITS}(?:{_EXPONENT}[+-]?[0-9]{{1,3}})?)"
NUMBER = rf"(?:[+-] ?)?{UNSIGNED}"

_UNGROUPED = re.compile(r"(?P<whole>[0-9]*)(?:[.,](?P<fraction>[0-9]*))?")
_GROUPED = re.compile(
    r"(?P<whole>[1-9][0-9]{0,2}(?P<mark>[.,' ])[0-9]{3}(?:(?P=mark)[0-9]{3})*)"
    r"(?:(?!(?P=mark))[.,](?P<fraction>[0-9]+))?"
)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")

# A product of a dozen such factors is still an ordinary float.
_MAX_DECIBELS = 200
_LARGEST = Decimal("1e20")


def read_number(text: str) -> Decimal:
    """The value of text that matches `NUMBER`."""
    digits, *exponent = re.split(_EXPONENT, text.lstrip("+- "))
    if _THOUSANDS_OR_DECIMALS.fullmatch(digits):
        raise QuantityError(
            "has a comma that could mark thousands or decimals. "
            f'Write "{digits.replace(",", "")}" or "{digits.replace(",", ".")}".'
        )
    parts = _UNGROUPED.fullmatch(digits) or _GROUPED.fullmatch(digits)
    if not parts:
        raise QuantityError(
            f'has "{digits}", which is not one number. Write it in the form "1234.5".'
        )
    whole = re.sub("[^0-9]", "", parts["whole"])
    number = Decimal(f"0{whole}.{parts['fraction'] or 0}e{exponent[0] if exponent else 0}")
    return -number if text.startswith("-") else number


def positive(number: Decimal) -> float:
    if number <= 0:
        raise QuantityError("is not more than zero. Write a positive figure, or check the unit.")
    if not 1 / _LARGEST <= number <= _LARGEST:
        raise _too_extreme()
    return float(number)


def decibels(number: Decimal) -> float:
    if abs(number) > _MAX_DECIBELS:
        raise _too_extreme()
    return float(number)


def _too_extreme() -> QuantityError:
    return QuantityError("is far beyond any real value. Check the figure and its unit.")
