import pytest

from reportgen.engine import as_json
from tests.support.devices import radio, results


def test_row_and_group():
    wifi = radio("2412-2462 MHz", "17 dBm", gain="2 dBi", tolerance="1 dB")
    (assessment,) = as_json(results("fcc-mpe", wifi, wifi))["assessments"]
    expected = {
        "radio": "A",
        "mode": None,
        "method": "fcc-mpe",
        "clause": "47 CFR 1.1310(e)(1)",
        "frequency_mhz": 2412,
        "distance_cm": 20,
        "gain_dbi": 2,
        "available_power_mw": 63.096,
        "eirp_mw": 100,
        "erp_mw": 60.954,
        "value": 0.019894,
        "unrounded_value": None,
        "limit": 1,
        "unit": "mW/cm2",
        "ratio": 0.019894,
        "margin_db": 17.013,
        "min_distance_cm": 2.8209,
        "max_gain_dbi": 19.013,
        "permitted_gain_dbi": None,
        "gain_limited_by": None,
        "shared_gain_dbi": None,
        "aperture": None,
        "verdict": "compliant",
        "reason": None,
    }
    assert assessment["rows"][0] == {
        key: pytest.approx(value, rel=1e-4) if isinstance(value, int | float) else value
        for key, value in expected.items()
    }
    (group,) = assessment["groups"]
    assert (group["radios"], group["sum"]) == (["A", "B"], pytest.approx(0.039789, rel=1e-4))


def test_whole_takes_the_worst_verdict_of_its_parts():
    found = as_json(results("fcc-mpe, eu-low-power, ised-mpe", radio(power="3 W")))
    verdicts = [assessment["verdict"] for assessment in found["assessments"]]
    assert verdicts == ["compliant", "evaluation-required", "not-compliant"]
    assert found["verdict"] == "not-compliant"


def test_reason_names_every_route_that_was_tried():
    found = as_json(results("fcc", radio(power="100 mW"), distance="5 mm"))
    reason = found["assessments"][0]["rows"][0]["reason"]
    assert all(clause in reason for clause in ("(i)(A)", "(i)(B)", "(i)(C)", "1.1310"))


def test_module_has_its_gains_alone_and_together():
    module = radio(power="30 dBm", radiated_limit="4 W EIRP")  # 37.01 dBm is 1 mW/cm²
    row = as_json(results("fcc-mpe", module, module))["assessments"][0]["rows"][0]
    gains = row["max_gain_dbi"], row["permitted_gain_dbi"], row["shared_gain_dbi"]
    assert gains == pytest.approx((7.013, 6.021, 4.002), abs=0.001)
    assert row["gain_limited_by"] == "radiated-limit"
