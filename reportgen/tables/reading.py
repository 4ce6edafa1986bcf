"""What was read from a table file: its modes, the part that each cell played, and the doubts."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from reportgen.model.problems import Location, Problem, ReviewWarning
from reportgen.tables.grid import Cell, Grid

Place = tuple[str | None, int, int]  # the name of a grid, a row and a column


@dataclass(frozen=True)
class Options:
    """What the report file and the lab profile say about a table."""

    sheet: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)
    defaults: Mapping[str, str | tuple[str, ...]] = field(default_factory=dict)
    table_headings: Mapping[str, str] = field(default_factory=dict)
    distance_cm: float | None = None  # of the report
    named_at: Location | None = None  # where the report file names the table
    lone_file: str | None = None  # as typed, where it says just "radios: FILE"


class Role(StrEnum):
    HEADING = "heading"
    NAME = "name"
    INPUT = "input"
    RESULT = "result"  # the lab's own, and it follows from the inputs
    PASSED_OVER = "passed-over"
    DOUBT = "doubt"


class Mark(NamedTuple):
    role: Role
    meaning: str  # a key, the reason for passing the cell over, or the code of a doubt


@dataclass(frozen=True)
class Mend:
    """One answer to a doubt: keys to add under `radios`."""

    when: str  # "If it is the power while on air"
    columns: Mapping[str, str] = field(default_factory=dict)
    defaults: Mapping[str, str] = field(default_factory=dict)
    sheet: tuple[str, ...] = ()

    @property
    def yaml(self) -> str:
        blocks = {"columns": self.columns, "defaults": self.defaults}
        keys = [
            f"{name}: {{{', '.join(f'{scalar(k)}: {scalar(v)}' for k, v in block.items())}}}"
            for name, block in blocks.items()
            if block
        ]
        sheet = [f"sheet: [{', '.join(map(scalar, self.sheet))}]"] if self.sheet else []
        return ", ".join(sheet + keys)


@dataclass(frozen=True)
class Doubt:
    """A warning or a hold, or without a code a refusal. The message spells out the mends."""

    code: str | None
    message: str
    location: Location
    holds: bool = False
    mends: tuple[Mend, ...] = ()


@dataclass(frozen=True)
class Heading:
    """A column, or a row of a calculator."""

    text: str
    key: str  # what it was taken for, as `columns` would say it; empty if it is not understood
    entry: str  # what names it under `columns`
    place: Place


@dataclass(frozen=True)
class TableRow:
    """One mode. Each value is text as it would be typed in a report file, unit included."""

    radio: str
    mode: str | None
    values: Mapping[str, str | tuple[str, ...]]
    location: Location
    key_locations: Mapping[str, Location]  # of "radio" and "mode" too


@dataclass(frozen=True)
class Reading:
    """With any problem, the rows are not the whole device."""

    grids: tuple[Grid, ...] = ()
    rows: tuple[TableRow, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    headings: tuple[Heading, ...] = ()
    marks: Mapping[Place, Mark] = field(default_factory=dict)

    def mark(self, grid: Grid, cell: Cell) -> Mark:
        unused = Mark(Role.PASSED_OVER, "no figure of a radio")
        return self.marks.get((grid.name, cell.row, cell.column), unused)

    @property
    def radios(self) -> list[dict[str, object]]:
        """As a report file would list them."""
        modes: dict[str, list[dict[str, object]]] = {}
        for row in self.rows:
            keys = {k: v if isinstance(v, str) else list(v) for k, v in row.values.items()}
            modes.setdefault(row.radio, []).append(
                {"name": row.mode, **keys} if row.mode else {**keys}
            )
        return [{"name": name, "modes": found} for name, found in modes.items()]

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(Problem(d.message, d.location) for d in self.doubts if not d.code)

    @property
    def warnings(self) -> tuple[ReviewWarning, ...]:
        return tuple(
            ReviewWarning(d.code, d.message, d.location, holds=d.holds)
            for d in self.doubts
            if d.code
        )


def scalar(text: str) -> str:
    """Text as it can stand between the braces of a YAML mapping."""
    is_plain = re.fullmatch(r"[\w./](?:[\w./ -]*\w)?", text, re.ASCII) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)
