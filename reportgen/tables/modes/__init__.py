"""Records, notes and side tables to modes and doubts."""

from collections.abc import Iterator

from reportgen.model.problems import Location
from reportgen.tables import limits
from reportgen.tables.keys import ANY_LEVEL
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.words import words_in
from reportgen.tables.modes import roles, statements
from reportgen.tables.modes.account import enter
from reportgen.tables.modes.antennas import check_apart, join_rows, split_turns
from reportgen.tables.modes.audit import check_statement
from reportgen.tables.modes.drafts import Draft, draft_table
from reportgen.tables.modes.filling import fill_table
from reportgen.tables.modes.naming import add_context, name_modes, part_namesakes
from reportgen.tables.modes.settling import Settled, settle
from reportgen.tables.modes.statements import Statement, Statements
from reportgen.tables.modes.unknown import check_columns, check_loose_row
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_blank
from reportgen.tables.shapes.records import Record, Table


def read_modes(tables: list[Table], ledger: Ledger) -> list[Settled]:
    count = sum(len(table.records) for table in tables if table.keys & ANY_LEVEL)
    limits.check_mode_count(count, Location(tables[0].grid.file) if tables else ledger.named_at)
    drafts = {table: draft_table(table) for table in tables}
    for table in tables:
        add_context(table, drafts[table])
    mains = roles.tables_of_modes(drafts, ledger)
    said = Statements(list(_statements(drafts, mains)), [d for t in mains for d in drafts[t]])
    untaken: dict[Statement, list[Record]] = {statement: [] for statement in said.all}
    modes = {}
    for table in mains:
        for statement, draft in fill_table(drafts[table], said):
            untaken.setdefault(statement, []).append(draft.record)
        modes[table] = _settled(table, drafts[table], is_alone=len(mains) == 1)
    if kept := roles.kept_modes(modes, ledger):
        part_namesakes([mode.draft for mode in kept])
        _audit(drafts, mains, kept, ledger)
        _audit_statements(untaken, kept, ledger)
    return kept


def _statements(drafts: roles.Drafts, mains: list[Table]) -> Iterator[Statement]:
    for table, found in drafts.items():
        region = table.region
        if table not in mains and not region.header and len(found) == 1:
            yield from statements.of_notes(table, region.above + region.rows + region.below)
            continue
        yield from statements.of_notes(table, table.notes)
        yield from statements.of_headings(table)
        if table not in mains:
            yield from statements.of_side_table(table, found)
    for grid in {id(table.grid): table.grid for table in drafts}.values():
        yield from statements.of_margins(grid, [table for table in drafts if table.grid is grid])


def _settled(table: Table, drafts: list[Draft], is_alone: bool) -> list[Settled]:
    named = name_modes(table, join_rows(_on_air(drafts)), is_alone)
    modes = [settle(turn) for draft in named for turn in split_turns(draft)]
    check_columns(table, modes)
    for mode in modes:
        enter(mode)
    return modes


def _on_air(drafts: list[Draft]) -> list[Draft]:
    """A row with a dash for each power may be a mode that a radio lacks, but no whole band."""
    absent = {d for d in drafts if not d.levels and d.record.of(*ANY_LEVEL)}
    absent = {d for d in absent if all(is_blank(entry.cell) for entry in d.record.of(*ANY_LEVEL))}
    kept = [draft for draft in drafts if draft not in absent]
    scopes = {draft.reach for draft in kept} if absent else set()
    for draft in filter(absent.__contains__, drafts):
        said = words_in(" ".join(entry.cell.text for entry in draft.record.entries))
        if "receive" in said.ideas:
            for entry in draft.record.entries:
                draft.table.mark(entry.cell, Role.PASSED_OVER, "a receiver")
            continue
        is_covered = any(draft.scope.fit(scope) for scope in scopes)
        message = f"the row of {quoted(draft.record.cell.text)} has no power, and was not read."
        tell = draft.table.ledger.warn if is_covered else draft.table.ledger.hold
        tell("unread-row", f"{message} Complete it or delete it.", draft.location)
    return kept


def _audit(drafts: roles.Drafts, mains: list[Table], kept: list[Settled], ledger: Ledger) -> None:
    check_apart([mode.draft for mode in kept], ledger)
    for table, found in drafts.items():
        for row in table.notes:
            check_loose_row(table, row, ledger)
        if table not in mains and (table.region.header or len(found) > 1):
            roles.check_side_table(table, found, kept, ledger)


def _audit_statements(
    untaken: dict[Statement, list[Record]], kept: list[Settled], ledger: Ledger
) -> None:
    by_record: dict[Record, list[Settled]] = {}
    for mode in kept:
        by_record.setdefault(mode.draft.record, []).append(mode)
    for said, records in untaken.items():
        fitting = [mode for record in records for mode in by_record.get(record, ())]
        if said.figure.key in ANY_LEVEL and not said.section and not records:
            fitting = [mode for mode in kept if said.scope.fit(mode.draft.scope) is not None]
        check_statement(said, fitting, ledger)
