"""Figures that stand outside a mode's row, in notes and side tables, and the modes they are for."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.tables.grid import Cell, Row
from reportgen.tables.keys import NAMES, QUANTITIES
from reportgen.tables.ledger import one_line
from reportgen.tables.meanings.heading import Meaning, split_chain
from reportgen.tables.meanings.scope import Scope, scope_of
from reportgen.tables.meanings.words import squashed, words_in
from reportgen.tables.modes.drafts import Draft, name_in
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.notes import chain_count, said_in
from reportgen.tables.reading import Role
from reportgen.tables.regions.cells import is_figure, own_cells, text_of
from reportgen.tables.shapes.records import Column, Table

IDEAS = "ideas"  # the key of a statement without a figure, such as "the antennas are uncorrelated"
_OF_CHAINS = {"mimo", "siso", "uncorrelated", "total"}
_EACH_CHAIN = re.compile(r"(?i)(?!.*gain.{0,12}(?:per|each))")


@dataclass(eq=False)
class Statement:
    figure: Figure
    scope: Scope
    table: Table  # beside or in which it stands
    names: frozenset[str] = frozenset()  # of its row in a side table
    section: Cell | None = None
    is_listed: bool = False  # in a side table
    is_used: bool = False


def names_of(draft: Draft) -> frozenset[str]:
    names = (*map(name_in, draft.names), *draft.context, draft.words)
    return frozenset(map(squashed, names)) - {""}


def of_side_table(drafts: list[Draft]) -> Iterator[Statement]:
    for draft in drafts:
        names = frozenset(squashed(name_in(entry)) for entry in draft.names)
        chain = next(
            filter(None, (chain_in(entry.key, name_in(entry)) for entry in draft.names)), ""
        )
        for key, figures in draft.figures.items():
            for figure in figures if key in QUANTITIES else ():
                chained = replace(figure, chain=figure.chain or chain)
                yield Statement(chained, draft.reach, draft.table, names, is_listed=True)


def chain_in(key: str, name: str) -> str:
    """Under "Antenna", a bare "1" or "A" names a chain too."""
    return split_chain(f"Ant {name}" if key == "antenna" and len(name) < 4 else name)[0]


def of_notes(table: Table, rows: list[Row]) -> Iterator[Statement]:
    tops = [record.cell.row for record in table.records]
    heading = Scope()  # of a list, such as "Antenna gain:" over "2.4 GHz: 2 dBi"
    subject: frozenset[str] = frozenset()
    for row in rows:
        if not (cells := own_cells(row)):
            continue
        text, following = text_of(row), bisect_left(tops, cells[0].row)
        section = table.records[following].section if following < len(tops) else None
        section = section if section and section.row <= cells[0].row else None
        cell = next((cell for cell in cells if is_figure(cell)), cells[-1])
        for cell_of_row in cells:
            table.ledger.mark(table.grid, cell_of_row, Role.PASSED_OVER, "a title or a note")
        for statement in of_text(table, cell, text, Meaning(ideas=subject)):
            yield replace(
                statement,
                section=section,
                scope=statement.scope if any(statement.scope) else heading,
            )
        if text.endswith((":", "：")):
            heading, subject = scope_of(text), words_in(text).ideas


def of_comments(table: Table, cells: list[Cell]) -> Iterator[Statement]:
    """Those on a heading are about its column."""
    meanings = {column.cell.column: column.meaning for column in table.columns}
    for cell in cells:
        yield from of_text(table, cell, cell.comment, meanings.get(cell.column, Meaning()))


def of_row(draft: Draft) -> Iterator[Statement]:
    """Its remarks and comments, and any figure among its names."""
    for column, cell in draft.record.entries:
        if cell.comment:
            yield from of_text(draft.table, cell, cell.comment, column.meaning)
        is_words = column.meaning.key in {
            "",
            "remark",
            "result",
            "other",
            "antenna",
            "source",
            *NAMES,
        }
        if is_words and not cell.is_number and (column.meaning.key or not is_figure(cell)):
            subject = Meaning(ideas=column.meaning.ideas & {"margin", "receive"})
            found = of_text(draft.table, cell, cell.text, subject)
            yield from (
                s
                for s in found
                if column.meaning.key not in NAMES or s.figure.key in ("gain", "tolerance")
            )


def of_text(table: Table, cell: Cell, text: str, about: Meaning) -> Iterator[Statement]:
    column = Column(table.grid, cell, one_line(text[:400]), Meaning())
    for said in said_in(text, about.ideas, about.unit):
        ideas = said.ideas | ({"noted"} if said.is_plain else {"noted", "vague"})
        yield Statement(
            Figure(said.key, said.text, column, cell, ideas, said.chain), said.scope, table
        )
    ideas, count = words_in(text).ideas, chain_count(text[:600])
    marks = ideas & _OF_CHAINS if ideas & {"power", "mimo", "siso", "uncorrelated"} else frozenset()
    if ideas & {"chain", "antenna"}:
        is_of_power = (
            (ideas | about.ideas) & {"power", "tuneup", "output", "conducted", "eirp"}
            or "chain" in ideas
            or about.key
        )
        if "each" in ideas and is_of_power and _is_per_chain(text):
            marks = marks - {"total"} | {"each"}
        if "together" in ideas and not scope_of(text).families - {"wlan"}:
            marks |= {"siso"} if "excluded" in ideas else {"mimo"}
    if "excluded" in ideas and "mimo" in ideas and "each" not in marks:
        marks = marks - {"mimo"} | {"siso"}
    if marks or count:
        figure = Figure(IDEAS, str(count or ""), column, cell, marks)
        yield Statement(figure, scope_of(text), table)


def _is_per_chain(text: str) -> bool:
    """Whether "each" stands just before, or in Japanese and Korean after, "chain" or the like."""
    tokens = re.findall(r"[a-zà-ÿ]+|\w", text[:600].lower())
    windows = (
        words_in(" ".join(tokens[at : at + (3 if tokens[at].isascii() else 8)])).ideas
        for at in range(len(tokens))
    )
    is_of_gain = not _EACH_CHAIN.match(text) and not words_in(text).ideas & {"power", "tuneup"}
    return not is_of_gain and any(
        "each" in w and w & {"chain", "antenna"} and "gain" not in w for w in windows
    )


class Statements:
    """All that a file states outside its modes' rows."""

    def __init__(self, statements: list[Statement], drafts: list[Draft]) -> None:
        self.all = statements
        self._by_key: dict[str, list[Statement]] = {}
        for statement in statements:
            self._by_key.setdefault(statement.figure.key, []).append(statement)
        self._mains = {draft.table for draft in drafts}
        listed = [statement for statement in statements if statement.is_listed]
        self._claimed = {name for draft in drafts for name in names_of(draft)} if listed else set()
        self._found: dict[object, dict[str, list[Statement]]] = {}

    def about(self, draft: Draft) -> dict[str, list[Statement]]:
        """For each key, the statements that fit the mode most closely."""
        if not self.all:
            return {}
        scope, names = draft.scope, names_of(draft) if self._claimed else frozenset()
        identity = draft.table, draft.record.section, scope, names
        if identity not in self._found:
            self._found[identity] = found = {}
            for key, statements in self._by_key.items():
                ranks = [(s, r) for s in statements if (r := self._rank(s, draft, scope, names))]
                best = max((rank for _, rank in ranks), default=None)
                found[key] = [s for s, rank in ranks if rank == best or key == IDEAS]
        return self._found[identity]

    def _rank(
        self, said: Statement, draft: Draft, scope: Scope, names: frozenset[str]
    ) -> tuple[int, ...] | None:
        fit = said.scope.fit(scope)
        if said.is_listed:
            shared = len(said.names & names)
            if fit is None and not (shared and not (said.scope.spans and scope.spans)):
                return None
            is_of_another = not shared and not fit and said.names & self._claimed
            return None if is_of_another else (1, shared, fit or 0)
        is_own = said.table is draft.table
        if fit is None or (said.section and said.section is not draft.record.section):
            return None
        # One table's gain is not assumed for a table on another sheet.
        is_foreign = said.table in self._mains and said.table.grid is not draft.table.grid
        if is_foreign and not fit and said.figure.key != "tolerance":
            return None
        return (int(is_own or fit > 0), 0, 0)
