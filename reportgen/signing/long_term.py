"""Embedding what it takes to verify a signature after its certificate has expired."""

import asyncio
from collections.abc import Sequence
from io import BytesIO
from itertools import pairwise

from asn1crypto.crl import CertificateList
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import PdfTimeStamper
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.validation import DocumentSecurityStore

from reportgen.model.problems import Problem, UserError
from reportgen.signing.certificates import holder, is_root
from reportgen.signing.evidence import Evidence, read_evidence
from reportgen.signing.findings import format_time
from reportgen.signing.revocation import ask_authority, can_be_revoked, fetch_chain, standing_of
from reportgen.signing.timestamps import TimeStampService
from reportgen.signing.trust import Trust, time_stamp_of


def make_long_term(
    signed: bytes, trusted: Sequence[Trust], service: TimeStampService | None
) -> tuple[bytes, list[str]]:
    """The file with the validation data of its last signature, and notes on what that lacks."""
    writer = IncrementalPdfFileWriter(BytesIO(signed))
    signature = writer.prev.embedded_regular_signatures[-1]
    known = [
        *signature.other_embedded_certs,
        *read_evidence(writer.prev).certificates,
        *(trust.certificate for trust in trusted),
    ]
    evidence, gap = asyncio.run(_gather(signature.signer_cert, known))
    if gap:
        raise UserError(Problem(f"Nothing was signed, as {gap}, or sign without --long-term."))
    notes = []
    if stamp := time_stamp_of(signature):
        named = extract_certificate_info(stamp)
        known += [*named.other_certs, *evidence.certificates]
        more, gap = asyncio.run(_gather(named.signer_cert, known))
        evidence |= more
        if gap:
            notes.append(f"the time stamp's validation data is not whole, as {gap}.")
    else:
        notes.append(
            "with no time stamp, the time of signing is only your claim. Name a time-stamp "
            "service as the lab profile's timestamp_url."
        )
    return _embed(writer, evidence, service), notes


def _embed(
    writer: IncrementalPdfFileWriter, evidence: Evidence, service: TimeStampService | None
) -> bytes:
    DocumentSecurityStore.supply_dss_in_writer(
        writer,
        None,
        certs=evidence.certificates,
        ocsps=[each for each in evidence.answers if not isinstance(each, CertificateList)],
        crls=[each for each in evidence.answers if isinstance(each, CertificateList)],
    )
    output = BytesIO()
    if service:
        PdfTimeStamper(service).timestamp_pdf(writer, "sha256", output=output)
    else:
        writer.write(output)  # type: ignore[no-untyped-call]
    return output.getvalue()


async def _gather(
    certificate: Certificate, known: Sequence[Certificate]
) -> tuple[Evidence, str | None]:
    """Its chain and an answer on each link, and the first thing that could not be had."""
    chain = await fetch_chain(certificate, known)
    evidence, gap = Evidence(tuple(chain)), None
    for link, issuer in pairwise(chain):
        answers = await ask_authority(link, issuer)
        standing = await standing_of(link, issuer, answers)
        if standing and standing.revoked:
            raise UserError(
                Problem(
                    f"Nothing was signed, as the certificate of {standing.holder} was revoked on "
                    f"{format_time(standing.time)}. Its issuer must give a new one."
                )
            )
        if can_be_revoked(link) and not standing:
            gap = gap or (
                f"{holder(issuer)} gave no sound answer on whether the certificate of "
                f"{holder(link)} is revoked. Check the network, the proxy and the clock"
            )
        evidence |= Evidence(answers=tuple(answers))
    if not is_root(chain[-1]):
        gap = gap or (
            f"the certificate of the authority that issued {holder(chain[-1])}'s was not found. "
            "Add it to the lab profile's trusted_certificates"
        )
    return evidence, gap
