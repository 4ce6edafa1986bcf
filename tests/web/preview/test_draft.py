"""One report, as a script sees it."""

import io
import os
import re
import shutil
import sys

import pytest
from PIL import Image
from pypdf import PdfReader

from reportgen import rendering
from reportgen.cli import main
from reportgen.web.preview.draft import LiveDraft
from tests.support.input_files import edit, write
from tests.support.lab import LAB
from tests.web.preview.serving import REPORT, Command
from tests.web.serving import words


def test_the_page_holds_the_draft_and_its_panel(serve, report):
    edit(report, "  model: HUB-2\n", "")
    edit(report, "    source: Example data sheet\n", "    measured_power: 18 dBm\n")
    page = serve(report).get()
    assert page.verdict == "compliant"
    assert "Worst margin 17.0 dB" in page.text  # the measured 18 dBm counts: 100 mW / 5027 cm2
    assert "Wi-Fi 2.0 %" in page.text
    assert re.search(r"Review warnings \d .*hub.yaml:\d+ .*measured", page.text)
    assert "hub.yaml:10 the EUT's model is missing" in page.text
    assert "2 Example Way, Exampleton" in page.text  # which only the draft itself prints


def test_the_page_is_never_stale(serve, report):
    preview = serve(report)
    saved = report.stat()
    for power, verdict in [("37", "not-compliant"), ("17", "compliant")] * 3:
        write(report, REPORT.replace("17 dBm", f"{power} dBm"))
        os.utime(report, ns=(saved.st_atime_ns, saved.st_mtime_ns))
        assert preview.get().verdict == verdict


def test_a_broken_save_shows_its_lines_and_no_old_verdict(serve, report):
    preview = serve(report)
    assert preview.get().verdict == "compliant"
    edit(report, "2 dBi", "2")
    page = preview.get()
    assert page.verdict == "error"
    assert "compliant" not in page.html.lower()
    assert re.search("hub.yaml:19 .*has no unit.* 18 conducted_power: 17 dBm 19 gain: 2", page.text)
    assert "Example Controls Inc." in preview.get("/document").text
    refusal = preview.get("/pdf")
    assert (refusal.status, "has no unit" in refusal.text) == (422, True)


def test_a_deleted_file_is_an_error_until_it_returns(serve, report):
    preview = serve(report)
    report.unlink()
    assert "does not exist" in preview.get().text
    assert preview.get("/document").status == 404
    write(report, REPORT)
    assert preview.get().verdict == "compliant"


def test_an_open_page_follows_every_kind_of_file(serve, report, lab, tmp_path):
    table = "radio,frequency,conducted_power,gain\nWi-Fi,2412 MHz,17 dBm,2 dBi\n"
    logo = tmp_path / "elsewhere" / "not yet" / "logo.png"
    with serve(report).updates() as pages:

        def shows(expected):
            return any(expected in page for page in pages)

        assert shows("Example Test Laboratory")
        write(tmp_path / "saving.tmp", REPORT.replace("Smart hub", "Renamed hub")).replace(report)
        assert shows("Renamed hub")
        edit(lab, "Example Test", "Example Radio")
        assert shows("Example Radio Laboratory")

        write(report, REPORT.partition("radios:")[0] + "radios: ../tables/power.csv\n")
        assert shows("does not exist")
        write(tmp_path / "tables" / "power.csv", table)
        assert shows("Wi-Fi 1.6 %")
        edit(tmp_path / "tables" / "power.csv", "17 dBm", "37 dBm")
        assert shows("Wi-Fi 158.0 %")

        write(lab, LAB + "logo: elsewhere/not yet/logo.png\n")
        assert shows('logo.png" does not exist')
        logo.parent.mkdir(parents=True)
        Image.new("RGB", (60, 20), "red").save(logo)
        assert shows("Wi-Fi 158.0 %")

        write(report.with_name("lab.yaml"), LAB.replace("Test", "Nearer"))
        assert shows("Example Nearer Laboratory")


def test_it_follows_a_new_template_override_and_shows_its_errors(report, lab, tmp_path):
    write(lab, LAB + "templates: house\n")
    (tmp_path / "house").mkdir()
    draft = LiveDraft(report)
    assert not draft.page().is_broken
    cover = write(tmp_path / "house" / "sections" / "cover.html", "<p>House cover</p>\n")
    assert "House cover" in draft.page().html
    write(cover, "<p>House cover</p>\n{% if %}\n")
    assert re.search(r"cover.html:2 .* 2 {% if %}", words(draft.page().html))


def test_it_depends_on_the_standard_templates(report):
    folders = {str(template.resolve().parent) for template in rendering.template_files()}
    assert folders
    assert folders <= LiveDraft(report).page().folders


def test_issuing_changes_the_state(report):
    edit(report, "client:", '  revisions: [{number: "00", date: 2024-03-11}]\nclient:')
    draft = LiveDraft(report)
    assert "State Draft" in words(draft.page().html)
    assert main(["issue", str(report)]) == 0
    assert "State Issued" in words(draft.page().html)


def test_a_bug_leaves_no_verdict_standing(report, monkeypatch, capsys):
    draft = LiveDraft(report)
    assert not draft.page().is_broken
    monkeypatch.setattr(rendering, "render_linked", lambda *_: 1 / 0)
    edit(report, "17 dBm", "37 dBm")
    assert 'data-verdict="error"' in draft.page().html
    assert "ZeroDivisionError" in capsys.readouterr().err


def test_the_pdf_and_the_fonts(serve, report):
    edit(report, "RF-17", "Prüfung/17")
    preview = serve(report)
    pdf = preview.get("/pdf")
    assert "''Pr%C3%BCfung-17_rev00" in pdf.headers["Content-Disposition"]
    assert "Example Controls Inc." in PdfReader(io.BytesIO(pdf.content)).pages[0].extract_text()
    font = preview.get("/" + re.search(r"fonts/[\w.-]+", preview.get("/document").html)[0])
    assert font.status == 200
    assert "immutable" in font.headers["Cache-Control"]


def test_the_pdf_outlives_a_cleaned_temporary_folder(started, report, tmp_path):
    if os.name == "nt" and not str(tmp_path).isascii():
        pytest.skip("the fonts are kept in a folder whose path is ASCII")
    (temporary := tmp_path / "temporary").mkdir()
    names = dict.fromkeys(("TMPDIR", "TEMP"), str(temporary))
    preview = started(Command("preview", report, env=os.environ | names))
    first = preview.get("/pdf").content
    assert any(temporary.iterdir())
    shutil.rmtree(temporary, ignore_errors=True)
    temporary.mkdir(exist_ok=True)
    assert preview.get("/pdf").content == first
    edit(report, "Smart hub", "Hub 東京")  # which takes another font
    assert preview.get("/pdf").content.startswith(b"%PDF")


def test_an_open_page_outlives_any_error_of_the_watcher(serve, report, monkeypatch):
    async def failing(*_, **__):
        raise ExceptionGroup("in the watcher", [RuntimeError("a name is not UTF-8")])
        yield

    monkeypatch.setattr("reportgen.web.following.awatch", failing)
    with serve(report).updates() as pages:
        assert "Compliant" in next(pages)
        edit(report, "17 dBm", "37 dBm")
        assert any("Not compliant" in page for page in pages)


def test_only_the_pdf_needs_pango(started, report, tmp_path):
    write(
        tmp_path / "site" / "weasyprint.py", "raise OSError('cannot load library libpango-1.0-0')"
    )
    path = os.pathsep.join([str(tmp_path / "site"), *sys.path])
    preview = started(Command("preview", report, env=os.environ | {"PYTHONPATH": path}))
    assert preview.get().verdict == "compliant"
    refusal = preview.get("/pdf")
    assert (refusal.status, "Pango" in refusal.text) == (422, True)
