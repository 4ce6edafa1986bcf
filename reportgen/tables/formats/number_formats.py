"""What a number format adds to a number: the cell that shows 25 % holds 0.25."""

import operator
import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from reportgen.tables.formats.cells import DATE, SCALED, number_cell
from reportgen.tables.grid import Cell

_DATE_IDS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {9: "0%", 10: "0.00%", 12: "# ?/?", 13: "# ??/??"} | dict.fromkeys(_DATE_IDS, "ymd")

_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^-\]]*)[^\]]*\]')  # the last is a currency
_DECORATION = re.compile(r"\[(?![hms]+\])[^\]]*\]|[_*].")  # colours, conditions and padding
_PLACEHOLDER = re.compile(r"[0#?]|general|standard|G/\w+", re.IGNORECASE)
_CONDITION = re.compile(r"\[([<>=]{1,2})(-?[0-9]+\.?[0-9]*)\]")
_COMPARISONS = {"<": operator.lt, ">": operator.gt, "=": operator.eq}
_LEADING_UNIT = re.compile(r"dB\w{0,3}|[µmk]?W|[kMG]Hz|[cm]?m")
_SHOWN = re.compile(r"(\D*)([0-9](?:[0-9.,\s']*[0-9])?)(.*)", re.DOTALL)


class _Section(NamedTuple):
    """The part of a format for positive numbers, for negative ones, or under a condition."""

    condition: tuple[str, float] | None
    digits: str
    unit: str

    def is_for(self, number: float) -> bool:
        signs, bound = self.condition or ("<=>", 0)
        return any(_COMPARISONS[sign](number, bound) for sign in signs)


def formatted(number: float, format_code: str) -> Cell:
    """For the formats that store Excel's code."""
    sections = _sections(format_code)
    _, digits, unit = next((s for s in sections if s.is_for(number)), sections[0])
    if digits == "date":
        day = datetime(1899, 12, 30) + timedelta(days=number if 0 < number < 10**6 else 0)
        return Cell(day.date().isoformat(), fault=DATE)
    if "%" in digits:
        return number_cell(number * 100, "%")
    if re.search(r"[?#0]/[?#0-9]", digits):
        return _fraction_cell(number)
    if re.search(r"[0#],(?![0#,])", digits):
        return number_cell(number)._replace(fault=SCALED)
    return number_cell(number, unit)


def shown_as(number: float, shown: str, may_be_scaled: bool = False) -> Cell:
    """For the formats that store what the cell shows."""
    parts = _SHOWN.fullmatch(shown)
    if not parts or re.match("[eE][-+]?[0-9]", parts[3]):
        return number_cell(number)
    if re.match("/[0-9]", parts[3]):
        return _fraction_cell(number)
    cell = number_cell(number, _unit(parts[1], parts[3]))
    whole = float(re.split(r"\D", parts[2])[0])
    if cell.shown_unit == "%":
        is_share = abs(abs(number) * 100 - whole) < abs(abs(number) - whole) or abs(number) < 0.01
        return number_cell(number * 100, "%") if is_share else cell
    if may_be_scaled and cell.shown_unit and abs(whole - abs(number)) > 1:
        return cell._replace(fault=SCALED)
    return cell


def _fraction_cell(number: float) -> Cell:
    """A cell shown as 1/4 is 25 %, also under a header in percent. Above 1 it is a figure."""
    return number_cell(number * 100, "%") if 0 < number <= 1 else number_cell(number)


def _unit(before: str, after: str) -> str:
    if re.search(r"[^\W\d]|[%±+]", after):
        return after.strip()
    leading = before.strip(" \xa0-−+")
    return leading if _LEADING_UNIT.fullmatch(leading) else ""  # and not the "CH" of "CH 6"


@lru_cache(maxsize=256)
def _sections(format_code: str) -> tuple[_Section, ...]:
    masked = _LITERAL.sub(lambda literal: "\0" * len(literal[0]), format_code)
    masked = _DECORATION.sub(lambda decoration: "\0" * len(decoration[0]), masked)
    parts = [m.span() for m in re.finditer("[^;]+", masked)][:3] or [(0, 0)]
    sections = [_section(format_code[start:end], masked[start:end]) for start, end in parts]
    if any(section.condition for section in sections):
        return tuple(sections)
    negative = [s._replace(condition=("<", 0)) for s in sections[1:2] if s.unit]
    return (*negative, sections[0])


def _section(code: str, masked: str) -> _Section:
    found = _CONDITION.search(code)
    condition = (found[1], float(found[2])) if found else None
    places = list(_PLACEHOLDER.finditer(masked))
    if re.search(r"(?i)s\.0", masked) or (not places and re.search("(?i)[ymdhs]", masked)):
        return _Section(condition, "date", "")
    start, end = (places[0].start(), places[-1].end()) if places else (0, 0)
    return _Section(condition, masked, _unit(_printed(code[:start]), _printed(code[end:])))


def _printed(code: str) -> str:
    """The words in a part of a code. Programs other than Excel leave them unquoted."""
    pieces = re.finditer(rf"{_LITERAL.pattern}|{_DECORATION.pattern}|([^\W\d]| )", code)
    return "".join(text for piece in pieces for text in piece.groups(""))
