"""Does a pass hold at the distance that the report puts its name to?"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from reportgen.engine import Results
from reportgen.engine.comparing import below
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.passes import passed, still_passes
from reportgen.review.queries import distance_location, named_radios

_AT_THE_BODY_CM = 0.5


def distant_portable(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """A portable device is one that is used within 20 cm of the body: 47 CFR 2.1093(b)."""
    for assessment in passed(results):
        distant = [row.mode for row in assessment.rows if _is_distant(row.mode)]
        if report.exposure.category != "portable" or not distant:
            continue
        if not still_passes(report, assessment, _moved(_is_distant, _AT_THE_BODY_CM)):
            yield ReviewWarning(
                "portable-distance",
                "distance: a portable device is used within 20 cm of the body, but this one passes "
                f"at {formatting.distance(distant[0].distance_cm)} ({named_radios(distant)}) and "
                'would not at 5 mm. State the least distance in use, or write "category: mobile".',
                distance_location(distant[0], report),
                holds=True,
            )
            return


def unused_distance(report: Report, results: Results) -> Iterator[ReviewWarning]:
    for assessment in passed(results):
        stated_cm = report.exposure.distance_cm
        modes = [row.mode for row in assessment.rows if _has_power(row.mode)]
        if not modes or not all(below(stated_cm, mode.distance_cm) for mode in modes):
            continue
        if not still_passes(report, assessment, _moved(_has_power, stated_cm)):
            nearest = min(modes, key=lambda mode: mode.distance_cm)
            yield ReviewWarning(
                "distance-unused",
                f'distance: "{assessment.id}" would not pass at the stated '
                f"{formatting.distance(stated_cm)}. It passes because every mode has a distance "
                f"of its own, of {formatting.distance(nearest.distance_cm)} or more. State the "
                'least distance in use under "exposure", or remove those of the modes.',
                distance_location(nearest, report),
                holds=True,
            )
            return


def _has_power(mode: Mode) -> bool:
    return not mode.is_reported


def _is_distant(mode: Mode) -> bool:
    return _has_power(mode) and not below(mode.distance_cm, MOBILE_DISTANCE_CM)


def _moved(is_chosen: Callable[[Mode], bool], distance_cm: float) -> Callable[[Mode], Mode]:
    return lambda mode: replace(mode, distance_cm=distance_cm) if is_chosen(mode) else mode
