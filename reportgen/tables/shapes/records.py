"""A table in one shape, however it was laid out: a record of headings and cells for each mode."""

from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.model.problems import Location
from reportgen.tables.grid import Cell, Grid, Row, column_letters
from reportgen.tables.ledger import Ledger, one_line, quoted
from reportgen.tables.meanings.heading import Meaning
from reportgen.tables.reading import Mend, Role
from reportgen.tables.regions import Region


@dataclass(eq=False)
class Column:
    """Or a line of a calculator, or a figure in a note."""

    grid: Grid
    cell: Cell  # of its heading
    text: str
    meaning: Meaning
    entry: str = ""  # what names it under `columns`
    is_guessed: bool = False  # its key, for want of any other column with it

    @property
    def title(self) -> str:
        name = quoted(self.text) if self.text else column_letters(self.cell.column)
        return f"column {name}" if self.entry else name

    @property
    def unit(self) -> str:
        return self.meaning.unit

    @property
    def location(self) -> Location:
        return self.grid.location(self.cell)

    def mend(self, when: str, key: str) -> Mend:
        return Mend(when, columns={self.entry or self.text: key})


class Entry(NamedTuple):
    column: Column
    cell: Cell

    @property
    def key(self) -> str:
        return self.column.meaning.key

    @property
    def name(self) -> str:
        """A bare 6 under "Channel" is "Channel 6"."""
        name = one_line(f"{self.cell.name or self.cell.text} {self.cell.shown_unit}")
        needs_heading = name.isdigit() and self.key in ("band", "channel", "modulation")
        return f"{self.column.text} {name}" if needs_heading else name

    @property
    def at(self) -> Location:
        return self.column.grid.location(self.cell)


@dataclass(eq=False)
class Record:
    entries: list[Entry]
    cell: Cell  # where a message points
    section: Cell | None = None
    blanks: list[Entry] = field(default_factory=list)  # inputs with an empty cell

    def of(self, *keys: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.column.meaning.key in keys]


@dataclass(eq=False)
class Table:
    region: Region
    ledger: Ledger
    columns: list[Column] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    notes: list[Row] = field(default_factory=list)  # every row of its region that is no record

    @property
    def grid(self) -> Grid:
        return self.region.grid

    @property
    def keys(self) -> set[str]:
        return {column.meaning.key for column in self.columns}

    def mark(self, cell: Cell, role: Role, meaning: str) -> None:
        self.ledger.mark(self.grid, cell, role, meaning)
