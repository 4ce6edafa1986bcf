"""Duty cycles: a percentage, a fraction, or the time on over the period."""

import re
from decimal import Decimal

from reportgen.model.quantities.numbers import UNSIGNED, positive, read_number
from reportgen.model.quantities.text import QuantityError, reader, without_upper_bound
from reportgen.model.quantities.tolerance import PERCENT
from reportgen.model.quantities.units import Kind, linear, refuse_bare_share
from reportgen.model.values import Burst, ClockFraction, TimedShare

TIME = Kind(
    "a time",
    "10 ms",
    ("us", "ms", "s"),
    linear("1e-9", "ns nsec")
    | linear("1e-6", "us usec microsecond microseconds")
    | linear("1e-3", "ms msec millisecond milliseconds")
    | linear("1", "s sec secs second seconds")
    | linear("60", "min mins minute minutes")
    | linear("3600", "h hr hrs hour hours")
    | linear("86400", "d day days"),
)
DUTY_CYCLE = Kind(
    "a duty cycle",
    "25 %",
    ("%",),
    PERCENT,
    {"db": 'is a correction that could be 10 log or 20 log. Write the duty cycle, as in "25 %".'}
    | dict.fromkeys(TIME.units, 'is a time on air. Add its period, as in "10 s / 5 min".'),
)

_FRACTION = re.compile(
    rf"(?P<on>{UNSIGNED}) ?(?P<on_unit>[a-z]*)(?: ?/ ?| (?:in|every|per|of|out of) )"
    rf"(?P<period>{UNSIGNED}) ?(?P<period_unit>[a-z]*)",
    re.IGNORECASE,
)
_PER_UNIT = re.compile(r"(?<=[a-z])(?: ?/ ?| (?:an?|per|each|every) )(?=[a-z]+$)", re.IGNORECASE)
_CLOCK_PERIODS = (24, 60, 1440, 3600, 86400)  # an hour or a day, in smaller units
_FRACTION_SIGNS = {"½": "1/2", "⅓": "1/3", "¼": "1/4", "¾": "3/4", "⅛": "1/8"}


@reader
def read_duty_cycle(text: str) -> float:
    """The share of the time on air; a `TimedShare` if it was given as times."""
    text = without_upper_bound(_FRACTION_SIGNS.get(text, text))
    if not (fraction := _FRACTION.fullmatch(_PER_UNIT.sub(" / 1 ", text))):  # "10 min a day"
        refuse_bare_share(text)
        return _share(DUTY_CYCLE.read(text).value, Decimal(1))
    on_unit, period_unit = fraction["on_unit"], fraction["period_unit"]
    if not (on_unit or period_unit):
        period = read_number(fraction["period"])
        share = _share(read_number(fraction["on"]), period)
        return ClockFraction(share) if period in _CLOCK_PERIODS and share < 1 else share
    on_s = TIME.amount(fraction["on"], on_unit or period_unit).value
    period_s = TIME.amount(fraction["period"], period_unit).value
    timed = TimedShare(_share(on_s, period_s))
    timed.burst = Burst(positive(on_s), positive(period_s))
    return timed


def _share(part: Decimal, whole: Decimal) -> float:
    positive(whole)
    if part > whole:
        raise QuantityError('is over 100 %. Write the share of the time on air, such as "25 %".')
    return positive(part / whole)
