"""What a rule is given to judge, and the questions that many rules ask of it."""

from dataclasses import dataclass
from math import pi

from reportgen.engine.comparing import at_most, below
from reportgen.engine.power import Levels, Quantity
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Conditions, Mode
from reportgen.model.values import Band, to_db

_LIGHT_SPEED_CM_MHZ = 29979.2458


def wavelength_cm(frequency_mhz: float) -> float:
    return _LIGHT_SPEED_CM_MHZ / frequency_mhz


def near_field_cm(band: Band) -> float:
    """λ/2π at the band's lowest frequency, where it reaches furthest."""
    return wavelength_cm(band.low_mhz) / (2 * pi)


@dataclass(frozen=True, eq=False)
class Source:
    """A mode under the conditions of use."""

    mode: Mode
    conditions: Conditions
    levels: Levels

    def mw(self, quantity: Quantity) -> float:
        level_mw = self.levels.mw(quantity)
        if level_mw is None:
            raise ValueError(f"{self.mode.subject} has no gain, so its {quantity} is unknown")
        return level_mw

    @property
    def is_implant(self) -> bool:
        return self.conditions.category == "implant"

    @property
    def is_occupational(self) -> bool:
        return self.conditions.environment == "occupational"

    @property
    def is_on_limb(self) -> bool:
        return self.conditions.body == "extremity"

    @property
    def is_within_20_cm(self) -> bool:
        return below(self.mode.distance_cm, MOBILE_DISTANCE_CM)

    def largest_gain_dbi(self, radiated: Quantity, allowed_mw: float) -> float | None:
        """The gain at which the same transmitter would radiate just `allowed_mw`."""
        gain_dbi = self.levels.gain_dbi
        return None if gain_dbi is None else gain_dbi + to_db(allowed_mw / self.mw(radiated))

    def largest_gain_for_greater_dbi(self, radiated: Quantity, limit_mw: float) -> float | None:
        """The same where the available power counts too, which no gain can mend."""
        fits = at_most(self.mw("P"), limit_mw)
        return self.largest_gain_dbi(radiated, limit_mw) if fits else None

    # Each of these gives the reason why a method does not apply, or None.

    def no_implant(self) -> str | None:
        return "It does not apply to an implant." if self.is_implant else None

    def band_within(self, covered: Band) -> str | None:
        band = self.mode.band
        if covered.low_mhz <= band.low_mhz and band.high_mhz <= covered.high_mhz:
            return None
        lies = "lies" if band.low_mhz == band.high_mhz else "does not lie wholly"
        where = "outside" if band.low_mhz == band.high_mhz else "within"
        return (
            f"{formatting.band(band)} MHz {lies} {where} its range, {formatting.band(covered)} MHz."
        )

    def no_closer_than(self, least_cm: float, name: str = "") -> str | None:
        if at_most(least_cm, self.mode.distance_cm):
            return None
        least = f"{name} = " * bool(name) + formatting.least_distance(least_cm)
        stated = formatting.distance(self.mode.distance_cm)
        return f"It applies from {least} outward, and the separation is {stated}."
