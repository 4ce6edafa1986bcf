"""A mend works when it is pasted into the report file, and never loses the worst case."""

import re

import pytest

from reportgen.inputs import load
from tests.support.input_files import HEAD, only_problem, write


def mended_modes(folder, headings, cells):
    """The table's one mode, after each of the mends that its problem offers."""
    write(folder / "power.csv", f"Radio;Freq (MHz);{headings}\nLink;2412;{cells}")
    problem = only_problem(write(folder / "hub.yaml", f"{HEAD}radios: power.csv"))
    mends = re.findall(r"radios: \{.*?\}\}", problem)
    return [load(write(folder / "hub.yaml", HEAD + mend)).device.modes[0] for mend in mends]


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Peak power (dBm);Average power (dBm)", "20;17"),
        ("Average power (dBm);Peak power (dBm)", "17;20"),
        ("Power (dBm);Power (dBm)", "17;20"),
        ("Power (dBm);Power (dBm)", "20;17"),
        ("Power (dBm);Power (mW)", "17;100"),
        ("Power (dBm);Power (mW)", "20;50"),
        ("Power (dBm);Tune-up (dBm)", "19.5;20"),
    ],
)
def test_the_higher_power_is_kept(tmp_path, headings, cells):
    (mode,) = mended_modes(tmp_path, f"{headings};Gain (dBi)", f"{cells};2")
    assert mode.conducted_power.mw == pytest.approx(100)


def test_a_gain_for_each_antenna_is_mimo_or_the_highest(tmp_path):
    headings = "Power (dBm);Ant 1 gain (dBi);Ant 2 gain (dBi)"
    together, in_turn = mended_modes(tmp_path, headings, "17;2;3")
    assert (together.chain_gains_dbi, in_turn.gain_dbi) == ((2, 3), 3)


def test_a_directional_gain_that_covers_its_antennas_is_kept(tmp_path):
    headings = "Power (dBm);Ant 1 gain (dBi);Ant 2 gain (dBi);Directional gain (dBi)"
    (mode,) = mended_modes(tmp_path, headings, "17;2;3;5.5")
    assert mode.gain_dbi == 5.5


def test_remarks_are_not_taken_for_markets(read):
    (warning,) = read("Radio;Freq (MHz);EIRP (dBm);Remarks\nLink;2412;4;none").warnings
    assert "markets" not in warning.message
