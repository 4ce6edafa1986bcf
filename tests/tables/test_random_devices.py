"""Random devices in random shapes, languages and formats: read right or in doubt, never lower."""

import random
from math import log10, pi

import pytest

from tests.support.table_cases import Taken
from tests.support.table_files import KINDS, STYLED, Styled

UNITS = {"frequency": "MHz", "power": "dBm", "tolerance": "dB", "gain": "dBi", "density": "mW/cm2"}
LANGUAGES = [
    dict(zip(("mode", *UNITS), words.split("|"), strict=True))
    for words in (
        "Mode|Frequency|Target power|Tune-up tolerance|Antenna gain|Power density",
        "模式|频率|目标功率|功率容差|天线增益|功率密度",
        "模式|頻率|輸出功率|誤差|天線增益|功率密度",
        "モード|周波数|送信出力|許容偏差|アンテナ利得|電力密度",
        "모드|주파수|출력|허용오차|안테나 이득|전력밀도",
        "Betriebsart|Frequenz|Sendeleistung|Toleranz|Antennengewinn|Leistungsdichte",
        "Mode|Fréquence|Puissance conduite|Tolérance|Gain d'antenne|Densité de puissance",
        "Modo|Frecuencia|Potencia de salida|Tolerancia|Ganancia de antena|Densidad de potencia",
    )
]
RADIOS = {"WLAN": 2412, "Bluetooth": 2480, "LTE": 1850, "LoRa": 915, "Zigbee": 2405, "UWB": 6489}


def device(chance):
    tolerance = chance.choice([0.5, 1, 1.5, 2])
    modes = []
    for name in chance.sample(sorted(RADIOS), chance.randint(1, 4)):
        power, gain = chance.randint(-50, 270) / 10, chance.randint(-30, 80) / 10
        eirp = power + tolerance + gain
        density = float(f"{10 ** (eirp / 10) / (4 * pi * 400):.4g}")
        figures = (RADIOS[name], power, tolerance, gain, density)
        modes.append({"mode": name, "eirp": eirp} | dict(zip(UNITS, figures, strict=True)))
    return modes


def heading(words, key):
    return f"{words[key]} ({UNITS[key]})" if key in UNITS else words[key]


def rows(modes, words, keys):
    return [[heading(words, key) for key in keys], *([mode[key] for key in keys] for mode in modes)]


def plain(modes, words, keys):
    return {"Sheet1": rows(modes, words, keys)}


def unit_row(modes, words, keys):
    header = [[words[key] for key in keys], [UNITS.get(key) for key in keys]]
    return {"Sheet1": header + rows(modes, words, keys)[1:]}


def transposed(modes, words, keys):
    return {"Sheet1": [list(line) for line in zip(*rows(modes, words, keys), strict=True)]}


def calculators(modes, words, keys):
    blocks = ([[m["mode"]], *([words[k], m[k], UNITS[k]] for k in keys[1:]), []] for m in modes)
    return {"Sheet1": [line for block in blocks for line in block]}


def captioned(modes, words, keys):
    blocks = ([[mode["mode"]], *rows([mode], words, keys[1:]), []] for mode in modes)
    return {"Sheet1": [line for block in blocks for line in block]}


def sections(modes, words, keys):
    header, *body = rows(modes, words, keys)
    return {"Sheet1": [header, *(line for row in body for line in (row[:1], ["TX", *row[1:]]))]}


def sheet_each(modes, words, keys):
    return {mode["mode"]: rows([mode], words, keys[1:]) for mode in modes}


def side_table(modes, words, keys):
    main = rows(modes, words, [key for key in keys if key != "gain"])
    return {"Sheet1": [*main, [], *rows(modes[::-1], words, ["mode", "gain"])]}


def noted(modes, words, keys):
    main = rows(modes, words, [key for key in keys if key != "tolerance"])
    return {"Sheet1": [*main, [f"* {words['tolerance']}: ±{modes[0]['tolerance']} dB"]]}


SHAPES = [
    plain,
    unit_row,
    transposed,
    calculators,
    captioned,
    sections,
    sheet_each,
    side_table,
    noted,
]


def written(chance):
    modes, kind = device(chance), chance.choice(sorted(KINDS))
    keys = ["frequency", "power", "tolerance", "gain"]
    chance.shuffle(keys)
    keys = ["mode", *keys, *["density"][: chance.randint(0, 1)]]
    words = dict(chance.choice(LANGUAGES))
    return modes, kind, words, keys, chance.choice(SHAPES)


def assert_right(taken, modes):
    assert len({mode.radio for mode in taken.modes}) == len(modes)
    for mode in modes:
        assert taken.eirps_at(mode["frequency"]) == [pytest.approx(mode["eirp"], abs=0.011)]


@pytest.mark.parametrize("seed", range(100))
def test_a_device_is_read_right(seed):
    chance = random.Random(seed)
    modes, kind, words, keys, shape = written(chance)
    sheets = shape(modes, words, keys)
    if chance.random() < 0.5:
        first = next(iter(sheets))
        sheets[first] = [["Example Test Laboratory"], ["Project:", "Gateway"], [], *sheets[first]]
    taken = Taken(sheets, kind)
    assert (taken.problems, taken.codes) == ([], [])
    assert_right(taken, modes)


@pytest.mark.parametrize("seed", range(100, 200))
def test_a_spoilt_table_is_never_read_lower(seed):
    chance = random.Random(seed)
    modes, kind, words, keys, shape = written(chance)
    spoilt = chance.choice(["heading", "old figure", "remark", "chains"])
    shown = [dict(mode) for mode in modes]
    if spoilt == "heading":
        words[chance.choice(["power", "tolerance", "gain"])] = chance.choice(["Xyz", "Допуск"])
    elif spoilt == "old figure" and kind in STYLED:
        shown[0]["power"] = Styled(modes[0]["power"], old="1", mark=chance.choice(["", "2"]))
    sheets = shape(shown, words, keys)
    last = sheets[list(sheets)[-1]]
    if spoilt == "remark":
        last.append(
            [f"{modes[-1]['mode']} is also sold with a {modes[-1]['gain'] + 9:g} dBi antenna."]
        )
        modes[-1]["eirp"] += 9
    elif spoilt == "chains":
        last.append(["Note: the power is per chain, and there are 2 chains."])
        modes[-1]["eirp"] += 10 * log10(2)
    taken = Taken(sheets, kind)
    if not taken.is_stopped:
        for mode in modes:
            assert max(taken.eirps_at(mode["frequency"]), default=-99) >= mode["eirp"] - 0.011
