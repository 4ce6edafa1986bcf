"""What a report states of each mode, and which mode of one revision is which of another."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from reportgen.model.device import Mode
from reportgen.model.formatting import band, distance, plain
from reportgen.model.values import FieldStrength, Power, Tolerance, to_db

_NO_BEARING = ("mode name", "measured power", "source", "declared by the client")


def mode_facts(mode: Mode) -> dict[str, str]:
    chains = mode.chain_gains_dbi
    stated = {
        "mode name": mode.name,
        "frequency": f"{band(mode.band)} MHz",
        "conducted power": _power(mode.conducted_power),
        "EIRP": _power(mode.eirp),
        "ERP": _power(mode.erp),
        "field strength": _field_strength(mode.field_strength),
        "reported SAR": _quantity(mode.reported_sar_w_kg, "W/kg"),
        "reported power density": _quantity(mode.reported_density_mw_cm2, "mW/cm²"),
        "tolerance": _tolerance(mode.tolerance),
        "gain": _quantity(mode.gain_dbi, "dBi"),
        "chain gains": ", ".join(f"{_number(gain)} dBi" for gain in chains),
        "chains": ("correlated" if mode.correlated else "uncorrelated") if chains else None,
        "cable loss": _quantity(mode.cable_loss_db, "dB"),
        "duty cycle": f"{_number(100 * (mode.duty_cycle or 1))} %",
        "distance": distance(mode.distance_cm),
        "measured power": _power(mode.measured_power),
        "source": mode.source,
        "declared by the client": ", ".join(sorted(mode.declared_by_client)).replace("_", " "),
        "markets": ", ".join(sorted(mode.markets or ["all"])),
    }
    return {subject: text for subject, text in stated.items() if text}


def summary(mode: Mode, default_distance_cm: float | None) -> str:
    """A mode that came or went, by all that bears on its results and is not a default."""
    stated = mode_facts(mode)
    frequency = stated.pop("frequency")
    defaults = {"duty cycle": "100 %", "distance": distance(default_distance_cm), "markets": "all"}
    figures = (
        f"{subject} {text}"
        for subject, text in stated.items()
        if subject not in _NO_BEARING and text != defaults.get(subject)
    )
    return ", ".join([frequency, *figures])


def pair_modes(old: Sequence[Mode], new: Sequence[Mode]) -> list[tuple[Mode | None, Mode | None]]:
    """Each new mode with the old one that it was, if any; then the old ones that are gone.

    Rows of a table are inserted and sorted, and their names repeat or are missing, so the surest
    likeness is tried first.
    """
    likenesses: tuple[Callable[[Mode], Hashable], ...] = (
        lambda mode: tuple(mode_facts(mode).items()),
        lambda mode: (mode.name, mode.band),
        lambda mode: mode.name,
        lambda mode: tuple((mode_facts(mode) | {"mode name": ""}).items()),
    )
    was: dict[Mode, Mode] = {}
    unpaired = dict.fromkeys(old)
    for likeness in likenesses:
        waiting: dict[Hashable, deque[Mode]] = defaultdict(deque)
        for mode in unpaired:
            waiting[mode.radio, likeness(mode)].append(mode)
        for mode in new:
            if mode not in was and (alike := waiting[mode.radio, likeness(mode)]):
                was[mode] = alike.popleft()
                del unpaired[was[mode]]
    return [*((was.get(mode), mode) for mode in new), *((mode, None) for mode in unpaired)]


def _number(value: float) -> str:
    """As typed: every digit that a person would give, without the noise of converting units."""
    return plain(value, 9)


def _decibels(ratio: float) -> str:
    return _number(round(to_db(ratio), 6))


def _quantity(value: float | None, unit: str) -> str | None:
    return None if value is None else f"{_number(value)} {unit}"


def _power(power: Power | None) -> str | None:
    if power is None:
        return None
    return f"{_decibels(power.mw)} dBm" if power.typed_in_db else f"{_number(power.mw)} mW"


def _field_strength(field: FieldStrength | None) -> str | None:
    if field is None:
        return None
    return f"{_number(field.dbuv_per_m)} dBµV/m at {_number(field.distance_m)} m"


def _tolerance(tolerance: Tolerance | None) -> str | None:
    if tolerance is None:
        return None
    if tolerance.typed_as_percent:
        return f"{_number(100 * (tolerance.factor - 1))} %"
    return f"{_decibels(tolerance.factor)} dB"
