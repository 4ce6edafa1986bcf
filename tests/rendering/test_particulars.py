"""What a report may say beyond the essentials."""

import pytest

from tests.support.documents import SAMPLES, html_of, text_of
from tests.support.input_files import only_problem
from tests.support.lab import REPORT, write_lab

STATED = [
    "Date of receipt 2026-03-02",
    "Dates of evaluation 2026-03-04 to 2026-03-10",
    "Temperature 23 °C Relative humidity 45 %",
    "Remarks The variants share the board",
    "Order number 4711",
    "Brand Example",
    "Variant models DB-3B, DB-3W",
    "How the variants differ The colour of the case only.",
    "Hardware version 1.10",
    "Software version 2.4.1",
    "Power supply 16 V AC from a bell transformer",
    "Factory Example Assembly Co., Plant 2",
    "Instrument Model Serial number Calibration due Power sensor PS-18 0042 2027-01-31",
    "Reviewed by Example Reviewer",
    "The main board, with its antenna marked",
]
NAMES = (
    *("Date of receipt", "Dates of evaluation", "Remarks", "Brand", "Variant models"),
    *("Hardware version", "Power supply", "Test equipment", "Reviewed by", "Figures"),
)


def in_layout(layout, folder):
    sample = (SAMPLES / "doorbell-with-photos.yaml").read_text(encoding="utf-8")
    report = sample.replace("report:\n", f"report:\n  layout: {layout}\n")
    return write_lab(folder, report.replace("photos/", f"{SAMPLES.as_posix()}/photos/"))


@pytest.mark.parametrize("layout", ["full", "exhibit"])
def test_all_that_is_stated_is_printed(layout, tmp_path):
    text = text_of(in_layout(layout, tmp_path))
    assert [words for words in STATED if words not in text] == []


@pytest.mark.parametrize("layout", ["full", "exhibit"])
def test_what_is_absent_leaves_no_trace(layout, tmp_path):
    path = write_lab(tmp_path, REPORT.replace("layout: exhibit", f"layout: {layout}"))
    text = text_of(path)
    assert [name for name in NAMES if name in text] == []
    assert "<td></td>" not in html_of(path)


def test_work_cannot_end_before_it_starts(tmp_path):
    report = REPORT.replace("report:\n", "report:\n  evaluation_start_date: 2024-03-11\n")
    problem = only_problem(write_lab(tmp_path, report))
    assert "2024-03-10 is before the evaluation_start_date, 2024-03-11" in problem
