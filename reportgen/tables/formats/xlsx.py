"""Excel's .xlsx and .xlsm files."""

import re
from pathlib import Path

from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import DATE, NO_STORED_VALUE, error_cell, position
from reportgen.tables.formats.excel import Styles, Text
from reportgen.tables.formats.markup import TRUE, Attributes, Reader, Steps, elements, style_of
from reportgen.tables.formats.package import Package
from reportgen.tables.formats.xlsx_notes import add_notes
from reportgen.tables.grid import Cell, Run, Style

_ESCAPED = re.compile("_x(00[0-9A-F]{2})_")
_PRINT_CODE = re.compile(r'&(?:"[^"]*"|K\w{6}|[0-9]+|[A-Z])')  # of a page's header or footer


def read_xlsx(book: Book, package: Package, main: str) -> None:
    listed = elements(book.path, package[main], "sheet", "calcpr")
    book.asks_for_calculation = any(found.get("fullCalcOnLoad") in TRUE for _, found in listed)
    styles, strings = _StylesReader(book.path), _TextReader(book.path)
    for reader, kind in ((styles, "styles"), (strings, "sharedStrings")):
        name = next(iter(package.linked(main, kind)), f"xl/{kind.lower()}.xml")
        reader.read(package.get(name, b"<none/>"))
    worksheets = package.links(main, "worksheet")
    for _, found in listed:
        if part := worksheets.get(found.get("id", "")):
            sheet = book.add_sheet(found["name"], found.get("state", "visible") != "visible")
            _SheetReader(sheet, styles.styles, strings.texts).read(package.take(part))
            add_notes(sheet, package, part)


class _FontReader(Reader):
    def on_strike(self, attributes: Attributes) -> None:
        self.font = {**self.font, Style.STRUCK: attributes.get("val", "1") in TRUE}

    def on_vertalign(self, attributes: Attributes) -> None:
        self.font = {**self.font, Style.RAISED: attributes.get("val") == "superscript"}


class _StylesReader(_FontReader):
    skipped = frozenset({"cellstylexfs", "dxfs", "extlst"})

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.styles = Styles()

    def on_font(self, _: Attributes) -> Steps:
        self.font = {}
        yield
        self.styles.fonts.append(style_of(self.font))

    def on_numfmt(self, attributes: Attributes) -> None:
        self.styles.format_codes[int(attributes["numFmtId"])] = attributes["formatCode"]

    def on_xf(self, attributes: Attributes) -> None:
        format_id, font = (int(attributes.get(key, 0)) for key in ("numFmtId", "fontId"))
        self.styles.cell_styles.append((format_id, font))


class _TextReader(_FontReader):
    skipped = frozenset({"rph", "extlst", "conditionalformatting"})  # rPh spells out kanji

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.texts: list[Text] = []
        self._pieces: list[str] = []
        self._starts: list[tuple[int, Style]] = []
        self._length = 0

    def on_si(self, _: Attributes) -> Steps:
        self._pieces, self._starts, self._length = [], [], 0
        yield
        self.texts.append(Text("".join(self._pieces), tuple(self._starts)))

    def on_rpr(self, _: Attributes) -> Steps:
        self.font = {}
        yield
        self._starts.append((self._length, style_of(self.font)))

    def on_r(self, _: Attributes) -> None:
        if self._starts:
            self._starts.append((self._length, Style.PLAIN))

    def on_t(self, _: Attributes) -> Steps:
        runs: list[Run] = []
        yield from self.gathering(runs)
        self._pieces.append(_ESCAPED.sub(lambda code: chr(int(code[1], 16)), _joined(runs)))
        self._length += len(self._pieces[-1])


class _SheetReader(_TextReader):
    def __init__(self, sheet: Sheet, styles: Styles, shared: list[Text]) -> None:
        super().__init__(sheet.grid.file)
        self._sheet, self._styles, self._shared = sheet, styles, shared
        self._row = self._column = 0
        self._children: dict[str, list[Run]] = {}  # of the cell

    def on_col(self, attributes: Attributes) -> None:
        if attributes.get("hidden") in TRUE:
            self._sheet.hide_columns(int(attributes["min"]), int(attributes["max"]))

    def on_row(self, attributes: Attributes) -> None:
        self._row, self._column = int(attributes.get("r", self._row + 1)), 0
        if self._sheet.grid.excess:
            self.skip()
        elif attributes.get("hidden") in TRUE:
            self._sheet.hide_rows(self._row, self._row)

    def on_mergecell(self, attributes: Attributes) -> None:
        first, _, last = attributes["ref"].partition(":")
        self._sheet.merge(*position(first), *position(last or first))

    def on_oddfooter(self, _: Attributes) -> Steps:
        runs: list[Run] = []
        yield from self.gathering(runs)
        self._sheet.add_text_box(max(self._row, 1), 1, _PRINT_CODE.sub("\n", _joined(runs)))

    on_oddheader = on_firstheader = on_firstfooter = on_oddfooter

    def on_v(self, _: Attributes) -> Steps:
        return self.gathering(self._children.setdefault("v", []))

    def on_f(self, _: Attributes) -> Steps:
        return self.gathering(self._children.setdefault("f", []))

    def on_is(self, attributes: Attributes) -> Steps:
        return self.on_si(attributes)

    def on_c(self, attributes: Attributes) -> Steps:
        at = position(attributes["r"]) if "r" in attributes else (self._row, self._column + 1)
        self._row, self._column = at
        self._children, self.texts = {}, []
        yield
        if not self._children and not self.texts:
            return
        cell = self._styles.cell(self._value(attributes.get("t")), int(attributes.get("s", 0)))
        if "f" in self._children:
            self._sheet.put_result(*at, cell, _joined(self._children["f"]))
        else:
            self._sheet.put(*at, cell)

    def _value(self, kind: str | None) -> Text | float | Cell:
        stored = _joined(self._children.get("v", [])).strip()
        if self.texts:
            return self.texts[0]
        if kind in ("str", "inlineStr") and "v" in self._children:
            return Text(stored)
        if not stored:
            return Cell("", fault=NO_STORED_VALUE if "f" in self._children else "")
        match kind:
            case "s":
                return self._shared[int(stored)]
            case "b":
                return Cell("true" if stored in TRUE else "false")
            case "e":
                return error_cell(stored)
            case "d":
                return Cell(stored, fault=DATE)
        try:
            return float(stored)
        except ValueError:  # a program that wrote text without saying so
            return Text(stored)


def _joined(runs: list[Run]) -> str:
    return "".join([run.text for run in runs])
