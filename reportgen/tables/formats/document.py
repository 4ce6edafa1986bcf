"""Paragraphs and tables, one below another in a grid: what Word and HTML files share."""

from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.model.problems import Location, UserError
from reportgen.tables import limits
from reportgen.tables.formats.book import Book, weight
from reportgen.tables.formats.cells import text_cell
from reportgen.tables.formats.markup import Reader, Steps
from reportgen.tables.grid import Cell, Run, TextBox


@dataclass
class Content:
    """That of a paragraph or a cell, while it is read."""

    runs: list[Run] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)

    def cell(self) -> Cell:
        return text_cell(self.runs)._replace(comment="\n".join(dict.fromkeys(self.comments)))


class Placed(NamedTuple):
    cell: Cell
    row: int  # in its table
    column: int
    width: int
    is_result: bool = False  # of a formula


@dataclass
class Table:
    cells: list[Placed] = field(default_factory=list)
    heights: dict[int, int] = field(default_factory=dict)  # by the index of a cell
    hidden_rows: set[int] = field(default_factory=set)
    is_column_hidden: list[bool] = field(default_factory=list)
    row: int = 0
    column: int = 0  # the last one that is taken
    above: dict[int, int] = field(default_factory=dict)  # the index of the last cell in a column

    def add(self, cell: Cell, width: int, height: int = 1, is_result: bool = False) -> None:
        index = len(self.cells)
        self.cells.append(Placed(cell, self.row, self.column + 1, width, is_result))
        self.heights[index], self.above[self.column + 1] = height, index
        self.column += width

    def skip_spanned(self) -> None:
        """Move past the cells that reach down from the rows above."""
        while (index := self.above.get(self.column + 1)) is not None:
            has_ended = self.cells[index].row + self.heights[index] <= self.row
            if has_ended or self.column > limits.MAX_COLUMNS:
                return
            self.column += self.cells[index].width


class DocumentReader(Reader):
    def __init__(self, book: Book) -> None:
        super().__init__(book.path)
        self.sheet = book.add_sheet()
        self.content = Content()
        self.tables: list[Table] = []  # those that are open, the innermost last
        self.row = 0
        self._paragraph_count = self._table_count = self._cell_count = self._character_count = 0

    def end_paragraph(self) -> None:
        """Within a table it only ends a line."""
        if self.tables:
            self.content.runs.append(Run("\n"))
        else:
            self._put_paragraph()

    def reading_table(self) -> Steps:
        self._put_paragraph()  # also what the cell of an outer table has above it
        self.tables.append(Table())
        yield
        table = self.tables.pop()
        if len(table.cells) == 1:  # a frame around a note or a figure
            cell = table.cells[0].cell
            self.content.runs += cell.runs or [Run(cell.text)]
            self.content.comments += filter(None, [cell.comment])
            self.end_paragraph()
        else:
            self._put_paragraph()  # a caption, or text that strayed between the cells
            self._put_table(table)

    def reading_cell(self, content: Content) -> Steps:
        outer, self.content = self.content, content
        yield
        self.content = outer

    def counted(self, content: Content) -> Cell:
        """A table is held until it ends, so its size cannot wait for the sheet to judge."""
        cell = content.cell()
        self._cell_count += 1
        self._character_count += weight(cell)
        if self._cell_count > limits.MAX_CELLS:
            raise limits.too_many_cells(self.path)
        if self._character_count > limits.MAX_CHARACTERS:
            raise UserError(limits.too_much_text(Location(self.path)))
        return cell

    def start_row(self) -> None:
        self.tables[-1].row += 1
        self.tables[-1].column = 0

    def add_text_box(self, text: str) -> None:
        row = self.row + 1 + (self.tables[-1].row if self.tables else 0)
        boxes = self.sheet.grid.text_boxes
        boxes.append(TextBox(text, Location(self.path, row, f"text box {len(boxes) + 1}"), row))

    def _put_paragraph(self) -> None:
        cell = self.content.cell()
        self.content.runs.clear()
        self.content.comments.clear()
        if cell != Cell(""):
            self.row += 1
            self._paragraph_count += 1
            self.sheet.grid.places[self.row] = (f"paragraph {self._paragraph_count}", None)
            self.sheet.put(self.row, 1, cell._replace(is_paragraph=True))

    def _put_table(self, table: Table) -> None:
        self._table_count += 1
        top, sheet = self.row + 1, self.sheet
        for row in range(1, table.row + 1):
            sheet.grid.places[top + row] = (f"Table {self._table_count}", row)
        for index, (cell, row, column, width, is_result) in enumerate(table.cells):
            bottom = min(row + table.heights[index] - 1, table.row)
            sheet.merge(top + row, column, top + bottom, column + width - 1)
            if is_result:
                sheet.put_result(top + row, column, cell, "")
            else:
                sheet.put(top + row, column, cell)
        sheet.grid.hidden_rows.update(top + row for row in table.hidden_rows)
        self.row = top + table.row + 1
