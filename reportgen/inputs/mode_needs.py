"""The keys that a mode needs, and those that contradict each other."""

from collections.abc import Iterator

from reportgen.inputs.stated import Stated
from reportgen.model.exposure import Exposure
from reportgen.model.problems import Problem
from reportgen.model.radios import (
    DISH_KEYS,
    LEVEL_KEYS,
    POWER_KEYS,
    READING_KEYS,
    REPORTED_KEYS,
)


def mode_problems(keys: Stated, own: Stated, exposure: Exposure) -> Iterator[Problem]:
    """`keys` holds the radio's defaults too, and `own` does not."""
    places = keys.key_locations
    if "frequency" not in places:
        message = 'has no frequency. Add one, such as "frequency: 2402-2480 MHz".'
        yield Problem(f"{keys.subject}: {message}", keys.location)
    if places.keys().isdisjoint(LEVEL_KEYS):
        message = (
            f"has no power. Add exactly one of: {', '.join(POWER_KEYS + REPORTED_KEYS)}; "
            f"or the readings {' and '.join(READING_KEYS)}."
        )
        yield Problem(f"{keys.subject}: {message}", keys.location)
    level = next((key for key in (*REPORTED_KEYS, *READING_KEYS) if key in places), None)
    faults = _of_a_result(level, keys, own, exposure) if level else _of_a_dish(keys)
    for key, fault in faults:
        yield Problem(f"{keys.subject}, {key}: {fault}", places[key])


def _of_a_result(
    level: str, keys: Stated, own: Stated, exposure: Exposure
) -> Iterator[tuple[str, str]]:
    if "source" not in keys.key_locations:
        yield level, 'needs a "source". Add the report that the value comes from.'
    is_placed = exposure.distance_cm is not None or "distance" in keys.key_locations
    if not is_placed and level != "reported_sar":
        yield level, 'needs its own "distance" beside "calculate". Add that at which it was found.'
    for key in (*DISH_KEYS, "radiated_limit"):
        if own.values.get(key):
            yield key, f"needs a power, and does not apply to {level}. Remove one of the two."


def _of_a_dish(keys: Stated) -> Iterator[tuple[str, str]]:
    places, values = keys.key_locations, keys.values
    if "dish_diameter" not in places:
        for key in filter(places.__contains__, DISH_KEYS):
            yield key, 'is for a dish. Add its size, such as "dish_diameter: 1.2 m".'
    elif "gain" not in places:
        yield "dish_diameter", 'needs the dish\'s "gain", as one figure, such as "gain: 43 dBi".'
    sizes = values.get("feed_diameter"), values.get("dish_diameter")
    if sizes[0] and sizes[1] and sizes[0] >= sizes[1]:
        yield "feed_diameter", "is not smaller than the dish_diameter. Check both, and their units."
