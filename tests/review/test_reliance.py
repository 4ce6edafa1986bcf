import pytest

from tests.review.example import line_of, radio

ONE_MILLIWATT = {"assessments": ["fcc-1mw"]}


@pytest.mark.parametrize(
    ("power", "warns"),
    [("-1 dBm", False), ("-0.99 dBm", True), ("0 dBm", True), ("0.1 dBm", False)],
)
def test_a_pass_by_less_than_1_db(codes, power, warns):
    source = radio(conducted_power=power, tolerance="0 dB")
    assert codes(source, **ONE_MILLIWATT) == ["low-margin"] * warns


def test_a_thin_margin_is_told_once_for_all_assessments(reviewed):
    # 36.5 dBm EIRP at 20 cm is 0.889 mW/cm2: 0.51 dB under both limits.
    [warning] = reviewed(radio(conducted_power="33.5 dBm"), assessments=["fcc-mpe", "eu-mpe"])
    assert "by only 0.51 dB" in warning.message


def test_a_thin_margin_in_a_sum(reviewed):
    radios = (radio(name=name, conducted_power="30.5 dBm") for name in "AB")
    [warning] = reviewed(*radios, simultaneous="all", assessments=["fcc-mpe", "eu-mpe"])
    assert 'the sum of "A" and "B"' in warning.message
    assert "simultaneous" in line_of(warning)


@pytest.mark.parametrize(("frequency", "warns"), [("238 MHz", True), ("239 MHz", False)])
def test_a_density_inside_the_near_field(codes, frequency, warns):
    # λ/2π is 20 cm at 238.6 MHz.
    source = radio(name="VHF", frequency=frequency, conducted_power="10 dBm")
    assert codes(source, assessments=["fcc-mpe", "ised-mpe"]) == ["near-field"] * warns


@pytest.mark.parametrize(("distance", "warns"), [("3 m", True), ("10 m", False)])
def test_a_field_strength_from_inside_the_near_field(codes, distance, warns):
    level = {"conducted_power": None, "field_strength": f"58 dBuV/m @ {distance}"}
    reader = radio(name="NFC", frequency="13.56 MHz", **level)  # λ/2π is 3.52 m
    assert codes(reader, **ONE_MILLIWATT) == ["near-field"] * warns


def test_an_unchecked_rule_warns_until_the_lab_confirms_it(reviewed, tmp_path):
    assessments = ["fcc-mpe", "ised", "ised-frl-exemption"]
    [warning] = reviewed(assessments=assessments)
    assert warning.code == "unchecked-rule"
    assert '"rss102-frl"' in warning.message
    assert "6.6" in warning.message
    assert '"ised"' in line_of(warning)
    confirmation = "confirmed_rules: [{id: rss102-frl, by: Example Engineer, date: 2026-01-05}]"
    (tmp_path / "lab.yaml").write_text(f"name: Example Lab\n{confirmation}\n")
    assert reviewed(assessments=assessments) == []
