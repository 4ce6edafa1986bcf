"""One cell as it would be typed in a report file: its figure, joined to its unit."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from reportgen.inputs.tables.column import Column
from reportgen.inputs.tables.findings import Findings, one_line, quoted
from reportgen.inputs.tables.heading import read_heading
from reportgen.inputs.tables.keys import READERS, usual_unit, value_of
from reportgen.inputs.tables.marks import AmbiguousMarkError, DecimalMarks
from reportgen.inputs.tables.sheet import Cell
from reportgen.model.problems import Location

_BARE_NUMBER = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
_FIRST_NUMBER = re.compile(r"[0-9][0-9.,]*")
_HAS_UNIT = re.compile(r"(?!to\b|e[-+]?[0-9])(?<![^\W\d_])[^\W\d_]|[%㎀-㏿\"']", re.IGNORECASE)
_BETWEEN_GAINS = re.compile(r"[;/&\n]|,\s|(?<=[a-zA-Z]),|\sand\s")
_BETWEEN_WORDS = re.compile(r"[,;/&+\n]|\sand\s")


class UnusableCellError(Exception):
    """The cell's problem has been recorded, and its row cannot be a mode."""


@dataclass
class CellReader:
    marks: DecimalMarks
    findings: Findings
    _typed: dict[tuple[Column, str], str] = field(default_factory=dict)  # figures repeat a lot

    def refuse(self, message: str, at: Location, once: object = None) -> UnusableCellError:
        self.findings.problem(message, at, once)
        return UnusableCellError()

    def text(self, column: Column, cell: Cell, at: Location) -> str:
        if cell.fault:
            raise self.refuse(f"{column.title}: {cell.fault}", at, once=(at, "fault"))
        if column.key not in READERS:
            return one_line(f"{cell.text} {cell.shown_unit}")
        if cell.shown_unit:
            return self._with_shown_unit(column, cell, at)
        try:
            unit = column.heading.unit
            text = cell.text if cell.is_number else self.marks.settled(cell.text, unit)
        except AmbiguousMarkError as error:
            raise self.refuse(f"{column.title}: {error}", at) from None
        if (column, text) not in self._typed:
            self._typed[column, text] = self._with_unit(column, text, at)
        return self._typed[column, text]

    def items(self, column: Column, cell: Cell, at: Location) -> list[str]:
        """The entries of a cell that holds a list."""
        if cell.fault or cell.is_number:
            return [self.text(column, cell, at)]
        between = _BETWEEN_GAINS if column.key == "chain_gains" else _BETWEEN_WORDS
        items = [item.strip() for item in between.split(cell.text.strip("[]")) if item.strip()]
        return [self.text(column, Cell(item), at) for item in items]

    def _with_shown_unit(self, column: Column, cell: Cell, at: Location) -> str:
        text = f"{cell.text} {cell.shown_unit}"
        if _other_unit(column, cell.shown_unit):
            raise self.refuse(
                f"{column.title}: the cell's number format shows {quoted(text)}, which "
                "contradicts the unit in the heading. Correct the format or the heading.",
                at,
            )
        return text

    def _with_unit(self, column: Column, text: str, at: Location) -> str:
        key, unit = str(column.key), column.heading.unit
        if _BARE_NUMBER.fullmatch(text) and _is_unit_of(key, unit):
            return f"{text} {unit}"  # nearly every cell, so worth sparing the trials below
        if _is_readable(key, text):
            if _other_unit(column, text):
                message = (
                    f"{column.title}: {quoted(text)} has another unit than the heading, and was "
                    "read in its own. Check it, and any like it in this column."
                )
                self.findings.warn("other-unit", message, at, once=column)
            return text
        first = _FIRST_NUMBER.search(text)
        if not first:
            return text
        # The second is for "8 ± 1 dB" and "92.5 @ 3 m".
        candidates = (f"{text} {unit}", f"{text[: first.end()]} {unit} {text[first.end() :]}")
        for candidate in candidates:
            if unit and _is_readable(key, candidate):
                return one_line(candidate)
        if _HAS_UNIT.search(text):
            return text
        if not _is_unit_of(key, unit):
            fault = f'"{unit}" is not a unit of {key}' if unit else "neither has a unit"
            raise self.refuse(
                f"{column.title} holds {quoted(text)}, and {fault}. Put the unit in the heading, "
                f'such as "({usual_unit(key)})", or in each cell.',
                at,
                once=(column, "unit"),
            )
        return candidates[0]


@lru_cache(maxsize=256)
def _is_unit_of(key: str, unit: str) -> bool:
    return _is_readable(key, f"1 {unit}")


def _is_readable(key: str, text: str) -> bool:
    """A field strength counts without its distance, which may stand elsewhere in the table."""
    if key == "field_strength" and value_of(key, f"{text} @ 3 m") is not None:
        return True
    return value_of(key, text) is not None


def _other_unit(column: Column, text: str) -> bool:
    own = read_heading(re.sub(r"[0-9.,]+(?<![mM]2)", " ", text)).unit
    key, in_heading = str(column.key), column.heading.unit
    return bool(own and in_heading) and _one(key, own) != _one(key, in_heading)


@lru_cache(maxsize=256)
def _one(key: str, unit: str) -> object | None:
    """The value of one of this unit, which is the same for all of its spellings."""
    forms = {"tolerance": "±1 {}", "field_strength": "1 {} @ 3 m"}
    return value_of(key, forms.get(key, "1 {}").format(unit))
