"""The visible part of a signature. pyHanko's own font is not embedded, so WeasyPrint draws it."""

from datetime import datetime
from io import BytesIO

from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.stamp import StaticStampStyle

from reportgen.model.problems import Problem, UserError
from reportgen.rendering import render_page
from reportgen.signing.findings import format_time

_PAGE_SCALES = (1, 1.3)  # a long name is set on a larger page, which is shrunk into the box


def draw_stamp(signer: str, time: datetime, width_pt: float, height_pt: float) -> StaticStampStyle:
    for scale in _PAGE_SCALES:
        width, height = width_pt * scale, height_pt * scale
        page = render_page(
            "stamp.html", signer=signer, time=format_time(time), width_pt=width, height_pt=height
        )
        if PdfFileReader(BytesIO(page)).root["/Pages"]["/Count"] == 1:
            centred = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
            background = _Page(page, BoxConstraints(width=width, height=height))
            return StaticStampStyle(
                background=background, background_layout=centred, border_width=0
            )
    raise UserError(
        Problem(
            f'The name "{signer}" does not fit the signature box. Use a key with a shorter '
            "name, or enlarge the box in the lab's templates and issue a new revision."
        )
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
