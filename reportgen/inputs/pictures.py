"""Pictures, made fit for a public PDF/A: upright, in RGB or grey, and with no metadata."""

import codecs
from functools import lru_cache

from reportgen.model.loaded import Picture

_RASTER_MARKS = (b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")


@lru_cache(maxsize=16)  # a batch or a preview meets the same logo again and again
def read_picture(content: bytes) -> Picture:
    """Judged by content, not by name. A ValueError says what is wrong, and the mend."""
    if content.startswith(_RASTER_MARKS):
        from reportgen.inputs.raster import read_raster

        return read_raster(content)
    start = content[:1000].removeprefix(codecs.BOM_UTF8).lstrip()
    if start.startswith((b"<", codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        from reportgen.inputs.svg import read_svg

        return read_svg(content)
    fault = "is not a PNG, JPEG or SVG picture" if content else "is empty"
    raise ValueError(f"{fault}. Open the picture in an image editor and save it as PNG.")
