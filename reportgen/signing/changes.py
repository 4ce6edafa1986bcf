"""What follows a signature in its file. A PDF is changed by adding a save to its end."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, reduce
from io import BytesIO
from itertools import pairwise
from operator import or_

from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import EmbeddedPdfSignature

from reportgen.signing.evidence import Evidence, read_evidence
from reportgen.signing.findings import Change
from reportgen.signing.saves import END_OF_SAVE, is_plain_save
from reportgen.signing.unchanged import only_signs_or_validates

# A signature's dictionary is never compressed, so it can be found in a file that no longer parses.
_BYTE_RANGE = re.compile(rb"/ByteRange\s*\[\s*\d+\s+\d+\s+(\d{1,12})\s+(\d{1,12})\s*\]")
_SIGNATURE_KIND = re.compile(rb"/SubFilter\s*/(?:ETSI\.|adbe\.pkcs7\.(?:detached|sha1))")


def count_signature_traces(content: bytes) -> int:
    """There are two marks to each signature, so one changed byte cannot hide it."""
    return max(len(mark.findall(content)) for mark in (_BYTE_RANGE, _SIGNATURE_KIND))


def signed_part(content: bytes) -> bytes:
    """The file up to the end of what its last signature or time stamp covers."""
    ends = (int(start) + int(length) for start, length in _BYTE_RANGE.findall(content))
    return content[: max(ends, default=None)]


class History:
    """A file, save by save. Each state is read from its own bytes, which no later one can sway."""

    def __init__(self, content: bytes, examined: Sequence[EmbeddedPdfSignature]) -> None:
        """`examined` are the signatures and time stamps that the caller checks. No other counts."""
        self._content = content
        self._examined = examined
        self._state = cache(lambda size: PdfFileReader(BytesIO(content[:size])))
        self._change_in = cache(self._judge)

    def change_after(self, size: int) -> Change | None:
        """The gravest thing done to the file after its first `size` bytes."""
        ends = [size, *(end.end() for end in END_OF_SAVE.finditer(self._content, size))]
        if ends[-1] < len(self._content):
            ends.append(len(self._content))
        found = {self._change_in(start, end) for start, end in pairwise(ends)}
        return next((change for change in Change if change in found), None)

    def evidence(self) -> Evidence:
        """From every save, so that a later one cannot drop a revocation."""
        found = []
        for end in END_OF_SAVE.finditer(self._content):
            with suppress(Exception):  # `change_after` tells of a save that cannot be read
                found.append(read_evidence(self._state(end.end())))
        return reduce(or_, found, Evidence())

    def _judge(self, start: int, end: int) -> Change | None:
        with suppress(Exception):  # a parser can trip over a stranger's bytes in any way
            old, new = self._state(start), self._state(end)
            if is_plain_save(self._content[:end], start, old, new) and only_signs_or_validates(
                old, new, self._examined
            ):
                return None
        pages_then, saves_then = _pages_and_saves(self._content[:start])
        pages_now, saves_now = _pages_and_saves(self._content[:end])
        if pages_now > pages_then > 0:
            return Change.PAGES_ADDED
        return Change.EDITED if saves_now > saves_then else Change.BYTES_APPENDED


def _pages_and_saves(content: bytes) -> tuple[int, int]:
    try:
        reader = PdfFileReader(BytesIO(content), strict=False)
        return int(reader.root["/Pages"]["/Count"]), reader.xrefs.total_revisions
    except Exception:  # what was appended is no PDF, and a parser can trip over it in any way
        return 0, 0
