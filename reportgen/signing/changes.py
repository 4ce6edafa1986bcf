"""What follows a signature in its file. A PDF is changed by adding to its end."""

import re
from io import BytesIO

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.validation import EmbeddedPdfSignature

from reportgen.signing.findings import Change
from reportgen.signing.roles import ROLE_OF_FIELD

# A signature's dictionary is never compressed, so it can be found in a file that no longer parses.
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[\s*\d+\s+\d+\s+(\d{1,12})\s+(\d{1,12})\s*\]")
_SIGNATURE_KIND = re.compile(rb"/SubFilter\s*/(?:ETSI\.|adbe\.pkcs7\.(?:detached|sha1))")


def count_signature_traces(content: bytes) -> int:
    """There are two marks to each signature, so one changed byte cannot hide it."""
    return max(len(mark.findall(content)) for mark in (_BYTE_RANGE, _SIGNATURE_KIND))


def signed_part(content: bytes) -> bytes:
    """The file up to the end of what its last signature covers."""
    ends = (int(start) + int(length) for start, length in _BYTE_RANGE.findall(content))
    return content[: max(ends, default=None)]


def change_since(signature: EmbeddedPdfSignature, content: bytes, signed: bytes) -> Change | None:
    """What became of `content` after an intact, validated signature from its `signed` part."""
    only_signed = _only_signed_since(signature)
    if only_signed and len(content) == len(signed):
        return None
    covered = content[: signature.byte_range[2] + signature.byte_range[3]]
    pages_then, _ = _pages_and_saves(covered)
    pages_now, saves_now = _pages_and_saves(content)
    if pages_now > pages_then:
        return Change.PAGES_ADDED
    if not only_signed or saves_now > signature.reader.xrefs.total_revisions:
        return Change.EDITED
    return Change.BYTES_APPENDED


def _only_signed_since(signature: EmbeddedPdfSignature) -> bool:
    reader = signature.reader
    later = [
        other.field_name
        for other in reader.embedded_regular_signatures
        if other.signed_revision > signature.signed_revision
    ]
    difference = signature.diff_result
    return (
        isinstance(difference, DiffResult)
        and difference.modification_level <= ModificationLevel.FORM_FILLING
        # pyHanko would allow more: a new field, which can be drawn over any text, or new metadata.
        and difference.changed_form_fields <= ROLE_OF_FIELD.keys() & later
        and reader.xrefs.total_revisions - 1 == signature.signed_revision + len(later)
    )


def _pages_and_saves(content: bytes) -> tuple[int, int]:
    try:
        reader = PdfFileReader(BytesIO(content), strict=False)
        return int(reader.root["/Pages"]["/Count"]), reader.xrefs.total_revisions
    except Exception:  # what was appended is no PDF, and a parser can trip over it in any way
        return 0, 0
