from tests.review.example import MOBILE, WIFI, line_of, radio

OCCUPATIONAL = MOBILE | {"environment": "occupational"}
BLE = radio(name="BLE", conducted_power="-5 dBm")


def test_occupational_limits_on_consumer_radios_are_one_warning(reviewed):
    [warning] = reviewed(WIFI, radio(name="Link"), exposure=OCCUPATIONAL)
    assert warning.code == "occupational-consumer"
    assert '"Wi-Fi" and "Link"' in warning.message
    assert "environment" in line_of(warning)


def test_professional_radios_may_be_occupational(codes):
    assert codes(radio(name="VHF", frequency="450 MHz"), exposure=OCCUPATIONAL) == []
    station = radio(name="LTE B2", frequency="1930-1990 MHz")
    assert codes(station, exposure=OCCUPATIONAL | {"category": "fixed"}) == []


def test_a_radio_left_out_of_the_groups(reviewed):
    radios = WIFI, BLE, radio(name="Zigbee")
    [warning] = reviewed(*radios, simultaneous=[["Wi-Fi", "BLE"]])
    assert (warning.code, warning.radio) == ("ungrouped-radio", "Zigbee")
    assert reviewed(*radios, simultaneous="all") == reviewed(*radios, simultaneous="none") == []


def test_a_radio_of_a_market_that_is_not_assessed(reviewed):
    radios = WIFI, radio(name="Link", markets="eu")
    [warning] = reviewed(*radios)
    assert (warning.code, warning.radio) == ("unassessed-mode", "Link")
    assert "markets" in line_of(warning)
    both = reviewed(*radios, assessments=["fcc-mpe", "eu-mpe"])
    assert "unassessed-mode" not in [warning.code for warning in both]


def test_a_portable_device_that_needs_20_cm_to_pass(reviewed):
    far = {"category": "portable", "distance": "20 cm"}
    [warning] = reviewed(exposure=far, assessments=["fcc"])
    assert warning.code == "portable-distance"
    assert "20 cm" in line_of(warning)
    assert reviewed(BLE, exposure=far, assessments=["fcc"]) == []  # under 1 mW at any distance
    assert reviewed(exposure=far | {"distance": "15 cm"}, assessments=["fcc"]) == []


def test_closer_in_it_may_need_a_gain_that_it_lacks(codes):
    radiated = radio(conducted_power=None, gain=None, eirp="19 dBm")
    far = {"category": "portable", "distance": "20 cm"}
    assert codes(radiated, exposure=far, assessments=["fcc-kdb447498-v06"]) == ["portable-distance"]
