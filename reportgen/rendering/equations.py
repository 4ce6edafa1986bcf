"""The engine's formulas, typeset. CSS fractions stay searchable, and WeasyPrint has no MathML."""

import ast
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

from markupsafe import Markup

from reportgen.engine.formula import Formula, Step
from reportgen.model import formatting
from reportgen.model.values import from_db

_SUM, _PRODUCT, _POWER, _ATOM = range(4)  # how tightly each binds
_STATED_DIGITS = 6  # a number this short was stated, not calculated, so it prints whole
_LINE_CHARACTERS = 82
_MOST_MW = 1e8  # a dish's EIRP reads better in dBm alone
_LEAST_DISTANCES, _LARGEST_GAINS = {"R_min"}, {"G_exp", "G_rad", "G_max", "G_shared"}
_FRACTION = '<span class="fraction"><span>'


@cache
def _parse(expression: str) -> ast.expr:
    return ast.parse(expression, mode="eval").body


def _symbol(name: str) -> str:
    base, _, subscript = name.partition("_")
    return (f"<i>{base}</i>" if len(base) == 1 else base) + f"<sub>{subscript}</sub>" * bool(
        subscript
    )


@dataclass(frozen=True)
class _Setter:
    expression: str
    name: Callable[[str], str] = _symbol
    stacks: bool = True  # a stacked fraction looks wrong inside brackets, roots and exponents

    def set(self, node: ast.expr | None = None, binding: int = _SUM) -> str:
        """The node, in brackets if it binds less tightly than its place demands."""
        node = node or _parse(self.expression)
        text, own_binding = self._parts(node)
        return text if own_binding >= binding else f"({self._flat.set(node)})"

    @property
    def _flat(self) -> "_Setter":
        return replace(self, stacks=False)

    def _parts(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Name("pi"):
                return "π", _ATOM
            case ast.Name(name):
                text = self.name(name)
                return text, _SUM if text.startswith("−") or "×" in text else _ATOM
            case ast.Constant():
                typed = ast.get_source_segment(self.expression, node) or ""
                digits, _, power = typed.partition("e")
                if power:
                    return f"{digits} × 10<sup>{power.replace('-', '−')}</sup>", _PRODUCT
                return digits, _ATOM
            case ast.UnaryOp(ast.USub(), operand):
                return "−" + self.set(operand, _PRODUCT), _SUM
            case ast.Call(ast.Name(function), arguments):
                return self._call(function, arguments), _POWER
            case ast.BinOp(left, operator, right):
                return self._operation(left, operator, right)
        raise ValueError(f"cannot typeset {self.expression}")

    def _call(self, function: str, arguments: list[ast.expr]) -> str:
        if function == "sqrt":
            return f'√<span class="root">{self._flat.set(arguments[0], _ATOM)}</span>'
        inside = ", ".join(self._flat.set(argument) for argument in arguments)
        return f"log<sub>10</sub>({inside})" if function == "log" else f"{function}({inside})"

    def _operation(
        self, left: ast.expr, operator: ast.operator, right: ast.expr
    ) -> tuple[str, int]:
        match operator:
            case ast.Add() | ast.Sub():
                sign = "+" if isinstance(operator, ast.Add) else "−"
                return f"{self.set(left)} {sign} {self.set(right, _PRODUCT)}", _SUM
            case ast.Mult():
                first, second = self.set(left, _PRODUCT), self.set(right, _POWER)
                is_number = second.lstrip("(−").removeprefix(_FRACTION)[:1].isdigit()
                gap = " × " if is_number or self.name is not _symbol else "\u00a0"
                return ("4π" if (first, second) == ("4", "π") else first + gap + second), _PRODUCT
            case ast.Div() if self.stacks:
                above, below = self._flat.set(left), self._flat.set(right)
                return f"{_FRACTION}{above}</span><span>{below}</span></span>", _POWER
            case ast.Div():
                return f"{self.set(left, _PRODUCT)}\u00a0/\u00a0{self.set(right, _POWER)}", _PRODUCT
            case ast.Pow():
                exponent = self._flat.set(right).replace("\u00a0", "")
                return f"{self.set(left, _ATOM)}<sup>{exponent}</sup>", _POWER
        raise ValueError(f"cannot typeset {self.expression}")


@cache
def inline(expression: str) -> Markup:
    """For a sentence or a table's cell."""
    return _math(_Setter(expression, stacks=False).set())


def with_symbols(sentences: str) -> Markup:
    """Sets the quantities that a rule's own words name, such as "the separation R"."""
    parts = re.split(r"(?<![\w-])([EFHRS])(?![\w-])", sentences)
    return Markup().join(inline(part) if n % 2 else part for n, part in enumerate(parts))


@cache
def equation(formula: Formula) -> Markup:
    return _math(_in_symbols(formula))


def worked(step: Step) -> Markup:
    """Symbols, then numbers, then the result, leaving out whichever would only repeat."""
    formula = step.formula
    in_db = step.values.keys() - _factors(formula.expression) if "dB" in formula.unit else ()
    setter = _Setter(
        formula.expression, lambda name: _number(name, step.values[name], name in in_db)
    )
    parts = [_in_symbols(formula)]
    if not step.values:
        constant = _Setter(formula.expression, stacks=False).set()
        return _math(f"{_symbol(formula.symbol)} = {_result(step, constant)}")
    if not isinstance(_parse(formula.expression), ast.Name):
        parts.append(setter.set())
    result = _figure(step)
    symbols, numbers = parts[0], " =\u00a0".join([*parts[1:], _result(step, result)])
    is_long = len(re.sub("<[^>]+>", "", symbols + numbers)) > _LINE_CHARACTERS
    return _math(f"{symbols} {'<br>' * is_long}=\u00a0{numbers}")


def _math(text: str) -> Markup:
    """The Word copy makes an equation of this."""
    return Markup(f'<span class="math">{text}</span>')


def _in_symbols(formula: Formula) -> str:
    return f"{_symbol(formula.symbol)} = {_Setter(formula.expression).set()}"


def _figure(step: Step) -> str:
    symbol = step.formula.symbol
    if symbol in _LEAST_DISTANCES:
        return formatting.rounded_up(step.result, 1)
    if symbol in _LARGEST_GAINS:
        return formatting.rounded_down(step.result, 2)
    if step.formula.unit.startswith("dB"):
        return formatting.fixed(step.result, 2)
    if step.result.is_integer():
        return formatting.plain(step.result)
    return formatting.figure(step.result, step.formula.digits)


def _factors(expression: str) -> list[str]:
    """The quantities of a formula in decibels that are not in decibels themselves."""
    logarithms = re.findall(r"log\(([^()]*)\)", expression)
    return re.findall(r"\w+", " ".join(inside for inside in logarithms if "**" not in inside))


def _number(symbol: str, value: float, in_db: bool) -> str:
    stated = formatting.plain(value, 10)
    if len(stated.replace(".", "").lstrip("−0")) <= _STATED_DIGITS:
        return stated
    if symbol in _LARGEST_GAINS:
        return formatting.rounded_down(value, 2)
    return formatting.fixed(value, 2) if in_db else formatting.figure(value)


def _result(step: Step, number: str) -> str:
    unit = step.formula.unit
    text = f"{number}\u00a0{formatting.unit(unit)}".strip()
    # Limits in mW are met by levels in dBm and thresholds in W, so give those in mW as well.
    if unit == "W" or (unit == "dBm" and not step.formula.symbol.endswith("_0")):
        power_mw = step.result * 1000 if unit == "W" else from_db(step.result)
        text += f" =\u00a0{formatting.figure(power_mw)}\u00a0mW" * (power_mw < _MOST_MW)
    return text
