"""Figures that can lower a result: each counts only where the table is explicit about it."""

from math import isclose

from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.values import from_db
from reportgen.tables.keys import CONDUCTED, IGNORE, MEASURED
from reportgen.tables.meanings.units import number_in
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.drafts import Draft
from reportgen.tables.modes.figures import Figure, Figures, worst
from reportgen.tables.modes.witness import LIMITS_MW_CM2, Printed, Worked
from reportgen.tables.reading import Mend

_TEST_RANGE_CM = 100  # a "test distance" from here up is that of a radiated measurement


def choose_duty_cycle(draft: Draft, level: Figure) -> Choice:
    duty = draft.figures.worst("duty_cycle")
    if not duty or duty.value is None or duty.severity == 0:
        return Choice(duty)
    is_average = level.says("average", "timed") and not level.says("burst")
    if (is_average or "timed" in draft.ideas) and not level.column.meaning.is_mapped:
        message = f"{level} may already include the duty cycle, so {duty} was not applied."
        mend = level.column.mend("If it is the power while on air", level.key)
        return Choice(None, duty).query("unused-figure", message, level, mend)
    if duty.says("fraction"):
        raised = duty.instead(duty.key, f"{from_db(duty.severity) * 10_000:.6g} %")
        message = (
            f"{duty.column.title}: {duty.cell.text} was read as {raised.text}, not as {duty.text}. "
            "Put the % sign in the cells."
        )
        return Choice(raised, duty).query("duty-cycle-fraction", message, duty)
    if duty.column.unit == "dB" and not duty.cell.text.startswith(("-", "−")):
        message = f"{duty.column.title} may be a correction to add to the power, and was not used."
        choice = Choice(None, duty)
        tell = choice.query if level.is_declared else choice.hold
        return tell("unused-figure", message, duty, duty.column.mend("If it has been", IGNORE))
    return _if_explicit(duty)


def choose_loss(draft: Draft) -> Choice:
    loss = draft.figures.worst("cable_loss")
    if not loss:
        return Choice()
    if loss.column.meaning.is_mapped:
        return _if_explicit(loss)
    if loss.severity and {level.key for level in draft.levels} == {MEASURED}:
        message = f"{loss} may be the test bench's, to add to the reading, and was not used."
        choice, mend = Choice(None, loss), loss.column.mend("If it has been added", IGNORE)
        tell = choice.query if draft.levels[0].says("power") else choice.hold
        return tell("unused-figure", message, loss, mend, _mend(loss))
    is_included = any(figure.says("loss") for figure in draft.levels + draft.figures.of("gain"))
    is_included = is_included or any(level.says("fed") for level in draft.figures.of(CONDUCTED))
    return _if_explicit(loss.saying("included") if is_included or "loss" in draft.ideas else loss)


def _if_explicit(figure: Figure) -> Choice:
    if figure.value is None or not figure.severity or not _is_vague(figure):
        return Choice(figure)
    message = f"{figure} would lower the result, but may not apply, and was not used."
    return Choice(None, figure).query("unused-figure", message, figure, _mend(figure))


def _is_vague(figure: Figure) -> bool:
    return figure.says("vague", "included", "computed", "chain") or bool(
        figure.column.meaning.unknown
    )


def _mend(figure: Figure) -> Mend:
    if figure.is_noted:
        return Mend("If it applies", defaults={figure.key: figure.text})
    return figure.column.mend("If it applies", figure.key)


def choose_distance(
    figures: Figures, stated_cm: float | None, worked: Worked, results: list[Printed]
) -> Choice:
    """`stated_cm` is the report's, which holds for a mode without a distance of its own."""
    report_cm = MOBILE_DISTANCE_CM if stated_cm is None else stated_cm
    limits = [r.number * scale for r in results if r.entry.key == "limit" for scale in r.scales]
    found = [f for f in figures["distance"] if not _is_computed(f, report_cm, worked, limits)]
    if found:
        return _if_in_use(worst(found), stated_cm, report_cm)
    if limits or (distance := figures["distance"][0]).is_noted:
        return Choice()
    message = f"{distance} was taken for where the limit is just met: a result, and no input."
    return Choice(None, distance).query("doubtful-distance", message, distance, _mend(distance))


def _if_in_use(distance: Figure, stated_cm: float | None, report_cm: float) -> Choice:
    distance_cm, code = -distance.severity, "doubtful-distance"
    is_indirect = distance.says("noted", "blank", "test") or _is_vague(distance)
    if (
        distance.value is None
        or not is_indirect
        or (stated_cm is None and distance_cm <= report_cm)
    ):
        return Choice(distance)
    if isclose(distance_cm, report_cm) or (distance.says("blank") and distance_cm > report_cm):
        return Choice()
    if distance_cm < report_cm and distance.is_noted:
        message = f"{distance} is nearer than the report's {report_cm:g} cm, which was kept."
        return Choice().hold(code, f"{message} Correct one.", distance)
    is_range = distance.says("test") and distance_cm >= _TEST_RANGE_CM
    is_declared = distance.says("use", "target") and not distance.says(
        "computed", "result", "measured"
    )
    is_open = not is_declared and (_is_vague(distance) or distance.says("min"))
    if distance_cm > report_cm and (is_range or is_open):
        message = f"{distance} may not be the distance in use, and the report's was kept."
        return Choice(None, distance).query(code, message, distance, _mend(distance))
    if distance.is_noted and stated_cm is not None:
        message = f"{distance} was used in place of the report's {report_cm:g} cm."
        return Choice(distance).query(code, message, distance)
    return Choice(distance)


def _is_computed(figure: Figure, report_cm: float, worked: Worked, limits: list[float]) -> bool:
    """Whether it is the distance at which the mode just meets its limit."""
    distance_cm, number = -figure.severity, number_in(figure.text.split()[0]) or 0
    if figure.is_noted:
        return figure.says("computed", "result") and distance_cm < report_cm
    if worked.eirp_dbm is None or distance_cm <= 0 or figure.column.meaning.is_mapped:
        return False
    is_round = number % 5 == 0 or distance_cm % 5 == 0 or distance_cm == report_cm
    density_mw_cm2 = worked.density_mw_cm2(distance_cm)
    slack = min(0.03 + (0.1 if number % 1 else 1) / distance_cm, 0.1)
    if any(isclose(density_mw_cm2, limit, rel_tol=slack) for limit in limits):
        return figure.says("min") or not is_round
    # Without the lab's limit to go by, a nearer distance is given up only for its odd digits.
    could_be_limit = LIMITS_MW_CM2[0] <= density_mw_cm2 <= LIMITS_MW_CM2[1]
    is_odd = not is_round and (
        distance_cm > report_cm or (number % 1 and report_cm >= MOBILE_DISTANCE_CM)
    )
    is_likely = figure.says("min") or isclose(density_mw_cm2, 1, rel_tol=slack)
    return bool(is_odd and is_likely and could_be_limit)
