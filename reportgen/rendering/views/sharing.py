"""What several sections have in common is printed in the first, and the others point to it."""

import re
from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, TypeVar

from reportgen.engine.formula import Formula, Step
from reportgen.engine.method import Method
from reportgen.engine.results import Assessment, Results, Row
from reportgen.rendering.limit_tables import MarkedTable, marked_tables
from reportgen.rendering.views.findings import (
    by_method,
    has_ranges,
    max_gain_dbi,
    working,
    worst_case,
)

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Part(Generic[_Item]):
    own: list[_Item]
    rest_in: list[str]  # the keys of the sections that have printed the others


@dataclass(frozen=True)
class MethodParts:
    sentences: Part[str]
    formulas: Part[Formula]
    tables: Part[MarkedTable]  # marked for every section that uses them
    remarks: Part[str]  # on how to read a table of results
    worst: Row | None
    steps: Part[Step]

    @property
    def references(self) -> dict[tuple[str, ...], list[str]]:
        """What the reader finds in other sections, by their keys."""
        found: dict[tuple[str, ...], list[str]] = {}
        for keys, name in (
            (self.sentences.rest_in[-1:], "the method"),
            (self.formulas.rest_in, "the other formulas" if self.formulas.own else "the formulas"),
            (self.tables.rest_in, "the other limits" if self.tables.own else "the limits"),
        ):
            if keys:
                found.setdefault(tuple(keys), []).append(name)
        return found


class _Printed:
    """Remembers in which section each thing was first printed."""

    def __init__(self) -> None:
        self._places: dict[Hashable, str] = {}

    def part(self, items: Mapping[Hashable, _Item], key: str) -> Part[_Item]:
        own = [item for name, item in items.items() if name not in self._places]
        places = [self._places[name] for name in items if name in self._places]
        self._places = dict.fromkeys(items, key) | self._places
        return Part(own, list(dict.fromkeys(places)))


@lru_cache(maxsize=1)  # each method of a report asks
def method_parts(results: Results) -> dict[tuple[str, Method], MethodParts]:
    """By an assessment's key and a method."""
    every_row = [row for assessment in results.assessments for row in assessment.rows]
    printed, parts = _Printed(), {}
    for assessment in results.assessments:
        key = assessment.key
        for method, rows in by_method(assessment).items():
            sentences = re.split(r"(?<=\.) (?=[A-Z])", method.rule) if method.rule else []
            tables = marked_tables(method, rows, every_row)
            worst = worst_case(rows)
            parts[key, method] = MethodParts(
                printed.part({sentence: sentence for sentence in sentences}, key),
                printed.part({formula: formula for formula in _formulas(method, rows)}, key),
                printed.part({marked.table: marked for marked in tables}, key),
                printed.part({name: name for name in _remarks(rows)}, key),
                worst,
                printed.part(_steps(worst, assessment) if worst else {}, key),
            )
    return parts


def _steps(row: Row, assessment: Assessment) -> dict[Hashable, Step]:
    """A second section for one market need not work out the same power, or the same dish."""
    steps = working(row)
    own_from = len(steps) - len(row.working)
    if row.aperture:
        own_from = steps.index(row.aperture.steps[-1]) + 1
    shared = (assessment.market, row.mode, *(step.result for step in steps[:own_from]))
    own = (assessment.key, row.method)
    return {(*(shared if n < own_from else own), s.formula, n): s for n, s in enumerate(steps)}


def _remarks(rows: list[Row]) -> list[str]:
    shown = {
        "band": has_ranges(rows),
        "minimum distance": any(row.min_distance_cm is not None for row in rows),
        "maximum gain": any(max_gain_dbi(row) is not None for row in rows),
    }
    return [name for name, is_shown in shown.items() if is_shown]


def _formulas(method: Method, rows: list[Row]) -> tuple[Formula, ...]:
    """A dish has formulas of its own, which its working gives."""
    point_sources = [row for row in rows if not row.aperture]
    steps = (step for row in point_sources for step in row.working)
    reflection = dict.fromkeys(step.formula for step in steps if step.formula.symbol == "S_r")
    return (*method.formulas, *reflection) if point_sources else ()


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
