import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from reportgen.system import scratch

HOLDER = """\
from reportgen.system.scratch import new_scratch_folder
(new_scratch_folder() / "font").touch()
print(flush=True)
input()
"""


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    for name in ("TMPDIR", "PROGRAMDATA", "PUBLIC"):
        monkeypatch.setenv(name, str(tmp_path))
    return tmp_path


@pytest.fixture
def holder(temporary):
    # The interpreter itself: on Windows, that of an environment only starts another process.
    words = [sys._base_executable, "-c", HOLDER]
    environment = os.environ | {"PYTHONPATH": str(Path(scratch.__file__).parents[2])}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(words, env=environment, **pipes) as process:
        process.stdout.readline()
        yield process
        process.kill()


def test_a_folder_stays_while_its_process_lives_and_goes_with_it(holder, temporary):
    scratch.remove_abandoned_folders()
    assert list(temporary.glob("*/font"))
    holder.communicate(b"\n")
    assert not list(temporary.iterdir())


def test_the_folder_of_a_killed_process_is_removed_and_nothing_else(holder, temporary):
    (temporary / "reportgen-mine").mkdir()
    holder.kill()
    holder.wait()
    scratch.remove_abandoned_folders()
    assert [left.name for left in temporary.iterdir()] == ["reportgen-mine"]
