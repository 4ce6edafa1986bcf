"""Whatever loads can be reviewed, summed up and printed."""

import re
from random import Random

import pytest

import reportgen
from reportgen.cli.summary import summary
from reportgen.engine import PROCEDURES
from tests.review.example import warnings_of, write
from tests.support.documents import text_of

FREQUENCIES = ["125 kHz", "13.56 MHz", "150 MHz", "824-849 MHz", "2402-2480 MHz", "28 GHz"]
POWERS = ["-20 dBm", "3 dBm", "20 dBm", "4 W", "2 kW"]
USES = [
    {"category": "portable", "distance": "5 mm"},
    {"category": "portable", "distance": "15 mm", "body": "extremity"},
    {"category": "mobile", "distance": "20 cm"},
    {"category": "mobile", "distance": "calculate"},
    {"category": "fixed", "distance": "calculate", "reflection": "ground"},
    {"category": "fixed", "distance": "3 m"},
]


def any_mode(pick):
    powered = {"conducted_power": pick(POWERS), "gain": pick(["-2 dBi", "3 dBi"])}
    reading = {"distance": "20 cm", "measured_e": pick(["3 V/m", "90 V/m"])}
    return {"frequency": pick(FREQUENCIES)} | pick(
        [
            powered,
            powered | {"duty_cycle": pick(["0.01 %", "10 s / 1 h"])},
            powered | {"radiated_limit": pick(["1 W EIRP", "none"])},
            powered | {"distance": "60 cm"},
            powered | {"frequency": "14-14.5 GHz", "gain": "43 dBi", "dish_diameter": "1.2 m"},
            {"eirp": pick(POWERS), "chain_gains": ["2 dBi", "3 dBi"]},
            {"field_strength": "70 dBuV/m @ 3 m", "gain": "0 dBi"},
            {"reported_sar": pick(["0.4 W/kg", "3 W/kg"])},
            {"reported_power_density": "0.1 mW/cm2", "distance": "20 cm"},
            reading,
            reading | {"measured_h": "0.05 A/m"},
        ]
    )


def any_report(folder, seed):
    random = Random(seed)
    pick = random.choice
    radios = [
        {"name": name, "source": "Sheet 1"}
        | {"modes": [{"name": f"M{n}", **any_mode(pick)} for n in range(pick([1, 1, 2]))]}
        for name in "ABC"[: pick([1, 1, 2, 3])]
    ]
    ids = random.sample(
        [id_ for id_ in PROCEDURES if not re.search("v06|sar-ex", id_)], pick([1, 2, 4])
    )
    varied = [{"id": id_, "environment": "occupational"} | pick([{}, {}, *USES]) for id_ in ids]
    return write(
        folder,
        *radios,
        report={"number": "RF-1", "layout": pick(["full", "exhibit"])},
        exposure=pick(USES),
        assessments=ids + varied * pick([0, 1]),
        simultaneous="all",
    )


@pytest.mark.parametrize("seed", range(20))
def test_no_mix_of_sources_and_conditions_breaks_a_report(tmp_path, seed):
    path = any_report(tmp_path, seed)
    report = reportgen.load(path)
    said = [text_of(path), summary(report, reportgen.assess(report)), *warnings_of(path)]
    assert not re.search(r"\b(nan|inf|None)\b(?! recorded|:)", " ".join(map(str, said)))
