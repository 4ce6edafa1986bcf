"""Making a self-signed PKCS#12 key."""

import os
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from asn1crypto.x509 import Certificate
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from reportgen.model.problems import Problem, UserError
from reportgen.signing.certificates import fingerprint
from reportgen.signing.storage import refusal
from reportgen.system.files import cannot_write

_KEY_BITS = 3072
_LIFETIME = timedelta(days=3653)
_CLOCK_SLACK = timedelta(days=1)  # the machine that signs may run behind the one that made the key
_LONGEST_NAME_BYTES = 64  # RFC 5280, ub-common-name
_PASSWORD_ROUNDS = 600_000  # PBKDF2; the default of 20,000 does little to slow a guesser


@dataclass(frozen=True)
class NewKey:
    certificate_file: Path
    fingerprint: str
    expiry: datetime


def generate_key(name: str, path: Path, ask_password: Callable[[], str]) -> NewKey:
    """Write a key for `name` to `path`, and its certificate beside it. Never overwrites."""
    name = _checked_name(name)
    if path.suffix.lower() not in (".p12", ".pfx"):
        raise refusal(path, 'a key\'s file name must end in ".p12", as in "evaluator.p12".')
    certificate_file = path.with_suffix(".pem")
    for file in (path, certificate_file):
        if os.path.lexists(file):
            raise refusal(file, "already exists, and is never overwritten. Choose another name.")
    password = ask_password()
    if not password.strip():
        raise UserError(Problem("The password is empty. Choose one: it alone guards the key."))

    key = rsa.generate_private_key(public_exponent=65537, key_size=_KEY_BITS)
    certificate = _self_signed(name, key)
    encryption = (
        serialization.PrivateFormat.PKCS12.encryption_builder()
        .kdf_rounds(_PASSWORD_ROUNDS)
        .key_cert_algorithm(pkcs12.PBES.PBESv2SHA256AndAES256CBC)
        .build(password.encode())
    )
    _create_all(
        (
            path,
            pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption),
            0o600,
        ),
        (certificate_file, certificate.public_bytes(serialization.Encoding.PEM), 0o666),
    )
    der = certificate.public_bytes(serialization.Encoding.DER)
    return NewKey(
        certificate_file, fingerprint(Certificate.load(der)), certificate.not_valid_after_utc
    )


def _checked_name(typed: str) -> str:
    name = " ".join(unicodedata.normalize("NFC", typed).split())
    if not name or not name.isprintable():
        raise UserError(Problem("Give the signer's name as the report prints it."))
    if len(name.encode()) > _LONGEST_NAME_BYTES:
        raise UserError(
            Problem(
                f"The name is too long for a certificate, which holds {_LONGEST_NAME_BYTES} plain "
                "letters, or fewer of other kinds. Shorten it."
            )
        )
    return name


def _self_signed(name: str, key: rsa.RSAPrivateKey) -> x509.Certificate:
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    now = datetime.now(UTC)
    signing_only = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    return (
        x509.CertificateBuilder()
        .subject_name(subject)
        .issuer_name(subject)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - _CLOCK_SLACK)
        .not_valid_after(now + _LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signing_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )


def _create_all(*files: tuple[Path, bytes, int]) -> None:
    """Create every (path, content, permissions), or none."""
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    created: list[Path] = []
    for path, content, permissions in files:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with os.fdopen(os.open(path, flags, permissions), "wb") as file:
                created.append(path)
                file.write(content)
        except OSError as error:
            for partial in created:
                partial.unlink()
            raise cannot_write(path, error) from error
