"""One mode, from its own keys and the defaults of its radio."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from math import isclose
from typing import Any

from reportgen.inputs.document import Document
from reportgen.inputs.mode_needs import mode_problems
from reportgen.inputs.stated import Stated
from reportgen.model.device import MOBILE_DISTANCE_CM, Mode
from reportgen.model.exposure import Exposure
from reportgen.model.problems import Location, ReviewWarning
from reportgen.model.radios import GAIN_KEYS, LEVEL_KEYS, POWER_KEYS, READING_KEYS
from reportgen.model.values import SAME_DB, ClockFraction, Dish, TimedShare, Tolerance, to_db


@dataclass
class Radios:
    names: list[str] = field(default_factory=list)  # of those with problems too
    modes: list[Mode] = field(default_factory=list)
    all_named: bool = True  # False where `names` may lack some


def complete_mode(
    radio: str,
    name: str | None,
    own: Stated,
    defaults: Stated | None,
    exposure: Exposure,
    document: Document,
) -> Mode | None:
    """None where too much is wrong to say what else the mode needs."""
    keys = _with_defaults(own, defaults) if defaults else own
    values, places = keys.values, keys.key_locations
    document.problems += mode_problems(keys, own, exposure)
    is_reading = not places.keys().isdisjoint(READING_KEYS)
    if exposure.category == "mobile" and "distance" in values and not is_reading:
        subject = (own if "distance" in own.values else defaults or own).subject
        check_mobile_distance(values["distance"], subject, places["distance"], document)
    level = next((key for key in LEVEL_KEYS if key in values), None)
    if not level or "frequency" not in values:
        return None
    tolerance, tolerance_key = _one_tolerance(keys, own, level, document)
    if defaults and level in POWER_KEYS and "tolerance" not in own.key_locations:
        _check_replaced(radio, tolerance, keys, level, defaults, document)
    document.warnings += _doubts(radio, keys, level)
    if any(key in places and key not in values for key in (*GAIN_KEYS, "markets", "distance")):
        return None
    powers = {
        key: replace(values[key], tolerance=None)
        for key in (*POWER_KEYS, "measured_power")
        if key in values
    }
    duty_cycle, has_power = values.get("duty_cycle"), level in POWER_KEYS
    return Mode(
        radio=radio,
        name=name,
        band=values["frequency"],
        distance_cm=values.get("distance", exposure.least_distance_cm),
        **powers,
        reported_sar_w_kg=values.get("reported_sar"),
        reported_density_mw_cm2=values.get("reported_power_density"),
        measured_e_v_m=values.get("measured_e"),
        measured_h_a_m=values.get("measured_h"),
        tolerance=tolerance,
        gain_dbi=values.get("gain"),
        chain_gains_dbi=values.get("chain_gains", ()),
        correlated=values.get("correlated", True),
        cable_loss_db=values.get("cable_loss"),
        duty_cycle=duty_cycle and float(duty_cycle),
        burst=duty_cycle.burst if isinstance(duty_cycle, TimedShare) else None,
        dish=_dish(values) if has_power else None,
        radiated_limit=values.get("radiated_limit") if has_power else None,
        antenna=values.get("antenna"),
        modulation=values.get("modulation"),
        source=values.get("source"),
        declared_by_client=frozenset(values.get("declared_by_client", ())),
        markets=values.get("markets"),
        location=own.location,
        key_locations={**places, "tolerance": places[tolerance_key]} if tolerance else places,
    )


def _doubts(radio: str, keys: Stated, level: str) -> Iterator[ReviewWarning]:
    """Those that a complete mode no longer shows."""
    places, tolerance = keys.key_locations, keys.values.get("tolerance")
    if level in POWER_KEYS and isinstance(keys.values.get("duty_cycle"), ClockFraction):
        message = (
            f"{keys.subject}: the duty cycle looks like times without their units, and a long "
            'burst counts for more than its share. Write the units, as in "10 min / 24 h", or a '
            "percentage if it is no time."
        )
        yield ReviewWarning("duty-cycle-units", message, places["duty_cycle"], radio, holds=True)
    if level in READING_KEYS and tolerance and tolerance.factor > 1:
        message = (
            f"{keys.subject}: the radio's tolerance does not apply to a reading, which is taken as "
            'it stands. Scale it to the maximum power, and give the mode "tolerance: none".'
        )
        yield ReviewWarning("tolerance-replaced", message, places[level], radio)


def _dish(values: Mapping[str, Any]) -> Dish | None:
    if "dish_diameter" not in values or "gain" not in values:
        return None
    return Dish(values["dish_diameter"], values.get("dish_efficiency"), values.get("feed_diameter"))


def check_mobile_distance(
    distance_cm: float, subject: str, location: Location, document: Document
) -> None:
    if distance_cm < MOBILE_DISTANCE_CM:
        document.add(
            f"{subject}, distance: {distance_cm:.10g} cm is too close for a mobile device, which "
            f"is kept at least {MOBILE_DISTANCE_CM:g} cm from the body. "
            'Correct the distance, or write "category: portable".',
            location,
        )


def _with_defaults(own: Stated, defaults: Stated) -> Stated:
    """A mode's own kind of level, or of gain, replaces its radio's."""
    replaced = set(own.key_locations)
    for rivals in (LEVEL_KEYS, GAIN_KEYS):
        if not replaced.isdisjoint(rivals):
            replaced.update(rivals)
    if not own.key_locations.keys().isdisjoint(READING_KEYS):  # one field completes the other
        replaced -= set(READING_KEYS) - own.key_locations.keys()
    places = {key: at for key, at in defaults.key_locations.items() if key not in replaced}
    values = {key: value for key, value in defaults.values.items() if key not in replaced}
    return Stated(
        own.subject, own.location, places | {**own.key_locations}, values | {**own.values}
    )


def _check_replaced(
    radio: str,
    tolerance: Tolerance | None,
    keys: Stated,
    level: str,
    defaults: Stated,
    document: Document,
) -> None:
    """A "±" goes with its power, so a mode can lose its radio's tolerance without saying so."""
    attached = (defaults.values[key].tolerance for key in POWER_KEYS if key in defaults.values)
    of_radio = defaults.values.get("tolerance") or next(attached, None)
    own_db = to_db(tolerance.factor) if tolerance else 0
    if of_radio and to_db(of_radio.factor) > own_db + SAME_DB:
        message = (
            f"{keys.subject}: its own {level} has a tolerance of {own_db:.3g} dB, which replaces "
            f"the radio's {to_db(of_radio.factor):.3g} dB. If that is right, give the mode the "
            'same figure as its "tolerance"; if not, correct it.'
        )
        place = keys.key_locations[level]
        document.warnings.append(ReviewWarning("tolerance-replaced", message, place, radio))


def _one_tolerance(
    keys: Stated, own: Stated, level: str, document: Document
) -> tuple[Tolerance | None, str]:
    """The tolerance that counts, and the key that it was typed with."""
    separate: Tolerance | None = keys.values.get("tolerance")
    is_default = level in own.values and "tolerance" not in own.values
    if level not in POWER_KEYS:
        if separate and separate.factor > 1 and not is_default:
            document.add(
                f"{keys.subject}, tolerance: does not apply to {level}, which is taken as it "
                "stands. Give the value scaled to the maximum power, and remove the tolerance.",
                keys.key_locations["tolerance"],
            )
        return None, level
    attached: Tolerance | None = keys.values[level].tolerance
    if not attached:
        return separate, "tolerance"
    if separate and not is_default and not isclose(separate.factor, attached.factor):
        document.add(
            f'{keys.subject}, tolerance: differs from the "±" in {level}, and only one can count. '
            "Remove one of them.",
            keys.key_locations["tolerance"],
        )
    return attached, level
