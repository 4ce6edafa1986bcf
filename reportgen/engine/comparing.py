"""Comparisons that float noise cannot flip: 0 dBm is 1 mW, and passes a limit of 1 mW."""

from math import floor

_NOISE = 1e-9  # relative


def at_most(value: float, limit: float) -> bool:
    return value <= limit * (1 + _NOISE)


def below(value: float, limit: float) -> bool:
    return not at_most(limit, value)


def round_ties_up(value: float, decimals: int = 0) -> float:
    scale = 10.0**decimals
    return floor(value * scale * (1 + _NOISE) + 0.5) / scale


def round_ties_down(value: float) -> int:
    return -floor(0.5 - value * (1 - _NOISE))
