"""What a pass rests on, and whether it would survive another reading of the input."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.engine import Results, assess_device, input_problems
from reportgen.engine.results import Assessment, Row
from reportgen.model.device import Mode
from reportgen.model.loaded import Report


def passed(results: Results) -> list[Assessment]:
    """Only a pass can be a wrong pass, so only these are held."""
    return [assessment for assessment in results.assessments if assessment.verdict.passes]


def passed_rows(results: Results) -> Iterator[Row]:
    return (row for assessment in passed(results) for row in assessment.rows)


def rows_relied_on(assessment: Assessment) -> list[Row]:
    """A sum may take a mode by another method than its own row does."""
    terms = (term for group in assessment.groups for term in group.terms)
    return [*assessment.rows, *(term.row for term in terms if term.ratio is not None)]


def still_passes(report: Report, assessment: Assessment, change: Callable[[Mode], Mode]) -> bool:
    device = replace(report.device, modes=tuple(map(change, report.device.modes)))
    if input_problems([assessment.id], device, lambda _: report.where()):  # it would need a gain
        return False
    return assess_device(device, [assessment.id]).verdict.passes
