"""A frequency, or a range of them."""

import re
from decimal import Decimal

from reportgen.model.quantities.numbers import UNSIGNED, positive
from reportgen.model.quantities.text import QuantityError, reader
from reportgen.model.quantities.units import Kind, linear
from reportgen.model.values import Band

FREQUENCY = Kind(
    "a frequency",
    "2412 MHz",
    ("MHz", "GHz", "kHz"),
    linear("1e-6", "hz hertz")
    | linear("1e-3", "khz kilohertz")
    | linear("1", "mhz megahertz")
    | linear("1e3", "ghz gigahertz")
    | linear("1e6", "thz terahertz"),
)

_PAIR = re.compile(
    rf"(?:from )?\(?(?P<first>{UNSIGNED}) ?(?P<first_unit>[a-z]*?) ?"
    r"(?P<joint>--?>?|[~→]|to|through|thru|\.\.\.?|±) ?"
    rf"(?P<second>{UNSIGNED})\)? ?(?P<unit>[a-z ()\[\].]*)",
    re.IGNORECASE,
)
_LIST = re.compile(r"[0-9a-z] ?(?:[/;&+]|, |(?<=z),| and | or ) ?[0-9]", re.IGNORECASE)
# As one number these would be 2412.2437 MHz and 902 GHz.
_TWO_CHANNELS = re.compile(r"([0-9]{4}(?=,)|[0-9]{3}(?= ))[, ]([0-9]{3,4}) ?MHz", re.IGNORECASE)


@reader
def read_band(text: str) -> Band:
    low_mhz, high_mhz = _ends_mhz(text)
    if low_mhz > high_mhz:
        raise QuantityError(
            'runs from high to low. Write both ends in full, the lower first: "2402-2480 MHz".'
        )
    return Band(positive(low_mhz), positive(high_mhz))


def _ends_mhz(text: str) -> tuple[Decimal, Decimal]:
    if pair := _PAIR.fullmatch(text):
        both = text[: pair.start("unit")].strip()
        second = FREQUENCY.amount(pair["second"], pair["unit"], both).value
        first = FREQUENCY.amount(pair["first"], pair["first_unit"] or pair["unit"]).value
        if pair["joint"] == "±":
            return first - second, first + second
        if not pair["first_unit"] and first * 1000 < second < first * 1500:
            raise QuantityError(
                'seems to mix two units. Give each end its own, as in "2.4 GHz - 2483.5 MHz".'
            )
        return first, second
    if _LIST.search(re.sub(r"(?i)e\+", "e", text)) or _is_two_channels(text):
        raise QuantityError(
            "lists several frequencies. Give each its own mode, "
            'or write the range that covers them, such as "2412-2462 MHz".'
        )
    single = FREQUENCY.read(text).value
    return single, single


def _is_two_channels(text: str) -> bool:
    match = _TWO_CHANNELS.fullmatch(text)
    return bool(match and int(match[1]) < int(match[2]))
