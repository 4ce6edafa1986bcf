"""PDF/A validation with the veraPDF library, which .ci/install-verapdf sets up."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

TOOL = Path(__file__).parents[2] / ".tools" / "verapdf"
QUICK_START = ("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC")


def assert_pdfa(path):
    """Fail, listing the rules broken, unless the file is PDF/A-3u."""
    if not (shutil.which("java") and (TOOL / "ValidatePdfA.class").exists()):
        pytest.skip("veraPDF is not installed: run .ci/install-verapdf")
    class_path = os.pathsep.join([str(TOOL), str(TOOL / "*")])
    run = subprocess.run(
        ["java", *QUICK_START, "-cp", class_path, "ValidatePdfA", str(path)],
        capture_output=True,
        text=True,
        errors="replace",
    )
    if run.returncode:
        pytest.fail(f"{path} is not PDF/A-3u:\n{run.stdout or run.stderr}")
