"""Whether the 0 that is stored for a formula is its result, or stands in for one."""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

from reportgen.tables.formats.cells import NO_STORED_VALUE, position
from reportgen.tables.grid import Row

_DOUBTFUL_ZERO = (
    "holds a formula whose stored 0 may not be its result. "
    "Type the value, or recalculate the workbook and save it as .xlsx."
)
_MAX_CHARACTERS = 200
_REFERENCE = re.compile(r"\b[A-Z]{1,3}[1-9][0-9]*\b(?!\()")
_GIVES_A_NUMBER = re.compile(r"(SUM|MAX|MIN|AVERAGE|ROUND\w*|ABS|COUNT\w*|LOG\w*)\([^&]*")
_OPERATORS: dict[type[ast.AST], Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}


def judge_zeros(
    rows: Mapping[int, Row],
    formulas: Mapping[tuple[int, int], str],
    *,
    asks_for_calculation: bool,
    has_results: bool,
    may_stand_for_text: bool,
) -> None:
    """Plain arithmetic is done again. Any other 0 is as good as the program that stored it."""
    for (row, column), formula in formulas.items():
        cell = rows.get(row, {}).get(column)
        result = _recalculated(formula, rows, formulas)
        if not cell or abs(result) < 1e-9:
            continue
        is_text = may_stand_for_text and not _GIVES_A_NUMBER.fullmatch(formula)
        if asks_for_calculation:
            rows[row][column] = cell._replace(text="", is_number=False, fault=NO_STORED_VALUE)
        elif not math.isnan(result) or not has_results or is_text:
            rows[row][column] = cell._replace(doubt=_DOUBTFUL_ZERO)


def _recalculated(
    formula: str, rows: Mapping[int, Row], zeros: Mapping[tuple[int, int], str]
) -> float:
    """Not a number, if the formula is more than arithmetic or rests on another such 0."""

    def figure(reference: re.Match[str]) -> str:
        row, column = position(reference[0])
        cell = rows.get(row, {}).get(column)
        if cell is None:
            return "0"
        if not cell.is_number or (row, column) in zeros:
            return "unknown"
        return f"({cell.text}/100)" if cell.shown_unit == "%" else f"({cell.text})"

    arithmetic = _REFERENCE.sub(figure, re.sub(r"[$\s]", "", formula[: _MAX_CHARACTERS + 1]))
    if len(formula) > _MAX_CHARACTERS or not re.fullmatch(r"[-+*/().0-9]+", arithmetic):
        return math.nan
    try:
        return _value(ast.parse(arithmetic, mode="eval").body)
    except (SyntaxError, KeyError, ArithmeticError, TypeError):
        return math.nan


def _value(node: Any) -> float:
    if isinstance(node, ast.BinOp):
        return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
    if isinstance(node, ast.UnaryOp):
        return _OPERATORS[type(node.op)](_value(node.operand))
    return float(getattr(node, "value", math.nan))
