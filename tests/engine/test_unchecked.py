"""A result names the unchecked rules on which it rests, and no others."""

import pytest

from tests.support.devices import dish, radio, reading, reported, results

V06 = "fcc-kdb447498-v06"
NEAR, LIMB = {"distance": "5 mm"}, {"distance": "5 mm", "body": "extremity"}
MOBILE = {"category": "mobile"}
CHARGER = {"charger": {"coil_power": "5 W", "client_touches": "yes"}}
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
        ("fcc-sar-exemption", [BLE], {"body": "extremity"}, None),  # no factor from 20 cm
        ("ised-mpe", [radio(duty_cycle="0.1 %")], {}, None),
        ("ised-mpe", [radio(duty_cycle="0.09 %")], {}, "sc6-pulse"),
        ("fcc", [reading("299 kHz")], MOBILE, "kdb680106"),
        ("fcc", [reading("300 kHz")], MOBILE, None),
        ("fcc", [reading("300 kHz")], MOBILE | CHARGER, "kdb680106"),
        ("eu", [reading("111 kHz")], MOBILE | CHARGER, None),
        ("eu-mpe", [dish()], {}, None),
        ("eu-mpe", [dish(feed_diameter="10 cm")], {}, "oet65-feed"),
        ("icnirp-2020", [radio(duty_cycle="1 ms / 10 ms")], {}, None),
        ("icnirp-2020", [radio(duty_cycle="1 s / 1 h")], {}, "icnirp-brief"),
        ("au", [BLE], NEAR, "rps-s1-low-power"),
        ("au", [BLE], NEAR | {"environment": "occupational"}, None),
        ("au", [radio(power="21 mW")], {}, None),
        ("nz", [BLE], {}, "nzs2772"),
        ("uk", [BLE], {}, "uk-designated"),
        ("jp", [BLE], {}, None),
        ("jp", [BLE, BLE], {}, "jp-averaging"),
        ("jp", [radio(duty_cycle="1 s / 1 min")], {}, "jp-averaging"),
        ("jp", [BLE, BLE], NEAR, "jp-low-power"),
        ("jp", [reported(sar="1 W/kg")], NEAR, None),
    ],
)
def test_unchecked(assessment, radios, exposure, unchecked):
    assert results(assessment, *radios, **exposure).unchecked == {unchecked} - {None}
