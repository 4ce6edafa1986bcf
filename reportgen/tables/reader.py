"""A lab's own power table to modes, with every figure in the file accounted for.

file -> grids (formats) -> tables (regions) -> records (shapes, by meanings) -> modes
"""

from pathlib import Path

from reportgen.model.problems import Location, UserError
from reportgen.tables.formats import read_grids
from reportgen.tables.grid import Grid
from reportgen.tables.keys import ANY_LEVEL, CONDUCTED, FREQUENCIES, IGNORE, KEYS, NAMES
from reportgen.tables.ledger import Ledger
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.modes import read_modes
from reportgen.tables.modes.rows import table_rows
from reportgen.tables.modes.settling import Settled
from reportgen.tables.reading import Doubt, Heading, Options, Reading, Role
from reportgen.tables.shapes.records import Column, Table
from reportgen.tables.sheets import check_hidden, chosen_tables

_NO_OPTIONS = Options()
_NO_HEADER = (
    'has no header row with a heading for each column, such as "Radio", "Frequency (MHz)" and '
    '"Conducted power (dBm)". Add one.'
)
_NEEDS = (
    (
        ANY_LEVEL,
        CONDUCTED,
        'no power. Add a column such as "Conducted power (dBm)" or "EIRP (dBm)".',
    ),
    (FREQUENCIES, "frequency", 'no frequency. Add a column "Frequency (MHz)".'),
)


def read_table(path: Path, content: bytes, options: Options = _NO_OPTIONS) -> Reading:
    """Bad input is returned among the doubts, not raised."""
    ledger = Ledger(options, options.named_at or Location(path))
    glossary = Glossary(ledger)
    grids: list[Grid] = []
    tables: list[Table] = []
    modes: list[Settled] = []
    try:
        grids, warnings = read_grids(path, content, glossary.score)
        ledger.doubts += [Doubt(w.code, w.message, w.location, w.holds) for w in warnings]
        tables = chosen_tables(grids, glossary, ledger)
        modes = read_modes(tables, ledger)
        for grid in grids if modes and not options.sheet else ():
            if grid.is_hidden and not any(table.grid is grid for table in tables):
                check_hidden(grid, modes, glossary, ledger)
        glossary.check_all_used()
        if not ledger.refusals and not any("frequency" in mode.values for mode in modes):
            modes = []
            _tell_what_is_missing(path, tables, ledger)
    except UserError as error:
        for problem in error.problems:
            ledger.refuse(problem.message, problem.location or Location(path))
    _mark_doubts(grids, ledger)
    headings = tuple(_heading(c) for table in tables for c in table.columns if c.entry)
    return Reading(tuple(grids), table_rows(modes), tuple(ledger.doubts), headings, ledger.marks)


def _tell_what_is_missing(path: Path, tables: list[Table], ledger: Ledger) -> None:
    def promise(table: Table) -> tuple[bool, int, int]:
        return bool(table.keys & ANY_LEVEL), len(table.keys - {""}), len(table.columns)

    table = max(tables, key=promise, default=None)
    if not table or not table.columns:
        ledger.refuse(
            _NO_HEADER, table.grid.at(min(table.grid.rows), 1) if table else Location(path)
        )
        return
    unknown = [column for column in table.columns if not column.meaning.key]
    at = (unknown or table.columns)[0].location
    for keys, key, lack in _NEEDS:
        if not table.keys & keys:
            mends = (column.mend(f"If {column.title} holds it", key) for column in unknown[:6])
            ledger.refuse(f"the table has {lack}{_passed_over(table, key)}", at, *mends)
    if not ledger.refusals:
        ledger.refuse("the table has no modes. Add a row for each, with its frequency.", at)


def _passed_over(table: Table, key: str) -> str:
    """As of "Power (dBm/MHz)", which the user may take for the column that is missing."""
    idea = "power" if key == CONDUCTED else key
    like = [c.title for c in table.columns if c.meaning.key and c.meaning.says(idea)]
    return f" What {like[0]} holds is not the whole {idea} of a mode." if like else ""


def _mark_doubts(grids: list[Grid], ledger: Ledger) -> None:
    for doubt in ledger.doubts:
        for grid in grids:
            for cell in grid.rows.get(doubt.location.line or 0, {}).values():
                if grid.location(cell) == doubt.location:
                    ledger.mark(grid, cell, Role.DOUBT, doubt.code or "error")


def _heading(column: Column) -> Heading:
    key = column.meaning.key
    if key and key not in KEYS:
        key = "radio" if key == "technology" else "mode" if key in NAMES else IGNORE
    place = column.grid.name, column.cell.row, column.cell.column
    return Heading(column.text, key, column.entry, place)
