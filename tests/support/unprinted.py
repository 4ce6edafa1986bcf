"""What stands in for a PDF in tests that read no pages, at a twentieth of the cost."""

from reportgen.rendering.document import compose


def page_as_pdf(report, results, copy):
    return b"%PDF " + compose(report, results, copy).linked().encode()
