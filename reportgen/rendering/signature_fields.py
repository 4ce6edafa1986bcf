"""Empty signature fields over the boxes that the layout reserves for them.

They must all exist before anyone signs, as adding one later changes a signed document. Only final
copies get them, so a draft or a rebuilt copy cannot be signed.
"""

import pydyf
from weasyprint import Document, Page

# Each is also the name of its field.
_BOX_IDS = ("signature-evaluator", "signature-reviewer", "signature-approver")
_POINTS_PER_PIXEL = 0.75
_PRINT_FLAG = 4  # PDF/A: every annotation prints


def add_signature_fields(document: Document, pdf: pydyf.PDF) -> None:
    """A WeasyPrint finisher. A box's `data-signer` names the person who is expected to sign."""
    fields = pydyf.Array()
    for box_id in _BOX_IDS:
        for page, number in zip(document.pages, pdf.pages["Kids"][::3], strict=True):
            if box_id in page.anchors:
                fields.append(_add_field(pdf, pdf.objects[number], page, box_id).reference)
                break
    if fields:
        form = pydyf.Dictionary({"Fields": fields})
        pdf.add_object(form)
        pdf.catalog["AcroForm"] = form.reference


def _add_field(
    pdf: pydyf.PDF, pdf_page: pydyf.Dictionary, page: Page, box_id: str
) -> pydyf.Dictionary:
    left, top, right, bottom = page.anchors[box_id]
    corners = (left, page.height - bottom, right, page.height - top)
    x1, y1, x2, y2 = (round(pixels * _POINTS_PER_PIXEL, 2) for pixels in corners)
    blank = pydyf.Stream(  # PDF/A: every annotation has an appearance
        extra={
            "Type": "/XObject",
            "Subtype": "/Form",
            "BBox": pydyf.Array([0, 0, x2 - x1, y2 - y1]),
        }
    )
    pdf.add_object(blank)
    field = pydyf.Dictionary(
        {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "FT": "/Sig",
            "T": pydyf.String(box_id),
            "F": _PRINT_FLAG,
            "P": pdf_page.reference,
            "Rect": pydyf.Array([x1, y1, x2, y2]),
            "AP": pydyf.Dictionary({"N": blank.reference}),
        }
    )
    if signer := _expected_signer(page, box_id):
        field["TU"] = pydyf.String(signer)
    pdf.add_object(field)
    pdf_page.setdefault("Annots", pydyf.Array()).append(field.reference)
    return field


def _expected_signer(page: Page, box_id: str) -> str | None:
    # WeasyPrint has no public way from an anchor to its element.
    for box in page._page_box.descendants(placeholders=True):
        if box.element is not None and box.element.get("id") == box_id:
            return str(box.element.get("data-signer", ""))
    return None
