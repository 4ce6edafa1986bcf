"""A row with several levels, as when the lab has worked out the EIRP from power and gain."""

from reportgen.engine.power import EIRP_FROM_FIELD
from reportgen.inputs.tables.agreement import Entry, mend_by_ignoring
from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.keys import IGNORE, value_of
from reportgen.model.values import (
    DIPOLE_GAIN_DBI,
    ROUNDING_DB,
    FieldStrength,
    Power,
    Tolerance,
    to_db,
)

Row = dict[str, Entry]  # by key


def drop_derived(row: Row, declared: str, others: list[str], reader: CellReader) -> None:
    """Keep the `declared` level alone, once it is clear that no other would give more."""
    first = row[declared]
    for key in others:
        other = row.pop(key)
        worked_out, stated = _eirp_dbm(declared, first, row), _eirp_dbm(key, other, row)
        if worked_out is None or stated is None:
            setting = reader.findings.columns(f"HEADING: {IGNORE}")
            raise reader.refuse(
                f"the row has both {first} and {other}, which cannot be checked against each "
                "other, and a mode takes one level. Keep the one that the result must rest on. "
                f"Clear the other, or ignore its column with {setting}.",
                other.at,
                once=(first.column, other.column),
            )
        base_dbm, own_rise_db = worked_out
        rise_db = own_rise_db or _db("tolerance", row)
        stated_dbm = sum(stated)
        # A lab's own column may allow for the tolerance and the duty cycle, or for neither.
        allowances_db = [
            rise + duty for rise in (0, rise_db) for duty in (0, _db("duty_cycle", row))
        ]
        if any(abs(base_dbm + db - stated_dbm) <= ROUNDING_DB for db in allowances_db):
            continue
        message = (
            f"{other} is an EIRP of {stated_dbm:.2f} dBm, but {first} gives {base_dbm:.2f} dBm"
            + (f", or {base_dbm + rise_db:.2f} dBm with its tolerance" if rise_db else "")
        )
        if stated_dbm > base_dbm:
            milder = first if stated_dbm > base_dbm + rise_db else None
            raise reader.refuse(f"{message}. {mend_by_ignoring(milder, reader.findings)}", other.at)
        if _could_be_radiated(declared, first, row):
            setting = reader.findings.columns(first.column.entry(key))
            raise reader.refuse(
                f"{message}. Correct one, or say what {first.column.title} holds: write {setting}, "
                f"with {declared} in place of {key} if it is the power into the antenna.",
                other.at,
            )
        mend = mend_by_ignoring(other, reader.findings)
        message += f". The higher was used, here and in any row like it. {mend}"
        reader.findings.warn("levels-disagree", message, other.at, once=other.column)


def _could_be_radiated(key: str, entry: Entry, row: Row) -> bool:
    """Beside a measured EIRP, a "Tune-up power" may be an EIRP too, and must not lose the gain."""
    says_conducted = entry.column.is_mapped or "cond" in entry.column.heading.name
    is_lowered = _db("gain", row) < _db("cable_loss", row)
    return key == "conducted_power" and is_lowered and not says_conducted


def _eirp_dbm(key: str, entry: Entry, row: Row) -> tuple[float, float] | None:
    """The EIRP that a level stands for, and the rise in dB of a tolerance typed with it."""
    level = value_of(key, entry.text)
    if not isinstance(level, Power | FieldStrength):
        return None
    rise_db = to_db(level.tolerance.factor) if level.tolerance else 0
    if isinstance(level, FieldStrength):
        return EIRP_FROM_FIELD(E=level.dbuv_per_m, d=level.distance_m).result, rise_db
    if key != "conducted_power":
        return to_db(level.mw) + (DIPOLE_GAIN_DBI if key == "erp" else 0), rise_db
    gain_dbi = value_of("gain", row["gain"].text) if "gain" in row else None
    if not isinstance(gain_dbi, float):
        return None
    return to_db(level.mw) - _db("cable_loss", row) + gain_dbi, rise_db


def _db(key: str, row: Row) -> float:
    match value_of(key, row[key].text) if key in row else None:
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(figure):
            return to_db(figure) if key == "duty_cycle" else figure
    return 0
