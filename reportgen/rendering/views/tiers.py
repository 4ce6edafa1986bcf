"""Installations: one tier, or both side by side, with their least distances and their dishes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.comparing import below
from reportgen.engine.results import Assessment, Group, Results, Row
from reportgen.model import formatting
from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.rendering.views import cells
from reportgen.rendering.views.cells import Cells, each
from reportgen.rendering.views.findings import values_and_limits

Tiers = Sequence[Assessment]  # of one market, the general population first

_METRES_FROM_CM = 1000


class Line(NamedTuple):
    """Stands for a mode in a table, where a line may also be a whole radio or a sum."""

    radio: str
    name: str | None = None


def tier_pairs(results: Results) -> list[tuple[Assessment, Assessment]]:
    """Each occupational section, with the most similar general one of its market."""
    general = [a for a in results.assessments if a.conditions.environment == "general"]
    pairs = []
    for workers in (a for a in results.assessments if a not in general):
        if candidates := [a for a in general if a.market is workers.market]:
            pairs.append((max(candidates, key=lambda a: _likeness(a, workers)), workers))
    return pairs


def _likeness(one: Assessment, other: Assessment) -> int:
    keys = ("category", "body", "reflection", "distance_cm")
    same = (getattr(one.conditions, key) == getattr(other.conditions, key) for key in keys)
    return sum(same) + (one.id == other.id)


def is_installation(tiers: Tiers) -> bool:
    """Whether its readers look for distances, and not only for a verdict."""
    return len(tiers) > 1 or any(
        a.is_distance_calculated
        or a.conditions.reflection != "none"
        or any(row.aperture for row in a.rows)
        for a in tiers
    )


@dataclass(frozen=True)
class TierCells:
    assessment: Assessment
    compares: str  # this and the unit are empty where the rows differ
    unit: str
    cells: dict[str, Cells]
    parts: list[Row | Group]


def side_by_side(tiers: Tiers) -> tuple[list[Line], list[TierCells]]:
    """Each radio by its worst mode in either tier, then each sum."""
    worst = {
        max((row for row in tier.rows if row.mode.radio == radio), key=_gravity).mode
        for tier in tiers
        for radio in {row.mode.radio for row in tier.rows}
    }
    lines = [Line(row.mode.radio, row.mode.name) for row in tiers[0].rows if row.mode in worst]
    columns = [_tier_cells(tier, [row for row in tier.rows if row.mode in worst]) for tier in tiers]
    return lines + _sums(tiers[0]), columns


def _gravity(row: Row) -> tuple[bool, float]:
    return not row.verdict.passes, row.share or 0


def _sums(assessment: Assessment) -> list[Line]:
    return [Line(" + ".join(group.radios)) for group in assessment.groups]


def _tier_cells(assessment: Assessment, rows: list[Row]) -> TierCells:
    units = {row.unit for row in rows}
    unit = rows[0].unit if len(units) == 1 else ""
    names = {row.method.compares for row in rows}
    compares = names.pop() if len(names) == 1 else ""
    values, limits = values_and_limits(rows)
    if not unit:
        limits = [
            limit and f"{limit} {formatting.unit(row.unit)}"
            for limit, row in zip(limits, rows, strict=True)
        ]
    parts: list[Row | Group] = [*rows, *assessment.groups]
    blanks: Cells = [None] * len(assessment.groups)
    found = {
        "value": values + blanks,
        "limit": limits + blanks,
        "share": cells.percentages([part.share for part in parts]),
    }
    return TierCells(assessment, compares, unit, found, parts)


def least_distances(tiers: Tiers, result_name: str) -> tuple[list[Line], list[dict[str, Cells]]]:
    """Of each radio and each group, and then the distance that was calculated, in each tier."""
    lines = [*map(Line, tiers[0].radio_distances_cm), *_sums(tiers[0])]
    has_result = any(map(has_safe_distance, tiers))
    columns = []
    for tier in tiers:
        least_cm = [*tier.radio_distances_cm.values(), *(g.min_distance_cm for g in tier.groups)]
        least_cm += [tier.distance_cm if has_safe_distance(tier) else None] * has_result
        in_cm = each(least_cm, lambda cm: formatting.rounded_up(cm, 1))
        if has_safe_distance(tier):
            in_cm[-1] = formatting.plain(tier.distance_cm)
        columns.append({"cm": in_cm, "in": each(least_cm, inches)})
    is_empty = not any(any(column["cm"]) for column in columns)
    return [] if is_empty else lines + [Line(result_name)] * has_result, columns


def has_safe_distance(assessment: Assessment) -> bool:
    return assessment.is_distance_calculated and assessment.verdict.passes


def kept_further(assessment: Assessment) -> dict[str, float]:
    """The radios for which the section's distance does not hold, as they state a greater one."""
    rows = sorted(assessment.rows, key=lambda row: row.source.distance_cm)
    further = (row for row in rows if below(assessment.distance_cm, row.source.distance_cm))
    return {row.mode.radio: row.source.distance_cm for row in further}


def inches(distance_cm: float) -> str:
    """A distance that must be kept, so rounded up."""
    return formatting.rounded_up(distance_cm / 2.54, 1)


def with_inches(distance_cm: float) -> str:
    in_cm = formatting.rounded_up(distance_cm, 1).removesuffix(".0")
    in_m = f"{formatting.least_distance(distance_cm)}, " * (distance_cm >= _METRES_FROM_CM)
    return f"{in_cm}\u00a0cm " + f"({in_m}{inches(distance_cm)} in)".replace(" ", "\u00a0")


def reaches_inside_20_cm(tiers: Tiers) -> bool:
    least_cm = (cm for tier in tiers for cm in tier.radio_distances_cm.values() if cm is not None)
    return any(below(cm, MOBILE_DISTANCE_CM) for cm in least_cm)


def sets_distance(assessment: Assessment) -> Row | Group | None:
    """A mode with a distance of its own sets nothing, unless it is a reading."""
    reaches_cm: dict[Row | Group, float | None] = {
        row: row.distance_cm if row.fields else row.min_distance_cm
        for row in assessment.rows
        if row.fields or not row.mode.has_own_distance
    }
    reaches_cm |= {group: group.min_distance_cm for group in assessment.groups}
    known = (part for part, reach_cm in reaches_cm.items() if reach_cm)
    return max(known, key=lambda part: reaches_cm[part] or 0, default=None)
