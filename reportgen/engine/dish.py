"""The regions of a dish, by OET Bulletin 65."""

from dataclasses import dataclass
from functools import cached_property

from reportgen.engine.beam import Beam
from reportgen.engine.comparing import at_most, below
from reportgen.engine.formula import Formula, Step, shared_formula
from reportgen.engine.source import wavelength_cm
from reportgen.model.device import Mode
from reportgen.model.values import Dish, from_db

_EFFICIENCY = Formula("Aperture efficiency, from the gain", "η = G * λ ** 2 / (pi * D) ** 2")
_FAR_FIELD_FACTOR = 0.6  # of D² / λ
_NEAR_FIELD_FACTOR = 0.25


@dataclass(frozen=True)
class Region:
    key: str  # in the JSON
    name: str
    steps: tuple[Step, ...]
    decides: bool  # on the axis; the others call only for keeping people out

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
    # Frequency and wavelength are each the same function of the other.
    return [
        wavelength_cm(factor * dish.diameter_cm**2 / distance_cm)
        for factor in (_NEAR_FIELD_FACTOR, _FAR_FIELD_FACTOR)
    ]


class DishBeam(Beam):
    def highest(self, distance_cm: float) -> tuple[Step, ...]:
        """The density can step up where the far field starts."""
        here = self._free_space(distance_cm)
        if at_most(distance_cm, self._cm("R_ff")) and below(here.result, self._far_field.result):
            here = self._far_field
        before = (self._near_field,) * ("S_nf" in here.values)
        return *before, *self._raised(here, self.reflection)

    @cached_property
    def aperture(self) -> Aperture:
        def on_axis(key: str, name: str, step: Step) -> Region:
            return Region(key, name, self._raised(step, self.reflection), decides=True)

        def off_axis(key: str, name: str, equation: str, **values: float) -> Region:
            step = self._work(name, equation, self.unit, **values)
            return Region(key, name, self._raised(step, 1), decides=False)

        regions = [
            on_axis("near_field", "Near field", self._near_field),
            on_axis("far_field", "Start of the far field", self._far_field),
            off_axis("surface", "Reflector's surface", "S = 4 * P / A"),
        ]
        if feed_cm := self._dish.feed_diameter_cm:
            equation = "S = 4 * P / (pi * d ** 2 / 4)"
            regions.append(
                off_axis("feed", "Feed or subreflector", equation, d=feed_cm / self.units.cm)
            )
        regions.append(off_axis("ground", "Between reflector and ground", "S = P / A"))
        efficiency = self._known["η"]
        return Aperture(
            self._cm("R_nf"), self._cm("R_ff"), efficiency, self._geometry, tuple(regions)
        )

    def _free_space(self, distance_cm: float) -> Step:
        if at_most(distance_cm, self._cm("R_nf")):
            return self._near_field
        if at_most(distance_cm, self._cm("R_ff")):
            values = {"S_nf": self._near_field.result, "R": distance_cm / self.units.cm}
            return self._work("Transition region", "S = S_nf * R_nf / R", self.unit, **values)
        equation = "S = P * G / (4 * pi * R ** 2)"
        return self._work("Far field", equation, self.unit, R=distance_cm / self.units.cm)

    @cached_property
    def _near_field(self) -> Step:
        title = f"Near field, with P into the antenna in {self.units.power}"
        return self._work(title, "S_nf = 4 * η * P / A", self.unit)

    @cached_property
    def _far_field(self) -> Step:
        equation = "S_ff = P * G / (4 * pi * R_ff ** 2)"
        return self._work("Far field, at its start", equation, self.unit)

    @cached_property
    def _given(self) -> dict[str, float]:
        assert self.source.mode.gain_dbi is not None
        return {
            "P": self.source.into_antenna()[0] / self.units.mw,
            "G": from_db(self.source.mode.gain_dbi),
            "D": self._dish.diameter_cm / self.units.cm,
            "λ": wavelength_cm(self.frequency_mhz) / self.units.cm,
        } | ({"η": self._dish.efficiency} if self._dish.efficiency else {})

    @cached_property
    def _geometry(self) -> tuple[Step, ...]:
        length = self.units.length
        formulas = (
            shared_formula("Area of the dish", "A = pi * D ** 2 / 4", f"{length}2"),
            shared_formula("End of the near field", "R_nf = D ** 2 / (4 * λ)", length),
            shared_formula(
                "Start of the far field", f"R_ff = {_FAR_FIELD_FACTOR} * D ** 2 / λ", length
            ),
            *[_EFFICIENCY] * (not self._dish.efficiency),
        )
        return tuple(formula(**self._given) for formula in formulas)

    @cached_property
    def _known(self) -> dict[str, float]:
        return self._given | {step.formula.symbol: step.result for step in self._geometry}

    @property
    def _dish(self) -> Dish:
        assert self.source.mode.dish
        return self.source.mode.dish

    def _cm(self, symbol: str) -> float:
        return self._known[symbol] * self.units.cm

    def _work(self, title: str, equation: str, unit: str, **values: float) -> Step:
        return shared_formula(title, equation, unit)(**self._known, **values)
