"""What the engine finds. Every number is unrounded."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from math import fsum, isclose

from reportgen.engine.comparing import least_distance_cm
from reportgen.engine.finding import Condition, Finding, Unchecked
from reportgen.engine.formula import Formula, Step
from reportgen.engine.method import Market, Method
from reportgen.model import formatting
from reportgen.model.device import Conditions, Device, Section
from reportgen.model.values import to_db

_AT_LIMIT = Formula("Least distance, with R in cm", "R_min = R * sqrt(S / S_limit)", "cm")
_AT_SUM_OF_1 = Formula("Least distance, with R in cm", "R_min = R * sqrt(Σ)", "cm")


class Verdict(StrEnum):
    """Best first."""

    EXEMPT = "exempt"
    COMPLIANT = "compliant"
    EVALUATION_REQUIRED = "evaluation-required"
    NOT_COMPLIANT = "not-compliant"

    @property
    def passes(self) -> bool:
        return self in (Verdict.EXEMPT, Verdict.COMPLIANT)

    @staticmethod
    def worst(verdicts: Iterable["Verdict"]) -> "Verdict":
        return max(verdicts, key=list(Verdict).index)

    @staticmethod
    def of(*, within: bool, is_exemption: bool) -> "Verdict":
        if is_exemption:
            return Verdict.EXEMPT if within else Verdict.EVALUATION_REQUIRED
        return Verdict.COMPLIANT if within else Verdict.NOT_COMPLIANT


@dataclass(frozen=True, kw_only=True, eq=False)
class Row(Finding):
    """One mode under one method."""

    method: Method
    alternatives: tuple["Row", ...] = ()  # every route that was tried, where none passes

    @property
    def clause(self) -> str:
        return f"{self.own_clause or self.method.clause} {self.subclause}".strip()

    @property
    def unit(self) -> str:
        if self.own_unit is not None:
            return self.own_unit
        return self.method.unit if self.mode.reported_sar_w_kg is None else "W/kg"

    @property
    def share(self) -> float | None:
        """The ratio for a reader, who is not shown zero for a value that the rule rounds away."""
        if self.value == 0 and self.unrounded_value and self.limit:
            return self.unrounded_value / self.limit
        return self.ratio

    @property
    def distance_working(self) -> tuple[Step, ...]:
        """Where the least distance follows from the inverse square law."""
        if not (self.beam and self.value and self.limit):
            return ()
        step = _AT_LIMIT(R=self.distance_cm, S=self.value, S_limit=self.limit)
        return (step,) * isclose(step.result, self.min_distance_cm or 0)

    @cached_property
    def verdict(self) -> Verdict:
        if self.ratio is None:
            return Verdict.EVALUATION_REQUIRED
        return Verdict.of(within=self.is_within, is_exemption=self.method.is_exemption)

    @property
    def reason(self) -> str | None:
        """Why it does not pass."""
        if self.value is None or self.limit is None:
            return f"The {self.method.title} cannot be used. {self.out_of_range}"
        if self.verdict.passes:
            return None
        unit = f" {formatting.unit(self.unit)}".rstrip()
        value, limit = formatting.against(self.value, self.limit)
        if self.unrounded_value is not None:
            value, limit = formatting.fixed(self.value, 1), formatting.fixed(self.limit, 1)
        bound = "threshold" if self.method.is_exemption else "limit"
        return f"{value}{unit} exceeds the {bound} of {limit}{unit}."


@dataclass(frozen=True, kw_only=True, eq=False)
class Term:
    """What one mode adds to a sum. One that has nothing to add has a reason instead."""

    row: Row
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    basis: str = ""  # what the value is
    weight: float = 1
    exponent: int = 1
    is_evaluated: bool = False  # against an exposure limit of the report's own tier
    reason: str | None = None
    working: tuple[Step, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()

    @property
    def ratio(self) -> float | None:
        if self.value is None or self.limit is None:
            return None
        return self.weight * (self.value / self.limit) ** self.exponent


@dataclass(frozen=True, kw_only=True, eq=False)
class Group:
    """Radios that transmit together, each by its worst term."""

    clause: str
    rule: str  # a sentence
    terms: tuple[Term, ...]
    candidates: tuple[tuple[Term, ...], ...]  # those of all the modes of each radio
    sum: float | None
    verdict: Verdict
    reason: str | None = None  # why it does not pass
    passes_by: str | None = None  # where something other than the sum decides
    notes: tuple[str, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()
    alternatives: tuple["Group", ...] = ()  # the other routes that were tried, where none passes

    @cached_property
    def radios(self) -> tuple[str, ...]:
        return tuple(term.row.mode.radio for term in self.terms)

    @property
    def share(self) -> float | None:
        return None if self.passes_by else self.sum

    @property
    def margin_db(self) -> float | None:
        return -to_db(self.share) + 0.0 if self.share else None

    def share_at(self, distance_cm: float) -> float | None:
        """The sum by the same methods at another distance, if it depends on one."""
        return self._sum_at(distance_cm) if self._moving else None

    @cached_property
    def min_distance_cm(self) -> float | None:
        """Never nearer than one of its readings was taken."""
        if not self._moving:
            return None
        known_cm = next(iter(self._moving)).row.distance_cm or 1
        if (least_cm := least_distance_cm(self._sum_at, known_cm)) is None:
            return None
        rows = (term.row for terms in self.candidates for term in terms)
        return max([least_cm, *(row.distance_cm for row in rows if row.mode.is_reading)])

    @property
    def distance_working(self) -> tuple[Step, ...]:
        """Where the least distance follows from the inverse square law."""
        if not (self.sum and self.min_distance_cm):
            return ()
        step = _AT_SUM_OF_1(R=self.terms[0].row.distance_cm, Σ=self.sum)
        return (step,) * isclose(step.result, self.min_distance_cm)

    @cached_property
    def _moving(self) -> dict[Term, float]:
        """The terms that follow the distance, each with what its row's ratio counts in the sum."""
        falling = {
            term: term.ratio / term.row.ratio
            for terms in self.candidates
            for term in terms
            if self.share and term.ratio and term.row.ratio and term.row.ratio_at
        }
        # A mode with a distance of its own keeps it, unless they all have one.
        free = {term: falling[term] for term in falling if not term.row.mode.has_own_distance}
        return free or falling

    def _sum_at(self, distance_cm: float) -> float:
        def ratio(term: Term) -> float:
            if term.row.ratio_at and term in self._moving:
                return self._moving[term] * term.row.ratio_at(distance_cm)
            return term.ratio or 0

        return fsum(max(map(ratio, terms)) for terms in self.candidates)


@dataclass(frozen=True, kw_only=True, eq=False)
class Outcome:
    """Of one procedure at one distance."""

    rows: tuple[Row, ...]  # one per mode sold in the market, in input order
    groups: tuple[Group, ...]

    @property
    def parts(self) -> tuple[Row | Group, ...]:
        return self.rows + self.groups

    @cached_property
    def verdict(self) -> Verdict:
        return Verdict.worst(part.verdict for part in self.parts)

    @property
    def worst_share(self) -> float | None:
        return max((part.share for part in self.parts if part.share is not None), default=None)


@dataclass(frozen=True, kw_only=True, eq=False)
class Assessment(Outcome):
    section: Section
    title: str
    market: Market
    device: Device  # as it is sold there
    distance_cm: float  # at which it was judged; if calculated, a safe one only where it passes
    distance_set_by: str | None = None  # where that is calculated, and no limit sets it
    charger: tuple[Condition, ...] = ()

    @property
    def id(self) -> str:
        return self.section.id

    @property
    def key(self) -> str:
        return self.section.key

    @property
    def conditions(self) -> Conditions:
        return self.section.conditions

    @property
    def is_distance_calculated(self) -> bool:
        return self.conditions.distance_cm is None

    @property
    def radio_distances_cm(self) -> dict[str, float | None]:
        """The least for each radio alone, where each of its modes has one."""
        by_radio: dict[str, list[float | None]] = {}
        for row in self.rows:
            least_cm = row.distance_cm if row.fields and row.is_within else row.min_distance_cm
            by_radio.setdefault(row.mode.radio, []).append(least_cm)
        return {
            radio: None if None in found else max(least_cm or 0 for least_cm in found)
            for radio, found in by_radio.items()
        }

    @property
    def unchecked(self) -> frozenset[str]:
        holders = (self.market, *self.parts, *self.charger)
        return frozenset(item.id for holder in holders for item in holder.unchecked)


@dataclass(frozen=True, eq=False)
class Results:
    assessments: tuple[Assessment, ...]

    @property
    def verdict(self) -> Verdict:
        return Verdict.worst(assessment.verdict for assessment in self.assessments)

    @property
    def worst_share(self) -> float | None:
        shares = (assessment.worst_share for assessment in self.assessments)
        return max((share for share in shares if share is not None), default=None)

    @property
    def worst_margin_db(self) -> float | None:
        parts = (part for assessment in self.assessments for part in assessment.parts)
        margins_db = (part.margin_db for part in parts if part.margin_db is not None)
        return min(margins_db, default=None)

    @property
    def unchecked(self) -> frozenset[str]:
        """The ids of the unchecked rules on which these results rest."""
        return frozenset().union(*(assessment.unchecked for assessment in self.assessments))
