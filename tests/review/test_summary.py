"""What `check` says at the terminal."""

from tests.review.example import write
from tests.support.commands import run

# 5.027 W reaches 1 mW/cm² at 20 cm.
STRONG = {"name": "A", "frequency": "2450 MHz", "eirp": "10 W", "gain": "6 dBi"}
WEAK = STRONG | {"name": "B", "eirp": "1 W"}


def said(*arguments, **blocks):
    return " ".join(run("check", write(*arguments, **blocks)).out.split())


def test_advice_for_a_mode_alone(tmp_path):
    assert "It would pass with 2.99 dB less power or a distance of at least 28.3 cm." in said(
        tmp_path, STRONG, WEAK
    )


def test_advice_that_leaves_a_group_failing_says_so(tmp_path):
    text = said(tmp_path, STRONG, WEAK, simultaneous="all")
    assert "It would pass with" not in text
    assert "can leave the sum of A + B failing" in text
    assert "They would pass with 3.41 dB less power for each" in text  # 11 W against 5.027 W


def test_each_tier_has_its_distance(tmp_path):
    tiers = ["fcc-mpe", {"id": "fcc-mpe", "environment": "occupational"}]
    fixed = {"category": "fixed", "distance": "calculate"}
    text = said(tmp_path, STRONG, exposure=fixed, assessments=tiers)
    general, occupational = text.split("occupational")
    assert "Distance to keep: 29 cm (11.5 in)" in general
    assert "Distance to keep: 20 cm (7.9 in)" in occupational


def test_the_permitted_gain_is_listed(tmp_path):
    lte = {"name": "LTE", "frequency": "1710-1780 MHz", "conducted_power": "24 dBm"}
    lte |= {"gain": "3 dBi", "radiated_limit": "1 W EIRP"}
    assert "LTE 6.00 dBi by radiated limit" in said(tmp_path, lte)
