"""Do the stated conditions of use fit the device?"""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine import PROCEDURES, Results, assess_device, input_problems
from reportgen.engine.comparing import below
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Mode
from reportgen.model.loaded import Report
from reportgen.model.problems import ReviewWarning
from reportgen.review.bands import CELLULAR, ISM_2400
from reportgen.review.names import technologies
from reportgen.review.queries import Query, distance_location, once_per_radio

_AT_THE_BODY_CM = 0.5
_MOST_NAMED = 5


def occupational_consumer_radios(report: Report) -> Iterator[ReviewWarning]:
    if report.exposure.environment != "occupational":
        return
    is_fixed = report.exposure.category == "fixed"
    if modes := [mode for mode in report.device.modes if _is_for_consumers(mode, is_fixed)]:
        yield ReviewWarning(
            "occupational-consumer",
            f"exposure, environment: occupational limits are applied to what looks like a consumer "
            f"radio ({_radios(modes)}). They are only for people who know of their exposure and "
            'can control it. Otherwise write "environment: general".',
            report.where("exposure", "environment"),
        )


def ungrouped_radios(report: Report) -> Iterator[ReviewWarning]:
    grouped = {radio for group in report.device.groups for radio in group}
    for radio in report.device.radios if grouped else ():
        if radio not in grouped:
            yield ReviewWarning(
                "ungrouped-radio",
                f'simultaneous: radio "{radio}" is in no group, while others are, so it is in no '
                "sum. Add it to a group if it can transmit together with another radio.",
                report.where("simultaneous"),
                radio,
            )


def unassessed_modes(report: Report) -> Iterator[ReviewWarning]:
    assessed = {PROCEDURES[id_].market.id for id_ in report.assessments}
    queries = (
        Query(
            mode,
            mode.where("markets"),
            f"is only for {formatting.listed(sorted(mode.markets))}, which this report does not "
            'assess, so it has no result and is in no sum. Correct its "markets", or add to '
            '"assessments".',
        )
        for mode in report.device.modes
        if mode.markets and mode.markets.isdisjoint(assessed)
    )
    return once_per_radio("unassessed-mode", queries)


def distant_portable(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """A portable device is one that is used within 20 cm of the body: 47 CFR 2.1093(b)."""
    if report.exposure.category != "portable":
        return
    distant = [mode for mode in report.device.modes if _is_distant(mode)]
    passed = [assessment.id for assessment in results.assessments if assessment.verdict.passes]
    if distant and passed and not _passes_at_the_body(report, passed):
        yield ReviewWarning(
            "portable-distance",
            f"distance: a portable device is used within 20 cm of the body, but this one passes "
            f"at {formatting.distance(distant[0].distance_cm)} ({_radios(distant)}) and would not "
            'at 5 mm. State the least distance in use, or write "category: mobile".',
            distance_location(distant[0], report),
        )


def _is_distant(mode: Mode) -> bool:
    return not mode.is_reported and not below(mode.distance_cm, MOBILE_DISTANCE_CM)


def _passes_at_the_body(report: Report, assessment_ids: list[str]) -> bool:
    modes = tuple(
        replace(mode, distance_cm=_AT_THE_BODY_CM) if _is_distant(mode) else mode
        for mode in report.device.modes
    )
    device = replace(report.device, modes=modes)
    if input_problems(assessment_ids, device, lambda _: report.where()):  # it would need a gain
        return False
    return assess_device(device, assessment_ids).verdict.passes


def _is_for_consumers(mode: Mode, is_fixed: bool) -> bool:
    if named := technologies(mode):
        return not (is_fixed and named == {CELLULAR})  # a base station
    return ISM_2400.low_mhz <= mode.band.low_mhz and mode.band.high_mhz <= ISM_2400.high_mhz


def _radios(modes: list[Mode]) -> str:
    names = [f'"{radio}"' for radio in dict.fromkeys(mode.radio for mode in modes)]
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED:] = [f"{len(names) - _MOST_NAMED} more"]
    return formatting.listed(names)
