"""Physical values, once they have been read."""

from dataclasses import dataclass
from math import log10
from typing import Literal

DIPOLE_GAIN_DBI = 2.15
# As much as rounding a figure for its second unit can plausibly account for.
ROUNDING_DB = 0.1
SAME_DB = 0.005  # one figure, typed in two ways: 50.12 mW is 17 dBm


def to_db(ratio: float) -> float:
    return 10 * log10(ratio)


def from_db(decibels: float) -> float:
    return float(10 ** (decibels / 10))


@dataclass(frozen=True)
class Band:
    """A range of frequencies. A single frequency has equal ends."""

    low_mhz: float
    high_mhz: float


@dataclass(frozen=True)
class Tolerance:
    factor: float  # at least 1
    typed_as_percent: bool = False


@dataclass(frozen=True)
class Power:
    mw: float
    typed_in_db: bool = True
    tolerance: Tolerance | None = None  # of "8±1 dBm"


@dataclass(frozen=True)
class RadiatedLimit:
    mw: float
    kind: Literal["EIRP", "ERP"]

    @property
    def eirp_dbm(self) -> float:
        return to_db(self.mw) + (DIPOLE_GAIN_DBI if self.kind == "ERP" else 0)


@dataclass(frozen=True)
class Burst:
    on_s: float
    period_s: float


class TimedShare(float):
    """A duty cycle that was given as times, whose worst share depends on the averaging window."""

    burst: Burst


class ClockFraction(float):
    """A duty cycle such as "10 / 1440", which looks like times without their units."""


@dataclass(frozen=True)
class Dish:
    diameter_cm: float
    efficiency: float | None = None  # 0 to 1
    feed_diameter_cm: float | None = None


@dataclass(frozen=True)
class FieldStrength:
    dbuv_per_m: float
    distance_m: float
    tolerance: Tolerance | None = None

    @property
    def eirp_dbm(self) -> float:
        """EIRP (W) = (E d)² / 30, with E in V/m. Before tolerance."""
        return self.dbuv_per_m + to_db(self.distance_m**2 / 30) - 90
