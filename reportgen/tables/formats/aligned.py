"""Text whose columns are lined up with spaces, as in an e-mail or an instrument's log."""

import re
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator
from itertools import groupby, pairwise
from operator import attrgetter
from typing import NamedTuple
from unicodedata import east_asian_width

from reportgen.model.problems import Location, UserError
from reportgen.tables import limits
from reportgen.tables.formats.book import Sheet
from reportgen.tables.formats.cells import plain_cell

_FIELD = re.compile(r"\S+(?:[ \xa0]\S+)*")
_OUT_OF_LINE = (
    "is not in line with one column, in a row that has blanks. "
    "Line it up, or separate the columns with tabs."
)


class _Field(NamedTuple):
    text: str
    start: int  # on the screen, where a Chinese character is two places wide
    end: int


def split_fields(line: str) -> list[str]:
    return _FIELD.findall(line)


def read_aligned(sheet: Sheet, lines: list[str]) -> None:
    """Each block of lines has its own columns, unless it fits those of the one above."""
    if sum(bool(line.strip()) for line in lines) > limits.MAX_FILLED_ROWS:
        raise UserError(limits.too_many_rows(Location(sheet.grid.file)))
    if sum(len(split_fields(line)) for line in lines) > limits.MAX_CELLS:
        raise limits.too_many_cells(sheet.grid.file)
    columns: list[_Field] = []
    for is_filled, numbered in groupby(enumerate(lines, 1), lambda line: bool(line[1].strip())):
        if not is_filled:
            continue
        block = {row: _fields(line) for row, line in numbered if re.search(r"\w", line)}
        rows = [fields for fields in block.values() if len(fields) > 1]
        if not all(_fits(fields, columns) for fields in rows):
            columns = _columns(rows)
        for row, fields in block.items():
            _put_row(sheet, row, fields, columns)


def _fields(line: str) -> list[_Field]:
    fields: list[_Field] = []
    read = end = 0
    for found in _FIELD.finditer(line):
        start = end + _width(line[read : found.start()])
        read, end = found.end(), start + _width(found[0])
        fields.append(_Field(found[0], start, end))
    return fields[: limits.MAX_COLUMNS + 1]


def _width(text: str) -> int:
    return (
        len(text) if text.isascii() else sum(1 + (east_asian_width(c) in ("W", "F")) for c in text)
    )


def _under(field: _Field, columns: list[_Field]) -> range:
    """The numbers of the columns that it reaches into."""
    before = bisect_right(columns, field.start, key=attrgetter("end"))
    return range(before + 1, bisect_left(columns, field.end, key=attrgetter("start")) + 1)


def _fits(fields: list[_Field], columns: list[_Field]) -> bool:
    reached = [_under(field, columns) for field in fields]
    return all(len(under) == 1 for under in reached) and len(set(reached)) == len(fields)


def _columns(rows: list[list[_Field]]) -> list[_Field]:
    """The stretch of each, from the fullest rows and from any field that stands clear of those."""
    count = max(map(len, rows))
    full = zip(*(fields for fields in rows if len(fields) == count), strict=True)
    columns = [_Field("", min(f.start for f in c), max(f.end for f in c)) for c in full]
    if _are_in_line(columns):
        for field in (field for fields in rows if len(fields) < count for field in fields):
            if not _under(field, columns) and len(columns) <= limits.MAX_COLUMNS:
                insort(columns, field, key=attrgetter("start"))
    return columns


def _are_in_line(columns: list[_Field]) -> bool:
    return all(left.end <= right.start for left, right in pairwise(columns))


def _put_row(sheet: Sheet, row: int, fields: list[_Field], columns: list[_Field]) -> None:
    if len(fields) == len(columns) or (len(fields) == 1 and _is_a_title(fields[0], columns)):
        for column, field in enumerate(fields, 1):
            sheet.put(row, column, plain_cell(field.text))
        return
    taken, is_in_line = 0, _are_in_line(columns)
    for field in (part for whole in fields for part in _cut_at_columns(whole, columns)):
        under, cell = _under(field, columns), plain_cell(field.text)
        column = max(taken + 1, min(under, default=0))
        spans_figures = len(under) > 1 and field.text[0].isdigit() and field.text[-1].isdigit()
        if not is_in_line or column not in under[:1] or spans_figures:
            cell = cell._replace(fault=_OUT_OF_LINE)
        taken = max([column, *under])
        sheet.put(row, column, cell._replace(width=taken - column + 1))


def _is_a_title(field: _Field, columns: list[_Field]) -> bool:
    return len(_under(field, columns)) != 1


def _cut_at_columns(field: _Field, columns: list[_Field]) -> Iterator[_Field]:
    """A text that fills its column has only one space before the next."""
    starts = {columns[number - 1].start for number in _under(field, columns)[1:]}
    text, start, end = field
    for space in reversed(
        [found.start() for found in re.finditer(" ", text[:200])] if starts else []
    ):
        if (cut := start + _width(text[: space + 1])) in starts:
            yield from _cut_at_columns(_Field(text[:space], start, cut - 1), columns)
            yield _Field(text[space + 1 :], cut, end)
            return
    yield field
