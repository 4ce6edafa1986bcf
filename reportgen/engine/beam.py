"""The power density along an antenna's axis: the one model of the field, for every market."""

from dataclasses import dataclass

from reportgen.engine.formula import Formula, Step, shared_formula
from reportgen.engine.source import Source

DENSITY_MW_CM2 = Formula(
    "Power density, with EIRP in mW and R in cm", "S = EIRP / (4 * pi * R ** 2)", "mW/cm2"
)
DENSITY_W_M2 = Formula(
    "Power density, with EIRP in W and R in m", "S = EIRP / (4 * pi * R ** 2)", "W/m2"
)


@dataclass(frozen=True)
class Units:
    """Those in which a market works, and how many mW and cm make one of its own."""

    density: Formula
    mw: float
    length: str
    cm: float

    @property
    def mw_cm2(self) -> float:
        return self.mw / self.cm**2


UNITS = {
    "mW/cm2": Units(DENSITY_MW_CM2, 1, "cm", 1),
    "W/m2": Units(DENSITY_W_M2, 1000, "m", 100),
}


@dataclass(frozen=True, eq=False)
class Beam:
    """That of a point source."""

    source: Source
    unit: str
    frequency_mhz: float
    reflection: float = 1
    during_pulse: bool = False  # else averaged over time

    @property
    def units(self) -> Units:
        return UNITS[self.unit]

    def density(self, distance_cm: float) -> float:
        return self._raised(self._free_space(distance_cm), self.reflection)[-1].result

    def highest(self, distance_cm: float) -> tuple[Step, ...]:
        """The steps to the highest density at that distance or beyond."""
        return self._raised(self._free_space(distance_cm), self.reflection)

    def _free_space(self, distance_cm: float) -> Step:
        units = self.units
        return units.density(EIRP=self.source.mw("EIRP") / units.mw, R=distance_cm / units.cm)

    def _raised(self, free_space: Step, reflection: float) -> tuple[Step, ...]:
        steps = [free_space]

        def then(title: str, equation: str, **values: float) -> None:
            symbol = steps[-1].formula.symbol
            formula = shared_formula(title, equation.format(symbol), self.unit)
            steps.append(formula(**{symbol: steps[-1].result}, **values))

        if reflection != 1:
            then("With reflection (OET Bulletin 65)", "S_r = F * {}", F=reflection)
        if self.during_pulse:
            then("While transmitting", "S_peak = {} / D", D=self.source.levels.duty_cycle)
        return tuple(steps)
