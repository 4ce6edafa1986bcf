"""A result names the unchecked rules on which it rests, and no others."""

import pytest

from tests.support.devices import radio, reported, results

V06 = "fcc-kdb447498-v06"
NEAR, LIMB = {"distance": "5 mm"}, {"distance": "5 mm", "body": "extremity"}
BLE = radio(power="2 mW")


@pytest.mark.parametrize(
    ("assessment", "radios", "exposure", "unchecked"),
    [
        ("fcc", [BLE], NEAR, None),
        ("fcc", [BLE], LIMB, "d04-extremity"),
        ("fcc", [radio()], LIMB, None),
        (V06, [BLE], LIMB, None),
        (V06, [BLE, BLE], NEAR, None),
        (V06, [BLE, reported(sar="1 W/kg")], NEAR, None),
        (V06, [BLE, BLE], {"distance": "50 mm"}, None),
        (V06, [BLE, BLE], {"distance": "51 mm"}, "v06-estimates"),
        (V06, [BLE, BLE], LIMB, "v06-estimates"),
        (V06, [BLE, radio(distance="20 cm")], NEAR, "v06-estimates"),
        (V06, [BLE, BLE], {}, None),
        ("ised", [BLE], {}, "rss102-frl"),
        ("ised-mpe", [BLE], {}, None),
        ("ised", [BLE], NEAR, None),  # 3 mW at 2450 MHz
        ("ised", [BLE], LIMB, "rss102-sar"),
        ("ised", [BLE], {"distance": "10 mm"}, "rss102-sar"),
        ("ised", [BLE, BLE], NEAR, "rss102-sar"),
        ("ised", [radio("2402-2450 MHz")], NEAR, "rss102-sar"),
        ("ised", [radio()], NEAR | {"category": "implant"}, "rss102-sar"),
        ("eu", [BLE, BLE], LIMB, None),
    ],
)
def test_unchecked(assessment, radios, exposure, unchecked):
    assert results(assessment, *radios, **exposure).unchecked == {unchecked} - {None}
