"""Pictures, made fit for a public PDF/A: upright, in RGB or grey, and with no metadata."""

import codecs
from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from reportgen.inputs.sources import Sources
from reportgen.model.limits import MAX_PICTURE_BYTES
from reportgen.model.loaded import Picture
from reportgen.model.problems import Location, Problem, UserError

RASTER_MARKS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")
_HEIC_MARKS = (b"ftyphei", b"ftypmif1")  # after four bytes of length


@lru_cache(maxsize=16)  # a batch or a preview meets the same logo again and again
def read_picture(content: bytes) -> Picture:
    """Judged by content, not by name. A ValueError says what is wrong, and the mend."""
    if content.startswith(RASTER_MARKS):
        from reportgen.inputs.raster import read_raster

        return read_raster(content)
    start = content[:1000].removeprefix(codecs.BOM_UTF8).lstrip()
    if start.startswith((b"<", codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        from reportgen.inputs.svg import read_svg

        return read_svg(content)
    if content.startswith(_HEIC_MARKS, 4):
        raise ValueError(
            "is a HEIC photo, not a PNG, JPEG or SVG picture. Open it and save it as JPEG; "
            'an iPhone takes JPEG photos if its camera format is "Most Compatible".'
        )
    fault = "is not a PNG, JPEG or SVG picture" if content else "is empty"
    raise ValueError(f"{fault}. Open the picture in an image editor and save it as PNG.")


def picture_at(
    role: str,
    path: Path,
    named_at: Location,
    sources: Sources,
    read: Callable[[bytes], Picture] = read_picture,
) -> Picture:
    file = sources.read(role, path, MAX_PICTURE_BYTES, named_at)
    try:
        return read(file.content)
    except ValueError as fault:
        raise UserError(Problem(f'"{file.path}" {fault}', named_at)) from None
