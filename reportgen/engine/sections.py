"""A section of the report: its procedure, at a distance that is stated or is the result."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cache
from math import ceil, floor

from reportgen.engine.comparing import FURTHEST_CM
from reportgen.engine.procedures import Procedure
from reportgen.engine.results import Assessment, Outcome, Results
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.source import Source
from reportgen.model.device import MOBILE_DISTANCE_CM, Conditions, Device, Section


def assess_device(device: Device, sections: Iterable[Section]) -> Results:
    return Results(tuple(assess_section(device, section) for section in sections))


def assess_section(device: Device, section: Section) -> Assessment:
    procedure, conditions = PROCEDURES[section.id], section.conditions
    market = procedure.market
    sold = device.sold_in(market.id)

    @cache
    def at(distance_cm: float) -> Outcome:
        return procedure.assess(_sources(sold, conditions, distance_cm), sold.groups)

    distance_cm, set_by = conditions.distance_cm, None
    if distance_cm is None:
        nearest_cm = _nearest_cm(sold)
        distance_cm = float(_safe_distance_cm(at, nearest_cm, _steps_cm(procedure)))
        set_by = _what_sets(distance_cm, nearest_cm, at) if at(distance_cm).verdict.passes else None
    charger = conditions.charger and market.charger
    return Assessment(
        rows=at(distance_cm).rows,
        groups=at(distance_cm).groups,
        section=section,
        title=procedure.title,
        market=market,
        device=sold,
        distance_cm=distance_cm,
        distance_set_by=set_by,
        charger=charger(_sources(sold, conditions, distance_cm), sold.groups) if charger else (),
    )


def reassess(assessment: Assessment, device: Device) -> Outcome:
    """Another device, by the same procedure and at the same distance."""
    sources = _sources(device, assessment.conditions, assessment.distance_cm)
    return PROCEDURES[assessment.id].assess(sources, device.groups)


def _sources(device: Device, conditions: Conditions, distance_cm: float) -> list[Source]:
    there = replace(conditions, distance_cm=distance_cm)
    return [Source(mode, there) for mode in device.modes]


def _nearest_cm(device: Device) -> int:
    """20 cm, but never nearer than a field was found, or than the nearest mode is judged."""
    fields = (m for m in device.modes if not m.is_calculated and m.reported_sar_w_kg is None)
    judged_cm = min(mode.distance_cm if mode.has_own_distance else 0 for mode in device.modes)
    return ceil(round(max(MOBILE_DISTANCE_CM, judged_cm, *(m.distance_cm for m in fields)), 6))


def _steps_cm(procedure: Procedure) -> list[int]:
    """The first whole distances at which a method no longer applies, furthest first."""
    ends_cm = (method.furthest_cm for method in procedure.methods)
    return sorted((floor(end_cm) + 1 for end_cm in ends_cm if end_cm), reverse=True)


def _safe_distance_cm(at: Callable[[float], Outcome], nearest_cm: int, steps_cm: list[int]) -> int:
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


def _what_sets(distance_cm: float, nearest_cm: int, at: Callable[[float], Outcome]) -> str | None:
    """Unless it is a limit."""
    if distance_cm == MOBILE_DISTANCE_CM:
        return "A calculated distance is never less than 20 cm, where portable use begins."
    if distance_cm == nearest_cm:
        return (
            "The distance is set by that at which a mode was measured or is stated, not by a limit."
        )
    for row, closer in zip(at(distance_cm).rows, at(distance_cm - 1).rows, strict=True):
        routes = () if closer.verdict.passes else closer.alternatives or (closer,)
        if any(route.method is row.method and route.out_of_range for route in routes):
            return (
                f"The distance is set by the range of the {row.method.title}, not by a limit: "
                f"any closer, it cannot be used for {row.mode.title}."
            )
    return None
