"""The package works away from the checkout, where only what was packed is there."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from tests.support.documents import pages_of

ROOT = Path(__file__).parents[1]


def run(*words, **options):
    done = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_a_wheel_makes_a_pdf_outside_the_checkout(tmp_path):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT)
    site = tmp_path / "site"
    shutil.unpack_archive(next(tmp_path.glob("*.whl")), site, "zip")
    away = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}

    where = "from reportgen.rendering import template_files; print(template_files()[0])"
    assert Path(run(sys.executable, "-c", where, **away).strip()).is_relative_to(site)
    run(sys.executable, "-m", "reportgen", "new", "first.yaml", **away)
    run(sys.executable, "-m", "reportgen", "build", "first.yaml", **away)
    (pdf,) = (tmp_path / "output").glob("*.pdf")
    assert "End of report" in pages_of(pdf.read_bytes())[-1]
