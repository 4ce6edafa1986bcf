"""A lab's own power table to modes, with every figure in the file accounted for.

file -> grids (formats) -> tables (regions) -> records (shapes, by meanings) -> modes
"""

from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError, did_you_mean
from reportgen.model.values import ROUNDING_DB
from reportgen.tables.formats import read_grids
from reportgen.tables.grid import Grid
from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, KEYS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import overlap
from reportgen.tables.modes import read_modes
from reportgen.tables.modes.rows import table_rows
from reportgen.tables.modes.settling import Settled
from reportgen.tables.reading import Doubt, Heading, Mark, Mend, Options, Reading, Role
from reportgen.tables.regions import find_regions
from reportgen.tables.shapes import shape_tables
from reportgen.tables.shapes.records import Table

_NO_OPTIONS = Options()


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
        shown = _named(grids, ledger) or [grid for grid in grids if not grid.is_hidden]
        tables = _tables(shown, glossary, ledger)
        hidden = [] if options.sheet else [grid for grid in grids if grid.is_hidden]
        if hidden and not any(table.keys & ANY_LEVEL for table in tables):
            tables, hidden = _tables(grids, glossary, ledger), []
            message = "no visible sheet has a table, so the hidden ones were read. Unhide the one that counts."
            ledger.hold("unread-sheet", message, Location(path))
        modes = read_modes(tables, ledger)
        for grid in hidden:
            _check_hidden(grid, modes, glossary, ledger)
        glossary.check_all_used()
        _check_needs(path, tables, modes, ledger)
    except UserError as error:
        ledger.doubts += [
            Doubt(None, p.message, p.location or Location(path)) for p in error.problems
        ]
    _mark_doubts(grids, ledger)
    return Reading(
        tuple(grids), table_rows(modes), tuple(ledger.doubts), _headings(tables), ledger.marks
    )


def _named(grids: list[Grid], ledger: Ledger) -> list[Grid]:
    by_name = {grid.name: grid for grid in grids if grid.name}
    chosen = []
    for name in ledger.options.sheet:
        close = [
            g for known, g in by_name.items() if known.casefold().split() == name.casefold().split()
        ]
        if name not in by_name and len(close) != 1:
            file = grids[0].file.name
            listed = f"Its sheets are {', '.join(map(quoted, by_name))}."
            fault = (
                f"has no sheet {quoted(name)}.{did_you_mean(name, by_name)} {listed}"
                if by_name
                else 'has no sheets. Remove "sheet".'
            )
            raise UserError(Problem(f"sheet: {file} {fault}", ledger.named_at))
        chosen.append(id(by_name.get(name, *close[:1])))
    return [grid for grid in grids if id(grid) in chosen]


def _tables(grids: list[Grid], glossary: Glossary, ledger: Ledger) -> list[Table]:
    regions = [region for grid in grids for region in find_regions(grid, glossary)]
    tables = shape_tables(regions, glossary, ledger)
    cut = [table for table in tables if table.grid.excess]
    is_needed = not any(
        t.keys & {"radio", "technology"} and t.keys & ANY_LEVEL for t in tables if t not in cut
    )
    for table in cut:
        if table.grid.excess and table.keys & ANY_LEVEL:
            if is_needed:
                raise UserError(table.grid.excess)
            ledger.hold(
                "unread-sheet",
                f"this sheet was not read: it {table.grid.excess.message}",
                table.grid.at(1, 1),
            )
    return [table for table in tables if table not in cut]


def _check_hidden(grid: Grid, modes: list[Settled], glossary: Glossary, ledger: Ledger) -> None:
    """A hidden sheet is not read, but may not hold more than the visible ones."""
    apart = Ledger(ledger.options, ledger.named_at)
    if grid.excess or not (own := read_modes(_tables([grid], glossary, apart), apart)):
        return
    shown = {(mode.draft.scope.spans, mode.worked.eirp_dbm or 0) for mode in modes}
    stronger = [
        mode
        for mode in own
        if not any(
            overlap(mode.draft.reach.spans, spans)
            and (mode.worked.eirp_dbm or mode.worked.conducted_dbm or 0) <= dbm + ROUNDING_DB
            for spans, dbm in shown
        )
    ]
    visible = tuple(dict.fromkeys(str(mode.draft.table.grid.name) for mode in modes))
    fault = "a radio or a power that the visible ones lack" if stronger else "a table"
    ledger.add(
        Doubt(
            "unread-sheet",
            f"this sheet is hidden, and was not read. It has {fault}.",
            grid.location((stronger or own)[0].draft.record.cell),
            bool(stronger),
            (
                Mend("If it counts", sheet=(*visible, str(grid.name))),
                Mend("If it does not", sheet=visible),
            ),
        )
    )


def _check_needs(path: Path, tables: list[Table], modes: list[Settled], ledger: Ledger) -> None:
    """Say once what the whole table lacks."""
    if ledger.refusals or any("frequency" in mode.values for mode in modes):
        return
    table = max(
        tables,
        key=lambda table: (
            bool(table.keys & ANY_LEVEL),
            len(table.keys - {""}),
            len(table.columns),
        ),
        default=None,
    )
    if not table or not table.columns:
        ledger.refuse(
            'has no header row with a heading for each column, such as "Radio", "Frequency (MHz)" '
            'and "Conducted power (dBm)". Add one.',
            table.grid.at(min(table.grid.rows), 1) if table else Location(path),
        )
        return
    column = next((column for column in table.columns if not column.meaning.key), None)
    for keys, key, example in (
        (ANY_LEVEL, "conducted_power", "Conducted power (dBm)"),
        (FREQUENCIES, "frequency", "Frequency (MHz)"),
    ):
        if not table.keys & keys:
            mends = [column.mend(f"If {column.title} holds it", key)] if column else []
            message = f'the table has no {KEYS[key]}. Add a column such as "{example}".'
            ledger.refuse(message, (column or table.columns[0]).location, *mends)
    if not modes and not ledger.refusals:
        ledger.refuse("the table has no modes. Add a row for each.", table.columns[0].location)


def _mark_doubts(grids: list[Grid], ledger: Ledger) -> None:
    for doubt in ledger.doubts:
        for grid in grids:
            for cell in grid.rows.get(doubt.location.line or 0, {}).values():
                if grid.location(cell) == doubt.location:
                    ledger.marks[grid.name, cell.row, cell.column] = Mark(
                        Role.DOUBT, doubt.code or "error"
                    )


def _headings(tables: list[Table]) -> tuple[Heading, ...]:
    return tuple(
        Heading(
            c.text,
            c.meaning.key if c.meaning.key in KEYS else _AS_MAPPED.get(c.meaning.key, "ignore"),
            c.entry,
            (t.grid.name, c.cell.row, c.cell.column),
        )
        for t in tables
        for c in t.columns
        if c.entry
    )


_AS_MAPPED = {"": "", "technology": "radio", "band": "mode", "channel": "mode", "label": "mode"}
