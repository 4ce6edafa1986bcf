"""What a script meets: code pages, a shell that expands nothing, and faults."""

import errno
import os
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path
from types import SimpleNamespace

import pytest

from reportgen import cli
from reportgen.cli import arguments
from tests.support.lab import REPORT, write_lab


def in_cp1252(folder, *words):
    return subprocess.run(
        [sys.executable, "-m", "reportgen", *words],
        cwd=folder,
        env=os.environ | {"PYTHONIOENCODING": "cp1252"},
        capture_output=True,
        encoding="cp1252",
    )


def test_a_negative_margin_stays_readable(tmp_path):
    """37 dBm + 2 dBi at 20 cm is 1.580 mW/cm2, which is 1.987 dB over the limit."""
    write_lab(tmp_path, REPORT.replace("17 dBm", "37 dBm"))
    result = in_cp1252(tmp_path, "check", "hub.yaml")
    assert result.returncode == 1
    assert "margin -1.99 dB" in result.stdout


def test_no_librarys_own_warning_is_shown():
    program = (
        "import logging, warnings, reportgen.cli as cli\n"
        "def noisy(_): warnings.warn('raw'); logging.getLogger('any').error('raw'); return 0\n"
        "cli.main = noisy; cli.run()"
    )
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONWARNINGS"}
    result = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True)
    assert (result.returncode, result.stderr) == (0, b"")


def test_a_path_comes_out_whole_or_with_a_warning(tmp_path):
    whole = in_cp1252(tmp_path, "new", "Société A/hub.yaml")
    assert whole.stderr == ""
    assert str(Path("Société A/hub.yaml")) in whole.stdout.splitlines()
    escaped = in_cp1252(tmp_path, "new", "Łódź/hub.yaml")
    assert escaped.returncode == 0
    assert "PYTHONIOENCODING=utf-8" in escaped.stderr


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("jobs [1]/*.yaml", ["jobs [1]/hub.yaml", "jobs [1]/lab.yaml"]),
        ("jobs [1]/*.pdf", ["jobs [1]/*.pdf"]),
        ('jobs [1]"', ["jobs [1]"]),
    ],
)
def test_paths_as_a_shell_on_windows_passes_them(tmp_path, monkeypatch, typed, meant):
    write_lab(tmp_path / "jobs [1]")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(arguments, "sys", SimpleNamespace(platform="win32"))
    parser = ArgumentParser()
    arguments.add_paths(parser)
    assert parser.parse_args([typed]).paths == list(map(Path, meant))


@pytest.mark.parametrize(
    ("error", "expected"),
    [
        (KeyError("x"), "met a fault in reportgen"),
        (OSError(errno.ENOSPC, "No space left on device"), "No space left on device"),
    ],
)
def test_a_fault_is_not_taken_for_the_answer_no(monkeypatch, capsys, error, expected):
    def fail(_):
        raise error

    monkeypatch.setattr(cli, "main", fail)
    monkeypatch.setattr(cli, "collect_seldom", lambda: None)
    monkeypatch.setattr(cli, "silence_libraries", lambda: None)
    with pytest.raises(SystemExit) as stop:
        cli.run()
    assert stop.value.code == 2
    assert expected in capsys.readouterr().err
