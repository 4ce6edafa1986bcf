"""From results to HTML, PDF and Word. Only a PDF needs WeasyPrint, and so Pango."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from reportgen.rendering.deep_calls import with_roomy_stack
from reportgen.rendering.pango import require_weasyprint
from reportgen.rendering.template_folder import template_files

if TYPE_CHECKING:
    from reportgen.engine import Results
    from reportgen.model.copy import Copy
    from reportgen.model.loaded import Report

__all__ = [
    "LinkedPage",
    "render_docx",
    "render_html",
    "render_linked",
    "render_page",
    "render_pdf",
    "template_files",
]


@dataclass(frozen=True)
class LinkedPage:
    html: str
    fonts: Mapping[str, bytes]  # each is linked as "fonts/<name>"


def render_linked(report: "Report", results: "Results", copy: "Copy") -> LinkedPage:
    from reportgen.rendering.document import compose

    page = compose(report, results, copy, for_screen=True)
    return LinkedPage(page.linked(), {face.name: face.content for face in page.faces})


def render_html(report: "Report", results: "Results", copy: "Copy") -> str:
    """One self-contained file."""
    from reportgen.rendering.document import compose

    return compose(report, results, copy, for_screen=True).self_contained()


def render_pdf(report: "Report", results: "Results", copy: "Copy") -> bytes:
    require_weasyprint()
    from reportgen.rendering.report_pdf import report_pdf

    return with_roomy_stack(lambda: report_pdf(report, results, copy))


def render_docx(report: "Report", results: "Results", copy: "Copy") -> bytes:
    """A Word file, marked as a draft or else as an unsigned copy of the PDF."""
    from reportgen.rendering.word import word_copy

    return word_copy(report, results, copy)


def render_page(template_name: str, **context: Any) -> bytes:
    """A PDF from a stand-alone template, which is also given `font_family` and `font_css`."""
    require_weasyprint()
    from reportgen.rendering.document import compose_plain
    from reportgen.rendering.printer import printer

    return printer().print(compose_plain(template_name, context)).pdf()
