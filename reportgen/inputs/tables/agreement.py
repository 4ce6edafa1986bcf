"""A row's cells as entries, and whether two that restate one figure agree."""

from dataclasses import dataclass

from reportgen.inputs.tables.cells import CellReader
from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import quoted
from reportgen.inputs.tables.keys import IGNORE, value_of
from reportgen.model.values import ROUNDING_DB, Power, Tolerance, to_db
from reportgen.problems import Location

NEGLIGIBLE_DB = 0.02


@dataclass(frozen=True)
class Entry:
    text: str
    column: Column
    at: Location

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.column.title}"

    @property
    def mend(self) -> str:
        return (
            "Correct one, or ignore a column under radios in the report file: "
            f"{self.column.entry(IGNORE)}."
        )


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
            raise reader.refuse(f"{other} contradicts {chosen}. {other.mend}", other.at)
    return chosen


def decibels(key: str, text: str) -> float | None:
    """A power with its own tolerance, a tolerance or a gain; None for anything else."""
    match value_of(key, text):
        case Power(mw=mw, tolerance=tolerance):
            return to_db(mw * (tolerance.factor if tolerance else 1))
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(gain_dbi) if key == "gain":
            return gain_dbi
    return None
