"""PDF/A validation with veraPDF, which .ci/install-verapdf sets up."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

INSTALLED = Path(__file__).parents[2] / ".tools" / "verapdf" / "bin"
QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"


def assert_pdfa(*paths):
    """Fail, listing the rules broken, unless each file is PDF/A-3u."""
    verapdf = shutil.which("verapdf", path=INSTALLED) or shutil.which("verapdf")
    if not (verapdf and shutil.which("java")):
        pytest.skip("veraPDF is not installed: run .ci/install-verapdf")
    run = subprocess.run(
        [verapdf, "--flavour", "3u", "--format", "text", "--verbose", *paths],
        env={**os.environ, "JAVA_OPTS": QUICK_START},
        capture_output=True,
        text=True,
        errors="replace",
    )
    if run.returncode or run.stdout.count("PASS ") != len(paths):
        pytest.fail(f"Not PDF/A-3u:\n{run.stdout}{run.stderr}")
