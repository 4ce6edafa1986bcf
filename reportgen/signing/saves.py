"""Whether appended bytes are one save that every viewer reads alike: ISO 32000-1, 7.5.6.

A viewer that doubts a file's index scans it for objects instead. So nothing may lie in a save
that its index does not list: we would not see it, and that viewer would.
"""

import re

from pyhanko.pdf_utils.generic import Reference
from pyhanko.pdf_utils.reader import PdfFileReader

END_OF_SAVE = re.compile(rb"startxref\s+\d+\s+%%EOF(?:\r\n?|\n)?")

_GAP = rb"(?:[\s\0]|%[^\r\n]*[\r\n])"
_OBJECT = re.compile(rb"(?<!\d)(\d{1,10})" + _GAP + rb"+\d{1,10}" + _GAP + rb"*obj")
_TRAILER = re.compile(rb"trailer" + _GAP + rb"*<<")


def is_plain_save(content: bytes, start: int, old: PdfFileReader, new: PdfFileReader) -> bool:
    """`new` has read `content`, and `old` the part before `start`."""
    last = old.xrefs.total_revisions
    if (
        not END_OF_SAVE.search(content, start)
        or new.xrefs.total_revisions != last + 1
        or new.xrefs.get_startxref_for_revision(last - 1) != old.last_startxref
        or (new.last_startxref or 0) < start
        or new.encrypted
    ):
        return False
    index = new.xrefs.get_xref_data(last)
    plain = [Reference(n, g, new).get_object() for n, (g, _) in index.standard_xrefs.items()]
    packed = [each for each in plain if isinstance(each, dict) and "/First" in each]
    written = [int(found[1]) for found in _OBJECT.finditer(content, start)]
    own_index = new.xrefs.get_xref_container_info(last).stream_ref  # need not list itself
    listed = {*index.standard_xrefs, *([own_index.idnum] if own_index else [])}
    return (
        index.hybrid is None
        and sorted(written) == sorted(listed)
        and all(offset >= start for _, offset in index.standard_xrefs.values())
        and sum(stream["/N"] for stream in packed) == len(index.xrefs_in_objstm)
        and index.standard_xrefs.keys().isdisjoint(index.xrefs_in_objstm)
        and len(_TRAILER.findall(content, start)) == (0 if own_index else 1)
    )
