"""A sheet's filled cells, in one shape whatever kind of file held them."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_uppercase
from typing import NamedTuple

from reportgen.inputs.tables import limits
from reportgen.model.problems import Location

DATE = (
    'holds a date or a time, which a spreadsheet makes of entries such as "1/4". '
    "Format the cell as text and type the value again."
)
NO_STORED_VALUE = (
    "holds a formula with no stored result. "
    "Open the workbook in a spreadsheet program, recalculate it and save it."
)
SCALED = "is shown scaled by its number format. Give the cell the General format."


class Cell(NamedTuple):
    text: str
    is_number: bool = False  # stored as a number, so its decimal point is beyond doubt
    shown_unit: str = ""  # what the number format prints after it
    fault: str = ""  # why it has no value that can be used, and the mend
    width: int = 1  # of its merged range
    from_above: bool = False  # in a merged range that began in an earlier row


Row = dict[int, Cell]  # by column, from 1


def number_cell(number: float, shown_unit: str = "") -> Cell:
    # Spreadsheets keep 15 digits; any more are the dust of binary arithmetic.
    return Cell(f"{number:.15g}", is_number=True, shown_unit=shown_unit)


def error_cell(code: str) -> Cell:
    return Cell(code, fault=f"holds the error {code}. Mend the formula, or type the value.")


def column_letters(column: int) -> str:
    before, last = divmod(column - 1, 26)
    return (column_letters(before) if before else "") + ascii_uppercase[last]


@dataclass
class Sheet:
    file: Path
    name: str | None = None
    rows: dict[int, Row] = field(default_factory=dict)  # by row, from 1
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    delimiter: str | None = None
    field_counts: dict[int, int] = field(default_factory=dict)  # of delimited rows, blanks included
    uncut_row_count: int = 0  # of a sheet too long to be the table, whose top alone is in `rows`
    _cell_count: int = 0

    def at(self, row: int, column: int) -> Location:
        cell = f"{column_letters(column)}{row}"
        return Location(self.file, row, f"{self.name}!{cell}" if self.name else cell)

    def put(self, row: int, column: int, cell: Cell) -> None:
        text = cell.text.strip()
        if not text and not cell.fault:
            return
        if row > limits.MAX_ROWS or column > limits.MAX_COLUMNS:
            raise limits.too_far(self.at(row, column))
        self._cell_count += 1
        limits.check_cell_count(self._cell_count, self.file)
        self.rows.setdefault(row, {})[column] = (
            cell if text == cell.text else cell._replace(text=text)
        )

    def merge(self, ranges: list[tuple[int, int, int, int]]) -> None:
        """Give each filled row of a (top, left, bottom, right) range the cell that it shows."""
        filled = sorted(self.rows)
        for top, left, bottom, right in ranges:
            shown = self.rows.get(top, {}).get(left)
            width = min(right, limits.MAX_COLUMNS) - left + 1
            for row in filled[bisect_left(filled, top) : bisect_right(filled, bottom)]:
                cells = self.rows[row]
                for covered in [column for column in cells if left <= column <= right]:
                    del cells[covered]
                if shown:
                    self.put(row, left, shown._replace(width=width, from_above=row > top))
        self.rows = {row: self.rows[row] for row in filled if self.rows[row]}

    def hide_columns(self, first: int, last: int) -> None:
        self.hidden_columns.update(range(first, min(last, limits.MAX_COLUMNS) + 1))
