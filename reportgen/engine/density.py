"""Power density against a table of limits, which every market works in the same way."""

from collections.abc import Callable
from dataclasses import replace
from math import sqrt

from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.results import Row
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable

DENSITY_MW_CM2 = Formula(
    "Power density, with EIRP in mW and R in cm", "S = EIRP / (4 * pi * R ** 2)", "mW/cm2"
)
DENSITY_W_M2 = Formula(
    "Power density, with EIRP in W and R in m", "S = EIRP / (4 * pi * R ** 2)", "W/m2"
)
_W_M2_PER_MW_CM2 = 10


def calculated_density(source: Source, method: Method, limits: BandTable) -> Row:
    eirp_mw, distance_cm = source.mw("EIRP"), source.mode.distance_cm
    if method.unit == DENSITY_MW_CM2.unit:
        density = DENSITY_MW_CM2(EIRP=eirp_mw, R=distance_cm)
    else:
        density = DENSITY_W_M2(EIRP=eirp_mw / 1000, R=distance_cm / 100)
    limit = limits.lowest(source.mode.band)
    ratio = density.result / limit.step.result
    return Row(
        source=source,
        method=method,
        value=density.result,
        limit=limit.step.result,
        frequency_mhz=limit.frequency_mhz,
        min_distance_cm=distance_cm * sqrt(ratio),
        max_gain_dbi=source.largest_gain_dbi("EIRP", eirp_mw / ratio),
        working=(density, limit.step),
        cells=(limit.cell,),
    )


def reported_density(source: Source, method: Method, limits: BandTable) -> Row:
    density_mw_cm2 = source.mode.reported_density_mw_cm2
    assert density_mw_cm2 is not None
    limit = limits.lowest(source.mode.band)
    return Row(
        source=source,
        method=method,
        value=density_mw_cm2 * (1 if method.unit == DENSITY_MW_CM2.unit else _W_M2_PER_MW_CM2),
        limit=limit.step.result,
        frequency_mhz=limit.frequency_mhz,
        cells=(limit.cell,),
    )


def reported_method(
    calculation: Method,
    limits: Callable[[Source], BandTable],
    why_not_density: Callable[[Source], str | None],
) -> Method:
    """Judges results from elsewhere in a market for which we hold no SAR limit."""

    def why_not(source: Source) -> str | None:
        if source.mode.reported_sar_w_kg is not None:
            return "A SAR must be judged against this market's own limits, outside this report."
        return why_not_density(source)

    method: Method = replace(
        calculation,
        id="reported",
        title="reported result",
        scope="A power density, at 20 cm or more. A reported SAR is not judged.",
        compares="Reported value",
        uses=(),
        formulas=(),
        tables=(),
        why_not=why_not,
        calculate=lambda source: reported_density(source, method, limits(source)),
    )
    return method
