"""That the Word copy uses Word's own means, and follows the lab's house style."""

import io
import subprocess
import sys
from functools import cache

import fontpkg_fira_sans
import pytest
from PIL import Image

from reportgen.model.copy import Copy
from tests.support.documents import SAMPLES, refusal
from tests.support.input_files import edit, write
from tests.support.lab import LAB, REPORT, picture, write_lab
from tests.support.word_files import WordFile, text_in

DOORBELL = SAMPLES / "doorbell-with-photos.yaml"


@cache
def full():
    return WordFile.of(DOORBELL)


def with_statement(folder, html, css=""):
    """An exhibit whose lab has written a section of its own."""
    write(folder / "house" / "sections" / "statements.html", html)
    write(folder / "house" / "house.css", css)
    return write_lab(folder, lab=LAB + "templates: house\n")


def test_headings_have_words_styles_and_no_look_of_their_own():
    assert full().styled("Title") == ["RF exposure report"]
    assert {"2 Product description", "7 Conclusion"} < set(full().styled("Heading 1"))
    assert "Functional description" in full().styled("Heading 2")
    plain = '//w:p[w:pPr/w:pStyle[@w:val="Heading1" or @w:val="Heading3"]]'
    assert full().find(f"{plain}//w:rPr | //w:r//w:rFonts") == []
    assert full().document.styles["Normal"].paragraph_format.keep_with_next is None


def test_an_exhibit_is_one_chapter_of_the_report_that_binds_it():
    copy = WordFile.of(SAMPLES / "nfc-reader.yaml")
    assert copy.styled("Heading 1") == ["5 RF exposure report"]
    assert copy.styled("Heading 2")[0] == "5.1 RF exposure conditions"
    assert copy.find("//w:pgNumType/@w:start") == ["12"]
    assert copy.footer == "DRAFT Page {PAGE} of 27"
    assert b"updateFields" not in copy.parts["word/settings.xml"]


def test_an_exhibit_with_no_total_counts_to_its_last_page(tmp_path):
    path = write_lab(tmp_path, REPORT.replace("exhibit\n", "exhibit\n  exhibit: {first_page: 7}\n"))
    copy = WordFile.of(path)
    (end,) = copy.find("//w:body/w:p[last()]/w:bookmarkStart/@w:name")
    assert copy.footer == f"DRAFT Page {{PAGE}} of {{PAGEREF {end}}}"


def test_page_numbers_contents_and_caption_numbers_are_fields():
    assert full().footer == "DRAFT Page {PAGE} of {NUMPAGES}"
    assert full().document.sections[0].first_page_header.paragraphs[0].text == ""
    codes = [code.strip() for code in full().find("//w:instrText/text()")]
    assert [code for code in codes if "TOC" in code] == [r'TOC \o "1-1" \h', r'TOC \h \c "Figure"']
    assert codes.count("SEQ Figure") == 2
    assert full().styled("Caption")[0] == "Table 1 Declared and time-averaged levels"
    targets = [code.split()[1] for code in codes if code.startswith("PAGEREF")]
    marked = [full().find(f'//w:p[w:bookmarkStart/@w:name="{name}"]')[0] for name in targets]
    assert list(map(text_in, marked[:8])) == full().styled("toc 1")


def test_head_rows_repeat():
    heads = [text_in(row) for row in full().find("//w:tr[w:trPr/w:tblHeader]")]
    assert "Instrument Model Serial number Calibration due" in heads
    assert not any("802.11b" in head for head in heads)


def test_formulas_are_equations():
    fractions = [list(map(text_in, each)) for each in full().find("//m:oMath/m:f")]
    assert fractions[-2:] == [["EIRP", "4 π R 2"], ["100", "4 π × 20 2"]]  # 17 + 1 + 2 dBm
    assert full().find("//m:f/m:den/m:sSup[m:e//m:t='20']/m:sup//m:t/text()") == ["2"]
    roots = WordFile.of(SAMPLES / "key-fob-v06.yaml").find("//m:rad/m:e")
    assert "f / 1000" in map(text_in, roots)


def test_a_power_of_a_bracket_has_the_whole_bracket_as_its_base(tmp_path):
    formula = '<p><span class="math"><i>x</i> = {{ "(a + b) ** 2" | math }}</span></p>'
    copy = WordFile.of(with_statement(tmp_path, formula))
    assert list(map(text_in, copy.find("//m:sSup/m:e/m:d"))) == ["a + b"]


def test_pictures_keep_their_shape_and_are_described():
    sizes = {
        drawing.xpath("string(*[2]/@descr)"): drawing.extent.cx / drawing.extent.cy
        for drawing in full().find("//wp:inline")
    }
    assert sizes["Front view"] == pytest.approx(3 / 4, abs=0.001)
    assert "Wi-Fi, 2.0\u00a0%" in sizes  # the bar of the chart


@pytest.mark.parametrize("kind", ["final", "rebuilt"])
def test_an_issued_report_is_marked_unsigned_and_has_no_signature_picture(kind, tmp_path):
    write(tmp_path / "hand.png", picture("blue"))
    path = write_lab(tmp_path, lab=LAB + "signatures: {Example Approver: hand.png}\n")
    copy = WordFile.of(path, Copy(kind))
    assert copy.footer.startswith("UNSIGNED COPY of the issued PDF")
    assert "Example Approver" in copy.text
    assert len(copy.find("//w:drawing")) == 1  # the bar of the chart


def test_the_labs_labels_logo_colour_paper_and_font_apply(tmp_path):
    write(tmp_path / "logo.png", picture("red"))
    write(tmp_path / "own.ttf", (fontpkg_fira_sans.ROOT / "files/FiraSans-Light.ttf").read_bytes())
    path = with_statement(tmp_path, "", "html { font-family: {{ lab_font_family }}; }")
    profile = 'logo: logo.png\naccent_colour: "#a01020"\npaper: letter\nfonts: [own.ttf]\n'
    labels = 'labels: {Conclusion: Fazit, "Page {page} of {pages}": "Seite {page}/{pages}"}\n'
    edit(tmp_path / "lab.yaml", "templates:", f"{profile}{labels}templates:")
    copy = WordFile.of(path)
    assert "4 Fazit" in copy.styled("Heading 2")
    assert copy.footer == "DRAFT Seite {PAGE}/{NUMPAGES}"
    assert Image.open(io.BytesIO(copy.parts["word/media/image1.png"])).getpixel((0, 0))[0] == 255
    assert str(copy.document.styles["Heading 1"].font.color.rgb) == "A01020"
    assert copy.document.sections[0].page_width.inches == 8.5
    assert b'w:ascii="Fira Sans' in copy.parts["word/styles.xml"]


def test_what_looks_like_a_field_or_markup_stays_text(tmp_path):
    typed = '</w:t><w:fldSimple w:instr="DATE"/> { INCLUDETEXT "a" } {page} &amp; <b>x</b> ]]>'
    write(tmp_path / "a.png", picture("red"))
    report = REPORT.replace("Smart hub", f"'{typed}'").replace("Wi-Fi", f"'{typed}'")
    report += f"figures: [{{file: a.png, caption: '{typed}'}}]\n"
    lab = LAB.replace("Example Test Laboratory", f"'{typed}'")
    copy = WordFile.of(write_lab(tmp_path, report, lab))
    assert ["Equipment", typed] in copy.rows
    assert copy.document.sections[0].header.paragraphs[0].text.startswith(typed)
    assert copy.document.core_properties.author == typed
    assert copy.find("//wp:docPr/@descr")[-1] == typed
    assert set(copy.find("//w:instrText/text()")) == {" SEQ Table ", " SEQ Figure "}
    assert copy.faults(tmp_path) == []


def test_a_labs_own_section_is_converted(tmp_path):
    section = """<table id="own"><thead>
      <tr><th rowspan="2">Band</th><th colspan="2">Tier</th></tr><tr><th>A</th><th>B</th></tr>
    </thead><tr><td>Short row</td></tr></table>
    <ol><li>One</li><li>Two <!-- remark --><a href="https://example.com/">site</a></li></ol>
    <p class="typed">first\n  second</p><p class="secret">Hidden</p><table></table>"""
    copy = WordFile.of(with_statement(tmp_path, section, ".secret { display: none }"))
    assert copy.rows[-3:] == [["Band", "Tier"], ["", "A", "B"], ["Short row", "", ""]]
    assert copy.find("(//w:tbl)[last()]//w:vMerge/@w:val") == ["restart", "continue"]
    assert copy.find("(//w:tbl)[last()]//w:gridSpan/@w:val") == ["2"]
    assert [each.text for each in copy.document.paragraphs[-4:-1]] == [
        "1.\u00a0\u00a0One",
        "2.\u00a0\u00a0Two site",
        "first\nsecond",
    ]
    assert b"example.com" not in b"".join(copy.parts.values())
    assert copy.faults(tmp_path) == []


def test_a_layout_that_word_lacks_loses_no_text(tmp_path):
    css = "tr { display: flex } .grid { display: table } .grid i { display: table-cell }"
    copy = WordFile.of(with_statement(tmp_path, '<div class="grid"><i>A</i><i>B</i></div>', css))
    assert ["Model", "HUB-2"] in copy.rows
    assert "\nA\nB\n" in copy.text


def test_a_lab_can_name_the_word_styles(tmp_path):
    css = '.note { --word-style: "Lab Footnote" } h5 { --word-style: "Heading 2" }'
    copy = WordFile.of(with_statement(tmp_path, '<h5>Small</h5><p class="note">Print</p>', css))
    assert copy.styled("Lab Footnote")[-1] == "Print"
    assert copy.styled("Heading 2")[-2:] == ["4 Conclusion", "Small"]
    assert [style.style_id for style in copy.document.styles].count("Heading2") == 1


def test_a_drawing_in_the_page_becomes_a_picture_with_its_text(tmp_path):
    drawing = """<svg xmlns="http://www.w3.org/2000/svg" aria-label="Plot"
    width="40mm" height="10mm" viewBox="0 0 40 10">
    <text y="8" font-size="8">Limit</text></svg>"""
    copy = WordFile.of(with_statement(tmp_path, drawing))
    shape = copy.document.inline_shapes[-1]
    assert (shape.width.mm, shape.height.mm) == pytest.approx((40, 10))
    assert copy.find("//wp:docPr/@descr")[-1] == "Plot"
    assert Image.open(io.BytesIO(copy.parts["word/media/image2.png"])).getbbox()


@pytest.mark.parametrize(
    ("html", "words"),
    [
        ('<img src="mark.png">', '"mark.png" is not one of the report\'s files'),
        (
            '<svg viewBox="0 0 9 9"><image href="mark.png"/></svg>',
            '"mark.png", which is not a part',
        ),
        ('<img src="data:image/png;base64,AAAA">', "a picture cannot be drawn"),
    ],
)
def test_a_picture_that_is_not_the_reports_is_refused(html, words, tmp_path):
    assert words in refusal(WordFile.of, with_statement(tmp_path, html))


def test_it_needs_no_weasyprint_and_gives_the_same_bytes_in_another_process():
    program = f"""
import sys, reportgen
from reportgen import rendering
from reportgen.model.copy import DRAFT
sys.modules["weasyprint"] = None
report = reportgen.load({str(DOORBELL)!r})
sys.stdout.buffer.write(rendering.render_docx(report, reportgen.assess(report), DRAFT))"""
    assert subprocess.check_output([sys.executable, "-c", program]) == full().content
