"""Australia: ARPANSA RPS S-1, which adds a low-power exclusion to the levels of ICNIRP 2020."""

from dataclasses import replace

from reportgen.engine.averaging import SIX_MINUTES
from reportgen.engine.far_field import market_of
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.method import Method
from reportgen.engine.procedures import first_that_clears
from reportgen.engine.rules import icnirp2020
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable, Column

_STANDARD = (
    "Radiocommunications Equipment (General) Rules 2021, Schedule 4, with ARPANSA RPS S-1 (Rev. 1)"
)
_CLAUSE = "ARPANSA RPS S-1"
_LEVELS = BandTable(
    "Low-power exclusion levels (ARPANSA RPS S-1)",
    [Column("General public", "mW", "P_th"), Column("Occupational", "mW", "P_th")],
    {(0.1, 6000): ["20", "100"], (6000, 30_000): ["8", "40"], (30_000, 300_000): ["4", "20"]},
)
_PUBLIC = Unchecked(
    "rps-s1-low-power",
    f"{_CLAUSE} (Rev. 1), the low-power exclusion",
    "For the public the levels are 20 mW up to 6 GHz, 8 mW up to 30 GHz and 4 mW above.",
)


def _why_not(source: Source) -> str | None:
    if source.conditions.category == "fixed":
        return "It applies only to mobile and portable equipment."
    return source.no_implant() or source.band_within(_LEVELS.range)


def _calculate(source: Source) -> Finding:
    power_mw, working = source.into_antenna()
    level = _LEVELS.lowest(source.mode.band, 1 + source.is_occupational)
    return Finding(
        source=source,
        value=power_mw,
        limit=level.step.result,
        frequency_mhz=level.frequency_mhz,
        working=(*working, level.step),
        cells=(level.cell,),
        unchecked=(_PUBLIC,) * (not source.is_occupational),
    )


_LOW_POWER = Method(
    id="au-low-power",
    kind="low-power",
    title="low-power exclusion",
    edition=_STANDARD,
    clause=f"{_CLAUSE}, low-power exclusion",
    scope="100 kHz to 300 GHz, at any distance. For mobile and portable equipment only.",
    rule=(
        "Mobile and portable equipment needs no further evaluation where the power into its "
        "antenna, averaged over 6 min, is at most the exclusion level."
    ),
    is_exemption=True,
    compares="Power into the antenna",
    unit="mW",
    uses=("P",),
    window=SIX_MINUTES,
    depends_on_distance=False,
    tables=(_LEVELS,),
    unchecked=(_PUBLIC,),
    why_not=_why_not,
    calculate=_calculate,
)
_FAR_FIELD = replace(
    icnirp2020.FAR_FIELD, id="au-mpe", edition=_STANDARD, clause=f"{_CLAUSE}, reference levels"
)
_MARKET = market_of(
    "au",
    icnirp2020.LIMITS,
    _FAR_FIELD,
    standard=_STANDARD,
    requirements="the Australian limits for RF exposure",
)
PROCEDURES = (first_that_clears(_MARKET, "Australian assessment", _LOW_POWER, _FAR_FIELD),)
