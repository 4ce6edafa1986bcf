"""OpenDocument sheets."""

import re

from reportgen.tables import limits
from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import (
    DATE,
    NO_STORED_VALUE,
    error_cell,
    in_style,
    number_cell,
    text_cell,
)
from reportgen.tables.formats.markup import Attributes, Font, Reader, Steps, plain, style_of
from reportgen.tables.formats.number_formats import shown_as
from reportgen.tables.grid import Cell, Run, Style

_NOTATION = re.compile(r"^\w*:?=|\[\.|]")  # what "of:=[.A1]+1" has more than "A1+1"


def read_ods(book: Book, *parts: bytes | str) -> None:
    reader = _Reader(book)
    for part in parts:
        reader.read(part)


class _Reader(Reader):
    skipped = frozenset(
        {"tracked_changes", "dde_links", "master_styles", "content_validations", "object"}
    )

    def __init__(self, book: Book) -> None:
        super().__init__(book.path)
        self._book = book
        self._fonts: dict[str, Font] = {}  # by the name of a style
        self._style = ""  # that is being defined
        self._hidden_styles: set[str] = set()  # of sheets
        self._has_scaling = False  # some number format shows 2402 as "2.402 GHz"
        self._column_styles: list[str] = []
        self._rows = range(1, 1)  # those that the current element stands for
        self._column = self._declared_columns = self._repeated_cells = 0
        self._paragraphs: list[Run] = []  # of the cell, the comment or the shape
        self._comments: list[str] = []

    @property
    def _sheet(self) -> Sheet:
        return self._book.sheets[-1]

    def on_style(self, attributes: Attributes) -> Steps:
        self._style = attributes.get("name", "")
        self.font = self._fonts.get(attributes.get("parent-style-name", ""), {})
        yield
        self._fonts[self._style], self.font = self.font, {}

    def on_text_properties(self, attributes: Attributes) -> None:
        line = {attributes.get(f"text-line-through-{key}") for key in ("style", "type")} - {None}
        if line:
            self.font = {**self.font, Style.STRUCK: "none" not in line}
        if height := attributes.get("text-position"):
            self.font = {**self.font, Style.RAISED: bool(re.match("super|[1-9]", height))}

    def on_table_properties(self, attributes: Attributes) -> None:
        if attributes.get("display") == "false":
            self._hidden_styles.add(self._style)

    def on_number(self, attributes: Attributes) -> None:
        self._has_scaling |= "display-factor" in attributes

    def on_table(self, attributes: Attributes) -> None:
        is_hidden = attributes.get("style-name") in self._hidden_styles
        sheet = self._book.add_sheet(attributes.get("name"), is_hidden)
        sheet.max_area = limits.MAX_ROWS * limits.MAX_COLUMNS
        self._rows, self._column, self._declared_columns = range(1, 1), 0, 0
        self._column_styles = []

    def on_table_column(self, attributes: Attributes) -> None:
        first = self._declared_columns + 1
        self._declared_columns += int(attributes.get("number-columns-repeated", 1))
        added = min(self._declared_columns, limits.MAX_COLUMNS) - len(self._column_styles)
        self._column_styles += [attributes.get("default-cell-style-name", "")] * added
        if attributes.get("visibility", "visible") != "visible":
            self._sheet.hide_columns(first, self._declared_columns)

    def on_table_row(self, attributes: Attributes) -> None:
        repeats = max(int(attributes.get("number-rows-repeated", 1)), 1)
        self._rows, self._column = range(self._rows.stop, self._rows.stop + repeats), 0
        if self._sheet.grid.excess:
            self.skip()
        elif attributes.get("visibility", "visible") != "visible":
            self._sheet.hide_rows(self._rows[0], self._rows[-1])

    def on_table_cell(self, attributes: Attributes) -> Steps:
        inherited = "".join(self._column_styles[self._column : self._column + 1])
        font = self._fonts.get(attributes.get("style-name", inherited), {})
        self._paragraphs, self._comments = [], []
        yield from self.gathering(None, font)
        first = self._column + 1
        self._column += int(attributes.get("number-columns-repeated", 1))
        bottom = self._rows[0] + int(attributes.get("number-rows-spanned", 1)) - 1
        right = first + int(attributes.get("number-columns-spanned", 1)) - 1
        self._sheet.merge(self._rows[0], first, bottom, right)
        cell = self._cell(attributes, font)._replace(comment="\n".join(self._comments))
        if cell.fault == NO_STORED_VALUE and self._paragraphs:
            self._sheet.blank_results.append((self._rows[0], first))
        elif cell != Cell(""):
            self._put(cell, range(first, self._column + 1), attributes.get("formula"))

    on_covered_table_cell = on_table_cell

    def _put(self, cell: Cell, columns: range, formula: str | None) -> None:
        self._repeated_cells += len(self._rows) * len(columns) - 1
        if self._repeated_cells > limits.MAX_CELLS:
            raise limits.too_many_cells(self.path)
        for row in self._rows:
            for column in columns:
                if formula is None:
                    self._sheet.put(row, column, cell)
                else:
                    self._sheet.put_result(row, column, cell, _NOTATION.sub("", formula))

    def _cell(self, attributes: Attributes, font: Font) -> Cell:
        kind, shown = attributes.get("value-type"), plain(self._paragraphs)
        if kind == "error":
            cell = error_cell(shown)
        elif kind in ("date", "time"):
            cell = Cell(shown, fault=DATE)
        elif kind == "boolean":
            cell = Cell(attributes["boolean-value"])
        elif kind == "percentage":
            cell = number_cell(float(attributes["value"]) * 100, "%")
        elif "value" in attributes and kind != "string":
            cell = shown_as(float(attributes["value"]), shown, self._has_scaling)
        elif "formula" in attributes and kind != "string" and not shown:
            cell = Cell("", fault=NO_STORED_VALUE)
        else:
            stored = attributes.get("string-value")
            return text_cell([Run(stored, style_of(font))] if stored else self._paragraphs)
        return in_style(cell, style_of(font))

    def on_p(self, _: Attributes) -> Steps:
        self._paragraphs.append(Run("\n"))
        return self.gathering(self._paragraphs, self.font)

    def on_span(self, attributes: Attributes) -> Steps:
        return self.in_font(self._fonts.get(attributes.get("style-name", ""), {}))

    def on_s(self, _: Attributes) -> None:
        self.write(" ")

    def on_line_break(self, _: Attributes) -> None:
        self.write("\n")

    on_tab = on_line_break

    def on_annotation(self, _: Attributes) -> Steps:
        outer, self._paragraphs = self._paragraphs, []
        yield from self.gathering(None)
        self._comments.append(plain(self._paragraphs))
        self._paragraphs = outer

    def on_frame(self, _: Attributes) -> Steps:
        outer, self._paragraphs = self._paragraphs, []
        yield from self.gathering(None)
        self._sheet.add_text_box(self._rows.start, self._column + 1, plain(self._paragraphs))
        self._paragraphs = outer

    on_custom_shape = on_rect = on_ellipse = on_caption = on_line = on_polygon = on_frame
