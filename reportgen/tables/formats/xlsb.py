"""Excel's binary workbooks, by [MS-XLSB]: no library gives their fonts, formats and comments."""

import struct
from collections.abc import Iterator
from enum import IntEnum

from reportgen.tables import limits
from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import ERROR_CODES, error_cell
from reportgen.tables.formats.excel import Styles, Text, font_style
from reportgen.tables.formats.package import Package
from reportgen.tables.formats.xlsx_notes import add_notes
from reportgen.tables.grid import Cell


class _Record(IntEnum):
    ROW = 0
    BLANK = 1
    SHORT_NUMBER = 2
    ERROR = 3
    BOOLEAN = 4
    NUMBER = 5
    TEXT = 6
    SHARED_TEXT = 7
    TEXT_ITEM = 19
    FONT = 43
    FORMAT = 44
    STYLE = 47
    COLUMNS = 60
    RICH_TEXT = 62
    SHEET = 156
    CALCULATION = 157
    MERGED = 176
    CELL_STYLES = 617
    COMMENT = 635
    COMMENT_TEXT = 637


_FORMULAS = {8: _Record.TEXT, 9: _Record.NUMBER, 10: _Record.BOOLEAN, 11: _Record.ERROR}
_NEXT_CELLS = range(12, 19)  # as BLANK to SHARED_TEXT, in the next column and without its number


def read_xlsb(book: Book, package: Package, main: str) -> None:
    _Workbook(book, package).read(main)


class _Workbook:
    def __init__(self, book: Book, package: Package) -> None:
        self._book, self._package = book, package
        self._styles = Styles()
        self._texts: list[Text] = []
        self._record_count = 0

    def read(self, main: str) -> None:
        self._read_styles(self._package.linked(main, "styles"))
        items = self._records(self._package.linked(main, "sharedStrings"))
        self._texts = [self._rich_text(data) for kind, data in items if kind == _Record.TEXT_ITEM]
        worksheets = self._package.links(main, "worksheet")
        for kind, data in self._records([main]):
            if kind == _Record.CALCULATION:
                self._book.asks_for_calculation = bool(data[24] & 1)
            elif kind == _Record.SHEET:
                link, end = _string(data, 8)
                if part := worksheets.get(link):
                    sheet = self._book.add_sheet(_string(data, end)[0], is_hidden=bool(data[0]))
                    self._read_cells(sheet, part)
                    self._read_comments(sheet, self._package.linked(part, "comments"))
                    add_notes(sheet, self._package, part)

    def _records(self, parts: list[str]) -> Iterator[tuple[int, bytes]]:
        for part in map(self._package.take, parts):
            at = 0
            while at < len(part):
                kind, at = _varint(part, at)
                length, at = _varint(part, at)
                self._record_count += 1
                limits.check_tag_count(self._record_count, self._book.path)
                yield kind, part[at : at + length]
                at += length

    def _read_styles(self, parts: list[str]) -> None:
        for kind, data in self._records(parts):
            if kind == _Record.FONT:
                self._styles.fonts.append(font_style(data[2] & 8, data[6] == 1))
            elif kind == _Record.FORMAT:
                self._styles.format_codes[int.from_bytes(data[:2], "little")] = _string(data, 2)[0]
            elif kind == _Record.CELL_STYLES:  # those before it are named styles
                self._styles.cell_styles.clear()
            elif kind == _Record.STYLE:
                self._styles.cell_styles.append(struct.unpack_from("<2xHH", data))

    def _read_cells(self, sheet: Sheet, part: str) -> None:
        row = column = 0
        for kind, data in self._records([part]):
            if kind in _NEXT_CELLS:
                kind, data = kind - 11, struct.pack("<I", column) + data
            if kind == _Record.ROW:
                row, column = _integer(data) + 1, 0
                if data[11] & 0x10:
                    sheet.hide_rows(row, row)
            elif kind < _NEXT_CELLS.start or kind == _Record.RICH_TEXT:
                column = _integer(data) + 1
                value = self._value(_FORMULAS.get(kind, kind), data[8:])
                cell = self._styles.cell(value, _integer(data[4:7]))
                if kind in _FORMULAS:
                    sheet.put_result(row, column, cell, "")
                else:
                    sheet.put(row, column, cell)
            elif kind == _Record.COLUMNS and data[16] & 1:
                sheet.hide_columns(_integer(data) + 1, _integer(data[4:]) + 1)
            elif kind == _Record.MERGED:
                top, bottom, left, right = struct.unpack_from("<4I", data)
                sheet.merge(top + 1, left + 1, bottom + 1, right + 1)

    def _read_comments(self, sheet: Sheet, parts: list[str]) -> None:
        row = column = 0
        for kind, data in self._records(parts):
            if kind == _Record.COMMENT:
                row, column = struct.unpack_from("<4xI4xI", data)
            elif kind == _Record.COMMENT_TEXT:
                sheet.add_comment(row + 1, column + 1, _string(data, 1)[0])

    def _value(self, kind: int, data: bytes) -> Text | float | Cell:
        match kind:
            case _Record.SHORT_NUMBER:
                return _short_number(data)
            case _Record.NUMBER:
                return float(struct.unpack_from("<d", data)[0])
            case _Record.TEXT:
                return Text(_string(data, 0)[0])
            case _Record.SHARED_TEXT:
                return self._texts[_integer(data)]
            case _Record.RICH_TEXT:
                return self._rich_text(data)
            case _Record.BOOLEAN:
                return Cell("true" if data[0] else "false")
            case _Record.ERROR:
                return error_cell(ERROR_CODES.get(data[0], "#N/A"))
        return Cell("")

    def _rich_text(self, data: bytes) -> Text:
        text, end = _string(data, 1)
        runs = data[end + 4 : end + 4 + 4 * _integer(data[end:])] if data[0] & 1 else b""
        starts = struct.iter_unpack("<HH", runs)
        return Text(text, tuple((start, self._styles.font(font)) for start, font in starts))


def _varint(part: bytes, at: int) -> tuple[int, int]:
    number = 0
    for index in range(4):
        number |= (part[at + index] & 0x7F) << 7 * index
        if part[at + index] < 0x80:
            break
    return number, at + index + 1


def _integer(data: bytes) -> int:
    return int.from_bytes(data[:4], "little")


def _string(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * _integer(data[at:])
    return data[at + 4 : end].decode("utf-16-le", errors="replace"), end


def _short_number(data: bytes) -> float:
    """RkNumber: 30 bits of an integer or of a double, perhaps in hundredths."""
    bits = int.from_bytes(data[:4], "little", signed=True)
    number = bits >> 2 if bits & 2 else struct.unpack("<d", struct.pack("<4xi", bits & ~3))[0]
    return float(number / 100 if bits & 1 else number)
