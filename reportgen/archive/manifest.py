"""The manifest of an issued revision. Every later release must be able to read format 1."""

import datetime
import json
from hashlib import sha256
from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, StringConstraints

from reportgen.model.copy import Amendment, AnsweredHold

FORMAT = 1

# A plain name, so that a manifest cannot point outside its folder.
FileName = Annotated[str, StringConstraints(pattern=r"^[^./\\:\x00][^/\\:\x00]*$")]


class NewerFormatError(Exception):
    """The manifest is whole, but was written by a later release."""


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)  # most runs read no manifest


class StoredFile(Record):
    file: FileName
    size: int
    sha256: str

    @classmethod
    def of(cls, file: str, content: bytes, **more: str) -> Self:
        return cls(file=file, size=len(content), sha256=sha256(content).hexdigest(), **more)

    def matches(self, content: bytes) -> bool:
        return sha256(content).hexdigest() == self.sha256


class StoredInput(StoredFile):
    name: str  # what it was called when it was read


class Fingerprints(Record):
    page: str  # of the HTML that the PDF was printed from
    printing: str  # of the PDF, the software, and the rebuilt copy that this made


class Manifest(Record):
    format: int = FORMAT
    report: str
    revision: str
    date: datetime.date  # as printed
    issued_at: datetime.datetime
    software: dict[str, str]
    pdf: StoredFile  # before signing, which only appends to it
    results: StoredFile
    inputs: dict[str, StoredInput]  # by role
    amendments: dict[str, Amendment]
    holds: tuple[AnsweredHold, ...] = ()  # as printed
    fingerprints: Fingerprints | None = None

    def encode(self) -> bytes:
        fields = self.model_dump(mode="json")
        return encode_json(fields | {"checksum": _checksum(fields)})

    @classmethod
    def decode(cls, content: bytes) -> Self:
        """Raises ValueError unless `content` says what was written."""
        fields = json.loads(content)
        if not isinstance(fields, dict):
            raise ValueError("not a manifest")
        if fields.pop("checksum", None) != _checksum(fields):
            raise ValueError("wrong checksum")
        if fields.get("format") != FORMAT:
            raise NewerFormatError
        return cls.model_validate(fields)


def encode_json(fields: dict[str, Any]) -> bytes:
    return json.dumps(fields, indent=2, ensure_ascii=False).encode() + b"\n"


def _checksum(fields: dict[str, Any]) -> str:
    return sha256(json.dumps(fields, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
