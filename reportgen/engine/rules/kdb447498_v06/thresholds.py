"""The formulas of clause 4.3.1. P is in mW, d in whole mm, and N is the numeric threshold."""

from math import sqrt

from reportgen.engine.formula import Formula, Step
from reportgen.model.values import Band

BREAK_MHZ = 100  # clauses a) and b) start here; c) lies below
NEAR_MM = 50
_SLOPE_BREAK_MHZ = 1500  # where f / 150 reaches 10

WHOLE_POWER = Formula("Power in whole milliwatts", "P_r = round(P)", "mW")
TEST_VALUE = Formula("a) Test value, with f in GHz", "V = P_r / d * sqrt(f)", digits=5)
POWER_AT_N = Formula("Power at which the test value is N", "P_th = N * d / sqrt(f)", "mW")
AT_50_MM = Formula("Threshold at 50 mm, with f in MHz", "P_50 = 50 * N / sqrt(f / 1000)", "mW")
BEYOND_50_MM = Formula(
    "b) Threshold beyond 50 mm", "P_b = P_50 + (d - 50) * min(f / 150, 10)", "mW"
)
LOW_FAR = Formula("c) 1) Below 100 MHz, beyond 50 mm", "P_c = P_b * (1 + log(100 / f))", "mW")
LOW_NEAR = Formula("c) 2) Below 100 MHz, up to 50 mm", "P_c = P_50 / 2 * (1 + log(100 / f))", "mW")


def clause_b(frequency_mhz: float, distance_mm: int, n: float) -> tuple[Step, ...]:
    at_50_mm = AT_50_MM(N=n, f=frequency_mhz)
    return at_50_mm, BEYOND_50_MM(P_50=at_50_mm.result, d=distance_mm, f=frequency_mhz)


def worst_frequency_b_mhz(band: Band, distance_mm: int, n: float) -> float:
    """One term falls with f and the other rises, so the minimum can lie inside the band."""
    turning_mhz = (3750 * n * sqrt(1000) / (distance_mm - NEAR_MM)) ** (2 / 3)
    inside = (f for f in (turning_mhz, _SLOPE_BREAK_MHZ) if band.low_mhz < f < band.high_mhz)
    candidates = sorted({band.low_mhz, band.high_mhz, *inside})
    return min(candidates, key=lambda f: clause_b(f, distance_mm, n)[-1].result)


def clause_c(frequency_mhz: float, distance_mm: int, n: float) -> tuple[Step, ...]:
    if distance_mm <= NEAR_MM:
        at_50_mm = AT_50_MM(N=n, f=BREAK_MHZ)
        return at_50_mm, LOW_NEAR(P_50=at_50_mm.result, f=frequency_mhz)
    steps = clause_b(BREAK_MHZ, distance_mm, n)
    return *steps, LOW_FAR(P_b=steps[-1].result, f=frequency_mhz)
