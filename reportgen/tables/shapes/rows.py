"""A table with a header. A row that might be a mode is never dropped silently."""

import re
from collections import Counter
from itertools import pairwise

from reportgen.tables.grid import Cell, Row, column_letters
from reportgen.tables.keys import ANY_LEVEL, NAMES, QUANTITIES
from reportgen.tables.ledger import quoted
from reportgen.tables.meanings.mapping import Glossary
from reportgen.tables.meanings.scope import scope_of
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_awaited, is_blank, is_figure, is_note, own_cells
from reportgen.tables.regions.header import Header
from reportgen.tables.regions.labels import number_of, quantities_in
from reportgen.tables.shapes.columns import refine, unit_of_cells
from reportgen.tables.shapes.records import Column, Entry, Record, Table

ROW_IN_ONE_CELL = re.compile(r"(?:[;,|\t] ?[-+]?[0-9][^;,|\t]{0,20}){2}")


def read_rows(table: Table, header: Header, glossary: Glossary, has_letters: bool) -> None:
    columns = _columns(table, header, glossary, has_letters)
    table.columns = list(columns.values())
    inputs = {at for at, column in columns.items() if column.meaning.key in QUANTITIES}
    levels = {at for at in inputs if columns[at].meaning.key in ANY_LEVEL}
    names = {at for at, column in columns.items() if column.meaning.key in NAMES}
    rows, section, last = table.region.rows + table.region.below, None, number_of(header.rows[-1])
    body = {number_of(row) for row in table.region.rows}
    for row, following in pairwise([*rows, {}]):
        own, number = own_cells(row), number_of(row)
        figures = {at for at in inputs or columns if at in row and is_figure(row[at])}
        is_text = (
            len(figures) < 2 and not figures & levels and bool(own) and _is_text(row, glossary)
        )
        if figures and number in body and not is_text:
            last = number
            if any(cell.column in inputs | names for cell in own) or not inputs:
                table.records.append(_record(row, columns, inputs, section))
                continue
        table.notes.append(row)
        if not own or not levels:
            continue
        if number in body and _is_section(own, following):
            section = own[0]
        elif (
            own[0].column in names and table.keys & {"radio"} and is_note(own[0]) and number in body
        ):
            section = own[0]._replace(text="")  # a blank radio below continues none
        else:
            _check_no_mode(table, row, inputs | names, adjoins=number == last + 1)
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
        text, cell = header.texts.get(at, ""), Cell("", top, at)
        addresses = [column_letters(at)] * has_letters + [str(table.grid.location(cell).cell)]
        own = glossary.meaning(text)
        is_open = not own.unit and own.key in {"", "antenna", "result", *QUANTITIES}
        unit = unit_of_cells(cells[at][:200]) if is_open else ""
        meaning = glossary.of_column(text, addresses, unit)
        entry = text if text and repeats[text] == 1 else addresses[0]
        columns[at] = Column(table.grid, cell, text, meaning, entry)
    refine({columns[at]: cells[at] for at in columns}, table.region.above)
    for cell in (cell for row in header.rows for cell in row.values()):
        table.ledger.mark(
            table.grid,
            cell,
            Role.HEADING,
            columns[cell.column].meaning.key if cell.column in columns else "",
        )
    return columns


def _is_text(row: Row, glossary: Glossary) -> bool:
    """Such as "Date: | 2026", where the figure falls under a heading by chance."""
    first = own_cells(row)[0]
    is_labelled = is_note(first) or first.text.endswith(":") or bool(quantities_in(row, glossary))
    return is_labelled and not scope_of(first.text).technologies


def _record(row: Row, columns: dict[int, Column], inputs: set[int], section: Cell | None) -> Record:
    entries = [Entry(columns[at], cell) for at, cell in row.items() if at in columns]
    first, blanks = row[min(row)], []
    for at in sorted(inputs - row.keys()):
        # A figure merged across columns counts once, unless they are ends, chains or channels.
        meaning = columns[at].meaning
        wide = next(
            (cell for cell in row.values() if cell.column < at < cell.column + cell.width), None
        )
        is_shared = meaning.key in ("frequency_high", "chain_gains") or meaning.variant
        if wide and (is_shared or (meaning.chain and meaning.key == "gain")):
            entries.append(Entry(columns[at], wide))
        elif not wide:
            blanks.append(Entry(columns[at], Cell("", first.row, at)))
    return Record(entries, first, section, blanks)


def _is_section(own: list[Cell], following: Row) -> bool:
    first = own[0]
    is_named = bool(scope_of(first.text).technologies) and not first.text.lower().startswith("note")
    is_alone = len(own) == 1 or (
        is_named
        and all(
            cell.column > first.column and is_note(cell) and ":" in cell.text for cell in own[1:]
        )
    )
    return (
        bool(following)
        and is_alone
        and (is_named or not is_note(first))
        and not ROW_IN_ONE_CELL.search(first.text)
    )


def _check_no_mode(table: Table, row: Row, in_table: set[int], adjoins: bool) -> None:
    own = own_cells(row)
    words = [cell for cell in own if not cell.text.rstrip(".)").isdigit()] or own
    inside = [cell for cell in own if cell.column in in_table]
    is_named = bool(scope_of(words[0].text).technologies) and not is_note(words[0])
    has_results = any(is_figure(cell) for cell in own if cell not in inside)
    at, shown = table.grid.location(own[0]), quoted(own[0].text)
    is_lone_name = is_named and not has_results and bool(inside) and own[0].width == 1
    is_open = any(map(is_awaited, inside)) or (is_lone_name and adjoins)
    if is_open or (not is_note(words[0]) and ROW_IN_ONE_CELL.search(own[0].text)):
        message = f"the row of {shown} has no figures under the table's headings. Complete it"
        table.ledger.refuse(f'{message} or delete it; if it is a note, begin it with "Note:".', at)
    elif is_lone_name:
        message = f"the row of {shown} has no figures, and was not read."
        table.ledger.warn("unread-row", f'{message} If it is a note, begin it with "Note:".', at)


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
