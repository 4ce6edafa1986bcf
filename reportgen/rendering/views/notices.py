"""What the user manual must say, in each market where everything passes."""

from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.method import Market
from reportgen.engine.results import Assessment, Results
from reportgen.model.device import Body, Category, Environment
from reportgen.rendering.views.dishes import closed_regions
from reportgen.review.passes import separation_to_keep_cm


class Use(NamedTuple):
    category: Category
    environment: Environment
    body: Body


class Separation(NamedTuple):
    use: Use
    distance_cm: float
    is_calculated: bool


@dataclass(frozen=True)
class Notice:
    """Equal for markets that can share its words."""

    uses: tuple[Use, ...]
    separations: tuple[Separation, ...]  # of the uses that need one
    has_dish: bool
    has_closed_dish: bool  # a region beside its beam exceeds a limit

    @property
    def furthest_cm(self) -> float | None:
        return max((separation.distance_cm for separation in self.separations), default=None)

    def all_are(self, key: str, value: str) -> bool:
        return all(getattr(use, key) == value for use in self.uses)

    def varies(self, key: str) -> bool:
        return len({getattr(use, key) for use in self.uses}) > 1


def separations_to_keep_cm(results: Results) -> dict[Market, float | None]:
    """For each market in which all passes: the furthest separation that it asks for, if any."""
    failing = {a.market for a in results.assessments if not a.verdict.passes}
    passing = (a.market for a in results.assessments if a.market not in failing)
    return {market: notice(results, market).furthest_cm for market in passing}


def notice(results: Results, market: Market) -> Notice:
    assessments = [assessment for assessment in results.assessments if assessment.market is market]
    nearest_first = sorted(map(_separation, assessments), key=lambda each: each.distance_cm)
    furthest = {separation.use: separation for separation in nearest_first}
    needed = (each for each in furthest.values() if each.distance_cm)
    return Notice(
        tuple(furthest),
        tuple(sorted(needed, key=lambda each: -each.distance_cm)),
        any(row.aperture for assessment in assessments for row in assessment.rows),
        any(map(closed_regions, assessments)),
    )


def _separation(assessment: Assessment) -> Separation:
    conditions = assessment.conditions
    return Separation(
        Use(conditions.category, conditions.environment, conditions.body),
        separation_to_keep_cm(assessment) or 0,
        assessment.is_distance_calculated,
    )
