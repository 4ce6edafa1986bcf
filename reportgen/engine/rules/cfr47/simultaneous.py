"""Several sources at once: 47 CFR 1.1307(b)(3)(ii), and the sum of MPE ratios."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.comparing import at_most, below
from reportgen.engine.procedures import judge
from reportgen.engine.results import Group, Row, Term, Verdict
from reportgen.engine.rules.cfr47.one_milliwatt import ONE_MILLIWATT, THRESHOLD_MW
from reportgen.engine.sums import RatioSum, own_ratio
from reportgen.model import formatting

_LEAST_SPACING_CM = 2


def general_population_term(row: Row) -> Term:
    """An evaluated source against the general-population limit, whatever the report's tier."""
    if not row.source.is_occupational:
        return own_ratio(row)
    public = replace(row.source, conditions=replace(row.source.conditions, environment="general"))
    return replace(own_ratio(judge(row.method, public)), is_evaluated=False)


def _exemption_term(row: Row) -> Term:
    if row.method is ONE_MILLIWATT:
        return Term(row=row, reason="The 1 mW exemption cannot be added to other ratios.")
    return own_ratio(row) if row.method.is_exemption else general_population_term(row)


EXEMPTION_SUM = RatioSum(
    "47 CFR 1.1307(b)(3)(ii)(B)",
    "Each source adds its power as a fraction of its threshold, or its evaluated exposure as a "
    "fraction of the general-population limit. The sum may not exceed 1.",
    _exemption_term,
)
MPE_SUM = RatioSum(
    "47 CFR 1.1310",
    "Each source adds its exposure as a fraction of the limit at its own frequency. "
    "The sum may not exceed 1.",
)


class _MilliwattSum(RatioSum):
    def __call__(self, radios: Sequence[Sequence[Row]]) -> Group:
        if any(not row.mode.is_calculated for rows in radios for row in rows):
            return EXEMPTION_SUM(radios)  # (ii)(A) has no place for a source evaluated elsewhere
        group = super().__call__(radios)
        assert group.sum is not None
        return group if below(group.sum, 1) else _by_spacing(group, group.sum * THRESHOLD_MW)


MILLIWATT_SUM = _MilliwattSum(
    "47 CFR 1.1307(b)(3)(ii)(A)",
    f"Sources are exempt together if their available powers total less than 1 mW, or if each is "
    f"at most 1 mW and their antennas are at least {_LEAST_SPACING_CM} cm apart.",
)


def _by_spacing(group: Group, total_mw: float) -> Group:
    each_is_exempt = all(term.row.verdict.passes for term in group.terms)
    spacing_cm = group.terms[0].row.source.conditions.antenna_separation_cm
    if not each_is_exempt:
        lack = "not every source is within 1 mW"
    elif spacing_cm is None:
        lack = "no spacing between the antennas is claimed"
    elif at_most(_LEAST_SPACING_CM, spacing_cm):
        spacing = formatting.distance(spacing_cm)
        passes_by = f"Each source is within 1 mW, and the antennas are {spacing} apart."
        return replace(group, verdict=Verdict.EXEMPT, reason=None, passes_by=passes_by)
    else:
        lack = f"the antennas are only {formatting.distance(spacing_cm)} apart"
    total = formatting.against(total_mw, THRESHOLD_MW)[0]
    reason = f"The total, {total} mW, is not less than 1 mW, and {lack}."
    return replace(group, verdict=Verdict.EVALUATION_REQUIRED, reason=reason)
