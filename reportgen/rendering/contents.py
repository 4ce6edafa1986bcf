"""Page numbers for the table of contents, written in once the pages are laid out.

CSS can do this with `target-counter`, but WeasyPrint then lays that page out three times, which
costs an eighth of the whole job.
"""

from weasyprint import Document
from weasyprint.formatting_structure.boxes import TextBox


def fill_page_numbers(document: Document) -> None:
    """An element with `data-page-of="id"` holds a placeholder of tabular digits, flush right."""
    numbers = {
        anchor: str(number)
        for number, page in enumerate(document.pages, 1)
        for anchor in page.anchors
    }
    for page in document.pages:
        for box in page._page_box.descendants(placeholders=True):
            is_text = isinstance(box, TextBox) and box.element is not None
            if is_text and (anchor := box.element.get("data-page-of")):
                number = numbers[anchor]
                box.position_x += box.width * (1 - len(number) / len(box.text))
                box.text = box.pango_layout.text = number
