"""RSS-102 Issue 6, clause 6.6: exemption from field reference level evaluation."""

from math import inf

from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.method import Method
from reportgen.engine.rules.rss102 import reference_levels, scope
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable, Column

_CLAUSE = f"{scope.EDITION}, 6.6"
_LIMITS = BandTable(
    "EIRP thresholds of the field reference level exemption",
    [Column("Threshold", "W", "EIRP_th")],
    {
        (scope.RANGE.low_mhz, 20): ["1"],
        (20, 48): ["4.49 / f ** 0.5"],
        (48, 300): ["0.6"],
        (300, 6000): ["0.0131 * f ** 0.6834"],
        (6000, inf): ["5"],
    },
    "f is in MHz. Each row includes its lower end.",
    upper_ends_included=False,
)
_KEPT = Unchecked(
    "rss102-frl", _CLAUSE, "Issue 6 is taken to keep the thresholds of Issue 5, clause 2.5.2."
)


def _calculate(source: Source) -> Finding:
    threshold = _LIMITS.lowest(source.mode.band)
    threshold_mw = threshold.step.result * 1000
    return Finding(
        source=source,
        value=source.mw("EIRP"),
        limit=threshold_mw,
        frequency_mhz=threshold.frequency_mhz,
        max_gain_dbi=source.largest_gain_dbi("EIRP", threshold_mw),
        working=(threshold.step,),
        cells=(threshold.cell,),
        notes=source.far_side_notes,
        unchecked=(_KEPT,),
    )


FRL_EXEMPTION = Method(
    id="ised-frl-exemption",
    title="field reference level exemption",
    edition=scope.EDITION,
    clause=_CLAUSE,
    scope="10 MHz to 300 GHz, at 20 cm or more.",
    is_exemption=True,
    compares="EIRP",
    unit="mW",
    window=scope.WINDOW,
    uses=("EIRP",),
    tables=(_LIMITS,),
    unchecked=(_KEPT,),
    why_not=reference_levels.LIMITS.why_not,
    calculate=_calculate,
)
