"""47 CFR 1.1310(e)(1), Table 1."""

from reportgen.engine.density import DENSITY_MW_CM2, calculated_density
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47 import editions
from reportgen.engine.source import Source, near_field_cm
from reportgen.engine.tables import BandTable, Column

HIGHEST_SAR_MHZ = 6000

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


def limits(source: Source) -> BandTable:
    return _OCCUPATIONAL if source.is_occupational else _GENERAL


def why_not_density(source: Source) -> str | None:
    """Whether power density, however it was found, can show compliance: 1.1310(d)(2), 2.1093."""
    if reason := source.no_implant() or source.band_within(_GENERAL.range):
        return reason
    is_portable = source.is_within_20_cm and source.conditions.category != "fixed"
    if is_portable and source.mode.band.low_mhz <= HIGHEST_SAR_MHZ:
        return "Within 20 cm and at or below 6 GHz, a portable source is judged on SAR."
    return None


def _why_not(source: Source) -> str | None:
    reason = why_not_density(source)
    if reason is None and source.is_within_20_cm:
        # Our own cautious choice: the far-field formula is not trusted in the reactive field.
        return source.no_closer_than(near_field_cm(source.mode.band), "λ/2π")
    return reason


MPE: Method = Method(
    id="fcc-mpe",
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
    uses=("EIRP",),
    formulas=(DENSITY_MW_CM2,),
    tables=(_GENERAL, _OCCUPATIONAL),
    why_not=_why_not,
    calculate=lambda source: calculated_density(source, MPE, limits(source)),
)
