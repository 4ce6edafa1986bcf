"""Making one value for each key out of a row's columns, which may restate or complete another."""

from dataclasses import dataclass, replace

from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.columns import Column
from reportgen.inputs.tables.findings import quoted
from reportgen.inputs.tables.keys import IGNORE, LEVELS, value_of
from reportgen.model.values import FieldStrength, Power, Tolerance, to_db
from reportgen.problems import Location

# As much as rounding a figure for its second unit can plausibly account for.
_ROUNDING_DB = 0.1
_NEGLIGIBLE_DB = 0.02


@dataclass(frozen=True)
class Entry:
    text: str
    column: Column
    at: Location

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.column.title}"


Entries = dict[str, list[Entry]]  # by key


def one_for_each_key(entries: Entries, reader: CellReader) -> dict[str, Entry]:
    _join_band(entries, reader)
    _join_field_strength(entries, reader)
    levels = [key for key in entries if key in LEVELS]
    if len(levels) > 1:
        first, second = entries[levels[0]][0], entries[levels[1]][0]
        raise reader.refuse(
            f"the row has both {first} and {second}, and a mode takes one level. Clear one, or "
            f"ignore a column under radios in the report file: {second.column.entry(IGNORE)}.",
            second.at,
            once=(first.column, second.column),
        )
    if levels:
        _count_tolerance_once(levels[0], entries, reader)
    return {key: _agreed(key, found, reader) for key, found in entries.items()}


def _join_band(entries: Entries, reader: CellReader) -> None:
    ends = [
        _agreed(key, entries.pop(key), reader)
        for key in ("frequency_low", "frequency_high")
        if key in entries
    ]
    if not ends:
        return
    if len(ends) == 1:
        raise reader.refuse(
            f"{ends[0]} is one end of a range. Fill in the other, with the same figure for a "
            "single frequency.",
            ends[0].at,
        )
    low, high = ends
    text = low.text if low.text == high.text else f"{low.text} - {high.text}"
    entries.setdefault("frequency", []).append(replace(low, text=text))


def _join_field_strength(entries: Entries, reader: CellReader) -> None:
    distances = entries.pop("measuring_distance", [])
    for index, entry in enumerate(entries.get("field_strength", [])):
        stated = entry.column.heading.measured_at or (distances[0].text if distances else "")
        if stated and value_of("field_strength", entry.text) is None:
            entry = entries["field_strength"][index] = replace(
                entry, text=f"{entry.text} @ {stated}"
            )
        field = value_of("field_strength", entry.text)
        if not isinstance(field, FieldStrength):
            continue
        if distances and not all(_is_at(field, distance) for distance in distances):
            raise reader.refuse(f"{entry} contradicts {distances[0]}. Correct one.", entry.at)
        for distance in entries.get("distance", []):
            column = distance.column
            if (
                _is_at(field, distance)
                and not column.is_mapped
                and "dist" in column.heading.name[:4]
            ):
                raise reader.refuse(
                    f"{distance} could be where the field was measured, or the separation from "
                    f"people. Under radios, add {column.entry('measuring_distance')} or "
                    f"{column.entry('distance')}.",
                    distance.at,
                    once=(column, "measuring"),
                )


def _is_at(field: FieldStrength, distance: Entry) -> bool:
    distance_cm = value_of("distance", distance.text)
    return isinstance(distance_cm, float) and abs(distance_cm - 100 * field.distance_m) < 1e-6


def _count_tolerance_once(key: str, entries: Entries, reader: CellReader) -> None:
    """Settle a "Max tune-up power" against the target power and tolerance beside it."""
    maxima = [entry for entry in entries[key] if entry.column.includes_tolerance]
    if not maxima:
        return
    maximum = _agreed(key, maxima, reader)
    targets = [entry for entry in entries[key] if entry not in maxima]
    target = _agreed(key, targets, reader) if targets else None
    tolerances = entries.get("tolerance")
    tolerance = _agreed("tolerance", tolerances, reader) if tolerances else None
    is_added = tolerance and not (target and _has_own_tolerance(key, target))
    rise_db = _decibels("tolerance", tolerance.text) if tolerance and is_added else 0.0
    maximum_db = _decibels(key, maximum.text)
    target_db = _decibels(key, target.text) if target else None
    if maximum_db is None or rise_db is None or (target and target_db is None):
        # Pass on the entry that cannot be read, so that its own fault is the one reported.
        entries[key] = [target if target and target_db is None else maximum]
        return
    if target and target_db is not None:
        excess_db = maximum_db - (target_db + rise_db)
        if excess_db < -_ROUNDING_DB or (tolerance and excess_db > _ROUNDING_DB):
            added = f" plus {tolerance}" if tolerance else ""
            raise reader.refuse(f"{maximum} is not {target}{added}. Correct one.", maximum.at)
        if excess_db <= _NEGLIGIBLE_DB:
            entries[key] = [target]
            return
    elif tolerance and rise_db:
        raise reader.refuse(
            f"{maximum} may already include {tolerance}, which must not count twice. Under radios "
            f"in the report file, add {tolerance.column.entry(IGNORE)} if it does, or "
            f"{maximum.column.entry(key)} if the tolerance is to be added.",
            maximum.at,
            once=(maximum.column, tolerance.column),
        )
    entries[key] = [maximum]
    entries.pop("tolerance", None)
    if not _has_own_tolerance(key, maximum):
        entries["tolerance"] = [replace(maximum, text="0 dB")]


def _has_own_tolerance(key: str, entry: Entry) -> bool:
    power = value_of(key, entry.text)
    return isinstance(power, Power) and power.tolerance is not None


def _agreed(key: str, found: list[Entry], reader: CellReader) -> Entry:
    """The first of entries that say the same, unless rounding has left another higher."""
    chosen = found[0]
    for other in found[1:]:
        if value_of(key, chosen.text) is None or value_of(key, other.text) is None:
            return chosen if value_of(key, chosen.text) is None else other
        first_db, other_db = _decibels(key, chosen.text), _decibels(key, other.text)
        if first_db is None or other_db is None:
            agrees = value_of(key, chosen.text) == value_of(key, other.text)
        else:
            agrees = abs(other_db - first_db) <= _ROUNDING_DB
            chosen = other if agrees and other_db - first_db > _NEGLIGIBLE_DB else chosen
        if not agrees:
            raise reader.refuse(
                f"{other} contradicts {chosen}. Correct one, or ignore a column under radios in "
                f"the report file: {other.column.entry(IGNORE)}.",
                other.at,
            )
    return chosen


def _decibels(key: str, text: str) -> float | None:
    """A power with its own tolerance, a tolerance or a gain; None for anything else."""
    match value_of(key, text):
        case Power(mw=mw, tolerance=tolerance):
            return to_db(mw * (tolerance.factor if tolerance else 1))
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(gain_dbi) if key == "gain":
            return gain_dbi
    return None
