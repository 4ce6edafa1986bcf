"""What the picture of power density against distance shows."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.engine.results import Assessment, Group, Row
from reportgen.model import formatting
from reportgen.rendering.profile import Mark, Plot, distances_to_draw_cm, plot
from reportgen.rendering.views.conditions import Label, tier_name
from reportgen.rendering.views.dishes import metres
from reportgen.rendering.views.summary import subject
from reportgen.rendering.views.tiers import Tiers, has_safe_distance


@dataclass(frozen=True)
class Profile:
    subject: str
    is_sum: bool
    unit: str
    description: str  # for a reader who cannot see it
    plot: Plot


def density_profile(tiers: Tiers, label: Label, width_mm: float) -> Profile | None:
    """Of the mode or the group that reaches furthest, in each tier."""
    drawn = [(tier, part) for tier in tiers if (part := _furthest_reaching(tier))]
    if not drawn:
        return None
    unit = _beams(drawn[0][1])[0].unit
    marks = list(dict.fromkeys(mark for each in drawn for mark in _marks(*each, label)))
    distances_cm = distances_to_draw_cm(marks)
    curves, limits = [], []
    for tier, part in drawn:
        curves.append([(cm, _density(part, cm)) for cm in distances_cm])
        limit = [(cm, _limit(part, cm)) for cm in distances_cm]
        at_distance = formatting.plain(_limit(part, tier.distance_cm), 3)
        name = f"{label('Limit')}, {tier_name(tier, label)}: {at_distance} {formatting.unit(unit)}"
        limits.append((name, limit))
    return Profile(
        "; ".join(dict.fromkeys(subject(part) for _, part in drawn)),
        any(isinstance(part, Group) for _, part in drawn),
        unit,
        ". ".join([*(name for name, _ in limits), *(mark.label for mark in marks)]) + ".",
        plot(curves, limits, marks, width_mm),
    )


def _furthest_reaching(assessment: Assessment) -> Row | Group | None:
    """Of the calculated power densities, and the sums of nothing else."""
    rows = [row for row in assessment.rows if row.beam and row.limit]
    groups = [
        group
        for group in assessment.groups
        if group.share_at(assessment.distance_cm) and all(term.row.beam for term in group.terms)
    ]
    parts: list[Row | Group] = [*rows, *groups]
    return max(parts, key=lambda part: (part.min_distance_cm or 0, part.share or 0), default=None)


def _beams(part: Row | Group) -> list[Row]:
    return [part] if isinstance(part, Row) else [term.row for term in part.terms]


def _density(part: Row | Group, distance_cm: float) -> float:
    return sum(row.beam.density(distance_cm) for row in _beams(part) if row.beam)


def _limit(part: Row | Group, distance_cm: float) -> float:
    """For a group, the density at which its sum would be 1."""
    if isinstance(part, Row):
        return part.limit or 0
    return _density(part, distance_cm) / (part.share_at(distance_cm) or 1)


def _marks(assessment: Assessment, part: Row | Group, label: Label) -> Iterator[Mark]:
    tier = tier_name(assessment, label)
    if has_safe_distance(assessment):
        yield _mark(f"{label('Distance to keep')}, {tier}", assessment.distance_cm)
    else:
        yield _mark(label("Assessed at"), max(row.distance_cm for row in _beams(part)))
        if part.min_distance_cm:
            yield _mark(f"{label('Least distance')}, {tier}", part.min_distance_cm)
    if isinstance(part, Row) and (dish := part.aperture):
        yield _mark(label("Near field ends"), dish.near_field_end_cm, is_result=False)
        yield _mark(label("Far field begins"), dish.far_field_start_cm, is_result=False)


def _mark(name: str, distance_cm: float, *, is_result: bool = True) -> Mark:
    rounded = formatting.least_distance(distance_cm) if is_result else metres(distance_cm)
    return Mark(f"{name}: {rounded}", distance_cm, is_result)
