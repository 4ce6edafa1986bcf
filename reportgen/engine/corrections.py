"""Where the first release calculated otherwise, for a lab that has reports from it."""

from collections.abc import Callable

from reportgen.engine.procedures import judge
from reportgen.engine.results import Assessment, Row
from reportgen.engine.rules import PROCEDURES
from reportgen.engine.rules.cfr47.sar_exemption import CAPPED, SAR_EXEMPTION
from reportgen.engine.sums import peaks_may_lie_apart
from reportgen.model import formatting


def corrections(assessment: Assessment) -> tuple[str, ...]:
    """A sentence for each correction that touches it."""
    methods = PROCEDURES[assessment.id].methods

    def is_capped(row: Row) -> bool:
        if not (SAR_EXEMPTION in methods and row.mode.is_calculated and row.source.is_on_limb):
            return False
        exemption = judge(SAR_EXEMPTION, row.source)
        return CAPPED in exemption.notes or bool(exemption.ratio and not row.source.is_within_20_cm)

    tests: dict[str, Callable[[Row], object]] = {
        "a burst counts as its worst share of the averaging window": (
            lambda row: row.source.levels.window_s
        ),
        "the factor for an extremity stops at the threshold for 20 cm": is_capped,
        "the measured power is above the declared maximum, and counts in its place": (
            lambda row: row.source.levels.measured_counts
        ),
        "a radiated level is worked back with the gain of the smallest chain": (
            lambda row: (
                row.source.levels.worked_back_gain_dbi not in (None, row.source.levels.gain_dbi)
            )
        ),
        "the density during a pulse is held to 1000 times the level": (
            lambda row: row.beam and row.beam.during_pulse
        ),
        "a reported SAR is judged against this market’s limits": (
            lambda row: row.sar_mass_g and assessment.market.id != "fcc"
        ),
    }
    found = [
        f"{formatting.listed(radios)}: {text}."
        for text, touches in tests.items()
        if (radios := {row.mode.radio: None for row in assessment.rows if touches(row)})
    ]
    found += (
        f"{' + '.join(group.radios)}: SARs that add up to over the limit need an evaluation."
        for group in assessment.groups
        if group.sum and peaks_may_lie_apart(group.terms)
    )
    return tuple(found)
