"""Build a draft."""

from dataclasses import dataclass
from pathlib import Path

from reportgen import rendering
from reportgen.archive.finding import keep_out_of_archive
from reportgen.engine import Results
from reportgen.model.copy import Copy, Format
from reportgen.model.loaded import Report
from reportgen.system.files import document_stem
from reportgen.workflow.check import Checked, load


@dataclass(frozen=True)
class Draft:
    name: str
    content: bytes


def build(checked: Checked, kind: Format = Format.PDF) -> Draft:
    """It writes nothing, and is not thread-safe for a PDF."""
    content = document(checked.report, checked.results, checked.copy(), kind)
    return Draft(_name(checked.report, kind), content)


def name_of_draft(path: Path, kind: Format) -> str:
    """Without the cost of building it."""
    return _name(load(path), kind)


def check_draft_folder(output: Path) -> None:
    keep_out_of_archive(output, "a draft")


def document(report: Report, results: Results, copy: Copy, kind: Format) -> bytes:
    if kind is Format.HTML:
        return rendering.render_html(report, results, copy).encode()
    render = rendering.render_docx if kind is Format.DOCX else rendering.render_pdf
    return render(report, results, copy)


def _name(report: Report, kind: Format) -> str:
    return document_stem(report.control.number, report.control.revision.number) + kind
