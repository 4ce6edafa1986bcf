"""What an X.509 certificate says of its holder, and whether it is fit to sign with."""

from collections.abc import Iterable
from datetime import datetime

from asn1crypto.x509 import Certificate
from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from pyhanko_certvalidator.sig_validate import DefaultSignatureValidator

from reportgen.signing.findings import format_time

_SIGNING_USAGES = {"digital_signature", "non_repudiation"}
_DOCUMENT_PURPOSES = {
    "2.5.29.37.0",  # any
    "1.3.6.1.5.5.7.3.4",  # e-mail
    "1.3.6.1.5.5.7.3.36",  # documents: RFC 9336
    "1.3.6.1.4.1.311.10.3.12",  # documents: Microsoft
    "1.2.840.113583.1.1.5",  # documents: Adobe
}
_WEB_SERVER = "1.3.6.1.5.5.7.3.1"
_FEWEST_BITS = {"RSA": 2048, "DSA": 2048, "EC": 224}  # 112 bits of strength: NIST SP 800-57
_BROKEN_DIGESTS = {"md2": "MD2", "md5": "MD5", "sha1": "SHA-1"}


def holder(certificate: Certificate) -> str:
    name = certificate.subject.native.get("common_name") or certificate.subject.human_friendly
    return one_line(name if isinstance(name, str) else ", ".join(name))


def one_line(name: str) -> str:
    """A name is a stranger's text: it must not add lines to our findings or steer a terminal."""
    return "".join(c if c.isprintable() else "?" for c in " ".join(name.split()))


def fingerprint(certificate: Certificate) -> str:
    return str(certificate.sha256.hex(" ", 4).upper())


def why_not_valid(certificate: Certificate, moment: datetime) -> str | None:
    if moment < certificate.not_valid_before:
        return f"is not valid until {format_time(certificate.not_valid_before)}"
    if moment > certificate.not_valid_after:
        return f"expired on {format_time(certificate.not_valid_after)}"
    return None


def why_unfit(certificate: Certificate, others: Iterable[Certificate]) -> str | None:
    """Why it must not sign documents at any date. Its authorities may be among `others`."""
    usage = certificate.key_usage_value  # without one, any use is allowed: RFC 5280, 4.2.1.3
    if usage is not None and not usage.native & _SIGNING_USAGES:
        return "was not issued for signing"
    purposes = {purpose.dotted for purpose in certificate.extended_key_usage_value or ()}
    if _WEB_SERVER in purposes and not purposes & _DOCUMENT_PURPOSES:
        return "is meant for a web server, not for signing documents"
    if weakness := _weakness(certificate):
        return weakness
    for authority in chain_of(certificate, others)[1:]:
        if not is_root(authority) and (weakness := _weakness(authority)):
            return f"comes from {holder(authority)}, whose own certificate {weakness}"
    return None


def _weakness(certificate: Certificate) -> str | None:
    key = certificate.public_key
    for kind, fewest in _FEWEST_BITS.items():
        if key.algorithm.upper().startswith(kind) and key.bit_size < fewest:
            return f"has a weak {kind} key, of {key.bit_size} bits where {fewest} are needed"
    try:
        return why_digest_is_weak(certificate.hash_algo)
    except ValueError:  # the algorithm has no digest of its own
        return None


def why_digest_is_weak(digest: str) -> str | None:
    name = _BROKEN_DIGESTS.get(digest)
    return name and f"is made with {name}, which is too weak to rule out forgery"


def may_stamp_time(certificate: Certificate) -> bool:
    usage = certificate.extended_key_usage_value  # compulsory: RFC 3161, 2.3
    return usage is not None and "time_stamping" in usage.native


def is_root(certificate: Certificate) -> bool:
    return bool(certificate.self_signed != "no")


def chain_of(certificate: Certificate, others: Iterable[Certificate]) -> list[Certificate]:
    """It, its issuer and so on, as far as `others` reach. This says nothing of trust."""
    chain = [certificate]
    left = sorted(others, key=lambda other: (is_root(other), other.not_valid_after), reverse=True)
    while not is_root(chain[-1]):
        issuer = next((other for other in left if _has_issued(other, chain[-1])), None)
        if issuer is None:
            break
        left.remove(issuer)
        chain.append(issuer)
    return chain


def _has_issued(issuer: Certificate, certificate: Certificate) -> bool:
    if issuer.subject != certificate.issuer:
        return False
    try:
        DefaultSignatureValidator().validate_signature(
            certificate.signature,
            certificate["tbs_certificate"].dump(),
            issuer.public_key,
            certificate["signature_algorithm"],
        )
    except (InvalidSignature, UnsupportedAlgorithm, NotImplementedError, ValueError):
        return False
    return True
