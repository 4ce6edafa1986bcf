"""Is each mode assessed in the markets that it is sold in?"""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine import Results
from reportgen.engine.results import Assessment
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.loaded import Report
from reportgen.model.markets import ASSESSMENTS
from reportgen.model.problems import ReviewWarning
from reportgen.review.passes import still_passes
from reportgen.review.queries import Query, once_per_radio

# Markets that commonly take the same radios.
_KIN = {"uk": ("eu",), "au": ("nz",), "nz": ("au",), "icnirp-2020": ("eu", "uk", "au", "nz")}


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


def radios_left_out(report: Report, results: Results) -> Iterator[ReviewWarning]:
    queries = (query for each in results.assessments for query in _left_out(report, each))
    return once_per_radio("market-left-out", queries)


def _left_out(report: Report, assessment: Assessment) -> Iterator[Query]:
    """A list of markets that was written for the EU says nothing of the UK."""
    market = assessment.market.id
    absent = (mode for mode in report.device.modes if not mode.is_sold_in(market))
    left_out = [mode for mode in absent if any(map(mode.is_sold_in, _KIN.get(market, ())))]

    def included(mode: Mode) -> Mode:
        return replace(mode, markets=None) if mode in left_out else mode

    if not left_out:
        return
    holds = assessment.verdict.passes and not still_passes(report, assessment, included)
    text = (
        f'is for a market like "{market}", but is left out of that one'
        f'{", which would not pass with it" * holds}. Add "{market}" to its "markets" if it is '
        "sold there."
    )
    for mode in left_out:
        if holds or mode.radio not in assessment.device.radios:
            yield Query(mode, mode.where("markets"), text, cause=market, holds=holds)
