"""The low-power exclusion of EN 62479:2010 and EN 50663:2017."""

from reportgen.engine.finding import Finding
from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.power import Quantity
from reportgen.engine.rules.eu.far_field import LIMITS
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
_USES: tuple[Quantity, ...] = ("P", "EIRP")
_COMPARED = Formula("Power compared", "P_max = max(P, EIRP)", "mW")


def _calculate(source: Source) -> Finding:
    known = {quantity: mw for quantity in _USES if (mw := source.levels.mw(quantity)) is not None}
    has_gain = source.mode.has_gain
    alone = "conducted power" if "P" in known else "EIRP"
    level_mw = _LEVELS_MW[source.conditions.environment][source.is_on_limb]
    return Finding(
        source=source,
        value=max(known.values()),
        limit=level_mw,
        frequency_mhz=source.mode.band.low_mhz,
        max_gain_dbi=source.largest_gain_for_greater_dbi("EIRP", level_mw),
        working=(_COMPARED(**known),) if has_gain else (),
        notes=(f"No antenna gain is declared, so the {alone} alone is compared.",) * (not has_gain),
        cells=(Cell(_TABLE, source.is_occupational, 1 + source.is_on_limb),),
    )


LOW_POWER = Method(
    id="eu-low-power",
    kind="low-power",
    title="low-power exclusion",
    edition="EN 62479:2010 and EN 50663:2017",
    clause="EN 62479:2010, EN 50663:2017",
    scope="10 MHz to 300 GHz, at any distance. Not for implants.",
    rule=(
        "Equipment whose time-averaged power is at most the exclusion level is deemed to meet the "
        "basic restrictions. The greater of the available power and the EIRP is compared."
    ),
    is_exemption=True,
    compares="Greater of power and EIRP",
    unit="mW",
    uses=_USES,
    does_without_gain=True,
    window=LIMITS.window,
    depends_on_distance=False,
    tables=(_TABLE,),
    why_not=lambda source: source.no_implant() or source.band_within(_RANGE),
    calculate=_calculate,
)
