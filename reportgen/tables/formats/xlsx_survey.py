"""A worksheet's extent, styles, errors, formulas without a result, merged and hidden cells."""

from functools import lru_cache
from string import ascii_uppercase

from reportgen.tables import limits
from reportgen.tables.formats.package import Attributes, walk
from reportgen.tables.formats.sheet import NO_STORED_VALUE, Cell, Sheet, error_cell

TRUE = ("1", "true")


class Survey:
    """Puts the faulty and hidden cells into `sheet`, and lists those that have a value."""

    def __init__(self, sheet: Sheet, xml: bytes, is_uncalculated: bool) -> None:
        self.styled_values: list[tuple[int, int, str]] = []  # row, column, style
        self.merged: list[tuple[int, int, int, int]] = []
        self._sheet = sheet
        self._is_uncalculated = is_uncalculated
        self._row = self._column = self._last_row = self._last_column = 0
        self._cell: Attributes = {}
        self._children: dict[str, str] = {}  # of the cell, each with its text
        self._child = ""
        walk(xml, self._start, self._end, self._text)

    def _start(self, name: str, attributes: Attributes) -> None:
        self._child = name
        if name == "c":
            self._cell, self._children = attributes, {}
            if "r" in attributes:
                self._row, self._column = _position(attributes["r"])
            else:
                self._column += 1
        elif name in ("v", "f", "is"):
            self._children[name] = ""
        elif name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if attributes.get("hidden") in TRUE:
                self._sheet.hidden_rows.add(self._row)
        elif name == "col" and attributes.get("hidden") in TRUE:
            self._sheet.hide_columns(int(attributes["min"]), int(attributes["max"]))
        elif name == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.merged.append((*_position(first), *_position(last or first)))

    def _text(self, text: str) -> None:
        if self._child == "v":
            self._children["v"] = text.strip() or self._children["v"]

    def _end(self, name: str) -> None:
        if name != "c" or not self._children:
            return
        row, column = self._row, self._column
        self._last_row, self._last_column = max(self._last_row, row), max(self._last_column, column)
        if self._last_row * self._last_column > limits.MAX_AREA:
            raise limits.too_far(self._sheet.at(row, column))
        if "f" in self._children and not self._has_result():
            self._sheet.put(row, column, Cell("", fault=NO_STORED_VALUE))
        elif self._cell.get("t") == "e":
            self._sheet.put(row, column, error_cell(self._children.get("v") or "#N/A"))
        else:
            self.styled_values.append((row, column, self._cell.get("s", "0")))

    def _has_result(self) -> bool:
        result = self._children.get("v")
        if self._cell.get("t") in ("str", "inlineStr"):
            return result is not None or "is" in self._children
        # Programs that cannot calculate store a 0, and ask for a calculation on opening.
        return bool(result) and not (self._is_uncalculated and result == "0")


def _position(reference: str) -> tuple[int, int]:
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
