"""What a rule is given to judge, and the questions that many rules ask of it."""

from dataclasses import dataclass
from functools import cached_property
from math import pi
from typing import Generic, NamedTuple, TypeVar

from reportgen.engine.averaging import Window
from reportgen.engine.comparing import at_most, below
from reportgen.engine.formula import Formula, Step
from reportgen.engine.power import Levels, Quantity, derive_levels
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM, Conditions, Mode
from reportgen.model.values import DIPOLE_GAIN_DBI, Band, from_db, to_db

_Item = TypeVar("_Item")

_LIGHT_SPEED_CM_MHZ = 29979.2458
_INTO_ANTENNA = Formula("Power into the antenna", "P_ant = P - L", "dBm")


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
    window: Window | None = None  # None: its duty cycle does not count

    @cached_property
    def levels(self) -> Levels:
        burst, band = self.mode.burst, self.mode.band
        if not self.window:
            return derive_levels(self.mode, averaged=False)
        window_s = burst and self.window.worst_s(burst, band, is_occupational=self.is_occupational)
        return derive_levels(self.mode, window_s)

    @property
    def distance_cm(self) -> float:
        """The separation in use. A reading's own distance is only where it was taken."""
        is_own = self.mode.has_own_distance and not self.mode.is_reading
        stated_cm = self.conditions.distance_cm
        return self.mode.distance_cm if is_own or stated_cm is None else stated_cm

    def over(self, window: Window | None) -> "Source":
        return self if window is self.window else Source(self.mode, self.conditions, window)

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
        return below(self.distance_cm, MOBILE_DISTANCE_CM)

    def largest_gain_dbi(self, radiated: Quantity, allowed_mw: float) -> float | None:
        """The gain at which the same transmitter would radiate just `allowed_mw`."""
        if (power_mw := self.levels.mw("P")) is None:
            return None
        dipole_dbi = DIPOLE_GAIN_DBI if radiated == "ERP" else 0
        return to_db(allowed_mw / power_mw) + dipole_dbi + (self.mode.cable_loss_db or 0)

    def largest_gain_for_greater_dbi(self, radiated: Quantity, limit_mw: float) -> float | None:
        """The same where the available power counts too, which no gain can mend."""
        fits = at_most(self.levels.mw("P") or 0, limit_mw)
        return self.largest_gain_dbi(radiated, limit_mw) if fits else None

    def into_antenna(self) -> tuple[float, tuple[Step, ...]]:
        """The power in mW after the cable, and the step that gives it."""
        if not self.mode.cable_loss_db:
            return self.mw("P"), ()
        step = _INTO_ANTENNA(P=to_db(self.mw("P")), L=self.mode.cable_loss_db)
        return from_db(step.result), (step,)

    @property
    def far_side_notes(self) -> tuple[str, ...]:
        """For a rule that leaves exactly 20 cm open."""
        on_boundary = at_most(self.distance_cm, MOBILE_DISTANCE_CM)
        return ("A separation of exactly 20 cm is counted as beyond 20 cm.",) * on_boundary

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
        if at_most(least_cm, self.distance_cm):
            return None
        least = f"{name} = " * bool(name) + formatting.least_distance(least_cm)
        stated = formatting.distance(self.distance_cm)
        return f"It applies from {least} outward, and the separation is {stated}."

    def from_20_cm(self) -> str | None:
        return self.no_closer_than(MOBILE_DISTANCE_CM)

    def no_closer_than_found(self) -> str | None:
        """What was found at one distance says nothing of a smaller one."""
        if at_most(self.mode.distance_cm, self.distance_cm):
            return None
        found, used = map(formatting.distance, (self.mode.distance_cm, self.distance_cm))
        return f"It was found at {found}, and cannot clear the smaller separation of {used}."


class Tiers(NamedTuple, Generic[_Item]):
    """What a rule gives for the public, and for workers."""

    general: _Item
    occupational: _Item

    def of(self, source: Source) -> _Item:
        return self.occupational if source.is_occupational else self.general
