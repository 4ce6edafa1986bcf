"""The Word copy of every sample."""

import re
import shutil
import subprocess
from collections import Counter
from functools import cache

import pytest
from lxml import html

from reportgen.inputs import find_reports
from tests.support.documents import SAMPLES, html_of, pages_of
from tests.support.word_files import WordFile

NAMES = sorted(path.stem for path in find_reports([SAMPLES]))
FIGURE_OR_VERDICT = re.compile(r"−?\d+\.\d+|Exempt\b|Compliant|Not compliant|Evaluation required")


@cache
def word_copy(name):
    return WordFile.of(SAMPLES / f"{name}.yaml")


@cache
def page_of(name):
    return html_of(SAMPLES / f"{name}.yaml")


def signs(text):
    """An equation has brackets, roots and spaces as structure, and not as text."""
    return re.sub(r"[\s()√]", "", text)


@pytest.mark.parametrize("name", NAMES)
def test_every_row_of_the_pdfs_tables_is_a_row_in_word(name):
    page = html.fromstring(page_of(name))
    printed = [
        [text for cell in row if (text := signs("".join(cell.itertext())))]
        for row in page.iter("tr")
        if row.find(".//caption") is None  # CSS numbers those
    ]
    written = iter([list(filter(None, map(signs, row))) for row in word_copy(name).rows])
    assert len(printed) > 15
    assert [row for row in printed if row not in written] == []  # and in the same order


@pytest.mark.parametrize("name", NAMES)
def test_every_figure_and_verdict_of_the_pdf_is_in_word(sample, name):
    copy = word_copy(name)
    header = copy.document.sections[0].header.paragraphs[0].text
    drawn = re.findall(r">([^<]*)</text>", page_of(name))  # the labels of a chart's axes
    written = signs(" ".join([copy.text, header, copy.footer, *drawn]))
    printed = set(FIGURE_OR_VERDICT.findall(" ".join(sample(name).pages)))
    assert len(printed) > 8
    assert [each for each in printed if signs(each) not in written] == []


@pytest.mark.parametrize("name", NAMES)
def test_it_is_valid_and_holds_nothing_but_the_report(name, tmp_path):
    copy = word_copy(name)
    assert copy.faults(tmp_path) == []
    assert all(copy.find("//wp:docPr/@descr"))
    assert [
        part for part in copy.parts if not part.endswith((".xml", ".rels", "png", "jpeg"))
    ] == []
    xml = "".join(part.decode() for key, part in copy.parts.items() if "media" not in key)
    comments = re.findall(r"^# (.{20,})", (SAMPLES / f"{name}.yaml").read_text("utf-8"), re.M)
    hidden = [*comments, str(SAMPLES), ".yaml", ".jpg", ".svg", "External", "macro", "vbaProject"]
    assert [words for words in hidden if words in xml] == []


def test_the_validator_notices_a_fault(tmp_path):
    copy = WordFile(word_copy("nfc-reader").content)
    settings = copy.find("//w:tblPr")[0]
    settings.append(settings[0])
    copy.document.save(tmp_path / "spoilt.docx")
    assert "tblW" in WordFile((tmp_path / "spoilt.docx").read_bytes()).faults(tmp_path)[0]


def test_libreoffice_converts_every_sample(tmp_path):
    if not (soffice := shutil.which("soffice")):
        pytest.skip("LibreOffice is not installed")
    files = [tmp_path / f"{name}.docx" for name in NAMES]
    for file in files:
        file.write_bytes(word_copy(file.stem).content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--convert-to", "pdf", "--outdir", tmp_path, *files]
    subprocess.run(command, check=True, capture_output=True, timeout=600)
    converted = {file.stem: pages_of(file.with_suffix(".pdf").read_bytes()) for file in files}
    for name, pages in converted.items():
        assert all("DRAFT" in page for page in pages), name
        assert "End of" in pages[-1], name
        assert "¿" not in "".join(pages), f"{name} has an equation that cannot be read"
        tabled = Counter(
            FIGURE_OR_VERDICT.findall(" ".join(word_copy(name).styled("Table Figures")))
        )
        assert not tabled - Counter(FIGURE_OR_VERDICT.findall(" ".join(pages))), name
    assert "Page 12 of 27" in converted["nfc-reader"][0]
    pages = converted["doorbell-with-photos"]
    assert f"8 Figures {len(pages)} Figure 1 Front view {len(pages)}" in pages[2]
