"""A field strength and the distance at which it was measured."""

from math import isclose

from reportgen.model.values import FieldStrength
from reportgen.tables.modes.choices import Choice
from reportgen.tables.modes.figures import Figure, Figures
from reportgen.tables.modes.spellings import is_readable


def join_field_strength(figures: Figures) -> Choice:
    """A plain "Distance" that fits is taken as that of the measurement, which is the worse case."""
    choice = Choice()
    stated = figures.of("measuring_distance")
    plain = [
        distance
        for distance in figures.of("distance")
        if not distance.says("use", "noted") and not distance.column.meaning.is_mapped
    ]
    for index, field in enumerate(figures.of("field_strength")):
        at = field.column.meaning.at or next((distance.text for distance in stated + plain), "")
        if at and field.value is None and is_readable(field.key, field.text):
            field = figures[field.key][index] = field.instead(field.key, f"{field.text} @ {at}")
        for distance in stated:
            if field.value and not distance.is_noted and not _is_at(field, distance):
                choice.warn(None, f"{field} contradicts {distance}. Correct one.", field)
        for distance in plain:
            if _is_at(field, distance) and "distance" in figures:
                del figures["distance"]
                message = f"{distance} was taken as where the field was measured."
                mend = distance.column.mend("If it is the separation from people", "distance")
                choice.query("doubtful-distance", message, distance, mend)
    return choice


def _is_at(field: Figure, distance: Figure) -> bool:
    value = field.value
    return isinstance(value, FieldStrength) and isclose(100 * value.distance_m, -distance.severity)
