"""Word documents. Tracked insertions count as made, and deletions as struck out."""

from functools import partial

from reportgen.tables.formats.book import Book
from reportgen.tables.formats.document import Content, DocumentReader
from reportgen.tables.formats.markup import Attributes, Font, Handler, Steps, plain
from reportgen.tables.formats.package import Package
from reportgen.tables.grid import Cell, Run, Style

_OFF = ("0", "false", "off")
# Word stores the signs of the Symbol font by their place in it.
_SYMBOLS = {0x2B: "+", 0x2D: "-", 0x3C: "<", 0x3D: "=", 0x3E: ">", 0x6D: "µ", 0x70: "π"} | {
    0x7E: "~", 0xA3: "≤", 0xB0: "°", 0xB1: "±", 0xB3: "≥", 0xB4: "×",
}  # fmt: skip
_PRIVATE_SYMBOLS = {0xF000 + code: sign for code, sign in _SYMBOLS.items()}


def read_docx(book: Book, package: Package, main: str) -> None:
    reader = _Reader(book)
    for kind in ("styles", "footnotes", "endnotes", "comments"):
        for name in package.linked(main, kind):
            reader.read(package.take(name))
    reader.read(package[main])


class _Reader(DocumentReader):
    skipped = frozenset(
        {"fallback", "tabs", "rt", "docdefaults", "tblstylepr", "sdtpr", "sdtendpr"}
        | {"rprchange", "pprchange", "tcprchange", "trprchange"}  # as they were before
    )

    def __init__(self, book: Book) -> None:
        super().__init__(book)
        self._fonts: dict[str, Font] = {}  # by the id of a style
        self._notes: dict[tuple[str, str], str] = {}  # by kind and id
        self._is_aside = False  # in a note or a text box, all of which is one text
        self._is_deleted = self._is_in_paragraph_mark = False
        self._cell: Attributes = {}  # its properties

    def on_style(self, attributes: Attributes) -> Steps:
        yield
        self._fonts[attributes.get("styleId", "")], self.font = self.font, {}

    def on_rstyle(self, attributes: Attributes) -> None:
        self.font = {**self.font, **self._fonts.get(attributes["val"], {})}

    on_basedon = on_pstyle = on_rstyle

    def on_ppr(self, _: Attributes) -> Steps:
        self._is_in_paragraph_mark = True
        yield
        self._is_in_paragraph_mark = False

    def on_rpr(self, _: Attributes) -> None:
        if self._is_in_paragraph_mark:
            self.skip()

    def on_strike(self, attributes: Attributes) -> None:
        self.font = {**self.font, Style.STRUCK: attributes.get("val") not in _OFF}

    def on_dstrike(self, attributes: Attributes) -> None:
        if attributes.get("val") not in _OFF:
            self.font = {**self.font, Style.STRUCK: True}

    def on_vanish(self, attributes: Attributes) -> None:
        self.font = {**self.font, Style.HIDDEN: attributes.get("val") not in _OFF}

    def on_vertalign(self, attributes: Attributes) -> None:
        self.font = {**self.font, Style.RAISED: attributes.get("val") == "superscript"}

    def on_position(self, attributes: Attributes) -> None:
        half_points = attributes.get("val", "")
        if half_points.isdigit() and int(half_points) >= 6:  # less only evens out a line
            self.font = {**self.font, Style.RAISED: True}

    def on_del(self, _: Attributes) -> Steps:
        outer, self._is_deleted = self._is_deleted, True
        yield
        self._is_deleted = outer

    on_movefrom = on_del

    def on_r(self, _: Attributes) -> Steps:
        return self.in_font({})

    def on_sup(self, _: Attributes) -> Steps:
        return self.in_font({Style.RAISED: True})  # in an equation

    def on_t(self, _: Attributes) -> Steps:
        font = {**self.font, Style.STRUCK: True} if self._is_deleted else self.font
        return self.gathering(self.content.runs, font)

    on_deltext = on_t

    def write(self, text: str) -> None:
        super().write(text.translate(_PRIVATE_SYMBOLS))

    def _write_sign(self, sign: str) -> None:
        for _ in self.on_t({}):
            self.write(sign)

    def on_sym(self, attributes: Attributes) -> None:
        self._write_sign(_SYMBOLS.get(int(attributes["char"], 16) & 0xFF, "□"))

    def on_nobreakhyphen(self, _: Attributes) -> None:
        self._write_sign("-")

    def on_tab(self, _: Attributes) -> None:
        self._write_sign("\t")

    def on_br(self, _: Attributes) -> None:
        self._write_sign("\n")

    on_cr = on_br

    def on_p(self, _: Attributes) -> Steps:
        yield from self.in_font({})
        if self._is_aside:
            self.content.runs.append(Run("\n"))
        else:
            self.end_paragraph()

    def on_tbl(self, _: Attributes) -> Steps | None:
        return None if self._is_aside else self.reading_table()

    def on_tr(self, _: Attributes) -> None:
        if not self._is_aside:
            self.start_row()

    def on_gridbefore(self, attributes: Attributes) -> None:
        if not self._is_aside:
            self.tables[-1].column += int(attributes["val"])

    def on_gridspan(self, attributes: Attributes) -> None:
        self._cell["width"] = attributes["val"]

    def on_vmerge(self, attributes: Attributes) -> None:
        self._cell["down"] = attributes.get("val", "continue")

    def on_hmerge(self, attributes: Attributes) -> None:
        self._cell["across"] = attributes.get("val", "continue")

    def on_tc(self, _: Attributes) -> Steps:
        if self._is_aside:
            return
        outer, self._cell, content = self._cell, {}, Content()
        yield from self.reading_cell(content)
        properties, self._cell = self._cell, outer
        table, width = self.tables[-1], max(int(properties.get("width", 1)), 1)
        cell, above = self.counted(content), table.above.get(table.column + 1)
        if cell == Cell("") and properties.get("down") == "continue" and above is not None:
            table.heights[above] = table.row - table.cells[above].row + 1
            table.column += width
        elif cell == Cell("") and properties.get("across") == "continue" and table.cells:
            table.cells[-1] = table.cells[-1]._replace(width=table.cells[-1].width + width)
            table.column += width
        else:
            table.add(cell, width)

    def _aside(self, runs: list[Run]) -> Steps:
        outer = self.content, self._is_aside, self._cell
        self.content, self._is_aside, self._cell = Content(runs), True, {}
        yield from self.gathering(None)
        self.content, self._is_aside, self._cell = outer

    def on_txbxcontent(self, _: Attributes) -> Steps:
        runs: list[Run] = []
        yield from self._aside(runs)
        if text := plain(runs):
            self.add_text_box(text)

    def _note(self, kind: str, attributes: Attributes) -> Steps:
        runs: list[Run] = []
        yield from self._aside(runs)
        self._notes[kind, attributes["id"]] = plain(runs)

    def _refer(self, kind: str, attributes: Attributes) -> None:
        if note := self._notes.get((kind, attributes["id"])):
            self.content.comments.append(note)

    def handler(self, name: str) -> Handler | None:
        kind = name.removesuffix("reference")
        if kind in ("footnote", "endnote", "comment"):
            return partial(self._note if kind == name else self._refer, kind)
        return super().handler(name)
