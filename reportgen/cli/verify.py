"""`reportgen verify`"""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path

from reportgen.archive.finding import lab_profile_of
from reportgen.cli.arguments import Paths
from reportgen.cli.status import ANSWER_IS_NO, DONE, FAILED
from reportgen.model.problems import UserError
from reportgen.signing import (
    Answer,
    Change,
    Signature,
    TimeSource,
    Trust,
    Verification,
    lab_trust,
    read_trust,
    verify_pdf,
)
from reportgen.signing.findings import format_time

_ANSWERS = {
    Answer.VALID: "VALID. Every signature is intact and trusted, and nothing has changed since.",
    Answer.UNSIGNED: "UNSIGNED. The file has no digital signature.",
    Answer.UNTRUSTED: "UNTRUSTED. Nothing has changed, but a signer's identity is not confirmed. "
    "If you lack their certificate, get it from the lab and name it with --trust.",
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


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("pdfs", nargs="+", action=Paths, metavar="PDF")
    parser.add_argument(
        "--trust",
        action="append",
        default=[],
        type=Path,
        metavar="CERT.pem",
        help="the certificate of a signer, an authority or a time-stamp service; may be repeated",
    )
    parser.epilog = "The trusted_certificates of the lab profile also count."


def run(arguments: Namespace) -> int:
    named = [trust for file in arguments.trust for trust in read_trust(file)]
    return max([_verify(pdf, named) for pdf in arguments.pdfs])


def _verify(pdf: Path, named: list[Trust]) -> int:
    from_lab, problems = lab_trust(lab_profile_of(pdf))
    trusted = named + from_lab
    try:
        verification = verify_pdf(pdf, trusted)
    except UserError as error:
        print(error, file=sys.stderr)
        return FAILED
    for problem in problems:
        print(f"warning: passed over as a source of trust: {problem}", file=sys.stderr)
    print(pdf)
    for signature in verification.signatures:
        print(f"  {(signature.role or 'other signer').capitalize()}: {signature.signer}")
        for label, finding in _findings(signature, trusted):
            print(f"    {label + ':':15}{finding}")
    print(f"  {_answer(verification)}", flush=True)
    return DONE if verification.answer is Answer.VALID else ANSWER_IS_NO


def _findings(signature: Signature, trusted: list[Trust]) -> Iterator[tuple[str, str]]:
    time = format_time(signature.time) if signature.time else "not stated"
    yield "when", f"{time} ({_TIME_SOURCES[signature.time_source]})"
    yield "intact", "yes" if signature.intact else "no"
    if trust := next((t for t in trusted if t.file == signature.trusted_by), None):
        yield "trusted", f"yes, by {trust.file} (from {trust.lab_profile or '--trust'})"
    else:
        yield "trusted", f"no, {signature.distrust}"
    yield "changed since", _CHANGES[signature.change] if signature.intact else "yes"
    yield "certificate", f"SHA-256 {signature.fingerprint}"
    if signature.trusted_by and signature.certificate_expiry < datetime.now(UTC):
        expiry = f"{signature.certificate_expiry:%Y-%m-%d}"
        yield "note", f"the certificate was valid at the time above, and expired on {expiry}"
    if signature.names_differ:
        yield "note", f"the report names {signature.printed_name} in this role"


def _answer(verification: Verification) -> str:
    sentences = [_ANSWERS[verification.answer]]
    if verification.answer is Answer.VALID and not verification.signature_of("approver"):
        sentences.append("The approver has not signed.")
    sentences += (
        f"The report names {each.printed_name} as {each.role}, but {each.signer} signed."
        for each in verification.signatures
        if each.names_differ
    )
    return " ".join(sentences)
