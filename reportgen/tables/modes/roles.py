"""Which of a file's tables give its modes, and which only stand beside them."""

from dataclasses import replace

from reportgen.tables.keys import ANY_LEVEL, FREQUENCIES, MEASURED, QUANTITIES, RADIOS, RESULTS
from reportgen.tables.ledger import Ledger, quoted
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.modes.audit import is_covered
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.settling import Settled
from reportgen.tables.modes.unknown import check_columns, check_loose_row
from reportgen.tables.reading import Role
from reportgen.tables.shapes.records import Table

Drafts = dict[Table, list[Draft]]


def tables_of_modes(drafts: Drafts, ledger: Ledger) -> list[Table]:
    """Those with a level and a frequency, or failing that with a level."""
    stated = [
        t
        for t in drafts
        if t.keys & ANY_LEVEL and (t.ledger.refusals or any(d.levels for d in drafts[t]))
    ]
    if not stated and ANY_LEVEL & ledger.options.defaults.keys():
        return [table for table in drafts if table.keys & FREQUENCIES]
    tables = [table for table in stated if _has_frequency(table, drafts[table])] or stated
    first = next((index for index, table in enumerate(tables) if table.region.header), 0)
    has_rows = bool(tables and tables[first].region.header)
    return [
        table
        for index, table in enumerate(tables)
        if not (has_rows and _is_description(table, drafts[table], is_above=index < first))
    ]


def _has_frequency(table: Table, drafts: list[Draft]) -> bool:
    texts = (text for draft in drafts for text in (draft.words, *draft.context))
    return bool(table.keys & FREQUENCIES) or any(scope_of(text).frequency for text in texts)


def _is_description(table: Table, drafts: list[Draft], is_above: bool) -> bool:
    """Whether it is the block that describes the product: its range, its power and its antenna."""
    if table.region.header or len(drafts) != 1 or table.keys & RESULTS - {"result"}:
        return False
    band = drafts[0].band
    return not band or (is_above and band.low_mhz < band.high_mhz)


def kept_modes(modes: dict[Table, list[Settled]], ledger: Ledger) -> list[Settled]:
    """Less the rows of an incomplete table that only back up the modes of a complete one."""
    sound = [
        table
        for table, found in modes.items()
        if found and not table.ledger.refusals and all(mode.is_complete for mode in found)
    ]
    declared = [table for table in sound if table.keys & ANY_LEVEL != {MEASURED}] or sound
    models = [mode for table in declared for mode in modes[table]]
    kept = []
    for table, found in modes.items():
        new = found if table in declared else [m for m in found if not _backs_up(m, models)]
        if models and not new and not table.ledger.refusals:
            continue
        # A fault in a further table stops no report that the first table alone has made before.
        if table not in sound and any(other.keys & RADIOS for other in sound):
            _hold_unread(table, new, ledger)
        else:
            kept += new
            ledger.doubts += table.ledger.doubts
    return kept


def _backs_up(mode: Settled, models: list[Settled]) -> bool:
    if not models or not is_covered(mode.draft, models):
        return False
    for entry in mode.draft.record.of(*QUANTITIES):
        mode.draft.table.mark(entry.cell, Role.PASSED_OVER, "within a mode of another table")
    return True


def _hold_unread(table: Table, modes: list[Settled], ledger: Ledger) -> None:
    if refusals := table.ledger.refusals:
        cause, at = refusals[0].message, refusals[0].location
    else:
        cause = "a row lacks a frequency, a power or a gain that can be read."
        at = next((mode for mode in modes if not mode.is_complete), modes[0]).draft.location
    ledger.hold("unread-sheet", f"this table was not read: {cause}", at)


def check_side_table(
    table: Table, drafts: list[Draft], kept: list[Settled], ledger: Ledger
) -> None:
    if table.keys & {"gain", "chain_gains", "tolerance", *ANY_LEVEL}:
        check_columns(table, [])
        for doubt in table.ledger.doubts:
            ledger.doubts.append(
                doubt if doubt.code else replace(doubt, code="unread-figure", holds=True)
            )
        return
    for draft in drafts:
        for entry in draft.record.entries:
            table.mark(entry.cell, Role.PASSED_OVER, "in a table without powers or gains")
        if draft.record.of(""):
            loose = draft.record.of("", "frequency", "label")
            check_loose_row(table, {entry.cell.column: entry.cell for entry in loose}, ledger)
        is_radio = draft.results and draft.band and scope_of(draft.words).technologies
        if is_radio and not is_covered(draft, kept):
            message = (
                f"the row of {quoted(draft.words)} has a result but no power, and was not read."
            )
            ledger.hold("unread-row", f"{message} Add its power and gain.", draft.location)
