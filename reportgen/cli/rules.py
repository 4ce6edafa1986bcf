"""`reportgen rules`: the very methods that the engine applies, and their validation."""

import argparse
import os
import sys
import textwrap
from collections.abc import Iterator
from datetime import date
from pathlib import Path

from reportgen.cli.columns import aligned
from reportgen.cli.status import ANSWER_IS_NO, DONE
from reportgen.cli.streams import with_plain_signs
from reportgen.engine import MARKETS, PROCEDURES, UNCHECKED, dish
from reportgen.engine.density import REFLECTION
from reportgen.engine.formula import Formula
from reportgen.engine.method import Market, Method
from reportgen.engine.procedures import Automatic, Prescribed
from reportgen.engine.sums import RatioSum
from reportgen.engine.tables import Entry, Table
from reportgen.model import formatting
from reportgen.model.problems import Problem, UserError
from reportgen.model.values import Band
from reportgen.system.files import DEFAULT_OUTPUT, write_atomically
from reportgen.system.version import VERSION

_WIDTH = 79
_LABEL_WIDTH = 13
_CONFIRMING = """\
A report that rests on one carries a warning, and cannot be issued until the
lab has compared it with the official text and recorded that in lab.yaml:

  confirmed_rules:
    - {id: ID, by: NAME, date: YYYY-MM-DD}"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--validate",
        action="store_true",
        help="run the reference cases, and write a validation record as a PDF",
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="DIR", help="for the record; default: output"
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.validate:
        return _validate(arguments.output or DEFAULT_OUTPUT)
    if arguments.output:
        raise UserError(Problem('-o names the folder of a validation record. Add "--validate".'))
    print(with_plain_signs("\n".join(_listing())))
    return DONE


def _validate(folder: Path) -> int:
    from reportgen.validation import render_record, shipped_case_sets, validate

    validation, today = validate(shipped_case_sets()), date.today()
    mismatches, count = validation.mismatches, len(validation.checks)
    for case_name, check in mismatches:
        print(f"Mismatch: {case_name}: {check}", file=sys.stderr)
    print(f"{count - len(mismatches)} of {count} checks agree.", file=sys.stderr)
    path = _free_path(folder, f"validation_{VERSION}_{today}")
    write_atomically(path, render_record(validation, today))
    print(path)
    return ANSWER_IS_NO if mismatches else DONE


def _free_path(folder: Path, stem: str) -> Path:
    """An earlier record may have been signed, so it is never replaced."""
    path, number = folder / f"{stem}.pdf", 1
    while os.path.lexists(path):
        number += 1
        path = folder / f"{stem}_{number}.pdf"
    return path


def _listing() -> Iterator[str]:
    for market in MARKETS.values():
        procedures = [each for each in PROCEDURES.values() if each.market is market]
        yield from _heading(market.name, "=")
        yield from textwrap.wrap(market.standard, _WIDTH)
        yield 'Under "assessments:" in a report file:'
        yield from (f"  {line}" for line in aligned([(p.id, p.title) for p in procedures]))
        methods = dict.fromkeys(method for each in procedures for method in each.methods)
        sums = {
            route.methods[-1].id: route.together
            for each in procedures
            for route in (each.routes if isinstance(each, Automatic) else (each,))
            if isinstance(route, Prescribed)
        }
        for method in (*methods, market.reported, market.reading):
            yield ""
            yield from _method(method, market, sums.get(method.id))
        yield ""
    yield from _heading("Every market: reflection and dishes (OET Bulletin 65)", "=")
    factors = (f"{name} {factor:g}" for name, factor in REFLECTION.items())
    yield _field("Factor", f"By reflection: {', '.join(factors)}.")
    for formula in dish.FORMULAS:
        yield from _formula(formula)
    yield ""
    yield from _heading("Unchecked items", "=")
    yield "These could not be compared with their official text."
    yield _CONFIRMING
    for item in UNCHECKED.values():
        yield ""
        yield item.id
        yield _field("Unchecked", item.content)
        yield _field("Compare", item.clause)


def _method(method: Method, market: Market, together: RatioSum | None) -> Iterator[str]:
    yield from _heading(f"{method.id}: {method.title}", "-")
    yield _field("Edition", method.edition)
    yield _field("Clause", method.clause)
    yield _field("Range", method.scope)
    yield _field("Compares", method.compares)
    if method.window:
        yield _field("Window", str(method.window))
    if method.rule:
        yield _field("Rule", method.rule)
    yield from (_field("Detail", detail) for detail in method.details)
    if together:
        yield _field("Together", f"{together.clause}: {together.rule}")
    unchecked = (*market.unchecked, *method.unchecked)
    yield _field("Unchecked", ", ".join(item.id for item in unchecked) or "nothing")
    for formula in method.formulas:
        yield from _formula(formula)
    for table in method.tables:
        yield ""
        yield from (f"  {line}" for line in _table(table))


def _formula(formula: Formula) -> Iterator[str]:
    yield _field("Formula", formula.title + (f" ({formula.unit})" if formula.unit else ""))
    yield f"{'':{_LABEL_WIDTH + 2}}{formula.symbol} = {_entry(formula)}"


def _table(table: Table) -> Iterator[str]:
    yield table.title
    names = [column.name for column in table.columns]
    units = [f"({column.unit})" if column.unit else "" for column in table.columns]
    rows = ([_entry(entry) for entry in row] for row in table.rows)
    yield from (f"  {line}" for line in aligned([names, units, *rows]))
    yield from textwrap.wrap(table.footnote, _WIDTH - 2)


def _entry(entry: Entry) -> str:
    match entry:
        case Band():
            return formatting.band(entry)
        case Formula():
            return entry.expression.replace(" ** ", "^")
        case int() | float():
            return formatting.plain(entry)
        case _:
            return entry or "-"


def _heading(text: str, rule: str) -> Iterator[str]:
    yield text
    yield rule * len(text)


def _field(label: str, text: str) -> str:
    return textwrap.fill(
        with_plain_signs(text),  # before wrapping, as it makes a line longer
        _WIDTH,
        initial_indent=f"  {label}".ljust(_LABEL_WIDTH),
        subsequent_indent=" " * _LABEL_WIDTH,
    )
