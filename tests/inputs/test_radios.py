import pytest

from reportgen.inputs import load
from tests.support.input_files import HEAD, hub, only_problem, problems, write

ONE_DB = 1.258925


def radio(folder, radio_keys, mode_keys):
    """The radio's keys are on line 17, and its one mode's on line 18."""
    text = (
        f"radios:\n  - {{name: R, frequency: 2 GHz, {radio_keys},\n     modes: [{{{mode_keys}}}]}}"
    )
    return write(folder / "hub.yaml", HEAD + text)


def only_mode(path):
    (mode,) = load(path).device.modes
    return mode


def test_a_radio_gives_its_modes_their_defaults(tmp_path):
    first, second, third = load(hub(tmp_path)).device.modes
    assert (first.gain_dbi, second.gain_dbi) == (2, 4)
    assert (first.where("gain").line, second.where("gain").line) == (18, 22)
    assert first.tolerance.factor == second.tolerance.factor == pytest.approx(ONE_DB)
    assert (third.radio, third.name, third.tolerance, third.distance_cm) == (
        "Z-Wave",
        None,
        None,
        20,
    )


def test_a_modes_own_kind_of_level_and_gain_replaces_the_radios(tmp_path):
    path = radio(tmp_path, "erp: 1 W, gain: 9 dBi", "eirp: 2 mW, chain_gains: [3 dBi, 0 dBd]")
    mode = only_mode(path)
    assert (mode.erp, mode.eirp.mw) == (None, 2)
    assert (mode.gain_dbi, mode.chain_gains_dbi, mode.correlated) == (None, (3, 2.15), True)


@pytest.mark.parametrize(
    ("radio_keys", "mode_keys"),
    [
        ("source: x", "eirp: 10±1 dBm"),
        ("source: x", "eirp: 10±1 dBm, tolerance: 1 dB"),
        ("tolerance: 1 dB", "eirp: 10±1 dBm"),
        ("tolerance: 0.5 dB", "eirp: 10±1 dBm"),
        ("eirp: 10±1 dBm", "tolerance: 1 dB"),
        ("eirp: 20±3 dBm", "eirp: 10 dBm, tolerance: 1 dB"),
    ],
)
def test_a_tolerance_counts_once(tmp_path, radio_keys, mode_keys):
    mode = only_mode(radio(tmp_path, f"gain: 0 dBi, {radio_keys}", mode_keys))
    assert (mode.eirp.mw, mode.eirp.tolerance) == (pytest.approx(10), None)
    assert mode.tolerance.factor == pytest.approx(ONE_DB)


@pytest.mark.parametrize(
    ("radio_keys", "mode_keys", "codes"),
    [
        ("tolerance: 2 dB", "eirp: 8±1 dBm", ["tolerance-replaced"]),
        ("eirp: 8±2 dBm", "eirp: 9 dBm", ["tolerance-replaced"]),
        ("tolerance: 2 dB", "eirp: 8±1 dBm, tolerance: 1 dB", []),
        ("tolerance: 1 dB", "eirp: 8±1 dBm", []),
        ("tolerance: 2 dB", "eirp: 8 dBm", []),
    ],
)
def test_a_tolerance_is_not_lowered_silently(tmp_path, radio_keys, mode_keys, codes):
    report = load(radio(tmp_path, f"gain: 0 dBi, {radio_keys}", mode_keys))
    assert [warning.code for warning in report.input_warnings] == codes


@pytest.mark.parametrize("typed", ["10 dBm EIRP", "10 mW (e.i.r.p.)", "10 -2/+1 dBm"])
def test_a_power_as_data_sheets_give_it(tmp_path, typed):
    assert only_mode(radio(tmp_path, "gain: 0 dBi", f"eirp: {typed}")).eirp.mw == pytest.approx(10)


def test_an_unknown_column_hides_no_bad_cell_and_causes_no_other_problem(tmp_path):
    heads = "Radio,Freq (MHz),EIRP (dBm),Zuschlag (dB),Gain (dBi)"
    write(tmp_path / "power.csv", f"{heads}\nA,24x2,4,2,0\nA,900,4,2,0")
    path = write(tmp_path / "hub.yaml", f"{HEAD}radios: power.csv")
    assert [problem.location.cell for problem in problems(path)] == ["D1", "B2"]


def test_a_mode_can_decline_a_default(tmp_path):
    defaults = "gain: 0 dBi, eirp: 1 mW, tolerance: 1 dB, cable_loss: 1 dB, markets: eu"
    mode = only_mode(radio(tmp_path, defaults, "tolerance: None, cable_loss: none, markets: all"))
    assert (mode.tolerance, mode.cable_loss_db, mode.markets) == (None, None, None)


def test_a_reported_value_takes_no_gain_and_no_default_tolerance(tmp_path):
    mode = only_mode(radio(tmp_path, "tolerance: 1 dB, source: R-1", "reported_sar: 0.8 W/kg"))
    assert (mode.reported_sar_w_kg, mode.tolerance) == (0.8, None)


@pytest.mark.parametrize(
    ("keys", "attribute", "expected"),
    [
        ("markets: [FCC, Canada]", "markets", {"fcc", "ised"}),
        ("markets: fcc", "markets", {"fcc"}),
        ("declared_by_client: [EIRP, Cable loss]", "declared_by_client", {"power", "cable_loss"}),
        (
            "declared_by_client: true",
            "declared_by_client",
            {"power", "tolerance", "gain", "cable_loss", "duty_cycle"},
        ),
        ("declared_by_client: no", "declared_by_client", set()),
        ("chain_gains: '3 dBi, 4,5 dBi'", "chain_gains_dbi", (3, 4.5)),
        ("correlated: No", "correlated", False),
        ("duty_cycle: 25 %", "duty_cycle", 0.25),
        ("distance: 0.2 m", "distance_cm", 20),
    ],
)
def test_keys_of_a_mode(tmp_path, keys, attribute, expected):
    mode = only_mode(radio(tmp_path, "eirp: 1 mW, gain: 0 dBi", keys))
    assert getattr(mode, attribute) == expected


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ("name: a", "has no power"),
        ("eirp: 1 mW, erp: 1 mW", "has eirp and erp. Keep exactly one"),
        ("eirp: 1 mW, gain: 1 dBi, chain_gains: [1 dBi]", "has gain and chain_gains"),
        ("eirp: 1 mW, chain_gains: []", "chain_gains: is empty"),
        ("eirp: 1 mW, chain_gains: [3,5 dBi]", "a decimal comma has split a gain"),
        ("eirp: 8±1 dBm, tolerance: 2 dB", "only one can count"),
        ("reported_sar: 1 W/kg", 'needs a "source"'),
        ("reported_sar: 1 W/kg, source: x, tolerance: 1 dB", "does not apply to reported_sar"),
        ("eirp: 1 mW, distance: 5 cm", "too close for a mobile device"),
        ("eirp: 1 mW, markets: [isde]", 'Did you mean "ised"?'),
        ("power: 1 mW", 'Did you mean "conducted_power"?'),
        ("eirp: 1", "has no unit"),
        ("conducted_power: 20 dBm EIRP", 'Give it as "eirp"'),
        ("eirp: 20 dBm ERP", 'Give it as "erp"'),
        ("radiated_power: 20 dBm", 'Did you mean "eirp"?'),
    ],
)
def test_faults_of_a_mode(tmp_path, keys, fault):
    problem = only_problem(radio(tmp_path, "gain: 0 dBi", keys))
    assert problem.startswith('18: radio "R", mode')
    assert fault in problem


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("gain: 2 dBi", "gian: 2 dBi", '18: radio "Wi-Fi": "gian" is not a key here. Did you mean'),
        ("tolerance: 1 dB", "distance: 1 cm", '19: radio "Wi-Fi", distance: 1 cm is too close'),
        ("802.11a", "802.11B", '22: radio "Wi-Fi", mode "802.11B": is on line 21 too'),
        ("    frequency: 908.4 MHz\n", "", '23: radio "Z-Wave": has no frequency'),
        ("- name: Z-Wave\n   ", "-", "23: radio 2, name: is missing"),
        ("simultaneous: [[Wi-Fi, Z-Wave]]", "", "16: simultaneous: is missing"),
        ("Z-Wave]]", "ZWave]]", '27: simultaneous: "ZWave" is not a radio. Did you mean "Z-Wave"?'),
        ("Z-Wave]]", "wi-fi]]", '27: simultaneous: "Wi-Fi" is twice in one group'),
        (", Z-Wave]]", "]]", "27: simultaneous: a group needs two radios"),
        ("[[Wi-Fi, Z-Wave]]", "sometimes", "27: simultaneous: is not understood"),
    ],
)
def test_faults_of_radios_and_groups(tmp_path, old, new, expected):
    assert only_problem(hub(tmp_path, (old, new))).startswith(expected)


def test_two_radios_of_one_name(tmp_path):
    path = hub(tmp_path, ("name: Z-Wave", "name: WI-FI"), ("[[Wi-Fi, Z-Wave]]", "none"))
    assert only_problem(path).startswith('23: radio "WI-FI": is on line 17 too')


@pytest.mark.parametrize(
    ("typed", "groups"),
    [
        ("None", ()),
        ("[]", ()),
        ("ALL", (("Wi-Fi", "Z-Wave"),)),
        ("[wi-fi, z-wave]", (("Wi-Fi", "Z-Wave"),)),
        ("[[Wi-Fi, Z-Wave], [Z-Wave, Wi-Fi]]", (("Wi-Fi", "Z-Wave"),)),
    ],
)
def test_groups(tmp_path, typed, groups):
    assert load(hub(tmp_path, ("[[Wi-Fi, Z-Wave]]", typed))).device.groups == groups


def test_modes_without_names_go_by_their_frequency(tmp_path):
    report = load(hub(tmp_path, ("name: 802.11b, ", ""), ("name: 802.11a, ", "")))
    assert [mode.name for mode in report.device.modes] == ["2412-2462 MHz", "5180-5825 MHz", None]


TABLE = """\
Radio,Mode,Frequency (MHz),Level,Gain (dBi)
Wi-Fi,802.11b,2412,10 dBm,2
WI-FI,802.11b,2462,10 dBm,2
Wi-Fi,802.11b,2462,10 dBm,3
Wi-Fi,802.11a,5180,10 dBm,4
BLE,,2402,0 dBm,1
"""
NAMED_TABLE = (
    f"{HEAD}simultaneous: all\nradios: {{file: data\\power.csv, columns: {{Level: eirp}}}}"
)


def test_rows_of_a_table_become_modes_with_distinct_names(tmp_path):
    write(tmp_path / "data/power.csv", TABLE)
    device = load(write(tmp_path / "hub.yaml", NAMED_TABLE)).device
    assert device.groups == (("Wi-Fi", "BLE"),)
    assert [(mode.name, mode.gain_dbi) for mode in device.modes] == [
        ("802.11b, 2412 MHz", 2),
        ("802.11b, 2462 MHz, row 3", 2),
        ("802.11b, 2462 MHz, row 4", 3),
        ("802.11a", 4),
        (None, 1),
    ]


def test_a_fault_in_a_table_names_its_cell(tmp_path):
    write(tmp_path / "data/power.csv", TABLE.replace("5180,10 dBm", "5180,10 dBi"))
    (problem,) = problems(write(tmp_path / "hub.yaml", NAMED_TABLE))
    assert (problem.location.file.name, problem.location.cell) == ("power.csv", "D5")
