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
    """What happened to a file after a signature, apart from signing and validation data."""

    PAGES_ADDED = auto()
    EDITED = auto()
    BYTES_APPENDED = auto()


class Answer(Enum):
    VALID = auto()
    UNSIGNED = auto()
    UNTRUSTED = auto()
    REVOKED = auto()
    ROLLED_BACK = auto()
    ALTERED = auto()
    PAGES_ADDED = auto()
    EDITED = auto()
    BYTES_APPENDED = auto()


@dataclass(frozen=True)
class Standing:
    """An authority's word on a certificate."""

    holder: str
    revoked: bool
    time: datetime  # of the revocation, or else of the word


@dataclass(frozen=True)
class Signature:
    role: Role | None  # None: in a field that other software added
    signer: str  # the name in the certificate
    printed_name: str | None  # the name that the page gives for the role
    fingerprint: str
    key_digest: bytes  # one key can have several certificates
    certificate_expiry: datetime
    time: datetime | None
    time_source: TimeSource
    intact: bool
    trusted_by: Path | None  # the certificate file that vouches for the signer
    distrust: str | None  # why none does
    standing: Standing | None  # None: no revocation answer is at hand
    revoked: bool  # and nothing proves that the signature came first
    change: Change | None

    @property
    def title(self) -> str:
        return f"{(self.role or 'other signer').capitalize()}: {self.signer}"

    @property
    def names_differ(self) -> bool:
        return is_another_name(self.printed_name, self.signer)


@dataclass(frozen=True)
class Verification:
    signatures: tuple[Signature, ...] = ()
    roles: tuple[Role, ...] = ()  # those that a signed file has a box for
    unreadable: bool = False  # it was signed, but a signature or a time stamp is past reading
    loss: str | None = None  # tells of a signature that the archive's log has, and the file lacks

    @property
    def answer(self) -> Answer:
        """The gravest finding."""
        if self.unreadable or not all(signature.intact for signature in self.signatures):
            return Answer.ALTERED
        if self.loss:
            return Answer.ROLLED_BACK
        if not self.signatures:
            return Answer.UNSIGNED
        for change in Change:
            if any(signature.change is change for signature in self.signatures):
                return Answer[change.name]
        if any(signature.revoked for signature in self.signatures):
            return Answer.REVOKED
        if not all(signature.trusted_by for signature in self.signatures):
            return Answer.UNTRUSTED
        return Answer.VALID

    @property
    def is_unchanged(self) -> bool:
        """Whatever signatures it has are sound. Whom to trust is the reader's choice."""
        return self.answer in (Answer.UNSIGNED, Answer.REVOKED, Answer.UNTRUSTED, Answer.VALID)

    def signature_of(self, role: Role) -> Signature | None:
        return next((signature for signature in self.signatures if signature.role == role), None)


def is_another_name(printed: str | None, signer: str) -> bool:
    return bool(printed) and _words(printed or "") != _words(signer)


def format_time(time: datetime) -> str:
    return f"{time.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC"


def _words(name: str) -> list[str]:
    """Case, order and commas do not make another name: "EVALUATOR, Example"."""
    return sorted(unicodedata.normalize("NFKC", name).casefold().replace(",", " ").split())
