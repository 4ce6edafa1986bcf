"""A table with a header. A row that might be a mode is never dropped silently."""

import re
from collections import Counter
from itertools import pairwise

from reportgen.tables.grid import Cell, Row, column_letters
from reportgen.tables.keys import ANY_LEVEL, NAMES, QUANTITIES
from reportgen.tables.ledger import quoted
from reportgen.tables.meanings.heading import read_heading
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import (
    is_awaited,
    is_blank,
    is_figure,
    is_note,
    own_cells,
)
from reportgen.tables.regions.header import Header
from reportgen.tables.regions.labels import number_of, quantities_in
from reportgen.tables.shapes.columns import refine, unit_of_cells
from reportgen.tables.shapes.records import Column, Entry, Record, Table
from reportgen.tables.shapes.shorthand import completed
from reportgen.tables.shapes.summaries import is_summary

_ROW_IN_ONE_CELL = re.compile(r"(?:[;,|\t] ?[-+]?[0-9][^;,|\t]{0,20}){2}")


def read_rows(table: Table, header: Header, glossary: Glossary, has_letters: bool) -> None:
    table.region.rows = completed(table.region.rows, header)
    columns = _columns(table, header, glossary, has_letters)
    table.columns = list(columns.values())
    inputs = {at for at, column in columns.items() if column.meaning.key in QUANTITIES}
    inside = inputs | {at for at, column in columns.items() if column.meaning.key in NAMES}
    section, last = None, number_of(header.rows[-1])
    for index, row in enumerate(table.region.rows + table.region.below):
        own, is_within = own_cells(row), index < len(table.region.rows)
        figures = [columns[at] for at in inputs or columns if at in row and is_figure(row[at])]
        if is_within and figures and not _is_text(row, figures, glossary):
            last = number_of(row)
            # A mode may be merged over several rows, for the sake of a remark beside it.
            if not inputs or any(cell.column in inside for cell in own):
                _add(table, _record(row, columns, inputs, section))
                continue
        table.notes.append(row)
        _check_no_heading(
            table, [Entry(columns[c.column], c) for c in own if is_within and c.column in inputs]
        )
        if own and is_within and _is_section(own):
            section = own[0]
        elif own and table.keys & ANY_LEVEL:
            _check_no_mode(table, own, inside, adjoins=own[0].row == last + 1)
            if is_within and own[0].column in inside and "radio" in table.keys:
                section = own[0]._replace(text="")  # a blank radio below it continues none
    _check_split_decimals(table, header)


def _columns(
    table: Table, header: Header, glossary: Glossary, has_letters: bool
) -> dict[int, Column]:
    cells: dict[int, list[Cell]] = {at: [] for at in header.texts}
    for row in table.region.rows:
        if any(is_figure(row[at]) for at in header.texts if at in row):
            for at, cell in row.items():
                cells.setdefault(at, []).append(cell)
    top, columns, repeats = number_of(header.rows[0]), {}, Counter(header.texts.values())
    for at in sorted(cells):
        text, address = header.texts.get(at, ""), str(table.grid.at(top, at).cell)
        addresses = [column_letters(at), address] if has_letters else [address]
        own = glossary.meaning(text)
        is_open = not own.unit and own.key in {"", "antenna", "result", *QUANTITIES}
        meaning = glossary.of_column(text, addresses, unit_of_cells(cells[at]) if is_open else "")
        entry = text if text and repeats[text] == 1 else addresses[0]
        columns[at] = Column(table.grid, Cell("", top, at), text, meaning, entry)
    refine({columns[at]: cells[at] for at in columns}, table.region.above)
    for at, cell in (pair for row in header.rows for pair in row.items()):
        table.mark(cell, Role.HEADING, columns[at].meaning.key if at in columns else "")
    return columns


def _add(table: Table, record: Record) -> None:
    if not is_summary(record, table.records):
        table.records.append(record)
        return
    for entry in record.entries:
        table.mark(entry.cell, Role.PASSED_OVER, "a total, not a radio")


def _check_no_heading(table: Table, entries: list[Entry]) -> None:
    """A lone "Power (W)" among the rows may give those below it another unit."""
    for column, cell in () if any(is_figure(entry.cell) for entry in entries) else entries:
        meaning = read_heading(cell.text)
        if meaning.unit not in ("", column.unit) and not meaning.unknown:
            message = f"{quoted(cell.text)} was not taken as a heading. Repeat the whole header."
            table.ledger.hold("unread-row", message, table.grid.location(cell))


def _is_text(row: Row, figures: list[Column], glossary: Glossary) -> bool:
    """Such as "Date: | 2026", where one figure falls under a heading by chance."""
    if not (own := own_cells(row)) or scope_of(own[0].text).technologies:
        return False
    is_other = is_note(own[0]) or read_heading(own[0].text).says("other", "margin")
    is_labelled = is_other and not any(column.meaning.key in ANY_LEVEL for column in figures)
    if len(figures) > 1:
        return (
            is_labelled
            and not any(column.meaning.key == "gain" for column in figures)
            and len(own) > len(figures) + 1
        )
    return is_labelled or own[0].text.endswith(":") or bool(quantities_in(row, glossary))


def _record(row: Row, columns: dict[int, Column], inputs: set[int], section: Cell | None) -> Record:
    record = Record(
        [Entry(columns[at], c) for at, c in row.items() if at in columns], row[min(row)], section
    )
    for column in (columns[at] for at in sorted(inputs - row.keys())):
        at, meaning = column.cell.column, column.meaning
        wide = next((c for c in row.values() if c.column < at < c.column + c.width), None)
        # A figure merged across columns counts once, unless they are ends, chains or channels.
        is_shared = meaning.key in ("frequency_high", "chain_gains") or meaning.variant
        if not wide:
            record.blanks.append(Entry(column, Cell("", record.cell.row, at)))
        elif is_shared or (meaning.chain and meaning.key == "gain"):
            record.entries.append(Entry(column, wide))
    return record


def _is_section(own: list[Cell]) -> bool:
    first, *others = own
    if _ROW_IN_ONE_CELL.search(first.text) or any(map(is_awaited, own)):
        return False
    if scope_of(first.text).technologies and not read_heading(first.text[:8]).says("remark"):
        return all(":" in cell.text for cell in others)  # as in "Antenna gain: 2 dBi"
    return not others and not is_note(first)


def _check_no_mode(table: Table, own: list[Cell], inside: set[int], adjoins: bool) -> None:
    first = next((cell for cell in own if not cell.text.rstrip(".)").isdigit()), own[0])
    within = [cell for cell in own if cell.column in inside]
    has_results = any(is_figure(cell) for cell in own if cell not in within) or "=" in first.text
    is_name = first in within and first.width == 1 and not is_note(first) and not has_results
    is_radio = is_name and bool(scope_of(first.text).technologies)
    is_pasted = not is_note(first) and _ROW_IN_ONE_CELL.search(first.text)
    message = f"the row of {quoted(first.text)} has no figures under the table's headings."
    message += ' Complete it or delete it; if it is a note, begin it with "Note:".'
    if is_pasted or any(map(is_awaited, within)) or (is_radio and adjoins):
        table.ledger.refuse(message, table.grid.location(own[0]))
    elif is_radio or (is_name and adjoins and "radio" in table.keys):
        table.ledger.warn("unread-row", message, table.grid.location(own[0]))


def _check_split_decimals(table: Table, header: Header) -> None:
    """Between commas, an unquoted "17,5" is two cells and shifts the rest of its row."""
    if table.grid.delimiter != ",":
        return
    counts = table.grid.field_counts
    header_count = max(counts[number_of(row)] for row in header.rows)
    is_even = len({counts[record.cell.row] for record in table.records}) == 1
    for record in table.records:
        cells, count = [entry.cell for entry in record.entries], counts[record.cell.row]
        # A comma at the end of every row shifts nothing.
        if count <= header_count or (is_even and cells[-1].column <= header_count):
            continue
        pairs = pairwise(cell for cell in cells if not is_blank(cell))
        if any(left.text[-1:].isdigit() and right.text[:1].isdigit() for left, right in pairs):
            table.ledger.refuse(
                "this row has more cells than the header, as if a comma had split a figure. "
                "Write decimals with a point, or give the last column a heading.",
                table.grid.at(record.cell.row, count),
            )
