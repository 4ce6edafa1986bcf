"""Do the stated conditions of use fit the device?"""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine import Results
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.loaded import Report
from reportgen.model.markets import ASSESSMENTS
from reportgen.model.problems import ReviewWarning
from reportgen.review.bands import CELLULAR, ISM_2400, UNII, overlaps
from reportgen.review.names import technologies
from reportgen.review.passes import passed, passes
from reportgen.review.queries import Query, named_radios, once_per_radio

_DECIDING = ("category", "distance_cm", "environment", "body", "reflection")


def occupational_unii(results: Results) -> Iterator[ReviewWarning]:
    """Frequency alone does not prove that a radio is U-NII, so the stated tier stands."""
    queries = (
        Query(
            row.mode,
            row.mode.where("frequency"),
            f"{formatting.band(row.mode.band)} MHz is in a U-NII band, and 47 CFR 15.407(f) holds "
            "U-NII equipment to the general population's limits, wherever it is used. Assess it "
            'with "environment: general" alone, or acknowledge this with its own rule part.',
        )
        for assessment in passed(results)
        for row in assessment.rows
        if assessment.market.id == "fcc" and row.source.is_occupational
        if any(overlaps(row.mode.band, band) for band in UNII)
    )
    return once_per_radio("occupational-unii", queries, holds=True)


def occupational_consumer_radios(report: Report) -> Iterator[ReviewWarning]:
    """A market that is assessed for the general population as well needs no query."""
    general = {ASSESSMENTS[s.id] for s in report.sections if s.conditions.environment == "general"}
    for section in report.sections:
        if (market := ASSESSMENTS[section.id]) in general:
            continue
        is_fixed = section.conditions.category == "fixed"
        sold = report.device.sold_in(market).modes
        if modes := [mode for mode in sold if _is_for_consumers(mode, is_fixed)]:
            is_own = report.exposure.environment == "general"
            yield ReviewWarning(
                "occupational-consumer",
                f"{'assessments' if is_own else 'exposure'}, environment: occupational limits are "
                f"applied to what looks like a consumer radio ({named_radios(modes)}). They are "
                "only for people who know of their exposure and can control it. Otherwise write "
                '"environment: general".',
                section.location if is_own else report.where("exposure", "environment"),
            )
            return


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


def unused_conditions(report: Report, results: Results) -> Iterator[ReviewWarning]:
    """What `exposure` says, and every section overrides, is nowhere in the report.

    Each section prints its own conditions, so only a category that is never assessed is a hold.
    """
    stated = report.device.conditions
    unused = {key: getattr(stated, key) for key in _DECIDING if _is_overridden(report, key)}
    for assessment in passed(results) if unused else ():
        as_stated = replace(assessment.section, conditions=replace(assessment.conditions, **unused))
        if not passes(report.device, as_stated):
            keys = formatting.listed(f'"{key.removesuffix("_cm")}"' for key in unused)
            yield ReviewWarning(
                "conditions-unused",
                f'assessments: every section overrides the {keys} under "exposure", with which '
                f'"{assessment.id}" would not pass. Add a section without that override, or '
                'correct "exposure".',
                assessment.section.location,
                holds="category" in unused,
            )
            return


def _is_overridden(report: Report, key: str) -> bool:
    """A distance that is calculated overrides none, and a default was never stated."""
    if key not in report.exposure.model_fields_set:
        return False
    used = {getattr(section.conditions, key) for section in report.sections}
    return used.isdisjoint({getattr(report.device.conditions, key), None})


def _is_for_consumers(mode: Mode, is_fixed: bool) -> bool:
    if named := technologies(mode):
        return not (is_fixed and named == {CELLULAR})  # a base station
    return ISM_2400.low_mhz <= mode.band.low_mhz and mode.band.high_mhz <= ISM_2400.high_mhz
