"""What a report states of each mode, and which mode of one revision is which of another."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Sequence

from reportgen.changes.wording import stated, text_of
from reportgen.model.device import Mode

# The distance is not the mode's alone: it depends on the report.
_PASSED_OVER = ("radio", "distance_cm", "correlated", "location", "key_locations")
_AS_TYPED = {
    "name": "mode_name",
    "band": "frequency",
    "reported_density_mw_cm2": "reported_power_density_mw_cm2",
    "declared_by_client": "declared_by_the_client",
}
_DEFAULTS = {"duty cycle": "100 %", "markets": "all"}
_NO_BEARING = ("mode name", "antenna", "modulation", "source", "declared by the client")


def mode_facts(mode: Mode) -> dict[str, str]:
    values = {_AS_TYPED.get(k, k): v for k, v in vars(mode).items() if k not in _PASSED_OVER}
    values["chain_gains_dbi"] = ", ".join(text_of("gain_dbi", g) for g in mode.chain_gains_dbi)
    if mode.chain_gains_dbi:
        values["chains"] = "correlated" if mode.correlated else "uncorrelated"
    if mode.asks_permitted_gain:
        values["radiated_limit"] = mode.radiated_limit or "none"
    found = dict(fact for key, value in values.items() for fact in stated(key, value))
    return found | {subject: text for subject, text in _DEFAULTS.items() if subject not in found}


def summary(facts: dict[str, str]) -> str:
    """A mode that came or went, by all that bears on its results and is not a default."""
    figures = (
        f"{subject} {text}"
        for subject, text in sorted(facts.items(), key=lambda fact: fact[0] == "markets")
        if subject not in ("frequency", *_NO_BEARING) and text != _DEFAULTS.get(subject)
    )
    return ", ".join([facts["frequency"], *figures])


def pair_modes(old: Sequence[Mode], new: Sequence[Mode]) -> list[tuple[Mode | None, Mode | None]]:
    """Each new mode with the old one that it was, if any; then the old ones that are gone.

    Rows of a table are inserted and sorted, and their names repeat or are missing, so the surest
    likeness is tried first.
    """
    likenesses: tuple[Callable[[Mode], Hashable], ...] = (
        lambda mode: (mode.distance_cm, *mode_facts(mode).items()),
        lambda mode: (mode.name, mode.band),
        lambda mode: mode.name,
        lambda mode: frozenset((mode_facts(mode) | {"mode name": ""}).items()),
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
