"""What an id under `assessments` stands for: methods, and how their results combine."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from math import inf
from typing import TypeVar

from reportgen.engine.method import Market, Method
from reportgen.engine.results import Assessment, Group, Row, Term, Verdict
from reportgen.engine.source import Source
from reportgen.engine.sums import RatioSum, size

Groups = Sequence[Sequence[str]]
_Item = TypeVar("_Item")


def judge(method: Method, source: Source) -> Row:
    if reason := method.why_not(source):
        band = source.mode.band
        only_frequency = band.low_mhz if band.low_mhz == band.high_mhz else None
        return Row(source=source, method=method, out_of_range=reason, frequency_mhz=only_frequency)
    return method.calculate(source)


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
    def assess(self, sources: Sequence[Source], groups: Groups) -> Assessment: ...

    def _assessment(self, rows: Iterable[Row], groups: Iterable[Group]) -> Assessment:
        return Assessment(
            id=self.id, title=self.title, market=self.market, rows=tuple(rows), groups=tuple(groups)
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class Prescribed(Procedure):
    """Each mode is judged by the first of `methods` that applies to it, pass or not."""

    together: RatioSum

    def needs_gain(self, source: Source) -> bool:
        return any(source.levels.mw(quantity) is None for quantity in self._method(source).uses)

    def assess(self, sources: Sequence[Source], groups: Groups) -> Assessment:
        rows = [judge(self._method(source), source) for source in sources]
        by_radio = _by_radio(sources, rows)
        sums = (self.together([by_radio[radio] for radio in group]) for group in groups)
        return self._assessment(rows, sums)

    def _method(self, source: Source) -> Method:
        if source.mode.is_reported:
            return self.market.reported
        return next((m for m in self.methods if not m.why_not(source)), self.methods[-1])


def one_method(method: Method, market: Market, title: str, together: RatioSum) -> Prescribed:
    return Prescribed(
        id=method.id, title=title, market=market, methods=(method,), together=together
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Automatic(Procedure):
    """The first of `routes` that clears the whole device; failing that, a method per mode."""

    routes: tuple[Prescribed, ...]
    mixed: RatioSum

    def needs_gain(self, source: Source) -> bool:
        return not source.mode.is_reported

    def assess(self, sources: Sequence[Source], groups: Groups) -> Assessment:
        attempts = []
        for route in self.routes:
            attempt = route.assess(sources, groups)
            if attempt.verdict.passes:
                return self._assessment(attempt.rows, attempt.groups)
            attempts.append(attempt)

        options = list(zip(*(attempt.rows for attempt in attempts), strict=True))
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
        return self._assessment(rows, sums)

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
        if rows[0].mode.is_reported:
            return rows[0]
        exceeded = [row for row in rows if row.verdict is Verdict.NOT_COMPLIANT]
        summable = [row for row in rows if is_summed and self.mixed.term(row).ratio is not None]
        nearest = min(exceeded or summable or rows, key=lambda row: row.ratio or inf)
        return replace(nearest, alternatives=tuple(rows))


def automatic(market: Market, title: str, mixed: RatioSum, *routes: Prescribed) -> Automatic:
    methods = tuple(method for route in routes for method in route.methods)
    return Automatic(
        id=market.id, title=title, market=market, methods=methods, routes=routes, mixed=mixed
    )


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
