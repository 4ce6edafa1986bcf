"""The CMS envelopes of signatures and time stamps: is one whole, and does a stamp prove a time?"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from asn1crypto.cms import ContentInfo, SignedData
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel, generic_cms
from pyhanko.sign.validation.status import TimestampSignatureStatus

from reportgen.signing.certificates import may_stamp_time
from reportgen.signing.trust import Judge, time_stamp_of


@dataclass(frozen=True)
class Stamp:
    time: datetime
    intact: bool
    trusted: bool


async def judge_signature_stamp(signature: EmbeddedPdfSignature, judge: Judge) -> Stamp | None:
    token = time_stamp_of(signature)
    stamped = generic_cms.message_imprint_checker(signature.signer_info)
    return None if token is None else await _judge(token, stamped, judge)


async def judge_document_stamp(embedded: EmbeddedPdfSignature, judge: Judge) -> Stamp:
    stamp = await _judge(embedded.signed_data, embedded.compute_digest, judge)
    return stamp if is_well_formed(embedded) else replace(stamp, intact=False, trusted=False)


async def _judge(token: SignedData, digest: Callable[[str], bytes], judge: Judge) -> Stamp:
    time = token["encap_content_info"]["content"].parsed["gen_time"].native
    context = judge.context(time)  # the service's certificate, too, expires in time
    status = TimestampSignatureStatus(
        **await generic_cms.validate_tst_signed_data(token, context, digest)
    )
    vouching = await judge.vouch(status, extract_certificate_info(token).other_certs, time)
    revoked = vouching.standing and vouching.standing.revoked  # its key could stamp any date
    trusted = bool(vouching.trust) and may_stamp_time(status.signing_cert) and not revoked
    return Stamp(time, status.intact and status.valid, trusted)


def is_well_formed(embedded: EmbeddedPdfSignature) -> bool:
    """It covers all that went before but for its own place, and the rest of that is still blank."""
    place = embedded.pkcs7_content
    envelope = ContentInfo.load(place)
    padding = place[len(envelope.dump()) :]
    whole = (SignatureCoverageLevel.ENTIRE_REVISION, SignatureCoverageLevel.ENTIRE_FILE)
    covers = embedded.evaluate_signature_coverage() in whole
    return covers and not any(padding) and _is_consistent(envelope)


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
