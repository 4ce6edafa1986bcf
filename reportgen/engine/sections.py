"""A section of the report: its procedure, at a distance that is stated or is the result."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

from reportgen.engine.results import Assessment, Outcome, Results
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.safe_distance import safe_distance
from reportgen.engine.source import Source
from reportgen.model.device import Conditions, Device, Section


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
        distance_cm, set_by = safe_distance(at, sold, procedure.methods)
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
