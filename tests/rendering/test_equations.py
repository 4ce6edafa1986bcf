import re

import pytest

from reportgen.engine import PROCEDURES
from reportgen.engine.formula import Formula
from reportgen.rendering.equations import equation, inline, worked
from tests.support.documents import one_line


def spoken(markup):
    text = str(markup).replace("<sup>", "^").replace("</span><span>", " over ")
    return one_line(re.sub("<[^>]+>", "", text))


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("a - (b + c)", "a − (b + c)"),
        ("a / (b * c)", "a / (b c)"),
        ("(a / 20) ** x", "(a / 20)^x"),
        ("(a + b) * 2", "(a + b) × 2"),
        ("G * λ ** 2 / (pi * D) ** 2", "G λ^2 / (π D)^2"),
        ("6.67e-5 * f", "6.67 × 10^−5 f"),
        ("-log(60 / sqrt(f))", "−log10(60 / √f)"),
    ],
)
def test_brackets_keep_the_meaning(expression, printed):
    assert spoken(inline(expression)) == printed


def test_working_gives_symbols_numbers_and_result():
    step = Formula("", "S = EIRP / (4 * pi * R ** 2)", "mW/cm2")(EIRP=100, R=20)
    assert spoken(worked(step)) == "S = EIRP over 4π R^2 = 100 over 4π × 20^2 = 0.01989 mW/cm²"


def test_a_negative_number_is_bracketed_and_dbm_is_given_in_mw():
    step = Formula("", "EIRP = P + G", "dBm")(P=13, G=-3)
    assert spoken(worked(step)) == "EIRP = P + G = 13 + (−3) = 10.00 dBm = 10.00 mW"


def test_every_formula_of_every_method_can_be_set():
    methods = [method for procedure in PROCEDURES.values() for method in procedure.methods]
    for formula in (formula for method in methods for formula in method.formulas):
        assert spoken(equation(formula)).startswith(formula.symbol.replace("_", "") + " = ")


def test_a_factor_in_a_formula_in_decibels_keeps_its_digits():
    step = Formula("Averaged", "P = P_0 + 10 * log(D)", "dBm")(P_0=30, D=1 / 360)
    assert "log10(0.002778)" in spoken(worked(step))
