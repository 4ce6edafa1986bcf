"""On any content, the reader gives the right rows or problems, and never raises."""

import csv
import io
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reportgen.model.quantities import read_band, read_gain_dbi, read_power

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=100)

FIXTURES = Path(__file__).parents[1] / "fixtures" / "tables"
HEADINGS = {
    "radio": ["Radio", "RADIO NAME", "transmitter"],
    "frequency": ["Frequency", "Freq.", "operating_frequency"],
    "conducted_power": ["Power", "Conducted Power", "Max tune-up power"],
    "gain": ["Gain", "Antenna Gain", "ANT GAIN"],
}
UNITS = {"frequency": "MHz", "conducted_power": "dBm", "gain": "dBi"}
WORDS = [
    *(name for names in HEADINGS.values() for name in names),
    *["Tolerance (dB)", "Low", "High", "MHz", "Chain gains (dBi)", "Field strength (dBuV/m @ 3 m)"],
    *["Distance (m)", "Duty (%)", "Power (mW)", "Note:", "", "-", '"', "BLE"],
    *["2402", "8±1", "1.250", "-3", "0", "1e999", "5 mW", "1/4", "3;4", "²", "٣"],
]

hundredths = st.integers(-2000, 4000).map(lambda number: number / 100)
devices = st.lists(
    st.fixed_dictionaries(
        {
            "radio": st.sampled_from(["Wi-Fi", "BLE", "5G NR", "LTE, main", "Note 10 radio"]),
            "frequency": st.integers(100, 600_000).map(lambda number: number / 100),
            "conducted_power": hundredths,
            "gain": hundredths,
        }
    ),
    min_size=1,
    max_size=5,
)


def laid_out(device, draw):
    keys = draw(st.permutations(list(HEADINGS)))
    unit_place = draw(st.sampled_from(["heading", "row", "cell"]))
    mark = draw(st.sampled_from(".,"))
    header = [draw(st.sampled_from(HEADINGS[key])) for key in keys]
    if unit_place == "heading":
        header = [
            f"{h} [{UNITS[k]}]" if k in UNITS else h for h, k in zip(header, keys, strict=True)
        ]
    rows = [*draw(st.sampled_from([[], [["Power table"], []]])), header]
    if unit_place == "row":
        rows.append([UNITS.get(key, "") for key in keys])
    for above, mode in zip([{}, *device], device, strict=False):
        cells = {key: str(mode[key]).replace(".", mark) for key in UNITS}
        if unit_place == "cell":
            cells = {key: f"{cell} {UNITS[key]}" for key, cell in cells.items()}
        continues = above.get("radio") == mode["radio"] and draw(st.booleans())
        cells["radio"] = "" if continues else mode["radio"]
        rows += [[cells[key] for key in keys], *draw(st.sampled_from([[], [[]]]))]
    return rows + draw(st.sampled_from([[], [["Note: as declared"]]]))


def as_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


@seeded
@given(devices, st.sampled_from([",", ";", "\t", "xlsx"]), st.data())
def test_every_layout_gives_the_same_device(modes, workbook, device, saved_as, data):
    rows = laid_out(device, data.draw)
    found = modes(workbook(rows) if saved_as == "xlsx" else as_text(rows, saved_as))
    for row, mode in zip(found, device, strict=True):
        assert row["radio"] == mode["radio"]
        assert read_band(row["frequency"]).low_mhz == mode["frequency"]
        assert read_gain_dbi(row["gain"]) == mode["gain"]
        power_mw = 10 ** (mode["conducted_power"] / 10)
        assert read_power(row["conducted_power"]).mw == pytest.approx(power_mw)


@seeded
@given(devices, st.text(max_size=40) | st.sampled_from(WORDS), st.data())
def test_no_text_in_one_cell_makes_a_row_vanish(read, device, text, data):
    rows = [[mode[key] for key in HEADINGS] for mode in device]
    data.draw(st.sampled_from(rows))[data.draw(st.integers(0, 3))] = text
    table = read(as_text([["Radio", "Freq (MHz)", "Power (dBm)", "Gain (dBi)"], *rows]))
    assert table.problems or len(table.rows) == len(device)


@seeded
@given(st.lists(st.lists(st.sampled_from(WORDS) | st.text(max_size=8), max_size=6), max_size=5))
def test_any_cells_give_rows_or_problems(read, rows):
    for header in ([], [["Radio", "Freq (MHz)", "Target (dBm)", "Tune-up limit (dBm)", "Tol (%)"]]):
        table = read(as_text(header + rows))
        assert table.rows or table.problems


@seeded
@given(st.binary(max_size=200), st.sampled_from([b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"]))
def test_any_bytes_are_refused(read, content, start):
    assert read(start + content, name="power.csv").problems


@seeded
@given(st.sampled_from(["xlsx", "xls", "ods"]), st.floats(0, 1), st.binary(min_size=1, max_size=4))
def test_a_damaged_workbook_gives_rows_or_problems(read, extension, place, damage):
    content = bytearray((FIXTURES / f"power.{extension}").read_bytes())
    start = int(place * len(content))
    content[start : start + len(damage)] = damage
    table = read(bytes(content), sheet=("Radios",))
    assert table.rows or table.problems
