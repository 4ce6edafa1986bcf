"""A report's PDF, with page numbers that add up."""

from reportgen.engine import Results
from reportgen.model.copy import Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.rendering.document import compose
from reportgen.rendering.printer import Pages, printer
from reportgen.rendering.signature_fields import add_signature_fields


def report_pdf(report: Report, results: Results, copy: Copy) -> bytes:
    def lay_out(last_page: int | None) -> Pages:
        page = compose(report, results, copy, last_page=last_page)
        return printer().print(page, _suspect(report))

    exhibit = report.control.exhibit if report.control.layout == "exhibit" else None
    pages = lay_out(exhibit.total_pages if exhibit else None)
    if exhibit:
        last_page = exhibit.first_page + len(pages) - 1
        if exhibit.total_pages is None and exhibit.first_page > 1:
            pages = lay_out(last_page)
        elif exhibit.total_pages and exhibit.total_pages < last_page:
            message = (
                f"report, exhibit, total_pages: the exhibit runs to page {last_page}, past the "
                f"total of {exhibit.total_pages}. Raise the total, or lower first_page."
            )
            raise UserError(Problem(message, report.where("report", "exhibit", "total_pages")))
    return pages.pdf(add_signature_fields if copy.kind == "final" else None)


def _suspect(report: Report) -> Location:
    """Where to look for a fault that WeasyPrint finds, since it names no file."""
    overrides = list(report.assets.templates.values())
    if len(overrides) == 1:
        return Location(overrides[0].path)
    return report.where_in_lab("templates") if overrides else report.where()
