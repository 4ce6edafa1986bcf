"""Do the stated conditions of use fit the device?"""

from collections.abc import Iterator

from reportgen.engine import Results
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.loaded import Report
from reportgen.model.markets import ASSESSMENTS
from reportgen.model.problems import ReviewWarning
from reportgen.review.bands import CELLULAR, ISM_2400, UNII, overlaps
from reportgen.review.names import technologies
from reportgen.review.passes import passed
from reportgen.review.queries import Query, named_radios, once_per_radio

# Markets that commonly take the same radios.
_KIN = {"uk": ("eu",), "au": ("nz",), "nz": ("au",), "icnirp-2020": ("eu", "uk", "au", "nz")}


def occupational_unii(results: Results) -> Iterator[ReviewWarning]:
    """Frequency alone does not prove that a radio is U-NII, so the stated tier stands."""
    queries = (
        Query(
            row.mode,
            row.mode.where("frequency"),
            f"{formatting.band(row.mode.band)} MHz is in a U-NII band, and 47 CFR 15.407(f) holds "
            "U-NII equipment to the general population's limits, wherever it is used. Write "
            '"environment: general", or acknowledge this with the radio\'s own rule part.',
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


def unassessed_modes(report: Report) -> Iterator[ReviewWarning]:
    assessed = {ASSESSMENTS[section.id] for section in report.sections}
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


def radios_left_out(report: Report) -> Iterator[ReviewWarning]:
    """A list of markets that was written for the EU says nothing of the UK."""
    for market in dict.fromkeys(ASSESSMENTS[section.id] for section in report.sections):
        sold = report.device.sold_in(market).radios
        queries = (
            Query(
                mode,
                mode.where("markets"),
                f'is for "{kin}", but the radio is left out of "{market}", and of its sums. Add '
                f'"{market}" to its "markets" if it is sold there.',
            )
            for kin in _KIN.get(market, ())
            for mode in report.device.modes
            if mode.radio not in sold and mode.is_sold_in(kin)
        )
        yield from once_per_radio("market-left-out", queries)


def _is_for_consumers(mode: Mode, is_fixed: bool) -> bool:
    if named := technologies(mode):
        return not (is_fixed and named == {CELLULAR})  # a base station
    return ISM_2400.low_mhz <= mode.band.low_mhz and mode.band.high_mhz <= ISM_2400.high_mhz
