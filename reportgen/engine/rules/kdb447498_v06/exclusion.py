"""KDB 447498 D01 v06, clause 4.3.1."""

from bisect import bisect_left
from dataclasses import replace
from math import floor, sqrt

from reportgen.engine.comparing import round_ties_down, round_ties_up
from reportgen.engine.finding import Extra, Finding, Unchecked
from reportgen.engine.formula import Step
from reportgen.engine.method import Method
from reportgen.engine.rules.cfr47.editions import WINDOW
from reportgen.engine.rules.cfr47.mpe import MPE
from reportgen.engine.rules.kdb447498_v06 import thresholds
from reportgen.engine.rules.kdb447498_v06.thresholds import BREAK_MHZ, NEAR_MM
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.values import Band, to_db

_RANGE = Band(0.1, 6000)
_DISTANCES_MM = range(5, 200)
_NUMERIC_THRESHOLDS = {"head-torso": 3.0, "extremity": 7.5}

ESTIMATES = Unchecked(
    "v06-estimates",
    "KDB 447498 D01 v06, 4.3.2",
    "An extremity's estimated SAR has the divisor 18.75 and the limit 4.0 W/kg; beyond 50 mm the "
    "estimate is 0.4 W/kg, or 1.0 for an extremity; MPE ratios add to the same sum.",
)


def whole_mm(source: Source) -> int:
    return max(_DISTANCES_MM.start, round_ties_down(source.distance_cm * 10))


def _why_not(source: Source) -> str | None:
    if reason := source.no_implant() or source.band_within(_RANGE):
        return reason
    if source.mode.band.low_mhz < BREAK_MHZ and whole_mm(source) >= _DISTANCES_MM.stop:
        return f"Below {BREAK_MHZ} MHz it applies only under {_DISTANCES_MM.stop} mm."
    return None


def _clause_a(source: Source, distance_mm: int, n: float) -> Finding:
    power_mw, worst_mhz = source.mw("P"), source.mode.band.high_mhz
    given = {"d": distance_mm, "f": worst_mhz / 1000}
    whole = thresholds.WHOLE_POWER(P=power_mw)
    test = thresholds.TEST_VALUE(P_r=whole.result, **given)
    # The largest whole power whose test value still rounds to N.
    largest_mw = floor((n + 0.05) * distance_mm / sqrt(given["f"]) * (1 - 1e-8))
    return Finding(
        source=source,
        subclause="a)",
        value=round_ties_up(test.result, 1),
        unrounded_value=thresholds.TEST_VALUE(P_r=power_mw, **given).result,
        limit=n,
        own_unit="",
        own_excess_db=to_db(power_mw / largest_mw),
        frequency_mhz=worst_mhz,
        extras={
            "rounded_power_mw": Extra("Rounded power", whole.result, "mW"),
            "threshold_mw": Extra("Threshold", thresholds.POWER_AT_N(N=n, **given).result, "mW"),
        },
        working=(whole, test),
    )


def _by_power(source: Source, subclause: str, worst_mhz: float, steps: tuple[Step, ...]) -> Finding:
    return Finding(
        source=source,
        subclause=subclause,
        value=source.mw("P"),
        limit=steps[-1].result,
        frequency_mhz=worst_mhz,
        working=steps,
    )


def _at(source: Source, distance_mm: int) -> Finding:
    """A band across 100 MHz must meet the clause on each side."""
    band, n = source.mode.band, _NUMERIC_THRESHOLDS[source.conditions.body]
    rows = []
    if band.high_mhz >= BREAK_MHZ and distance_mm <= NEAR_MM:
        rows.append(_clause_a(source, distance_mm, n))
    elif band.high_mhz >= BREAK_MHZ:
        upper = Band(max(band.low_mhz, BREAK_MHZ), band.high_mhz)
        worst_mhz = thresholds.worst_frequency_b_mhz(upper, distance_mm, n)
        rows.append(
            _by_power(source, "b)", worst_mhz, thresholds.clause_b(worst_mhz, distance_mm, n))
        )
    if band.low_mhz < BREAK_MHZ:
        worst_mhz = min(band.high_mhz, BREAK_MHZ)
        subclause = "c) 2)" if distance_mm <= NEAR_MM else "c) 1)"
        steps = thresholds.clause_c(worst_mhz, distance_mm, n)
        rows.append(_by_power(source, subclause, worst_mhz, steps))
    worst = max(rows, key=lambda row: row.ratio or 0)
    return replace(worst, own_excess_db=max(row.excess_db or 0 for row in rows))


def _least_distance_cm(row: Finding) -> float | None:
    source, distance_mm = row.source, whole_mm(row.source)
    # Rounding lets a) pass a little more at 50 mm than b) does at 51, so search on the right side.
    if row.is_within:
        distances = range(_DISTANCES_MM.start, distance_mm + 1)
    else:
        distances = range(distance_mm + 1, _DISTANCES_MM.stop)
    first = bisect_left(distances, True, key=lambda d: _at(source, d).is_within)
    if first == len(distances):
        return None
    there = replace(source, mode=source.mode.at(distances[first] / 10))
    # A fixed source that is moved out of the near field is judged on MPE instead, and may fail.
    return there.distance_cm if MPE.why_not(there) else None


def _calculate(source: Source) -> Finding:
    distance_mm = whole_mm(source)
    row = _at(source, distance_mm)
    stated = formatting.plain(source.distance_cm * 10)
    return replace(
        row,
        min_distance_cm=_least_distance_cm(row),
        notes=(f"The separation of {stated} mm is taken as {distance_mm} mm, as the rule directs.",)
        * (stated != str(distance_mm)),
    )


EXCLUSION = Method(
    id="fcc-kdb447498-v06",
    title="SAR test exclusion",
    edition="KDB 447498 D01 v06",
    clause="KDB 447498 D01 v06, 4.3.1",
    scope="100 kHz to 6 GHz, where the MPE calculation does not apply. Not for implants.",
    is_exemption=True,
    compares="Result",
    unit="mW",
    window=WINDOW,
    uses=("P",),
    formulas=(
        thresholds.WHOLE_POWER,
        thresholds.TEST_VALUE,
        thresholds.AT_50_MM,
        thresholds.BEYOND_50_MM,
        thresholds.LOW_FAR,
        thresholds.LOW_NEAR,
    ),
    details=(
        f"P is the available power in mW. N is {_NUMERIC_THRESHOLDS['head-torso']}, or "
        f"{_NUMERIC_THRESHOLDS['extremity']} for an extremity. d is in whole mm, with ties "
        f"rounded down, and at least {_DISTANCES_MM.start}.",
        f"a) holds from {BREAK_MHZ} MHz and up to {NEAR_MM} mm: P is rounded to whole mW and V to "
        "one decimal, with ties up, and V may not exceed N.",
        f"b) holds from {BREAK_MHZ} MHz, and c) below that and under {_DISTANCES_MM.stop} mm: "
        "P may not exceed the threshold.",
    ),
    unchecked=(ESTIMATES,),
    why_not=_why_not,
    calculate=_calculate,
)
