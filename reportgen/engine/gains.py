"""The antenna gains that a module may be given, and those for which a result holds."""

from dataclasses import dataclass, replace
from math import fsum, inf
from typing import Literal, NamedTuple

from reportgen.engine.comparing import at_most
from reportgen.engine.formula import Formula, Step
from reportgen.engine.gain_sharing import shared_gains
from reportgen.engine.power import derive_levels
from reportgen.engine.results import Assessment, Group, Row
from reportgen.model.device import Mode
from reportgen.model.values import SAME_DB, from_db, to_db

SHARING = (
    "In each group, sources whose gain is not to be chosen keep their term. What is left of the "
    "sum of 1 is shared equally among the other radios, and what one of them cannot use goes to "
    "the rest. A radio in several groups takes the lowest of its gains."
)
_BY_LIMIT = Formula(
    "Gain by the radiated limit, with P while transmitting", "G_rad = EIRP_limit - P + L", "dBi"
)
_BY_EXPOSURE = Formula(
    "Gain by exposure, where G radiates the share r of what is allowed",
    "G_exp = G - 10 * log(r)",
    "dBi",
)
_PERMITTED = Formula("Permitted gain", "G_max = min(G_exp, G_rad)", "dBi")


@dataclass(frozen=True)
class PermittedGain:
    row: Row
    by_exposure_dbi: float | None  # None: exposure sets no bound, or none can be given
    by_limit_dbi: float | None
    permitted_dbi: float | None
    working: tuple[Step, ...]
    shared_dbi: float | None = None  # at which every group passes
    budget: float | None = None  # its radio's share of the sum there

    @property
    def limited_by(self) -> Literal["exposure", "radiated-limit"] | None:
        if self.permitted_dbi is None:
            return None
        return "exposure" if self.permitted_dbi == self.by_exposure_dbi else "radiated-limit"


class GainBound(NamedTuple):
    row: Row
    bound_dbi: float
    is_upper: bool


def _permitted_gain(row: Row) -> PermittedGain:
    """For the mode alone."""
    mode, levels, by_exposure_dbi = row.mode, row.source.levels, row.max_gain_dbi
    working = []
    gain_dbi = (
        levels.gain_dbi if levels.worked_back_gain_dbi is None else levels.worked_back_gain_dbi
    )
    if by_exposure_dbi is not None and gain_dbi is not None:
        working.append(_BY_EXPOSURE(G=gain_dbi, r=from_db(gain_dbi - by_exposure_dbi)))
    power_mw = derive_levels(mode, averaged=False).mw("P")
    if not (mode.radiated_limit and power_mw):
        return PermittedGain(row, by_exposure_dbi, None, by_exposure_dbi, tuple(working))
    by_limit = _BY_LIMIT(
        EIRP_limit=mode.radiated_limit.eirp_dbm, P=to_db(power_mw), L=mode.cable_loss_db or 0
    )
    if by_exposure_dbi is None:
        passes_with_any = row.verdict.passes and row.method.uses == ("P",)
        permitted_dbi = by_limit.result if passes_with_any else None
        return PermittedGain(row, None, by_limit.result, permitted_dbi, (by_limit,))
    lesser = _PERMITTED(G_exp=by_exposure_dbi, G_rad=by_limit.result)
    working += [by_limit, lesser]
    return PermittedGain(row, by_exposure_dbi, by_limit.result, lesser.result, tuple(working))


def permitted_gains(assessment: Assessment) -> tuple[PermittedGain, ...]:
    """For each mode that states a radiated limit, or that it has none."""
    alone = [_permitted_gain(row) for row in assessment.rows if row.mode.asks_permitted_gain]
    most_dbi = {g.row.mode: g.permitted_dbi for g in alone if g.permitted_dbi is not None}
    shared = shared_gains(assessment, most_dbi) if most_dbi and assessment.groups else {}
    return tuple(
        replace(
            gain,
            shared_dbi=share.gain_dbi,
            budget=share.budget,
            working=gain.working + share.working,
        )
        if (share := shared.get(gain.row.mode))
        else gain
        for gain in alone
    )


def radiated_excess_db(mode: Mode) -> float | None:
    """How far the declared antenna takes the mode above its radiated limit, if it does."""
    eirp_mw = derive_levels(mode, averaged=False).mw("EIRP")
    if not (mode.radiated_limit and eirp_mw):
        return None
    excess_db = to_db(eirp_mw) - mode.radiated_limit.eirp_dbm
    return excess_db if excess_db >= SAME_DB else None


def undeclared_gains(assessment: Assessment) -> tuple[GainBound, ...]:
    """Up to what gain, or down to what, each exemption without one holds, sums included."""
    bounds = []
    for row in filter(_is_without_gain, assessment.rows):
        groups = (group for group in assessment.groups if row.mode.radio in group.radios)
        room = min([1 / (row.ratio or inf), *map(_room_without_gains, groups)])
        if at_most(1, room):
            is_upper = row.mode.conducted_power is not None
            bound_dbi = to_db(room) * (1 if is_upper else -1) + (row.mode.cable_loss_db or 0)
            bounds.append(GainBound(row, bound_dbi, is_upper))
    return tuple(bounds)


def _is_without_gain(row: Row) -> bool:
    return row.method.does_without_gain and not row.mode.has_gain and row.ratio is not None


def _room_without_gains(group: Group) -> float:
    """The factor by which the terms of all its radios that lack a gain may rise together."""
    if group.sum is None:
        return 0
    rising = fsum(
        worst.ratio or 0
        for worst, terms in zip(group.terms, group.candidates, strict=True)
        if any(_is_without_gain(term.row) for term in terms)
    )
    return 1 + (1 - group.sum) / rising if rising else inf
