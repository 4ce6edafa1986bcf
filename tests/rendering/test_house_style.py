"""A lab's labels, statements, fonts and template overrides."""

import io

import fontpkg_fira_sans
import pytest
from pypdf import PdfReader

from reportgen.cli import main
from tests.support.documents import SAMPLES, html_of, pdf_of, refusal, text_of
from tests.support.input_files import hub, write

LAB = "format: 1\nname: Example Lab\naddress: 1 Example Way\n"


def styled(folder, profile="", **templates):
    for name, content in templates.items():
        write(folder / "house" / name, content)
    write(folder / "lab.yaml", LAB + profile + "templates: house\n" * bool(templates))
    return hub(folder, ("report:\n", "report:\n  layout: exhibit\n"))


def test_labels_replace_standard_wording(tmp_path):
    labels = "{Client: Auftraggeber, Conclusion: Fazit, Exempt: Befreit, Gain: <Gewinn>}"
    text = text_of(styled(tmp_path, f"labels: {labels}\n"))
    for words in ("Auftraggeber Example Controls", "4 Fazit", "Result Befreit", "<Gewinn> (dBi)"):
        assert words in text


def test_a_misspelt_label_is_an_error(tmp_path):
    message = refusal(html_of, styled(tmp_path, "labels:\n  Cleint: Kunde\n"))
    assert 'lab.yaml:5: labels: no report prints "Cleint". Did you mean "Client"?' in message


def test_a_labs_disclaimer_does_not_drop_what_17025_requires(tmp_path):
    text = text_of(styled(tmp_path, "statements: {disclaimer: Our own words.}\n"))
    assert "apply only to the item evaluated, as it is described here. Our own words." in text


def test_an_override_can_wrap_the_standard_template_and_show_a_picture(tmp_path):
    override = '<p>For {{ eut.name }} <img src="{{ asset("mark.svg") }}"></p>'
    files = {
        "sections/statements.html": override + '{% include "default/sections/statements.html" %}',
        "mark.svg": (SAMPLES / "pictures" / "logo.svg").read_bytes(),
    }
    path = styled(tmp_path, **files)
    assert "For Smart hub The results apply only" in text_of(path)
    assert "data:image/svg+xml" in html_of(path)


def test_templates_beside_a_report_do_not_win_unless_named(tmp_path):
    write(tmp_path / "templates" / "sections" / "conclusion.html", "Stray")
    assert "Stray" not in text_of(styled(tmp_path))


def test_a_lab_font_can_set_the_text(tmp_path):
    write(tmp_path / "own.ttf", (fontpkg_fira_sans.ROOT / "files/FiraSans-Thin.ttf").read_bytes())
    css = {"house.css": "h1 { font-family: {{ lab_font_family }}; }"}
    page = PdfReader(io.BytesIO(pdf_of(styled(tmp_path, "fonts: [own.ttf]\n", **css)))).pages[0]
    assert any("+Lab-" in font["/BaseFont"] for font in page["/Resources"]["/Font"].values())


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("sections/statements.html", "\n{{ eut.nmae }}", "statements.html:2: the lab's template"),
        ("sections/statements.html", "\n\n{% if %}", "statements.html:3: the lab's template"),
        ("sections/statements.html", "{{ eut.fcc_id }}", 'would print as "None"'),
        ("sections/statements.html", '{{ asset("no.png") }}', 'the picture "no.png"'),
        ("sections/statements.html", "{{ device.modes[0].location.file.read_text() }}", "unsafe"),
        ("sections/statement.html", "Misnamed", 'Did you mean "sections/statements.html"?'),
        ("sections/statements.html", '<img src="logo.png">', "not one of the report's files"),
        (
            "house.css",
            "\np { colour: red; }",
            "house.css: the PDF would not be right: Ignored `colour: red` at 2:",
        ),
    ],
)
def test_a_faulty_override_is_an_error(tmp_path, name, content, said):
    assert said in refusal(pdf_of, styled(tmp_path, **{name: content}))


def test_a_template_cannot_read_a_file_that_no_input_names(tmp_path):
    picture = write(tmp_path / "private.svg", (SAMPLES / "pictures" / "logo.svg").read_bytes())
    override = {"sections/statements.html": f'<img src="{picture.as_uri()}">'}
    assert "not one of the report's files" in refusal(pdf_of, styled(tmp_path, **override))


def test_check_finds_a_bad_label_and_accepts_every_listed_one(tmp_path, capsys):
    assert main(["schema", "--labels"]) == 0
    listed = capsys.readouterr().out
    assert '"Certificate of evaluation": "Certificate of evaluation"' in listed
    assert main(["check", str(styled(tmp_path, listed))]) == 0
    assert main(["check", str(styled(tmp_path, "labels: {Cleint: Kunde}\n"))]) == 2


def test_a_conclusion_copied_from_version_1_still_prints_the_notice(tmp_path):
    copied = (
        "{% for market, separation_cm in views.separations_to_keep_cm(results).items() %}"
        '{% include "markets/" ~ market.id ~ ".html" ignore missing %}{% endfor %}'
    )
    text = text_of(styled(tmp_path, **{"sections/conclusion.html": copied}))
    assert "at least 20 cm between its antennas and any person" in text
