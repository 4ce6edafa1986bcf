"""Simultaneous transmission: the sum of each radio's worst ratio."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import fsum, inf

from reportgen.engine.comparing import at_most
from reportgen.engine.results import Group, Row, Term, Verdict
from reportgen.model import formatting

PLAIN_RULE = "Each source adds its value as a fraction of its own limit. The sum may not exceed 1."
_NERVE_STIMULATION_UP_TO_MHZ = 10
_LINEAR = (
    f"At or below {_NERVE_STIMULATION_UP_TO_MHZ} MHz, where nerve stimulation adds linearly, a "
    "measured field counts as its plain ratio, which under 1 is never less than its square."
)
_SQUARED = (
    f"Above {_NERVE_STIMULATION_UP_TO_MHZ} MHz a measured field counts as the square of its "
    "ratio, as power does."
)


def own_ratio(row: Row) -> Term:
    if row.ratio is None:
        return Term(row=row, reason=row.reason)
    return Term(
        row=row,
        value=row.value,
        limit=row.limit,
        unit=row.unit,
        basis=row.method.compares,
        exponent=2 if row.fields and not _adds_linearly(row) else 1,
        is_evaluated=not row.method.is_exemption,
        unchecked=row.unchecked,
    )


def size(term: Term) -> float:
    """For ranking: nothing is worse than a term that is unknown."""
    return inf if term.ratio is None else term.ratio


@dataclass(frozen=True)
class RatioSum:
    clause: str
    rule: str = PLAIN_RULE
    term: Callable[[Row], Term] = own_ratio

    def __call__(self, radios: Sequence[Sequence[Row]]) -> Group:
        """Judge one group, given the rows of each of its radios."""
        return self.add(map(self.term, rows) for rows in radios)

    def add(self, radios: Iterable[Iterable[Term]]) -> Group:
        """The modes of one radio never add, so each radio gives its worst."""
        candidates = tuple(tuple(terms) for terms in radios)
        terms = tuple(max(terms, key=size) for terms in candidates)
        total, verdict, reason = _judge(terms)
        # A term that lost to its radio's worst was still relied on to be smaller.
        unchecked = (item for terms in candidates for term in terms for item in term.unchecked)
        notes = (_LINEAR if term.exponent == 1 else _SQUARED for term in terms if term.row.fields)
        return Group(
            clause=self.clause,
            rule=self.rule,
            terms=terms,
            candidates=candidates,
            sum=total,
            verdict=verdict,
            reason=reason,
            notes=tuple(dict.fromkeys(notes)),
            unchecked=tuple(dict.fromkeys(unchecked)),
        )


def _judge(terms: Sequence[Term]) -> tuple[float | None, Verdict, str | None]:
    if missing := [term for term in terms if term.ratio is None]:
        return None, Verdict.EVALUATION_REQUIRED, _why_no_sum(missing)
    total = fsum(map(size, terms))
    if at_most(total, 1):
        all_exempt = all(term.row.method.is_exemption for term in terms)
        return total, Verdict.of(within=True, is_exemption=all_exempt), None
    # Only terms that are all real exposure, against the report's own limits, prove an excess.
    proven = all(term.is_evaluated for term in terms)
    reason = f"The sum, {formatting.against(total, 1)[0]}, exceeds 1."
    if proven and peaks_may_lie_apart(terms):
        proven = False
        reason += (
            " Each SAR meets its limit, and their peaks may lie apart: evaluate them together."
        )
    return total, Verdict.of(within=False, is_exemption=not proven), reason


def peaks_may_lie_apart(terms: Sequence[Term]) -> bool:
    """Whether the sum is over 1 only if the peaks of several SARs are in one place."""
    sars = sorted(size(term) for term in terms if term.row.sar_mass_g)
    total = fsum(map(size, terms))
    return not at_most(total, 1) and at_most(total - fsum(sars[:-1]), 1)


def _adds_linearly(row: Row) -> bool:
    return row.mode.band.low_mhz <= _NERVE_STIMULATION_UP_TO_MHZ


def _why_no_sum(missing: Iterable[Term]) -> str:
    by_reason: dict[str | None, list[str]] = {}
    for term in missing:
        by_reason.setdefault(term.reason, []).append(term.row.mode.title)
    return " ".join(
        f"{'; '.join(titles)} {'have' if titles[1:] else 'has'} no term in the sum. {reason}"
        for reason, titles in by_reason.items()
    )
