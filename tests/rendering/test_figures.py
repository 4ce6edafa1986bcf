"""Figures on the page, and in the archive."""

import io
import re

import pytest
from PIL import Image
from pypdf import PdfReader

from tests.support.commands import done
from tests.support.documents import SAMPLES, html_of, pages_of, pdf_of
from tests.support.input_files import write
from tests.support.lab import LAB, REPORT, write_lab
from tests.support.word_files import WordFile


def with_photos(folder, count, report=REPORT, lab=LAB):
    for number in range(1, count + 1):
        photo = Image.new("RGB", (1200, 900) if number % 2 else (900, 1200), (number, 90, 150))
        photo.save(content := io.BytesIO(), "JPEG")
        write(folder / "photos" / f"{number}.jpg", content.getvalue())
    entries = (f"  - {{file: photos/{n + 1}.jpg, caption: View {n + 1}}}\n" for n in range(count))
    return write_lab(folder, f"{report}figures:\n{''.join(entries)}", lab)


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_figures_are_numbered_two_to_a_page_and_in_the_contents(paper, tmp_path):
    report = REPORT.replace("layout: exhibit", "layout: full")
    pages = pages_of(pdf_of(with_photos(tmp_path, 4, report, f"{LAB}paper: {paper}\n")))
    captions = [re.findall(r"Figure (\d) View \1", page) for page in pages[-2:]]
    assert captions == [["1", "2"], ["3", "4"]]
    assert "End of report" in pages[-1]
    assert pages[2].replace(" ", "").count("Figure") == 5
    assert re.search(rf"View 3\s?{len(pages)}", pages[2])


def test_a_drawing_can_be_a_figure_in_every_format(tmp_path):
    drawing = (SAMPLES / "pictures" / "logo.svg").as_posix()
    path = write_lab(tmp_path, f"{REPORT}figures: [{{file: '{drawing}', caption: Set-up}}]\n")
    assert "Figure 1 Set-up" in pages_of(pdf_of(path))[-1]
    assert '<img src="data:image/svg+xml;base64,' in html_of(path)
    assert WordFile.of(path).find("//wp:docPr/@descr")[-1] == "Set-up"


def test_no_picture_asks_to_be_interpolated_which_pdfa_forbids(tmp_path):
    Image.new("RGBA", (60, 20), (200, 0, 0, 128)).save(tmp_path / "logo.png")
    pdf = pdf_of(with_photos(tmp_path, 1, lab=f"{LAB}logo: logo.png\n"))
    assert re.findall(rb"/Interpolate (\w+)", pdf) == [b"false"] * 3  # the logo has a mask


def test_an_issued_revision_keeps_its_figures(tmp_path):
    report = with_photos(tmp_path / "lab", 1)
    done("issue", report)
    (report.parent / "photos" / "1.jpg").unlink()
    done("regenerate", report.parent / "issued", "-o", tmp_path / "again")
    last_page = PdfReader(next((tmp_path / "again").rglob("*.pdf"))).pages[-1]
    assert [each.image.size for each in last_page.images] == [(1200, 900)]
    assert "View 1" in last_page.extract_text()
