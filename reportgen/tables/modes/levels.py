"""One level and one tolerance out of a row's powers. None may be lost, and none count twice."""

from typing import NamedTuple

from reportgen.model.radios import READING_KEYS
from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB, to_db
from reportgen.tables.keys import CONDUCTED, EVALUATED, IGNORE, LEVELS, MEASURED, POWERS, value_of
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.figures import (
    NEGLIGIBLE_DB,
    Figure,
    Figures,
    collected,
    stands_for,
    worst,
)


class _Level(NamedTuple):
    figure: Figure
    tolerance: Figure | None  # to be added

    @property
    def top_db(self) -> float:
        return self.figure.severity + (self.tolerance.severity if self.tolerance else 0)

    @property
    def nominal_db(self) -> float:
        return self.figure.severity - self.figure.rise_db

    def __str__(self) -> str:
        return str(self.figure) + (f" plus {self.tolerance}" if self.tolerance else "")

    def settled(self, is_top: bool) -> Figures:
        """A maximum has a tolerance of 0 dB, which is not the same as none stated."""
        if is_top and not (self.tolerance or self.figure.rise_db):
            return collected(self.figure, self.figure.instead("tolerance", "0 dB"))
        return collected(self.figure, self.tolerance)


def level_key(figures: Figures) -> str:
    """The key of the level that the others are worked out from."""
    keys = [key for key in LEVELS if key in figures]
    if keys[1:] and keys[0] == "field_strength" and worst(figures[keys[0]]).value is None:
        return keys[1]  # it lacks its distance, but the lab has converted it
    if keys[1:] and not any(figure.is_declared for figure in figures[keys[0]]):
        # What was measured gives way to a higher radiated power that is declared.
        parts = (keys[0], "tolerance", *(["gain"] if keys[0] == CONDUCTED else []))
        eirp_dbm = sum(part.severity for part in filter(None, map(figures.worst, parts)))
        for other in figures.of(*POWERS[1:]):
            other_dbm = other.severity + (DIPOLE_GAIN_DBI if other.key == "erp" else 0)
            if other.key != keys[0] and other.is_declared and other_dbm > eirp_dbm + ROUNDING_DB:
                return other.key
    return next(iter(keys), MEASURED if MEASURED in figures else "")


def takes_tolerance(figures: Figures) -> bool:
    """A maximum, a power such as "8±1" and a reported value have theirs already."""
    key = level_key(figures)
    return key not in EVALUATED and not any(f.is_maximum or f.rise_db for f in figures.get(key, ()))


def choose_level(figures: Figures, key: str) -> Choice:
    found, tolerance, measured = figures[key], _tolerance(figures), figures.worst(MEASURED)
    if key in EVALUATED or worst(found).value is None or (tolerance and tolerance.value is None):
        others = (figures.worst(k) for k in READING_KEYS if key in READING_KEYS and k != key)
        choice = Choice(collected(worst(found), tolerance, *others))
    elif key == MEASURED:
        choice = _choose_power([f.instead(CONDUCTED, f.text) for f in found], tolerance, None, 0)
        if not tolerance:
            message = f"{found[0]} was taken as the declared power, since the table has no other."
            choice.warn(
                "levels-disagree", message, found[0], found[0].column.mend("If so", CONDUCTED)
            )
    else:
        gain = figures.worst("gain")
        choice = _choose_power(found, tolerance, measured, gain.severity if gain else 0)
    for other in figures.of(*EVALUATED):
        if other.key not in choice.options[0]:
            message = f"the row has both {found[0]} and {other}, and a mode takes one level."
            choice.warn(None, message, other, other.column.mend("To rest on the first", IGNORE))
    return choice


def _tolerance(figures: Figures) -> Figure | None:
    """Of a column for each side, the upper."""
    found = figures.of("tolerance")
    upward = [f for f in found if f.value or not value_of(f.key, f.text.lstrip("-"))]
    return worst(upward or found) if found else None


def _choose_power(
    found: list[Figure], tolerance: Figure | None, measured: Figure | None, gain_dbi: float
) -> Choice:
    on_air = [figure for figure in found if not figure.says("timed", "computed")] or found
    levels = _levels(on_air, tolerance)
    highest = max(levels, key=lambda level: level.top_db)
    best = next(
        v for v in levels if stands_for(v.figure, highest.figure, highest.top_db - v.top_db)
    )
    is_tuned = best.figure.says("tuneup") and not all(f.says("tuneup") for f in on_air)
    is_top = is_tuned or bool(tolerance) or any(figure.is_maximum for figure in on_air)
    milder = [v._replace(tolerance=None) for v in levels if _may_be_top(v, best)]
    milder += [level for level in levels if level is not best and _may_count(level, best, gain_dbi)]
    if measured and best.tolerance and best.figure.key == "eirp":
        sum_dbm = measured.severity + best.tolerance.severity + gain_dbi
        is_worked_out = abs(sum_dbm - best.figure.severity) <= best.figure.rounding_db
        milder += [best._replace(tolerance=None)] * is_worked_out
    milder += _levels([figure for figure in found if figure not in on_air], tolerance)
    choice = Choice(best.settled(is_top), *(level.settled(is_top=True) for level in milder))
    for option in choice.options:
        option.add(*filter(None, [measured or _measured(best, on_air)]))
    _tell_doubts(choice, best, levels, tolerance)
    return choice


def _may_count(level: _Level, best: _Level, gain_dbi: float) -> bool:
    """The highest may be a peak beside the average, a setting, or an EIRP by another name."""
    is_radiated = abs(level.top_db + gain_dbi - best.figure.severity) <= best.figure.rounding_db
    is_peak = best.figure.says("peak") and level.figure.says("average", "tuneup")
    return is_peak or best.figure.says("setting") or (is_radiated and not best.figure.is_declared)


def _may_be_top(level: _Level, best: _Level) -> bool:
    """A tune-up power may have its tolerance in it already."""
    figure = level.figure
    is_tuned = figure.is_maximum or (figure.says("tuneup") and not figure.says("target"))
    return is_tuned and best.figure.severity <= figure.severity < best.top_db


def _measured(best: _Level, figures: list[Figure]) -> Figure | None:
    """Beside a tune-up power of "17±1", a plain 16.4 is what was measured. A 17 restates it."""
    for figure in figures if best.figure.rise_db and best.figure.key == CONDUCTED else ():
        is_own = abs(figure.severity - best.nominal_db) > NEGLIGIBLE_DB
        if is_own and not figure.is_declared and figure.severity < best.top_db - NEGLIGIBLE_DB:
            return figure.instead(MEASURED, figure.text)
    return None


def _levels(figures: list[Figure], tolerance: Figure | None) -> list[_Level]:
    """Each with the tolerance that it still needs. The nominal ones come first."""
    targets = [f for f in figures if f.rise_db or (f.is_declared and not f.is_maximum)]
    plain = [figure for figure in figures if not figure.is_declared]
    levels = [_Level(figure, None if figure.rise_db else tolerance) for figure in targets]
    for figure in plain:  # beside a target it is what was measured, unless it adds up the chains
        is_measured = any(target.says("total") >= figure.says("total") for target in targets)
        levels.append(_Level(figure, None if is_measured else tolerance))
    is_apart = bool(tolerance and tolerance.is_noted and tolerance.says("excluded"))
    for figure in (f for f in figures if f not in targets + plain):
        # Most labs mean that it is included, but adding it is the reading that cannot pass falsely.
        is_open = not (targets or plain or figure.says("included", "limit", "tolerance"))
        levels.append(_Level(figure, tolerance if is_open or is_apart else None))
    return [
        level._replace(tolerance=None) if any(_restates(level, v) for v in levels) else level
        for level in levels
    ]


def _restates(level: _Level, other: _Level) -> bool:
    """Whether it is the other with its tolerance added, or that for each of several chains."""
    figure = level.figure
    if other is level or not level.tolerance or other.top_db <= other.nominal_db + ROUNDING_DB:
        return False
    counts = (1, 2, 3, 4, 8) if figure.says("total") else (1,)
    gap_db = min(abs(other.top_db + to_db(count) - figure.severity) for count in counts)
    could = figure.says("max", "tuneup", "total") or figure.is_in_db != other.figure.is_in_db
    return could and gap_db <= figure.rounding_db


def _tell_doubts(
    choice: Choice, best: _Level, levels: list[_Level], tolerance: Figure | None
) -> None:
    figure = best.figure
    if best.tolerance and best.tolerance.severity and figure.is_maximum:
        choice.query(
            "tolerance-added",
            f"{best.tolerance} was added to {figure}, which may already include it.",
            figure,
            figure.column.mend("If it does not", figure.key),
            best.tolerance.column.mend("If it does", IGNORE),
        )
    if tolerance and 0 < figure.rise_db < tolerance.severity - NEGLIGIBLE_DB:
        message = f'{tolerance} is above the "±" of {figure}, which was used. Correct one.'
        choice.hold("levels-disagree", message, tolerance)
    for other in levels:
        if _disagrees(other, best):
            message = f"{best} is above {other}, and was used. Correct one."
            if other.figure.is_in_db != figure.is_in_db:
                choice.warn("table-result-differs", message, figure)
            else:
                choice.query("levels-disagree", message, figure)


def _disagrees(other: _Level, best: _Level) -> bool:
    """A lower power is in order where it is of one chain, nominal, measured or an average."""
    low, high = other.figure, best.figure
    is_same = best.top_db - other.top_db <= max(low.rounding_db, high.rounding_db)
    if (
        is_same
        or high.says("total") > low.says("total")
        or low.column.meaning.variant
        or low.says("other")
    ):
        return False
    if low.is_maximum:
        return True
    if abs(other.nominal_db - best.nominal_db) <= low.rounding_db:
        return False
    if low.is_declared and other.top_db > other.nominal_db:
        return True
    is_upper = high.is_declared or high.says("max", "high") > low.says("max")
    is_twin = low.ideas - {"output"} == high.ideas - {"output"}
    return is_twin or not (is_upper or low.says("average"))
