"""The visible part of a signature. pyHanko's own font is not embedded, so WeasyPrint draws it."""

from datetime import datetime
from io import BytesIO

from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.stamp import StaticStampStyle

from reportgen.model.problems import Problem, UserError
from reportgen.signing.findings import format_time


def draw_stamp(signer: str, time: datetime, width_pt: float, height_pt: float) -> StaticStampStyle:
    from reportgen.rendering import render_page

    page = render_page(
        "stamp.html", signer=signer, time=format_time(time), width_pt=width_pt, height_pt=height_pt
    )
    if PdfFileReader(BytesIO(page)).root["/Pages"]["/Count"] > 1:
        raise UserError(
            Problem(
                f'The name "{signer}" does not fit the signature box. Use a key with a shorter '
                "name, or enlarge the box in the lab's templates and issue a new revision."
            )
        )
    return StaticStampStyle(
        background=_Page(page, BoxConstraints(width=width_pt, height=height_pt)),
        background_layout=SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID),
        border_width=0,
    )


class _Page(PdfContent):
    """The first page of a PDF in memory; pyHanko's `ImportedPdfPage` needs a file."""

    def __init__(self, pdf: bytes, box: BoxConstraints) -> None:
        super().__init__(box=box)
        self._pdf = pdf

    def render(self) -> bytes:
        reader = PdfFileReader(BytesIO(self._pdf))
        self.resources.xobject["/Stamp"] = self._ensure_writer.import_page_as_xobject(reader)
        return b"/Stamp Do"
