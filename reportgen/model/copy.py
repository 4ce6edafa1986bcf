"""Which copy of a report is being made, and what the archive knows of its past."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal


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
    # "cover", "certificate", "lab", "product", "conditions", "conclusion" or an assessment's id.
    sections: tuple[str, ...]


@dataclass(frozen=True)
class Copy:
    kind: Literal["draft", "final", "rebuilt"] = "draft"
    amendments: Mapping[str, Amendment] = field(default_factory=dict)  # by revision number


DRAFT = Copy()
