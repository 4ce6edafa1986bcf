"""What an X.509 certificate says of its holder."""

from datetime import datetime

from asn1crypto.x509 import Certificate

from reportgen.signing.findings import format_time

SIGNING_USAGES = {"digital_signature", "non_repudiation"}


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


def may_sign(certificate: Certificate) -> bool:
    usage = certificate.key_usage_value  # without one, any use is allowed: RFC 5280, 4.2.1.3
    return usage is None or bool(usage.native & SIGNING_USAGES)


def may_stamp_time(certificate: Certificate) -> bool:
    usage = certificate.extended_key_usage_value  # compulsory: RFC 3161, 2.3
    return usage is not None and "time_stamping" in usage.native
