"""The table of declared levels, and the time-averaged levels that follow."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import get_args

from reportgen.engine import MARKETS, Results
from reportgen.engine.power import Quantity
from reportgen.engine.source import Source
from reportgen.model import formatting
from reportgen.model.device import ClientFigure, Device, Mode
from reportgen.model.values import DIPOLE_GAIN_DBI, Power, Tolerance, to_db
from reportgen.rendering.views.cells import WATTS_FROM_MW, Cells, decibels, each, stated

_CLIENT_MARK = "†"
_SECONDS_IN = {"h": 3600, "min": 60, "s": 1, "ms": 0.001}


@dataclass(frozen=True)
class PowerCells:
    sources: list[Source]
    kinds: set[str]  # how the levels were stated
    declared_unit: str  # empty where they differ, and each cell carries its own
    tolerance_unit: str
    cells: dict[str, Cells]

    @property
    def modes(self) -> list[Mode]:
        return [source.mode for source in self.sources]


def power_cells(device: Device, results: Results) -> PowerCells:
    """A line for each mode that was judged from its power, and each duty cycle it was given."""
    rows = [row for assessment in results.assessments for row in assessment.rows]
    routes = rows + [route for row in rows for route in row.alternatives]
    routes += [t.row for a in results.assessments for group in a.groups for t in group.terms]
    judged: dict[Mode, dict[float, Source]] = {mode: {} for mode in device.modes}
    for row in rows:
        if row.mode.is_calculated:
            judged[row.mode].setdefault(row.source.levels.duty_cycle or 1, row.source)
    sources = [source for by_share in judged.values() for source in by_share.values()]
    modes = [source.mode for source in sources]
    used = {quantity for row in routes for quantity in row.method.uses}

    numbers, linear_unit = _linear_powers(modes)
    declared = [
        _declared(mode, number, linear_unit) for mode, number in zip(modes, numbers, strict=True)
    ]
    kinds = {kind for _, _, kind in declared}
    is_uniform = len({parts[1:] for parts in declared}) == 1
    tolerances = [mode.tolerance for mode in modes]
    in_percent = all(tolerance.typed_as_percent for tolerance in tolerances if tolerance)
    gains = [source.levels.gain_dbi for source in sources]
    duties = [100 * (source.levels.duty_cycle or 1) for source in sources]
    typed: dict[ClientFigure, Cells] = {
        "power": [number if is_uniform else _in_full(number, *rest) for number, *rest in declared],
        "tolerance": _tolerances(tolerances, in_percent),
        "duty_cycle": stated(duties) if any(mode.duty_cycle for mode in modes) else [],
        "cable_loss": decibels(mode.cable_loss_db for mode in modes),
        "gain": decibels(gains),
    }
    cells: dict[str, Cells] = {
        figure: _marked(typed[figure], modes, figure) for figure in get_args(ClientFigure)
    }
    cells["band"] = [formatting.band(mode.band) for mode in modes]
    cells["measured"] = decibels(
        to_db(m.measured_power.mw) if m.measured_power else None for m in modes
    )
    cells["gain_dbd"] = each(
        gains * ("ERP" in used), lambda g: formatting.fixed(g - DIPOLE_GAIN_DBI, 2)
    )
    cells["window"] = stated([s.levels.window_s and s.levels.window_s / 60 for s in sources])
    cells["markets"] = _markets(modes)
    for quantity in get_args(Quantity):
        cells[quantity] = _levels_dbm(sources, quantity) if quantity in used else []
    unit = declared[0][1] if is_uniform else ""
    return PowerCells(sources, kinds, unit, "%" if in_percent else "dB", cells)


def bursts(sources: Iterable[Source]) -> dict[str, str]:
    """By mode, the times of each duty cycle that an averaging window raises."""
    return {
        source.mode.title: f"{_duration(burst.on_s)} in every {_duration(burst.period_s)}"
        for source in sources
        if source.levels.window_s and (burst := source.mode.burst)
    }


def _duration(seconds: float) -> str:
    unit, size_s = next((u, s) for u, s in _SECONDS_IN.items() if seconds >= s or u == "ms")
    return f"{formatting.plain(seconds / size_s, 4)}\u00a0{unit}"


def _linear_powers(modes: Iterable[Mode]) -> tuple[Cells, str]:
    """Those that were not typed in decibels, and their unit."""
    powers = (mode.conducted_power or mode.eirp or mode.erp for mode in modes)
    in_mw = [power.mw if power and not power.typed_in_db else None for power in powers]
    if min(filter(None, in_mw), default=0) >= WATTS_FROM_MW:
        return stated([mw and mw / 1000 for mw in in_mw]), "W"
    return stated(in_mw), "mW"


def _declared(mode: Mode, linear: str | None, linear_unit: str) -> tuple[str, str, str]:
    """Number, unit and kind."""
    if field := mode.field_strength:
        at = formatting.plain(field.distance_m)
        return formatting.fixed(field.dbuv_per_m, 2), f"dBµV/m at\u00a0{at}\u00a0m", "field"
    power = mode.conducted_power or mode.eirp or mode.erp
    assert isinstance(power, Power)
    kind = "conducted" if mode.conducted_power else "EIRP" if mode.eirp else "ERP"
    if linear:
        return linear, linear_unit, kind
    return formatting.fixed(to_db(power.mw), 2), "dBm", kind


def _in_full(number: str, unit: str, kind: str) -> str:
    return f"{number} {unit}" + f" {kind}" * (kind in ("EIRP", "ERP"))


def _tolerances(tolerances: Iterable[Tolerance | None], in_percent: bool) -> Cells:
    factors = [tolerance.factor if tolerance else None for tolerance in tolerances]
    if in_percent:
        return stated([factor and round(100 * (factor - 1), 9) for factor in factors])
    return decibels(factor and to_db(factor) for factor in factors)


def _marked(cells: Cells, modes: Sequence[Mode], figure: ClientFigure) -> Cells:
    """The mark leads, so that the figures stay aligned."""
    return [
        f"{_CLIENT_MARK}\u00a0{cell}" if cell and figure in mode.declared_by_client else cell
        for cell, mode in zip(cells, modes, strict=False)
    ]


def _markets(modes: Sequence[Mode]) -> Cells:
    if all(mode.markets is None for mode in modes):
        return []
    return [
        ", ".join(m.partition("-")[0].upper() for m in MARKETS if m in (mode.markets or ()))
        or "All"
        for mode in modes
    ]


def _levels_dbm(sources: Iterable[Source], quantity: Quantity) -> Cells:
    levels_mw = (source.levels.mw(quantity) for source in sources)
    return decibels(level_mw and to_db(level_mw) for level_mw in levels_mw)
