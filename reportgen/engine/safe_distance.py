"""The distance as the result: the least whole centimetre from which a section passes."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from math import ceil, floor

from reportgen.engine.comparing import FURTHEST_CM
from reportgen.engine.method import Method
from reportgen.engine.results import Outcome
from reportgen.model.device import MOBILE_DISTANCE_CM, Device

_OutcomeAt = Callable[[float], Outcome]  # a distance in cm


def safe_distance(
    at: _OutcomeAt, device: Device, methods: Iterable[Method]
) -> tuple[float, str | None]:
    """In cm, with a sentence on what sets it where no limit does."""
    nearest_cm = _nearest_cm(device)
    distance_cm = float(_search(at, nearest_cm, _steps_cm(methods)))
    passes = at(distance_cm).verdict.passes
    return distance_cm, _what_sets(distance_cm, nearest_cm, at) if passes else None


def _nearest_cm(device: Device) -> int:
    """20 cm, but never nearer than a field was found, or than the nearest mode is judged."""
    fields = (m for m in device.modes if not m.is_calculated and m.reported_sar_w_kg is None)
    judged_cm = min(mode.distance_cm if mode.has_own_distance else 0 for mode in device.modes)
    return ceil(round(max(MOBILE_DISTANCE_CM, judged_cm, *(m.distance_cm for m in fields)), 6))


def _steps_cm(methods: Iterable[Method]) -> list[int]:
    """The first whole distances at which a method no longer applies, furthest first."""
    ends_cm = (method.furthest_cm for method in methods)
    return sorted((floor(end_cm) + 1 for end_cm in ends_cm if end_cm), reverse=True)


def _search(at: _OutcomeAt, nearest_cm: int, steps_cm: list[int]) -> int:
    """The least from which all that distance can clear passes at every greater one.

    Between two steps a greater distance never harms, so each stretch is searched by halves.
    """
    clearable = [part.verdict.passes for part in at(FURTHEST_CM).parts]

    def clears(distance_cm: int) -> bool:
        parts = zip(at(distance_cm).parts, clearable, strict=True)
        return all(part.verdict.passes for part, can_pass in parts if can_pass)

    starts_cm = [*(step_cm for step_cm in steps_cm if step_cm > nearest_cm), nearest_cm]
    likely_cm = _likely_cm(at(nearest_cm), nearest_cm)
    safe_cm = max(starts_cm[0], likely_cm)
    while safe_cm < FURTHEST_CM and not clears(safe_cm):
        safe_cm *= 2
    for start_cm in starts_cm:
        if start_cm <= likely_cm <= safe_cm and clears(likely_cm):
            safe_cm = likely_cm
        if safe_cm > start_cm and clears(safe_cm - 1):
            safe_cm = start_cm + bisect_left(range(start_cm, safe_cm), True, key=clears)
        if safe_cm > start_cm:
            break
    return safe_cm


def _likely_cm(nearest: Outcome, nearest_cm: int) -> int:
    """A first guess, which only shortens the search."""
    needs_cm = (
        min(filter(None, (r.min_distance_cm for r in (part, *part.alternatives))), default=0)
        for part in nearest.parts
        if not part.verdict.passes
    )
    return ceil(min(max([nearest_cm, *needs_cm]), FURTHEST_CM))


def _what_sets(distance_cm: float, nearest_cm: int, at: _OutcomeAt) -> str | None:
    """Unless it is a limit."""
    if distance_cm == MOBILE_DISTANCE_CM:
        return "A calculated distance is never less than 20 cm, where portable use begins."
    if distance_cm == nearest_cm:
        return "A distance that is stated for a mode sets this one, and not a limit."
    for row, closer in zip(at(distance_cm).rows, at(distance_cm - 1).rows, strict=True):
        routes = () if closer.verdict.passes else closer.alternatives or (closer,)
        if any(route.method is row.method and route.out_of_range for route in routes):
            return (
                f"The distance is set by the range of the {row.method.title}, not by a limit: "
                f"any closer, it cannot be used for {row.mode.title}."
            )
    return None
