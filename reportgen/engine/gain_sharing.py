"""Gains at which radios that transmit together still pass: each gets a share of the sum."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import fsum
from typing import NamedTuple

from reportgen.engine.comparing import at_most
from reportgen.engine.formula import Formula, Step
from reportgen.engine.power import derive_levels
from reportgen.engine.results import Assessment, Group, Term
from reportgen.engine.sections import reassess
from reportgen.model.device import Mode
from reportgen.model.values import Power

_SHARED = Formula(
    "Gain together, which brings the term r at the permitted gain down to the share b",
    "G_shared = G_max + 10 * log(b / r)",
    "dBi",
)
_NO_ANTENNA_DBI = -300  # what is left of a term there, no smaller gain removes


class Share(NamedTuple):
    gain_dbi: float
    budget: float
    working: tuple[Step, ...] = ()


def shared_gains(assessment: Assessment, most_dbi: Mapping[Mode, float]) -> dict[Mode, Share]:
    """For the modes of `most_dbi`. Nothing, unless a new assessment then passes every group."""
    if any(group.sum is None for group in assessment.groups):
        return {}
    shared: dict[Mode, Share] = {}
    for group in assessment.groups:
        for mode, share in _shares(group, most_dbi):
            shared[mode] = min(share, shared.get(mode, share), key=lambda each: each[:2])
    device = assessment.device
    modes = (_with_gain(m, shared[m].gain_dbi) if m in shared else m for m in device.modes)
    groups = reassess(assessment, replace(device, modes=tuple(modes))).groups
    return shared if all(group.verdict.passes for group in groups) else {}


def _shares(group: Group, most_dbi: Mapping[Mode, float]) -> Iterator[tuple[Mode, Share]]:
    def ratio(term: Term, gain_dbi: float) -> float:
        row = term.row
        if row.mode not in most_dbi or not (term.ratio and row.ratio):
            return term.ratio or 0
        found = row.method.calculate(replace(row.source, mode=_with_gain(row.mode, gain_dbi)))
        return term.ratio * (found.ratio or 0) / row.ratio

    least = [max(ratio(term, _NO_ANTENNA_DBI) for term in terms) for terms in group.candidates]
    most = [
        {term.row.mode: ratio(term, most_dbi.get(term.row.mode, 0)) for term in terms}
        for terms in group.candidates
    ]
    budgets = _level_out(least, [max(ratios.values()) for ratios in most])
    for ratios, budget in zip(most, budgets, strict=True):
        for mode in ratios.keys() & most_dbi.keys():
            if at_most(ratios[mode], budget):
                yield mode, Share(most_dbi[mode], budget)
            elif budget:
                step = _SHARED(G_max=most_dbi[mode], b=budget, r=ratios[mode])
                yield mode, Share(step.result, budget, (step,))


def _level_out(least: Sequence[float], most: Sequence[float]) -> list[float]:
    """Equal shares that add up to 1, but each between its own least and most."""

    def shares(level: float) -> list[float]:
        return [min(max(level, low), high) for low, high in zip(least, most, strict=True)]

    fitting, too_high = 0.0, max(most)
    if fsum(most) <= 1:
        return list(most)
    for _ in range(60):
        level = (fitting + too_high) / 2
        fitting, too_high = (level, too_high) if fsum(shares(level)) <= 1 else (fitting, level)
    return shares(fitting)


def _with_gain(mode: Mode, gain_dbi: float) -> Mode:
    """The same transmitter, on another antenna."""
    power_mw = derive_levels(mode, averaged=False).mw("P")
    assert power_mw
    return replace(
        mode,
        conducted_power=Power(power_mw),
        eirp=None,
        erp=None,
        field_strength=None,
        measured_power=None,
        tolerance=None,
        gain_dbi=gain_dbi,
        chain_gains_dbi=(),
    )
