"""The commands on Windows Python under wine, beside Linux. `.ci/run-wine` runs this."""

import json
import os
import re
import shutil
import subprocess
from http.cookiejar import CookieJar
from pathlib import Path
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from tests.support.commands import done, run
from tests.support.documents import SAMPLES, pages_of
from tests.support.lab import write_lab
from tests.support.table_files import KINDS, write_table

CLONE = Path(os.environ["WINDOWS_CLONE"])
DRIVE = Path(os.environ["WINEPREFIX"], "drive_c")
RUN_PY = "C:\\" + "\\".join((CLONE / "run.py").relative_to(DRIVE).parts)
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}


def wine(*words, folder=CLONE, **variables):
    finished = subprocess.run(
        ["wine", *map(str, words)],
        cwd=folder,
        env=os.environ | {"REPORTGEN_KEY_PASSWORD": "geheim-ü"} | variables,
        input=b"",
        capture_output=True,
        timeout=400,
    )
    said = (finished.stdout + finished.stderr).decode("cp1252", errors="replace")
    assert finished.returncode == 0, said
    assert "Fontconfig" not in said
    return finished.stdout.decode("cp1252", errors="replace")


def on_windows(*words, **options):
    return wine("python", RUN_PY, *words, **options)


@pytest.fixture
def lab():
    shutil.rmtree(CLONE / "Kunde Åström", ignore_errors=True)
    return write_lab(CLONE / "Kunde Åström")


def test_the_samples_have_the_pages_of_linux_and_leave_nothing_behind(tmp_path):
    on_windows("samples")
    done("build", SAMPLES, "-o", tmp_path)
    names = sorted(pdf.name for pdf in tmp_path.glob("*.pdf"))
    assert names
    assert names == sorted(pdf.name for pdf in (CLONE / "output").glob("*.pdf"))
    for name in names:
        windows, linux = (folder / name for folder in (CLONE / "output", tmp_path))
        assert pages_of(windows.read_bytes()) == pages_of(linux.read_bytes()), name
    assert not [*DRIVE.glob("ProgramData/reportgen-*"), *CLONE.parent.glob("Temp/weasyprint-*")]


def test_the_samples_have_the_figures_of_linux(monkeypatch):
    def figures(text):
        return json.loads(text.replace("\\\\", "/"), parse_float=lambda n: f"{float(n):.10g}")

    monkeypatch.chdir(CLONE)
    for name in ("cellular-router", "three-market-module", "wearable-sensor"):
        words = ("check", f"samples/{name}.yaml", "--json")
        assert figures(on_windows(*words)) == figures(run(*words).out)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "docx"])
def test_a_table_is_read(lab, kind):
    rows = [["Radio", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)"], ["BLE", 2402, 7.25, 2]]
    table = lab.with_name(f"Leistung ü{KINDS[kind]}")
    table.write_bytes(write_table(kind, {"BLE": rows}))
    assert "7.25 dBm" in on_windows("table", table.name, "--json", folder=lab.parent)


def test_issue_sign_verify_and_regenerate(lab):
    here = {"folder": lab.parent}
    on_windows("keygen", "--name", "Example Approver", "-o", "approver.p12", **here)
    pdf = on_windows("issue", lab.name, **here).strip()
    on_windows("sign", pdf, "--role", "approver", "--key", "approver.p12", **here)
    assert "Example Approver" in on_windows("verify", pdf, "--trust", "approver.pem", **here)
    on_windows("regenerate", lab.name, **here)
    signed = lab.parent / pdf.replace("\\", "/")
    done("verify", signed, "--trust", lab.with_name("approver.pem"))
    done("regenerate", lab, "-o", lab.with_name("on Linux"))


def test_a_folder_as_the_shell_completes_it(lab):
    line = f'@python ..\\run.py build -o "My out\\" {lab.name} --html\r\n'
    lab.with_name("build.cmd").write_text(line, "ascii")
    wine("cmd", "/c", "build.cmd", folder=lab.parent)
    assert list(lab.with_name("My out").glob("*.html"))


def test_the_starter_serves_the_workbench():
    starter = RUN_PY.replace("run.py", "workbench.cmd")
    words = ["wine", "cmd", "/c", starter, "samples", "--no-open", "--port", "0"]
    with subprocess.Popen(words, cwd=DRIVE, **PIPES) as server:
        server.stdin.close()  # or the starter would wait for a key after a failure
        try:
            urls = (re.search(rb"http://127\.0\.0\.1:\S+", line) for line in server.stdout)
            url = next(filter(None, urls))[0].decode()
            browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))
            assert "Cellular router" in browser.open(url, timeout=120).read().decode()
        finally:
            subprocess.run(["wineserver", "--kill"], check=False)  # of our own prefix
