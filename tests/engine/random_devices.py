"""Devices for the property tests: random but seeded, and crowding the boundaries."""

from dataclasses import replace
from functools import cache
from math import pi
from pathlib import Path
from random import Random

from reportgen.engine import assess_section
from reportgen.model.device import Conditions, Device, Mode, Section
from reportgen.model.problems import Location
from reportgen.model.values import Band, Burst, Dish, Power, from_db, to_db

EDGES_MHZ = (0.1, 0.3, 1.34, 10, 20, 30, 48, 100, 300, 400, 1500, 2450, 5800, 6000, 1e5, 3e5)
EDGES_CM = (0, 0.5, 1, 5, 5.1, 19.9, 20, 20, 40)
PLACE = Location(Path("random.yaml"))


def between(random, low, high, edges=()):
    if edges and random.random() < 0.4:
        return random.choice(edges)
    return low * (high / low) ** random.random()


def transmitter(random, radio, distance_cm):
    low_mhz = between(random, 100, 40_000, EDGES_MHZ)
    band = Band(low_mhz, low_mhz * between(random, 1, 2, [1]))
    mode = Mode(
        radio=radio,
        band=band,
        distance_cm=distance_cm,
        conducted_power=Power(between(random, 0.05, 20_000, [0.5, 1, 9.5])),
        gain_dbi=random.uniform(-6, 12),
        cable_loss_db=random.choice([None, 1.5]),
        duty_cycle=random.choice([None, None, 0.25, 0.0002]),
        location=PLACE,
    )
    if random.random() < 0.25:
        on_s = between(random, 0.001, 2000)
        mode = with_burst(mode, on_s, on_s * between(random, 1, 10_000))
    if low_mhz > 1000 and random.random() < 0.25:
        diameter_cm, efficiency = between(random, 30, 300), random.uniform(0.4, 0.8)
        gain_dbi = to_db(efficiency * (pi * diameter_cm * low_mhz / 29979.2458) ** 2)
        dish = Dish(diameter_cm, random.choice([None, 0.65]))
        mode = replace(mode, dish=dish, gain_dbi=gain_dbi)
    return mode


def evaluated(random, radio, distance_cm):
    """A reading, or a result from elsewhere."""
    frequency_mhz = between(random, 0.1, 6000, EDGES_MHZ)
    levels = random.choice(
        [
            {
                "measured_e_v_m": between(random, 1, 40),
                "measured_h_a_m": between(random, 0.001, 0.1),
            },
            {"reported_sar_w_kg": between(random, 0.1, 1.7)},
            {"reported_density_mw_cm2": between(random, 0.01, 0.3)},
        ]
    )
    band = Band(frequency_mhz, frequency_mhz)
    return Mode(radio=radio, band=band, distance_cm=distance_cm, location=PLACE, **levels)


def with_burst(mode, on_s, period_s):
    return replace(mode, burst=Burst(on_s, period_s), duty_cycle=on_s / period_s)


def stronger(mode, decibels):
    return replace(mode, conducted_power=Power(mode.conducted_power.mw * from_db(decibels)))


def device_of(random, radios, conditions):
    """All the radios are in one group. The first mode is always a transmitter."""
    drawn = Conditions(
        category=random.choice(["portable"] * 4 + ["mobile"] * 2 + ["fixed"] * 3 + ["implant"]),
        environment=random.choice(["general", "occupational"]),
        body=random.choice(["head-torso", "extremity"]),
        antenna_separation_cm=random.choice([None, 2]),
        distance_cm=between(random, 0.2, 1000, EDGES_CM),
        reflection=random.choice(["none", "none", "ground", "full"]),
    )
    used, modes = replace(drawn, **conditions), []
    for index, radio in enumerate(radios):
        make = evaluated if index and random.random() < 0.15 else transmitter
        mode = make(random, radio, 20 if used.distance_cm is None else used.distance_cm)
        is_apart = index and random.random() < 0.15
        modes.append(mode.at(between(random, 0.2, 400, EDGES_CM)) if is_apart else mode)
    names = tuple(dict.fromkeys(radios))
    return Device(used, tuple(modes), (names,) * (len(names) > 1))


@cache
def devices(id_, radios="AAB", count=16, **conditions):
    """Most are in the assessment's range, and so near its limit that little turns the verdict."""
    random, found = Random(id_ + radios), []
    while len(found) < count:
        device = device_of(random, radios, conditions)
        if device.conditions.distance_cm is not None:
            result = assess(id_, device)
            if any(row.ratio is None for row in result.rows) and random.random() < 0.9:
                continue
            change_db = random.uniform(-3, 4) - to_db(result.worst_share or 1)
            modes = (stronger(m, change_db) if m.is_calculated else m for m in device.modes)
            device = replace(device, modes=tuple(modes))
        found.append(device)
    return found


def assess(id_, device, first=None, **conditions):
    """With `first` in place of the device's first mode, and under other `conditions`."""
    modes = (first or device.modes[0], *device.modes[1:])
    section = Section(id_, id_, replace(device.conditions, **conditions), PLACE)
    return assess_section(replace(device, modes=modes), section)
