"""Physical values, once they have been read."""

from dataclasses import dataclass
from math import log10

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
class FieldStrength:
    dbuv_per_m: float
    distance_m: float
    tolerance: Tolerance | None = None

    @property
    def eirp_dbm(self) -> float:
        """EIRP (W) = (E d)² / 30, with E in V/m. Before tolerance."""
        return self.dbuv_per_m + to_db(self.distance_m**2 / 30) - 90
