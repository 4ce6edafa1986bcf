"""Simultaneous transmission: the sum of each radio's worst ratio."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import fsum, inf

from reportgen.engine.comparing import at_most
from reportgen.engine.results import Group, Row, Term, Verdict
from reportgen.model import formatting


def own_ratio(row: Row) -> Term:
    if row.ratio is None:
        return Term(row=row, reason=row.reason)
    return Term(
        row=row,
        value=row.value,
        limit=row.limit,
        unit=row.unit,
        basis=row.method.compares,
        is_evaluated=not row.method.is_exemption,
        unchecked=row.unchecked,
    )


def size(term: Term) -> float:
    """For ranking: nothing is worse than a term that is unknown."""
    return inf if term.ratio is None else term.ratio


@dataclass(frozen=True)
class RatioSum:
    clause: str
    rule: str
    term: Callable[[Row], Term] = own_ratio

    def __call__(self, radios: Sequence[Sequence[Row]]) -> Group:
        """Judge one group, given the rows of each of its radios."""
        return self.add(map(self.term, rows) for rows in radios)

    def add(self, radios: Iterable[Iterable[Term]]) -> Group:
        """The modes of one radio never add, so each radio gives its worst."""
        candidates = [tuple(terms) for terms in radios]
        terms = tuple(max(terms, key=size) for terms in candidates)
        total, verdict, reason = _judge(terms)
        # A term that lost to its radio's worst was still relied on to be smaller.
        unchecked = (item for terms in candidates for term in terms for item in term.unchecked)
        return Group(
            clause=self.clause,
            rule=self.rule,
            terms=terms,
            sum=total,
            verdict=verdict,
            reason=reason,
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
    return total, Verdict.of(within=False, is_exemption=not proven), reason


def _why_no_sum(missing: Iterable[Term]) -> str:
    by_reason: dict[str | None, list[str]] = {}
    for term in missing:
        by_reason.setdefault(term.reason, []).append(term.row.mode.title)
    return " ".join(
        f"{'; '.join(titles)} {'have' if titles[1:] else 'has'} no term in the sum. {reason}"
        for reason, titles in by_reason.items()
    )
