"""What an id under `assessments` stands for: methods, and how their results combine."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import TypeVar

from reportgen.engine.finding import noted
from reportgen.engine.method import Groups, Market, Method
from reportgen.engine.results import Group, Outcome, Row, Term, Verdict
from reportgen.engine.source import Source
from reportgen.engine.sums import RatioSum, size

_Item = TypeVar("_Item")


def judge(method: Method, source: Source) -> Row:
    source = source.over(method.window)
    reason = method.why_not(source)
    if not reason and method.lacks_gain(source):
        reason = "It needs the antenna gain, and none is declared."
    if reason:
        return _unjudged(method, source, reason)
    found = method.calculate(source)
    if method.is_exemption and source.conditions.reflection != "none":
        found = noted(found, "An exemption takes no account of the stated reflection.")
    return Row(method=method, **vars(found))


def _unjudged(method: Method, source: Source, reason: str) -> Row:
    band = source.mode.band
    only_frequency = band.low_mhz if band.low_mhz == band.high_mhz else None
    return Row(source=source, method=method, out_of_range=reason, frequency_mhz=only_frequency)


@dataclass(frozen=True, kw_only=True, eq=False)
class Procedure(ABC):
    id: str
    title: str
    market: Market
    methods: tuple[Method, ...]
    excludes: tuple[str, ...] = ()  # procedures that may not share a report with it

    @abstractmethod
    def needs_gain(self, source: Source) -> bool: ...

    @abstractmethod
    def assess(self, sources: Sequence[Source], groups: Groups) -> Outcome: ...


@dataclass(frozen=True, kw_only=True, eq=False)
class Prescribed(Procedure):
    """Each mode is judged by the first of `methods` that applies to it, pass or not."""

    together: RatioSum

    def needs_gain(self, source: Source) -> bool:
        return self._method(source).lacks_gain(source)

    def applies_to(self, source: Source) -> bool:
        return not self._method(source).why_not(source)

    def takes(self, source: Source) -> bool:
        """An exemption has no use for a reading."""
        return not (source.mode.is_reading and all(m.is_exemption for m in self.methods))

    def assess(self, sources: Sequence[Source], groups: Groups) -> Outcome:
        rows = tuple(map(self._row, sources))
        by_radio = _by_radio(sources, rows)
        sums = (self.together([by_radio[radio] for radio in group]) for group in groups)
        return Outcome(rows=rows, groups=tuple(sums))

    def _row(self, source: Source) -> Row:
        if self.takes(source):
            return judge(self._method(source), source)
        reason = (
            f'An exemption is judged on power. Under "{self.market.id}", readings are held against '
            "the exposure limits."
        )
        return _unjudged(self.market.reading, source, reason)

    def _method(self, source: Source) -> Method:
        if not source.mode.is_calculated:
            market = self.market
            return market.reading_for(source) if source.mode.is_reading else market.reported
        return next((m for m in self.methods[:-1] if not m.why_not(source)), self.methods[-1])


def one_method(method: Method, market: Market, title: str, together: RatioSum) -> Prescribed:
    return Prescribed(
        id=method.id, title=title, market=market, methods=(method,), together=together
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Automatic(Procedure):
    """The first of `routes` that clears the whole device; failing that, a method per mode."""

    routes: tuple[Prescribed, ...]
    mixed: RatioSum
    does_without_gain: bool  # as long as one of its routes can

    def needs_gain(self, source: Source) -> bool:
        if not self.does_without_gain:
            return source.mode.is_calculated
        wanting = [route.needs_gain(source) for route in self.routes if route.applies_to(source)]
        return bool(wanting) and all(wanting)

    def assess(self, sources: Sequence[Source], groups: Groups) -> Outcome:
        attempts = []
        for route in self.routes:
            attempt = route.assess(sources, groups)
            if attempt.verdict.passes:
                return attempt
            attempts.append(attempt)

        options = [
            [
                attempt.rows[index]
                for route, attempt in zip(self.routes, attempts, strict=True)
                if route.takes(source)
            ]
            for index, source in enumerate(sources)
        ]
        grouped = {radio for group in groups for radio in group}
        rows = (self._best_row(rows, rows[0].mode.radio in grouped) for rows in options)
        terms = _by_radio(sources, map(self._smallest_term, options))
        sums = (
            _best_group(
                self.mixed.add(terms[radio] for radio in group),
                [attempt.groups[index] for attempt in attempts],
            )
            for index, group in enumerate(groups)
        )
        return Outcome(rows=tuple(rows), groups=tuple(sums))

    def _smallest_term(self, rows: Sequence[Row]) -> Term:
        terms = [self.mixed.term(row) for row in rows]
        smallest = min(terms, key=size)
        if smallest.ratio is not None:
            return smallest
        return replace(smallest, reason=" ".join(dict.fromkeys(t.reason or "" for t in terms)))

    def _best_row(self, rows: Sequence[Row], is_summed: bool) -> Row:
        if passing := [row for row in rows if row.verdict.passes]:
            # The table should show the method that the sum goes on to use.
            return min(passing, key=lambda row: size(self.mixed.term(row)) if is_summed else 0)
        if not rows[0].mode.is_calculated:
            return rows[0]
        exceeded = [row for row in rows if row.verdict is Verdict.NOT_COMPLIANT]
        summable = [row for row in rows if is_summed and self.mixed.term(row).ratio is not None]
        nearest = min(exceeded or summable or rows, key=lambda row: row.ratio or inf)
        return replace(nearest, alternatives=tuple(rows))


def automatic(
    market: Market,
    title: str,
    mixed: RatioSum,
    *routes: Prescribed,
    does_without_gain: bool = False,
) -> Automatic:
    return Automatic(
        id=market.id,
        title=title,
        market=market,
        methods=tuple(method for route in routes for method in route.methods),
        routes=routes,
        mixed=mixed,
        does_without_gain=does_without_gain,
    )


def first_that_clears(market: Market, title: str, *methods: Method) -> Procedure:
    """For a market in which every group simply sums its ratios."""
    routes = [one_method(method, market, title, RatioSum(method.clause)) for method in methods]
    if len(routes) == 1:
        return replace(routes[0], id=market.id)
    return automatic(market, title, routes[-1].together, *routes, does_without_gain=True)


def _best_group(mixed: Group, by_route: Sequence[Group]) -> Group:
    # Where one method gives every term, the sum is that method's own, and cites its clause.
    mixed = next((group for group in by_route if _is_same_sum(group, mixed)), mixed)
    tried = [mixed, *by_route]
    if passing := [group for group in tried if group.verdict.passes]:
        return passing[0]
    shown = next((group for group in tried if group.verdict is Verdict.NOT_COMPLIANT), mixed)
    others = {group.clause: group for group in reversed(tried) if group.clause != shown.clause}
    return replace(shown, alternatives=tuple(others.values()))


def _is_same_sum(one: Group, other: Group) -> bool:
    same_rows = all(a.row is b.row for a, b in zip(one.terms, other.terms, strict=True))
    return same_rows and one.sum is not None and one.sum == other.sum


def _by_radio(sources: Sequence[Source], items: Iterable[_Item]) -> dict[str, list[_Item]]:
    by_radio = defaultdict(list)
    for source, item in zip(sources, items, strict=True):
        by_radio[source.mode.radio].append(item)
    return by_radio
