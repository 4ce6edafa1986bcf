import shutil
from datetime import date

import pytest

from reportgen.model.problems import UserError
from reportgen.workflow.check import load
from tests.support.input_files import HEAD, hub, only_problem, problems, write


def test_the_blocks_and_their_defaults(tmp_path):
    report = load(str(hub(tmp_path)))
    assert report.control.number == "RF-2026-0017.10"
    assert (report.control.revision.number, report.control.layout) == ("00", "full")
    assert report.control.evaluation_date == date(2026, 3, 10)
    assert (report.exposure.distance_cm, report.exposure.environment) == (20, "general")
    assert report.device.groups == (("Wi-Fi", "Z-Wave"),)
    assert report.lab.name is None
    assert report.where("eut", "model").line == 11
    assert report.where("eut", "fcc_id").line == 9


def test_short_forms(tmp_path):
    report = load(
        hub(
            tmp_path,
            ("[fcc]", "FCC, Eu MPE"),
            ("  revisions:", "  approver: Example Approver\n  evaluator:\n  revisions:"),
            ("20 cm", "20 cm\n  body: Head/Torso\n  environment: Controlled"),
        )
    )
    assert report.assessments == ("fcc", "eu-mpe")
    assert (report.control.approver.name, report.control.evaluator) == ("Example Approver", None)
    assert (report.exposure.body, report.exposure.environment) == ("head-torso", "occupational")


def test_every_problem_of_every_file_comes_at_once(tmp_path):
    write(tmp_path / "lab.yaml", "name: Example Lab\npaper: a5\nlogo: logo.png\n")
    path = hub(
        tmp_path,
        ("2026-03-10", "2026-02-30"),
        ("model:", "modle:"),
        ("20 cm", "10 cm\n  body: arm"),
        ("gain: 2 dBi", "gain: 2"),
        ("    gain: 0.23 dBi\n", ""),
        ("Z-Wave]]", "ZWave]]"),
    )
    found = problems(path)
    assert [(p.location.file.name, p.location.line) for p in found] == [
        *(("hub.yaml", line) for line in (4, 11, 14, 15, 19, 24, 27)),
        *(("lab.yaml", line) for line in (2, 3)),
    ]
    assert found[4].message == (
        'radio "Wi-Fi", gain: "2" has no unit. Write "2 dBi", "2 dBd" or "2 numeric".'
    )


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("client:", "cleint:", '7: "cleint" is not a key here. Did you mean "client"?'),
        ("model: HUB-2", "modle:", '11: "modle" is not a key here. Did you mean "model"?'),
        ("model:", "weight:", '11: eut: "weight" is not a key here. Check its indentation'),
        ("name: Smart hub", "name:", "10: eut, name: is missing"),
        ("mobile", "mobil", '13: exposure, category: "mobil" is not known. Did you mean "mobile"?'),
        ("20 cm", "199 mm", "14: exposure, distance: 19.9 cm is too close for a mobile device"),
        ("[fcc]", "[fcc-mep]", '15: assessments: "fcc-mep" is not known. Did you mean "fcc-mpe"?'),
        ("[fcc]", "[IC]", '15: assessments: "IC" is not known. Did you mean "ised"?'),
        ("mobile", "Wrist", '13: exposure, category: "Wrist" is not known. Such a device is'),
        ("[fcc]", "[fcc, FCC]", '15: assessments: "fcc" is listed twice'),
        ("[fcc]", "[]", "15: assessments: is empty"),
        ("format: 1", "format: 2\nnew_key: 1", "1: format: 2 is newer than this reportgen"),
        ("format: 1", "format: one", '1: format: "one" is not a format'),
        ("issue}", "issue}\n    - {number: '00'}", '7: report, revision "00": repeats the number'),
        (
            "  revisions:",
            "  exhibit: {first_page: 12, total_pages: 3}\n  revisions:",
            "5: report, exhibit, total_pages: is less than first_page",
        ),
        (
            "  revisions:",
            "  exhibit: {first_page: 1.5}\n  revisions:",
            '5: report, exhibit, first_page: "1.5" is not a page number',
        ),
        (
            "format: 1",
            "acknowledge: {code: near-field, radio: WiFi, reason: Seen}",
            '1: acknowledge: "WiFi" is not a radio. Did you mean "Wi-Fi"?',
        ),
    ],
)
def test_one_slip_is_one_problem(tmp_path, old, new, expected):
    assert only_problem(hub(tmp_path, (old, new))).startswith(expected)


def test_assessments_that_may_not_be_mixed(tmp_path):
    found = problems(hub(tmp_path, ("[fcc]", "[fcc-kdb447498-v06, fcc-1mw]")))
    assert "may not mix" in found[0].message
    assert found[0].location.line == 15


def test_acknowledgements(tmp_path):
    typed = "acknowledge:\n  - {code: Near-Field, radio: wi-fi, reason: Considered}"
    (found,) = load(hub(tmp_path, ("format: 1", typed))).acknowledgements
    assert (found.code, found.radio, found.reason) == ("near-field", "Wi-Fi", "Considered")


def test_the_wrong_file_is_named_for_what_it_is(tmp_path):
    hub(tmp_path)
    assert 'does not exist. Did you mean "hub.yaml"?' in only_problem(tmp_path / "hub.yml")
    assert "is a folder" in only_problem(tmp_path)
    assert "is not a report file" in only_problem(write(tmp_path / "power.csv", "a,b"))
    assert "is a lab profile" in only_problem(write(tmp_path / "site.yaml", "name: Example Lab"))


def test_stored_files_need_no_disk(tmp_path):
    folder = tmp_path / "job"
    write(folder / "lab.yaml", "name: Example Lab\nlogo: logo.svg\ntemplates: style")
    write(folder / "logo.svg", '<svg viewBox="0 0 1 1"/>')
    write(folder / "style/sections/cover.html", "Cover")
    write(folder / "power.csv", "Radio,Frequency,EIRP,Gain\nBLE,2402 MHz,0 dBm,0 dBi\n")
    first = load(write(folder / "tag.yaml", f"{HEAD}radios: power.csv\nlab: lab.yaml"))
    assert set(first.files) == {"report", "lab", "radios", "logo", "templates/sections/cover.html"}
    shutil.rmtree(folder)
    tried = []
    again = load(first.path, stored=first.files, on_read=tried.append)
    assert (again.lab, again.assets, again.files) == (first.lab, first.assets, first.files)
    assert again.device.modes[0].eirp.mw == 1
    assert tried == []
    without_lab = {role: first.files[role] for role in ("report", "radios")}
    assert load(first.path, stored=without_lab).lab.name is None


def test_every_path_tried_is_told_even_when_missing(tmp_path):
    lab = write(tmp_path / "lab.yaml", "logo: logo.png\ntemplates: style")
    path = write(tmp_path / "job/tag.yaml", f"{HEAD}radios: power.csv")
    tried = []
    with pytest.raises(UserError, match="does not exist"):
        load(path, on_read=tried.append)
    missing = ["job/power.csv", "job/lab.yaml", "logo.png", "style"]
    assert set(tried) >= {path, lab, *(tmp_path / name for name in missing)}
