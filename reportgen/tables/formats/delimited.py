"""CSV, TSV and pasted text, cut into columns in whichever way gives it a header."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from reportgen.model.problems import Location, Problem, UserError
from reportgen.tables import limits
from reportgen.tables.formats.aligned import read_aligned, split_fields
from reportgen.tables.formats.book import Book, Sheet
from reportgen.tables.formats.cells import plain_cell

HeaderScore = Callable[[Iterable[str]], int]  # how many of a row's texts name a column

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(rf'"?sep=([{_DELIMITERS}])"?[{_DELIMITERS}]*(?=\n)', re.IGNORECASE)
_RULE = re.compile(r"[-=:+| ]{3,}")  # under the header of a table drawn with bars
_SAMPLE_CHARACTERS = 30_000
_SAMPLE_ROWS = 200
_UNCLOSED = "has a quotation mark that is not closed, and swallows the rows below. Remove it."


def read_text(book: Book, text: str, score: HeaderScore) -> None:
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _likeliest_delimiter(text[:_SAMPLE_CHARACTERS], score)
    sheet = book.add_sheet()
    sheet.grid.delimiter, sheet.max_area = delimiter, limits.MAX_ROWS * limits.MAX_COLUMNS
    text = _without_empty_end(text, delimiter)
    if (lines := text.count("\n") + 1) > limits.MAX_CELLS:  # too many even to walk through
        raise limits.too_far(Location(book.path, lines))
    if delimiter == "\t" and _is_padded_with_tabs(text):
        text = re.sub("\t+", "\t", text)
    if delimiter == " ":
        read_aligned(sheet, text.expandtabs().split("\n"))
    else:
        _read_delimited(sheet, text, delimiter)


def _read_delimited(sheet: Sheet, text: str, delimiter: str) -> None:
    row = 0
    try:
        for row, fields in enumerate(_records(text, delimiter), 1):
            if any(fields) and not (delimiter == "|" and _RULE.fullmatch("".join(fields))):
                _add_row(sheet, row, fields, delimiter)
    except csv.Error as error:
        message = "has a cell of enormous length. Look for a quotation mark that is not closed."
        raise UserError(Problem(message, Location(sheet.grid.file, row + 1))) from error


def _is_padded_with_tabs(text: str) -> bool:
    """Typed with as many tabs as it took to line the columns up in an editor."""
    rows = [line for line in text.split("\n") if "\t" in line.strip()]

    def starts(row: str, tab_size: int) -> tuple[int, ...]:
        filled = re.sub(r"[^\t]", "x", row).expandtabs(tab_size)
        return tuple(field.start() for field in re.finditer("x+", filled))

    is_ragged = len({row.count("\t") for row in rows}) > 1  # as a spreadsheet's never are
    return is_ragged and any(len({starts(row, size) for row in rows}) == 1 for size in (4, 8))


def _without_empty_end(text: str, delimiter: str) -> str:
    """Excel saves a line of delimiters for each row that is only formatted, up to a million."""
    end = text.find("\n", len(text.rstrip(f" \n\x1a{delimiter}")))
    return text[:end] if end >= 0 else text.rstrip("\x1a")


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    if delimiter == " ":
        return (split_fields(line) for line in text.split("\n") if "\t" not in line)
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _likeliest_delimiter(sample: str, score: HeaderScore) -> str:
    def evidence(delimiter: str) -> tuple[int, int]:
        rows = islice(_records(sample, delimiter), _SAMPLE_ROWS)
        return max(map(score, rows), default=0), sample.count(delimiter)

    def wide_rows(delimiter: str) -> int:
        return sum(len(row) > 2 for row in islice(_records(sample, delimiter), _SAMPLE_ROWS))

    best = max(_DELIMITERS, key=evidence)
    return max(best, " ", key=lambda delimiter: (evidence(delimiter)[0], wide_rows(delimiter)))


def _add_row(sheet: Sheet, row: int, fields: list[str], delimiter: str) -> None:
    for column, text in enumerate(fields, 1):
        if "\n" in text and _holds_a_row(text, delimiter):
            raise UserError(Problem(_UNCLOSED, sheet.grid.at(row, column)))
        if text:
            sheet.put(row, column, plain_cell(text))
    if sheet.grid.excess:
        raise UserError(sheet.grid.excess)
    if row in sheet.grid.rows:
        sheet.grid.field_counts[row] = len(fields)


def _holds_a_row(text: str, delimiter: str) -> bool:
    figures = re.compile(rf"{re.escape(delimiter)} *[-+−]?[0-9]")
    return any(len(figures.findall(line)) >= 2 for line in text.split("\n"))
