"""What several sections have in common is printed in the first, and the others point to it."""

from dataclasses import dataclass

from reportgen.engine.formula import Formula
from reportgen.engine.method import Method
from reportgen.engine.results import Assessment, Results, Row
from reportgen.rendering.limit_tables import MarkedTable, marked_tables
from reportgen.rendering.views.findings import by_method


@dataclass(frozen=True)
class RuleParts:
    formulas: tuple[Formula, ...]
    tables: list[MarkedTable]  # marked for every section that uses them
    formulas_in: list[str]  # the keys of the sections that print the rest
    tables_in: list[str]


def rule_parts(results: Results) -> dict[tuple[str, Method], RuleParts]:
    """By an assessment's key and a method."""
    every_row = [row for assessment in results.assessments for row in assessment.rows]
    printed: dict[object, str] = {}
    parts = {}
    for assessment in results.assessments:
        for method, rows in by_method(assessment).items():
            tables = marked_tables(method, rows, every_row)
            formulas = _formulas(method, rows)
            is_new = any(formula not in printed for formula in formulas)
            parts[assessment.key, method] = RuleParts(
                formulas * is_new,
                [marked for marked in tables if marked.table not in printed],
                [] if is_new else list(dict.fromkeys(printed[formula] for formula in formulas)),
                list(dict.fromkeys(printed[m.table] for m in tables if m.table in printed)),
            )
            for item in (*formulas, *(marked.table for marked in tables)):
                printed.setdefault(item, assessment.key)
    return parts


def _formulas(method: Method, rows: list[Row]) -> tuple[Formula, ...]:
    """A dish has formulas of its own, which its table of regions gives."""
    return () if all(row.aperture for row in rows) else method.formulas


def same_findings(assessment: Assessment, results: Results) -> Assessment | None:
    """An earlier section, for another market, whose figures are these."""
    earlier = results.assessments[: results.assessments.index(assessment)]
    alike = (
        other
        for other in earlier
        if other.market is not assessment.market
        and _findings(other) == _findings(assessment)
        and _extras(other) >= _extras(assessment)
    )
    return next(alike, None)


def _findings(assessment: Assessment) -> list[object]:
    return [
        assessment.conditions,
        assessment.distance_cm,
        *((r.mode, r.method.kind, r.value, r.limit, r.unit, r.verdict) for r in assessment.rows),
        *((group.radios, group.sum, group.verdict) for group in assessment.groups),
    ]


def _extras(assessment: Assessment) -> set[str]:
    return {key for row in assessment.rows for key in row.extras}
