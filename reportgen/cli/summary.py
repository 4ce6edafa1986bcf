"""One report's results in a few lines, for the engineer at the terminal."""

from collections import defaultdict
from collections.abc import Iterator
from math import inf

from reportgen.cli.columns import aligned
from reportgen.engine.gains import permitted_gains
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.model import formatting
from reportgen.model.loaded import Report
from reportgen.rendering.views.advice import worded_mends
from reportgen.rendering.views.conditions import titles
from reportgen.rendering.views.dishes import closed_regions
from reportgen.rendering.views.tiers import has_safe_distance, kept_further, with_inches

_MOST_FAILURES_PER_RADIO = 3


def summary(report: Report, results: Results) -> str:
    control = report.control
    lines = [f"{report.path}: {control.number} rev {control.revision.number}: {results.verdict}"]
    named = titles(results)
    for assessment in results.assessments:
        lines.append(f"  {named[assessment.key]} ({assessment.id}): {assessment.verdict}")
        for part in (_assessment, _distances, _gains, _cautions):
            lines += (f"    {line}" for line in part(assessment))
    return "\n".join(lines).replace("\u00a0", " ")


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
            yield from _why_row_fails(assessment, row)
        if others := len(failures[_MOST_FAILURES_PER_RADIO:]):
            yield f"{radio} does not pass in {others} more of its modes; --json lists them all."
    for group in assessment.groups:
        if not group.verdict.passes:
            yield from _why_group_fails(assessment, group)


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


def _why_row_fails(assessment: Assessment, row: Row) -> Iterator[str]:
    yield f"{row.mode.title} does not pass:"
    for route in row.alternatives or (row,):
        yield f"  {route.clause}: {route.reason}"
        yield from (f"    {line}" for line in _advice(assessment, route))


def _why_group_fails(assessment: Assessment, group: Group) -> Iterator[str]:
    yield f"{' + '.join(group.radios)} do not pass together:"
    for route in (group, *group.alternatives):
        yield f"  {route.clause}: {route.reason}"
    if worded := worded_mends(assessment, group).get(()):
        yield f"  They would pass with {formatting.listed(worded, 'or')}."


def _advice(assessment: Assessment, row: Row) -> Iterator[str]:
    for failing, worded in worded_mends(assessment, row).items():
        mends = formatting.listed(worded, "or")
        if failing:
            groups = formatting.listed(failing)
            yield f"Alone it needs {mends}, which can leave the sum of {groups} failing."
        else:
            yield f"It would pass with {mends}."


def _distances(assessment: Assessment) -> Iterator[str]:
    if not has_safe_distance(assessment):
        return
    yield f"Distance to keep: {with_inches(assessment.distance_cm)}"
    least_cm = assessment.radio_distances_cm | {
        " + ".join(group.radios): group.min_distance_cm for group in assessment.groups
    }
    for name, distance_cm in least_cm.items() if len(least_cm) > 1 else ():
        if distance_cm:
            yield f"  {name} needs {with_inches(distance_cm)}"
    for title, distance_cm in kept_further(assessment).items():
        yield f"  {title} keeps its own {formatting.distance(distance_cm)}"


def _cautions(assessment: Assessment) -> Iterator[str]:
    if regions := closed_regions(assessment):
        yield f"Prevent access while transmitting: {'; '.join(regions).lower()}."
    for condition in assessment.charger:
        if not condition.is_met:
            yield f"KDB 680106, not met: {condition.requirement}. Found: {condition.finding}."


def _gains(assessment: Assessment) -> Iterator[str]:
    def down(gain_dbi: float | None, what: str) -> str:
        return "" if gain_dbi is None else f"{formatting.rounded_down(gain_dbi, 2)} dBi {what}"

    if gains := permitted_gains(assessment):
        yield "Permitted gain:"
        lines = [
            [
                f"  {gain.row.mode.title}",
                down(gain.permitted_dbi, f"by {gain.limited_by}".replace("-", " ")),
                down(gain.shared_dbi, "together"),
            ]
            for gain in gains
        ]
        yield from aligned(lines)
