"""KDB 447498 D01 v06, clause 4.3.2."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.formula import Formula
from reportgen.engine.results import Group, Row, Term
from reportgen.engine.rules.cfr47.mpe import MPE, SAR_LIMITS
from reportgen.engine.rules.cfr47.simultaneous import MPE_SUM, general_population_term
from reportgen.engine.rules.kdb447498_v06.exclusion import ESTIMATES, EXCLUSION, whole_mm
from reportgen.engine.rules.kdb447498_v06.thresholds import NEAR_MM
from reportgen.engine.sums import RatioSum, own_ratio

_NEAR = {
    "head-torso": Formula("Estimated 1-g SAR", "SAR = P / d * (sqrt(f) / 7.5)", "W/kg"),
    "extremity": Formula("Estimated 10-g SAR", "SAR = P / d * (sqrt(f) / 18.75)", "W/kg"),
}
_FAR = {
    "head-torso": Formula("Estimated 1-g SAR beyond 50 mm", "SAR = 0.4", "W/kg"),
    "extremity": Formula("Estimated 10-g SAR beyond 50 mm", "SAR = 1.0", "W/kg"),
}


def _term(row: Row) -> Term:
    if row.mode.reported_sar_w_kg is not None:
        return general_population_term(row)  # all SARs add up against the one limit
    if row.method is not EXCLUSION or row.ratio is None:
        return own_ratio(row)
    if not row.verdict.passes:
        return Term(row=row, reason="SAR may be estimated only for a source that is excluded.")
    source, distance_mm = row.source, whole_mm(row.source)
    body, is_far = source.conditions.body, distance_mm > NEAR_MM
    formula = (_FAR if is_far else _NEAR)[body]
    estimate = formula(P=source.mw("P"), d=distance_mm, f=source.mode.band.high_mhz / 1000)
    return Term(
        row=row,
        value=estimate.result,
        limit=SAR_LIMITS.by_body[body].w_kg.general,
        unit=formula.unit,
        basis="Estimated SAR",
        working=(estimate,),
        unchecked=(ESTIMATES,) * (is_far or source.is_on_limb),
    )


class _SarSum(RatioSum):
    def __call__(self, radios: Sequence[Sequence[Row]]) -> Group:
        is_density = [
            row.unit == MPE.unit or row.mode.is_reading for rows in radios for row in rows
        ]
        if all(is_density):
            return MPE_SUM(radios)
        group = super().__call__(radios)
        return replace(group, unchecked=(*group.unchecked, ESTIMATES)) if any(is_density) else group


SAR_SUM = _SarSum(
    "KDB 447498 D01 v06, 4.3.2",
    "Each source adds its estimated or reported SAR as a fraction of the general-population limit, "
    "or its power density as a fraction of its own limit. The sum may not exceed 1.",
    _term,
)
