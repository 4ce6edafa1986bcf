"""The low-power exclusion of EN 62479:2010 and EN 50663:2017."""

from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.results import Row
from reportgen.engine.source import Source
from reportgen.engine.tables import Cell, Column, Table
from reportgen.model.values import Band

_RANGE = Band(10, 300_000)
# Head and trunk, then limbs.
_LEVELS_MW = {"general": (20.0, 40.0), "occupational": (100.0, 200.0)}
_TABLE = Table(
    "Low-power exclusion levels",
    [Column("Exposure of"), Column("Head and trunk", "mW"), Column("Limbs", "mW")],
    [("General public", *_LEVELS_MW["general"]), ("Workers", *_LEVELS_MW["occupational"])],
)
# Reports compare either the conducted power or the EIRP; the larger satisfies both readings.
_COMPARED = Formula("Power compared", "P_max = max(P, EIRP)", "mW")


def _calculate(source: Source) -> Row:
    compared = _COMPARED(P=source.mw("P"), EIRP=source.mw("EIRP"))
    level_mw = _LEVELS_MW[source.conditions.environment][source.is_on_limb]
    return Row(
        source=source,
        method=LOW_POWER,
        value=compared.result,
        limit=level_mw,
        frequency_mhz=source.mode.band.low_mhz,
        max_gain_dbi=source.largest_gain_for_greater_dbi("EIRP", level_mw),
        working=(compared,),
        cells=(Cell(_TABLE, source.is_occupational, 1 + source.is_on_limb),),
    )


LOW_POWER = Method(
    id="eu-low-power",
    title="low-power exclusion",
    edition="EN 62479:2010 and EN 50663:2017",
    clause="EN 62479:2010, EN 50663:2017",
    scope="10 MHz to 300 GHz, at any distance. Not for implants.",
    is_exemption=True,
    compares="Greater of power and EIRP",
    unit="mW",
    uses=("P", "EIRP"),
    depends_on_distance=False,
    tables=(_TABLE,),
    why_not=lambda source: source.no_implant() or source.band_within(_RANGE),
    calculate=_calculate,
)
