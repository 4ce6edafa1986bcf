"""What would make a mode or a group pass. Nothing is advised until a new assessment proves it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, floor, fsum
from typing import Literal

from reportgen.engine.results import Assessment, Group, Outcome, Row
from reportgen.engine.sections import reassess
from reportgen.model.device import Device, Mode
from reportgen.model.values import Power, from_db, to_db

_LEAST_CUT_DB = 0.01
_MOST_ROUNDS = 4  # a cut can change the method, or give a source its term


@dataclass(frozen=True)
class Mend:
    kind: Literal["power", "gain", "distance"]
    amount: float  # dB less, dBi at most, or cm at least; rounded the safe way
    radios: tuple[str, ...]  # whose it is
    leaves: tuple[Group, ...] = ()  # failing groups that a mend of one mode is not meant to clear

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
    device = assessment.device
    if isinstance(part, Row):
        device = replace(device, modes=(part.mode,), groups=())
    else:
        modes = tuple(mode for mode in device.modes if mode.radio in part.radios)
        device = replace(device, modes=modes, groups=(part.radios,))

    def trial(mend: Mend | None) -> Outcome:
        modes = tuple(map(mend.applied_to, device.modes)) if mend else device.modes
        return reassess(assessment, replace(device, modes=modes))

    if isinstance(part, Group):
        return tuple(_of_group(part, trial, _can_move(assessment, device)))
    failing = (group for group in assessment.groups if not group.verdict.passes)
    leaves = tuple(group for group in failing if part.mode.radio in group.radios)
    likely = _of_row(part, _can_move(assessment, device))
    return tuple(replace(mend, leaves=leaves) for mend in likely if trial(mend).verdict.passes)


def _can_move(assessment: Assessment, device: Device) -> bool:
    """A calculated distance has done all that it can."""
    return not assessment.is_distance_calculated or any(m.has_own_distance for m in device.modes)


def _of_row(row: Row, can_move: bool) -> Iterator[Mend]:
    mode, radios = row.mode, (row.mode.radio,)
    if row.excess_db is not None and mode.is_calculated:
        yield Mend("power", _up(row.excess_db, 100), radios)
    # Beside a radiated level, a smaller gain changes nothing that is radiated.
    if row.max_gain_dbi is not None and mode.conducted_power and mode.gain_dbi is not None:
        yield Mend("gain", floor(round(row.max_gain_dbi * 100, 7)) / 100, radios)
    if can_move and row.min_distance_cm and row.min_distance_cm > row.distance_cm:
        yield Mend("distance", _up(row.min_distance_cm, 10), radios)


def _of_group(
    group: Group, trial: Callable[[Mend | None], Outcome], can_move: bool
) -> Iterator[Mend]:
    alone = trial(None)
    weights = {row.mode.radio: 0.0 for row in alone.rows if row.mode.is_calculated}
    if not weights:
        return
    weights |= {t.row.mode.radio: t.ratio or 0 for t in group.terms if t.row.mode.radio in weights}
    radios, heaviest = tuple(weights), max(weights, key=weights.__getitem__)
    for chosen in dict.fromkeys([radios, (heaviest,)]):
        yield from _power_cut(chosen, alone, trial)
    distances_cm = (route.min_distance_cm for route in (group, *group.alternatives) if can_move)
    moves = (Mend("distance", _up(cm, 10), radios) for cm in sorted(filter(None, distances_cm)))
    if move := next((mend for mend in moves if trial(mend).verdict.passes), None):
        yield move


def _power_cut(
    radios: tuple[str, ...], found: Outcome, trial: Callable[[Mend], Outcome]
) -> Iterator[Mend]:
    cut_db = 0.0
    for _ in range(_MOST_ROUNDS):
        needs_db = [_cut_db(part, radios) for part in found.parts if not part.verdict.passes]
        if not any(needs_db):
            return
        cut_db = _up(cut_db + max(filter(None, needs_db)), 100)
        found = trial(mend := Mend("power", cut_db, radios))
        if found.verdict.passes:
            yield mend
            return


def _cut_db(part: Row | Group, radios: Sequence[str]) -> float | None:
    """The least that any of its routes asks."""
    if isinstance(part, Row):
        return min(filter(None, (r.excess_db for r in part.alternatives or (part,))), default=None)
    cuts_db = []
    for route in (part, *part.alternatives):
        rows_and_ratios = ((term.row, term.ratio or 0) for term in route.terms)
        falling = fsum(
            ratio
            for row, ratio in rows_and_ratios
            if row.mode.radio in radios and row.mode.is_calculated
        )
        if route.sum and falling and (room := 1 - route.sum + falling) > 0:
            cuts_db.append(max(to_db(falling / room), _LEAST_CUT_DB))
    return min(cuts_db, default=None)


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
