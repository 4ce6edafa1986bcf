"""One reading of a row: the worst, unless the lab's own results bear out another."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product

from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.radios import DISH_KEYS
from reportgen.model.values import DIPOLE_GAIN_DBI, Band
from reportgen.tables.keys import CONDUCTED, EVALUATED, IGNORE, LEVELS, TEXTS, value_of
from reportgen.tables.modes import witness
from reportgen.tables.modes.allowances import choose_distance, choose_duty_cycle, choose_loss
from reportgen.tables.modes.chains import Chained, ways_to_chain
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.fields import join_field_strength
from reportgen.tables.modes.figures import Figure, Figures, collected, worst
from reportgen.tables.modes.gains import choose_gain
from reportgen.tables.modes.levels import choose_level, level_key
from reportgen.tables.modes.witness import Check, Printed, Worked, work_out

_AS_THEY_STAND = (*TEXTS, *DISH_KEYS, "radiated_limit")


@dataclass(eq=False)
class Settled:
    draft: Draft
    values: Figures  # one for each key, but for those that take a list
    worked: Worked
    checks: list[Check]
    choices: list[Choice]

    @property
    def is_confirmed(self) -> bool:
        return witness.bears_out(self.checks)

    @property
    def is_complete(self) -> bool:
        has_level = self.worked.eirp_dbm is not None or bool(self.values.of(*EVALUATED))
        is_legible = all(figure.value is not None for figure in self.values.of())
        return has_level and is_legible and "frequency" in self.values


def settle(draft: Draft) -> Settled:
    fixed = [join_field_strength(draft.figures), _choose_frequency(draft), choose_loss(draft)]
    fixed.append(Choice(collected(*draft.figures.of(*_AS_THEY_STAND))))
    readings = (r for chained in ways_to_chain(draft) for r in _readings(draft, chained, fixed))
    first = next(readings)
    if first.is_confirmed or not (first.checks or draft.results):
        return first
    return next((reading for reading in readings if reading.is_confirmed), first)


def _readings(draft: Draft, chained: Chained, fixed: list[Choice]) -> Iterator[Settled]:
    figures, key = chained.figures, level_key(chained.figures)
    stated_cm = draft.table.ledger.options.distance_cm
    results = list(filter(None, map(witness.printed, draft.results)))
    limits = [result for result in results if result.entry.key == "limit" and result.number]
    later = LEVELS[LEVELS.index(key) + 1 :] if key in LEVELS else LEVELS
    radiated = [
        f for f in figures.of("field_strength", "eirp", "erp") if f.key in later and f.value
    ]
    choices = [*fixed, chained.choice, choose_gain(draft, figures, chained.chain_count)]
    if key:
        level = choose_level(figures, key)
        choices += [level, choose_duty_cycle(draft, level.options[0].of()[0])]
    if radiated and key == CONDUCTED and not figures.of("gain", "chain_gains"):
        choices.append(_gain_between(_worst(choices), worst(radiated)))
        radiated = []
    if results or radiated:
        choices += _unknown_decibels(draft, _worst(choices))
    if "distance" in figures:
        choices.append(choose_distance(figures, stated_cm, work_out(_worst(choices)), results))
    for options in product(*(choice.options for choice in choices)):
        values = _merged(options)
        worked, checks = work_out(values), []
        if worked.eirp_dbm is not None:
            at_cm = _distances_cm(values, figures, results, stated_cm)
            checks = [witness.check_level(worked, figure) for figure in radiated]
            checks += filter(
                None, (witness.check_result(worked, r, limits, at_cm) for r in results)
            )
        yield Settled(draft, values, worked, checks, choices)


def _unknown_decibels(draft: Draft, values: Figures) -> Iterator[Choice]:
    """The results can show that a column of dB with an unknown heading is a tolerance or a loss."""
    for entry in [entry for entry in draft.record.of("") if entry.column.unit == "dB"][:2]:
        keys = (key for key in ("tolerance", "cable_loss") if key not in values)
        guesses = (Figure(key, f"{entry.cell.text} dB", *entry) for key in keys)
        yield Choice(None, *(guess for guess in guesses if guess.value is not None))


def _merged(options: Iterable[Figures]) -> Figures:
    return Figures({key: found for option in options for key, found in option.items()})


def _worst(choices: list[Choice]) -> Figures:
    return _merged(choice.options[0] for choice in choices)


def _distances_cm(
    values: Figures, figures: Figures, results: list[Printed], stated_cm: float | None
) -> list[float]:
    """The reading's own, then any other at which the lab may have worked."""
    if "distance" in values:
        return [-values["distance"][0].severity]
    texts = [f"{r.number} {r.unit}" for r in results if r.entry.key == "safe_distance"]
    others = (value_of("distance", t) for t in texts + [f.text for f in figures.of("distance")])
    found = (cm for cm in others if isinstance(cm, float))
    return list(dict.fromkeys([stated_cm or MOBILE_DISTANCE_CM, *found, MOBILE_DISTANCE_CM]))


def _choose_frequency(draft: Draft) -> Choice:
    choice, band = Choice(draft.frequency), draft.band
    for other in draft.figures.of("frequency"):
        wide = other.value
        if not band or not isinstance(wide, Band) or other.says("band"):
            continue
        if not wide.low_mhz * 0.9 <= band.low_mhz <= wide.high_mhz * 1.1:
            mend = other.column.mend("If it is not transmitted", IGNORE)
            choice.hold("unread-figure", f"{other} contradicts {draft.frequency}.", other, mend)
    return choice


def _gain_between(values: Figures, radiated: Figure) -> Choice:
    """A table with a conducted and a radiated power states the gain as their difference."""
    worked = work_out(values)
    if worked.conducted_dbm is None:
        return Choice()
    fed_dbm = worked.conducted_dbm + sum(loss.severity for loss in values.of("cable_loss"))
    fed_dbm -= 0 if radiated.is_declared else worked.rise_db
    fed_dbm += worked.duty_db if radiated.says("timed", "average") else 0
    gain_dbi = radiated.severity + DIPOLE_GAIN_DBI * (radiated.key == "erp") - fed_dbm
    return Choice(radiated.instead("gain", f"{round(gain_dbi, 3):g} dBi"))
