"""What would make a mode or a group pass. Nothing is advised until a new assessment proves it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, fsum, inf
from typing import Literal

from reportgen.engine.results import Assessment, Group, Outcome, Results, Row
from reportgen.engine.sections import assess_section, reassess
from reportgen.engine.sums import size
from reportgen.model.device import Mode
from reportgen.model.values import Power, from_db, to_db

_LEAST_CUT_DB = 0.01
_MOST_ROUNDS = 4  # a cut can change the method, or give a source its term


@dataclass(frozen=True)
class Mend:
    kind: Literal["power", "gain", "distance"]
    amount: float  # dB less, dBi at most, or cm at least; rounded the safe way
    radios: tuple[str, ...]  # whose it is

    def applied_to(self, mode: Mode) -> Mode:
        if mode.radio not in self.radios or not mode.is_calculated:
            return mode
        if self.kind == "power":
            return _weaker(mode, self.amount)
        if self.kind == "gain":
            return replace(mode, gain_dbi=self.amount)
        return mode.at(max(self.amount, mode.distance_cm * mode.has_own_distance))


def mends(assessment: Assessment, part: Row | Group) -> tuple[Mend, ...]:
    """Each is enough by itself. Those of a group clear its modes too."""
    if part.verdict.passes:
        return ()
    if isinstance(part, Group):
        radios = set(part.radios)
        rows = tuple(row for row in assessment.rows if row.mode.radio in radios)
        return tuple(_of_group(assessment, Outcome(rows=rows, groups=(part,))))
    alone = Outcome(rows=(part,), groups=())
    offered = _of_row(part, _can_move(assessment, alone))
    return tuple(mend for mend in offered if _after(mend, alone, assessment).verdict.passes)


def left_failing(
    results: Results, assessment: Assessment, part: Row | Group, mend: Mend
) -> tuple[Assessment | Row | Group, ...]:
    """What else may fail after it. Where that is nothing, the whole report then passes."""
    radios = set(mend.radios if isinstance(part, Row) else part.radios)

    def is_meant(mode: Mode) -> bool:
        return mode is part.mode if isinstance(part, Row) else mode.radio in radios

    def still_passes(each: Assessment) -> bool:
        modes = tuple(mend.applied_to(m) if is_meant(m) else m for m in each.device.modes)
        return assess_section(replace(each.device, modes=modes), each.section).verdict.passes

    left: tuple[Assessment | Row | Group, ...] = (
        *(row for row in assessment.rows if not (row.verdict.passes or is_meant(row.mode))),
        *(group for group in assessment.groups if not (group.verdict.passes or group is part)),
        *(each for each in results.assessments if not (each.verdict.passes or each is assessment)),
    )
    if left or mend.kind != "distance":
        return left
    # Less power never harms, but another distance can leave the range of a method.
    return tuple(each for each in results.assessments if not still_passes(each))


def _after(mend: Mend, before: Outcome, assessment: Assessment) -> Outcome:
    """Only the modes and the group of `before` are assessed again."""
    modes = tuple(mend.applied_to(row.mode) for row in before.rows)
    groups = tuple(group.radios for group in before.groups)
    return reassess(assessment, replace(assessment.device, modes=modes, groups=groups))


def _can_move(assessment: Assessment, failing: Outcome) -> bool:
    """A calculated distance has done all that it can."""
    has_own = any(row.mode.has_own_distance for row in failing.rows)
    return has_own or not assessment.is_distance_calculated


def _of_row(row: Row, can_move: bool) -> Iterator[Mend]:
    mode, radios = row.mode, (row.mode.radio,)
    if row.excess_db is not None and mode.is_calculated:
        yield Mend("power", _up(row.excess_db, 100), radios)
    # Beside a radiated level, a smaller gain changes nothing; a dish's goes with its size.
    can_swap = mode.conducted_power and mode.gain_dbi is not None and not mode.dish
    if row.max_gain_dbi is not None and can_swap:
        yield Mend("gain", floor(round(row.max_gain_dbi * 100, 7)) / 100, radios)
    if can_move and row.min_distance_cm and row.min_distance_cm > row.distance_cm:
        yield Mend("distance", _up(row.min_distance_cm, 10), radios)


def _of_group(assessment: Assessment, failing: Outcome) -> Iterator[Mend]:
    (group,) = failing.groups
    radios = tuple(dict.fromkeys(row.mode.radio for row in failing.rows if row.mode.is_calculated))
    if not radios:
        return
    terms = (term for term in group.terms if term.row.mode.radio in radios)
    heaviest = max(terms, key=size).row.mode.radio
    for chosen in dict.fromkeys([radios, (heaviest,)]):
        yield from _power_cut(chosen, failing, assessment)
    routes = (group, *group.alternatives) if _can_move(assessment, failing) else ()
    for distance_cm in sorted({route.min_distance_cm or 0 for route in routes} - {0}):
        move = Mend("distance", _up(distance_cm, 10), radios)
        if _after(move, failing, assessment).verdict.passes:
            yield move
            return


def _power_cut(radios: tuple[str, ...], failing: Outcome, assessment: Assessment) -> Iterator[Mend]:
    cut_db, found = 0.0, failing
    for _ in range(_MOST_ROUNDS):
        needed_db = max(_needed_db(part, radios) for part in found.parts if not part.verdict.passes)
        if not 0 < needed_db < inf:
            return
        cut_db = _up(cut_db + needed_db, 100)
        mend = Mend("power", cut_db, radios)
        found = _after(mend, failing, assessment)
        if found.verdict.passes:
            yield mend
            return


def _needed_db(part: Row | Group, radios: Sequence[str]) -> float:
    """The least that any of its routes asks of those radios: 0 if unknown, inf if none will do."""

    def is_cut(row: Row) -> bool:
        return row.mode.radio in radios and row.mode.is_calculated

    if isinstance(part, Row):
        cuts_db = [row.excess_db for row in part.alternatives or (part,) if is_cut(row)]
        return min(filter(None, cuts_db), default=inf)
    needs_db = []
    for route in (part, *part.alternatives):
        if route.sum:
            falling = fsum(term.ratio or 0 for term in route.terms if is_cut(term.row))
            room = 1 - route.sum + falling
            needs_db.append(
                max(to_db(falling / room), _LEAST_CUT_DB) if falling and room > 0 else inf
            )
    return min(needs_db, default=0)


def _weaker(mode: Mode, cut_db: float) -> Mode:
    def lower(power: Power | None) -> Power | None:
        return power and replace(power, mw=power.mw / from_db(cut_db))

    field = mode.field_strength
    return replace(
        mode,
        conducted_power=lower(mode.conducted_power),
        eirp=lower(mode.eirp),
        erp=lower(mode.erp),
        measured_power=lower(mode.measured_power),
        field_strength=field and replace(field, dbuv_per_m=field.dbuv_per_m - cut_db),
    )


def _up(value: float, steps_per_unit: int) -> float:
    return ceil(round(value * steps_per_unit, 7)) / steps_per_unit
