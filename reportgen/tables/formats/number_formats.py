"""What Excel's number formats add to a number: the cell that shows 25 % holds 0.25."""

import re
from functools import lru_cache

from reportgen.tables.formats.sheet import SCALED, Cell, number_cell

BUILT_IN = {"9": "0%", "10": "0.00%", "12": "# ?/?", "13": "# ??/??"}

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_DECORATION = re.compile(r"\[[^\]]*\]|[_*].")  # colours, conditions and padding


def formatted(number: float, format_code: str) -> Cell:
    digits, unit = _digits_and_unit(format_code)
    if "%" in digits:
        return number_cell(number * 100, "%")
    if re.search(r"[?#0]/[?#0-9]", digits):
        return fraction_cell(number)
    if re.search(r"[0#],(?![0#,])", digits):
        return number_cell(number)._replace(fault=SCALED)
    return number_cell(number, unit)


def fraction_cell(number: float) -> Cell:
    """A cell shown as 1/4 is 25 %, also under a header in percent. Above 1 it is a figure."""
    return number_cell(number * 100, "%") if 0 < number <= 1 else number_cell(number)


def unit_in(shown_after_number: str) -> str:
    is_unit = re.search(r"[^\W\d]|[%±+]", shown_after_number)
    return shown_after_number.strip() if is_unit else ""


@lru_cache(maxsize=256)
def _digits_and_unit(format_code: str) -> tuple[str, str]:
    """The placeholders for a positive number, and the words printed after them."""
    masked = _LITERAL.sub(lambda literal: "\0" * len(literal[0]), format_code)
    masked = _DECORATION.sub(lambda decoration: "\0" * len(decoration[0]), masked).split(";")[0]
    end = max((m.end() for m in re.finditer(r"(?i)[0#?]|general", masked)), default=0)
    literals = _LITERAL.finditer(format_code[end : len(masked)])
    return masked, unit_in("".join(literal[1] or literal[2] or "" for literal in literals))
