"""From a mode's declared level to its available power, EIRP and ERP, with the working."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from reportgen.engine.formula import Formula, Step
from reportgen.model.device import Mode
from reportgen.model.values import DIPOLE_GAIN_DBI, SAME_DB, from_db, to_db

Quantity = Literal["P", "EIRP", "ERP"]  # P is the available power

_NAMES: dict[Quantity, str] = {"P": "Available power", "EIRP": "EIRP", "ERP": "ERP"}
# EIRP (W) = (E d)² / 30 with E in V/m, restated in decibels without a rounded constant.
EIRP_FROM_FIELD = Formula(
    "EIRP, with E in dBµV/m and d in m",
    "EIRP_0 = E + 20 * log(d) - 10 * log(30) - 90",
    "dBm",
)
_ERP_FROM_EIRP = Formula("ERP", f"ERP = EIRP - {DIPOLE_GAIN_DBI}", "dBm")
_EIRP_FROM_ERP = Formula("EIRP", f"EIRP = ERP + {DIPOLE_GAIN_DBI}", "dBm")
_formula = lru_cache(maxsize=None)(Formula)


@dataclass(frozen=True)
class Levels:
    """Time-averaged levels with tolerance. Those that need a gain are None without one."""

    stated_as: Quantity | None = None
    declared_dbm: float | None = None  # before tolerance and duty cycle
    gain_dbi: float | None = None
    steps: tuple[Step, ...] = ()

    def mw(self, quantity: Quantity) -> float | None:
        found = (step for step in self.steps if step.formula.symbol == quantity)
        return next((from_db(step.result) for step in found), None)

    def working(self, *symbols: str) -> tuple[Step, ...]:
        """Only the steps that lead to those symbols."""
        wanted, steps = set(symbols), []
        for step in reversed(self.steps):
            if step.formula.symbol in wanted:
                wanted |= step.values.keys()
                steps.append(step)
        return tuple(reversed(steps))


def derive_levels(mode: Mode) -> Levels:
    if mode.is_reported:
        return Levels()
    steps: list[Step] = []
    known = {"L": mode.cable_loss_db or 0, "D": mode.duty_cycle or 1}
    known["T"] = to_db(mode.tolerance.factor) if mode.tolerance else 0

    def work(formula: Formula, **values: float) -> None:
        steps.append(formula(**known, **values))
        known[formula.symbol] = steps[-1].result

    if mode.chain_gains_dbi:
        gains = {f"G_{chain}": gain for chain, gain in enumerate(mode.chain_gains_dbi, 1)}
        work(_directional_gain(list(gains), mode.correlated), **gains)
    elif mode.gain_dbi is not None:
        known["G"] = mode.gain_dbi

    stated: Quantity = "P" if mode.conducted_power else "ERP" if mode.erp else "EIRP"
    if power := mode.conducted_power or mode.eirp or mode.erp:
        known[f"{stated}_0"] = to_db(power.mw)
        if not power.typed_in_db:
            conversion = f"{stated}_0 = 10 * log({stated}_mW)"
            work(_formula("Declared level", conversion, "dBm"), **{f"{stated}_mW": power.mw})
    else:
        assert mode.field_strength
        work(EIRP_FROM_FIELD, E=mode.field_strength.dbuv_per_m, d=mode.field_strength.distance_m)
    work(_with_allowances(stated, tolerance=known["T"] != 0, duty_cycle=known["D"] != 1))

    if stated == "ERP":
        work(_EIRP_FROM_ERP)
    if "G" in known:
        work(_across_antenna(stated, lossy=known["L"] != 0))
    if "EIRP" in known and "ERP" not in known:
        work(_ERP_FROM_EIRP)
    return Levels(stated, known[f"{stated}_0"], known.get("G"), tuple(steps))


def measured_excess_db(mode: Mode) -> float | None:
    """How far the measured power lies above the declared maximum, if it does."""
    if not mode.measured_power or (declared_dbm := derive_levels(mode).declared_dbm) is None:
        return None
    maximum_dbm = declared_dbm + (to_db(mode.tolerance.factor) if mode.tolerance else 0)
    excess_db = to_db(mode.measured_power.mw) - maximum_dbm
    return excess_db if excess_db >= SAME_DB else None


def _directional_gain(chains: list[str], correlated: bool) -> Formula:
    """KDB 662911 D01."""
    total = " + ".join(f"10 ** ({gain} / {20 if correlated else 10})" for gain in chains)
    return _formula(
        f"Directional gain of {len(chains)} {'' if correlated else 'un'}correlated chains",
        f"G = 10 * log(({total}){' ** 2' if correlated else ''} / {len(chains)})",
        "dBi",
    )


def _with_allowances(stated: Quantity, *, tolerance: bool, duty_cycle: bool) -> Formula:
    added = ["tolerance"] * tolerance + ["duty cycle"] * duty_cycle
    return _formula(
        _NAMES[stated] + (f", with {' and '.join(added)}" if added else ""),
        f"{stated} = {stated}_0" + " + T" * tolerance + " + 10 * log(D)" * duty_cycle,
        "dBm",
    )


def _across_antenna(stated: Quantity, *, lossy: bool) -> Formula:
    if stated == "P":
        return _formula("EIRP", "EIRP = P" + " - L" * lossy + " + G", "dBm")
    return _formula("Available power, worked back", "P = EIRP - G" + " + L" * lossy, "dBm")
