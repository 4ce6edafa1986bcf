import json

from reportgen.inputs import load
from tests.support.commands import run
from tests.support.input_files import HEAD, write

TABLE = """\
Antenna gain: 2 dBi
Mode,Frequency (MHz),Power (dBm),EIRP (dBm),Data rate
802.11b,2412,18,20,11
802.11g,2412,15,17,54
"""


def test_each_figure_is_shown_with_its_cell(tmp_path):
    shown = run("table", write(tmp_path / "power.csv", TABLE))
    assert (shown.status, shown.err) == (0, "")
    assert "802.11b  2412 MHz [B3]  18 dBm [C3]      2 dBi [A1]" in shown.out
    assert "Results that follow from the inputs: D3, D4" in shown.out
    assert "Passed over (no input): E3, E4" in shown.out


def test_the_json_lists_the_radios_as_a_report_file_would(tmp_path):
    shown = json.loads(run("table", write(tmp_path / "power.csv", TABLE), "--json").out)
    assert (shown["warnings"], shown["errors"]) == ([], [])
    listed, named = (
        load(write(tmp_path / "hub.yaml", f"{HEAD}radios: {radios}")).device.modes
        for radios in (json.dumps(shown["radios"]), "power.csv")
    )
    assert [(m.title, m.conducted_power, m.gain_dbi) for m in listed] == [
        (m.title, m.conducted_power, m.gain_dbi) for m in named
    ]


def test_a_hold_leaves_the_exit_status_alone(tmp_path):
    shown = run("table", write(tmp_path / "power.csv", f"{TABLE}Add 3 dB"), "--json")
    (warning,) = json.loads(shown.out)["warnings"]
    assert (shown.status, warning["holds"], warning["cell"]) == (0, True, "A5")


def test_a_table_that_is_not_read(tmp_path):
    for path in (write(tmp_path / "power.csv", TABLE.replace("18", "x")), tmp_path / "none.csv"):
        shown = run("table", path, "--json")
        assert (shown.status, len(json.loads(shown.out)["errors"])) == (2, 1)


def test_the_nearest_lab_profile_gives_the_headings(tmp_path):
    write(tmp_path / "lab.yaml", "name: Example Lab\ntable_headings: {Lvl: eirp}\n")
    shown = run(
        "table", write(tmp_path / "job" / "a.csv", "Freq (MHz),Lvl (dBm)\n915,20"), "--json"
    )
    assert json.loads(shown.out)["radios"][0]["modes"][0]["eirp"] == "20 dBm"
