"""A calculated power density against a table of limits, which every market works in one way."""

from collections.abc import Callable
from functools import cache
from math import sqrt
from typing import NamedTuple

from reportgen.engine.beam import Beam
from reportgen.engine.comparing import at_most, below, least_distance_cm
from reportgen.engine.dish import DishBeam, boundary_frequencies_mhz
from reportgen.engine.finding import Finding, Unchecked, noted
from reportgen.engine.formula import Formula, Step
from reportgen.engine.source import Source
from reportgen.engine.tables import BandTable, Cell, Lookup
from reportgen.model.device import Reflection
from reportgen.model.values import Band

REFLECTION: dict[Reflection, float] = {"none": 1, "ground": 2.56, "full": 4}  # OET Bulletin 65
FEED = Unchecked(
    "oet65-feed",
    "OET Bulletin 65, on aperture antennas",
    "The density at the feed or subreflector of a dish, of area a, is 4 P / a.",
)
PULSE_FACTOR = 1000
_PULSE_LIMIT = Formula("Limit during a pulse", f"S_cap = {PULSE_FACTOR} * S_limit", "W/m2")


class _Case(NamedTuple):
    """The beam and its limit at one frequency."""

    beam: Beam
    limit: tuple[Step, ...]
    cell: Cell

    def ratio_at(self, distance_cm: float) -> float:
        return self.beam.highest(distance_cm)[-1].result / self.limit[-1].result


def calculated_density(
    source: Source,
    limits: BandTable,
    *,
    band: Band | None = None,
    reflection: float | None = None,
    during_pulse: Callable[[float], Step] | None = None,
) -> Finding:
    """`band` and `reflection` replace the source's. `during_pulse` turns a level into a cap."""
    factor = reflection or REFLECTION[source.conditions.reflection]
    kind = DishBeam if source.mode.dish else Beam

    def case(level: Lookup) -> _Case:
        beam = kind(source, limits.unit, level.frequency_mhz, factor, bool(during_pulse))
        cap = (during_pulse(level.step.result),) if during_pulse else ()
        return _Case(beam, (level.step, *cap), level.cell)

    band = band or source.mode.band
    if source.mode.dish:
        found = _dish(source, band, limits, case)
    else:
        found = _point_source(source, case(limits.lowest(band)))
    if factor == 1:
        return found
    return noted(found, f"Reflection multiplies the power density by {factor:g}.")


def pulse_capped(source: Source, limits: BandTable, *unchecked: Unchecked) -> Finding:
    """The average, or the density during a pulse where its cap binds first."""
    if at_most(1 / PULSE_FACTOR, source.levels.duty_cycle):
        return calculated_density(source, limits)
    found = calculated_density(source, limits, during_pulse=lambda s: _PULSE_LIMIT(S_limit=s))
    note = (
        f"At a duty cycle under {100 / PULSE_FACTOR:g} % the pulse decides: the density during "
        f"it may be at most {PULSE_FACTOR} times the level, and those two are shown."
    )
    return noted(found, note, *unchecked)


def _point_source(source: Source, case: _Case) -> Finding:
    density = case.beam.highest(source.distance_cm)
    ratio = density[-1].result / case.limit[-1].result
    at_limit_cm = source.distance_cm * sqrt(ratio)
    return Finding(
        source=source,
        value=density[-1].result,
        limit=case.limit[-1].result,
        frequency_mhz=case.beam.frequency_mhz,
        min_distance_cm=at_limit_cm,
        max_gain_dbi=source.largest_gain_dbi("EIRP", source.mw("EIRP") / ratio),
        ratio_at=lambda distance_cm: (at_limit_cm / distance_cm) ** 2,
        beam=case.beam,
        working=density + case.limit,
        cells=(case.cell,),
    )


def _dish(
    source: Source, band: Band, limits: BandTable, case: Callable[[Lookup], _Case]
) -> Finding:
    """Its density changes across a band, so the worst frequency is not the limit's alone."""
    dish = source.mode.dish
    assert dish
    corners_mhz = {frequency_mhz for _, frequency_mhz in limits.corners(band)}

    @cache
    def at(frequency_mhz: float) -> _Case:
        return case(limits.lowest(Band(frequency_mhz, frequency_mhz)))

    def worst(distance_cm: float) -> _Case:
        peaks_mhz = boundary_frequencies_mhz(dish, distance_cm)
        inside_mhz = (f for f in peaks_mhz if band.low_mhz < f < band.high_mhz)
        cases = [at(f) for f in (*sorted(corners_mhz), *inside_mhz)]
        ratios = [each.ratio_at(distance_cm) for each in cases]
        return next(c for c, r in zip(cases, ratios, strict=True) if not below(r, max(ratios)))

    def ratio_at(distance_cm: float) -> float:
        return worst(distance_cm).ratio_at(distance_cm)

    beam, limit, cell = worst(source.distance_cm)
    assert isinstance(beam, DishBeam)
    density = beam.highest(source.distance_cm)
    found = Finding(
        source=source,
        value=density[-1].result,
        limit=limit[-1].result,
        frequency_mhz=beam.frequency_mhz,
        min_distance_cm=least_distance_cm(ratio_at, source.distance_cm),
        ratio_at=ratio_at,
        beam=beam,
        working=source.into_antenna()[1] + beam.aperture.steps + density + limit,
        cells=(cell,),
        unchecked=(FEED,) * bool(dish.feed_diameter_cm),
    )
    regions = (region for region in beam.aperture.regions if not region.decides)
    exceeded = [region.name.lower() for region in regions if found.exceeds(region)]
    if not exceeded:
        return found
    return noted(
        found,
        f"The limit is exceeded at the dish itself ({'; '.join(exceeded)}). "
        "Access there must be prevented while it transmits.",
    )
