"""Excel's older .xls files, through xlrd: calamine does not give their formats or errors."""

import io
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from reportgen.tables import limits
from reportgen.tables.formats.number_formats import formatted
from reportgen.tables.formats.sheet import DATE, NO_STORED_VALUE, Cell, Sheet, error_cell

_SHEET_START = 0x0809
# The records that begin with a row and a column: formula, text, number, boolean and RK.
_ONE_CELL = frozenset({0x0006, 0x00FD, 0x0204, 0x00D6, 0x0203, 0x0205, 0x027E})
_RUN_OF_NUMBERS = 0x00BD


def read_xls(path: Path, content: bytes) -> Iterator[Sheet]:
    import xlrd

    with xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        logfile=io.StringIO(),
    ) as book:
        _check_size(path, book.mem[book.base : book.base + book.stream_len])
        for index in range(book.nsheets):
            yield _sheet(path, book, book.sheet_by_index(index))
            book.unload_sheet(index)


def _check_size(path: Path, stream: bytes) -> None:
    """Skim the records, because xlrd pads each row up to its last cell before we see any."""
    position = cell_count = last_row = last_column = 0
    while position + 8 <= len(stream):
        kind, length, row, column = struct.unpack_from("<4H", stream, position)
        position += 4 + length
        if kind == _SHEET_START:
            last_row = last_column = 0
        elif kind in _ONE_CELL or kind == _RUN_OF_NUMBERS:
            run = 1 if kind in _ONE_CELL else length // 6 - 1
            cell_count += run
            limits.check_cell_count(cell_count, path)
            last_row, last_column = max(last_row, row + 1), max(last_column, column + run)
            if last_row * last_column > limits.MAX_AREA:
                raise limits.too_far(Sheet(path).at(row + 1, column + run))


def _sheet(path: Path, book: Any, source: Any) -> Sheet:
    import xlrd

    sheet = Sheet(path, source.name)
    for row in range(source.nrows):
        for column, kind in enumerate(source.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                sheet.put(row + 1, column + 1, _cell(book, source.cell(row, column)))
    sheet.hidden_rows = {row + 1 for row, info in source.rowinfo_map.items() if info.hidden}
    sheet.hidden_columns = {at + 1 for at, info in source.colinfo_map.items() if info.hidden}
    sheet.merge([(top + 1, left + 1, end, right) for top, end, left, right in source.merged_cells])
    return sheet


def _cell(book: Any, cell: Any) -> Cell:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            number_format = book.format_map.get(book.xf_list[cell.xf_index].format_key)
            return formatted(cell.value, (number_format and number_format.format_str) or "")
        case xlrd.XL_CELL_DATE:
            return Cell("", fault=DATE)
        case xlrd.XL_CELL_BOOLEAN:
            return Cell("true" if cell.value else "false")
        case xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    # Programs that cannot calculate store empty text as the result of every formula.
    return Cell(cell.value) if cell.value else Cell("", fault=NO_STORED_VALUE)
