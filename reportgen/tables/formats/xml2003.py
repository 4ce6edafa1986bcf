"""The XML spreadsheets of Excel 2003, which programs export under the name .xls."""

from reportgen.tables import limits
from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import DATE, NO_STORED_VALUE, error_cell, in_style, text_cell
from reportgen.tables.formats.markup import TRUE, Attributes, Font, Reader, Steps, plain, style_of
from reportgen.tables.formats.number_formats import formatted
from reportgen.tables.grid import Cell, Run, Style


def read_xml2003(book: Book, text: str) -> None:
    _Reader(book).read(text)


class _Reader(Reader):
    skipped = frozenset({"conditionalformatting", "datavalidation", "phonetictext", "pivotcache"})

    def __init__(self, book: Book) -> None:
        super().__init__(book.path)
        self._book = book
        self._styles: dict[str, tuple[Font, str]] = {}  # each with its number format
        self._format_code = ""
        self._column_styles: dict[int, str] = {}
        self._row_style = self._comment = ""
        self._row = self._column = 0
        self._content: tuple[str | None, list[Run]] = (None, [])  # its type and its text

    @property
    def _sheet(self) -> Sheet:
        return self._book.sheets[-1]

    def on_style(self, attributes: Attributes) -> Steps:
        self.font, self._format_code = self._styles.get(attributes.get("Parent", ""), ({}, ""))
        yield
        self._styles[attributes["ID"]], self.font = (self.font, self._format_code), {}

    def on_font(self, attributes: Attributes) -> None:
        if self.runs is None:  # that of a style, and not of a run
            is_raised = attributes.get("VerticalAlign") == "Superscript"
            is_struck = attributes.get("StrikeThrough") in TRUE
            self.font = {Style.STRUCK: is_struck, Style.RAISED: is_raised}

    def on_numberformat(self, attributes: Attributes) -> None:
        code = attributes.get("Format", "")
        is_named = code.replace(" ", "").isalpha() and code.istitle()  # as "Fixed" is
        self._format_code = "0%" if code == "Percent" else "" if is_named else code

    def on_worksheet(self, attributes: Attributes) -> None:
        self._book.add_sheet(attributes.get("Name"))
        self._row, self._column, self._column_styles = 0, 0, {}

    def on_visible(self, _: Attributes) -> Steps:
        state: list[Run] = []
        yield from self.gathering(state)
        self._sheet.grid.is_hidden = "Hidden" in plain(state)

    def on_column(self, attributes: Attributes) -> None:
        first = int(attributes.get("Index", self._column + 1))
        self._column = first + int(attributes.get("Span", 0))
        columns = range(first, self._column + 1)[: limits.MAX_COLUMNS]
        self._column_styles |= dict.fromkeys(columns, attributes.get("StyleID", ""))
        if attributes.get("Hidden") in TRUE:
            self._sheet.hide_columns(first, self._column)

    def on_row(self, attributes: Attributes) -> Steps:
        self._row, self._column = int(attributes.get("Index", self._row + 1)), 0
        self._row_style = attributes.get("StyleID", "")
        if attributes.get("Hidden") in TRUE:
            self._sheet.hide_rows(self._row, self._row)
        yield
        self._row += int(attributes.get("Span", 0))

    def on_cell(self, attributes: Attributes) -> Steps:
        row, column = self._row, int(attributes.get("Index", self._column + 1))
        self._column = column + int(attributes.get("MergeAcross", 0))
        self._sheet.merge(row, column, row + int(attributes.get("MergeDown", 0)), self._column)
        style = attributes.get("StyleID") or self._row_style or self._column_styles.get(column, "")
        font, format_code = self._styles.get(style, ({}, ""))
        self._content, self._comment = (None, []), ""
        yield from self.gathering(None, font)
        cell = _cell(*self._content, font, format_code)._replace(comment=self._comment)
        if "Formula" not in attributes:
            self._sheet.put(row, column, cell)
        elif self._content[0]:
            self._sheet.put_result(row, column, cell, attributes["Formula"].lstrip("="))
        else:
            self._sheet.put(row, column, cell._replace(fault=NO_STORED_VALUE))

    def on_data(self, attributes: Attributes) -> Steps:
        self._content = (attributes.get("Type", "String"), [])
        return self.gathering(self._content[1], self.font)

    def on_comment(self, _: Attributes) -> Steps:
        content, self._content = self._content, (None, [])
        yield from self.gathering(None)
        self._content, self._comment = content, plain(self._content[1])

    def on_s(self, _: Attributes) -> Steps:
        return self.in_font({Style.STRUCK: True})

    def on_sup(self, _: Attributes) -> Steps:
        return self.in_font({Style.RAISED: True})


def _cell(kind: str | None, runs: list[Run], font: Font, format_code: str) -> Cell:
    stored = plain(runs)
    if kind == "Number" and stored:
        cell = formatted(float(stored), format_code)
    elif kind == "DateTime":
        cell = Cell(stored.partition("T")[0], fault=DATE)
    elif kind == "Boolean":
        cell = Cell("true" if stored in TRUE else "false")
    elif kind == "Error":
        cell = error_cell(stored)
    else:
        return text_cell(runs)
    return in_style(cell, style_of(font))
