"""Channels, bands or modes that run across the columns."""

from dataclasses import replace

from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.regions.cells import is_blank
from reportgen.tables.shapes.records import Column, Entry, Record, Table


def unfold(table: Table) -> None:
    """Make a record of each variant that a row has a figure for."""
    keys = ANY_LEVEL if table.keys & ANY_LEVEL else {"gain"}
    leaders = [
        column for column in table.columns if column.meaning.key in keys and _variant(column)
    ]
    variants = {_variant(column): column for column in leaders}
    has_frequency = table.keys & FREQUENCIES or not any(c.meaning.frequency for c in leaders)
    if len(variants) < 2 and has_frequency:
        return
    frequencies = [c for c in table.columns if c.meaning.key in FREQUENCIES and _variant(c)]
    if {c.meaning.variant for c in frequencies} == {c.meaning.variant for c in leaders}:
        for column in frequencies:  # low, middle and high channels, not the ends of a range
            column.meaning = replace(column.meaning, key="frequency")
    for column in leaders:  # "High" names a channel here, not an upper limit
        column.meaning = replace(column.meaning, ideas=column.meaning.ideas - {"high"})
    added = {variant: _of_heading(table, column) for variant, column in variants.items()}
    table.columns += [entry.column for entries in added.values() for entry in entries]
    table.records = [
        Record(entries + added[variant], own[0].cell, record.section, record.blanks)
        for record in table.records
        for variant, leader in variants.items()
        if (entries := [e for e in record.entries if _belongs(e.column, leader)])
        and (own := [e for e in entries if e.column in leaders and not is_blank(e.cell)])
    ]


def _variant(column: Column) -> str:
    return f"{column.meaning.variant} {column.meaning.frequency}".strip()


def _belongs(column: Column, leader: Column) -> bool:
    meaning, led = column.meaning, leader.meaning
    if not _variant(column) or meaning.key in ("frequency_low", "frequency_high"):
        return True
    if meaning.variant and led.variant:
        return meaning.variant == led.variant and meaning.frequency in ("", led.frequency)
    if meaning.key in ANY_LEVEL and meaning.frequency and led.frequency:
        return meaning.frequency == led.frequency
    return (
        scope_of(column.text).fit(scope_of(f"{leader.text} {led.frequency}")) is not None
        or not scope_of(column.text).spans
    )


def _of_heading(table: Table, leader: Column) -> list[Entry]:
    """What the heading says of its column's records: the frequency, and a name."""
    meaning, said = leader.meaning, {}
    if meaning.frequency:
        said["frequency"] = meaning.frequency
    if meaning.variant:
        said["mode"] = meaning.variant
    return [
        Entry(
            Column(table.grid, leader.cell, leader.text, Meaning(key, variant=meaning.variant)),
            leader.cell._replace(text=text),
        )
        for key, text in said.items()
    ]
