"""Whatever a report file can say, a revision that changes it lists the change."""

import json

import pytest

from reportgen import load
from reportgen.changes import Version, amendment, describe, printed_changes
from reportgen.engine import as_json
from reportgen.inputs.validation import keys_of
from reportgen.model.exposure import Exposure
from reportgen.model.radios import ModeKeys
from reportgen.model.report import Client, Control, Equipment
from reportgen.workflow.check import assess
from tests.support.lab import picture

POWER = {"conducted_power": "17 dBm", "gain": "2 dBi"}
REPORT = {
    "report": {"number": "RF-1"},
    "client": {"name": "Example Controls Inc."},
    "eut": {"name": "Hub"},
    "exposure": {"category": "mobile", "distance": "20 cm"},
    "assessments": ["fcc-mpe"],
}
DISH = {"conducted_power": "1 W", "gain": "27 dBi", "dish_diameter": "1.2 m"}

# A key's two values, what the mode needs beside it, and the line that tells of the change.
OF_A_MODE = {
    "frequency": ("2450 MHz", "915 MHz", POWER, "frequency 2450 MHz to 915 MHz"),
    "conducted_power": ("5 mW", "7 dBm", POWER, "conducted power 5 mW to 7 dBm"),
    "eirp": ("5 dBm", "6 dBm", {}, "EIRP 5 dBm to 6 dBm"),
    "erp": ("5 dBm", "6 dBm", {}, "ERP 5 dBm to 6 dBm"),
    "field_strength": ("90 dBuV/m at 3 m", "90 dBuV/m at 1 m", {}, "to 90 dBµV/m at 1 m"),
    "reported_sar": ("0.5 W/kg", "0.6 W/kg", {}, "reported SAR 0.5 W/kg to 0.6 W/kg"),
    "reported_power_density": ("0.1 mW/cm2", "2 W/m2", {}, "density 0.1 mW/cm² to 0.2 mW/cm²"),
    "measured_e": ("12 V/m", "13 V/m", {}, "measured E 12 V/m to 13 V/m"),
    "measured_h": ("0.1 A/m", "200 mA/m", {}, "measured H 0.1 A/m to 0.2 A/m"),
    "tolerance": ("1 dB", "20 %", POWER, "tolerance 1 dB to 20 %"),
    "gain": ("2 dBi", "0 dBi", POWER, "gain 2 dBi to 0 dBi"),
    "chain_gains": (["2 dBi"] * 2, ["3 dBi"] * 2, {"eirp": "9 dBm"}, "to 3 dBi, 3 dBi"),
    "correlated": ("yes", "no", {"eirp": "9 dBm", "chain_gains": ["2 dBi"] * 2}, '"uncorrelated"'),
    "cable_loss": (None, "1 dB", POWER, "cable loss added: 1 dB"),
    "duty_cycle": ("1 s / 10 s", "1 min / 10 min", POWER, "burst period 10 s to 600 s"),
    "distance": (None, "30 cm", POWER, "distance 20 cm to 30 cm"),
    "measured_power": (None, "16 dBm", POWER, "measured power added: 16 dBm"),
    "dish_diameter": ("1.2 m", "1.8 m", DISH, "dish diameter 120 cm to 180 cm"),
    "dish_efficiency": ("55 %", "65 %", DISH, "dish efficiency 55 % to 65 %"),
    "feed_diameter": (None, "22 cm", DISH, "dish feed diameter added: 22 cm"),
    "radiated_limit": ("none", "7 W ERP", POWER, 'radiated limit "none" to 7 W ERP'),
    "antenna": ("Trace", "Whip", POWER, 'antenna "Trace" to "Whip"'),
    "modulation": (None, "GFSK", POWER, 'modulation added: "GFSK"'),
    "source": ("Sheet A", "Sheet B", POWER, 'source "Sheet A" to "Sheet B"'),
    "declared_by_client": (None, ["gain"], POWER, 'declared by the client added: "gain"'),
    "markets": (None, ["fcc"], POWER, 'markets "all" to "fcc"'),
}
# The value to give a key of a block, where plain text will not do.
VALUES = {
    "layout": "exhibit",
    "exhibit": {"first_page": "3"},
    "details": {"Temperature": "23 °C"},
    "category": "fixed",
    "distance": "calculate",
    "environment": "occupational",
    "body": "extremity",
    "reflection": "ground",
    "antenna_separation": "2 cm",
    "charger": {"coil_power": "15 W", "client_touches": "yes"},
}
BLOCKS = {"report": Control, "client": Client, "eut": Equipment, "exposure": Exposure}


@pytest.fixture
def report_with(tmp_path):
    def loaded(mode=POWER, **blocks):
        radio = {"name": "Link", "frequency": "2450 MHz", "source": "Sheet", **mode}
        radios = [{key: value for key, value in radio.items() if value}]
        (tmp_path / "hub.yaml").write_text(json.dumps(REPORT | blocks | {"radios": radios}))
        return load(tmp_path / "hub.yaml")

    return loaded


def lines(old, new):
    return [describe(each.change) for each in printed_changes(old, new)]


def amended(*reports):
    return amendment(*(Version(report, as_json(assess(report))) for report in reports))


@pytest.mark.parametrize("key", keys_of(ModeKeys))
def test_a_key_of_a_mode(report_with, key):
    *values, others, line = OF_A_MODE[key]
    old, new = (report_with(others | {key: value}) for value in values)
    assert any(each.startswith("Link") and each.endswith(line) for each in lines(old, new))


@pytest.mark.parametrize(
    ("block", "key"),
    [(name, key) for name, model in BLOCKS.items() for key in keys_of(model) if key != "revisions"],
)
def test_a_key_of_a_block(report_with, block, key):
    value = VALUES.get(key, "2024-03-10" if key.endswith("date") else "Other")
    changed = lines(report_with(), report_with(**{block: REPORT[block] | {key: value}}))
    assert changed
    assert all(f"{block} {key}".replace("_", " ").rstrip("s") in line.lower() for line in changed)


def test_the_conditions_of_one_assessment(report_with):
    old, new = (
        report_with(assessments=["fcc-mpe", {"id": "fcc-mpe", "distance": distance}])
        for distance in ("30 cm", "50 cm")
    )
    assert lines(old, new) == ["Assessment fcc-mpe-2 distance 30 cm to 50 cm"]
    assert {"fcc-mpe", "fcc-mpe-2"} & set(amended(old, new).sections) == {"fcc-mpe-2"}
    assert amended(old, new).results[0].subject == "Link (FCC maximum permissible exposure, 50 cm)"


def test_a_second_section_of_one_assessment_is_called_by_one_name(report_with):
    both = report_with(assessments=["fcc-mpe", {"id": "fcc-mpe", "distance": "30 cm"}])
    assert lines(report_with(), both) == [
        'Assessments "fcc-mpe" to "fcc-mpe, fcc-mpe-2"',
        "Assessment fcc-mpe-2 distance added: 30 cm",
    ]


def test_a_variant_put_first_is_one_change(report_with):
    old, new = (report_with(eut={"name": "Hub", "variant_models": [*m]}) for m in ("BC", "ABC"))
    assert lines(old, new) == ['EUT variant models "B, C" to "A, B, C"']


@pytest.mark.parametrize(
    ("change", "sections"),
    [
        ({"eut": {"name": "Hub", "brand": "Example"}}, {"cover", "product"}),
        ({"eut": {"name": "Hub", "variant_models": ["A"]}}, {"cover", "certificate", "product"}),
        ({"mode": POWER | {"antenna": "Whip"}}, {"conditions"}),
        ({"mode": POWER | {"modulation": "GFSK"}}, {"conditions"}),
    ],
)
def test_each_section_that_prints_a_particular_is_affected(report_with, change, sections):
    assert sections <= set(amended(report_with(), report_with(**change)).sections)


def test_a_distance_that_is_calculated_affects_its_section_whatever_it_comes_to(report_with):
    calculated = report_with(exposure={"category": "mobile", "distance": "calculate"})
    assert "fcc-mpe" in amended(report_with(), calculated).sections


def test_a_permitted_gain_is_named(report_with):
    """17 dBm under limits of 30 and 33.01 dBm EIRP."""
    old, new = (report_with(POWER | {"radiated_limit": f"{watts} W EIRP"}) for watts in (1, 2))
    (change,) = amended(old, new).results
    assert (change.before, change.after) == ("13.00 dBi", "16.01 dBi")


def test_a_distance_that_becomes_a_modes_own(report_with):
    own = POWER | {"distance": "20 cm"}
    assert lines(report_with(), report_with(own)) == []
    both = ["fcc-mpe", {"id": "eu-mpe", "distance": "50 cm"}]
    old, new = (report_with(mode, assessments=both) for mode in (POWER, own))
    assert lines(old, new) == ['Link distance "20 cm, 50 cm" to 20 cm']


def test_equipment_and_figures(report_with, tmp_path):
    def pictured(colour, caption, due):
        (tmp_path / "front.png").write_bytes(picture(colour))
        figures = [{"file": "front.png", "caption": caption}]
        return report_with(figures=figures, equipment=[{"name": "Probe", "calibration_due": due}])

    found = amended(pictured("red", "Front", "2025-01-31"), pictured("blue", "Top", "2026-01-31"))
    assert [change.subject for change in found.inputs] == [
        *("Test equipment 1 calibration due", "Figure 1 caption", "Figure 1")
    ]
    assert found.sections == ("equipment", "figures")


def test_a_changed_method_and_separation_notice_are_named(report_with):
    """Up to 1 mW is exempt at any distance, by 47 CFR 1.1307(b)(3)(i)(A)."""
    old, new = (
        report_with(POWER | {"conducted_power": power}, assessments=["fcc"])
        for power in ("0.5 mW", "50 mW")
    )
    results = {change.subject.partition(" (")[0]: change for change in amended(old, new).results}
    assert "1-mW" in results["Method for Link"].before.replace(" ", "-")
    assert "mW" not in results["Method for Link"].after
    notice = results["Separation notice"]
    assert (notice.before, notice.after) == ("none", "20 cm")
