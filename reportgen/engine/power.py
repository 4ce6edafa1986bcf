"""From a mode's declared level to its available power, EIRP and ERP, with the working."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import inf
from typing import Literal

from reportgen.engine.averaging import worst_share
from reportgen.engine.comparing import below
from reportgen.engine.formula import Formula, Step, shared_formula
from reportgen.model.device import Mode
from reportgen.model.values import DIPOLE_GAIN_DBI, SAME_DB, from_db, to_db

Quantity = Literal["P", "EIRP", "ERP"]  # P is the available power

_NAMES = {"P": "Available power", "EIRP": "EIRP", "ERP": "ERP"}
# EIRP (W) = (E d)² / 30 with E in V/m, restated in decibels without a rounded constant.
EIRP_FROM_FIELD = Formula(
    "EIRP, with E in dBµV/m and d in m",
    "EIRP_0 = E + 20 * log(d) - 10 * log(30) - 90",
    "dBm",
)
_ERP_FROM_EIRP = Formula("ERP", f"ERP = EIRP - {DIPOLE_GAIN_DBI}", "dBm")
_EIRP_FROM_ERP = Formula("EIRP", f"EIRP = ERP + {DIPOLE_GAIN_DBI}", "dBm")
_SAME_SHARE = 1.001  # up to here, the share of a window is that of the period


@dataclass(frozen=True)
class Levels:
    """Time-averaged levels with tolerance. Those that need a gain are None without one."""

    stated_as: Quantity | None = None
    declared_dbm: float | None = None  # before tolerance and duty cycle
    measured_counts: bool = False  # in place of the declared maximum, which it exceeds
    gain_dbi: float | None = None
    worked_back_gain_dbi: float | None = None  # the smallest chain's, from a radiated level
    duty_cycle: float = 1
    window_s: float | None = None  # where it makes the duty cycle larger than it was stated
    steps: tuple[Step, ...] = ()

    def mw(self, quantity: Quantity) -> float | None:
        return self._mw.get(quantity)

    @cached_property
    def _mw(self) -> dict[str, float]:
        steps = (step for step in self.steps if step.formula.symbol in _NAMES)
        return {step.formula.symbol: from_db(step.result) for step in steps}

    def working(self, *symbols: str) -> tuple[Step, ...]:
        """Only the steps that lead to those symbols."""
        wanted, steps = set(symbols), []
        for step in reversed(self.steps):
            if step.formula.symbol in wanted:
                wanted |= step.values.keys()
                steps.append(step)
        return tuple(reversed(steps))


class _Working:
    """Steps so far, and every symbol that they have given a value."""

    def __init__(self, **known: float) -> None:
        self.known = known
        self.steps: list[Step] = []

    def add(self, *steps: Step) -> None:
        self.steps += steps
        self.known |= {step.formula.symbol: step.result for step in steps}

    def work(self, formula: Formula, **values: float) -> None:
        self.add(formula(**self.known, **values))


@lru_cache(maxsize=4096)  # each method of each assessment asks again
def derive_levels(mode: Mode, window_s: float | None = None, *, averaged: bool = True) -> Levels:
    """`window_s` matters only to a burst. Unless `averaged`, the levels while transmitting."""
    if not mode.is_calculated:
        return Levels()
    working = _Working(
        L=mode.cable_loss_db or 0,
        T=to_db(mode.tolerance.factor) if mode.tolerance else 0,
        D=(averaged and mode.duty_cycle) or 1,
    )
    known = working.known
    if mode.burst and window_s:
        share = worst_share(mode.burst, window_s)
        if share[-1].result > known["D"] * _SAME_SHARE:
            working.add(*share)

    stated = _declare(mode, working)
    start, has_tolerance = f"{stated}_0", known["T"] != 0
    measured_dbm = to_db(mode.measured_power.mw) if mode.measured_power else -inf
    if measured_counts := below(from_db(known[start] + known["T"]), from_db(measured_dbm)):
        start, has_tolerance = f"{stated}_meas", False
        known[start] = measured_dbm
    working.work(_with_allowances(start, tolerance=has_tolerance, duty_cycle=known["D"] != 1))

    if stated == "ERP":
        working.work(_EIRP_FROM_ERP)
    _cross_antenna(mode, working, forwards=stated == "P")
    if "EIRP" in known and "ERP" not in known:
        working.work(_ERP_FROM_EIRP)
    return Levels(
        stated_as=stated,
        declared_dbm=known[f"{stated}_0"],
        measured_counts=measured_counts,
        gain_dbi=known.get("G"),
        worked_back_gain_dbi=known.get("G_min"),
        duty_cycle=known["D"],
        window_s=window_s if "n" in known else None,
        steps=tuple(working.steps),
    )


def measured_excess_db(mode: Mode) -> float | None:
    """How far the measured power lies above the declared maximum, if it does."""
    if not mode.measured_power or (declared_dbm := derive_levels(mode).declared_dbm) is None:
        return None
    maximum_dbm = declared_dbm + (to_db(mode.tolerance.factor) if mode.tolerance else 0)
    excess_db = to_db(mode.measured_power.mw) - maximum_dbm
    return excess_db if excess_db >= SAME_DB else None


def _declare(mode: Mode, working: _Working) -> Quantity:
    """Bring the declared level to dBm, and say which quantity it is."""
    stated: Quantity = "P" if mode.conducted_power else "ERP" if mode.erp else "EIRP"
    power = mode.conducted_power or mode.eirp or mode.erp
    if field := mode.field_strength:
        working.work(EIRP_FROM_FIELD, E=field.dbuv_per_m, d=field.distance_m)
    elif power and power.typed_in_db:
        working.known[f"{stated}_0"] = to_db(power.mw)
    elif power:
        conversion = shared_formula("Declared level", f"{stated}_0 = 10 * log({stated}_mW)", "dBm")
        working.work(conversion, **{f"{stated}_mW": power.mw})
    return stated


def _cross_antenna(mode: Mode, working: _Working, *, forwards: bool) -> None:
    chains = {f"G_{chain}": gain for chain, gain in enumerate(mode.chain_gains_dbi, 1)}
    if chains:
        working.work(_directional_gain(list(chains), mode.correlated), **chains)
    elif mode.gain_dbi is not None:
        working.known["G"] = mode.gain_dbi
    else:
        return
    is_lossy = bool(mode.cable_loss_db)
    if forwards:
        working.work(shared_formula("EIRP", "EIRP = P" + " - L" * is_lossy + " + G", "dBm"))
        return
    gain = "G_min" if len(chains) > 1 else "G"
    if gain == "G_min":  # backwards, the directional gain would give the mildest power
        smallest = f"G_min = min({', '.join(chains)})"
        working.work(shared_formula("Gain of the smallest chain", smallest, "dBi"), **chains)
    back = f"P = EIRP - {gain}" + " + L" * is_lossy
    working.work(shared_formula("Available power, worked back", back, "dBm"))


def _directional_gain(chains: list[str], correlated: bool) -> Formula:
    """KDB 662911 D01."""
    total = " + ".join(f"10 ** ({gain} / {20 if correlated else 10})" for gain in chains)
    return shared_formula(
        f"Directional gain of {len(chains)} {'' if correlated else 'un'}correlated chains",
        f"G = 10 * log(({total}){' ** 2' if correlated else ''} / {len(chains)})",
        "dBi",
    )


def _with_allowances(start: str, *, tolerance: bool, duty_cycle: bool) -> Formula:
    stated, _, origin = start.partition("_")
    added = ["tolerance"] * tolerance + ["duty cycle"] * duty_cycle
    return shared_formula(
        _NAMES[stated]
        + ", as measured" * (origin == "meas")
        + (f", with {' and '.join(added)}" if added else ""),
        f"{stated} = {start}" + " + T" * tolerance + " + 10 * log(D)" * duty_cycle,
        "dBm",
    )
