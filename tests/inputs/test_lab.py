from datetime import date
from pathlib import Path

import pytest

from reportgen.inputs import find_lab, load, load_lab
from reportgen.model.problems import UserError
from tests.support.input_files import hub, only_problem, write

SVG = '<svg viewBox="0 0 1 1"/>'


def test_the_nearest_profile_is_found(tmp_path, monkeypatch):
    assert find_lab(tmp_path) is None
    write(tmp_path / "lab.yaml", "name: Far")
    near = write(tmp_path / "site/lab.yaml", "name: Near")
    path = hub(tmp_path / "site/job")
    assert find_lab(path.parent) == near
    monkeypatch.chdir(path.parent)
    assert find_lab(Path()) == Path("../lab.yaml")
    assert load("hub.yaml").lab.name == "Near"


def test_a_named_profile_wins_and_its_paths_are_its_own(tmp_path):
    write(tmp_path / "job/lab.yaml", "name: Near")
    write(tmp_path / "shared/site.yaml", "name: Named\nlogo: art\\logo.svg")
    write(tmp_path / "shared/art/logo.svg", SVG)
    report = load(hub(tmp_path / "job", ("format: 1", "lab: ..\\shared\\site.yaml")))
    assert (report.lab.name, report.assets.logo.media_type) == ("Named", "image/svg+xml")
    assert str(report.where_in_lab("logo")) == f"{tmp_path / 'shared' / 'site.yaml'}:2"


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("site.yaml", "does not exist"),
        ("hub.yaml", "is a report file"),
        ('"lab\\new.yaml"', "forward slashes"),
    ],
)
def test_a_named_profile_must_be_one(tmp_path, typed, fault):
    assert fault in only_problem(hub(tmp_path, ("format: 1", f"lab: {typed}")))


@pytest.mark.parametrize("typed", ['"#AA33ff"', "#aa33ff", "#a3f  # violet", "AA33FF"])
def test_colours(tmp_path, typed):
    lab = load_lab(write(tmp_path / "lab.yaml", f"accent_colour: {typed}\n"))
    assert lab.accent_colour == "#aa33ff"


def test_the_labs_own_words_keep_their_case_and_keywords_lose_it(tmp_path):
    text = (
        "Paper: Letter\nlabels: {Report Number: Prüfbericht}\n"
        "confirmed_rules: [{id: D04-Extremity, by: Example Engineer, date: 10 Mar 2026}]"
    )
    lab = load_lab(write(tmp_path / "lab.yaml", text))
    (rule,) = lab.confirmed_rules
    assert (lab.paper, lab.labels) == ("letter", {"Report Number": "Prüfbericht"})
    assert (rule.id, rule.date) == ("d04-extremity", date(2026, 3, 10))


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("accent_colour: 'red; } body { display: none'", "is not a colour"),
        ("accent_color: '#123456'", 'Did you mean "accent_colour"'),
        ("confirmed_rules: [{id: d04, by: A, date: 2026-03-10}]", '"d04" is not known'),
        ("confirmed_rules: [{id: d04-extremity, date: 2026-03-10}]", "by: is missing"),
        ("confirmed_rules: [{id: d04-extremity, by: NAME, date: 2026-03-10}]", "names no one"),
        ("labels: [a]", "needs keys with values"),
        ("format: 2", "newer"),
    ],
)
def test_faults_of_a_profile(tmp_path, text, fault):
    with pytest.raises(UserError, match=f"lab.yaml:1: .*{fault}"):
        load_lab(write(tmp_path / "lab.yaml", text))


def test_assets_are_read_by_role(tmp_path):
    profile = "signatures: {Example Approver: a.svg}\nfonts: extra.ttf\ntemplates: style"
    write(tmp_path / "lab.yaml", profile)
    write(tmp_path / "a.svg", SVG)
    write(tmp_path / "extra.ttf", b"\0\1\0\0")
    for name in ("sections/cover.html", "lab.css", "notes.txt", ".git/x.html", ".#lab.css"):
        write(tmp_path / "style" / name, name)
    write(tmp_path / "style/art/seal.svg", SVG)
    report = load(hub(tmp_path))
    assert set(report.assets.templates) == {"lab.css", "sections/cover.html"}
    assert set(report.assets.template_pictures) == {"art/seal.svg"}
    assert set(report.assets.signatures) == {"Example Approver"}
    assert set(report.files) >= {"signatures/Example Approver", "fonts/0", "templates/art/seal.svg"}


@pytest.mark.parametrize(
    ("line", "fault"),
    [
        ("logo: logo.pgn", 'logo.pgn" does not exist. Did you mean "logo.png"?'),
        ("logo: logo.png", 'logo.png" is not a PNG, JPEG or SVG picture'),
        ("fonts: [logo.png]", 'logo.png" is not a font'),
        ("templates: style", 'style" is not a folder'),
        ("templates: lab.yaml", "Name the folder that holds it"),
    ],
)
def test_a_bad_asset_is_named_at_its_line(tmp_path, line, fault):
    write(tmp_path / "lab.yaml", f"name: Example Lab\n{line}")
    write(tmp_path / "logo.png", "GIF89a")
    problem = only_problem(hub(tmp_path))
    assert problem.startswith("2: ")
    assert fault in problem
