"""Where well-known radios transmit. These figures raise warnings; no result uses them."""

from dataclasses import dataclass

from reportgen.model.values import Band


@dataclass(frozen=True)
class Technology:
    name: str
    pattern: str  # its names, in lower case and with a space for each hyphen
    bands: tuple[Band, ...]  # wide enough for every region


ISM_2400 = Band(2400, 2483.5)
WIFI_2400, WIFI_5000, WIFI_6000 = Band(2400, 2495), Band(4900, 5925), Band(5925, 7125)
_SUB_GHZ = Band(750, 960)
UNII = (Band(5150, 5350), Band(5470, 5895), Band(5925, 7125))  # 47 CFR 15.407

WIFI = Technology(
    "Wi-Fi", r"wi ?fi|wlan|802\.11[a-z]{0,2}|u ?nii", (WIFI_2400, WIFI_5000, WIFI_6000)
)
CELLULAR = Technology(
    "cellular",
    r"lte(?:b|band)?|nr|[34]g|5g ?nr|w?cdma|umts|hs[du]?pa|gsm|e?gprs|"
    r"nb ?iot|cat ?(?:m|nb)|wwan|cellular",
    (Band(380, 7125), Band(24_250, 71_000)),
)
TECHNOLOGIES = (
    WIFI,
    CELLULAR,
    Technology("Wi-Fi HaLow", r"halow|802\.11ah", (_SUB_GHZ,)),
    Technology("WiGig", r"wigig|802\.11a[dy]|60 ?ghz", (Band(57_000, 71_000),)),
    Technology("Bluetooth", r"bluetooth|bt|bt ?le|ble", (ISM_2400,)),
    Technology("Zigbee or Thread", r"zig ?bee|thread", (_SUB_GHZ, ISM_2400)),
    Technology("Z-Wave", r"z ?wave", (_SUB_GHZ,)),
    Technology("LoRa", r"lora(?:wan)?", (Band(137, 1020), Band(1500, 2500))),
    Technology("NFC", r"nfc", (Band(13.11, 14.01),)),
    Technology("UWB", r"uwb", (Band(3100, 10_600),)),
)

# 3GPP TS 36.101 Table 5.5-1 and TS 38.101 Table 5.2-1, in MHz. LTE, NR and UMTS number alike.
_UPLINK_AND_DOWNLINK = {
    1: (1920, 1980, 2110, 2170),
    2: (1850, 1910, 1930, 1990),
    3: (1710, 1785, 1805, 1880),
    4: (1710, 1755, 2110, 2155),
    5: (824, 849, 869, 894),
    7: (2500, 2570, 2620, 2690),
    8: (880, 915, 925, 960),
    11: (1427.9, 1447.9, 1475.9, 1495.9),
    12: (699, 716, 729, 746),
    13: (777, 787, 746, 756),
    14: (788, 798, 758, 768),
    17: (704, 716, 734, 746),
    18: (815, 830, 860, 875),
    19: (830, 845, 875, 890),
    20: (832, 862, 791, 821),
    21: (1447.9, 1462.9, 1495.9, 1510.9),
    24: (1626.5, 1660.5, 1525, 1559),
    25: (1850, 1915, 1930, 1995),
    26: (814, 849, 859, 894),
    28: (703, 748, 758, 803),
    30: (2305, 2315, 2350, 2360),
    31: (452.5, 457.5, 462.5, 467.5),
    65: (1920, 2010, 2110, 2200),
    66: (1710, 1780, 2110, 2200),
    70: (1695, 1710, 1995, 2020),
    71: (663, 698, 617, 652),
    72: (451, 456, 461, 466),
    85: (698, 716, 728, 746),
}
_UNPAIRED = {
    34: (2010, 2025),
    38: (2570, 2620),
    39: (1880, 1920),
    40: (2300, 2400),
    41: (2496, 2690),
    42: (3400, 3600),
    43: (3600, 3800),
    46: (5150, 5925),
    48: (3550, 3700),
    53: (2483.5, 2495),
    77: (3300, 4200),
    78: (3300, 3800),
    79: (4400, 5000),
    257: (26_500, 29_500),
    258: (24_250, 27_500),
    260: (37_000, 40_000),
    261: (27_500, 28_350),
}
CELLULAR_BANDS: dict[int, tuple[Band, ...]] = {
    **{n: (Band(*mhz[:2]), Band(*mhz[2:])) for n, mhz in _UPLINK_AND_DOWNLINK.items()},
    **{n: (Band(*mhz),) for n, mhz in _UNPAIRED.items()},
}
GSM_BAND_NUMBERS = {"850": 5, "900": 8, "1800": 3, "1900": 2}
UMTS_BAND_NUMBERS = {"i": 1, "ii": 2, "iii": 3, "iv": 4, "v": 5, "viii": 8}


def overlaps(band: Band, other: Band) -> bool:
    """A range that only ends where the other begins does not."""
    if band.low_mhz == band.high_mhz:
        return other.low_mhz <= band.low_mhz <= other.high_mhz
    return band.low_mhz < other.high_mhz and other.low_mhz < band.high_mhz
