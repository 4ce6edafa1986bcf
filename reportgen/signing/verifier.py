"""Checking the signatures of a PDF, with no network."""

from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from pathlib import Path

from asn1crypto.cms import ContentInfo
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import (
    EmbeddedPdfSignature,
    SignatureCoverageLevel,
    validate_pdf_signature,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints

from reportgen.signing import certificates
from reportgen.signing.changes import change_since, count_signature_traces, signed_part
from reportgen.signing.findings import Signature, Verification
from reportgen.signing.roles import ROLE_OF_FIELD
from reportgen.signing.storage import read_file, refusal
from reportgen.signing.timestamps import signing_time
from reportgen.signing.trust import Trust, offline_context, voucher

# pyHanko's default turns away many good certificates; `certificates.may_sign` decides instead.
_ANY_USAGE = KeyUsageConstraints(key_usage=())


def verify_pdf(path: Path, trusted: Sequence[Trust] = ()) -> Verification:
    return verify_content(read_pdf(path), trusted)


def read_pdf(path: Path) -> bytes:
    """A PDF's bytes. A signed one is let through however damaged: that is a finding."""
    content = read_file(path)
    if not count_signature_traces(content):
        try:
            PdfFileReader(BytesIO(content), strict=False)
        except Exception as error:  # a parser can trip over a foreign file in any way
            raise refusal(path, "is not a PDF, or is too damaged to read.") from error
    return content


def verify_content(content: bytes, trusted: Sequence[Trust] = ()) -> Verification:
    traces = count_signature_traces(content)
    if not traces:
        return Verification()
    # The signatures are judged without what follows them, which may be anything.
    signed = signed_part(content)
    signatures: list[Signature] = []
    try:
        reader = PdfFileReader(BytesIO(signed))
        for embedded in reader.embedded_regular_signatures:
            signatures.append(_examine(embedded, content, signed, trusted))
        unreadable = len(reader.embedded_signatures) < traces
    except Exception:  # a changed byte can trip the PDF and ASN.1 parsers in any way
        unreadable = True
    return Verification(tuple(signatures), unreadable)


def _examine(
    embedded: EmbeddedPdfSignature, content: bytes, signed: bytes, trusted: Sequence[Trust]
) -> Signature:
    when = signing_time(embedded, trusted)
    context = offline_context(trusted, when.time)  # as at signing: it may have expired since
    status = validate_pdf_signature(embedded, context, key_usage_settings=_ANY_USAGE)
    certificate = status.signing_cert
    intact = status.intact and status.valid and when.intact and _is_well_formed(embedded)
    trust = None
    if intact and when.time and certificates.may_sign(certificate):
        trust = voucher(status, trusted, when.time)
    role = ROLE_OF_FIELD.get(embedded.field_name)
    printed_name = embedded.sig_field.get("/TU") if role else None  # elsewhere it is any hint
    return Signature(
        role=role,
        signer=certificates.holder(certificate),
        printed_name=certificates.one_line(str(printed_name)) if printed_name else None,
        fingerprint=certificates.fingerprint(certificate),
        certificate_expiry=certificate.not_valid_after,
        time=when.time,
        time_source=when.source,
        intact=intact,
        trusted_by=trust.file if trust else None,
        distrust=None if trust else _why_distrusted(certificate, when.time, intact),
        change=change_since(embedded, content, signed) if intact else None,
    )


def _is_well_formed(embedded: EmbeddedPdfSignature) -> bool:
    """It covers all that went before but for its own place, and the rest of that is still blank."""
    place = embedded.pkcs7_content
    envelope = ContentInfo.load(place)
    padding = place[len(envelope.dump()) :]
    whole = (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    return embedded.coverage in whole and not any(padding) and _is_consistent(envelope)


def _is_consistent(envelope: ContentInfo) -> bool:
    """No signature covers these fields, so only RFC 5652, 5.1 and 5.3, shows a change in them."""
    signed_data = envelope["content"]
    (signer,) = signed_data["signer_infos"]
    by_serial = signer["sid"].name == "issuer_and_serial_number"
    digests = [each["algorithm"] for each in signed_data["digest_algorithms"].native]
    return (
        len(envelope) == 2  # its type and content; any more was padding
        and signed_data["version"].native in ("v1", "v3", "v4", "v5")
        and signer["version"].native == ("v1" if by_serial else "v3")
        and signer["digest_algorithm"].native["algorithm"] in digests
    )


def _why_distrusted(certificate: Certificate, time: datetime | None, intact: bool) -> str:
    if not intact:
        return "a broken signature proves nothing"
    if time is None:
        return "the signature does not say when it was made"
    if reason := certificates.why_not_valid(certificate, time):
        return f"the certificate was not valid at signing: it {reason}"
    if not certificates.may_sign(certificate):
        return "the certificate was not issued for signing"
    return "no trusted certificate vouches for the signer"
