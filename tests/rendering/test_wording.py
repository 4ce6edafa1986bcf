"""What a document says follows from its data."""

import re

import pytest

from reportgen.engine import PROCEDURES
from reportgen.model.copy import Amendment, Change, Copy
from reportgen.rendering.template_folder import TEMPLATES
from tests.support.documents import SAMPLES, html_of, text_of
from tests.support.input_files import HEAD, hub, write

PORTABLE = [("category: mobile", "category: portable"), ("distance: 20 cm", "distance: 5 mm")]


def device(folder, radios, *changes):
    head = HEAD
    for old, new in changes:
        head = head.replace(old, new)
    listed = "".join(f"  - {{{radio}}}\n" for radio in radios)
    return write(folder / "device.yaml", f"{head}simultaneous: all\nradios:\n{listed}")


def radio(level, name="A", frequency="2450 MHz", gain="0 dBi"):
    return f"name: {name}, frequency: {frequency}, gain: {gain}, {level}"


def test_every_method_has_its_rule_in_words():
    methods = {method for procedure in PROCEDURES.values() for method in procedure.methods}
    unworded = {method.id for method in methods if not method.rule}
    assert unworded <= {path.stem for path in (TEMPLATES / "methods").iterdir()}


@pytest.mark.parametrize("assessment", PROCEDURES)
@pytest.mark.parametrize(("layout", "is_portable"), [("full", False), ("exhibit", True)])
def test_every_assessment_renders_any_mix_of_sources(tmp_path, assessment, layout, is_portable):
    radios = [
        radio("conducted_power: -40 dBm", "Tiny", "125 kHz"),
        radio("eirp: 50 W", "Strong", "5180-5825 MHz"),
        radio("field_strength: 60 dBuV/m @ 3 m", "NFC", "13.56 MHz"),
        radio("erp: 2 mW, duty_cycle: 10 %, tolerance: 20 %", "Link", "902-928 MHz"),
        "name: Phone, frequency: 1900 MHz, reported_sar: 0.8 W/kg, source: SAR report 7",
        "name: Radar, frequency: 60 GHz, reported_power_density: 0.2 mW/cm2, source: Report 8",
    ]
    changes = [("[fcc]", f"[{assessment}]"), ("report:\n", f"report:\n  layout: {layout}\n")]
    text = text_of(device(tmp_path, radios, *changes, *PORTABLE * is_portable))
    assert "What does not pass" in text
    assert "SAR report 7" in text
    assert "Notice for the user manual" not in text
    assert not re.search(r"\b(nan|inf|None)\b(?! recorded)", text)


def test_a_failing_value_never_prints_equal_to_its_limit(tmp_path):
    path = device(tmp_path, [radio("conducted_power: 1.00001 mW")], ("[fcc]", "[fcc-1mw]"))
    text = text_of(path)
    assert "1.00001 mW > 1.00000 mW" in text
    assert "1.00001 1.00000 100.001 −0.1" in text


def test_a_tiny_value_never_prints_as_zero(tmp_path):
    radios = [radio("eirp: 1 W"), radio("eirp: -70 dBm", "B")]
    text = text_of(device(tmp_path, radios, ("[fcc]", "[fcc-mpe]")))
    assert "1.99 × 10⁻¹¹" in text  # 1e-7 mW / (4π × 400 cm²)


def test_distance_rounds_up_and_gain_down(tmp_path):
    # 100 mW meets 1 mW/cm² at 2.821 cm; at 20 cm it has 17.013 dB in hand.
    path = device(tmp_path, [radio("eirp: 100 mW", gain="2.06 dBi")], ("[fcc]", "[fcc-mpe]"))
    assert "17.0 2.9 19.0 Compliant" in text_of(path)


def test_an_exceeded_limit_is_said_with_its_mends(tmp_path):
    # 10 W is 1.989 mW/cm² at 20 cm: 2.987 dB over, and at its limit at 28.21 cm.
    text = text_of(device(tmp_path, [radio("eirp: 10 W")], ("[fcc]", "[fcc-mpe]")))
    assert "the equipment exceeds an RF exposure limit" in text
    assert "2.99 dB less power; or a distance of at least 28.3 cm." in text


def test_a_group_without_a_term_says_why(tmp_path):
    radios = [radio("conducted_power: 2 mW"), radio("conducted_power: 0.1 mW", "NFC", "13.56 MHz")]
    text = text_of(device(tmp_path, radios, *PORTABLE))
    assert "The sum cannot be formed." in text
    assert "It has no term for NFC" in text


def test_calculating_at_5_mm_is_said(tmp_path):
    changes = [PORTABLE[0], ("distance: 20 cm", "distance: 2 mm")]
    assert "calculated at 5 mm" in text_of(device(tmp_path, [radio("eirp: 2 mW")], *changes))


def test_the_notice_is_due_only_where_the_distance_matters(tmp_path):
    assert "at least 20 cm between" in text_of(hub(tmp_path))
    assert "Notice" not in text_of(device(tmp_path, [radio("conducted_power: 1 mW")]))


def test_the_rows_that_apply_are_marked(tmp_path):
    path = device(tmp_path, [radio("eirp: 1 mW", frequency="916 MHz")], ("[fcc]", "[fcc-mpe]"))
    assert re.findall(r'<tr class="used"><td[^>]*>([^<]+)', html_of(path)) == ["300–1500"]


def test_no_column_is_empty(tmp_path):
    text = text_of(device(tmp_path, [radio("conducted_power: 1 mW")]))
    assert "Radio Frequency (MHz) Conducted power (mW) Gain (dBi) Available power (dBm) A" in text


def test_a_draft_shows_what_is_missing(tmp_path):
    assert "Address to be completed" in text_of(hub(tmp_path))


def test_only_a_final_copy_is_unmarked_and_has_signature_pictures():
    path = SAMPLES / "nfc-reader.yaml"
    pages = {kind: html_of(path, Copy(kind)) for kind in ("draft", "final", "rebuilt")}
    assert [page.count("<img") for page in pages.values()] == [1, 3, 1]
    assert ["DRAFT" in page for page in pages.values()] == [True, False, False]
    assert ["REBUILT COPY" in page for page in pages.values()] == [False, False, True]


def test_a_later_revision_names_its_forerunner_and_changes(tmp_path):
    second = "description: First issue}\n    - {number: 01, description: New antenna}"
    path = hub(tmp_path, ("description: First issue}", second))
    change = Change("Wi-Fi gain", "1 dBi", "2 dBi")
    copy = Copy("draft", {"01": Amendment("00", (change,), (), ("certificate", "fcc"))})
    text = text_of(path, copy)
    assert "Revision 01 replaces revision 00 of report RF-2026-0017.10." in text
    assert "New antenna not yet issued Certificate, 3, 4" in text
    assert "Wi-Fi gain 1 dBi 2 dBi" in text


def test_a_radio_for_other_markets_is_named_and_left_out_of_the_groups(tmp_path):
    radios = [radio("eirp: 9 mW"), radio("eirp: 9 mW, markets: [eu]", "B")]
    text = text_of(device(tmp_path, radios, ("[fcc]", "[fcc, eu]")))
    assert text.count("Declared for other markets only, and so not assessed here: B.") == 1
    assert "Transmit together A + B (European Union)" in text


def test_a_measured_power_above_the_maximum_is_printed(tmp_path):
    said = "The measured power is above the declared maximum for A."
    for measured, is_above in (("4 dBm", False), ("4.1 dBm", True)):
        level = f"conducted_power: 3 dBm, tolerance: 1 dB, measured_power: {measured}"
        assert (said in text_of(device(tmp_path, [radio(level)]))) is is_above


def test_keeping_radios_apart_is_offered_only_if_each_passes_alone(tmp_path):
    offer = "keeping these radios from transmitting together"
    for level, is_offered in (
        ("eirp: 3 W", True),
        ("eirp: 6 W", False),
    ):  # 5.03 W reaches the limit
        path = device(tmp_path, [radio(level), radio(level, "B")], ("[fcc]", "[fcc-mpe]"))
        assert (offer in text_of(path)) is is_offered


def test_a_method_that_cannot_be_used_is_not_certified_as_applied(tmp_path):
    text = text_of(device(tmp_path, [radio("eirp: 1 mW")], ("[fcc]", "[fcc-mpe]"), *PORTABLE))
    assert "MPE calculation No Evaluation required Cannot be used" in text


def test_a_reported_sar_that_is_not_judged_is_still_shown(tmp_path):
    phone = "name: Phone, frequency: 28 GHz, reported_sar: 0.8 W/kg, source: Report 7"
    text = text_of(device(tmp_path, [phone], ("[fcc]", "[eu]"), *PORTABLE))
    assert "Phone 28000 0.5 0.8 W/kg Evaluation required" in text
    assert "compared with the limits" not in text


def test_the_v06_rounding_can_be_followed_by_hand(tmp_path):
    level = radio("conducted_power: 9.6 mW", frequency="2480 MHz")
    text = text_of(device(tmp_path, [level], ("[fcc]", "[fcc-kdb447498-v06]"), *PORTABLE))
    assert "round(9.6) = 10 mW" in text
    assert "√2.48 = 3.1496 Result 3.1 > 3.0" in text


def test_the_near_field_caveat_is_printed_wherever_it_applies(tmp_path):
    def says(level, frequency, assessment):
        path = device(tmp_path, [radio(level, frequency=frequency)], ("[fcc]", f"[{assessment}]"))
        return "in the near field" in text_of(path)

    assert says("field_strength: 58 dBuV/m @ 3 m", "13.56 MHz", "fcc-1mw")  # λ/2π is 3.52 m
    assert not says("field_strength: 58 dBuV/m @ 10 m", "13.56 MHz", "fcc-1mw")
    assert says("eirp: 1 mW", "27 MHz", "ised-mpe")
    assert not says("eirp: 1 mW", "433 MHz", "ised-mpe")


@pytest.mark.parametrize("assessment", ["fcc", "ised", "eu", "jp"])
def test_the_notice_speaks_of_limbs_where_only_they_were_assessed(tmp_path, assessment):
    limb = [PORTABLE[0], ("distance: 20 cm", "distance: 10 mm\n  body: extremity")]
    text = text_of(device(tmp_path, [radio("eirp: 5 mW")], ("[fcc]", f"[{assessment}]"), *limb))
    assert "only for use at a limb" in text
    assert "antennas and any person" not in text


def test_a_long_burst_is_shown_with_the_window_of_each_market(tmp_path):
    level = radio("eirp: 1 W, duty_cycle: 10 min / 24 h")
    text = text_of(device(tmp_path, [level], ("[fcc]", "[fcc-mpe, eu-mpe]")))
    assert re.search(r"1000 33\.3\d* 30 .* 1000 100\.0* 6 ", text)
    assert "A transmits for 10 min in every 24 h" in text


def test_antennas_and_modulations_are_listed_only_where_given(tmp_path):
    text = text_of(device(tmp_path, [radio("eirp: 1 mW, antenna: Chip"), radio("eirp: 1 mW", "B")]))
    assert "Antenna A: Chip" in text
    assert "Modulation" not in text
