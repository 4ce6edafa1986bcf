"""HTML: what a spreadsheet puts on the clipboard, and what programs export under the name .xls."""

import codecs
import email
import re
from contextlib import suppress
from functools import partial
from html.parser import HTMLParser
from pathlib import Path

from reportgen.model.decoding import DecodedText, decode
from reportgen.tables import limits
from reportgen.tables.formats.book import Book
from reportgen.tables.formats.cells import DATE, in_style
from reportgen.tables.formats.document import Content, DocumentReader
from reportgen.tables.formats.markup import Attributes, Font, Handler, Steps, plain
from reportgen.tables.formats.number_formats import shown_as
from reportgen.tables.grid import Cell, Run, Style

_CHARSET = re.compile(rb"""(?:charset|encoding)=["']?([-\w]+)""", re.IGNORECASE)
_BLOCKS = {"p", "div", "li", "dd", "pre", "caption", "hr", *(f"h{level}" for level in range(1, 7))}
_MEANT_CODE_PAGES = {"gb2312": "gb18030", "iso8859-1": "cp1252", "shift_jis": "cp932"}
_LONGEST_TAG = 200_000
_EMBEDDED = re.compile(r"base64,[\w+/=\n]*")
_VOID = frozenset({"br", "hr", "col", "img", "meta", "link", "input", "wbr"})
# A start tag ends the open elements up to one of the second names, if any is of the first.
_IMPLIED_ENDS = {
    "tr": (("tr", "caption"), ("table",)),
    "td": (("td", "th"), ("tr", "table")),
    "th": (("td", "th"), ("tr", "table")),
    "p": (("p",), ("td", "th", "table")),
    "li": (("li",), ("ul", "ol", "table")),
}
_TAG_STYLES = dict.fromkeys(("s", "strike", "del"), Style.STRUCK) | {"sup": Style.RAISED}
_CSS_STYLES = {
    Style.STRUCK: re.compile(r"line-through(?!\s*:\s*none)"),
    Style.RAISED: re.compile(r"vertical-align\s*:\s*super"),
    Style.HIDDEN: re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)"),
}
_DATE = re.compile(r"\d+[-/.]\d+[-/.]\d+|\d+-[^\W\d]{3}\b|\b[^\W\d]{3}-\d+|\d:\d\d")


def decode_markup(content: bytes, path: Path) -> DecodedText:
    """The pages of a web archive too. A declared encoding counts where UTF-8 cannot be meant."""
    if content.lstrip().lower().startswith(b"mime-version:"):
        parts = email.message_from_bytes(content).walk()
        pages = (p.get_payload(decode=True) for p in parts if p.get_content_type() == "text/html")
        content = b"".join(page for page in pages if isinstance(page, bytes))
    is_utf8 = content.decode(errors="ignore").encode() == content
    if not is_utf8 and (declared := _CHARSET.search(content[:4000])):
        with suppress(LookupError, UnicodeError):
            name = codecs.lookup(declared[1].decode()).name
            content = content.decode(_MEANT_CODE_PAGES.get(name, name)).encode()
    decoded = decode(content, path)
    limits.check_tag_count(decoded.text.count("<"), path)
    return decoded


def read_html(book: Book, text: str) -> None:
    for long in (piece for piece in text.split(">") if len(piece) > _LONGEST_TAG):
        tag = _EMBEDDED.sub("", long).partition("<")[2]
        if len(tag) > _LONGEST_TAG and tag[0] != "!":  # it would cost the parser a gigabyte
            raise ValueError("a tag without end")
    reader = _Reader(book)
    parser = _Parser(reader)
    parser.feed(text[text.find("<") :] + "<br>")  # less the clipboard's header; and to the very end
    parser.close_down_to(0)
    reader.end_paragraph()


class _Parser(HTMLParser):
    """Gives the reader an end for every start, as XML would."""

    def __init__(self, reader: "_Reader") -> None:
        super().__init__()
        self._reader = reader
        self._open: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _IMPLIED_ENDS:
            self._close(*_IMPLIED_ENDS[tag])
        if tag in ("tr", "td", "th") and "table" not in self._open:  # a pasted fragment
            self.handle_starttag("table", [])
        if tag in ("td", "th") and self._open[-1] in ("table", "tbody", "thead"):
            self.handle_starttag("tr", [])
        self._reader.start(tag, {name: value or "" for name, value in attrs})
        self._open.append(tag)
        limits.check_nesting(len(self._open), self._reader.path)
        if tag in _VOID:
            self.close_down_to(len(self._open) - 1)

    def handle_endtag(self, tag: str) -> None:
        self._close((tag,), ("table",))

    def handle_data(self, data: str) -> None:
        self._reader.characters(data if "pre" in self._open else re.sub(r"[ \t\n]+", " ", data))

    def _close(self, names: tuple[str, ...], within: tuple[str, ...]) -> None:
        for depth in reversed(range(len(self._open))):
            if self._open[depth] in names:
                self.close_down_to(depth)
            if depth == len(self._open) or self._open[depth] in within:
                return

    def close_down_to(self, depth: int) -> None:
        while len(self._open) > depth:
            self._reader.end(self._open.pop())


class _Reader(DocumentReader):
    skipped = frozenset({"script", "title", "xml", "template", "rt"})

    def __init__(self, book: Book) -> None:
        super().__init__(book)
        self.runs = self.content.runs
        self._class_fonts: dict[str, Font] = {"msocomanch": {Style.RAISED: True}}  # Excel's "[1]"

    def handler(self, name: str) -> Handler | None:
        return super().handler(name) or partial(self._element, name)

    def _font(self, attributes: Attributes) -> Font:
        font = dict(_css_font(attributes.get("style", "")))
        for name in attributes.get("class", "").split():
            font |= self._class_fonts.get(name, {})
        return font | {Style.HIDDEN: True} if "hidden" in attributes else font

    def _element(self, name: str, attributes: Attributes) -> Steps:
        own = {_TAG_STYLES[name]: True} if name in _TAG_STYLES else {}
        if name in _BLOCKS:
            self._end_block()
        yield from self.in_font({**self._font(attributes), **own})
        if name in _BLOCKS:
            self._end_block()

    def _end_block(self) -> None:
        if self.runs is self.content.runs and self.runs and self.runs[-1].text != "\n":
            self.end_paragraph()

    def on_style(self, _: Attributes) -> Steps:
        css: list[Run] = []
        yield from self.gathering(css)
        for rule in plain(css).split("}"):
            selectors, _brace, declarations = rule.rpartition("{")
            if font := _css_font(declarations):
                names = (selector.strip().rpartition(".")[2] for selector in selectors.split(","))
                self._class_fonts |= dict.fromkeys(names, font)

    def on_br(self, _: Attributes) -> None:
        self.write("\n")

    def on_comment(self, _: Attributes) -> Steps:
        runs: list[Run] = []  # as LibreOffice exports one
        yield from self.gathering(runs)
        self.content.comments.append(plain(runs))

    def on_table(self, _: Attributes) -> Steps:
        return self.reading_table()

    def on_col(self, attributes: Attributes) -> None:
        for table in self.tables[-1:]:
            is_hidden = self._font(attributes).get(Style.HIDDEN, False)
            table.is_column_hidden += [is_hidden] * _span(attributes.get("span", ""))
            del table.is_column_hidden[limits.MAX_COLUMNS :]

    def on_tr(self, attributes: Attributes) -> Steps:
        self.start_row()
        font = dict(self._font(attributes))
        if font.pop(Style.HIDDEN, False):
            self.tables[-1].hidden_rows.add(self.tables[-1].row)
        return self.in_font(font)

    def on_td(self, attributes: Attributes) -> Steps:
        content, font = Content(), {**self.font, **self._font(attributes)}
        content.comments += filter(None, [attributes.get("title")])
        is_hidden = font.pop(Style.HIDDEN, False)
        for _ in self.reading_cell(content):
            yield from self.gathering(content.runs, font)
        table = self.tables[-1]
        table.skip_spanned()
        is_hidden |= any(table.is_column_hidden[table.column : table.column + 1])
        cell = _with_stored_value(self.counted(content), attributes)._replace(is_hidden=is_hidden)
        width, height = (_span(attributes.get(key, "")) for key in ("colspan", "rowspan"))
        table.add(cell, width, height, is_result="fmla" in attributes)

    on_th = on_td


def _css_font(declarations: str) -> Font:
    return {style: True for style, rule in _CSS_STYLES.items() if rule.search(declarations.lower())}


def _span(written: str) -> int:
    return max(int(written), 1) if re.fullmatch("[0-9]{1,4}", written) else 1


def _with_stored_value(cell: Cell, attributes: Attributes) -> Cell:
    """Excel and LibreOffice add the whole number to the rounded one that is shown."""
    stored = attributes.get("num") or attributes.get("sdval", "")
    if cell.fault or not re.fullmatch(r"-?[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?", stored):
        return cell
    shown = cell.text or "".join(cell.written(Style.STRUCK))
    if _DATE.search(shown):
        return cell._replace(fault=DATE)
    number = shown_as(float(stored), shown)._replace(comment=cell.comment)
    return number if cell.text else in_style(number, Style.STRUCK) if shown else cell
