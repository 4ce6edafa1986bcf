"""Opening a key to sign with."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from asn1crypto.algos import RSASSAPSSParams, SignedDigestAlgorithm
from asn1crypto.pkcs12 import Pfx
from asn1crypto.x509 import Certificate
from pyhanko.sign import SimpleSigner
from pyhanko.sign.signers import Signer

from reportgen.signing.certificates import holder, why_not_valid, why_unfit
from reportgen.signing.storage import read_file, refusal

_USUAL_PSS = {
    "hash_algorithm": {"algorithm": "sha256"},
    "mask_gen_algorithm": {"algorithm": "mgf1", "parameters": {"algorithm": "sha256"}},
    "salt_length": 32,
}


@dataclass(frozen=True)
class KeyFile:
    """A PKCS#12 key. With `content`, as from an upload, `path` only names it."""

    path: Path
    content: bytes | None = field(default=None, repr=False)

    @contextmanager
    def open(self, ask_password: Callable[[], str]) -> Iterator[Signer]:
        """The key, if it may sign now."""
        content = read_file(self.path) if self.content is None else self.content
        try:
            Pfx.load(content)["auth_safe"]["content_type"]
        except (ValueError, TypeError) as error:
            raise refusal(
                self.path, "is not a PKCS#12 key. Give the .p12 or .pfx file, not the certificate."
            ) from error
        password = ask_password().encode() or None
        try:
            key = SimpleSigner.load_pkcs12_data(content, (), password)
        except ValueError as error:
            raise refusal(self.path, "the password is wrong (or the file is damaged).") from error
        except AttributeError as error:  # pyHanko takes both for granted
            raise refusal(
                self.path, "lacks the private key or its certificate. Export it again with both."
            ) from error
        certificate = key.signing_cert
        check_may_sign(self.path, certificate, list(key.cert_registry))
        yield SimpleSigner(certificate, key.signing_key, key.cert_registry, pss_of(certificate))


def check_may_sign(source: Path, certificate: Certificate, others: list[Certificate]) -> None:
    subject = f"the certificate of {holder(certificate)}"
    mend = 'Get another from its issuer, or make one with "reportgen keygen".'
    if reason := why_not_valid(certificate, datetime.now(UTC)):
        raise refusal(source, f"{subject} {reason}. Check this computer's clock. {mend}")
    if reason := why_unfit(certificate, others):
        raise refusal(source, f"{subject} {reason}. {mend}")


def pss_of(certificate: Certificate) -> SignedDigestAlgorithm | None:
    """How an RSA-PSS key must sign (RFC 4055, 3.3). pyHanko knows it only for other keys."""
    key = certificate.public_key
    if key.algorithm != "rsassa_pss":
        return None
    parameters = RSASSAPSSParams(key["algorithm"]["parameters"].native or _USUAL_PSS)
    return SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": parameters})
