"""What the engine finds. Every number is unrounded."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property

from reportgen.engine.comparing import at_most
from reportgen.engine.formula import Step
from reportgen.engine.method import Market, Method, Unchecked
from reportgen.engine.source import Source
from reportgen.engine.tables import Cell
from reportgen.model import formatting
from reportgen.model.device import Mode
from reportgen.model.values import to_db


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


@dataclass(frozen=True)
class Extra:
    """A figure that a rule shows beside its result, and that decides nothing."""

    name: str
    value: float
    unit: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Row:
    """One mode under one method. Outside the method's range it has no value and no limit."""

    source: Source
    method: Method
    value: float | None = None
    limit: float | None = None
    out_of_range: str | None = None
    frequency_mhz: float | None = None  # the band's worst
    subclause: str = ""
    own_unit: str | None = None  # where it is not the method's
    unrounded_value: float | None = None  # where the rule prescribes a rounding
    own_excess_db: float | None = None  # where that rounding moves the cut that would pass
    min_distance_cm: float | None = None
    max_gain_dbi: float | None = None
    extras: Mapping[str, Extra] = field(default_factory=dict)  # by their key in the JSON
    working: tuple[Step, ...] = ()
    cells: tuple[Cell, ...] = ()
    notes: tuple[str, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()
    alternatives: tuple["Row", ...] = ()  # every route that was tried, where none passes

    @property
    def mode(self) -> Mode:
        return self.source.mode

    @property
    def clause(self) -> str:
        return f"{self.method.clause} {self.subclause}".strip()

    @property
    def unit(self) -> str:
        if self.own_unit is not None:
            return self.own_unit
        return self.method.unit if self.mode.reported_sar_w_kg is None else "W/kg"

    @property
    def ratio(self) -> float | None:
        return None if self.value is None or self.limit is None else self.value / self.limit

    @property
    def share(self) -> float | None:
        """The ratio for a reader, who is not shown zero for a value that the rule rounds away."""
        if self.value == 0 and self.unrounded_value and self.limit:
            return self.unrounded_value / self.limit
        return self.ratio

    @property
    def margin_db(self) -> float | None:
        return -to_db(self.ratio) + 0.0 if self.ratio else None

    @property
    def excess_db(self) -> float | None:
        """The cut in power that would make it pass."""
        if self.verdict.passes or self.ratio is None:
            return None
        return self.own_excess_db or to_db(self.ratio)

    @cached_property
    def verdict(self) -> Verdict:
        if self.ratio is None:
            return Verdict.EVALUATION_REQUIRED
        return Verdict.of(within=at_most(self.ratio, 1), is_exemption=self.method.is_exemption)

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
    is_evaluated: bool = False  # against an exposure limit of the report's own tier
    reason: str | None = None
    working: tuple[Step, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()

    @property
    def ratio(self) -> float | None:
        if self.value is None or self.limit is None:
            return None
        return self.weight * self.value / self.limit


@dataclass(frozen=True, kw_only=True, eq=False)
class Group:
    """Radios that transmit together, each by its worst term."""

    clause: str
    rule: str  # a sentence
    terms: tuple[Term, ...]
    sum: float | None
    verdict: Verdict
    reason: str | None = None  # why it does not pass
    passes_by: str | None = None  # where something other than the sum decides
    unchecked: tuple[Unchecked, ...] = ()
    alternatives: tuple["Group", ...] = ()  # the other routes that were tried, where none passes

    @property
    def radios(self) -> tuple[str, ...]:
        return tuple(term.row.mode.radio for term in self.terms)

    @property
    def share(self) -> float | None:
        return None if self.passes_by else self.sum

    @property
    def margin_db(self) -> float | None:
        return -to_db(self.share) + 0.0 if self.share else None


@dataclass(frozen=True, kw_only=True, eq=False)
class Assessment:
    id: str
    title: str
    market: Market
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

    @property
    def unchecked(self) -> frozenset[str]:
        return frozenset(item.id for part in self.parts for item in part.unchecked)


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
        return -to_db(self.worst_share) + 0.0 if self.worst_share else None

    @property
    def unchecked(self) -> frozenset[str]:
        """The ids of the unchecked rules on which these results rest."""
        return frozenset().union(*(assessment.unchecked for assessment in self.assessments))
