"""What makes a draft out of date."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PIL import Image

from reportgen.batch import digests
from tests.batch.example import LAB, write_report
from tests.support.commands import run
from tests.support.input_files import edit, write

FIGURES = "figures: [{file: top.png, caption: Top}]\n"
OUTPUT = Path("output/A_rev00.pdf")


def build(*words):
    result = run("build", "jobs", *words)
    assert result.status == 0, result.err
    return result.results["a"]


def draw(name, colour):
    Image.new("RGB", (60, 20), colour).save(name)


def change_the_table_but_not_its_size_or_time():
    before = Path("jobs/power.csv").stat()
    edit("jobs/power.csv", "17 dBm", "18 dBm")
    os.utime("jobs/power.csv", ns=(before.st_atime_ns, before.st_mtime_ns))


def spoil_the_records():
    for record in Path("output/.reportgen").iterdir():
        record.write_text('{"warnings": 1}')


@pytest.fixture(autouse=True)
def built(in_a_lab, unprinted):
    write("lab.yaml", LAB + "logo: logo.png\ntemplates: house\n")
    Path("house").mkdir()
    path = write_report("a")
    draw("logo.png", "red")
    draw("jobs/top.png", "red")
    write(path, path.read_text().partition("radios:")[0] + "radios: power.csv\n" + FIGURES)
    write("jobs/power.csv", "radio,frequency,conducted_power,gain\nLink,915 MHz,17 dBm,2 dBi\n")
    assert build() == "built"


CHANGES = {
    "report": lambda: edit("jobs/a.yaml", "Hub", "Gateway"),
    "lab": lambda: edit("lab.yaml", "Road", "Street"),
    "logo": lambda: draw("logo.png", "blue"),
    "figure": lambda: draw("jobs/top.png", "blue"),
    "table": change_the_table_but_not_its_size_or_time,
    "a nearer lab profile": lambda: write("jobs/lab.yaml", LAB),
    "a new file among the templates": lambda: shutil.copy("logo.png", "house"),
    "issued": lambda: run("issue", "jobs/a.yaml"),
    "a revision appears": lambda: write("jobs/issued/A_rev01/manifest.json", "{}"),
    "the log lists a revision": lambda: write("jobs/issued/log.jsonl", '{"folder": "A_rev00"}'),
    "output deleted": OUTPUT.unlink,
    "output cut": lambda: OUTPUT.write_bytes(OUTPUT.read_bytes()[:-1]),
    "records spoilt": spoil_the_records,
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_change_is_seen_once(change):
    CHANGES[change]()
    assert [build(), build()] == ["built", "unchanged"]


def test_other_software_builds_again(monkeypatch):
    monkeypatch.setattr(digests, "of_software", lambda: "another")
    assert build() == "built"


def test_the_software_includes_the_code_and_the_templates(monkeypatch):
    monkeypatch.setattr(digests, "_PACKAGE", Path("package"))
    monkeypatch.setattr(digests, "template_files", lambda: [Path("cover.html")])
    seen = set()
    for path in ("cover.html", "package/engine/rule.py"):
        for text in "12":
            write(path, text)
            seen.add(digests.of_software.__wrapped__())
    assert len(seen) == 4


def test_times_and_other_reports_archives_do_not_count():
    Path("jobs/a.yaml").touch()
    write("jobs/issued/B_rev00/manifest.json", "{}")
    write("jobs/issued/log.jsonl", '{"folder": "B_rev00"}')
    assert build() == "unchanged"
    assert build("--force") == "built"


def test_a_skipped_report_still_warns_from_any_folder(monkeypatch):
    monkeypatch.chdir("jobs")
    result = run("build", "a.yaml", "-o", "../output")
    assert result.err.startswith("power.csv:C2: warning [no-tolerance]")
    assert "a.yaml: unchanged, compliant" in result.err


def test_a_copy_of_the_whole_lab_is_judged_by_its_own_files(tmp_path_factory, monkeypatch):
    monkeypatch.chdir(shutil.copytree(".", tmp_path_factory.mktemp("copy") / "lab"))
    edit("lab.yaml", "Road", "Street")
    assert build() == "built"
    assert "Street" in OUTPUT.read_text("utf-8")


def test_a_new_report_in_the_folder_is_found():
    write_report("deeper/b", "B")
    assert run("build", "jobs", "-j", 1).results == {"a": "unchanged", "b": "built"}


def test_with_nothing_to_do_nothing_heavy_is_imported():
    program = "import sys, reportgen.cli as c; c.main(sys.argv[1:]); print(*sys.modules)"
    words = [sys.executable, "-c", program, "build", "jobs"]
    subprocess.run(words, check=True, capture_output=True)
    said = set(subprocess.check_output(words, text=True).split())
    assert not said & {"pydantic", "weasyprint", "jinja2", "rich", "multiprocessing"}
