"""Which copy of a report is being made, and what the archive knows of its past."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Literal


class Format(StrEnum):
    """Each is the suffix of its files."""

    PDF = ".pdf"
    HTML = ".html"
    DOCX = ".docx"


@dataclass(frozen=True)
class Change:
    subject: str  # "Wi-Fi gain"
    before: str | None  # None: it was added
    after: str | None  # None: it was removed


@dataclass(frozen=True)
class Amendment:
    """How a revision differs from the issued one that it replaces (ISO/IEC 17025, 7.8.8)."""

    replaces: str  # that revision's number
    inputs: tuple[Change, ...]
    results: tuple[Change, ...]
    # Such as "cover", "certificate", "product" and "conclusion", or an assessment's key.
    sections: tuple[str, ...]


@dataclass(frozen=True)
class AnsweredHold:
    """A hold that the report acknowledges. It is printed, as the signatories answer for it."""

    doubt: str
    radios: tuple[str, ...]
    reason: str


@dataclass(frozen=True)
class Copy:
    kind: Literal["draft", "final", "rebuilt"] = "draft"
    amendments: Mapping[str, Amendment] = field(default_factory=dict)  # by revision number
    holds: tuple[AnsweredHold, ...] = ()


DRAFT = Copy()
