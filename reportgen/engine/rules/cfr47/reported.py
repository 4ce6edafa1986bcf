"""A SAR or power density from an evaluation elsewhere, against 47 CFR 1.1310."""

from reportgen.engine.density import reported_density
from reportgen.engine.method import Method
from reportgen.engine.results import Row
from reportgen.engine.rules.cfr47 import editions, mpe
from reportgen.engine.source import Source
from reportgen.engine.tables import Cell, Column, Table
from reportgen.model.values import Band

_SAR_RANGE = Band(0.1, mpe.HIGHEST_SAR_MHZ)
# General population, then occupational.
SAR_LIMITS_W_KG = {"head-torso": (1.6, 8.0), "extremity": (4.0, 20.0)}
_SAR_LIMITS = Table(
    "SAR limits",
    [
        Column("Part of the body"),
        Column("General population", "W/kg"),
        Column("Occupational", "W/kg"),
    ],
    [
        ("Head and torso, over 1 g", *SAR_LIMITS_W_KG["head-torso"]),
        ("Extremities, over 10 g", *SAR_LIMITS_W_KG["extremity"]),
    ],
)


def _why_not(source: Source) -> str | None:
    if source.mode.reported_sar_w_kg is None:
        return mpe.why_not_density(source)
    return source.band_within(_SAR_RANGE)


def _calculate(source: Source) -> Row:
    if source.mode.reported_sar_w_kg is None:
        return reported_density(source, REPORTED, mpe.limits(source))
    return Row(
        source=source,
        method=REPORTED,
        value=source.mode.reported_sar_w_kg,
        limit=SAR_LIMITS_W_KG[source.conditions.body][source.is_occupational],
        frequency_mhz=source.mode.band.low_mhz,
        cells=(Cell(_SAR_LIMITS, source.is_on_limb, 1 + source.is_occupational),),
    )


REPORTED = Method(
    id="reported",
    title="reported result",
    edition=editions.LIMITS,
    clause="47 CFR 1.1310",
    scope="SAR from 100 kHz to 6 GHz; power density where it can show compliance.",
    is_exemption=False,
    compares="Reported value",
    unit=mpe.MPE.unit,
    uses=(),
    details=tuple(
        f"{part}: SAR up to {general} W/kg, or {occupational} W/kg if occupational."
        for part, general, occupational in _SAR_LIMITS.rows
    ),
    why_not=_why_not,
    calculate=_calculate,
)
