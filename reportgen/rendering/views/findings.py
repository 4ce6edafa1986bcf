"""An assessment's rows and sums, as its section shows them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.engine.averaging import Window
from reportgen.engine.finding import Extra
from reportgen.engine.formula import Step
from reportgen.engine.method import Method
from reportgen.engine.results import Assessment, Group, Row, Term, Verdict
from reportgen.engine.source import near_field_cm
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.rendering.views import cells
from reportgen.rendering.views.cells import Cells, each, figures, stated
from reportgen.review.near_field import is_calculated_in_near_field, is_converted_in_near_field


def by_method(assessment: Assessment) -> dict[Method, list[Row]]:
    found: dict[Method, list[Row]] = {}
    for row in assessment.rows:
        found.setdefault(row.method, []).append(row)
    return found


def window_in_words(window: Window) -> str:
    length = f"{formatting.plain(window.minutes)} min"
    if not window.shortened:
        return length
    return f"{length}, or less above {formatting.plain(window.shortens_above_mhz / 1000)} GHz"


def by_unit(rows: Iterable[Row]) -> list[list[Row]]:
    """Units stand in column heads, so each needs a table of its own. Readings have both."""
    found: dict[str | None, list[Row]] = {}
    for row in rows:
        found.setdefault(None if row.mode.is_reading else row.unit, []).append(row)
    return list(found.values())


def has_ranges(rows: Iterable[Row]) -> bool:
    return any(
        _is_at_worst_frequency(row) and row.mode.band.low_mhz < row.mode.band.high_mhz
        for row in rows
    )


def worded(rows: Iterable[Row | Group], words: Mapping[Verdict, str]) -> list[str]:
    return [words[row.verdict] for row in rows]


def worst_case(rows: Iterable[Row]) -> Row | None:
    return max((row for row in rows if row.share), key=_nearness, default=None)


def _nearness(row: Row) -> tuple[float, float]:
    return row.ratio or 0, row.share or 0


def working(row: Row) -> tuple[Step, ...]:
    """From the declared level to the limit."""
    return row.source.levels.working(*row.method.uses) + row.working


def notes(rows: Sequence[Row], but_for: Iterable[Row] = ()) -> dict[str, list[str]]:
    """Each note, and the radios that it is about: none where it is about every row."""
    told = {note for row in but_for for note in row.notes}
    about: dict[str, list[Row]] = {}
    for row in rows:
        for note in row.notes:
            about.setdefault(note, []).append(row)
    return {
        note: list(dict.fromkeys(row.mode.radio for row in noted if len(noted) < len(rows)))
        for note, noted in about.items()
        if note not in told
    }


@dataclass(frozen=True)
class ResultCells:
    cells: dict[str, Cells]
    extras: list[tuple[Extra, Cells]]


def result_cells(rows: Sequence[Row]) -> ResultCells:
    values, limits = values_and_limits(rows)
    found: dict[str, Cells] = {
        "frequency": [_frequency(row) for row in rows],
        "unjudged": [_unjudged(row) for row in rows],
        "subclause": [row.subclause or None for row in rows],
        "EIRP_W": _large_eirps_w(rows),
        "mass": each((row.sar_mass_g for row in rows), formatting.plain),
        "distance": stated([row.distance_cm for row in rows]),
        "unrounded": figures([row.unrounded_value for row in rows]),
        "value": values,
        "limit": limits,
        "share": cells.percentages([row.share for row in rows]),
        "margin": each((row.margin_db for row in rows), lambda db: formatting.rounded_down(db, 1)),
        "min_distance": each(
            (r.min_distance_cm for r in rows), lambda cm: formatting.rounded_up(cm, 1)
        ),
        "max_gain": each(map(max_gain_dbi, rows), lambda g: formatting.rounded_down(g, 1)),
    }
    for quantity in rows[0].method.uses:
        levels_mw = [row.source.levels.mw(quantity) for row in rows]
        is_the_value = all(row.value == mw for row, mw in zip(rows, levels_mw, strict=True))
        if len(rows[0].method.uses) > 1 or not is_the_value:
            found[quantity] = figures(levels_mw)
    if rows[0].mode.is_reading:
        found |= {"value": [], "limit": [], **_field_cells(rows, "E"), **_field_cells(rows, "H")}
    extras = {key: extra for row in rows for key, extra in row.extras.items()}
    columns = [
        (extra, stated([row.extras[key].value if key in row.extras else None for row in rows]))
        for key, extra in extras.items()
    ]
    return ResultCells(found, columns)


def _large_eirps_w(rows: Sequence[Row]) -> Cells:
    eirps_mw = [row.source.mw("EIRP") if row.beam else None for row in rows]
    if None in eirps_mw or max(filter(None, eirps_mw)) < cells.WATTS_FROM_MW:
        return []
    return figures([eirp_mw and eirp_mw / 1000 for eirp_mw in eirps_mw])


def max_gain_dbi(row: Row) -> float | None:
    """Beside a table of permitted gains, this one would mislead."""
    return None if row.mode.asks_permitted_gain else row.max_gain_dbi


def _field_cells(rows: Sequence[Row], symbol: str) -> dict[str, Cells]:
    """A reading that the method cannot judge is still shown."""
    modes = (row.mode for row in rows)
    read = [mode.measured_e_v_m if symbol == "E" else mode.measured_h_a_m for mode in modes]
    fields = [next((field for field in row.fields if field.symbol == symbol), None) for row in rows]
    limits = [formatting.against(f.value, f.limit)[1] if f else None for f in fields]
    return {symbol: stated(read), f"{symbol}_limit": limits}


def _is_at_worst_frequency(row: Row) -> bool:
    """A SAR limit is the same across a band, and the SAR was not found at its edge."""
    return row.ratio is not None and row.mode.reported_sar_w_kg is None


def _frequency(row: Row) -> str:
    if row.frequency_mhz and _is_at_worst_frequency(row):
        return formatting.plain(row.frequency_mhz)
    return formatting.band(row.mode.band)


def _unjudged(row: Row) -> str | None:
    """A reported result that the method cannot judge is still shown."""
    if row.value is not None or not row.mode.is_reported:
        return None
    if row.mode.reported_sar_w_kg is not None:
        return f"{formatting.plain(row.mode.reported_sar_w_kg)} W/kg"
    return f"{formatting.plain(row.mode.reported_density_mw_cm2 or 0)} mW/cm²"


def values_and_limits(rows: Sequence[Row]) -> tuple[Cells, Cells]:
    limits = [row.limit for row in rows if row.limit]
    value_decimals = cells.shared_decimals(row.value for row in rows)
    limit_decimals = min(
        cells.exact_decimals(limits), formatting.decimals_for(min(limits, default=0))
    )
    pairs = [_value_and_limit(row, value_decimals, limit_decimals) for row in rows]
    return [value for value, _ in pairs], [limit for _, limit in pairs]


def _value_and_limit(row: Row, value_decimals: int, limit_decimals: int) -> Sequence[str | None]:
    if row.value is None or row.limit is None:
        return None, None
    if row.unrounded_value is not None:
        return comparison(row)
    pair = (
        cells.at_decimals(row.value, value_decimals),
        formatting.fixed(row.limit, limit_decimals),
    )
    # Two precisions can print a close pair in the wrong order.
    is_close = 0.9 < row.value / row.limit < 1.1
    if is_close and (float(pair[0]) <= float(pair[1])) != row.verdict.passes:
        return comparison(row)
    return pair


def comparison(row: Row) -> tuple[str, str]:
    """A row's value and limit as a sentence gives them."""
    assert row.value is not None
    assert row.limit is not None
    if row.unrounded_value is not None:
        return formatting.fixed(row.value, 1), formatting.fixed(row.limit, 1)
    return formatting.against(row.value, row.limit)


def sum_terms(group: Group) -> list[tuple[Term, str | None]]:
    return list(zip(group.terms, figures([term.ratio for term in group.terms]), strict=True))


def in_near_field(rows: Iterable[Row]) -> dict[str, float]:
    """The radios whose density is calculated inside λ/2π, each with how far that reaches."""
    return _reaches_cm(row.mode for row in rows if is_calculated_in_near_field(row))


def measured_in_near_field(modes: Iterable[Mode]) -> dict[str, float]:
    return _reaches_cm(filter(is_converted_in_near_field, modes))


def _reaches_cm(modes: Iterable[Mode]) -> dict[str, float]:
    furthest_last = sorted(modes, key=lambda mode: -mode.band.low_mhz)
    return {mode.radio: near_field_cm(mode.band) for mode in furthest_last}
