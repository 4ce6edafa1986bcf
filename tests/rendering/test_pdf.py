"""Nothing goes wrong silently on the way to a PDF."""

import io
import os
import re
import shutil
import subprocess
import sys

from pypdf import PdfReader

import reportgen
from reportgen.rendering import characters
from tests.support.documents import SAMPLES, html_of, one_line, pages_of, pdf_of, refusal
from tests.support.input_files import HEAD, hub, write
from tests.support.verapdf import assert_pdfa

EXHIBIT = ("report:\n", "report:\n  layout: exhibit\n")


def test_the_same_inputs_give_the_same_bytes_from_any_folder_and_process(tmp_path):
    moved = shutil.copytree(SAMPLES, tmp_path / "Prüfberichte 2026")
    command = [sys.executable, "-m", "reportgen", "build", "nfc-reader.yaml"]
    subprocess.run(command, cwd=moved, check=True, env=os.environ | {"TZ": "Asia/Tokyo"})
    pdf_of(SAMPLES / "fhss-wifi-camera.yaml")  # a warm process has printed others before
    built = (moved / "output" / "RF-2026-0021_rev00.pdf").read_bytes()
    assert built == pdf_of(SAMPLES / "nfc-reader.yaml")


def test_users_text_stays_text(tmp_path):
    typed = '</style><b>{{ 7*7 }} & "q" \\\\ /*<font rules>*/'
    changes = [(old, f"'{typed}'") for old in ("RF-2026-0017.10", "Smart hub")]
    pages = pages_of(pdf_of(hub(tmp_path, EXHIBIT, *changes)))
    assert f"Equipment {typed}" in pages[0]
    assert all(f"Report {typed}" in page for page in pages)


def test_chinese_prints_and_stays_pdfa(tmp_path):
    pdf = pdf_of(hub(tmp_path, EXHIBIT, ("Example Controls Inc.", "示例科技有限公司")))
    assert "示例科技有限公司" in pages_of(pdf)[0]
    assert_pdfa(write(tmp_path / "hub.pdf", pdf))


def test_chinese_without_its_font_says_the_mend(tmp_path, monkeypatch):
    monkeypatch.setattr(characters, "cjk_face", lambda: None)
    message = refusal(html_of, hub(tmp_path, ("Example Controls Inc.", "示例")))
    assert re.search(r'hub.yaml:8: no font has .*"示" \(U\+793A\).* cjk extra', message)


def test_a_character_that_no_font_has_is_named(tmp_path):
    message = refusal(pdf_of, hub(tmp_path, ("Smart hub", "Smart hub 🛰")))
    assert re.search(r'hub.yaml:10: no font has .*U\+1F6F0.* "fonts" in the lab profile', message)


def test_pasted_spaces_and_hyphens_print(tmp_path):
    assert "Wi-Fi hub" in html_of(hub(tmp_path, ("Smart hub", "Wi\u2011Fi\u2009hub")))


def test_html_is_self_contained():
    report = reportgen.load(SAMPLES / "nfc-reader.yaml")
    page = reportgen.render(report, reportgen.assess(report), html=True).decode()
    links = re.findall(r'(?:src=|href=|url\()"([^"]*)', page)
    assert sum(link.startswith("data:font/") for link in links) == 3
    assert all(link.startswith(("data:", "#")) for link in links)


def test_an_exhibit_without_a_total_counts_on_from_its_first_page(tmp_path):
    first_page = ("report:\n", "report:\n  exhibit: {first_page: 12}\n")
    pages = pages_of(pdf_of(hub(tmp_path, EXHIBIT, first_page)))
    assert f"Page {11 + len(pages)} of {11 + len(pages)}" in pages[-1]


def test_an_exhibit_cannot_run_past_its_total(tmp_path):
    pages = ("report:\n", "report:\n  exhibit: {first_page: 12, total_pages: 12}\n")
    assert "past the total of 12" in refusal(pdf_of, hub(tmp_path, EXHIBIT, pages))


def test_long_tables_stay_on_the_paper_and_repeat_their_heads(tmp_path):
    paper, size_pt = "Letter", (612, 792)
    name = "A radio with an uncommonly long name"
    modes = "".join(
        f"    - {{name: {'Unbroken' * 9}{n}, frequency: 915 MHz, conducted_power: {n} mW}}\n"
        for n in range(1, 41)
    )
    write(tmp_path / "lab.yaml", f"format: 1\nname: Example Lab\naddress: Here\npaper: {paper}\n")
    radios = f"radios:\n  - name: {name}\n    gain: 1 dBi\n    modes:\n{modes}"
    pdf = pdf_of(write(tmp_path / "long.yaml", HEAD + radios))
    pages, starts_pt = PdfReader(io.BytesIO(pdf)).pages, []

    def note_start(text, matrix, text_matrix, *font):
        starts_pt.append(matrix[0] * text_matrix[4])

    texts = [one_line(page.extract_text(visitor_text=note_start)) for page in pages]
    with_modes = [text for text in texts if text.count("UnbrokenUnbroken") > 9]
    assert len(with_modes) > 2
    assert all(name in text and "(MHz)" in text for text in with_modes)
    assert {(round(page.mediabox.width), round(page.mediabox.height)) for page in pages} == {
        size_pt
    }
    assert max(starts_pt) < size_pt[0] - 51  # the margin is 18 mm
