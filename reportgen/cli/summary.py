"""One report's results in a few lines, for the engineer at the terminal."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from math import inf

from reportgen.cli.columns import aligned
from reportgen.engine.advice import left_failing, mends
from reportgen.engine.gains import permitted_gains
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.model import formatting
from reportgen.model.loaded import Report
from reportgen.rendering.views.advice import worded
from reportgen.rendering.views.conditions import titles
from reportgen.rendering.views.dishes import closed_regions
from reportgen.rendering.views.tiers import has_safe_distance, kept_further, with_inches

_MOST_FAILURES_PER_RADIO = 3
_MOST_FAILURES = 12  # of the modes of one section, and of its groups
_MOST_NAMED = 3


def summary(report: Report, results: Results) -> str:
    control = report.control
    lines = [f"{report.path}: {control.number} rev {control.revision.number}: {results.verdict}"]
    named = titles(results)
    for assessment in results.assessments:
        lines.append(f"  {named[assessment.key]} ({assessment.id}): {assessment.verdict}")
        parts = (_standings, partial(_failures, results), _distances, _gains, _cautions)
        lines += (f"    {line}" for part in parts for line in part(assessment))
    return "\n".join(lines).replace("\u00a0", " ")


def _standings(assessment: Assessment) -> Iterator[str]:
    """Each radio by its worst mode, then each group."""
    radios = map(_row_cells, _by_radio(assessment))
    yield from aligned([*radios, *map(_group_cells, assessment.groups)])


def _failures(results: Results, assessment: Assessment) -> Iterator[str]:
    worst = (row for rows in _by_radio(assessment) for row in rows[:_MOST_FAILURES_PER_RADIO])
    rows = [row for row in worst if not row.verdict.passes][:_MOST_FAILURES]
    for row in rows:
        yield f"{row.mode.title} does not pass:"
        for route in row.alternatives or (row,):
            yield f"  {route.clause}: {route.reason}"
            yield from (f"    {line}" for line in _advice(results, assessment, route))
    groups = [group for group in assessment.groups if not group.verdict.passes][:_MOST_FAILURES]
    for group in groups:
        yield f"{' + '.join(group.radios)} do not pass together:"
        yield from (f"  {route.clause}: {route.reason}" for route in (group, *group.alternatives))
        yield from (f"  {line}" for line in _advice(results, assessment, group))
    failing = sum(not part.verdict.passes for part in assessment.parts)
    if untold := failing - len(rows) - len(groups):
        yield f"{untold} more {'do' if untold > 1 else 'does'} not pass; --json lists them all."


def _by_radio(assessment: Assessment) -> list[list[Row]]:
    """The radios in their own order, the modes of each worst first."""
    by_radio: dict[str, list[Row]] = defaultdict(list)
    for row in assessment.rows:
        by_radio[row.mode.radio].append(row)
    return [sorted(rows, key=_gravity, reverse=True) for rows in by_radio.values()]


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


def _advice(results: Results, assessment: Assessment, part: Row | Group) -> Iterator[str]:
    """It says "would pass" only where the whole report then does."""
    by_left: dict[str, list[str]] = defaultdict(list)
    for mend in mends(assessment, part):
        left = left_failing(results, assessment, part, mend)
        names = [_name(each, results) for each in left[:_MOST_NAMED]]
        names += [f"{len(left) - _MOST_NAMED} more"] * (len(left) > _MOST_NAMED)
        by_left[formatting.listed(names) if names else ""].append(worded(mend, part))
    who, needs = ("It", "Alone it needs") if isinstance(part, Row) else ("They", "They need")
    for others, options in by_left.items():
        either = formatting.listed(options, "or")
        if others:
            yield f"{needs} {either}, which can leave {others} failing."
        else:
            yield f"{who} would pass with {either}."


def _name(failing: Assessment | Row | Group, results: Results) -> str:
    if isinstance(failing, Assessment):
        return f'the section "{titles(results)[failing.key]}"'
    if isinstance(failing, Row):
        return failing.mode.title
    return f"the sum of {' + '.join(failing.radios)}"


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
