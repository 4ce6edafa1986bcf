"""Whom to trust: only certificates that the user or the lab profile names, never the system's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from pathlib import Path

from asn1crypto.cms import SignedData
from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.sign.validation import EmbeddedPdfSignature
from pyhanko.sign.validation.generic_cms import extract_tst_data_iter
from pyhanko.sign.validation.status import SignatureStatus
from pyhanko_certvalidator import ValidationContext

from reportgen.signing.certificates import chain_of, is_root, why_not_valid
from reportgen.signing.evidence import Evidence
from reportgen.signing.findings import Standing
from reportgen.signing.revocation import ask_authority, can_be_revoked, fetch_chain, standing_of
from reportgen.signing.storage import read_file, refusal


@dataclass(frozen=True)
class Trust:
    """One trusted certificate, and where it came from."""

    certificate: Certificate
    file: Path
    lab_profile: Path | None = None  # None: the user named the file


def read_trust(file: Path, lab_profile: Path | None = None) -> list[Trust]:
    """Every certificate in a PEM or DER file."""
    content = read_file(file)
    try:
        if b"-----BEGIN" in content:
            found = x509.load_pem_x509_certificates(content)
        else:
            found = [x509.load_der_x509_certificate(content)]
    except (ValueError, x509.InvalidVersion) as error:
        raise refusal(
            file, "is not a certificate. Give the signer's .pem or .cer file, never the key."
        ) from error
    return [Trust(Certificate.load(c.public_bytes(Encoding.DER)), file, lab_profile) for c in found]


def time_stamp_of(signature: EmbeddedPdfSignature) -> SignedData | None:
    return next(extract_tst_data_iter(signature.signer_info, signed=False), None)


@dataclass(frozen=True)
class Vouching:
    trust: Trust | None = None
    standing: Standing | None = None  # a revoked certificate of the chain, or else the signer's
    unanswered: bool = False  # an authority was asked about revocation, in vain


@dataclass(frozen=True)
class Judge:
    """All that a certificate is judged by."""

    trusted: Sequence[Trust]
    evidence: Evidence
    online: bool = False

    def context(self, moment: datetime | None) -> ValidationContext:
        """For the chain alone: revocation is looked into apart, as it may come after `moment`."""
        return ValidationContext(
            trust_roots=[trust.certificate for trust in self.trusted],
            other_certs=self.evidence.certificates,
            moment=moment,
            revocation_mode="none",
        )

    async def vouch(
        self, status: SignatureStatus, others: Iterable[Certificate], moment: datetime
    ) -> Vouching:
        """Who vouches for a signature made at `moment`, which came with `others`."""
        trust, signer = self._voucher(status, moment), status.signing_cert
        online = bool(self.online and trust)  # an address in a stranger's certificate is not called
        if trust and status.validation_path and status.validation_path.pkix_len:
            chain = list(status.validation_path.iter_certs(include_root=True))[::-1]
        else:
            known = (*others, *self.evidence.certificates, *(t.certificate for t in self.trusted))
            chain = (await fetch_chain(signer, known) if online else chain_of(signer, known))[:2]
        standings = []
        unanswered = online and len(chain) == 1 and can_be_revoked(signer) and not is_root(signer)
        for link, issuer in pairwise(chain):
            asks = online and can_be_revoked(link)
            fresh = await ask_authority(link, issuer) if asks else []
            standings.append(await standing_of(link, issuer, [*self.evidence.answers, *fresh]))
            # An authority may forget a certificate that has expired. Then the file's word stands.
            is_history = standings[-1] and link.not_valid_after < datetime.now(UTC)
            unanswered |= asks and not (fresh or is_history)
        revoked = (each for each in standings if each and each.revoked)
        own = standings[0] if standings else None
        return Vouching(trust, min(revoked, key=lambda each: each.time, default=own), unanswered)

    def _voucher(self, status: SignatureStatus, moment: datetime) -> Trust | None:
        """pyHanko takes a trusted certificate as good at any date and as an authority. But one
        person's must not vouch for another that they made themselves, in a colleague's name.
        """
        path = status.validation_path
        if not status.trusted or path is None or why_not_valid(status.signing_cert, moment):
            return None
        root = path[0]
        for trust in self.trusted:
            certificate = trust.certificate
            if certificate.sha256 == status.signing_cert.sha256:
                return trust
            is_anchor = certificate.sha256 == root.sha256
            if is_anchor and path.pkix_len and root.ca and not why_not_valid(root, moment):
                return trust
        return None
