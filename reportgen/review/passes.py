"""What a pass rests on, and whether it would survive another reading of the input."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.engine import Results, assess_section, input_problems
from reportgen.engine.results import Assessment, Row
from reportgen.model.device import Device, Mode, Section
from reportgen.model.loaded import Report

TOUCHING_CM = 0.5  # the rules take any smaller separation as this one


def passed(results: Results) -> list[Assessment]:
    """Only a pass can be a wrong pass, so only these are held."""
    return [assessment for assessment in results.assessments if assessment.verdict.passes]


def passed_rows(results: Results) -> Iterator[Row]:
    return (row for assessment in passed(results) for row in assessment.rows)


def rows_relied_on(assessment: Assessment) -> list[Row]:
    """A sum may take a mode by another method than its own row does."""
    terms = (term for group in assessment.groups for term in group.terms)
    return [*assessment.rows, *(term.row for term in terms if term.ratio is not None)]


def separation_to_keep_cm(assessment: Assessment) -> float | None:
    """What the notice for the user manual asks for, where the results depend on a distance."""
    rows = (row for row in rows_relied_on(assessment) if row.method.depends_on_distance)
    found_cm = assessment.distance_cm if assessment.is_distance_calculated else 0
    furthest_cm = max([found_cm, *(row.source.distance_cm for row in rows)])
    return furthest_cm if furthest_cm > TOUCHING_CM else None


def still_passes(report: Report, assessment: Assessment, change: Callable[[Mode], Mode]) -> bool:
    """At the same distance, even where that was calculated."""
    device = replace(report.device, modes=tuple(map(change, report.device.modes)))
    there = replace(assessment.conditions, distance_cm=assessment.distance_cm)
    return passes(device, replace(assessment.section, conditions=there))


def passes(device: Device, section: Section) -> bool:
    lacks_input = input_problems(device, [section])  # such as a gain, for another method
    return not lacks_input and assess_section(device, section).verdict.passes
