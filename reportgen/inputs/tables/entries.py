"""Making one value for each key out of a row's columns, which may restate or complete another."""

from dataclasses import replace

from reportgen.inputs.tables.agreement import Entries, Entry, agreed
from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.derived import drop_derived
from reportgen.inputs.tables.keys import LEVELS, value_of
from reportgen.inputs.tables.maxima import count_tolerance_once
from reportgen.model.values import FieldStrength


def one_for_each_key(entries: Entries, reader: CellReader) -> dict[str, Entry]:
    _join_band(entries, reader)
    _join_field_strength(entries, reader)
    declared, *others = [key for key in LEVELS if key in entries] or [""]
    if declared:
        count_tolerance_once(declared, entries, reader)
    for key in others:  # of "EIRP" and "Max tune-up EIRP", the one that says more
        entries[key] = [entry for entry in entries[key] if entry.column.is_maximum] or entries[key]
    row = {key: agreed(key, found, reader) for key, found in entries.items()}
    if others:
        drop_derived(row, declared, others, reader)
    return row


def _join_band(entries: Entries, reader: CellReader) -> None:
    ends = [
        agreed(key, entries.pop(key), reader)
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
                setting = reader.findings.columns(column.entry("measuring_distance"))
                raise reader.refuse(
                    f"{distance} could be where the field was measured, or the separation from "
                    f"people. Write {setting}, or for the separation, distance as its key.",
                    distance.at,
                    once=(column, "measuring"),
                )


def _is_at(field: FieldStrength, distance: Entry) -> bool:
    distance_cm = value_of("distance", distance.text)
    return isinstance(distance_cm, float) and abs(distance_cm - 100 * field.distance_m) < 1e-6
