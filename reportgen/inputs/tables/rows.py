"""What a radio table says, in the words of a report file."""

from collections.abc import Mapping
from dataclasses import dataclass

from reportgen.model.problems import Location, Problem, ReviewWarning


@dataclass(frozen=True)
class TableRow:
    """One mode. Each value is text as it would be typed in a report file, unit included."""

    radio: str
    mode: str | None
    values: Mapping[str, str | tuple[str, ...]]
    location: Location
    key_locations: Mapping[str, Location]


@dataclass(frozen=True)
class RadioTable:
    """The rows that could be read. With any problem, they are not the whole device."""

    rows: tuple[TableRow, ...] = ()
    problems: tuple[Problem, ...] = ()
    warnings: tuple[ReviewWarning, ...] = ()
    has_every_column: bool = True  # or what a row lacks may stand in one that was not read
