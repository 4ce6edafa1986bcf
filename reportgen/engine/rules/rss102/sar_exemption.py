"""RSS-102 Issue 6, Table 11: exemption from SAR evaluation."""

from bisect import bisect_left
from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.comparing import at_most
from reportgen.engine.finding import Finding, Unchecked
from reportgen.engine.formula import Formula, Step
from reportgen.engine.method import Method
from reportgen.engine.results import Row, Term
from reportgen.engine.rules.rss102 import scope
from reportgen.engine.source import Source
from reportgen.engine.sums import own_ratio
from reportgen.engine.tables import Cell, Column, Table
from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.values import Band

_CLAUSE = f"{scope.EDITION}, Table 11"
_RANGE = Band(scope.RANGE.low_mhz, 6000)
_DISTANCES_MM = (5, 10, 15, 20, 25, 30, 35, 40, 45, 50)
_LIMITS_MW = {
    300: (45, 116, 139, 163, 189, 216, 246, 280, 319, 362),
    450: (32, 71, 87, 104, 124, 147, 175, 208, 248, 296),
    835: (21, 32, 41, 54, 72, 96, 129, 172, 228, 298),
    1900: (6, 10, 18, 33, 57, 92, 138, 194, 257, 323),
    2450: (3, 7, 16, 32, 56, 89, 128, 170, 209, 245),
    3500: (2, 6, 15, 29, 50, 72, 94, 114, 134, 158),
    5800: (1, 5, 13, 23, 32, 41, 54, 74, 102, 128),
}
_FREQUENCIES_MHZ = tuple(_LIMITS_MW)
_CHECKED_CELL = (Band(2450, 2450), 0)  # the one that was seen in a source
_SUM_WEIGHT = 0.25
_TABLE = Table(
    "SAR exemption thresholds in mW, by separation",
    [Column("Frequency", "MHz"), *(Column(str(distance), "mm") for distance in _DISTANCES_MM)],
    [(frequency, *limits) for frequency, limits in _LIMITS_MW.items()],
    "The first row holds for lower frequencies too, and the end columns for nearer and further.",
)

_COMPARED = Formula("Power compared", "P_max = max(P, EIRP)", "mW")
_LISTED = Formula("Threshold, from the table", "P_th = P_1", "mW")
_INTERPOLATED = Formula(
    "Threshold between two rows", "P_th = P_1 + (P_2 - P_1) * ((f - f_1) / (f_2 - f_1))", "mW"
)
_CONTROLLED = Formula("Threshold for controlled use", "P_use = 5 * P_th", "mW")
_LIMB_WORN = Formula("Threshold on a limb", "P_use = 2.5 * P_th", "mW")
_IMPLANT = Formula("Threshold for an implant", "P_th = 1", "mW")

_UNCHECKED = Unchecked(
    "rss102-sar",
    _CLAUSE,
    "Only 3 mW at 2450 MHz was seen in a source: not the rest of the table, its interpolation, "
    f"its factors, nor that an exempt source adds {_SUM_WEIGHT} of its ratio to a sum.",
)


class _Threshold(NamedTuple):
    frequency_mhz: float
    steps: tuple[Step, ...]
    cells: tuple[Cell, ...] = ()

    @property
    def mw(self) -> float:
        return self.steps[-1].result


def _why_not(source: Source) -> str | None:
    if not (source.is_within_20_cm or source.is_implant):
        return "It applies only under 20 cm."
    if source.mode.band.high_mhz > _RANGE.high_mhz:
        return "Above 6 GHz and under 20 cm, the absorbed power density must be evaluated."
    return scope.no_nerve_stimulation(source)


def _look_up(frequency_mhz: float, column: int) -> _Threshold:
    upper = min(bisect_left(_FREQUENCIES_MHZ, frequency_mhz), len(_FREQUENCIES_MHZ) - 1)
    f_1, f_2 = _FREQUENCIES_MHZ[upper - 1], _FREQUENCIES_MHZ[upper]
    if upper == 0 or frequency_mhz == f_2:
        step, rows = _LISTED(P_1=_LIMITS_MW[f_2][column]), [upper]
    else:
        ends = {"P_1": _LIMITS_MW[f_1][column], "P_2": _LIMITS_MW[f_2][column]}
        step, rows = _INTERPOLATED(f=frequency_mhz, f_1=f_1, f_2=f_2, **ends), [upper - 1, upper]
    return _Threshold(frequency_mhz, (step,), tuple(Cell(_TABLE, row, column + 1) for row in rows))


def _threshold(source: Source, column: int) -> _Threshold:
    band = source.mode.band
    if source.is_implant:
        return _Threshold(band.low_mhz, (_IMPLANT(),))
    inside = (f for f in _FREQUENCIES_MHZ if band.low_mhz < f < band.high_mhz)
    found = (_look_up(f, column) for f in sorted({band.low_mhz, band.high_mhz, *inside}))
    lowest = min(found, key=lambda threshold: threshold.mw)
    if source.is_occupational or source.is_on_limb:
        factor = _CONTROLLED if source.is_occupational else _LIMB_WORN
        return lowest._replace(steps=(*lowest.steps, factor(P_th=lowest.mw)))
    return lowest


def _calculate(source: Source) -> Finding:
    distance_mm = source.distance_cm * 10
    column = max(0, sum(at_most(listed, distance_mm) for listed in _DISTANCES_MM) - 1)
    threshold = _threshold(source, column)
    compared = _COMPARED(P=source.mw("P"), EIRP=source.mw("EIRP"))
    passing_cm = (
        listed_mm / 10
        for index, listed_mm in enumerate(_DISTANCES_MM)
        if not source.is_implant and at_most(compared.result, _threshold(source, index).mw)
    )
    is_checked = (source.mode.band, column) == _CHECKED_CELL and (
        threshold.steps[-1].formula is _LISTED
    )
    return Finding(
        source=source,
        value=compared.result,
        limit=threshold.mw,
        frequency_mhz=float(threshold.frequency_mhz),
        min_distance_cm=next(passing_cm, None),
        max_gain_dbi=source.largest_gain_for_greater_dbi("EIRP", threshold.mw),
        working=(compared, *threshold.steps),
        cells=threshold.cells,
        notes=("The table ends at 5800 MHz; its last slope is continued to 6000 MHz.",)
        * (bool(threshold.cells) and threshold.frequency_mhz > _FREQUENCIES_MHZ[-1]),
        unchecked=() if is_checked else (_UNCHECKED,),
    )


def sum_term(row: Row) -> Term:
    if row.method is not SAR_EXEMPTION or row.ratio is None:
        return own_ratio(row)
    if not row.verdict.passes:
        return Term(row=row, reason="It is not exempt from SAR evaluation on its own.")
    return replace(own_ratio(row), weight=_SUM_WEIGHT, unchecked=(_UNCHECKED,))


SAR_EXEMPTION = Method(
    id="ised-sar-exemption",
    title="SAR exemption",
    edition=scope.EDITION,
    clause=_CLAUSE,
    scope="10 MHz to 6 GHz, under 20 cm. The only exemption for an implant.",
    is_exemption=True,
    compares="Greater of power and EIRP",
    unit="mW",
    window=scope.WINDOW,
    uses=("P", "EIRP"),
    furthest_cm=MOBILE_DISTANCE_CM,
    formulas=(_INTERPOLATED, _CONTROLLED, _LIMB_WORN, _IMPLANT),
    tables=(_TABLE,),
    details=(
        "Between two columns the smaller distance counts. Above 5800 MHz the last slope continues. "
        "The factors for controlled use and for a limb do not combine.",
    ),
    unchecked=(_UNCHECKED,),
    why_not=_why_not,
    calculate=_calculate,
)
