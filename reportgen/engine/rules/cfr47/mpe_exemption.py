"""47 CFR 1.1307(b)(3)(i)(C)."""

from math import inf, sqrt

from reportgen.engine.comparing import at_most
from reportgen.engine.finding import Finding
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47 import editions
from reportgen.engine.source import Source, near_field_cm
from reportgen.engine.tables import BandTable, Column

_THRESHOLDS = BandTable(
    "ERP thresholds of the MPE-based exemption",
    [Column("Threshold", "W", "ERP_th")],
    {
        (0.3, 1.34): ["1920 * R ** 2"],
        (1.34, 30): ["3450 * R ** 2 / f ** 2"],
        (30, 300): ["3.83 * R ** 2"],
        (300, 1500): ["0.0128 * R ** 2 * f"],
        (1500, 100_000): ["19.2 * R ** 2"],
    },
    "f is in MHz and R in metres.",
)


def _why_not(source: Source) -> str | None:
    return (
        source.no_implant()
        or source.band_within(_THRESHOLDS.range)
        or source.no_closer_than(near_field_cm(source.mode.band), "λ/2π")
    )


def _calculate(source: Source) -> Finding:
    mode, erp_mw = source.mode, source.mw("ERP")
    threshold = _THRESHOLDS.lowest(mode.band, R=source.distance_cm / 100)
    threshold_mw = threshold.step.result * 1000
    at_threshold_cm = source.distance_cm * sqrt(erp_mw / threshold_mw)
    nearest_cm = near_field_cm(mode.band)
    return Finding(
        source=source,
        value=erp_mw,
        limit=threshold_mw,
        frequency_mhz=threshold.frequency_mhz,
        min_distance_cm=max(at_threshold_cm, nearest_cm),
        ratio_at=lambda cm: (at_threshold_cm / cm) ** 2 if at_most(nearest_cm, cm) else inf,
        max_gain_dbi=source.largest_gain_dbi("ERP", threshold_mw),
        working=(threshold.step,),
        cells=(threshold.cell,),
    )


MPE_EXEMPTION = Method(
    id="fcc-mpe-exemption",
    title="MPE-based exemption",
    edition=editions.EXEMPTIONS,
    clause="47 CFR 1.1307(b)(3)(i)(C)",
    scope="0.3 MHz to 100 GHz, from λ/2π outward.",
    is_exemption=True,
    compares="ERP",
    unit="mW",
    window=editions.WINDOW,
    uses=("ERP",),
    tables=(_THRESHOLDS,),
    why_not=_why_not,
    calculate=_calculate,
)
