"""Figures that stand outside a mode's row, in notes and side tables, and the modes they are for."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.tables.grid import Cell, Grid, Row
from reportgen.tables.keys import IGNORE, NAMES, POWERS, QUANTITIES
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.meanings.scope import Scope, scope_of
from reportgen.tables.meanings.words import squashed, words_in
from reportgen.tables.modes.caveats import IDEAS, OTHER_UNIT
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.notes import said_in
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Column, Table

_OF_NO_COLUMN = Meaning()
_AMOUNT = re.compile("[0-9] ?(?:dB|%)")
_IN_A_NAME = ("gain", "tolerance", OTHER_UNIT, IDEAS, *POWERS)


@dataclass(eq=False)
class Statement:
    figure: Figure
    scope: Scope
    table: Table  # in or beside which it stands
    section: Cell | None = None  # the section or the row that it is confined to
    labels: frozenset[str] = frozenset()  # of its row in a side table


def of_text(
    table: Table, cell: Cell, text: str, about: Meaning = _OF_NO_COLUMN
) -> Iterator[Statement]:
    for said in said_in(text, about.ideas, about.unit):
        column = Column(table.grid, cell, one_line(text[:400]), _OF_NO_COLUMN)
        figure = Figure(said.key, said.text, column, cell, said.ideas, said.chain)
        yield Statement(figure, said.scope, table)


def of_notes(table: Table, rows: list[Row]) -> Iterator[Statement]:
    tops = [record.cell.row for record in table.records]
    lead = ""  # of a list, such as "Antenna gain:" over "2.4 GHz: 2 dBi"
    equipment = -1  # the last row of a list of instruments
    for row in filter(own_cells, rows):
        text, cells = text_of(row), own_cells(row)
        if len(cells) > 2 and (
            cells[0].row == equipment + 1 or "calibration" in words_in(text).ideas
        ):
            equipment = cells[0].row
            continue
        following = table.records[bisect_left(tops, cells[0].row) :][:1]
        section = next(
            (r.section for r in following if r.section and r.section.row <= cells[0].row), None
        )
        for cell in cells:
            table.mark(cell, Role.PASSED_OVER, "a title or a note")
        cell = next(filter(is_figure, cells), cells[-1])
        for found in of_text(table, cell, text, Meaning(ideas=words_in(lead).ideas)):
            yield replace(found, section=section, scope=found.scope.or_else(scope_of(lead)))
        lead = text if text.endswith((":", "：")) else lead


def of_headings(table: Table) -> Iterator[Statement]:
    """As in "Power (dBm) ±1 dB"."""
    for column in (
        column for column in table.columns if table.region.header and column.meaning.key != IGNORE
    ):
        said = of_text(table, column.cell, column.text) if _AMOUNT.search(column.text) else ()
        yield from (found for found in said if found.figure.key in ("gain", "tolerance"))


def of_margins(grid: Grid, tables: list[Table]) -> Iterator[Statement]:
    """The sheet's name, text boxes, and the comments outside the records."""

    def nearest(row: int) -> Table:
        return next(
            (t for t in tables[::-1] if t.columns and t.columns[0].cell.row <= row), tables[0]
        )

    taken = {(e.cell.row, e.cell.column) for t in tables for r in t.records for e in r.entries}
    for cell in (cell for row in grid.rows.values() for cell in row.values()):
        if cell.comment and (cell.row, cell.column) not in taken and not cell.from_above:
            table = nearest(cell.row)
            above = (c.meaning for c in table.columns if c.cell.column == cell.column)
            yield from of_text(table, cell, cell.comment, next(above, _OF_NO_COLUMN))
    yield from of_text(tables[0], Cell("", 1, 1), grid.name or "")
    for box in grid.text_boxes:
        yield from of_text(nearest(box.row), Cell(box.text, box.row, 1), box.text)


def of_row(draft: Draft) -> Iterator[Statement]:
    """Its comments and remarks, and any gain or tolerance among its names."""
    for column, cell in draft.record.entries:
        key = column.meaning.key
        found = (
            list(of_text(draft.table, cell, cell.comment, column.meaning)) if cell.comment else []
        )
        is_words = not cell.is_number and not (is_figure(cell) and not key)
        if key in NAMES and not re.search(r"dB|%|ERP|[0-9] ?m?W\b|\bper ", cell.text):
            is_words = False
        if is_words and key in {"", "remark", "result", "other", "antenna", *NAMES}:
            about = Meaning(ideas=column.meaning.ideas & {"margin", "receive"})
            said = of_text(draft.table, cell, cell.text, about)
            found += (s for s in said if key not in NAMES or s.figure.key in _IN_A_NAME)
        for statement in found:
            is_count = statement.figure.key == IDEAS and key in ("remark", "")
            figure = statement.figure.saying("together") if is_count else statement.figure
            yield replace(statement, figure=figure, section=cell)


def of_side_table(table: Table, drafts: list[Draft]) -> Iterator[Statement]:
    is_equipment = any(column.meaning.says("calibration") for column in table.columns)
    for draft in () if is_equipment else drafts:
        labels = frozenset(squashed(entry.name) for entry in draft.names)
        for entry in draft.names:
            table.mark(entry.cell, Role.NAME, "mode")
        for figure in draft.figures.of(*QUANTITIES):
            is_total = "+" in draft.chain
            own = (
                figure.saying("total")
                if is_total
                else replace(figure, chain=figure.chain or draft.chain)
            )
            draft.table.mark(figure.cell, Role.PASSED_OVER, "for no mode of the table")
            yield Statement(own, draft.reach, draft.table, labels=labels)
        for found in of_row(draft):
            yield replace(found, scope=found.scope.or_else(draft.reach), section=None)


class Statements:
    """All that a file states outside the rows of its modes."""

    def __init__(self, statements: list[Statement], modes: list[Draft]) -> None:
        self.all = list({_identity(said): said for said in statements[::-1]}.values())[::-1]
        statements = self.all
        self._tables = {draft.table for draft in modes}
        listed = {label for statement in statements for label in statement.labels}
        self._claimed = {label for draft in modes if listed for label in draft.labels & listed}
        scopes = {draft.scope for draft in modes} if statements else set()
        self._orphans = {s for s in statements if all(s.scope.fit(own) is None for own in scopes)}
        # A long side table is looked up by name, and not searched for each mode.
        self._by_label: dict[str, list[Statement]] = {}
        for said in statements:
            for label in ([] if any(said.scope) else said.labels & self._claimed) or [""]:
                self._by_label.setdefault(label, []).append(said)
        self._found: dict[object, dict[str, list[Statement]]] = {}

    def about(self, draft: Draft) -> dict[str, list[Statement]]:
        """For each key, the rows of side tables and the notes that fit the mode most closely."""
        if not self.all:
            return {}
        scope, labels = draft.scope, draft.labels & self._claimed
        identity = draft.table, draft.record.section, scope, labels
        if identity not in self._found:
            ranked: dict[tuple[str, bool], dict[tuple[int, int], list[Statement]]] = {}
            near = (s for label in ("", *sorted(labels)) for s in self._by_label.get(label, ()))
            for said in dict.fromkeys(near):
                is_keyed = self.is_keyed(said)
                rank = (
                    _rank_row(said, scope, labels) if is_keyed else self._rank(said, draft, scope)
                )
                if rank:
                    ranks = ranked.setdefault((said.figure.key, is_keyed), {})
                    ranks.setdefault(rank, []).append(said)
            found = self._found[identity] = {}
            for (key, _), ranks in ranked.items():
                found[key] = found.get(key, []) + ranks[max(ranks)]
        return self._found[identity]

    def is_keyed(self, said: Statement) -> bool:
        """Whether it is a row of a side table that says which modes it is for."""
        return not said.figure.is_noted and bool(any(said.scope) or said.labels & self._claimed)

    def _rank(self, said: Statement, draft: Draft, scope: Scope) -> tuple[int, int] | None:
        fit, key = said.scope.fit(scope), said.figure.key
        # A note on "Wi-Fi" may mean a mode that does not say what it is.
        if fit is None and not said.scope.rules_out(scope):
            fit = 0 if key in ("tolerance", IDEAS) or said in self._orphans else None
        if fit is None or said.section not in (None, draft.record.section):
            return None
        # One table's gain is not assumed for a table on another sheet.
        is_foreign = said.table in self._tables and said.table.grid is not draft.table.grid
        if is_foreign and not fit and key != "tolerance":
            return None
        is_near = said.table is draft.table or said.table not in self._tables or fit > 0
        return int(is_near or key == IDEAS), 0


def _identity(said: Statement) -> object:
    figure = said.figure
    is_own = not figure.is_noted and figure.cell
    return (
        figure.key,
        figure.text,
        figure.ideas,
        figure.chain,
        said.scope,
        said.table,
        said.section,
        said.labels,
        is_own,
    )


def _rank_row(said: Statement, scope: Scope, labels: frozenset[str]) -> tuple[int, int] | None:
    shared, fit = len(said.labels & labels), said.scope.fit(scope)
    is_elsewhere = fit is None and said.scope.spans and scope.spans
    return (shared, fit or 0) if (shared or fit) and not is_elsewhere else None
