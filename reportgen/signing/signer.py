"""Adding a signature to a PDF. It is appended: the bytes before it never change."""

from io import BytesIO

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner
from pyhanko.sign.fields import SigSeedSubFilter
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import Signer
from pyhanko.sign.signers.pdf_signer import PdfSigningSession

from reportgen.model.problems import Problem, UserError
from reportgen.signing.certificates import holder
from reportgen.signing.roles import FIELD_OF_ROLE, Role
from reportgen.signing.stamp import draw_stamp
from reportgen.signing.timestamps import TimeStampService


def with_signature(
    content: bytes, role: Role, key: Signer, service: TimeStampService | None
) -> bytes:
    metadata = PdfSignatureMetadata(FIELD_OF_ROLE[role], subfilter=SigSeedSubFilter.PADES)
    signer = _StampingSigner(metadata, key, timestamper=service)
    signed = BytesIO()
    writer = IncrementalPdfFileWriter(BytesIO(content))
    try:
        signer.sign_pdf(writer, existing_fields_only=True, output=signed)
    except SigningError as error:
        raise UserError(Problem(f"Nothing was signed. {error.msg}")) from error
    return signed.getvalue()


class _StampingSigner(PdfSigner):
    """It draws the box once pyHanko has read the clock, so that both give the same second."""

    def init_signing_session(
        self, pdf_out: BasePdfFileWriter, existing_fields_only: bool = False
    ) -> PdfSigningSession:
        session = super().init_signing_session(pdf_out, existing_fields_only)
        left, bottom, right, top = map(float, session.sig_field["/Rect"])
        name = holder(self.signer.signing_cert)
        self.stamp_style = draw_stamp(name, session.system_time, right - left, top - bottom)
        return session
