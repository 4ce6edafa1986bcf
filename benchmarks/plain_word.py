"""A Word file with a report's own headings, paragraphs, tables and logo, as a lab would keep it.

Charts and typeset formulas become plain text, which can only make it quicker to convert.
"""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element

import docx
import tinyhtml5  # type: ignore[import-untyped]
from docx.document import Document
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt

_HEADINGS = ("h1", "h2", "h3", "h4")
_UNPRINTED = {"style", "script", "title"}
_BLOCKS = {*_HEADINGS, "p", "li", "table", "dl", "img", "div", "section", "figure"}


def write_word_file(html: Path, logo: Path, target: Path) -> None:
    page = tinyhtml5.parse(html.read_text(encoding="utf-8"), namespace_html_elements=False)
    document = docx.Document()
    document.styles["Normal"].font.size = Pt(10)
    section = document.sections[0]
    section.page_width, section.page_height = Cm(21), Cm(29.7)
    section.left_margin = section.right_margin = Cm(2)
    section.header.paragraphs[0].add_run().add_picture(str(logo), width=Cm(3))
    footer = section.footer.paragraphs[0]
    footer.text = f"{html.stem}, page "
    footer._p.append(OxmlElement("w:fldSimple", {qn("w:instr"): "PAGE"}))
    _add(document, page.find("body"))
    document.save(str(target))


def _add(document: Document, element: Element) -> None:
    if element.tag in _HEADINGS:
        heading = document.add_heading(_text(element), _HEADINGS.index(element.tag) + 1)
        is_first = len(document.paragraphs) == 1
        heading.paragraph_format.page_break_before = element.tag == "h1" and not is_first
    elif element.tag == "table":
        _add_table(document, [[_text(cell) for cell in row] for row in element.iter("tr")])
    elif element.tag == "dl":
        pairs = zip(element.iter("dt"), element.iter("dd"), strict=False)
        _add_table(document, [[_text(term), _text(value)] for term, value in pairs])
    elif any(inner.tag in _BLOCKS for child in element for inner in child.iter()):
        for child in element:
            _add(document, child)
    elif text := _text(element):
        document.add_paragraph(text)


def _add_table(document: Document, rows: list[list[str]]) -> None:
    table = document.add_table(0, max(map(len, rows), default=1), "Table Grid")
    for texts in rows:
        for cell, text in zip(table.add_row().cells, texts, strict=False):
            cell.text = text


def _text(element: Element) -> str:
    return " ".join("".join(_printed(element)).split())


def _printed(element: Element) -> Iterator[str]:
    if isinstance(element.tag, str) and element.tag.rpartition("}")[2] not in _UNPRINTED:
        yield element.text or ""
        for child in element:
            yield from _printed(child)
            yield child.tail or ""
