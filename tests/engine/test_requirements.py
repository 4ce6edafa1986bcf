"""What an assessment needs of its input, and which modes it covers."""

from math import pi

import pytest

from reportgen import UserError
from tests.support.devices import radio, reported, results

V06 = "fcc-kdb447498-v06"
CONDUCTED = radio(gain=None)
RADIATED = radio(power=None, gain=None, eirp="1 mW")


@pytest.mark.parametrize(
    ("assessment", "distance", "enough", "too_little"),
    [
        ("fcc-1mw", "5 mm", CONDUCTED, RADIATED),
        (V06, "5 mm", CONDUCTED, RADIATED),
        (V06, "20 cm", RADIATED, CONDUCTED),
        ("fcc-mpe-exemption", "20 cm", RADIATED, CONDUCTED),
        ("fcc-mpe", "20 cm", RADIATED, CONDUCTED),
        ("ised-frl-exemption", "20 cm", RADIATED, CONDUCTED),
        ("ised-mpe", "20 cm", RADIATED, CONDUCTED),
        ("eu-mpe", "20 cm", RADIATED, CONDUCTED),
        ("icnirp-2020", "20 cm", RADIATED, CONDUCTED),
        ("nz", "20 cm", RADIATED, CONDUCTED),
        ("au", "5 mm", CONDUCTED, RADIATED),
        ("jp", "5 mm", CONDUCTED, RADIATED),
        ("jp", "20 cm", RADIATED, CONDUCTED),
    ],
)
def test_gain_is_needed_only_to_cross_the_antenna(assessment, distance, enough, too_little):
    assert results(assessment, enough, distance=distance).verdict.passes
    with pytest.raises(UserError, match=f'radio "A", gain: missing. .* "{assessment}"'):
        results(assessment, too_little, distance=distance)


@pytest.mark.parametrize("keys", [CONDUCTED, RADIATED])
@pytest.mark.parametrize("assessment", ["fcc", "ised", "fcc-sar-exemption", "ised-sar-exemption"])
def test_gain_is_never_assumed(assessment, keys):
    with pytest.raises(UserError, match="gain: missing"):
        results(assessment, keys, distance="5 mm")


def test_reported_value_needs_no_gain():
    assert results("fcc, ised, eu", reported(density="0.1 mW/cm2")).verdict == "compliant"


@pytest.mark.parametrize("other", ["fcc", "fcc-1mw", "fcc-sar-exemption", "fcc-mpe-exemption"])
def test_v06_may_not_be_mixed_with_the_newer_exemptions(other):
    with pytest.raises(UserError, match=f'may not mix "{V06}" with "{other}"'):
        results([other, V06], radio())


def test_v06_may_stand_beside_mpe_and_other_markets():
    assert results([V06, "fcc-mpe", "ised", "eu"], radio()).verdict.passes


def test_rows_and_sums_follow_the_market():
    modes = [radio("915 MHz", "1 W", markets="fcc, ised"), radio("868 MHz", "25 mW", markets="eu")]
    radios = {"modes": modes}, radio(power="100 mW"), radio(markets="ised")
    fcc, eu = results("fcc-mpe, eu-mpe", *radios).assessments
    assert [each.frequency_mhz for each in fcc.rows + eu.rows] == [915, 2450, 868, 2450]
    assert fcc.groups[0].sum == pytest.approx((1000 / 0.61 + 100) / (4 * pi * 400))
    assert eu.groups[0].sum == pytest.approx((0.025 / 4.34 + 0.1 / 10) / (4 * pi * 0.04))


def test_group_that_is_left_with_one_radio_goes():
    fcc, eu = results("fcc, eu", radio(), radio(markets="eu")).assessments
    assert (len(fcc.groups), len(eu.groups)) == (0, 1)


def test_mode_for_another_market_needs_no_gain():
    assert results("fcc", radio(), radio(gain=None, markets="eu")).verdict.passes


def test_assessment_with_no_radio_is_an_error_rather_than_a_pass():
    with pytest.raises(UserError, match='"eu" has nothing to assess'):
        results("fcc, eu", radio(markets="fcc"))
