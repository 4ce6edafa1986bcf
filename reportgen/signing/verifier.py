"""Checking the signatures of a PDF."""

import asyncio
from collections.abc import Sequence
from datetime import datetime
from io import BytesIO
from pathlib import Path

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import enumerate_sig_fields
from pyhanko.sign.validation import EmbeddedPdfSignature, async_validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints

from reportgen.signing import certificates
from reportgen.signing.changes import History, count_signature_traces, signed_part
from reportgen.signing.envelopes import (
    Stamp,
    is_well_formed,
    judge_document_stamp,
    judge_signature_stamp,
)
from reportgen.signing.findings import Change, Signature, TimeSource, Verification
from reportgen.signing.roles import FIELD_OF_ROLE, ROLE_OF_FIELD, Role
from reportgen.signing.storage import read_file, refusal
from reportgen.signing.trust import Judge, Trust, Vouching

# pyHanko's default turns away many good certificates; `certificates.why_unfit` decides instead.
_ANY_USAGE = KeyUsageConstraints(key_usage=())


def read_pdf(path: Path) -> bytes:
    """A PDF's bytes. A signed one is let through however damaged: that is a finding."""
    content = read_file(path)
    if not count_signature_traces(content):
        try:
            PdfFileReader(BytesIO(content), strict=False)
        except Exception as error:  # a parser can trip over a foreign file in any way
            raise refusal(path, "is not a PDF, or is too damaged to read.") from error
    return content


def only_signed_since(content: bytes, size: int) -> bool:
    """Whether only sound signatures and their validation data follow the first `size` bytes."""
    found = verify_content(content, since=size)
    return len(content) == size or (found.is_unchanged and bool(found.signatures))


def verify_content(
    content: bytes, trusted: Sequence[Trust] = (), *, online: bool = False, since: int | None = None
) -> Verification:
    """Changes count from each signature, or from the first `since` bytes."""
    traces = count_signature_traces(content)
    if not traces:
        return Verification()
    return asyncio.run(_verify(content, traces, trusted, online, since))


def printed_names(reader: PdfFileReader) -> dict[Role, str | None]:
    """The roles that have a box, in order, and whom the page names for each."""
    names = {name: field.get_object().get("/TU") for name, _, field in enumerate_sig_fields(reader)}
    return {
        role: certificates.one_line(str(names[field])) if names[field] else None
        for role, field in FIELD_OF_ROLE.items()
        if field in names
    }


async def _verify(
    content: bytes, traces: int, trusted: Sequence[Trust], online: bool, since: int | None
) -> Verification:
    signatures: list[Signature] = []
    try:
        # The signatures are judged without what follows them, which may be anything.
        reader = PdfFileReader(BytesIO(signed_part(content)))
        history = History(content, reader.embedded_signatures)
        judge = Judge(trusted, history.evidence(), online)
        stamps = {
            each.signed_revision: await judge_document_stamp(each, judge)
            for each in reader.embedded_timestamp_signatures
        }
        for each in reader.embedded_regular_signatures:
            later = [stamp for save, stamp in stamps.items() if save > each.signed_revision]
            change = history.change_after(since or each.byte_range[2] + each.byte_range[3])
            signatures.append(await _examine(each, judge, later, change))
        whole = len(reader.embedded_signatures) >= traces and all(s.intact for s in stamps.values())
        return Verification(tuple(signatures), tuple(printed_names(reader)), not whole)
    except Exception:  # a changed byte can trip the PDF and ASN.1 parsers in any way
        return Verification(tuple(signatures), unreadable=True)


async def _examine(
    embedded: EmbeddedPdfSignature, judge: Judge, later: Sequence[Stamp], change: Change | None
) -> Signature:
    stamp = await judge_signature_stamp(embedded, judge)
    time, source = embedded.self_reported_timestamp, TimeSource.SIGNER
    if stamp and stamp.trusted:
        time, source = stamp.time, TimeSource.TRUSTED_STAMP
    elif stamp:
        source = TimeSource.UNTRUSTED_STAMP
    status = await async_validate_pdf_signature(  # as at signing: it may have expired since
        embedded, judge.context(time), key_usage_settings=_ANY_USAGE, skip_diff=True
    )
    intact = status.intact and status.valid and is_well_formed(embedded)
    intact &= stamp is None or stamp.intact
    vouching = Vouching()
    if intact and time:
        vouching = await judge.vouch(status, embedded.other_embedded_certs, time)
    standing = vouching.standing
    # Whoever has stolen a key can claim any time. Only a trusted stamp proves an earlier one.
    proofs = [each.time for each in (stamp, *later) if each and each.trusted]
    revoked = bool(standing and standing.revoked and all(standing.time <= p for p in proofs))
    distrust = "a broken signature proves nothing"
    if intact:
        distrust = _why_distrusted(embedded, judge, time, vouching, revoked)
    role = ROLE_OF_FIELD.get(embedded.field_name)
    certificate = status.signing_cert
    return Signature(
        role=role,
        signer=certificates.holder(certificate),
        printed_name=printed_names(embedded.reader).get(role) if role else None,
        fingerprint=certificates.fingerprint(certificate),
        key_digest=certificate.public_key.sha256,
        certificate_expiry=certificate.not_valid_after,
        time=time,
        time_source=source,
        intact=intact,
        trusted_by=vouching.trust.file if vouching.trust and not distrust else None,
        distrust=distrust or None,
        standing=standing,
        revoked=revoked,
        change=change if intact else None,
    )


def _why_distrusted(
    embedded: EmbeddedPdfSignature,
    judge: Judge,
    time: datetime | None,
    vouching: Vouching,
    revoked: bool,
) -> str:
    certificate = embedded.signer_cert
    others = [*embedded.other_embedded_certs, *judge.evidence.certificates]
    if time is None:
        return "the signature does not say when it was made"
    if revoked:
        return "it is revoked, and no trusted time stamp proves that the signature came first"
    if reason := certificates.why_not_valid(certificate, time):
        return f"the certificate was not valid at signing: it {reason}"
    if reason := certificates.why_unfit(certificate, others):
        return f"the certificate {reason}"
    if reason := certificates.why_digest_is_weak(embedded.md_algorithm):
        return f"the signature {reason}"
    if not vouching.trust:
        return "no trusted certificate vouches for the signer"
    return "its authority gave no sound answer about revocation" if vouching.unanswered else ""
