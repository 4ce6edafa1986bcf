"""A row's cells as entries, and whether two that restate one figure agree."""

from dataclasses import dataclass

from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings, quoted
from reportgen.inputs.tables.keys import IGNORE, value_of
from reportgen.inputs.tables.severity import severity
from reportgen.model.problems import Location
from reportgen.model.values import ROUNDING_DB, Power, Tolerance

NEGLIGIBLE_DB = 0.02


@dataclass(frozen=True)
class Entry:
    text: str
    column: Column
    at: Location

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.column.title}"


Entries = dict[str, list[Entry]]  # by key


def agreed(key: str, found: list[Entry], reader: CellReader) -> Entry:
    """The first of entries that say the same, unless rounding has left another higher."""
    chosen = found[0]
    for other in found[1:]:
        if value_of(key, chosen.text) is None or value_of(key, other.text) is None:
            return chosen if value_of(key, chosen.text) is None else other
        first_db, other_db = decibels(key, chosen.text), decibels(key, other.text)
        if first_db is None or other_db is None:
            agrees = value_of(key, chosen.text) == value_of(key, other.text)
        else:
            agrees = abs(other_db - first_db) <= ROUNDING_DB
            chosen = other if agrees and other_db - first_db > NEGLIGIBLE_DB else chosen
        if not agrees:
            mend = mend_by_ignoring(_milder(key, other, chosen), reader.findings)
            raise reader.refuse(f"{other} contradicts {chosen}. {mend}", other.at)
    return chosen


def mend_by_ignoring(milder: Entry | None, findings: Findings) -> str:
    if not milder:
        return "Correct one."
    return (
        f"Correct one. If {milder.column.title} is not the worse case in any row, you can ignore "
        f"it: write {findings.columns(milder.column.entry(IGNORE))}."
    )


def _milder(key: str, first: Entry, second: Entry) -> Entry | None:
    of_first, of_second = severity(key, first.text), severity(key, second.text)
    if of_first is None or of_second is None:
        return None
    return first if of_first <= of_second else second


def decibels(key: str, text: str) -> float | None:
    """A power with its own tolerance, a tolerance or a gain; None for anything else."""
    is_in_db = key == "gain" or isinstance(value_of(key, text), Power | Tolerance)
    return severity(key, text) if is_in_db else None
