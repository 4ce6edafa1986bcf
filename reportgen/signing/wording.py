"""The findings in words, for the terminal and the browser alike."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from itertools import combinations

from reportgen.signing.findings import (
    Answer,
    Change,
    Signature,
    Standing,
    TimeSource,
    Verification,
    format_time,
)
from reportgen.signing.trust import Trust

_ANSWERS = {
    Answer.VALID: "VALID. Every signature is intact and trusted, and nothing has changed since.",
    Answer.UNSIGNED: "UNSIGNED. The file has no digital signature.",
    Answer.UNTRUSTED: "UNTRUSTED. Nothing has changed, but a signer's identity is not confirmed. "
    "If you lack their certificate, get it from the lab and name it with --trust.",
    Answer.REVOKED: "REVOKED. Nothing has changed, but a signer's certificate has been revoked.",
    Answer.ROLLED_BACK: "ROLLED BACK.",
    Answer.ALTERED: "ALTERED. Bytes that were signed have been changed or damaged.",
    Answer.PAGES_ADDED: "PAGES ADDED. The file has more pages than were signed.",
    Answer.EDITED: "EDITED. The document was edited or saved again after signing.",
    Answer.BYTES_APPENDED: "BYTES APPENDED. Data that nobody signed follows the last signature.",
}
_CHANGES = {
    None: "no",
    Change.PAGES_ADDED: "yes, pages were added",
    Change.EDITED: "yes, the document was edited",
    Change.BYTES_APPENDED: "yes, bytes were appended",
}
_TIME_SOURCES = {
    TimeSource.SIGNER: "the signer's own claim",
    TimeSource.UNTRUSTED_STAMP: "the signer's own claim; its time stamp is from an unknown service",
    TimeSource.TRUSTED_STAMP: "by a trusted time stamp",
}


def findings(signature: Signature, trusted: Sequence[Trust]) -> Iterator[tuple[str, str]]:
    time = format_time(signature.time) if signature.time else "not stated"
    yield "when", f"{time} ({_TIME_SOURCES[signature.time_source]})"
    yield "intact", "yes" if signature.intact else "no"
    if trust := next((t for t in trusted if t.file == signature.trusted_by), None):
        yield "trusted", f"yes, by {trust.file} (from {trust.lab_profile or '--trust'})"
    else:
        yield "trusted", f"no, {signature.distrust}"
    yield "changed since", _CHANGES[signature.change] if signature.intact else "yes"
    yield "certificate", f"SHA-256 {signature.fingerprint}"
    if signature.standing:
        yield "revocation", _revocation(signature.standing, signature.revoked)
    if signature.trusted_by and signature.certificate_expiry < datetime.now(UTC):
        expiry = f"{signature.certificate_expiry:%Y-%m-%d}"
        yield "note", f"the certificate was valid at the time above, and expired on {expiry}"
    if signature.names_differ:
        yield "note", f"the report names {signature.printed_name} in this role"


def _revocation(standing: Standing, counts: bool) -> str:
    time = format_time(standing.time)
    if not standing.revoked:
        return f"in good standing on {time}, by its authority's word"
    since = "" if counts else ", after the signature was time-stamped"
    return f"the certificate of {standing.holder} was revoked on {time}{since}"


def conclusion(verification: Verification) -> str:
    sentences = [_ANSWERS[verification.answer]]
    if verification.answer is Answer.ROLLED_BACK:
        sentences.append(f"The file {verification.loss}")
    if verification.answer is Answer.VALID:
        awaited = ("reviewer", "approver") if "reviewer" in verification.roles else ("approver",)
        signed = {each.role for each in verification.signatures}
        sentences += (f"The {role} has not signed." for role in awaited if role not in signed)
    sentences += (
        f"One key signed as {first.role} and as {second.role}."
        for first, second in combinations(verification.signatures, 2)
        if first.role and second.role and first.key_digest == second.key_digest
    )
    sentences += (
        f"The report names {each.printed_name} as {each.role}, but {each.signer} signed."
        for each in verification.signatures
        if each.names_differ
    )
    return " ".join(sentences)
