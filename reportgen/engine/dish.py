"""The regions of a dish, by OET Bulletin 65."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.engine.beam import Beam
from reportgen.engine.comparing import at_most, below
from reportgen.engine.formula import Formula, Step, shared_formula
from reportgen.engine.source import wavelength_cm
from reportgen.model.device import Mode
from reportgen.model.values import Dish, from_db

# Each market works them in its own units. P is the power into the antenna, G the gain as a ratio.
_AREA = Formula("Area of the dish", "A = pi * D ** 2 / 4")
_NEAR_FIELD_END = Formula("End of the near field", "R_nf = D ** 2 / (4 * λ)")
_FAR_FIELD_START = Formula("Start of the far field", "R_ff = 0.6 * D ** 2 / λ")
_EFFICIENCY = Formula("Aperture efficiency, from the gain", "η = G * λ ** 2 / (pi * D) ** 2")
_NEAR_FIELD = Formula("Near field", "S_nf = 4 * η * P_ant / A")
_TRANSITION = Formula("Transition region", "S = S_nf * R_nf / R")
_FAR_FIELD = Formula("Far field", "S = P_ant * G / (4 * pi * R ** 2)")
_AT_FAR_FIELD_START = Formula("Far field, at its start", "S_ff = P_ant * G / (4 * pi * R_ff ** 2)")
_SURFACE = Formula("Surface of the reflector", "S = 4 * P_ant / A")
_FEED = Formula("Feed or subreflector", "S = 4 * P_ant / (pi * d ** 2 / 4)")
_GROUND = Formula("Between reflector and ground", "S = P_ant / A")
FORMULAS = (
    *(_AREA, _NEAR_FIELD_END, _FAR_FIELD_START, _EFFICIENCY),
    *(_NEAR_FIELD, _TRANSITION, _FAR_FIELD, _SURFACE, _FEED, _GROUND),
)


@dataclass(frozen=True)
class Region:
    key: str  # in the JSON
    steps: tuple[Step, ...]
    decides: bool  # on the axis; the others call only for keeping people out

    @property
    def name(self) -> str:
        return self.steps[0].formula.title

    @property
    def step(self) -> Step:
        return self.steps[-1]

    @property
    def density(self) -> float:
        return self.step.result


@dataclass(frozen=True)
class Aperture:
    near_field_end_cm: float
    far_field_start_cm: float
    efficiency: float
    steps: tuple[Step, ...]  # of its geometry
    regions: tuple[Region, ...]


def derived_efficiencies(mode: Mode) -> tuple[float, float]:
    """The least and the most that the gain and the diameter imply, across the band."""
    assert mode.dish
    assert mode.gain_dbi is not None
    given = {"G": from_db(mode.gain_dbi), "D": mode.dish.diameter_cm}
    least, most = (
        _EFFICIENCY(λ=wavelength_cm(frequency_mhz), **given).result
        for frequency_mhz in (mode.band.high_mhz, mode.band.low_mhz)
    )
    return least, most


def boundary_frequencies_mhz(dish: Dish, distance_cm: float) -> list[float]:
    """Those at which a region ends at just that distance, where the density can peak."""
    at_1_mhz = {"D": dish.diameter_cm, "λ": wavelength_cm(1)}  # each end grows with the frequency
    return [distance_cm / end(**at_1_mhz).result for end in (_NEAR_FIELD_END, _FAR_FIELD_START)]


class DishBeam(Beam):
    def highest(self, distance_cm: float) -> tuple[Step, ...]:
        """The density can step up where the far field starts."""
        here, at_start = self._free_space(distance_cm), self._density(_AT_FAR_FIELD_START)
        if at_most(distance_cm, self._cm("R_ff")) and below(here.result, at_start.result):
            here = at_start
        before = (self._density(_NEAR_FIELD),) * ("S_nf" in here.values)
        return *before, *self._raised(here, self.reflection)

    @cached_property
    def aperture(self) -> Aperture:
        on_axis = {"near_field": _NEAR_FIELD, "far_field": _AT_FAR_FIELD_START}
        off_axis = {"surface": _SURFACE, "feed": _FEED, "ground": _GROUND}
        regions = tuple(
            Region(
                key,
                self._raised(self._density(formula), self.reflection if key in on_axis else 1),
                decides=key in on_axis,
            )
            for key, formula in (on_axis | off_axis).items()
            if key != "feed" or "d" in self._given
        )
        ends_cm = self._cm("R_nf"), self._cm("R_ff")
        return Aperture(*ends_cm, self._known["η"], self._geometry, regions)

    def _free_space(self, distance_cm: float) -> Step:
        near_field, distance = self._density(_NEAR_FIELD), distance_cm / self.units.cm
        if at_most(distance_cm, self._cm("R_nf")):
            return near_field
        if at_most(distance_cm, self._cm("R_ff")):
            return self._density(_TRANSITION, S_nf=near_field.result, R=distance)
        return self._density(_FAR_FIELD, R=distance)

    @cached_property
    def _given(self) -> dict[str, float]:
        mode, units = self.source.mode, self.units
        assert mode.dish
        assert mode.gain_dbi is not None
        given = {
            "P_ant": self.source.into_antenna()[0] / units.mw,
            "G": from_db(mode.gain_dbi),
            "D": mode.dish.diameter_cm / units.cm,
            "λ": wavelength_cm(self.frequency_mhz) / units.cm,
            "η": mode.dish.efficiency,
            "d": mode.dish.feed_diameter_cm and mode.dish.feed_diameter_cm / units.cm,
        }
        return {symbol: value for symbol, value in given.items() if value is not None}

    @cached_property
    def _geometry(self) -> tuple[Step, ...]:
        length = self.units.length
        units = {_AREA: f"{length}2", _NEAR_FIELD_END: length, _FAR_FIELD_START: length}
        units |= {} if "η" in self._given else {_EFFICIENCY: ""}
        return tuple(_in_unit(formula, unit)(**self._given) for formula, unit in units.items())

    @cached_property
    def _known(self) -> dict[str, float]:
        return self._given | {step.formula.symbol: step.result for step in self._geometry}

    def _cm(self, symbol: str) -> float:
        return self._known[symbol] * self.units.cm

    def _density(self, formula: Formula, **values: float) -> Step:
        return _in_unit(formula, self.unit)(**self._known, **values)


def _in_unit(formula: Formula, unit: str) -> Formula:
    return shared_formula(formula.title, formula.equation, unit)
