"""What makes printing quick changes no byte. These pin our reach into WeasyPrint."""

import io

import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader
from weasyprint.css import StyleFor
from weasyprint.layout import inline
from weasyprint.text import line_break

from reportgen.rendering import printer, shortcuts
from reportgen.rendering.style_sheets import without_sheets
from tests.support.documents import SAMPLES, pdf_of
from tests.support.verapdf import assert_pdfa

SAMPLE = SAMPLES / "nfc-reader.yaml"


@pytest.fixture(scope="module")
def warm_pdf():
    pdf_of(SAMPLES / "zwave-thermostat.yaml")
    return pdf_of(SAMPLE)


def test_plain_weasyprint_gives_the_same_pages(warm_pdf, monkeypatch):
    monkeypatch.setattr(StyleFor, "set_computed_styles", shortcuts._set_computed_styles)
    for name in ("split_first_line", "strut", "can_break_text"):
        monkeypatch.setattr(inline, name, getattr(line_break, name))
    monkeypatch.setattr(line_break.Layout, "reactivate", shortcuts._reactivate)
    monkeypatch.setattr(printer, "without_sheets", lambda source: (source, []))
    assert pdf_of(SAMPLE) == warm_pdf


def test_a_line_that_was_set_before_is_not_set_again(monkeypatch):
    monkeypatch.setattr(shortcuts, "_remembered", {})
    lines = []

    def count(text, *words, **options):
        lines.append(text)
        return line_break.split_first_line(text, *words, **options)

    monkeypatch.setattr(shortcuts, "_split_first_line", count)
    pdf_of(SAMPLE)
    at_first = len(lines)
    pdf_of(SAMPLE)
    assert len(lines) - at_first < at_first / 4


def test_fonts_need_no_harfbuzz_subset_of_the_system(warm_pdf, monkeypatch, tmp_path):
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert pdf_of(SAMPLE) == warm_pdf
    for font in PdfReader(io.BytesIO(warm_pdf)).pages[0]["/Resources"]["/Font"].values():
        descriptor = font["/DescendantFonts"][0].get_object()["/FontDescriptor"]
        glyphs = TTFont(io.BytesIO(descriptor["/FontFile2"].get_data()))["glyf"]
        assert 0 < sum(glyphs[name].numberOfContours != 0 for name in glyphs.keys()) < 200  # noqa: SIM118
    (tmp_path / "reader.pdf").write_bytes(warm_pdf)
    assert_pdfa(tmp_path / "reader.pdf")


@pytest.mark.parametrize(
    ("style", "body"),
    [
        ("p { color: red !important }", ""),
        ("@counter-style dash { system: cyclic; symbols: '-' }", ""),
        ("p { display: list-item }", ""),
        ("p { color: red }", "<style>p { color: blue }</style>"),
    ],
)
def test_styles_that_depend_on_their_place_stay_in_the_page(style, body):
    source = f"<head><style>{style}</style></head>{body}"
    assert without_sheets(source) == (source, [])
