"""Whom to trust: only certificates that the user or the lab profile names, never the system's."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.sign.validation.status import SignatureStatus
from pyhanko_certvalidator import ValidationContext

from reportgen.inputs import load_lab
from reportgen.inputs.sources import beside
from reportgen.model.problems import Problem, UserError
from reportgen.signing.certificates import why_not_valid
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


def lab_trust(profile: Path | None) -> tuple[list[Trust], list[Problem]]:
    """What a lab profile trusts, and what of that could not be read.

    A fault there can only lessen trust, so it need not stop an assessor from verifying.
    """
    if profile is None:
        return [], []
    try:
        names = load_lab(profile).trusted_certificates
    except UserError as error:
        return [], list(error.problems)
    trusted: list[Trust] = []
    problems: list[Problem] = []
    for name in names:
        try:
            trusted += read_trust(beside(profile, name), profile)
        except UserError as error:
            problems += error.problems
    return trusted, problems


def offline_context(trusted: Iterable[Trust], moment: datetime | None) -> ValidationContext:
    roots = [trust.certificate for trust in trusted]
    return ValidationContext(trust_roots=roots, moment=moment, allow_fetching=False)


def voucher(status: SignatureStatus, trusted: Sequence[Trust], moment: datetime) -> Trust | None:
    """The trusted certificate that vouches for a signature made at `moment`.

    pyHanko takes a trusted certificate as good at any date and as an authority. But one person's
    certificate must not vouch for another that they made themselves, in a colleague's name.
    """
    path = status.validation_path
    if not status.trusted or path is None or why_not_valid(status.signing_cert, moment):
        return None
    root = path[0]
    for trust in trusted:
        certificate = trust.certificate
        if certificate.sha256 == status.signing_cert.sha256:
            return trust
        is_root = certificate.sha256 == root.sha256
        if is_root and path.pkix_len and root.ca and not why_not_valid(root, moment):
            return trust
    return None
