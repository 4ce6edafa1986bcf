"""The keys for installations, and input that contradicts itself."""

import pytest

from reportgen import UserError
from reportgen.validation.running import load_input
from tests.support.devices import device, dish, radio, reading, reported

CALCULATE = {"category": "fixed", "distance": "calculate"}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (device("fcc", radio(), distance="calculate"), 'not for the category "portable"'),
        (device([{"id": "fcc", "category": "implant"}], radio(), **CALCULATE), '"implant"'),
        (device([{"id": "fcc", "category": "mobile"}], radio(), distance="5 mm"), "too close"),
        (device([{"id": "fcc", "category": "mobile"}], radio(distance="1 cm")), 'radio "A"'),
        (device(["fcc", {"id": "fcc", "body": "head-torso"}], radio()), "listed twice"),
        (device([{"id": "fcc", "enviroment": "general"}], radio()), 'mean "environment"'),
        (device([{"distance": "1 m"}], radio()), "id: is missing"),
        (device("japan", radio()), 'Did you mean "jp"'),
        (device("fcc", radio(), reflection="wall"), "none, ground, full"),
        (device("fcc", radio(), charger={"coil_power": "5 W"}), "client_touches: is missing"),
        (device("fcc", reading(), **CALCULATE), 'needs its own "distance"'),
        (device("fcc", reported(density="1 W/m2"), **CALCULATE), 'needs its own "distance"'),
        (device("fcc", radio(measured_e="1 V/m", source="Probe")), "Keep exactly one"),
        (device("fcc", radio(power=None, measured_h="1 A/m")), 'needs a "source"'),
        (device("fcc", reading(tolerance="1 dB")), "taken as it stands"),
        (device("fcc", reading(e="1 A/m")), 'Give it as "measured_h"'),
        (device("fcc", reading(e="1 V/m @ 15 cm")), 'give "distance" apart'),
        (device("fcc", reading(dish_diameter="1 m")), "needs a power"),
        (device("fcc", reading(radiated_limit="1 W EIRP")), "needs a power"),
        (device("fcc", radio(radiated_limit="2 W")), "one power and its kind"),
        (device("fcc", radio(dish_efficiency="60 %")), "is for a dish"),
        (device("fcc-mpe", dish(power=None, eirp="1 kW", gain=None)), 'needs the dish\'s "gain"'),
        (device("fcc", dish(dish_efficiency="0.65")), "has no unit"),
        (device("fcc", dish(dish_efficiency="101 %")), "over 100 %"),
        (device("fcc", dish(feed_diameter="22 m")), "not smaller than"),
    ],
)
def test_refusal_says_the_mend(keys, message):
    with pytest.raises(UserError) as refusal:
        load_input(keys)
    (problem,) = refusal.value.problems
    assert message in problem.message


def test_section_takes_what_it_leaves_out_from_exposure():
    workers = {"id": "EU", "environment": "controlled", "distance": "calculate"}
    keys = device([workers], radio(), category="fixed", reflection="ground")
    (section,) = load_input(keys).sections
    found = section.conditions
    assert (section.id, found.environment, found.distance_cm) == ("eu", "occupational", None)
    assert (found.category, found.reflection) == ("fixed", "ground")


def test_probe_may_stand_closer_than_a_mobile_device_is_used():
    coil = reading(e="3 V/m", h=None, distance="15 cm")
    coil["modes"] = [
        {"name": "Top", "measured_h": "0.2 A/m"},
        {"name": "Side", "measured_e": "1 V/m"},
    ]
    top, side = load_input(device("fcc", coil, category="mobile")).device.modes
    assert (top.measured_e_v_m, top.measured_h_a_m, top.distance_cm) == (3, 0.2, 15)
    assert (side.measured_e_v_m, side.measured_h_a_m) == (1, None)


@pytest.mark.parametrize(
    ("keys", "doubts"),
    [
        (radio(duty_cycle="10 / 1440"), [("duty-cycle-units", True)]),
        (radio(duty_cycle="10 / 1440 min"), []),
        (radio(duty_cycle="1/8"), []),
        ({"tolerance": "3 dB", "modes": [reading()]}, [("tolerance-replaced", False)]),
        ({"tolerance": "3 dB", "modes": [reading(tolerance="none")]}, []),
    ],
)
def test_doubts_about_what_was_typed(keys, doubts):
    found = load_input(device("fcc", keys)).input_warnings
    assert [(warning.code, warning.holds) for warning in found] == doubts
