"""CSV and TSV text, with whichever delimiter gives it a header."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path

from reportgen.model.problems import Location, Problem, UserError
from reportgen.tables import limits
from reportgen.tables.formats.sheet import Cell, Sheet, error_cell

HeaderScore = Callable[[Iterable[str]], int]  # how many of a row's texts name a column

_DELIMITERS = "\t;,|"
_DECLARED = re.compile(rf'"?sep=([{_DELIMITERS}])"?[{_DELIMITERS}]*(?=\n)', re.IGNORECASE)
_ERROR = re.compile(r"#[A-Z/0]{3,}[!?]|#N/A")  # a failed formula, as a spreadsheet exports it
_SAMPLE_CHARACTERS = 30_000
_SAMPLE_ROWS = 200
_UNCLOSED = "has a quotation mark that is not closed, and swallows the rows below. Remove it."


def read_delimited(path: Path, text: str, score: HeaderScore) -> Sheet:
    if declared := _DECLARED.match(text):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _likeliest_delimiter(text[:_SAMPLE_CHARACTERS], score)
    sheet = Sheet(path, delimiter=delimiter)
    text = _without_empty_end(text, delimiter)
    if (lines := text.count("\n") + 1) > limits.MAX_CELLS:  # too many even to walk through
        raise limits.too_far(Location(path, lines))
    row = 0
    try:
        for row, fields in enumerate(_records(text, delimiter), 1):
            if any(fields):
                _add_row(sheet, row, fields, delimiter)
    except csv.Error as error:
        message = "has a cell of enormous length. Look for a quotation mark that is not closed."
        raise UserError(Problem(message, Location(path, row + 1))) from error
    return sheet


def _without_empty_end(text: str, delimiter: str) -> str:
    """Excel saves a line of delimiters for each row that is only formatted, up to a million."""
    end = text.find("\n", len(text.rstrip(f" \n\x1a{delimiter}")))
    return text[:end] if end >= 0 else text.rstrip("\x1a")


def _records(text: str, delimiter: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)


def _likeliest_delimiter(sample: str, score: HeaderScore) -> str:
    def evidence(delimiter: str) -> tuple[int, int]:
        rows = islice(_records(sample, delimiter), _SAMPLE_ROWS)
        return max(map(score, rows), default=0), sample.count(delimiter)

    return max(_DELIMITERS, key=evidence)


def _add_row(sheet: Sheet, row: int, fields: list[str], delimiter: str) -> None:
    for column, text in enumerate(fields, 1):
        if "\n" in text and _holds_a_row(text, delimiter):
            raise UserError(Problem(_UNCLOSED, sheet.at(row, column)))
        if text:
            sheet.put(row, column, error_cell(text) if _ERROR.fullmatch(text) else Cell(text))
    if row in sheet.rows:
        sheet.field_counts[row] = len(fields)
        limits.check_row_count(len(sheet.rows), sheet.file)


def _holds_a_row(text: str, delimiter: str) -> bool:
    figures = re.compile(rf"{re.escape(delimiter)} *[-+−]?[0-9]")
    return any(len(figures.findall(line)) >= 2 for line in text.split("\n"))
