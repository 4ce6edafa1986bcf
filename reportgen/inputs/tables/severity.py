"""Which of two figures is the worse case, so that no hint steers to the milder one."""

from collections.abc import Sequence

from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.keys import value_of
from reportgen.inputs.tables.row_kinds import is_figure
from reportgen.inputs.tables.sheet import Row
from reportgen.model.values import FieldStrength, Power, Tolerance, to_db

_LESS_IS_WORSE = ("distance", "cable_loss")


def severity(key: str, text: str) -> float | None:
    """Greater for more exposure, and in dB for a power. None where figures have no such order."""
    match value_of(key, text):
        case Power(mw=mw, tolerance=tolerance):
            return to_db(mw * (tolerance.factor if tolerance else 1))
        case FieldStrength(dbuv_per_m=level, distance_m=distance_m, tolerance=tolerance):
            return level + to_db(distance_m**2 * (tolerance.factor if tolerance else 1))
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(figure) if key != "measuring_distance":
            return -figure if key in _LESS_IS_WORSE else figure
    return None


def severity_in(row: Row, column: Column, key: str) -> float | None:
    if not (cell := row.get(column.number)):
        return None
    text = f"{cell.text} {cell.shown_unit or column.heading.unit}"
    texts = (cell.text, text, f"{text} @ {column.heading.measured_at}")
    return next((found for each in texts if (found := severity(key, each)) is not None), None)


def worst_column(columns: Sequence[Column], key: str, rows: Sequence[Row]) -> Column | None:
    """The first that is the worst case in every row, if there is one."""

    def covers(column: Column, other: Column, row: Row) -> bool:
        if other is column or other.number not in row or not is_figure(row[other.number]):
            return True
        own, others = severity_in(row, column, key), severity_in(row, other, key)
        return own is not None and others is not None and own >= others

    return next(
        (c for c in columns if all(covers(c, other, row) for row in rows for other in columns)),
        None,
    )
