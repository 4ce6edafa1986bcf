"""Numbers as text. This is the only place where they are rounded for a reader."""

from collections.abc import Iterable
from math import ceil, floor, isinf

from reportgen.model.values import Band

_SIGNIFICANT_DIGITS = 4
_MOST_DECIMALS = 7  # beyond these, a power of ten reads better than a run of zeros
_FLOAT_NOISE_DECIMALS = 9
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def decimals_for(value: float, digits: int = _SIGNIFICANT_DIGITS) -> int:
    """How many decimals show that many significant digits."""
    if not value:
        return 0
    exponent = int(f"{value:.{digits - 1}e}".partition("e")[2])
    return max(0, digits - 1 - exponent)


def fixed(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}".replace("-", "−")


def figure(value: float, digits: int = _SIGNIFICANT_DIGITS) -> str:
    """A calculated value, which never prints as zero unless it is."""
    if decimals_for(value, min(digits, 3)) > _MOST_DECIMALS:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{mantissa.replace('-', '−')} × 10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    return fixed(value, decimals_for(value, digits))


def plain(value: float, digits: int = 7) -> str:
    """A stated value, without trailing zeros."""
    mantissa, times, power = figure(value, digits).partition(" ×")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + times + power


def decimals_apart(value: float, limit: float, decimals: int) -> int:
    """At least `decimals`, and enough that a value over its limit does not print equal to it."""
    is_over = value / limit > 1 + 10**-_FLOAT_NOISE_DECIMALS  # as the engine judges it
    while is_over and fixed(value, decimals) == fixed(limit, decimals):
        decimals += 1
    return decimals


def against(value: float, limit: float, digits: int = _SIGNIFICANT_DIGITS) -> tuple[str, str]:
    """A value and its limit, told apart if the value is over."""
    decimals = decimals_for(limit, digits)
    needed = decimals_apart(value, limit, decimals)
    if needed > decimals:
        return fixed(value, needed), fixed(limit, needed)
    return figure(value, digits), plain(limit, digits)


def percent(ratio: float) -> str:
    """A share of a limit."""
    share = 100 * ratio
    if 0 < share < 0.001:
        return "< 0.001 %"
    decimals = 0 if share >= 1000 else max(1, decimals_for(share, 2))
    return f"{fixed(share, decimals_apart(share, 100, decimals))} %"


def rounded_up(value: float, decimals: int) -> str:
    scaled = round(value * 10**decimals, _FLOAT_NOISE_DECIMALS)
    steps = max(ceil(scaled), 1) if value > 0 else ceil(scaled)
    return fixed(steps / 10**decimals, decimals)


def rounded_down(value: float, decimals: int) -> str:
    scaled = round(value * 10**decimals, _FLOAT_NOISE_DECIMALS)
    return fixed(floor(scaled) / 10**decimals, decimals)


def band(frequencies: Band) -> str:
    """In MHz, without the unit."""
    low, high = frequencies.low_mhz, frequencies.high_mhz
    if isinf(high):
        return f"from {plain(low)}"
    return plain(low, 9) if low == high else f"{plain(low, 9)}–{plain(high, 9)}"


def distance(distance_cm: float) -> str:
    """A stated distance, in the unit that an engineer would use for it."""
    if distance_cm < 10:
        return f"{plain(distance_cm * 10)} mm"
    return f"{plain(distance_cm)} cm" if distance_cm < 1000 else f"{plain(distance_cm / 100)} m"


def least_distance(distance_cm: float) -> str:
    """A distance that must be kept, so rounded up."""
    return distance(float(rounded_up(distance_cm, 1)))


def unit(name: str) -> str:
    return name.replace("m2", "m²")


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    *most, last = words
    return f"{', '.join(most)} {conjunction} {last}" if most else last
