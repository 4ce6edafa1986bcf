"""A sheet's filled cells, in one shape whatever kind of file held them."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass

from reportgen.tables import limits
from reportgen.tables.grid import Cell as Cell
from reportgen.tables.grid import Grid

DATE = (
    'holds a date or a time, which a spreadsheet makes of entries such as "1/4". '
    "Format the cell as text and type the value again."
)
NO_STORED_VALUE = (
    "holds a formula with no stored result. "
    "Open the workbook in a spreadsheet program, recalculate it and save it."
)
SCALED = "is shown scaled by its number format. Give the cell the General format."


def number_cell(number: float, shown_unit: str = "") -> Cell:
    # Spreadsheets keep 15 digits; any more are the dust of binary arithmetic.
    return Cell(f"{number:.15g}", is_number=True, shown_unit=shown_unit)


def error_cell(code: str) -> Cell:
    return Cell(code, fault=f"holds the error {code}. Mend the formula, or type the value.")


@dataclass
class Sheet(Grid):
    _cell_count: int = 0

    def put(self, row: int, column: int, cell: Cell) -> None:
        text = cell.text.strip()
        if not text and not cell.fault:
            return
        if row > limits.MAX_ROWS or column > limits.MAX_COLUMNS:
            raise limits.too_far(self.at(row, column))
        self._cell_count += 1
        limits.check_cell_count(self._cell_count, self.file)
        self.rows.setdefault(row, {})[column] = cell._replace(text=text, row=row, column=column)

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
