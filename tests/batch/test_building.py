import io
import os
import signal
import subprocess
import sys
from contextlib import redirect_stderr
from functools import partial
from pathlib import Path
from zipfile import ZipFile

import pytest

from reportgen.cli.progress import Progress
from tests.batch.example import COMMAND, outputs, write_report
from tests.support.commands import run
from tests.support.input_files import edit, write


def test_one_report_prints_its_path_even_if_the_device_fails():
    result = run("build", write_report("a", "19660379/380 001", power="37 dBm"))
    assert (result.status, result.out) == (0, f"{Path('output/19660379-380-001_rev00.pdf')}\n")
    assert "built, not-compliant" in result.err
    assert Path(result.out.strip()).read_bytes().startswith(b"%PDF")


def test_html_and_pdf_are_separate_drafts(unprinted):
    path = write_report("a")
    assert [run("build", path, *words).status for words in ([], ["--html"])] == [0, 0]
    assert outputs() == ["A_rev00.html", "A_rev00.pdf"]
    assert "Example Controls" in Path("output/A_rev00.html").read_text(encoding="utf-8")
    assert "unchanged" in run("build", path).err


def test_a_word_file_takes_the_place_of_the_pdf():
    path = write_report("a")
    assert run("build", path, "--docx").out == f"{Path('output/A_rev00.docx')}\n"
    assert outputs() == ["A_rev00.docx"]
    assert b"Example Controls" in ZipFile("output/A_rev00.docx").read("word/document.xml")
    assert "unchanged" in run("build", path, "--docx").err


def test_a_worker_makes_the_same_pdf():
    run("build", write_report("a"), "-o", "alone")
    write_report("b")
    assert run("build", "jobs", "-j", "1").results == {"a": "built", "b": "built"}
    assert Path("output/A_rev00.pdf").read_bytes() == Path("alone/A_rev00.pdf").read_bytes()


def test_a_bad_file_or_an_unwritable_output_costs_only_that_report():
    write_report("a", power="17")
    write_report("b")
    write_report("c")
    Path("output/B_rev00.html").mkdir(parents=True)
    result = run("build", "jobs", "missing.yaml", "--html", "-j", 1)
    assert result.status == 2
    assert result.results == {"a": "failed", "b": "failed", "c": "built", "missing": "failed"}
    assert result.out.endswith("1 built, 0 unchanged, 3 failed\n")
    for said in ("has no unit", "cannot be written", "does not exist", "[4/4]"):
        assert said in result.err
    assert outputs() == ["C_rev00.html"]


def test_a_fault_that_all_share_is_told_once_and_leaves_nothing():
    write_report("a")
    write_report("b")
    write("lab.yaml", "nmae: Example\n")
    result = run("build", "jobs", "-j", 1)
    assert result.results == {"a": "failed", "b": "failed"}
    assert result.err.count("nmae") == 1
    assert not Path("output").exists()


def test_a_missing_pango_is_told_once():
    write_report("a")
    write_report("b")
    write("lacking/weasyprint.py", "raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    environment = os.environ | {"PYTHONPATH": "lacking"}
    one, both = (
        subprocess.run([*COMMAND, "build", path], env=environment, capture_output=True, text=True)
        for path in ("jobs/a.yaml", "jobs")
    )
    assert both.returncode == 2
    assert both.stderr.count("Pango") == one.stderr.count("Pango") > 0


def test_reports_that_would_share_a_name_are_both_refused():
    write_report("a", "RF/1")
    write_report("b", "rf-1")
    write_report("c")
    result = run("build", "jobs", "--html", "-j", 1)
    assert result.results == {"a": "failed", "b": "failed", "c": "built"}
    assert result.err.count("would get the same output") == 2
    assert outputs() == ["C_rev00.html"]


@pytest.mark.parametrize("words", [["jobs"], ["jobs", "--force"], ["jobs/b.yaml"]])
def test_an_earlier_draft_of_another_report_is_not_overwritten(words, unprinted):
    draft = Path(run("build", write_report("a")).out.strip())
    before = draft.read_bytes()
    write_report("b", "A", power="10 dBm")
    result = run("build", *words, "-j", 1)
    assert result.status == 2
    assert f"as {Path('jobs/a.yaml')}" in result.err
    assert draft.read_bytes() == before


@pytest.mark.parametrize("how", ["renamed", "renumbered", "forced"])
def test_a_name_can_pass_to_another_report(how, unprinted):
    first = write_report("a")
    run("build", first)
    second = write_report("b", "A")
    if how == "renamed":
        first.unlink()
    if how == "renumbered":
        edit(first, "number: A", "number: Z")
    assert run("build", second, *["--force"] * (how == "forced")).status == 0


def test_a_draft_never_replaces_an_issued_pdf(unprinted):
    path = write_report("a")
    issued = Path(run("issue", path).out.strip())
    before = issued.read_bytes()
    assert "lies in the archive" in run("build", path, "-o", issued.parent).err
    assert issued.read_bytes() == before


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl-C would reach the test's console too")
def test_after_ctrl_c_the_next_run_goes_on():
    for number in range(4):
        write_report(f"r{number}")
    words = [*COMMAND, "build", "jobs", "-j", "2"]
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a background job ignores it
    with subprocess.Popen(
        words, stderr=subprocess.PIPE, text=True, start_new_session=True, preexec_fn=heed
    ) as build:
        assert "built" in build.stderr.readline()
        os.killpg(build.pid, signal.SIGINT)
        said = build.stderr.read()  # ends only when every worker has gone too
    assert build.returncode == 130
    assert said.endswith("Stopped.\n")
    assert "Traceback" not in said
    assert all(Path("output", name).read_bytes().rstrip().endswith(b"%%EOF") for name in outputs())
    assert set(run("build", "jobs", "-j", 1).results.values()) == {"built", "unchanged"}


def test_regenerate_ends_with_a_table(request):
    assert run("issue", write_report("a")).status == 0
    request.getfixturevalue("unprinted")
    assert run("issue", write_report("b")).status == 0
    Path("jobs/issued/B_rev00/inputs/lab.yaml").unlink()
    result = run("regenerate", "jobs", "-j", 1)
    assert result.status == 1
    *_, a, b, counts = (" ".join(line.split()) for line in result.out.splitlines())
    assert a.endswith(f"identical bytes compliant {Path('output/A_rev00_rebuilt.pdf')}")
    assert b.endswith("archive damaged compliant")
    assert counts == "1 as issued, 1 not as issued, 0 failed"


def test_a_terminal_gets_a_bar_and_users_text_as_it_is(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", "xterm")
    with redirect_stderr(Terminal()) as shown, Progress("Building", 2) as progress:
        progress.say_once(["[bold]Example[/x] :smile:"])
        progress.advance("a.yaml: built")
    assert "[bold]Example[/x] :smile:" in shown.getvalue()
    assert "1/2" in shown.getvalue()
    assert "a.yaml" not in shown.getvalue()
