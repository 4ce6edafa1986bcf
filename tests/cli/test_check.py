import json
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import Workbook, load_workbook

from reportgen.workflow import check as checking
from tests.batch.example import LAB, write_report
from tests.support.commands import run
from tests.support.input_files import edit, write


@pytest.fixture(autouse=True)
def in_a_lab(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write("lab.yaml", LAB)


def lines(result):
    return [json.loads(line) for line in result.out.splitlines()]


def test_the_summary_has_the_verdict_and_the_figures():
    result = run("check", write_report("a"))
    assert (result.status, result.err) == (0, "")
    assert "A rev 00: compliant" in result.out
    assert "0.01989 of 1 mW/cm2  2.0 %  margin 17.01 dB" in result.out


def test_a_failure_says_why_and_what_would_clear_it():
    # 10 W EIRP gives 1.989 mW/cm2 at 20 cm, and 1 mW/cm2 at 28.21 cm.
    result = run("check", write_report("a", power="37 dBm"))
    assert result.status == 1
    assert "exceeds the limit of 1 mW/cm" in result.out
    for mend in ("2.99 dB less power", "at most −0.99 dBi", "at least 28.3 cm"):
        assert mend in result.out


def test_a_failing_sum_names_its_radios():
    path = write_report("a", power="32 dBm")
    second = "  - {name: Other, frequency: 5800 MHz, eirp: 35 dBm}\nsimultaneous: all\n"
    write(path, path.read_text() + second)
    result = run("check", path)
    assert result.status == 1
    assert "Link + Other do not pass together" in result.out


def test_json_has_a_line_for_each_file_in_the_order_given():
    bad, good = write_report("b", power="17"), write_report("a", "Prüf-0017.10")
    edit(good, "    tolerance: 1 dB\n", "")
    Path("empty").mkdir()
    result = run("check", "--json", bad, "missing.yaml", "empty", good, "jobs")
    assert result.status == 2
    assert result.out.isascii()
    first, missing, empty, last = lines(result)
    assert list(first) == ["format", "file", "errors"]
    assert (first["errors"][0]["file"], first["errors"][0]["line"]) == (str(bad), 14)
    assert missing["errors"][0]["line"] is None
    assert empty["file"] == "empty"
    assert list(last) == [
        *("format", "file", "report", "revision", "verdict", "assessments", "warnings")
    ]
    assert (last["format"], last["report"], last["revision"]) == (1, "Prüf-0017.10", "00")
    [warning] = last["warnings"]
    assert (warning["code"], warning["file"], warning["line"]) == ("no-tolerance", str(good), 14)
    assert warning["message"] in result.err


def test_a_fault_of_ours_costs_one_report(monkeypatch):
    assess = checking.assess
    monkeypatch.setattr(checking, "assess", lambda r: 1 / 0 if r.path.stem == "a" else assess(r))
    result = run("check", "--json", write_report("a"), write_report("b"))
    first, second = lines(result)
    assert result.status == 2
    assert "ZeroDivisionError" in first["errors"][0]["message"]
    assert second["verdict"] == "compliant"


def test_it_imports_nothing_that_only_documents_need():
    program = "import sys, reportgen.cli as c; c.main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", program, "check", write_report("a")]
    modules = set(subprocess.check_output(words, text=True).split())
    assert "pydantic" in modules
    assert not modules & {"weasyprint", "jinja2", "rich", "PIL", "pyhanko", "xlsxwriter"}


@pytest.mark.parametrize("text", ["=1+1", "+1", "@A1", "0017.10", "https://example.com", "{=A1}"])
def test_the_register_keeps_text_as_text(text):
    write_report("a", json.dumps(text))
    write_report("b", power="17")
    assert run("check", "jobs", "--register", "all.xlsx").status == 2
    heading, *rows = load_workbook("all.xlsx").active.iter_rows()
    good, bad = (dict(zip((c.value for c in heading), row, strict=True)) for row in rows)
    number = good["Report"]
    assert (number.value, number.data_type, number.hyperlink) == (text, "s", None)
    assert (good["Revision"].value, good["State"].value) == ("00", "draft")
    assert good["Margin (dB)"].value == pytest.approx(17.01, abs=0.01)
    assert "has no unit" in bad["Errors"].value


def test_the_register_replaces_only_a_register():
    path = write_report("a")
    assert [run("check", path, "--register", "all.xlsx").status for _ in range(2)] == [0, 0]
    annotated, namesake = load_workbook("all.xlsx"), Workbook()
    annotated.active["Z2"] = "Invoiced"
    namesake.active.title = "Register"
    namesake.active.append(["Report", "Invoice"])
    others = {"annotated": annotated, "namesake": namesake, "power": Workbook()}
    for name, workbook in others.items():
        workbook.save(f"{name}.xlsx")
    for other in (*(Path(f"{name}.xlsx") for name in others), write("text.xlsx", "Text"), path):
        before = other.read_bytes()
        assert run("check", path, "--register", other).status == 2
        assert other.read_bytes() == before
