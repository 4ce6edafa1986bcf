"""Making a report's Word copy, and reading it back."""

import io
import re
from functools import cache
from zipfile import ZipFile

import docx
from docx.oxml.ns import qn
from lxml import etree

import reportgen
from reportgen import rendering
from reportgen.model.copy import DRAFT


class WordFile:
    def __init__(self, content):
        self.content = content
        self.document = docx.Document(io.BytesIO(content))
        with ZipFile(io.BytesIO(content)) as archive:
            self.parts = {name: archive.read(name) for name in archive.namelist()}

    @classmethod
    def of(cls, path, copy=DRAFT):
        report = reportgen.load(path)
        return cls(rendering.render_docx(report, reportgen.assess(report), copy))

    def find(self, xpath):
        return self.document.element.xpath(xpath)

    @property
    def text(self):
        return "\n".join(map(text_in, self.find("//w:p")))

    @property
    def rows(self):
        """The cells of each row of every table."""
        return [list(map(text_in, row.iterchildren(qn("w:tc")))) for row in self.find("//w:tr")]

    @property
    def footer(self):
        """With each field as its code in braces."""
        paragraph = self.document.sections[0].footer.paragraphs[0]._p
        pieces = paragraph.xpath(".//w:t | .//w:instrText | .//w:tab[not(@w:pos)]")
        text = "".join(
            f"{{{p.text.strip()}}}" if p.tag == qn("w:instrText") else p.text or " " for p in pieces
        )
        return re.sub(r"(?<=})\d+", "", text).strip()

    def styled(self, name):
        style = self.document.styles[name].style_id
        return list(map(text_in, self.find(f'//w:p[w:pPr/w:pStyle/@w:val="{style}"]')))

    def faults(self, folder):
        """Against the schema and the further rules of the Open XML SDK."""
        (folder / "validated.docx").write_bytes(self.content)
        return list(map(str, _validator().validate(folder / "validated.docx").errors))


@cache
def _validator():
    """Most of a document is the same few properties over again. Those found sound are let by."""
    from openxml_audit import OpenXmlValidator

    validator, sound = OpenXmlValidator(), set()
    schema = validator._schema_validator
    validate = schema._validate_element

    def validate_once(element, context, *more):
        key = element.tag.endswith("Pr") and (element.getparent().tag, etree.tostring(element))
        if key not in sound:
            faults = len(context.errors)
            validate(element, context, *more)
            if key and len(context.errors) == faults:
                sound.add(key)

    schema._validate_element = validate_once
    return validator


def text_in(element):
    """Figures that only an equation's structure keeps apart are kept apart by a space."""
    spaces = {qn("w:br"), qn("w:tab"), qn("w:p"), qn("m:r")}
    pieces = (
        node.text if node.tag in (qn("w:t"), qn("m:t")) else " " * (node.tag in spaces)
        for node in element.iter()
    )
    return " ".join("".join(pieces).split())
