"""Electric and magnetic fields that a probe read, against a market's limits."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.beam import UNITS
from reportgen.engine.comparing import below
from reportgen.engine.finding import Field, Finding
from reportgen.engine.formula import Formula, Step
from reportgen.engine.limits import Limits
from reportgen.engine.method import Method
from reportgen.engine.source import Source, near_field_cm
from reportgen.engine.tables import BandTable, Lookup, first_lowest
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.values import Band

_SAR_UP_TO_MHZ = 6000
_BOTH_FIELDS_UP_TO_MHZ = 30
_PLANE_WAVE = {
    "E": Formula("E limit of a plane wave, with S in W/m²", "E_limit = sqrt(377 * S)", "V/m"),
    "H": Formula("H limit of a plane wave, with S in W/m²", "H_limit = sqrt(S / 377)", "A/m"),
}
_SHARE = {
    symbol: Formula(f"{symbol} as a share of its limit", f"r_{symbol} = {symbol} / {symbol}_limit")
    for symbol in _PLANE_WAVE
}


def needs_both_fields(mode: Mode) -> bool:
    """Here one field does not tell the other."""
    is_near = below(mode.distance_cm, near_field_cm(mode.band))
    return mode.band.low_mhz <= _BOTH_FIELDS_UP_TO_MHZ or is_near


def judge_fields(limits: Limits, source: Source) -> Finding:
    mode, fields, levels = source.mode, [], []
    working: list[Step] = []
    for symbol, value in (("E", mode.measured_e_v_m), ("H", mode.measured_h_a_m)):
        if value is not None:
            level = _lowest(limits.field_tables.of(source), mode.band, symbol)
            share = _SHARE[symbol](**{symbol: value, f"{symbol}_limit": level.step.result})
            fields.append(Field(symbol, value, level.step.result, level.step.formula.unit))
            levels.append(level)
            working += [level.step, share]
    larger = max(fields, key=lambda field: field.ratio)
    return Finding(
        source=source,
        value=larger.value,
        limit=larger.limit,
        own_unit=larger.unit,
        frequency_mhz=levels[fields.index(larger)].frequency_mhz,
        fields=tuple(fields),
        working=tuple(working),
        cells=tuple(level.cell for level in levels),
    )


def reading_method(limits: Limits, calculation: Method) -> Method:
    """It cites what the market's `calculation` cites."""

    def why_not(source: Source) -> str | None:
        is_portable = source.conditions.category == "portable"
        if is_portable and source.mode.band.low_mhz <= _SAR_UP_TO_MHZ:
            return "At or below 6 GHz a portable device is judged on SAR."
        covered = limits.field_ranges.of(source)
        return limits.why_not(source, covered) or source.no_closer_than_found()

    band = formatting.band(limits.field_ranges.general)
    return replace(
        calculation,
        id="reading",
        kind="reading",
        title="field measurement",
        scope=(
            f"{band} MHz for the public, at the distance of the reading or further. Not for an "
            "implant, nor for a portable device at or below 6 GHz."
        ),
        rule=(
            "The electric field E and the magnetic field H are rms readings, taken as they stand. "
            "Each is held against its own limit, and the larger share decides. A reading clears "
            "the distance at which it was taken, and any greater one."
        ),
        compares="Measured field",
        unit="V/m",
        uses=(),
        window=None,
        formulas=(),
        tables=tuple(
            table for table in limits.field_tables.general if table not in calculation.tables
        ),
        details=(
            "Where a table gives only the power density S in W/m², the limits are those of a "
            "plane wave: E = √(377 S) and H = √(S / 377).",
        ),
        unchecked=(),
        why_not=why_not,
        calculate=lambda source: judge_fields(limits, source),
    )


def _lowest(tables: Sequence[BandTable], band: Band, symbol: str) -> Lookup:
    corners = ((table, *corner) for table in tables for corner in table.corners(band))
    return first_lowest([_level(*corner, symbol) for corner in corners])


def _level(table: BandTable, row: int, frequency_mhz: float, symbol: str) -> Lookup:
    for index, column in enumerate(table.columns):
        if column.symbol == f"{symbol}_limit" and table.rows[row][index]:
            return table.look_up(row, index, frequency_mhz)
    density = table.look_up(row, -1, frequency_mhz)
    w_m2 = density.step.result * UNITS[table.unit].mw_cm2 / UNITS["W/m2"].mw_cm2
    return density._replace(step=_PLANE_WAVE[symbol](S=w_m2))
