"""Keys of the kinds that `keygen` does not make."""

from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from pathlib import Path

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.sign import SimpleSigner

PASSWORD = "pässword for tests"
CRITICAL = (x509.BasicConstraints, x509.KeyUsage, x509.ExtendedKeyUsage)


@dataclass
class Key:
    p12: Path
    pem: Path
    private: object
    certificate: x509.Certificate

    @cached_property
    def signer(self):
        """As another program would hold it."""
        return SimpleSigner.load_pkcs12(self.p12, passphrase=PASSWORD.encode())

    def bare_key_file(self):
        file = self.p12.with_suffix(".key")
        form = (serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8)
        file.write_bytes(self.private.private_bytes(*form, serialization.NoEncryption()))
        return file


def make_key(path, name, *, days=(-1, 30), issuer=None, extensions=(), private=None):
    private = private or ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    start, end = (datetime.now(UTC) + timedelta(days=count) for count in days)
    issuer_name = issuer.certificate.subject if issuer else subject
    builder = x509.CertificateBuilder(
        issuer_name, subject, private.public_key(), x509.random_serial_number(), start, end
    )
    for extension in extensions:
        builder = builder.add_extension(extension, isinstance(extension, CRITICAL))
    certificate = builder.sign(issuer.private if issuer else private, hashes.SHA256())
    key = Key(path.with_suffix(".p12"), path.with_suffix(".pem"), private, certificate)
    encryption = (
        serialization.PrivateFormat.PKCS12.encryption_builder()
        .kdf_rounds(1)
        .build(PASSWORD.encode())
    )
    key.p12.write_bytes(
        pkcs12.serialize_key_and_certificates(None, private, certificate, None, encryption)
    )
    key.pem.write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return key
