"""Figures that can lower a result: each counts only where the table is explicit about it."""

from math import isclose, sqrt

from reportgen.model.values import from_db
from reportgen.tables.keys import IGNORE
from reportgen.tables.modes.choices import Choice, doubt, only
from reportgen.tables.modes.figures import Figure, Figures, worst
from reportgen.tables.modes.witness import Printed, Worked
from reportgen.tables.reading import Mend

# The power densities at which some rule sets its limit, from 10 MHz up.
_LIMITS_MW_CM2 = (0.1, 10.5)


def choose_duty_cycle(figures: Figures, level: Figure) -> Choice:
    if "duty_cycle" not in figures:
        return Choice([{}])
    duty = worst(figures["duty_cycle"])
    if duty.value is None or duty.db == 0:
        return Choice([only(duty)])
    if duty.says("fraction"):
        raised = duty.instead(duty.key, f"{from_db(duty.db) * 10_000:.6g} %")
        message = (
            f"{duty.column.title}: {duty.cell.text} was read as {raised.text}, not as {duty.text}. "
            "Put the % sign in the cells."
        )
        return Choice([only(raised), only(duty)], [doubt("duty-cycle-fraction", message, duty)])
    if level.says("average", "timed") and not level.says("burst"):
        message = f"{level} may already include the duty cycle, so {duty} was not applied."
        mend = level.column.mend("If it is the power while on air", level.key)
        return Choice([{}, only(duty)], [doubt("unused-figure", message, level, mend)])
    if duty.column.meaning.unit.lower() == "db" and not duty.cell.text.startswith(("-", "−")):
        message = (
            f"{duty.column.title} may be a correction to add to the power, and was not applied."
        )
        holds = not level.says("tuneup", "target")
        mend = duty.column.mend("If the power has it already", IGNORE)
        return Choice([{}, only(duty)], [doubt("unused-figure", message, duty, mend, holds=holds)])
    return _if_explicit(duty)


def choose_loss(figures: Figures) -> Choice:
    return _if_explicit(worst(figures["cable_loss"])) if "cable_loss" in figures else Choice([{}])


def _if_explicit(figure: Figure) -> Choice:
    is_vague = figure.says("vague", "included") or figure.column.meaning.unknown
    if not is_vague or figure.value is None or not figure.db:
        return Choice([only(figure)])
    message = f"{figure} would lower the result, and was not applied."
    return Choice([{}, only(figure)], [doubt("unused-figure", message, figure, _mend(figure))])


def _mend(figure: Figure) -> Mend:
    if figure.column.entry:
        return figure.column.mend("If it applies", figure.key)
    return Mend("If it applies", defaults={figure.key: figure.text})


def choose_distance(
    figures: Figures, stated_cm: float | None, worked: Worked, results: list[Printed]
) -> Choice:
    found = [
        f for f in figures.get("distance", ()) if not _is_computed(f, stated_cm, worked, results)
    ]
    if not found:
        computed = [f for f in figures.get("distance", ()) if f.column.entry]
        lasting = [
            doubt(
                "doubtful-distance",
                f"{f} is where the limit is just met: a result, and not an input.",
                f,
                f.column.mend("If it is the distance in use", f.key),
            )
            for f in computed
            if not f.says("min")
        ]
        return Choice([{}], lasting=lasting)
    distance = worst(found)
    distance_cm, is_noted = (
        -distance.db,
        not distance.column.entry and not distance.column.meaning.is_mapped,
    )
    if distance.value is None:
        return Choice([only(distance)])
    is_outside = (
        is_noted
        or distance.says("blank")
        or distance.column.meaning.unknown
        or distance.says("test")
    )
    if stated_cm is not None and is_outside and isclose(distance_cm, stated_cm):
        return Choice([{}])
    if stated_cm is not None and distance_cm < stated_cm:
        if is_noted:
            message = f"{distance} is nearer than the report's {stated_cm:g} cm, which was kept. Correct one."
            return Choice([{}], lasting=[doubt("doubtful-distance", message, distance, holds=True)])
        return Choice([only(distance)])
    is_far_test = distance.says("test") and distance_cm >= 100
    is_vague = (
        distance.says("vague", "blank", "computed")
        or (is_noted and distance.says("min"))
        or distance.column.meaning.unknown
    )
    if is_far_test or (is_vague and (stated_cm is not None or distance_cm > 20)):
        message = f"{distance} may not be the distance in use, and the report's was kept."
        doubts = [doubt("doubtful-distance", message, distance, _mend(distance))] * (
            not distance.says("blank")
        )
        return Choice([{}, only(distance)], doubts)
    message = f"{distance} was used in place of the report's {stated_cm or 0:g} cm."
    return Choice(
        [only(distance)],
        [doubt("doubtful-distance", message, distance)] * (is_noted and stated_cm is not None),
    )


def _is_computed(
    distance: Figure, stated_cm: float | None, worked: Worked, results: list[Printed]
) -> bool:
    """Whether it is the distance at which the mode just meets its limit."""
    distance_cm = -distance.db
    if worked.eirp_dbm is None or distance_cm <= 0 or distance.column.meaning.is_mapped:
        return False
    if distance.says("noted"):
        return distance.says("computed", "result") and distance_cm != stated_cm
    density_mw_cm2 = worked.density_mw_cm2(distance_cm)
    limits = [r.number * scale for r in results if r.entry.key == "limit" for scale in r.scales]
    number = distance.text.split()[0].replace(",", ".")
    is_round = (
        number.rstrip("0").endswith((".", "5")) and "." not in number.rstrip("0").rstrip(".")
    ) or (number.isdigit() and int(number) % 5 == 0)
    if any(
        limit
        and isclose(sqrt(density_mw_cm2 / limit), 1, rel_tol=0.015, abs_tol=0.06 / distance_cm)
        for limit in limits or [1]
    ):
        return distance.says("min") or not is_round
    is_further = distance_cm > (stated_cm or 20) or (
        "." in number.rstrip("0").rstrip(".")
        and distance_cm > 0.5
        and stated_cm != distance_cm
        and (stated_cm or 20) >= 20
    )
    return (
        distance.says("min")
        and not is_round
        and is_further
        and _LIMITS_MW_CM2[0] <= density_mw_cm2 <= _LIMITS_MW_CM2[1]
    )
