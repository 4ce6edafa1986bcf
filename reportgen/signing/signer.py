"""Signing an issued PDF in place. A signature is appended: the bytes before it never change."""

from collections.abc import Callable
from io import BytesIO
from pathlib import Path

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.sign import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.signers.pdf_signer import PdfSigningSession

from reportgen.signing.certificates import holder
from reportgen.signing.findings import Answer, Signature, Verification
from reportgen.signing.keys import open_key
from reportgen.signing.roles import ROLE_OF_FIELD, Role
from reportgen.signing.stamp import draw_stamp
from reportgen.signing.storage import refusal, replace_if_unchanged
from reportgen.signing.timestamps import TimeStampService
from reportgen.signing.verifier import read_pdf, verify_content

# Signing asks only that earlier signatures are sound. Whom to trust is the reader's choice.
_SOUND = (Answer.UNSIGNED, Answer.UNTRUSTED)


def sign_pdf(
    path: Path,
    role: Role,
    key_file: Path,
    ask_password: Callable[[], str],
    timestamp_url: str | None = None,
    confirm: Callable[[Signature], bool] = lambda _: True,
) -> Signature:
    """Add the signature of `role`, or raise `UserError` and leave the file as it was.

    `confirm` is shown the signature before it is written, and has the last word.
    """
    service = None if timestamp_url is None else TimeStampService(timestamp_url)
    content = read_pdf(path)
    _check_turn(path, role, verify_content(content))
    field = _reserved_field(path, content, role)
    signed = _with_signature(content, field, open_key(key_file, ask_password), service)

    outcome = verify_content(signed)
    signature = outcome.signature_of(role)
    if signature is None or outcome.answer not in _SOUND:
        suspects = "the key and the time-stamp service" if service else "the key"
        raise refusal(path, f"not signed, as the signature would not verify. Check {suspects}.")
    if not confirm(signature):
        raise refusal(path, "not signed, and left as it was. Check --role and --key.")
    replace_if_unchanged(path, content, signed)
    return signature


def _check_turn(path: Path, role: Role, earlier: Verification) -> None:
    if earlier.answer not in _SOUND:
        raise refusal(
            path,
            'has been changed since it was signed; "reportgen verify" says how. '
            "Restore the file from a backup, or issue a new revision.",
        )
    if signature := earlier.signature_of(role):
        raise refusal(
            path,
            f"{signature.signer} has already signed it as {role}. "
            'A signature cannot be replaced: start a new revision with "reportgen revise".',
        )
    if signature := earlier.signature_of("approver"):
        raise refusal(
            path,
            f"{signature.signer} has already approved it, and the evaluator must sign first. "
            'For both signatures, start a new revision with "reportgen revise".',
        )


def _reserved_field(path: Path, content: bytes, role: Role) -> str:
    try:
        reader = PdfFileReader(BytesIO(content))
        fields: dict[Role, str] = {
            ROLE_OF_FIELD[name]: name
            for name, _, _ in enumerate_sig_fields(reader)
            if name in ROLE_OF_FIELD
        }
        unsigned_saves = reader.xrefs.total_revisions - len(reader.embedded_signatures)
    except Exception as error:  # a parser can trip over a foreign file in any way
        raise refusal(path, "is damaged or encrypted. Sign the PDF as it was issued.") from error
    if not fields:
        raise refusal(
            path,
            "is not an issued report: a draft or a rebuilt copy cannot be signed. "
            'Run "reportgen issue" on the report file, and sign the PDF that it names.',
        )
    if role not in fields:
        raise refusal(path, f"has no box for the {role}'s signature. Check the lab's templates.")
    if unsigned_saves > 1 or not content.rstrip().endswith(b"%%EOF"):
        raise refusal(
            path,
            "has been changed since it was issued, perhaps by saving it in a viewer. "
            "Restore the file from a backup, or issue a new revision.",
        )
    return fields[role]


def _with_signature(
    content: bytes, field: str, key: SimpleSigner, service: TimeStampService | None
) -> bytes:
    metadata = PdfSignatureMetadata(field_name=field, subfilter=SigSeedSubFilter.PADES)
    signer = _StampingSigner(metadata, key, timestamper=service)
    signed = BytesIO()
    writer = IncrementalPdfFileWriter(BytesIO(content))
    signer.sign_pdf(writer, existing_fields_only=True, output=signed)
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
