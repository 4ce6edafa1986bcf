"""Settling a "Max tune-up power" against the target power and the tolerance beside it."""

from dataclasses import replace

from reportgen.inputs.tables.agreement import (
    NEGLIGIBLE_DB,
    Entries,
    Entry,
    agreed,
    decibels,
    mend_by_ignoring,
)
from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.keys import IGNORE, value_of
from reportgen.inputs.tables.vocabulary import SAYS_IT_INCLUDES_TOLERANCE
from reportgen.model.values import ROUNDING_DB, Power


def count_tolerance_once(key: str, entries: Entries, reader: CellReader) -> None:
    maxima = [entry for entry in entries[key] if entry.column.is_maximum]
    if not maxima:
        return
    maximum = agreed(key, maxima, reader)
    targets = [entry for entry in entries[key] if entry not in maxima]
    target = agreed(key, targets, reader) if targets else None
    tolerances = entries.get("tolerance")
    tolerance = agreed("tolerance", tolerances, reader) if tolerances else None
    is_added = tolerance and not _has_own_tolerance(key, target or maximum)
    rise_db = decibels("tolerance", tolerance.text) if tolerance and is_added else 0.0
    maximum_db = decibels(key, maximum.text)
    target_db = decibels(key, target.text) if target else None
    if maximum_db is None or rise_db is None or (target and target_db is None):
        # Pass on the entry that cannot be read, so that its own fault is the one reported.
        entries[key] = [target if target and target_db is None else maximum]
        return
    if target and target_db is not None:
        excess_db = maximum_db - (target_db + rise_db)
        _check_agreement(maximum, target, tolerance, excess_db, reader)
        if target.column.is_measured and excess_db >= -NEGLIGIBLE_DB:
            entries["measured_power"] = [target]
        elif excess_db <= NEGLIGIBLE_DB:
            entries[key] = [target]
            if not tolerance and not _has_own_tolerance(key, target):
                entries["tolerance"] = [replace(maximum, text="0 dB")]
            return
    entries[key] = [maximum]
    if _has_own_tolerance(key, maximum):
        if target:
            entries.pop("tolerance", None)
    elif tolerance and rise_db and not target and not _says_it_includes_tolerance(maximum):
        # Most labs mean that it is included, but adding it is the reading that cannot pass falsely.
        message = (
            f"{tolerance} was added to {maximum}, which may already include it. If it does not, "
            f"write {reader.findings.columns(maximum.column.entry(key))}. If it does, write "
            f"{reader.findings.columns(tolerance.column.entry(IGNORE))}."
        )
        reader.findings.warn("tolerance-added", message, maximum.at, once=maximum.column)
    else:
        entries["tolerance"] = [replace(maximum, text="0 dB")]


def _check_agreement(
    maximum: Entry, target: Entry, tolerance: Entry | None, excess_db: float, reader: CellReader
) -> None:
    if excess_db < -ROUNDING_DB or (tolerance and excess_db > ROUNDING_DB):
        added = f" plus {tolerance}" if tolerance else ""
        fault = "is below" if excess_db < 0 else "is above"
        # A maximum that falls short in one row is still the higher figure in the others.
        mend = mend_by_ignoring(target if excess_db > 0 else None, reader.findings)
        raise reader.refuse(f"{maximum} {fault} {target}{added}. {mend}", maximum.at)


def _says_it_includes_tolerance(maximum: Entry) -> bool:
    return bool(SAYS_IT_INCLUDES_TOLERANCE.search(maximum.column.heading.name))


def _has_own_tolerance(key: str, entry: Entry) -> bool:
    power = value_of(key, entry.text)
    return isinstance(power, Power) and power.tolerance is not None
