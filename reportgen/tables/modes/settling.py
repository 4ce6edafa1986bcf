"""One reading of a row: the worst, unless the lab's own results bear out another."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.values import DIPOLE_GAIN_DBI, Band
from reportgen.tables.keys import IGNORE, KEYS, LEVELS, LISTS, POWERS, QUANTITIES, TEXTS, value_of
from reportgen.tables.ledger import quoted
from reportgen.tables.modes.allowances import choose_distance, choose_duty_cycle, choose_loss
from reportgen.tables.modes.chains import interpretations
from reportgen.tables.modes.choices import Choice, Values, doubt, only
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, Figures, worst
from reportgen.tables.modes.levels import choose_level, join_field_strength, level_key
from reportgen.tables.modes.witness import Check, Printed, Worked, bears_out, check_results, printed
from reportgen.tables.reading import Doubt, Role

_AS_THEY_STAND = (*TEXTS, "dish_diameter", "dish_efficiency", "feed_diameter", "radiated_limit")
_RADIATED = ("field_strength", "eirp", "erp")


@dataclass
class Settled:
    draft: Draft
    values: Values
    worked: Worked
    checks: list[Check]
    choices: list[Choice]

    @property
    def is_confirmed(self) -> bool:
        return bears_out(self.checks)

    @property
    def is_complete(self) -> bool:
        has_level = self.worked.eirp_dbm is not None or not self.values.keys().isdisjoint(
            LEVELS[4:]
        )
        is_legible = all(
            f.value is not None
            for key, found in self.values.items()
            if key in QUANTITIES
            for f in found
        )
        return has_level and is_legible and "frequency" in self.values


def settle(draft: Draft) -> Settled:
    readings = _readings(draft)
    first = next(readings)
    chosen = first
    if first.checks and not first.is_confirmed:
        chosen = next((reading for reading in readings if reading.is_confirmed), first)
    _account(chosen)
    return chosen


def _readings(draft: Draft) -> Iterator[Settled]:
    stated_cm = draft.table.ledger.options.distance_cm
    results = list(filter(None, map(printed, draft.results)))
    joined = join_field_strength(draft.figures)
    for figures, gain in interpretations(draft):
        key = level_key(figures)
        level = choose_level(figures, key) if key else Choice([{}])
        choices = [
            joined,
            _others(figures),
            level,
            _with_extra(gain, figures),
            choose_loss(figures),
        ]
        leading = next((found[0] for found in level.options[0].values()), None)
        witnesses = [f for other in _RADIATED if other != key for f in figures.get(other, ())]
        if leading:
            choices += [choose_duty_cycle(figures, leading), _check_levels(figures, leading)]
        if witnesses and key == POWERS[0] and not gain.options[0]:
            choices.append(_gain_between(_merged(choices), worst(witnesses)))
            witnesses = []
        choices.append(choose_distance(figures, stated_cm, Worked.of(_merged(choices)), results))
        for options in product(*(choice.options for choice in choices)):
            values = {key: found for option in options for key, found in option.items()}
            worked = Worked.of(values)
            distances_cm = _distances_cm(values, figures, results, stated_cm)
            yield Settled(
                draft,
                values,
                worked,
                check_results(worked, witnesses, results, distances_cm),
                choices,
            )


def _merged(choices: list[Choice]) -> Values:
    return {key: found for choice in choices for key, found in choice.options[0].items()}


def _distances_cm(
    values: Values, figures: Figures, results: list[Printed], stated_cm: float | None
) -> list[float]:
    """The reading's own, then any other at which the lab may have worked."""
    if "distance" in values:
        return [-values["distance"][0].db]
    safe = [
        value_of("distance", f"{r.number} {r.unit}")
        for r in results
        if r.entry.key == "safe_distance"
    ]
    others = [-figure.db for figure in figures.get("distance", ())] + [
        cm for cm in safe if isinstance(cm, float)
    ]
    return [stated_cm or MOBILE_DISTANCE_CM, *others, MOBILE_DISTANCE_CM]


def _others(figures: Figures) -> Choice:
    values = {
        key: figures[key] if key in LISTS else figures[key][:1]
        for key in _AS_THEY_STAND
        if key in figures
    }
    choice = Choice([values])
    if found := figures.get("frequency"):
        # "Band (MHz)" may be only a name, and a channel says more than its range.
        bands = [(f, f.value) for f in found if isinstance(f.value, Band)]
        bands = [
            (f, band) for f, band in bands if not f.says("band") or band.low_mhz < band.high_mhz
        ] or bands
        figure, band = min(
            bands, key=lambda b: b[1].high_mhz - b[1].low_mhz, default=(found[0], None)
        )
        values["frequency"] = [figure]
        found[:] = sorted(found, key=lambda f: f is not figure)
        for other, wide in bands:
            if band and not wide.low_mhz * 0.9 <= band.low_mhz <= wide.high_mhz * 1.1:
                mend = other.column.mend("If it is not transmitted", IGNORE)
                choice.lasting.append(doubt(None, f"{other} contradicts {figure}.", other, mend))
    if len(chains := figures.get("chain_gains", [])) == 1:
        message = 'chain_gains has a single figure. Give one for each chain, as in "3; 4", or use a gain column.'
        choice.lasting.append(doubt(None, message, chains[0]))
    return choice


def _check_levels(figures: Figures, level: Figure) -> Choice:
    """A reported or measured value cannot be checked against a power."""
    rivals = [figures[key][0] for key in LEVELS[4:] if key in figures and key[:8] != level.key[:8]]
    message = "the row has both {} and {}, and a mode takes one level. Keep the one that the result must rest on."
    return Choice(
        [{}],
        lasting=[
            doubt(None, message.format(level, f), f, f.column.mend("To keep the first", IGNORE))
            for f in rivals
        ],
    )


def _with_extra(gain: Choice, figures: Figures) -> Choice:
    """A gain of beamforming, or a tolerance of the gain, is added unless the gain is directional."""
    extra = worst(figures["extra_gain"]) if "extra_gain" in figures else None
    own = figures.get("gain")
    if not extra or not own or any(f.says("directional", "total") for f in own):
        return gain
    base, rise_db = worst(own), value_of("tolerance", extra.text.replace("dBi", "dB"))
    if rise_db is None or base.value is None:
        return Choice(
            gain.options,
            lasting=[doubt(None, f"{extra} cannot be added to the gain. Write it in dB.", extra)],
        )
    total_dbi = base.db + extra.instead("tolerance", extra.text.replace("dBi", "dB")).db
    return Choice([only(base.instead("gain", f"{total_dbi:.4g} dBi"))], lasting=gain.lasting)


def _gain_between(values: Values, radiated: Figure) -> Choice:
    """A table with a conducted and a radiated power states the gain as their difference."""
    worked = Worked.of(values)
    if worked.conducted_dbm is None or radiated.value is None:
        return Choice([{}])
    has_tolerance = radiated.says("tuneup", "included") or radiated.rise_db
    base_dbm = (
        worked.conducted_dbm
        - worked.rise_db * (not has_tolerance)
        + worked.duty_db * radiated.says("timed", "average")
    )
    loss_db = -values["cable_loss"][0].db if "cable_loss" in values else 0
    gain_dbi = radiated.db + DIPOLE_GAIN_DBI * (radiated.key == "erp") - base_dbm + loss_db
    return Choice([only(radiated.instead("gain", f"{round(gain_dbi, 3):g} dBi"))])


def _account(reading: Settled) -> None:
    """Mark each cell with its part, and tell the doubts."""
    table = reading.draft.table
    ledger, is_confirmed = table.ledger, reading.is_confirmed
    for choice in reading.choices:
        for found, once in choice.lasting + choice.doubts * (not is_confirmed):
            ledger.add(found, once)
    for figure in (figure for found in reading.draft.figures.values() for figure in found):
        role = (
            Role.INPUT
            if figure.chain or figure.key in ("chains", "extra_gain")
            else Role.PASSED_OVER
        )
        meaning = figure.key if role is Role.INPUT else "restated, or not the worst case"
        ledger.mark(figure.column.grid, figure.cell, role, meaning)
    for entry in reading.draft.results:
        ledger.mark(table.grid, entry.cell, Role.PASSED_OVER, "the lab's own limit or result")
    for key, figures in reversed(reading.values.items()):
        for figure in figures:
            if key != "tolerance" or figure.text != "0 dB" or figure.column.meaning.key == key:
                ledger.mark(figure.column.grid, figure.cell, Role.INPUT, key)
            if figure.guess or figure.column.is_guessed:
                _tell_guess(reading, figure)
    for check in reading.checks:
        _tell_check(reading, check)


def _tell_guess(reading: Settled, figure: Figure) -> None:
    ledger, band = reading.draft.table.ledger, figure.value
    has_unit_beside = figure.key in POWERS and any(
        not f.guess and abs(f.db - figure.db) < 3 for f in reading.draft.figures.get(figure.key, ())
    )
    if isinstance(band, Band) and 300 <= band.low_mhz <= 7200:
        ledger.warn(
            "other-unit", f"{figure.guess} It was read in MHz.", figure.at, once=figure.column
        )
    elif not isinstance(band, Band) and (reading.is_confirmed or has_unit_beside):
        return
    elif not figure.guess:
        mend = figure.column.mend("If it is the power into the antenna", figure.key)
        ledger.refuse(f"{figure.column.title} is not understood.", figure.column.location, mend)
    elif figure.key in (*LEVELS, "frequency") or (
        figure.key == "gain" and POWERS[0] in reading.values
    ):
        ledger.refuse(figure.guess, figure.at, once=figure.column)
    else:  # a tolerance is worse in dB than in percent
        message = f"{figure.guess} It was read as {figure.text}."
        ledger.add(
            Doubt("other-unit", message, figure.at, holds=figure.key != "tolerance"), figure.column
        )


def _could_be_radiated(power: Figure, worked: Worked) -> bool:
    """Beside a measured EIRP, a "Tune-up power" may be an EIRP too, and must not lose the gain."""
    is_lowered = (worked.eirp_dbm or 0) < (worked.conducted_dbm or 0)
    return is_lowered and not power.says("conducted") and not power.column.meaning.is_mapped


def _tell_check(reading: Settled, check: Check) -> None:
    ledger, (column, cell) = reading.draft.table.ledger, check.entry
    if not check.excess_db:
        ledger.mark(column.grid, cell, Role.RESULT, "follows from the inputs")
        return
    message = f"{column.title} has {quoted(cell.text)}, but the row's inputs give {check.worked}."
    power = reading.values.get("conducted_power")
    if check.excess_db > 0:
        message += " Something that raises the result may be missing from them. Correct the inputs or the result."
        ledger.hold("table-result-differs", message, check.entry.at, once=column)
    elif power and not check.depth and _could_be_radiated(power[0], reading.worked):
        message += f" Correct one, or say what {power[0].column.title} holds."
        mends = (power[0].column.mend(f"If it is the {KEYS[key]}", key) for key in POWERS[:2])
        ledger.hold("table-result-differs", message, check.entry.at, *mends, once=column)
    else:
        ledger.warn(
            "table-result-differs", f"{message} The inputs count.", check.entry.at, once=column
        )
    ledger.mark(column.grid, cell, Role.DOUBT, "table-result-differs")
