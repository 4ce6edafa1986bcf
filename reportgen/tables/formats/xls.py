"""Excel's older .xls files, through xlrd. A skim of the records adds what it does not tell."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

from reportgen.tables import limits
from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import ERROR_CODES, error_cell
from reportgen.tables.formats.excel import Styles, Text, font_style
from reportgen.tables.grid import Cell

_START, _END, _FORMULA, _RUN_OF_NUMBERS = 0x0809, 0x000A, 0x0006, 0x00BD
_DRAWING, _OBJECT, _OBJECT_TEXT, _CONTINUED = 0x00EC, 0x005D, 0x01B6, 0x003C
# The records that begin with a row and a column: formula, text, number, boolean and RK.
_ONE_CELL = frozenset({_FORMULA, 0x00FD, 0x0204, 0x00D6, 0x0203, 0x0205, 0x027E})
_ANCHOR = b"\x10\xf0\x12\0\0\0"
_COMMENT = 0x19  # a kind of object
_LIBREOFFICE_BUILD = b"\xbb\x0d"


def read_xls(book: Book, content: bytes) -> None:
    with xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    ) as source:
        build = source.mem[source.base + 8 : source.base + 10]
        book.stores_text_results_as_zero = build == _LIBREOFFICE_BUILD
        styles = Styles([font_style(f.struck_out, f.escapement == 1) for f in source.font_list])
        styles.format_codes |= {
            n: f.format_str for n, f in source.format_map.items() if f.format_str
        }
        styles.cell_styles = [(style.format_key, style.font_index) for style in source.xf_list]
        for index, name in enumerate(source.sheet_names()):
            sheet = book.add_sheet(name)
            start = source._sh_abs_posn[index]
            _check_size(book, sheet, _records(source.mem, start))
            _add_text_boxes(sheet, _records(source.mem, start))
            formulas = {
                struct.unpack_from("<HH", data): data
                for kind, data in _records(source.mem, start)
                if kind == _FORMULA
            }
            _fill(sheet, source.sheet_by_index(index), styles, formulas)
            source.unload_sheet(index)


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one sheet, without those of its charts."""
    depth = 0
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        depth += (kind == _START) - (kind == _END)
        if depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        elif depth < 1:
            return
        at += 4 + length


def _check_size(book: Book, sheet: Sheet, records: Iterator[tuple[int, bytes]]) -> None:
    """First, because xlrd pads each row up to its last cell before we see any."""
    cell_count, last_row, last_column = book.cell_count, 0, 0
    for kind, data in records:
        if kind in _ONE_CELL or kind == _RUN_OF_NUMBERS:
            row, column = struct.unpack_from("<HH", data)
            run = 1 if kind in _ONE_CELL else len(data) // 6 - 1
            cell_count += run
            last_row, last_column = max(last_row, row + 1), max(last_column, column + run)
            if cell_count > limits.MAX_CELLS:
                raise limits.too_many_cells(book.path)
            if last_row * last_column > limits.MAX_AREA:
                raise limits.too_far(sheet.grid.at(row + 1, column + run))


def _add_text_boxes(sheet: Sheet, records: Iterator[tuple[int, bytes]]) -> None:
    row = column = missing = 0
    is_comment, text = False, ""
    for kind, data in records:
        if kind == _CONTINUED and missing > 0:
            more = data[1:].decode("utf-16-le" if data[0] else "latin-1", errors="replace")
            text, missing = text + more, missing - (len(data[1:]) >> (data[0] & 1))
            if missing <= 0:
                sheet.add_text_box(row + 1, column + 1, text)
        elif kind in (_DRAWING, _CONTINUED) and len(anchor := data.partition(_ANCHOR)[2]) >= 8:
            column, row = struct.unpack_from("<2xH2xH", anchor)
        elif kind == _OBJECT:
            is_comment = data[4] == _COMMENT
        elif kind == _OBJECT_TEXT and not is_comment:
            text, missing = "", int.from_bytes(data[10:12], "little")


def _fill(sheet: Sheet, source: Any, styles: Styles, formulas: dict[Any, bytes]) -> None:
    sheet.grid.is_hidden = bool(source.visibility)
    for row in range(source.nrows):
        for column, kind in enumerate(source.row_types(row)):
            if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            formula = formulas.get((row, column))
            value = _value(source, row, column, styles)
            cell = styles.cell(value, source.cell_xf_index(row, column))
            if formula and value == Text(""):
                sheet.blank_results.append((row + 1, column + 1))
            elif formula:
                text = _formula_text(source.book, formula, row, column) if value == 0 else ""
                sheet.put_result(row + 1, column + 1, cell, text)
            else:
                sheet.put(row + 1, column + 1, cell)
    for (row, column), note in source.cell_note_map.items():
        sheet.add_comment(row + 1, column + 1, note.text)
    for top, bottom, left, right in source.merged_cells:
        sheet.merge(top + 1, left + 1, bottom, right)
    sheet.grid.hidden_rows = {row + 1 for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.grid.hidden_columns = {at + 1 for at, info in source.colinfo_map.items() if info.hidden}


def _value(source: Any, row: int, column: int, styles: Styles) -> Text | float | Cell:
    value = source.cell_value(row, column)
    match source.cell_type(row, column):
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return float(value)
        case xlrd.XL_CELL_BOOLEAN:
            return Cell("true" if value else "false")
        case xlrd.XL_CELL_ERROR:
            return error_cell(ERROR_CODES.get(value, "#N/A"))
    starts = source.rich_text_runlist_map.get((row, column), ())
    return Text(value, tuple((start, styles.font(font)) for start, font in starts))


def _formula_text(book: Any, record: bytes, row: int, column: int) -> str:
    try:
        tokens = record[22:]
        return decompile_formula(book, tokens, len(tokens), FMLA_TYPE_CELL, row, column) or ""
    except Exception:  # xlrd knows only some of the tokens, and has many ways to say so
        return ""
