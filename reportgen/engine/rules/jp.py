"""Japan: article 21-4 of the Radio Act Enforcement Regulations, and article 14-2 near the body."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.engine.averaging import SIX_MINUTES
from reportgen.engine.density import calculated_density
from reportgen.engine.far_field import far_field_method, market_of
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.limits import Limits, SarLimit, SarLimits
from reportgen.engine.method import Method
from reportgen.engine.procedures import Prescribed
from reportgen.engine.results import Group, Term
from reportgen.engine.source import Source, Tiers
from reportgen.engine.sums import RatioSum
from reportgen.engine.tables import BandTable, Column
from reportgen.model.values import Band

_FAR = "Radio Act Enforcement Regulations, article 21-4"
_NEAR = "Radio Equipment Regulations, article 14-2"
_ABOVE_MHZ = 30
_FULL_REFLECTION_BELOW_MHZ, _FULL_REFLECTION = 76, 4
_NEAR_RANGE = Band(0.1, 6000)  # the lower end is our own cautious choice
_LOW_POWER_MW = 20.0

_LEVELS = BandTable(
    "Limits of table 2-3-3, averaged over 6 min",
    [Column("Power density limit", "mW/cm2", "S_limit")],
    {(30, 300): ["0.2"], (300, 1500): ["f / 1500"], (1500, 300_000): ["1"]},
    "f is in MHz.",
)
_AVERAGING = Unchecked(
    "jp-averaging",
    f"{_FAR} and table 2-3-3",
    "A burst is averaged over 6 min, and sources that transmit together add their ratios.",
)
_EXEMPT = Unchecked(
    "jp-low-power",
    _NEAR,
    f"Up to 6 GHz, {_LOW_POWER_MW:g} mW of conducted power is exempt, with no duty cycle and "
    "summed over a group.",
)
_NOT_FIXED = "Article 21-4 binds stations that are not mobile; its limits are applied here as well."
_ONE_TIER = "Japan has one tier of limits, which is applied to occupational use too."


def _why_not_frequency(source: Source) -> str | None:
    if source.mode.band.low_mhz <= _ABOVE_MHZ:
        return f"At or below {_ABOVE_MHZ} MHz the fields must be evaluated, outside this report."
    return None


def _why_not_near(source: Source) -> str | None:
    return None if source.is_within_20_cm else "Article 14-2 applies only under 20 cm."


def _far_field(source: Source) -> Finding:
    mode, conditions = source.mode, source.conditions
    is_full = conditions.reflection == "ground" and mode.band.low_mhz < _FULL_REFLECTION_BELOW_MHZ
    found = calculated_density(source, _LEVELS, reflection=_FULL_REFLECTION if is_full else None)
    notes = (_NOT_FIXED,) * (conditions.category != "fixed") + (_ONE_TIER,) * source.is_occupational
    return replace(
        found,
        notes=found.notes + source.far_side_notes + notes,
        unchecked=found.unchecked + (_AVERAGING,) * bool(mode.burst),
    )


def _low_power(source: Source) -> Finding:
    return Finding(
        source=source,
        value=source.mw("P"),
        limit=_LOW_POWER_MW,
        frequency_mhz=source.mode.band.low_mhz,
        unchecked=(_EXEMPT,),
    )


class _Sum(RatioSum):
    def add(self, radios: Iterable[Iterable[Term]]) -> Group:
        group = super().add(radios)
        if all(term.row.source.is_within_20_cm for term in group.terms):
            return replace(group, clause=_NEAR)
        return replace(group, unchecked=(*group.unchecked, _AVERAGING))


_LIMITS = Limits(
    densities=Tiers(_LEVELS, _LEVELS),
    window=SIX_MINUTES,
    sar=SarLimits(
        _NEAR_RANGE,
        head_torso=SarLimit(10, Tiers(2.0, 2.0)),
        extremity=SarLimit(10, Tiers(4.0, 4.0)),
        why_not=_why_not_near,
        clause=_NEAR,
    ),
    why_not_frequency=_why_not_frequency,
)
_FAR_FIELD = far_field_method(
    _LIMITS,
    id_="jp-mpe",
    edition=f"{_FAR} and table 2-3-3, calculated by Notice 300 of 1999",
    clause=_FAR,
    frequencies="Above 30 MHz and up to 300 GHz",
    calculate=_far_field,
    more_rule="Where the ground reflects, the factor is 2.56 from 76 MHz and 4 below.",
    unchecked=(_AVERAGING,),
)
_LOW_POWER = Method(
    id="jp-low-power",
    kind="low-power",
    title="low-power exemption",
    edition=_NEAR,
    clause=_NEAR,
    scope="100 kHz to 6 GHz, under 20 cm. Not for implants.",
    rule=(
        f"Near the body, a conducted power of at most {_LOW_POWER_MW:g} mW needs no SAR "
        "evaluation. A duty cycle does not count."
    ),
    is_exemption=True,
    compares="Conducted power",
    unit="mW",
    uses=("P",),
    depends_on_distance=False,
    unchecked=(_EXEMPT,),
    why_not=lambda s: s.no_implant() or _why_not_near(s) or s.band_within(_NEAR_RANGE),
    calculate=_low_power,
)
_MARKET = market_of(
    "jp",
    _LIMITS,
    _FAR_FIELD,
    standard=f"{_FAR}, and {_NEAR}",
    requirements="the Japanese limits for RF exposure",
)
PROCEDURES = (
    Prescribed(
        id="jp",
        title="Japanese assessment",
        market=_MARKET,
        methods=(_LOW_POWER, _FAR_FIELD),
        together=_Sum(_FAR),
    ),
)
