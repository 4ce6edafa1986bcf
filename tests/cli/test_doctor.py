import os
import subprocess
import sys

import pytest

from reportgen.cli import main
from tests.support.input_files import hub, write


def test_doctor_says_yes_here(capsys):
    assert main(["doctor"]) == 0
    assert "This machine can make PDFs." in capsys.readouterr().out


@pytest.fixture
def without_pango(tmp_path):
    """WeasyPrint fails to import in just this way where Pango is absent."""
    write(tmp_path / "broken" / "weasyprint.py", "raise OSError('cannot load library pango')")
    hub(tmp_path)

    def run(*words):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "broken")}
        command = [sys.executable, "-m", "reportgen", *words]
        return subprocess.run(
            command, cwd=tmp_path, env=environment, capture_output=True, text=True
        )

    return run


@pytest.mark.parametrize("words", [["doctor"], ["build", "hub.yaml"]])
def test_without_pango_each_system_gets_its_mend(without_pango, words):
    run = without_pango(*words)
    said = run.stdout + run.stderr
    assert run.returncode == 2
    assert "Traceback" not in said
    assert all(mend in said for mend in ("pacman -S", "brew install pango", "apt install"))


def test_html_needs_no_pango(without_pango, tmp_path):
    assert without_pango("build", "hub.yaml", "--html").returncode == 0
    assert "Smart hub" in next((tmp_path / "output").glob("*.html")).read_text("utf-8")
