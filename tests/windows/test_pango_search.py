"""The search for Pango, in a process that has not loaded it."""

import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="names the libraries of Linux")
LOAD = "from reportgen.rendering.pango import require_weasyprint; require_weasyprint()"


def python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)


def test_no_program_is_started():
    watch = "sys.addaudithook(lambda event, _: event == 'subprocess.Popen' and sys.exit(event))"
    loaded = python(f"import sys; {watch}; {LOAD}")
    assert (loaded.returncode, loaded.stderr) == (0, "")


def test_the_error_is_the_loaders_own(tmp_path, monkeypatch):
    (tmp_path / "libpangoft2-1.0.so.0").write_text("damaged")
    monkeypatch.setenv("LD_LIBRARY_PATH", str(tmp_path))
    assert f"could not be loaded: {tmp_path}/libpangoft2-1.0.so.0: file too short" in (
        python(LOAD).stderr
    )
