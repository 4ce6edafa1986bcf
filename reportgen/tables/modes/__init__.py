"""Records, notes and side tables to modes and doubts."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.model.problems import Location
from reportgen.tables import limits
from reportgen.tables.grid import Cell
from reportgen.tables.keys import ANY_LEVEL, QUANTITIES, RESULTS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.modes import audit, statements
from reportgen.tables.modes.chains import join_rows, split_turns
from reportgen.tables.modes.drafts import Draft, draft_table
from reportgen.tables.modes.filling import fill_table
from reportgen.tables.modes.naming import add_context, name_modes
from reportgen.tables.modes.settling import Settled, settle
from reportgen.tables.modes.statements import Statement, Statements
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_blank
from reportgen.tables.shapes.records import Table

Drafts = dict[Table, list[Draft]]


def read_modes(tables: list[Table], ledger: Ledger) -> list[Settled]:
    limits.check_mode_count(
        sum(len(t.records) for t in tables if t.keys & ANY_LEVEL),
        Location(tables[0].grid.file) if tables else ledger.named_at,
    )
    drafts = {table: draft_table(table) for table in tables}
    for table, found in drafts.items():
        add_context(table, found)
    mains = _mains(drafts)
    said = Statements(
        list(_statements(drafts, mains)), [d for table in mains for d in drafts[table]]
    )
    untaken: dict[Statement, list[Draft]] = {}
    modes: dict[Table, list[Settled]] = {}
    for table in mains:
        for statement, draft in fill_table(drafts[table], said):
            untaken.setdefault(statement, []).append(draft)
        named = name_modes(join_rows(_with_levels(drafts[table])), is_alone=len(mains) == 1)
        modes[table] = [settle(turn) for draft in named for turn in split_turns(draft)]
        audit.check_columns(table, modes[table])
    kept = _kept(modes, ledger)
    if kept:
        _check_the_rest(drafts, modes, kept, ledger)
        _check_untaken(said, untaken, kept, ledger)
    return kept


def _mains(drafts: Drafts) -> list[Table]:
    """The tables of modes. The others are side tables, or the particulars of the product."""
    stated = [
        t
        for t, found in drafts.items()
        if any(d.levels for d in found) or (t.ledger.refusals and t.keys & ANY_LEVEL)
    ]
    if not stated and any(ANY_LEVEL & t.ledger.options.defaults.keys() for t in drafts):
        return [table for table in drafts if "frequency" in table.keys]
    mains = [
        t
        for t in stated
        if any(key.startswith("frequency") for key in t.keys)
        or any(scope_of(text).frequency for d in drafts[t] for text in (d.words, *d.context))
    ] or stated
    rows = [draft.scope for table in mains if table.region.header for draft in drafts[table]]

    def is_particulars(table: Table) -> bool:
        if table.region.header or len(drafts[table]) != 1 or table.keys & RESULTS or not rows:
            return False
        own = drafts[table][0].reach
        return not own.spans or any(own.fit(scope) is not None for scope in rows)

    return [table for table in mains if not is_particulars(table)]


def _statements(drafts: Drafts, mains: list[Table]) -> Iterator[Statement]:
    for table, found in drafts.items():
        is_prose = table not in mains and not table.region.header and len(found) == 1
        yield from statements.of_notes(
            table,
            table.region.above + table.region.rows + table.region.below
            if is_prose
            else table.notes,
        )
        if table not in mains and not is_prose:
            yield from statements.of_side_table(found)
            yield from (
                replace(s, scope=s.scope if any(s.scope) else d.reach)
                for d in found
                for s in statements.of_row(d)
            )
    for grid in {id(table.grid): table.grid for table in drafts}.values():
        own = [table for table in drafts if table.grid is grid]
        taken = {
            (e.cell.row, e.cell.column) for t in own for d in drafts[t] for e in d.record.entries
        }
        for cell in (cell for row in grid.rows.values() for cell in row.values()):
            if cell.comment and (cell.row, cell.column) not in taken and not cell.from_above:
                yield from statements.of_comments(_nearest(own, cell.row), [cell])
        for box in grid.text_boxes:
            yield from statements.of_text(
                _nearest(own, box.row), Cell(box.text, box.row, 1), box.text, Meaning()
            )


def _nearest(tables: list[Table], row: int) -> Table:
    above = [table for table in tables if table.columns and table.columns[0].cell.row <= row]
    return above[-1] if above else tables[0]


def _with_levels(drafts: list[Draft]) -> list[Draft]:
    """A row with a dash for each power is a mode that the device lacks."""
    for draft in drafts:
        entries = draft.record.of(*ANY_LEVEL)
        if entries and not draft.levels and all(is_blank(entry.cell) for entry in entries):
            message = f"the row of {quoted(draft.record.cell.text)} has no power, and was not read."
            draft.table.ledger.warn("unread-row", message, entries[0].at)
            draft.ideas.add("absent")
    return [draft for draft in drafts if "absent" not in draft.ideas]


def _kept(modes: dict[Table, list[Settled]], ledger: Ledger) -> list[Settled]:
    """A table that only backs up a complete one is passed over. So is a faulty one, with a hold,
    beside a table that earlier releases read alone."""
    sound = [
        t
        for t, found in modes.items()
        if found and not t.ledger.refusals and all(m.is_complete for m in found)
    ]
    declared = [t for t in sound if t.keys & ANY_LEVEL != {"measured_power"}] or sound
    models = [mode for table in declared for mode in modes[table]]
    stands_alone = any(table.keys & {"radio", "technology"} for table in sound)
    kept = []
    for table, found in modes.items():
        if table in declared or not models:
            kept += found
            ledger.doubts += table.ledger.doubts
            continue
        new = [mode for mode in found if not audit.is_covered(mode.draft, *_top(mode, models))]
        for entry in (
            e for mode in found if mode not in new for e in mode.draft.record.of(*QUANTITIES)
        ):
            ledger.mark(table.grid, entry.cell, Role.PASSED_OVER, "within a mode of another table")
        if stands_alone and table not in sound and (new or table.ledger.refusals):
            refusals = table.ledger.refusals
            cause = (
                refusals[0].message
                if refusals
                else "A row lacks its frequency, power or gain, or has one that cannot be read."
            )
            at = refusals[0].location if refusals else table.grid.location(new[0].draft.record.cell)
            ledger.hold(
                "unread-sheet", f"this table was not read. {cause[:1].upper()}{cause[1:]}", at
            )
        elif new or table.ledger.refusals:
            kept += new
            ledger.doubts += table.ledger.doubts
    return kept


def _top(mode: Settled, models: list[Settled]) -> tuple[float | None, list[Settled], str]:
    top_dbm, key = audit.top_of(mode.draft)
    return (
        (
            mode.worked.conducted_dbm
            or top_dbm
            or (999 if mode.draft.levels and top_dbm is None else top_dbm)
        ),
        models,
        key,
    )


def _check_the_rest(
    drafts: Drafts, modes: dict[Table, list[Settled]], kept: list[Settled], ledger: Ledger
) -> None:
    for table, found in drafts.items():
        for row in table.notes:
            audit.check_loose_row(table, row, ledger)
        if table in modes or not table.region.header:
            continue
        if table.keys & {"gain", "tolerance", "chain_gains", *ANY_LEVEL}:
            audit.check_columns(table, [])
            ledger.doubts += [
                replace(d, code="doubtful-cell", holds=True) if not d.code else d
                for d in table.ledger.doubts
            ]
            continue
        for draft in found:
            unknown = {
                e.cell.column: e.cell
                for e in draft.record.entries
                if e.key in ("", "frequency", "label")
            }
            if any(entry.key == "" for entry in draft.record.entries):
                audit.check_loose_row(table, unknown, ledger)
            if (
                draft.results
                and draft.band
                and draft.names
                and draft.scope.technologies
                and not audit.is_covered(draft, None, kept)
            ):
                message = f"the row of {quoted(draft.words)} has a result but no power, and was not read. Add its power and gain."
                ledger.hold("unread-row", message, table.grid.location(draft.record.cell))


def _check_untaken(
    said: Statements, untaken: dict[Statement, list[Draft]], kept: list[Settled], ledger: Ledger
) -> None:
    by_record: dict[object, list[Settled]] = {}
    for mode in kept:
        by_record.setdefault(mode.draft.record, []).append(mode)
    for statement in dict.fromkeys([*untaken, *(s for s in said.all if not s.is_used)]):
        fitting = [
            mode for draft in untaken.get(statement, ()) for mode in by_record.get(draft.record, ())
        ]
        if statement.figure.key in ANY_LEVEL and not statement.section and not statement.is_listed:
            fitting = [mode for mode in kept if statement.scope.fit(mode.draft.scope) is not None]
        audit.check_statement(statement, fitting, ledger)
