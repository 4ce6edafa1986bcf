"""The cells of a sheet or a document, in one shape whatever kind of file held them."""

from dataclasses import dataclass, field
from enum import Enum, auto
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from reportgen.model.problems import Location, Problem

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉ"


class Style(Enum):
    PLAIN = auto()
    RAISED = auto()  # a footnote's mark. The exponent of "mW/cm²" is plain text
    STRUCK = auto()  # struck out, or deleted as a tracked change
    HIDDEN = auto()


class Run(NamedTuple):
    text: str
    style: Style = Style.PLAIN


class Cell(NamedTuple):
    text: str  # the plain runs alone, so it is empty in a cell that is wholly struck out
    row: int = 0  # from 1
    column: int = 0
    runs: tuple[Run, ...] = ()  # all that is written, if any of it is not plain
    comment: str = ""  # with its replies, and the text of a document's footnotes
    is_number: bool = False  # stored as a number, so its decimal point is beyond doubt
    shown_unit: str = ""  # what the number format prints beside it
    fault: str = ""  # why it has no value that can be used, and the mend
    doubt: str = ""  # why its value may not be the one that was meant, and the mend
    width: int = 1  # of its merged range
    from_above: bool = False  # in a merged range that began in an earlier row
    is_hidden: bool = False  # its row or its column is
    is_paragraph: bool = False  # running text of a document, alone in its row

    @property
    def name(self) -> str:
        """The text with its typed superscripts, which are part of a name such as "I²C"."""
        kept = (r for r in self.runs if r.style is Style.PLAIN or not r.text.strip(SUPERSCRIPTS))
        return "".join(run.text for run in kept).strip() if self.runs else self.text

    def written(self, style: Style) -> tuple[str, ...]:
        """The runs of a style that `text` leaves out."""
        return tuple(run.text.strip() for run in self.runs if run.style is style)


Row = dict[int, Cell]  # by column, in order


class TextBox(NamedTuple):
    text: str
    location: Location
    row: int  # where it is anchored


@dataclass
class Grid:
    """A sheet, or a whole document with an empty row on each side of each of its tables."""

    file: Path
    name: str | None = None
    rows: dict[int, Row] = field(default_factory=dict)  # the filled ones, in order
    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    text_boxes: list[TextBox] = field(default_factory=list)
    # How a reader finds a document's row: ("Table 2", 5), or ("paragraph 7", None).
    places: dict[int, tuple[str, int | None]] = field(default_factory=dict)
    delimiter: str | None = None  # a space, if the columns are aligned by spaces
    field_counts: dict[int, int] = field(default_factory=dict)  # of delimited rows, blanks included
    excess: Problem | None = None  # the limit that it is over. Its top alone is then in `rows`

    def at(self, row: int, column: int) -> Location:
        name, number = self.places.get(row, (self.name, row))
        if number is None:
            return Location(self.file, row, name)
        address = f"{column_letters(column)}{number}"
        return Location(self.file, row, f"{name}!{address}" if name else address)

    def location(self, cell: Cell) -> Location:
        return self.at(cell.row, cell.column)


def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + ascii_uppercase[last]
