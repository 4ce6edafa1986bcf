"""Distances, tiers, dishes, readings and gains, as a reader finds them. Worked by the rule."""

import re

from tests.review.example import MOBILE, radio, write
from tests.support.documents import SAMPLES, html_of, text_of

CALCULATE = {"category": "fixed", "distance": "calculate"}
TIERS = ["fcc-mpe", {"id": "fcc-mpe", "environment": "occupational"}]
# 50 W is 1 mW/cm² at 63.08 cm, and 5 mW/cm² at 28.21 cm.
LINK = {"name": "Link", "frequency": "3500 MHz", "eirp": "50 W", "gain": "20 dBi"}
# As filed for an earth station: 0.125 mW/cm² in the near field, and 0.192 at the surface.
DISH = {"name": "Uplink", "frequency": "14200 MHz", "conducted_power": "2.17 W", "gain": "49.2 dBi"}
DISH |= {"dish_diameter": "2.4 m"}
COIL = {"name": "Coil", "frequency": "360 kHz", "measured_e": "20 V/m", "measured_h": "0.9 A/m"}
COIL |= {"source": "Sheet 1"}


def between(text, start, end):
    return text.partition(start)[2].partition(end)[0]


def test_a_calculated_distance_is_the_result_everywhere(tmp_path):
    text = text_of(write(tmp_path, LINK, exposure=CALCULATE))
    assert "64 cm (25.2 in)" in between(text, "Certificate of evaluation", "Deviations")
    assert "Link 63.1 24.9 Distance to keep 64 25.2" in text
    assert "Compliant from 64 cm (25.2 in)" in text
    assert "at least 64 cm (25.2 in) between its antennas and any person" in text


def test_a_mode_that_keeps_a_greater_distance_is_named_beside_the_result(tmp_path):
    far = LINK | {"name": "Far", "eirp": "100 W", "distance": "2 m"}
    text = text_of(write(tmp_path, LINK, far, exposure=CALCULATE))
    assert "Compliant from 64 cm (25.2 in), but 200 cm for Far" in text
    assert "at least 200 cm" in text


def test_no_distance_is_given_where_none_clears(tmp_path):
    low = LINK | {"frequency": "1 MHz"}
    text = text_of(write(tmp_path, low, exposure=CALCULATE, assessments=["eu-mpe"]))
    assert "no distance clears it" in text
    assert "Distance to keep" not in text


def test_both_tiers_are_kept_apart_and_stand_side_by_side(tmp_path):
    text = text_of(write(tmp_path, LINK, exposure=CALCULATE, assessments=TIERS))
    certificate = between(text, "Certificate of evaluation", "Deviations")
    assert re.search(r"general population: 64 cm.*occupational: 29 cm \(11.5 in\)", certificate)
    assert "Link 63.1 24.9 28.3 11.2" in text
    assert re.search(r"Link 0.9714 1 97.1 Compliant 4.731 5 94.6 Compliant", text)
    assert re.search(r"64 cm .* any member of the public, and at least 29 cm .* any worker", text)
    assert "occupational use only" not in text


def test_portable_and_mobile_use_each_have_their_distance_in_the_notice(tmp_path):
    sections = ["fcc", {"id": "fcc", "category": "portable", "distance": "10 mm"}]
    text = text_of(write(tmp_path, radio(conducted_power="5 dBm"), assessments=sections))
    assert "mobile use: Exempt at 20 cm" in text
    assert "portable use: Exempt at 10 mm" in text
    assert re.search(r"20 cm .* in mobile use, and at least 10 mm .* in portable use", text)


def test_the_picture_marks_each_limit_and_boundary_in_words(tmp_path):
    strong = DISH | {"conducted_power": "40 W"}
    page = html_of(write(tmp_path, strong, exposure=CALCULATE, assessments=TIERS))
    picture = between(page, "<svg", "</svg>")
    for words in ("Limit, general population: 1 mW/cm²", "Limit, occupational: 5 mW/cm²"):
        assert f">{words}<" in picture
    assert ">Near field ends: 68.21 m<" in picture
    assert ">Far field begins: 163.7 m<" in picture
    assert "aria-label" in picture


def test_the_curve_meets_the_limit_at_the_distance_found(tmp_path):
    picture = between(html_of(write(tmp_path, LINK, exposure=CALCULATE)), "<svg", "</svg>")
    limit_y = float(re.search(r'd="M\S+ ([\d.]+)L[^"]*"[^>]*"5 2.5"', picture)[1])
    mark_x = re.search(r'd="M(\S+) \S+V\S+" stroke-width="0.7"', picture)[1]
    curve = re.search(r'd="([^"]+)"[^>]*stroke-width="1.8"', picture)[1]
    assert abs(float(re.search(rf"L{mark_x} ([\d.]+)", curve)[1]) - limit_y) < 1


def test_an_ordinary_report_has_no_picture(tmp_path):
    assert "<svg" not in html_of(write(tmp_path))


def test_a_dish_is_given_by_region(tmp_path):
    at_20_m = {"category": "fixed", "distance": "20 m"}
    text = text_of(write(tmp_path, DISH, exposure=at_20_m))
    assert "Up to 68.21 m 0.1251 1 Within" in text
    assert "From 163.7 m 0.05360 1 Within" in text
    assert "0.1919 1 Within" in text
    assert "point source" not in text
    assert "prevented" not in text


def test_a_surface_over_the_limit_closes_the_dish(tmp_path):
    text = text_of(write(tmp_path, DISH | {"feed_diameter": "10 cm"}, exposure=CALCULATE))
    assert "110.5 1 Exceeds" in text  # 4 × 2170 mW / 78.54 cm²
    assert "Access must be prevented" in text.rpartition("Conclusion")[2]


def test_readings_show_both_fields_and_the_chargers_conditions(tmp_path):
    charger = MOBILE | {"charger": {"coil_power": "15 W", "client_touches": True}}
    text = text_of(write(tmp_path, COIL, exposure=charger))
    assert "Coil 0.36 20 20 614 0.9 1.63 55.2" in text
    assert "Not every condition is met" in text
    assert "Transmitter power" not in text


def test_a_reading_above_10_mhz_is_squared_in_its_sum(tmp_path):
    meter = COIL | {"frequency": "150 MHz", "measured_e": "11 V/m", "measured_h": "0.01 A/m"}
    text = text_of(write(tmp_path, meter, radio(), simultaneous="all"))
    assert "(11.00 / 27.5 V/m)2 0.16" in text


def band_66(**keys):
    return radio(name="LTE", frequency="1710-1780 MHz", conducted_power="23 dBm", **keys)


def test_the_permitted_gain_is_the_lesser_of_two(tmp_path):
    text = text_of(write(tmp_path, band_66(radiated_limit="1 W EIRP")))
    assert "1 W EIRP 13.0 6.0 6.0 Radiated limit" in text
    assert "dB over its radiated limit" not in text
    too_much = band_66(radiated_limit="1 W EIRP", gain="8 dBi")
    assert "is 2.0 dB over its radiated limit" in text_of(write(tmp_path, too_much))


def test_without_a_radiated_limit_the_likely_one_is_a_hint(tmp_path):
    text = text_of(write(tmp_path, band_66()))
    assert re.search(r"by exposure alone.* 1 W EIRP.*27\.50\(d\)\(4\)", text)
    assert "27.50" not in text_of(write(tmp_path, band_66(), assessments=["eu-mpe"]))


def test_a_low_power_result_without_a_gain_says_how_far_it_holds(tmp_path):
    bare = radio(conducted_power="10 mW", tolerance=None, gain=None)
    text = text_of(write(tmp_path, bare, assessments=["eu-low-power"]))
    assert "No antenna gain was declared" in text
    assert "a gain of up to 3.0 dBi" in text
    radiated = radio(conducted_power=None, eirp="5 mW", tolerance=None, gain=None)
    assert "a gain down to −6.0 dBi" in text_of(write(tmp_path, radiated, assessments=["eu"]))


def test_each_market_says_the_mass_of_a_reported_sar(tmp_path):
    phone = {"name": "Phone", "frequency": "1880 MHz", "reported_sar": "1.2 W/kg", "source": "R7"}
    portable = {"category": "portable", "distance": "5 mm"}
    text = text_of(write(tmp_path, phone, exposure=portable, assessments=["ised", "eu"]))
    assert re.search(r"0\.5 1 1\.200 1\.6 .* 0\.5 10 1\.200 2 ", text)


def test_markets_are_summed_up_and_share_their_parts():
    text = text_of(SAMPLES / "eight-market-gateway.yaml")
    summary = between(text, "Summary across markets", "Deviations")
    assert len(re.findall(r"\d dB at 25 cm (?:Exempt|Compliant)", summary)) == 8
    assert text.count("Reference levels for the public (1999/519/EC)") == 1
    assert text.count("same values as in section") >= 2
    assert text.count("Notice for the user manual") == 4
