"""Cells from what the formats store: runs of text, numbers and errors."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from string import ascii_uppercase

from reportgen.tables import limits
from reportgen.tables.grid import SUPERSCRIPTS, Cell, Run, Style

DATE = (
    'holds a date or a time, which a spreadsheet makes of entries such as "1/4". '
    "Format the cell as text and type the value again."
)
NO_STORED_VALUE = (
    "holds a formula with no stored result. "
    "Open the workbook in a spreadsheet program, recalculate it and save it."
)
SCALED = "is shown scaled by its number format. Give the cell the General format."
_TOO_LONG = f"is longer than the limit of {limits.MAX_TEXT_CHARACTERS:,} characters. Shorten it."
ERROR_CODES = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}

_ERROR = re.compile(r"#[A-Z/0]{3,}[!?]|#N/A")  # a failed formula, as a spreadsheet exports it
_TYPED_RAISED = re.compile(f"([{SUPERSCRIPTS}]+)")
_TIMES_TEN = re.compile(r"(?<=[0-9]) ?[×xX*·⋅] ?10$")
_SQUARED = re.compile(r"(?:[/(（] ?[cm]?[mM]|㎝|(?<![A-Za-z])[RrDdE]|\bpi ?[Rr])$")
_PART_OF_A_WORD = ("st", "nd", "rd", "th", "®", "™", "TM", "©", "°")


def number_cell(number: float, shown_unit: str = "") -> Cell:
    # Spreadsheets keep 15 digits; any more are the dust of binary arithmetic.
    return Cell(f"{number:.15g}", is_number=True, shown_unit=shown_unit)


def error_cell(code: str) -> Cell:
    return Cell(code, fault=f"holds the error {code}. Mend the formula, or type the value.")


def in_style(cell: Cell, style: Style) -> Cell:
    """A value in the font of its cell. Raised as a whole, it is a mark on nothing."""
    if style in (Style.PLAIN, Style.RAISED) or not cell.text:
        return cell
    return cell._replace(text="", runs=(Run(cell.text, style),), is_number=False)


def plain_cell(text: str) -> Cell:
    if text.isascii() and len(text) <= limits.MAX_TEXT_CHARACTERS:
        text = text.strip()
        return error_cell(text) if _ERROR.fullmatch(text) else Cell(text)
    return text_cell([Run(text)])


def text_cell(written: Sequence[Run]) -> Cell:
    if sum(len(run.text) for run in written) > limits.MAX_TEXT_CHARACTERS:
        return Cell(f"{written[0].text[:50]}…", fault=_TOO_LONG)
    runs = _joined(_exponents_lowered(_joined(_typed_marks_raised(written))))
    text = ""
    for before, run in pairwise([Run(""), *runs]):
        if run.style is Style.PLAIN:
            text += f" {run.text}" if _leaves_a_gap(text, before, run.text) else run.text
    styles = {run.style for run in runs if run.text.strip()} - {Style.PLAIN}
    if styles == {Style.RAISED} and not text.strip():
        return Cell("".join(run.text for run in runs).strip())
    if _ERROR.fullmatch(text := text.strip()):
        return error_cell(text)
    return Cell(text, runs=tuple(runs) if styles else ())


def runs_at(text: str, starts: Iterable[tuple[int, Style]], first: Style) -> list[Run]:
    """As the binary formats store them: one text, and where each style starts."""
    edges = pairwise([(0, first), *starts, (len(text), first)])
    return [Run(text[start:end], style) for (start, style), (end, _) in edges]


def _leaves_a_gap(before: str, left_out: Run, after: str) -> bool:
    """Only a correction within a figure, as of 17 to 19, joins the digits on its two sides."""
    if not before[-1:].strip() or after[0].isspace():
        return False
    parts_figures = left_out.style is Style.RAISED and (before[-1] + after[0]).isdigit()
    return parts_figures or left_out.text != left_out.text.strip()


def _typed_marks_raised(runs: Iterable[Run]) -> Iterator[Run]:
    for text, style in runs:
        if style is Style.PLAIN or not text.strip():
            for index, part in enumerate(_TYPED_RAISED.split(text)):
                yield Run(part, Style.RAISED if index % 2 else Style.PLAIN)
        else:
            yield Run(text, style)


def _joined(runs: Iterable[Run]) -> list[Run]:
    alike = groupby((run for run in runs if run.text), key=lambda run: run.style)
    return [Run("".join(run.text for run in group), style) for style, group in alike]


def _exponents_lowered(runs: list[Run]) -> list[Run]:
    """Make plain what is raised without being a footnote's mark: "cm²", "×10⁻³" and "1st"."""
    for index in range(1, len(runs)):
        before, run = runs[index - 1 : index + 1]
        if run.style is not Style.RAISED or before.style is not Style.PLAIN:
            continue
        raised = re.sub("[−–]", "-", unicodedata.normalize("NFKC", run.text.strip()))
        space = run.text[len(run.text.rstrip()) :]
        if re.fullmatch(r"[-+]?[0-9]+", raised) and _TIMES_TEN.search(before.text):
            runs[index - 1] = Run(_TIMES_TEN.sub("", before.text))
            runs[index] = Run(f"E{raised}{space}")
        elif raised == "2" and _SQUARED.search(before.text):
            runs[index] = Run(f"²{space}")
        elif raised in ("-1", "-2") and before.text.endswith("m"):
            runs[index] = Run(("⁻¹" if raised == "-1" else "⁻²") + space)
        elif run.text.strip() in _PART_OF_A_WORD:
            runs[index] = Run(run.text)
    return runs


def position(reference: str) -> tuple[int, int]:
    """The row and the column of "C7"."""
    letters = reference.rstrip("0123456789")
    row, column = int(reference[len(letters) :]), _column_number(letters)
    if not row or not column:
        raise ValueError(f"no such cell: {reference}")
    return row, column


@lru_cache(maxsize=limits.MAX_COLUMNS)
def _column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ascii_uppercase.index(letter) + 1
    return number
