"""What verifying a PDF finds."""

import unicodedata
from dataclasses import dataclass
from datetime import UTC, datetime
from enum import Enum, auto
from pathlib import Path

from reportgen.signing.roles import Role


class TimeSource(Enum):
    SIGNER = auto()
    UNTRUSTED_STAMP = auto()  # the stamp is passed over, so the time is still the signer's claim
    TRUSTED_STAMP = auto()


class Change(Enum):
    """What happened to a file after a signature, apart from the next role's signing."""

    PAGES_ADDED = auto()
    EDITED = auto()
    BYTES_APPENDED = auto()


class Answer(Enum):
    VALID = auto()
    UNSIGNED = auto()
    UNTRUSTED = auto()
    ALTERED = auto()
    PAGES_ADDED = auto()
    EDITED = auto()
    BYTES_APPENDED = auto()


@dataclass(frozen=True)
class Signature:
    role: Role | None  # None: in a field that other software added
    signer: str  # the name in the certificate
    printed_name: str | None  # the name that the page gives for the role
    fingerprint: str
    certificate_expiry: datetime
    time: datetime | None
    time_source: TimeSource
    intact: bool
    trusted_by: Path | None  # the certificate file that vouches for the signer
    distrust: str | None  # why none does
    change: Change | None

    @property
    def names_differ(self) -> bool:
        return bool(self.printed_name) and _words(self.printed_name or "") != _words(self.signer)


@dataclass(frozen=True)
class Verification:
    signatures: tuple[Signature, ...] = ()
    unreadable: bool = False  # it was signed, but some signature can no longer be read

    @property
    def answer(self) -> Answer:
        """The gravest finding."""
        if self.unreadable or not all(signature.intact for signature in self.signatures):
            return Answer.ALTERED
        if not self.signatures:
            return Answer.UNSIGNED
        for change in Change:
            if any(signature.change is change for signature in self.signatures):
                return Answer[change.name]
        if not all(signature.trusted_by for signature in self.signatures):
            return Answer.UNTRUSTED
        return Answer.VALID

    def signature_of(self, role: Role) -> Signature | None:
        return next((signature for signature in self.signatures if signature.role == role), None)


def format_time(time: datetime) -> str:
    return f"{time.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC"


def _words(name: str) -> list[str]:
    """Case, order and commas do not make another name: "EVALUATOR, Example"."""
    return sorted(unicodedata.normalize("NFKC", name).casefold().replace(",", " ").split())
