"""How firmly the results stand: on thin margins, stretched formulas or unchecked rules."""

from collections.abc import Iterator

from reportgen.engine import UNCHECKED
from reportgen.engine.comparing import below
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.engine.source import near_field_cm
from reportgen.model import formatting
from reportgen.model.device import Device, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.queries import Query, distance_location, level_location, once_per_radio

_LOW_MARGIN_DB = 1


def near_field_conversions(device: Device) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            mode,
            mode.where("field_strength"),
            f"the field strength was measured at {_inside_near_field(distance_cm, mode)}, where "
            "its conversion to EIRP does not hold. Use a measurement from further away, or the "
            "conducted power.",
        )
        for mode in device.modes
        if mode.field_strength
        and below(distance_cm := 100 * mode.field_strength.distance_m, near_field_cm(mode.band))
    )
    return once_per_radio("near-field", queries)


def near_field_densities(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries = (
        Query(
            mode,
            distance_location(mode, report),
            f"the power density is calculated at {_inside_near_field(mode.distance_cm, mode)}, "
            "where the far-field formula may understate it. Measure the fields at that distance, "
            "or state a greater one.",
        )
        for mode in _calculated_densities(results)
        if below(mode.distance_cm, near_field_cm(mode.band))
    )
    return once_per_radio("near-field", queries)


def low_margins(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries = []
    by_radios: dict[frozenset[str], list[tuple[float, str]]] = {}
    for assessment in results.assessments:
        for part in assessment.parts:
            margin_db = part.margin_db
            if margin_db is None or not part.verdict.passes or not below(margin_db, _LOW_MARGIN_DB):
                continue
            text = _passes_narrowly(assessment, margin_db)
            if isinstance(part, Row):
                location = level_location(part.mode)
                queries.append(Query(part.mode, location, text, gravity=-margin_db))
            else:
                texts = by_radios.setdefault(frozenset(part.radios), [])
                texts.append((margin_db, f"{_sum_of(part)} {text}"))
    yield from once_per_radio("low-margin", queries)
    for texts in by_radios.values():
        yield ReviewWarning("low-margin", min(texts)[1], report.where("simultaneous"))


def unchecked_rules(report: Report, results: Results) -> Iterator[ReviewWarning]:
    told = {rule.id for rule in report.lab.confirmed_rules}
    for index, assessment in enumerate(results.assessments):
        for rule in (UNCHECKED[id_] for id_ in sorted(assessment.unchecked - told)):
            told.add(rule.id)
            yield ReviewWarning(
                "unchecked-rule",
                f'a result rests on the unchecked rule "{rule.id}". {rule.content} Compare that '
                f'with {rule.clause}, then record it under "confirmed_rules:" in the lab profile: '
                f"{{id: {rule.id}, by: NAME, date: YYYY-MM-DD}}.",
                report.where("assessments", index),
            )


def _calculated_densities(results: Results) -> Iterator[Mode]:
    for assessment in results.assessments:
        summed = (term.row for group in assessment.groups for term in group.terms)
        for row in (*assessment.rows, *summed):
            if row.value is not None and not row.method.is_exemption and not row.mode.is_reported:
                yield row.mode


def _inside_near_field(distance_cm: float, mode: Mode) -> str:
    reach = formatting.least_distance(near_field_cm(mode.band))
    return f"{formatting.distance(distance_cm)}, inside the near field (λ/2π = {reach})"


def _passes_narrowly(assessment: Assessment, margin_db: float) -> str:
    margin = formatting.rounded_down(max(margin_db, 0), 2)
    return (
        f'passes "{assessment.id}" by only {margin} dB. '
        "Confirm the power, tolerance, gain and distance."
    )


def _sum_of(group: Group) -> str:
    radios = formatting.listed(f'"{radio}"' for radio in group.radios)
    return f"simultaneous: the sum of {radios}"
