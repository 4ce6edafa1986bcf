"""Comparisons that float noise cannot flip: 0 dBm is 1 mW, and passes a limit of 1 mW."""

from collections.abc import Callable
from math import floor, isclose, sqrt

_NOISE = 1e-9  # relative
_NEAREST_CM, FURTHEST_CM = 1e-6, 10**10  # of a search


def at_most(value: float, limit: float) -> bool:
    return value <= limit * (1 + _NOISE)


def below(value: float, limit: float) -> bool:
    return not at_most(limit, value)


def round_ties_up(value: float, decimals: int = 0) -> float:
    scale = 10.0**decimals
    return floor(value * scale * (1 + _NOISE) + 0.5) / scale


def round_ties_down(value: float) -> int:
    return -floor(0.5 - value * (1 - _NOISE))


def least_distance_cm(ratio_at: Callable[[float], float], known_cm: float) -> float | None:
    """From where a ratio that never rises is at most 1: 0 for everywhere, None for nowhere."""
    by_inverse_square_cm = known_cm * sqrt(ratio_at(known_cm))
    if _NEAREST_CM < by_inverse_square_cm < FURTHEST_CM and (
        isclose(ratio_at(by_inverse_square_cm), 1, rel_tol=_NOISE / 10)
    ):
        return by_inverse_square_cm
    failing_cm, passing_cm = _NEAREST_CM, float(FURTHEST_CM)
    if at_most(ratio_at(failing_cm), 1):
        return 0
    if not at_most(ratio_at(passing_cm), 1):
        return None
    while below(failing_cm, passing_cm):
        middle_cm = sqrt(failing_cm * passing_cm)
        if at_most(ratio_at(middle_cm), 1):
            passing_cm = middle_cm
        else:
            failing_cm = middle_cm
    return passing_cm
