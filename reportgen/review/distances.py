"""Does a pass hold at the distance that the report puts its name to?"""

from collections.abc import Callable, Iterable, Iterator

from reportgen.engine import Results
from reportgen.engine.comparing import below
from reportgen.engine.results import Assessment, Row
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.passes import TOUCHING_CM, passed, still_passes
from reportgen.review.queries import Query, distance_location, named_radios, once_per_radio


def distant_portable(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """A portable device is one that is used within 20 cm of the body: 47 CFR 2.1093(b)."""
    for assessment in passed(results):
        distant = [row for row in assessment.rows if _is_distant(row)]
        if assessment.conditions.category != "portable" or not distant:
            continue
        if not still_passes(report, assessment, _moved(distant, TOUCHING_CM)):
            radios = named_radios(row.mode for row in distant)
            yield ReviewWarning(
                "portable-distance",
                "distance: a portable device is used within 20 cm of the body, but this one passes "
                f"at {formatting.distance(distant[0].distance_cm)} ({radios}) and would not at "
                '5 mm. State the least distance in use, or write "category: mobile".',
                distance_location(distant[0], report),
                holds=True,
            )
            return


def unused_distance(report: Report, results: Results) -> Iterator[ReviewWarning]:
    for assessment in passed(results):
        stated_cm = assessment.distance_cm
        rows = [row for row in assessment.rows if row.mode.is_calculated]
        if not rows or not all(below(stated_cm, row.distance_cm) for row in rows):
            continue
        if not still_passes(report, assessment, _moved(rows, stated_cm)):
            nearest = min(rows, key=lambda row: row.distance_cm)
            yield ReviewWarning(
                "distance-unused",
                f'distance: "{assessment.id}" would not pass at the stated '
                f"{formatting.distance(stated_cm)}. It passes because every mode has a distance "
                f"of its own, of {formatting.distance(nearest.distance_cm)} or more. Remove "
                'those, or state the least distance in use under "exposure".',
                distance_location(nearest, report),
                holds=True,
            )
            return


def kept_distances(results: Results) -> Iterator[ReviewWarning]:
    """A table's column of distances easily defeats `distance: calculate`."""
    queries = (
        Query(
            row.mode,
            row.mode.where("distance"),
            f"keeps its own distance of {formatting.distance(row.distance_cm)}, where the report "
            "does not pass. To have it calculated, remove this distance, or ignore its column.",
        )
        for assessment in results.assessments
        if assessment.is_distance_calculated
        for row in _failing_rows(assessment)
        if row.mode.has_own_distance and row.mode.is_calculated
    )
    return once_per_radio("distance-kept", queries)


def _failing_rows(assessment: Assessment) -> list[Row]:
    """Alone, or in a sum."""
    summed = {name for each in assessment.groups if not each.verdict.passes for name in each.radios}
    return [row for row in assessment.rows if not row.verdict.passes or row.mode.radio in summed]


def distant_reported_results(results: Results) -> Iterator[ReviewWarning]:
    """Such a result cannot be worked out again for a nearer distance."""
    queries = (
        Query(
            mode,
            mode.where("distance"),
            f'its result is for {formatting.distance(mode.distance_cm)}, but "{assessment.id}" '
            f"passes on it at {formatting.distance(assessment.distance_cm)}. Give the result for "
            "that distance, or state the least distance in use.",
        )
        for assessment in passed(results)
        for mode in _reported_too_far(assessment)
    )
    return once_per_radio("reported-distance", queries, holds=True)


def _reported_too_far(assessment: Assessment) -> Iterator[Mode]:
    """A density may have a distance of its own, as a power may. A SAR is for the body."""
    modes, stated_cm = assessment.device.modes, max(assessment.distance_cm, TOUCHING_CM)
    reported = [mode for mode in modes if mode.is_reported]
    far = [mode for mode in reported if below(stated_cm, mode.distance_cm)]
    covered = {mode.radio for mode in reported if mode not in far}
    for mode in far:
        is_lone_sar = mode.reported_sar_w_kg is not None and mode.radio not in covered
        if is_lone_sar or not mode.has_own_distance or len(far) == len(modes):
            yield mode


def _is_distant(row: Row) -> bool:
    return row.mode.is_calculated and not below(row.distance_cm, MOBILE_DISTANCE_CM)


def _moved(rows: Iterable[Row], distance_cm: float) -> Callable[[Mode], Mode]:
    chosen = {row.mode for row in rows}
    return lambda mode: mode.at(distance_cm) if mode in chosen else mode
