"""Rows that sum up the rows above them, and are no radio."""

from itertools import accumulate, takewhile
from math import isclose

from reportgen.model.values import from_db, to_db
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, NAMES, QUANTITIES
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.units import number_in
from reportgen.tables.regions.cells import is_blank
from reportgen.tables.shapes.records import Entry, Record

_OF_A_COLUMN = {"max", "min", "average", "result", "label"}
_MOST_CHAINS = 8


def is_summary(record: Record, above: list[Record]) -> bool:
    """By its name, but only if its figures bear that out."""
    names = (e.cell for e in record.of("", "other", *NAMES) if not is_blank(e.cell))
    name = next((cell for cell in names if not cell.from_above and not cell.is_number), None)
    if not name or not above or (meaning := read_heading(name.text)).says("mimo", "antenna"):
        return False
    is_total = meaning.says("total", "together")
    is_extreme = meaning.says(*_OF_A_COLUMN - {"label"}) and meaning.ideas <= _OF_A_COLUMN
    if not (is_total or (is_extreme and not meaning.unknown)):
        return False
    if is_total and _adds_up_chains(record, above):
        return False
    inputs = [entry for entry in record.of(*QUANTITIES) if not is_blank(entry.cell)]
    if not any(entry.key in FREQUENCIES for entry in inputs):
        return is_total or all(_is_within(entry, above) for entry in inputs)
    if is_total and any(_is_sum(e, above) for e in inputs if e.key in FREQUENCIES | ANY_LEVEL):
        return True
    return not meaning.unknown and all(_is_within(entry, above) for entry in inputs)


def _column(entry: Entry, records: list[Record]) -> list[str]:
    """From the bottom up."""
    return [e.cell.text for r in records[::-1] for e in r.entries if e.column is entry.column]


def _numbers(entry: Entry, records: list[Record]) -> list[float]:
    return [number for number in map(number_in, _column(entry, records)) if number is not None]


def _is_sum(entry: Entry, above: list[Record]) -> bool:
    own, sums = number_in(entry.cell.text), list(accumulate(_numbers(entry, above)))[1:]
    return own is not None and any(isclose(own, total, abs_tol=0.051) for total in sums)


def _is_within(entry: Entry, above: list[Record]) -> bool:
    """Whether it repeats a figure of its column, or is their mean."""
    own, numbers = number_in(entry.cell.text), _numbers(entry, above)
    is_mean = own and numbers and isclose(own, sum(numbers) / len(numbers), abs_tol=0.051)
    return bool(is_mean) or own == 0 or entry.cell.text in _column(entry, above)


def _adds_up_chains(record: Record, above: list[Record]) -> bool:
    """Whether it is the total power of the rows just above, at their one frequency: a mode."""

    def frequency(row: Record) -> list[str]:
        return [entry.cell.text for entry in row.of(*FREQUENCIES)]

    shared = next(filter(None, map(frequency, above[::-1])), [])
    run = list(takewhile(lambda row: frequency(row) in ([], shared), above[::-1]))[_MOST_CHAINS::-1]
    if len(run) < 2 or frequency(record) not in ([], shared):
        return False
    for entry in record.of(*ANY_LEVEL):
        own, numbers = number_in(entry.cell.text), _numbers(entry, run)
        is_in_db = entry.column.unit.lower().startswith("db")
        totals = accumulate(from_db(min(n, 99)) if is_in_db else n for n in numbers)
        if own is None or not numbers:
            return bool(run[-1].of("antenna"))
        if any(isclose(own, to_db(t + 1e-20) if is_in_db else t, rel_tol=0.01) for t in totals):
            return True
    return False
