"""One level and one tolerance out of a row's powers. None may be lost, and none count twice."""

import re
from typing import NamedTuple

from reportgen.model.values import ROUNDING_DB, to_db
from reportgen.tables.keys import IGNORE, LEVELS, POWERS, value_of
from reportgen.tables.modes.choices import Choice, Values, doubt, only
from reportgen.tables.modes.figures import Figure, Figures, is_readable, worst

NEGLIGIBLE_DB = 0.02


class _Level(NamedTuple):
    figure: Figure
    tolerance: Figure | None  # to be added

    @property
    def top_db(self) -> float:
        return self.figure.db + (self.tolerance.db if self.tolerance else 0)

    def __str__(self) -> str:
        return str(self.figure) + (f" plus {self.tolerance}" if self.tolerance else "")


def is_maximum(figure: Figure) -> bool:
    """Whether its heading says that the tolerance is in it."""
    is_upper = figure.says("max", "limit", "high")
    return figure.says("included") or (is_upper and figure.says("tuneup", "tolerance", "limit"))


def rounding_db(figure: Figure) -> float:
    """How far two statements of one figure may differ, given the digits of this one."""
    digits = re.match(r"([0-9]*)[.,]?([0-9]*) ?(?!dB)[a-z]", figure.text, re.IGNORECASE)
    last = int("0" + digits[1] + digits[2]) if digits and "db" not in figure.text.lower() else 0
    return ROUNDING_DB + (to_db(1 + 0.5 / (last - 0.5)) if last else 0)


def level_key(figures: Figures) -> str:
    """The key of the level that the others are worked out from."""
    keys = [key for key in LEVELS if key in figures]
    if (
        "field_strength" in keys
        and len(keys) > 1
        and worst(figures["field_strength"]).value is None
    ):
        keys.remove("field_strength")  # it lacks its distance, but the lab has converted it
    has_gain = "gain" in figures or "chain_gains" in figures
    if "measured_power" in figures and (
        not keys
        or (
            has_gain
            and keys[0] in ("eirp", "erp")
            and not _is_declared(figures[keys[0]])
            and "tolerance" in figures
        )
    ):
        return "measured_power"
    if keys[:1] == ["conducted_power"] and not _is_declared(figures[keys[0]]):
        for key in keys[1:]:
            if (
                key in POWERS
                and _is_declared(figures[key])
                and "tolerance" not in figures
                and not figures[keys[0]][0].column.meaning.is_mapped
                and _exceeds(figures, key)
            ):
                return key
    return next(iter(keys), "")


def _is_declared(figures: list[Figure]) -> bool:
    return any(figure.says("target", "tuneup", "included") or figure.rise_db for figure in figures)


def _exceeds(figures: Figures, key: str) -> bool:
    gain_dbi = worst(figures["gain"]).db if "gain" in figures else 0
    return worst(figures[key]).db > worst(figures["conducted_power"]).db + gain_dbi + ROUNDING_DB


def join_field_strength(figures: Figures) -> Choice:
    """Give it its distance. "Distance" beside one that has none is where it was measured."""
    choice = Choice([{}])
    stated = figures.pop("measuring_distance", [])
    for index, field in enumerate(figures.get("field_strength", ())):
        own = [
            f
            for f in figures.get("distance", ())
            if f.column.entry and not f.column.meaning.is_mapped
        ]
        plain = [f for f in own if not f.says("use")]
        at = field.column.meaning.at or next((f.text for f in stated + plain), "")
        if at and field.value is None and is_readable(field.key, field.text):
            field = figures["field_strength"][index] = field.instead(
                field.key, f"{field.text} @ {at}"
            )
        at_cm = 100 * getattr(field.value, "distance_m", 0)
        if field.value and any(abs(-f.db - at_cm) > 1e-6 for f in stated if f.column.entry):
            choice.lasting.append(
                doubt(None, f"{field} contradicts {stated[0]}. Correct one.", field)
            )
        for distance in (f for f in plain if abs(-f.db - at_cm) < 1e-6):
            figures["distance"] = [f for f in figures["distance"] if f is not distance]
            message = f"{distance} was taken as where the field was measured."
            mend = distance.column.mend("If it is the separation from people", "distance")
            choice.lasting += [doubt("doubtful-distance", message, distance, mend)] * (
                not distance.says("test")
            )
    if figures.get("distance") == []:
        del figures["distance"]
    return choice


def choose_level(figures: Figures, key: str) -> Choice:
    found, tolerance = figures[key], _tolerance(figures)
    if key not in (*POWERS, "field_strength", "measured_power"):
        readings = [
            worst(figures[k])
            for k in ("measured_e", "measured_h")
            if k in figures and key.startswith("meas")
        ]
        return Choice([only(worst(found), tolerance, *readings)])
    if worst(found).value is None or (tolerance and tolerance.value is None):
        return Choice([only(worst(found), tolerance)])
    choice = Choice([])
    measured = worst(figures["measured_power"]) if "measured_power" in figures else None
    if key == "measured_power" and measured:
        found, measured = [f.instead(POWERS[0], f.text) for f in found], None
        message = f"{found[0]} was taken as the declared power, since the table has no other."
        mend = found[0].column.mend("If that is right", POWERS[0])
        choice.lasting += [doubt("levels-disagree", message, found[0], mend)] * (not tolerance)
    on_air = [f for f in found if not f.says("timed")] or found
    on_air = [f for f in on_air if not f.says("computed")] or on_air
    levels = _levels(on_air, tolerance)
    highest = max(levels, key=lambda level: level.top_db)
    best = next(
        v for v in levels if highest.top_db - v.top_db <= _slack_db(v.figure, highest.figure)
    )
    has_maximum = any(map(is_maximum, on_air)) or (
        best.figure.says("tuneup") and len(on_air) > 1 and not all(f.says("tuneup") for f in on_air)
    )
    if best.figure.rise_db and not measured:
        plain = [
            f
            for f in on_air
            if not _is_declared([f]) and not is_maximum(f) and f.db < best.top_db - ROUNDING_DB
        ]
        nominal_db = best.top_db - best.figure.rise_db
        measured = next(
            (
                f.instead("measured_power", f.text)
                for f in plain
                if abs(f.db - nominal_db) > NEGLIGIBLE_DB
            ),
            None,
        )
    choice.options.append(_values(best, has_maximum, tolerance) | only(measured))
    if (
        best.tolerance
        and best.tolerance.db
        and best.figure.says("tuneup", "included")
        and not best.figure.says("target")
    ):
        choice.options.append(_values(best._replace(tolerance=None), True, None) | only(measured))
        if is_maximum(best.figure):
            choice.doubts.append(
                doubt(
                    "tolerance-added",
                    f"{best.tolerance} was added to {best.figure}, which may already include it.",
                    best.figure,
                    best.figure.column.mend("If it does not", key),
                    best.tolerance.column.mend("If it does", IGNORE),
                )
            )
    for other in levels:
        if _disagrees(other, best):
            is_restated = other.figure.column.meaning.unit != best.figure.column.meaning.unit
            code = "table-result-differs" if is_restated else "levels-disagree"
            message = (
                f"{best} is above {other}, and was used, here and in any row like it. Correct one."
            )
            choice.doubts.append(doubt(code, message, best.figure))
            choice.lasting += choice.doubts[-1:] * is_restated
            if (
                is_maximum(other.figure) and other.top_db >= best.figure.db
            ):  # beside what was measured
                choice.options.append(_values(other, True, None))
    if "duty_cycle" not in figures:
        choice.options += [
            _values(v, has_maximum, None)
            for v in _levels([f for f in found if f not in on_air], tolerance)
        ]
    if tolerance and best.figure.rise_db and tolerance.db > best.figure.rise_db + NEGLIGIBLE_DB:
        message = f'{tolerance} is above the "±" of {best.figure}, which was used. Correct one.'
        choice.lasting.append(doubt("levels-disagree", message, tolerance, holds=True))
    return choice


def _tolerance(figures: Figures) -> Figure | None:
    """Of a column for each side, the upper."""
    found = figures.get("tolerance", [])
    upward = [
        f for f in found if not (f.value is None and value_of("tolerance", f.text.lstrip("-")))
    ]
    return worst(upward or found) if found else None


def _levels(figures: list[Figure], tolerance: Figure | None) -> list[_Level]:
    """Each with the tolerance that it still needs. The declared ones come first."""
    targets = [f for f in figures if not is_maximum(f) and _is_declared([f])]
    plain = [f for f in figures if not is_maximum(f) and f not in targets]
    levels = [_Level(f, None if f.rise_db else tolerance) for f in targets]
    for figure in plain:  # beside a declared power, it is what was measured
        is_measured = bool(targets) and not (
            figure.says("total") and not any(f.says("total") for f in targets)
        )
        levels.append(_Level(figure, None if is_measured else tolerance))
    for figure in filter(is_maximum, figures):
        # Most labs mean that it is included, but adding it is the reading that cannot pass falsely.
        is_open = (
            not levels and not figure.rise_db and not figure.says("included", "limit", "tolerance")
        )
        is_open = is_open or bool(
            tolerance and tolerance.says("noted") and tolerance.says("excluded")
        )
        levels.insert(
            0 if figure.rise_db else len(levels), _Level(figure, tolerance if is_open else None)
        )
    return [v._replace(tolerance=None) if _restates(v, levels) else v for v in levels]


def _restates(level: _Level, levels: list[_Level]) -> bool:
    """Whether it is another's power with the tolerance already added, or that of all its chains."""
    figure = level.figure
    counts = (1, 2, 3, 4, 8) if figure.says("total") else (1,)
    return bool(level.tolerance) and any(
        abs(other.top_db + to_db(count) - figure.db) <= rounding_db(figure)
        and other.top_db > other.figure.db - other.figure.rise_db + ROUNDING_DB
        and (
            figure.says("max", "tuneup", "total")
            or figure.column.meaning.unit != other.figure.column.meaning.unit
        )
        for other in levels
        if other is not level
        for count in counts
    )


def _slack_db(figure: Figure, highest: Figure) -> float:
    """A figure in mW that is higher only by its rounding does not displace one in dBm."""
    is_coarse = ROUNDING_DB < highest.db - figure.db <= rounding_db(highest)
    return rounding_db(highest) if is_coarse else NEGLIGIBLE_DB


def _disagrees(other: _Level, best: _Level) -> bool:
    """A lower power is in order where it is measured, an average, or of one chain."""
    low, high = other.figure, best.figure
    gaps_db = (
        abs(mine - theirs)
        for mine in (low.db, other.top_db)
        for theirs in (high.db - high.rise_db, best.top_db)
    )
    if best.top_db - other.top_db <= max(rounding_db(low), rounding_db(high)):
        return False
    if is_maximum(low):
        return low.says("total") or not high.says("total")
    if min(gaps_db) <= rounding_db(low) or (high.says("total") and not low.says("total")):
        return False
    if _is_declared([low]):
        return bool(other.tolerance or low.rise_db) or not (
            is_maximum(high) or high.says("max", "tuneup", "high")
        )
    is_twin = low.ideas - {"output"} == high.ideas - {"output"}
    return (is_twin and not low.column.meaning.variant) or not (
        _is_declared([high])
        or is_maximum(high)
        or low.says("average")
        or high.says("max")
        or low.column.meaning.variant
    )


def _values(level: _Level, is_top: bool, tolerance: Figure | None) -> Values:
    if level.tolerance or level.figure.rise_db or not (is_top or tolerance):
        return only(level.figure, level.tolerance)
    return only(level.figure, level.figure.instead("tolerance", "0 dB"))
