"""A SAR or power density from an evaluation elsewhere, against a market's limits."""

from dataclasses import replace

from reportgen.engine.beam import UNITS
from reportgen.engine.finding import Finding
from reportgen.engine.limits import Limits, SarLimits
from reportgen.engine.method import Method
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable, Cell
from reportgen.model import formatting


def reported_method(limits: Limits, calculation: Method) -> Method:
    """It cites what the market's `calculation` cites."""
    sar = limits.sar

    def why_not(source: Source) -> str | None:
        if source.mode.reported_sar_w_kg is None:
            return limits.why_not(source) or source.no_closer_than_found()
        if not sar:
            return "A SAR must be judged against this market’s own limits, outside this report."
        return sar.why_not(source) or source.band_within(sar.band)

    def calculate(source: Source) -> Finding:
        if sar and source.mode.reported_sar_w_kg is not None:
            return _sar(source, sar)
        return _density(source, limits.densities.of(source))

    return replace(
        calculation,
        id="reported",
        kind="reported",
        title="reported result",
        scope="A power density, where one can show compliance. "
        + (f"A SAR, for {formatting.band(sar.band)} MHz." if sar else "A SAR is not judged."),
        rule="These sources were evaluated elsewhere. Their results are taken as reported.",
        compares="Reported value",
        uses=(),
        window=None,
        formulas=(),
        tables=(),
        details=tuple(
            f"{part}: SAR up to {general} W/kg, or {occupational} W/kg if occupational."
            for part, general, occupational in (sar.table.rows if sar else ())
        ),
        unchecked=(),
        why_not=why_not,
        calculate=calculate,
    )


def _sar(source: Source, limits: SarLimits) -> Finding:
    limit = limits.by_body[source.conditions.body]
    return Finding(
        source=source,
        value=source.mode.reported_sar_w_kg,
        limit=limit.w_kg.of(source),
        frequency_mhz=source.mode.band.low_mhz,
        own_clause=limits.clause,
        sar_mass_g=limit.mass_g,
        cells=(Cell(limits.table, source.is_on_limb, 1 + source.is_occupational),),
        notes=(
            f"The reported SAR is taken to be averaged over {limit.mass_g} g"
            + ("; a 10 g figure cannot stand in." if limit.mass_g == 1 else ", or over 1 g."),
        ),
    )


def _density(source: Source, limits: BandTable) -> Finding:
    assert source.mode.reported_density_mw_cm2 is not None
    limit = limits.lowest(source.mode.band)
    return Finding(
        source=source,
        value=source.mode.reported_density_mw_cm2 / UNITS[limits.unit].mw_cm2,
        limit=limit.step.result,
        frequency_mhz=limit.frequency_mhz,
        cells=(limit.cell,),
    )
