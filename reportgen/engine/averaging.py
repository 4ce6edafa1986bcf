"""The window over which a market averages, and the worst share of it that a burst can take."""

from dataclasses import dataclass
from math import ceil, inf

from reportgen.engine.formula import Formula, Step
from reportgen.model.values import Band, Burst

_WHOLE_PERIODS = Formula("Whole periods in the window, with times in s", "n = floor(W / t_p)")
_WORST_SHARE = Formula(
    "Duty cycle, as the worst share of the window", "D = (n * t_on + min(t_on, W - n * t_p)) / W"
)


@dataclass(frozen=True)
class Window:
    minutes: float
    occupational_minutes: float | None = None  # where it differs
    shortens_above_mhz: float = inf
    shortened: Formula | None = None  # minutes, from f in MHz

    def worst_s(self, burst: Burst, band: Band, *, is_occupational: bool) -> float:
        """The length, anywhere in the band, of which the burst takes the largest share."""
        lengths_s = []
        if band.low_mhz <= self.shortens_above_mhz:
            lengths_s.append(60 * ((is_occupational and self.occupational_minutes) or self.minutes))
        if self.shortened and band.high_mhz > self.shortens_above_mhz:
            ends_mhz = band.high_mhz, max(band.low_mhz, self.shortens_above_mhz)
            shortest_s, longest_s = (60 * self.shortened(f=f).result for f in ends_mhz)
            # The share peaks wherever a window just holds one more burst, and most at the first.
            periods = ceil((shortest_s - burst.on_s) / burst.period_s)
            peak_s = max(0, periods) * burst.period_s + burst.on_s
            lengths_s += [shortest_s, min(peak_s, longest_s)]
        return max(lengths_s, key=lambda length_s: worst_share(burst, length_s)[-1].result)

    def __str__(self) -> str:
        text = f"{self.minutes:g} min"
        if self.occupational_minutes:
            text += f", or {self.occupational_minutes:g} min if occupational"
        if self.shortened:
            expression = self.shortened.expression.replace(" ** ", "^")
            text += f"; above {self.shortens_above_mhz:g} MHz, {expression} min"
        return text


SIX_MINUTES = Window(6)


def worst_share(burst: Burst, window_s: float) -> tuple[Step, Step]:
    times = {"W": window_s, "t_on": burst.on_s, "t_p": burst.period_s}
    periods = _WHOLE_PERIODS(**times)
    return periods, _WORST_SHARE(n=periods.result, **times)
