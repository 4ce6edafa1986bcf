"""The public Python API, as the manual shows it."""

import re
import shutil
from pathlib import Path

import pytest

import reportgen
from tests.support.documents import SAMPLES, pages_of
from tests.support.input_files import hub

ROOT = Path(__file__).parents[1]


def test_the_manuals_example_runs(tmp_path, monkeypatch, capsys):
    manual = (ROOT / "docs" / "programming.md").read_text("utf-8")
    shutil.copytree(SAMPLES, tmp_path / "samples")
    (tmp_path / "output").mkdir()
    monkeypatch.chdir(tmp_path)
    exec(re.search(r"```python\n(.*?)```", manual, re.DOTALL)[1], {})
    assert re.search(r"Wi-Fi 0\.0156927\d* 1\.0 mW/cm2 compliant", capsys.readouterr().out)
    assert "Smart hub" in pages_of((tmp_path / "output" / "hub.pdf").read_bytes())[0]


def test_a_user_error_holds_each_problem_and_its_place(tmp_path):
    path = hub(tmp_path, ("gain: 2 dBi", "gain: 2"), ("908.4 MHz", "908.4"))
    with pytest.raises(reportgen.UserError) as refused:
        reportgen.load(str(path))
    assert [problem.location.line for problem in refused.value.problems] == [18, 24]


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))])
def test_the_manuals_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
