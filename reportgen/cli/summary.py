"""One report's results in a few lines, for the engineer at the terminal."""

from collections import defaultdict
from collections.abc import Iterator
from math import inf

from reportgen.cli.columns import aligned
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.model import formatting
from reportgen.model.loaded import Report
from reportgen.model.values import to_db

_MOST_FAILURES_PER_RADIO = 3


def summary(report: Report, results: Results) -> str:
    control = report.control
    lines = [f"{report.path}: {control.number} rev {control.revision.number}: {results.verdict}"]
    for assessment in results.assessments:
        lines.append(f"  {assessment.title} ({assessment.id}): {assessment.verdict}")
        lines += (f"    {line}" for line in _assessment(assessment))
    return "\n".join(lines)


def _assessment(assessment: Assessment) -> Iterator[str]:
    """Each radio by its worst mode, then each group, then whatever does not pass."""
    by_radio: dict[str, list[Row]] = defaultdict(list)
    for row in sorted(assessment.rows, key=_gravity, reverse=True):
        by_radio[row.mode.radio].append(row)
    radios = dict.fromkeys(row.mode.radio for row in assessment.rows)
    yield from aligned(
        [
            *(_row_cells(by_radio[radio]) for radio in radios),
            *(_group_cells(group) for group in assessment.groups),
        ]
    )
    for radio in radios:
        failures = [row for row in by_radio[radio] if not row.verdict.passes]
        for row in failures[:_MOST_FAILURES_PER_RADIO]:
            yield from _why_row_fails(row)
        if others := len(failures[_MOST_FAILURES_PER_RADIO:]):
            yield f"{radio} does not pass in {others} more of its modes; --json lists them all."
    for group in assessment.groups:
        if not group.verdict.passes:
            yield from _why_group_fails(group)


def _gravity(row: Row) -> tuple[bool, float]:
    return not row.verdict.passes, inf if row.share is None else row.share


def _row_cells(worst_first: list[Row]) -> list[str]:
    row = worst_first[0]
    title = row.mode.title + (f" (worst of {len(worst_first)})" if worst_first[1:] else "")
    figures = ""
    if row.value is not None and row.limit is not None:
        value, limit = formatting.against(row.value, row.limit)
        if row.unrounded_value is not None:
            value, limit = formatting.fixed(row.value, 1), formatting.fixed(row.limit, 1)
        figures = f"{value} of {limit} {row.unit}".strip()
    return [title, row.method.id, figures, *_standing(row)]


def _group_cells(group: Group) -> list[str]:
    return [" + ".join(group.radios), "sum", "", *_standing(group)]


def _standing(part: Row | Group) -> list[str]:
    share = "" if part.share is None else formatting.percent(part.share)
    margin = (
        "" if part.margin_db is None else f"margin {formatting.rounded_down(part.margin_db, 2)} dB"
    )
    return [share, margin, part.verdict]


def _why_row_fails(row: Row) -> Iterator[str]:
    yield f"{row.mode.title} does not pass:"
    for route in row.alternatives or (row,):
        yield f"  {route.clause}: {route.reason}"
        if mends := list(_mends(route)):
            yield f"    It would pass with {formatting.listed(mends, 'or')}."


def _mends(row: Row) -> Iterator[str]:
    if row.excess_db is not None and not row.mode.is_reported:
        yield f"{formatting.rounded_up(row.excess_db, 2)} dB less power"
    if row.max_gain_dbi is not None:
        yield f"a gain of at most {formatting.rounded_down(row.max_gain_dbi, 2)} dBi"
    if row.min_distance_cm is not None and row.min_distance_cm > row.mode.distance_cm:
        yield f"a distance of at least {formatting.least_distance(row.min_distance_cm)}"


def _why_group_fails(group: Group) -> Iterator[str]:
    yield f"{' + '.join(group.radios)} do not pass together:"
    for route in (group, *group.alternatives):
        yield f"  {route.clause}: {route.reason}"
    if group.sum and group.sum > 1:
        cut = formatting.rounded_up(to_db(group.sum), 2)
        yield f"  The sum would pass with every term {cut} dB lower."
