"""Powers."""

import re
from collections.abc import Callable

from reportgen.model.quantities.numbers import NUMBER, decibels, positive
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.tolerance import read_level, split_level
from reportgen.model.quantities.units import Kind, linear, logarithmic
from reportgen.model.values import ROUNDING_DB, Power, RadiatedLimit, from_db, to_db

POWER = Kind(
    "a power",
    "17 dBm",
    ("dBm", "mW", "W"),
    logarithmic("0", "dbm dbmw")
    | logarithmic("30", "dbw")
    | logarithmic("-30", "dbuw")
    | linear("1e-9", "pw picowatt picowatts")
    | linear("1e-6", "nw nanowatt nanowatts")
    | linear("1e-3", "uw microwatt microwatts")
    | linear("1", "mw mwatt mwatts milliwatt milliwatts")
    | linear("1e3", "w watt watts")
    | linear("1e6", "kw kilowatt kilowatts")
    | linear("1e9", "megawatt megawatts"),
    {
        "db": 'is a ratio, not a power. Write the power in "dBm", "mW" or "W".',
        "dbm/mhz": 'is a spectral density. Write the total power, in "dBm", "mW" or "W".',
    },
)

_RESTATED = re.compile(rf"({NUMBER} ?[a-zA-Z]+) ?[(/=] ?({NUMBER} ?[a-zA-Z]+) ?\)?")
_RANGE = re.compile(rf"{NUMBER} ?[a-zA-Z]* ?(?:-|~|to) ?{NUMBER} ?(?:dBm|[mu]?W)", re.IGNORECASE)

_NAMED = re.compile(
    r"(?P<power>.*?)[ ,(]+(?P<kind>e\.?(?:i\.?)?r\.?p\.?|conducted)\)?", re.IGNORECASE
)


@reader
def read_power(text: str) -> Power:
    return _stated(text)


def power_reader(key: str) -> Callable[[str], Power]:
    """Data sheets say which power they give, as in "20 dBm EIRP". It must be that of the key."""

    @reader
    def read(text: str) -> Power:
        if not (named := _NAMED.fullmatch(text)):
            return _stated(text)
        meant = named["kind"].lower().replace(".", "").replace("conducted", "conducted_power")
        if meant != key:
            raise QuantityError(f'is another kind of power. Give it as "{meant}".')
        return _stated(named["power"])

    return read


@reader
def read_radiated_limit(text: str) -> RadiatedLimit:
    named = _NAMED.fullmatch(without_upper_bound(text))
    kind = named["kind"].upper().replace(".", "") if named else ""
    if not named or kind not in ("EIRP", "ERP") or (limit := _stated(named["power"])).tolerance:
        raise QuantityError(
            'must be one power and its kind. Write it as in "2 W EIRP" or "7 W ERP", or "none".'
        )
    return RadiatedLimit(limit.mw, "ERP" if kind == "ERP" else "EIRP")


def _stated(text: str) -> Power:
    text = without_upper_bound(text)
    if _RANGE.fullmatch(text):
        raise QuantityError('is a range. Write the highest power alone, such as "17 dBm".')
    if not split_level(text) and (restated := _RESTATED.fullmatch(text)):
        return _one_of(_power(restated[1]), _power(restated[2]))
    return _power(text)


def _power(text: str) -> Power:
    level, tolerance = read_level(POWER, text)
    mw = from_db(decibels(level.value)) if level.in_db else positive(level.value)
    return Power(mw, level.in_db, tolerance)


def _one_of(first: Power, second: Power) -> Power:
    """The higher figure of "17 dBm (50 mW)"."""
    if abs(to_db(first.mw / second.mw)) > ROUNDING_DB:
        raise QuantityError("gives two different powers. Write only the one that applies.")
    return max(first, second, key=lambda power: power.mw)
