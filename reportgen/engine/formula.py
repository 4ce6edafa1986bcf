"""Formulas that are written once, then both calculated and printed."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from math import floor, log10, pi, sqrt
from types import CodeType

from reportgen.engine.comparing import round_ties_up

_FUNCTIONS = {"log": log10, "sqrt": sqrt, "min": min, "max": max}
_BUILT_IN = {**_FUNCTIONS, "round": round_ties_up, "floor": floor, "pi": pi, "__builtins__": {}}


@dataclass(frozen=True)
class Formula:
    """`equation` is "symbol = Python expression". It is always ours, never a user's."""

    title: str
    equation: str
    unit: str = ""
    digits: int = 4  # printed; more where a reader must see which way the result rounds

    @cached_property
    def symbol(self) -> str:
        return self.equation.partition(" = ")[0]

    @property
    def expression(self) -> str:
        return self.equation.partition(" = ")[2]

    @cached_property
    def _code(self) -> CodeType:
        return compile(self.expression, self.title, "eval")

    def __call__(self, **values: float) -> "Step":
        used = {name: values[name] for name in self._code.co_names if name not in _BUILT_IN}
        return Step(self, used, float(eval(self._code, _BUILT_IN, used)))


@dataclass(frozen=True)
class Step:
    """One line of working: a formula, the numbers put into it, and what came out."""

    formula: Formula
    values: Mapping[str, float]
    result: float


# For a formula that is put together as it is needed, so that it is compiled once.
shared_formula = cache(Formula)
