"""Tune-up tolerances, alone or attached to a level. Only the upward part counts."""

import re
from decimal import Decimal

from reportgen.model.quantities.numbers import NUMBER, UNSIGNED, decibels, positive, read_number
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.units import Amount, Kind, linear, logarithmic, unit_key
from reportgen.model.values import Tolerance, from_db

PERCENT = linear("0.01", "% percent pct")
TOLERANCE = Kind(
    "a tolerance",
    "1 dB",
    ("dB", "%"),
    logarithmic("0", "db") | PERCENT,
    {"dbm": 'is a power, not a tolerance. Write how far the power may rise, such as "1 dB".'},
)

_UNIT = "(?:[a-zA-Z%]*?|[a-zA-Z]+/[mM])"
_JOINT = " ?(?:[/,;~]|to)? ?"
_RISE = rf"(?P<up>{UNSIGNED}) ?(?P<up_unit>{_UNIT})"
_UP = rf"\+ ?{_RISE}"
_DOWN = rf"- ?{UNSIGNED} ?(?P<down_unit>{_UNIT})"
_SPREADS = (
    re.compile(rf"[±+] ?{_RISE}(?P<down_unit>)"),
    re.compile(_UP + _JOINT + _DOWN),
    re.compile(_DOWN + _JOINT + _UP),
    re.compile(_DOWN + " ?(?:~|to) ?" + _RISE),
)
_LEVEL_AND_SPREAD = re.compile(
    rf"(?P<number>{NUMBER})(?P<unit>[^0-9+±-]*?)[ ,(\[]*(?P<spread>[±+-].*)"
)


@reader
def read_tolerance(text: str) -> Tolerance:
    text = without_upper_bound(text)
    if spread := upward_part(text):
        return spread_tolerance(*spread)
    if split_level(text):
        raise QuantityError(
            'is a power with its tolerance. Write it as the power, or only the "±" part here.'
        )
    return _tolerance(TOLERANCE.read(text))


def upward_part(spread: str) -> tuple[str, str] | None:
    """The number and unit of the rise in "±1 dB", "+1/-2 dB" or "-2 dB to +1 dB"."""
    bare = re.sub(r"[()\[\]]", "", spread).strip()
    for pattern in _SPREADS:
        if match := pattern.fullmatch(bare):
            return match["up"], match["up_unit"] or match["down_unit"]
    return None


def split_level(text: str) -> tuple[str, str, str, str] | None:
    """The level's number and unit, then the rise's, of text such as "8 dBm ± 1 dB"."""
    match = _LEVEL_AND_SPREAD.fullmatch(text.removeprefix("("))
    if not match or not (spread := upward_part(match["spread"])):
        return None
    is_two_sided = re.match(r"±|\+.*-|-.*\+", match["spread"])
    if not is_two_sided and (not match["unit"].strip() or unit_key(spread[1]) in ("dbm", "dbw")):
        return None  # "8 + 1 dBm" and "17 dBm + 17 dBm" may be sums
    return match["number"], match["unit"].strip(), *spread


def spread_tolerance(number: str, unit: str) -> Tolerance:
    """Data sheets write "±1 dBm" for "±1 dB"; after a sign it can mean nothing else."""
    return _tolerance(TOLERANCE.amount(number, "dB" if unit_key(unit) == "dbm" else unit))


def read_level(kind: Kind, text: str) -> tuple[Amount, Tolerance | None]:
    """A power or field strength, and the tolerance typed with it."""
    parts = split_level(text)
    if not parts:
        return kind.read(text), None
    number, unit, rise, rise_unit = parts
    rise_key = unit_key(rise_unit)
    if not unit and rise_key in PERCENT:
        rise_unit = ""
    level = kind.amount(number, unit or rise_unit, "" if unit or rise_unit else text)
    if rise_key not in kind.units:
        bare_db = level.in_db and not rise_key
        return level, spread_tolerance(rise, "dB" if bare_db else rise_unit)
    spread = kind.amount(rise, rise_unit)
    if level.in_db != spread.in_db:
        raise QuantityError('has a tolerance of another kind. Write it in "dB" or "%".')
    if level.in_db:
        return level, _tolerance(Amount(read_number(rise), in_db=True))
    positive(level.value)
    return level, _tolerance(Amount(spread.value / level.value, in_db=False))


def _tolerance(rise: Amount) -> Tolerance:
    if rise.value < 0:
        raise QuantityError(
            'would lower the maximum. Write how far the power may rise, such as "1 dB" or "0 dB".'
        )
    if rise.in_db:
        return Tolerance(from_db(decibels(rise.value)))
    return Tolerance(positive(Decimal(1) + rise.value), typed_as_percent=True)
