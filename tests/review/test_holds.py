"""Input that would pass wrongly, each kind beside its sound neighbour."""

import pytest

from reportgen.inputs import find_reports
from reportgen.inputs.starter import write_starter
from tests.review.example import MOBILE, WIFI, radio, warnings_of
from tests.support.documents import SAMPLES
from tests.support.input_files import edit

PORTABLE = {"category": "portable", "distance": "5 mm"}


def radiated(**keys):
    return radio(**{"name": "Link", "conducted_power": None, "tolerance": None} | keys)


@pytest.mark.parametrize(("frequency", "is_held"), [("111-148 kHz", True), ("6.78 MHz", False)])
def test_a_coil_is_not_cleared_by_its_distant_emission(holds, frequency, is_held):
    coil = radiated(frequency=frequency, field_strength="65 dBuV/m @ 3 m", gain="0 dBi")
    assert holds(coil, assessments=["fcc"]) == ["low-frequency-field"] * is_held


# At 13.56 MHz the limit is 0.979 mW/cm², which 4.92 W gives at 20 cm.
@pytest.mark.parametrize(("eirp", "is_held"), [("0.49 W", False), ("0.5 W", True), ("5 W", False)])
def test_a_density_in_the_near_field_must_pass_by_10_db(holds, eirp, is_held):
    assert holds(radiated(frequency="13.56 MHz", eirp=eirp)) == ["near-field-margin"] * is_held


# 85.23 dBµV/m at 3 m is 0.1 mW.
@pytest.mark.parametrize(("level", "is_held"), [(85, False), (86, True)])
def test_a_conversion_in_the_near_field_must_pass_by_10_db(holds, level, is_held):
    nfc = radiated(frequency="13.56 MHz", field_strength=f"{level} dBuV/m @ 3 m", gain="0 dBi")
    assert holds(nfc, exposure=PORTABLE, assessments=["fcc"]) == ["near-field-margin"] * is_held


@pytest.mark.parametrize(("other", "is_held"), [("2 W", False), ("3 W", True)])
def test_the_near_field_margin_counts_in_a_sum(holds, other, is_held):
    # Ten times 5 % leaves room for 40 %, and not for 60 %.
    radios = radiated(frequency="13.56 MHz", eirp="0.246 W"), radiated(name="B", eirp=other)
    assert holds(*radios, simultaneous="all") == ["near-field-margin"] * is_held


@pytest.mark.parametrize(
    ("keys", "is_held"),
    [
        ({"eirp": "33 dBm", "measured_power": "30 dBm"}, True),
        ({"eirp": "33 dBm", "measured_power": "25 dBm"}, False),
        ({"eirp": "33 dBm", "measured_power": "26 dBm", "tolerance": "1 dB"}, False),
        ({"eirp": "33 dBm", "measured_power": "26 dBm", "cable_loss": "1 dB"}, False),
        ({"erp": "31 dBm", "measured_power": "25 dBm"}, False),
        ({"erp": "31 dBm", "measured_power": "26 dBm"}, True),
    ],
)
def test_a_measured_power_that_may_be_conducted(holds, keys, is_held):
    assert holds(radiated(gain="8 dBi", **keys)) == ["measured-power-ambiguous"] * is_held


@pytest.mark.parametrize(("power", "is_held"), [("5 W", True), ("0.5 W", False)])
def test_every_mode_further_off_than_the_stated_distance(holds, power, is_held):
    far = radio(name="UHF", frequency="450 MHz", conducted_power=power, distance="60 cm")
    assert holds(far) == ["distance-unused"] * is_held
    assert holds(far, WIFI) == []


# 5 W at 450 MHz reaches its limit of 0.3 mW/cm² at 36.4 cm.
@pytest.mark.parametrize(("own", "is_told"), [("30 cm", True), ("40 cm", False), (None, False)])
def test_a_distance_that_keeps_a_mode_from_the_calculated_one(codes, own, is_told):
    uhf = radiated(frequency="450 MHz", eirp="5 W", distance=own)
    found = codes(uhf, exposure={"category": "fixed", "distance": "calculate"})
    assert ("distance-kept" in found) is is_told


def test_a_portable_device_that_would_fail_close_in(holds):
    exposure = {"category": "portable", "distance": "20 cm"}
    assert holds(exposure=exposure, assessments=["fcc"]) == ["portable-distance"]


@pytest.mark.parametrize(
    ("frequency", "assessment", "is_held"),
    [
        ("5725-5850 MHz", "fcc-mpe", True),
        ("5150 MHz", "fcc", True),
        ("5895-5925 MHz", "fcc-mpe", False),
        ("5725-5850 MHz", "eu-mpe", False),
    ],
)
def test_the_occupational_tier_in_a_unii_band(holds, frequency, assessment, is_held):
    link = radio(name="Link", frequency=frequency, conducted_power="27 dBm", gain="14 dBi")
    found = holds(link, exposure=MOBILE | {"environment": "occupational"}, assessments=[assessment])
    assert found == ["occupational-unii"] * is_held


@pytest.mark.parametrize("with_workbook", [False, True])
def test_the_starter_is_held_for_each_of_its_examples(tmp_path, with_workbook):
    path = tmp_path / "new.yaml"
    write_starter(path, with_workbook=with_workbook)

    def held():
        return [w.message.split('"')[-2] for w in warnings_of(path) if w.code == "example-text"]

    assert len(held()) == 5
    edit(path, "Example Client Inc.", "Example Controls Inc.")
    edit(tmp_path / "lab.yaml", "Example Test Laboratory", "Example Radio Laboratory")
    assert {text[:14] for text in held()} == {"Example device", "Example figure", "1 Example Road"}


def test_a_duty_cycle_beside_a_reported_sar(codes):
    phone = radiated(reported_sar="1.2 W/kg", duty_cycle="50 %", source="Report 7")
    assert codes(phone, exposure=PORTABLE, assessments=["fcc"]) == ["duty-cycle-unused"]


def test_a_measured_power_beside_a_reported_sar(codes):
    phone = radiated(reported_sar="1.2 W/kg", measured_power="24 dBm", source="Report 7")
    assert codes(phone, exposure=PORTABLE, assessments=["fcc"]) == ["measured-power-unused"]


@pytest.mark.parametrize(("eirp", "warns"), [("4 dBm", True), ("-2 dBm", False)])
def test_a_pass_that_rests_on_taking_the_gain_off(codes, eirp, warns):
    uwb = radiated(frequency="6500 MHz", eirp=eirp, gain="6 dBi")
    assert codes(uwb, exposure=PORTABLE, assessments=["fcc"]) == ["gain-taken-off"] * warns


def test_a_large_dish_is_plausible(codes):
    dish = radio(name="Uplink", frequency="14.25 GHz", conducted_power="100 W", gain="55 dBi")
    assert codes(dish, exposure={"category": "fixed", "distance": "900 m"}) == []


FIXED = {"category": "fixed", "distance": "300 m"}


# 43.2 dBi from 1.2 m at 14.25 GHz is an efficiency of 65 %.
@pytest.mark.parametrize(
    ("keys", "is_held"),
    [
        ({"dish_diameter": "1.2 m"}, False),
        ({"dish_diameter": "12 m"}, True),
        ({"dish_diameter": "1.2 m", "dish_efficiency": "55 %"}, False),
        ({"dish_diameter": "1.2 m", "dish_efficiency": "50 %"}, True),
        ({"dish_diameter": "1.2 m", "dish_efficiency": "85 %"}, True),
    ],
)
def test_a_dish_whose_figures_disagree(holds, keys, is_held):
    dish = radio(name="Uplink", frequency="14250 MHz", gain="43.2 dBi", **keys)
    assert holds(dish, exposure=FIXED) == ["dish-efficiency"] * is_held


@pytest.mark.parametrize(
    ("frequency", "keys", "is_held"),
    [
        ("360 kHz", {"measured_h": "0.1 A/m"}, True),
        ("360 kHz", {"measured_h": "0.1 A/m", "measured_e": "2 V/m"}, False),
        ("150 MHz", {"measured_e": "2 V/m"}, True),  # λ/2π is 32 cm
        ("450 MHz", {"measured_e": "2 V/m"}, False),
    ],
)
def test_one_field_where_both_are_needed(holds, frequency, keys, is_held):
    reading = radiated(frequency=frequency, gain=None, source="Sheet 1", **keys)
    assert holds(reading) == ["one-field"] * is_held


# 20 mW is 13.01 dBm.
@pytest.mark.parametrize(
    ("key", "level", "is_held"),
    [
        ("conducted_power", "7 dBm", False),
        ("conducted_power", "7.1 dBm", True),
        ("eirp", "10 dBm", False),
        ("eirp", "10.1 dBm", True),
    ],
)
def test_a_low_power_exclusion_without_a_gain(holds, key, level, is_held):
    bare = radiated(gain=None, **{key: level})
    assert holds(bare, assessments=["eu-low-power"]) == ["no-gain"] * is_held


def test_a_measured_power_beside_an_eirp_without_a_gain(holds):
    bare = radiated(gain=None, eirp="9.5 mW", measured_power="9.5 mW")
    assert holds(bare, exposure=PORTABLE, assessments=["eu"]) == ["no-gain"]


def test_a_section_of_its_own_is_held_as_the_whole_report_would_be(holds):
    assert holds(assessments=["fcc", {"id": "fcc", "category": "portable"}]) == [
        "portable-distance"
    ]
    unii = radio(frequency="5500 MHz")
    workers = {"id": "fcc-mpe", "environment": "occupational"}
    assert holds(unii, assessments=["fcc-mpe", workers]) == ["occupational-unii"]


def test_a_reported_sar_is_not_taken_closer_than_it_was_found(holds):
    phone = radiated(reported_sar="1.2 W/kg", gain=None, source="Report 7")
    at_15_mm = PORTABLE | {"distance": "15 mm"}
    assert holds(phone, exposure=at_15_mm, assessments=["fcc"]) == []
    closer = [{"id": "fcc", "distance": "5 mm"}]
    assert holds(phone, exposure=at_15_mm, assessments=closer) == ["reported-distance"]
    further = phone | {"distance": "15 mm"}
    weak = radio(conducted_power="-5 dBm")
    assert holds(further, weak, exposure=PORTABLE, assessments=["fcc"]) == ["reported-distance"]


def test_one_sar_for_two_masses(codes):
    phone = radiated(reported_sar="1.2 W/kg", gain=None, source="Report 7")
    assert codes(phone, exposure=PORTABLE, assessments=["fcc", "ised"]) == []
    assert codes(phone, exposure=PORTABLE, assessments=["fcc", "eu"]) == ["sar-mass"]


@pytest.mark.parametrize(("gain", "warns"), [("12 dBi", False), ("12.1 dBi", True)])
def test_a_gain_above_the_radiated_limit(codes, gain, warns):
    assert codes(radio(gain=gain, radiated_limit="1 W EIRP")) == ["radiated-limit"] * warns


def test_a_radio_for_the_eu_alone_is_queried_for_the_uk(codes):
    lora = radio(name="LoRa", frequency="868 MHz", markets=["eu"])
    assert "market-left-out" in codes(WIFI, lora, assessments=["eu", "uk"])
    assert "market-left-out" not in codes(WIFI, lora, assessments=["eu", "jp"])


def test_a_calculated_distance_has_no_margin_to_warn_of(codes):
    assert codes(radiated(eirp="50 W"), exposure=FIXED | {"distance": "calculate"}) == []


@pytest.mark.parametrize("path", sorted(find_reports([SAMPLES])), ids=lambda path: path.stem)
def test_no_sample_is_held(path):
    assert [w.code for w in warnings_of(path) if w.holds] == []


@pytest.mark.parametrize(
    ("stated", "override", "power"),
    [
        ({"category": "implant", "distance": "0 mm"}, {"category": "portable"}, "2 mW"),
        (PORTABLE, {"distance": "10 cm"}, "100 mW"),
        (PORTABLE, MOBILE, "100 mW"),
        (MOBILE | {"reflection": "full"}, {"id": "fcc-mpe", "reflection": "none"}, "2 W"),
    ],
)
def test_conditions_that_every_section_overrides(reviewed, stated, override, power):
    def holding(power):
        keys = {"exposure": stated, "assessments": [{"id": "fcc"} | override]}
        found = reviewed(radiated(conducted_power=power, gain="0 dBi"), **keys)
        return [warning.holds for warning in found if warning.code == "conditions-unused"]

    assert holding(power) == ["category" in override]
    assert holding("0.5 mW") == []


# 5027 W gives 1000 times the level at 20 cm.
@pytest.mark.parametrize(("power", "is_held"), [("5 kW", False), ("5.1 kW", True)])
@pytest.mark.parametrize("assessment", ["eu", "eu-low-power", "uk"])
def test_low_power_hides_no_pulse_over_its_cap(holds, assessment, power, is_held):
    radar = radiated(conducted_power=power, gain="0 dBi", duty_cycle="1 us / 1 s")
    assert holds(radar, assessments=[assessment]) == ["excluded-pulse"] * is_held


def test_a_stations_erp_under_1_mhz_counts_in_its_far_field(holds):
    beacon = radiated(frequency="500 kHz", erp="100 W")  # λ/2π is 95 m
    assert holds(beacon, exposure={"category": "fixed", "distance": "100 m"}) == []


def test_one_market_may_have_a_distance_of_its_own(holds):
    sections = ["fcc-mpe", {"id": "ised-mpe", "distance": "50 cm"}]
    assert holds(radiated(eirp="4 W"), assessments=sections) == []


def test_a_charger_whose_coil_is_in_no_result(holds):
    charger = MOBILE | {"charger": {"coil_power": "15 W", "client_touches": True}}
    assert holds(exposure=charger) == ["charger-unmeasured"]
    coil = {"name": "Coil", "frequency": "360 kHz", "source": "Sheet 1"}
    assert holds(coil | {"measured_e": "2 V/m", "measured_h": "0.1 A/m"}, exposure=charger) == []


def test_an_emission_converted_by_hand_is_held_too(holds):
    coil = radiated(frequency="130 kHz", eirp="-30 dBm", gain="0 dBi")
    assert holds(coil, exposure=PORTABLE, assessments=["fcc"]) == ["low-frequency-field"]


@pytest.mark.parametrize(("power", "is_held"), [("50 W", True), ("1 W", False)])
def test_a_pass_that_rests_on_a_doubtful_input(holds, power, is_held):
    link = radiated(conducted_power=power, gain="0 dBi")
    in_metres = holds(link, exposure=MOBILE | {"distance": "20 m"})
    assert in_metres == ["implausible-value"] * is_held
    left_out = holds(WIFI, link | {"markets": ["eu"]}, assessments=["uk"])
    assert left_out == ["market-left-out"] * is_held


def test_a_field_strength_at_centimetres_for_metres(holds):
    link = radiated(field_strength="110 dBuV/m @ 3 cm", gain="0 dBi")
    assert holds(link, exposure=PORTABLE, assessments=["fcc"]) == ["implausible-value"]


def test_a_portable_dish_cannot_be_closed_off(holds):
    dish = radiated(frequency="60 GHz", conducted_power="100 mW", gain="43 dBi")
    dish |= {"dish_diameter": "30 cm", "feed_diameter": "1 cm"}
    assert holds(dish, exposure=PORTABLE) == ["dish-within-reach"]
    assert holds(dish, exposure=FIXED) == []


def test_a_reading_under_any_probes_floor(codes):
    reading = radiated(gain=None, measured_e="50 dBuV/m", source="Sheet 1")
    assert codes(reading) == ["implausible-value"]


def test_a_dash_is_no_reason_for_a_hold(codes):
    keys = {"exposure": PORTABLE | {"distance": "20 cm"}, "assessments": ["fcc"]}
    for reason, is_held in (("-", True), ("On a pole", False)):
        found = codes(acknowledge=[{"code": "portable-distance", "reason": reason}], **keys)
        assert ("portable-distance" in found) is is_held
