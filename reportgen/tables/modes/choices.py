"""The ways to read one part of a row, the worst first."""

from dataclasses import dataclass, field

from reportgen.tables.modes.figures import Figure
from reportgen.tables.reading import Doubt, Mend

Values = dict[str, list[Figure]]  # one figure for each key, but for those that take a list


@dataclass
class Choice:
    """The first option counts, with its doubt, unless the lab's results bear out any option."""

    options: list[Values]
    doubts: list[tuple[Doubt, object]] = field(default_factory=list)  # each with its `once` key
    lasting: list[tuple[Doubt, object]] = field(default_factory=list)  # that no result settles


def only(*figures: Figure | None) -> Values:
    return {figure.key: [figure] for figure in figures if figure}


def doubt(
    code: str | None, message: str, about: Figure, *mends: Mend, holds: bool = False
) -> tuple[Doubt, object]:
    """Told once for a column."""
    return Doubt(code, message, about.at, holds, mends), about.column
