"""47 CFR 1.1310(e)(1), Table 1."""

from reportgen.engine.beam import DENSITY_MW_CM2
from reportgen.engine.density import FEED, calculated_density
from reportgen.engine.limits import Limits, SarLimit, SarLimits
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47 import editions
from reportgen.engine.source import Source, Tiers, near_field_cm
from reportgen.engine.tables import BandTable, Column
from reportgen.model.values import Band

_HIGHEST_SAR_MHZ = 6000

_COLUMNS = (
    Column("E field", "V/m", "E_limit"),
    Column("H field", "A/m", "H_limit"),
    Column("Power density limit", "mW/cm2", "S_limit"),
)
_FOOTNOTE = "f is in MHz. Below 30 MHz the power density is the plane-wave equivalent."
_GENERAL = BandTable(
    "General population limits, averaged over 30 min",
    _COLUMNS,
    {
        (0.3, 1.34): ["614", "1.63", "100"],
        (1.34, 30): ["824 / f", "2.19 / f", "180 / f ** 2"],
        (30, 300): ["27.5", "0.073", "0.2"],
        (300, 1500): [None, None, "f / 1500"],
        (1500, 100_000): [None, None, "1.0"],
    },
    _FOOTNOTE,
)
_OCCUPATIONAL = BandTable(
    "Occupational limits, averaged over 6 min",
    _COLUMNS,
    {
        (0.3, 3): ["614", "1.63", "100"],
        (3, 30): ["1842 / f", "4.89 / f", "900 / f ** 2"],
        (30, 300): ["61.4", "0.163", "1.0"],
        (300, 1500): [None, None, "f / 300"],
        (1500, 100_000): [None, None, "5"],
    },
    _FOOTNOTE,
)
BELOW_TABLE_1 = BandTable(
    "General population limits below 300 kHz (KDB 680106 D01)",
    _COLUMNS[:2],
    {(0.003, 0.1): ["83", "90"], (0.1, 0.3): ["614", "1.63"]},
)
SAR_LIMITS = SarLimits(
    Band(0.1, _HIGHEST_SAR_MHZ),
    head_torso=SarLimit(1, Tiers(1.6, 8.0)),
    extremity=SarLimit(10, Tiers(4.0, 20.0)),
)


def _why_not_place(source: Source) -> str | None:
    """1.1310(d)(2) and 2.1093."""
    is_portable = source.is_within_20_cm and source.conditions.category != "fixed"
    if is_portable and source.mode.band.low_mhz <= _HIGHEST_SAR_MHZ:
        return "Within 20 cm and at or below 6 GHz, a portable source is judged on SAR."
    return None


LIMITS = Limits(
    densities=Tiers(_GENERAL, _OCCUPATIONAL),
    window=editions.WINDOW,
    fields=Tiers((BELOW_TABLE_1, _GENERAL), (_OCCUPATIONAL,)),
    sar=SAR_LIMITS,
    why_not_place=_why_not_place,
)


def _why_not(source: Source) -> str | None:
    reason = LIMITS.why_not(source)
    if reason is None and source.is_within_20_cm:
        # Our own cautious choice: the far-field formula is not trusted in the reactive field.
        return source.no_closer_than(near_field_cm(source.mode.band), "λ/2π")
    return reason


MPE = Method(
    id="fcc-mpe",
    kind="far-field",
    title="MPE calculation",
    edition=editions.LIMITS,
    clause="47 CFR 1.1310(e)(1)",
    scope=(
        "0.3 MHz to 100 GHz, at 20 cm or more. Closer in, only for a fixed source or above "
        "6 GHz, and from λ/2π outward."
    ),
    is_exemption=False,
    compares="Power density",
    unit="mW/cm2",
    window=editions.WINDOW,
    uses=("EIRP",),
    formulas=(DENSITY_MW_CM2,),
    tables=(_GENERAL, _OCCUPATIONAL),
    unchecked=(FEED,),
    why_not=_why_not,
    calculate=lambda source: calculated_density(source, LIMITS.densities.of(source)),
)
