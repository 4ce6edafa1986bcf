import re

import pytest

from reportgen.cli import main
from reportgen.inputs import load, load_lab
from tests.support.input_files import write


@pytest.mark.parametrize("flags", [[], ["--workbook"]])
def test_the_starter_passes_and_is_held_only_for_its_example_text(tmp_path, capsys, flags):
    path = tmp_path / "new job" / "Bob's hub #2.yaml"
    assert main(["new", str(path), *flags]) == 0
    written = capsys.readouterr().out.splitlines()
    assert sorted(written) == sorted(map(str, path.parent.iterdir()))
    assert main(["check", str(path)]) == 0
    told = capsys.readouterr().err
    assert set(re.findall(r"(?:hold|warning) \[[a-z-]+\]", told)) == {"hold [example-text]"}
    report = load(path)
    assert ("radios" in report.files) == bool(flags)
    assert (report.lab.confirmed_rules, report.control.approver) == ((), None)


def test_the_keys_that_the_starter_profile_suggests_are_right(tmp_path):
    main(["new", str(tmp_path)])
    text = (tmp_path / "lab.yaml").read_text(encoding="utf-8")
    lab = load_lab(write(tmp_path / "all.yaml", re.sub(r"(?m)^# (?=[a-z_]+:| )", "", text)))
    assert (lab.logo, lab.templates, len(lab.facilities)) == ("logo.svg", "house-style", 1)


def test_a_folder_gets_a_report_and_shares_the_profile_above_it(tmp_path):
    write(tmp_path / "lab.yaml", "name: Example Lab")
    assert main(["new", str(tmp_path / "RF-0017.10")]) == 0
    assert [path.name for path in (tmp_path / "RF-0017.10").iterdir()] == ["report.yaml"]


@pytest.mark.parametrize("taken", ["hub.yaml", "hub.xlsx"])
def test_nothing_is_overwritten(tmp_path, capsys, taken):
    path = write(tmp_path / taken, "mine")
    assert main(["new", str(tmp_path / "hub.yaml"), "--workbook"]) == 2
    assert f"{taken}: already exists" in capsys.readouterr().err
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "mine")


@pytest.mark.parametrize("name", ["lab.yaml", "hub.pdf", "file/hub.yaml"])
def test_a_path_that_cannot_be_a_report(tmp_path, capsys, name):
    file = write(tmp_path / "file", "")
    assert main(["new", str(tmp_path / name)]) == 2
    assert str(tmp_path / name) in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [file]
