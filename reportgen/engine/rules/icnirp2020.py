"""The ICNIRP guidelines of 2020: whole-body levels, local levels, and brief exposure."""

from reportgen.engine.averaging import SIX_MINUTES, Window
from reportgen.engine.comparing import below
from reportgen.engine.density import calculated_density
from reportgen.engine.far_field import far_field_method, market_of
from reportgen.engine.finding import Finding, Unchecked, noted
from reportgen.engine.formula import Formula
from reportgen.engine.limits import Limits
from reportgen.engine.procedures import first_that_clears
from reportgen.engine.source import Source, Tiers
from reportgen.engine.tables import BandTable, Column
from reportgen.model.values import Band

_STANDARD = "ICNIRP 2020"
_ABOVE_MHZ = 30
_BRIEF_ABOVE_MHZ = 400
_BRIEF_UNDER_S = 360

_COLUMNS = [Column("Reference level", "W/m2", "S_limit")]
_WHOLE_BODY = Tiers(
    BandTable(
        "Whole-body levels for the public, averaged over 30 min (ICNIRP 2020)",
        _COLUMNS,
        {(30, 400): ["2"], (400, 2000): ["f / 200"], (2000, 300_000): ["10"]},
        "f is in MHz.",
    ),
    BandTable(
        "Occupational whole-body levels, averaged over 30 min (ICNIRP 2020)",
        _COLUMNS,
        {(30, 400): ["10"], (400, 2000): ["f / 40"], (2000, 300_000): ["50"]},
        "f is in MHz.",
    ),
)
_LOCAL = Tiers(
    BandTable(
        "Local levels for the public, averaged over 6 min (ICNIRP 2020)",
        _COLUMNS,
        {
            (30, 400): ["10"],
            (400, 2000): ["0.058 * f ** 0.86"],
            (2000, 6000): ["40"],
            (6000, 300_000): ["55 / (f / 1000) ** 0.177"],
        },
        "f is in MHz.",
    ),
    BandTable(
        "Occupational local levels, averaged over 6 min (ICNIRP 2020)",
        _COLUMNS,
        {
            (30, 400): ["50"],
            (400, 2000): ["0.29 * f ** 0.86"],
            (2000, 6000): ["200"],
            (6000, 300_000): ["275 / (f / 1000) ** 0.177"],
        },
        "f is in MHz.",
    ),
)
_BRIEF_LIMIT = Formula(
    "Limit during a burst of t seconds: the energy allowed, over t",
    "S_cap = 360 * S_limit * (0.05 + 0.95 * sqrt(t / 360)) / t",
    "W/m2",
)
_BRIEF = Unchecked(
    "icnirp-brief",
    "ICNIRP 2020, the reference levels for intervals under 6 min",
    "Above 400 MHz a burst of t < 360 s may deliver 360 S (0.05 + 0.95 sqrt(t / 360)) J/m2, with S "
    "the local level.",
)


def _why_not_frequency(source: Source) -> str | None:
    if source.mode.band.low_mhz <= _ABOVE_MHZ:
        return f"At or below {_ABOVE_MHZ} MHz, E and H must each be shown to meet their own levels."
    return None


def _calculate(source: Source) -> Finding:
    worst = calculated_density(source, _WHOLE_BODY.of(source))
    for other in _for_a_burst(source.over(SIX_MINUTES)):
        worst = other if below(worst.ratio or 0, other.ratio or 0) else worst
    return worst


def _for_a_burst(source: Source) -> list[Finding]:
    """The local levels are twice the whole body's or more, so nothing else can meet them first."""
    burst, band, levels = source.mode.burst, source.mode.band, _LOCAL.of(source)
    if not burst:
        return []
    note = (
        "The local level, over 6 min, gives a larger ratio than the whole-body one, and is shown."
    )
    found = [noted(calculated_density(source, levels), note)]
    if burst.on_s < _BRIEF_UNDER_S and band.high_mhz > _BRIEF_ABOVE_MHZ:
        brief = calculated_density(
            source,
            levels,
            band=Band(max(band.low_mhz, _BRIEF_ABOVE_MHZ), band.high_mhz),
            during_pulse=lambda level: _BRIEF_LIMIT(S_limit=level, t=burst.on_s),
        )
        note = "The energy of one burst decides: the density during it, and its limit, are shown."
        found.append(noted(brief, note, _BRIEF))
    return found


LIMITS = Limits(densities=_WHOLE_BODY, window=Window(30), why_not_frequency=_why_not_frequency)
FAR_FIELD = far_field_method(
    LIMITS,
    id_="icnirp-2020",
    edition=f"{_STANDARD}, guidelines for 100 kHz to 300 GHz",
    clause=f"{_STANDARD}, reference levels",
    frequencies="Above 30 MHz and up to 300 GHz",
    calculate=_calculate,
    more_rule=(
        "The whole-body level is averaged over 30 min. A burst must also meet the local level over "
        "6 min and, above 400 MHz, a limit on its energy; the largest ratio is shown."
    ),
    more_tables=_LOCAL,
    unchecked=(_BRIEF,),
)
_MARKET = market_of(
    "icnirp-2020",
    LIMITS,
    FAR_FIELD,
    standard=FAR_FIELD.edition,
    requirements="the reference levels of the ICNIRP guidelines of 2020",
)
PROCEDURES = (first_that_clears(_MARKET, "ICNIRP 2020 assessment", FAR_FIELD),)
