"""The photos and drawings that a report file names."""

from collections.abc import Sequence
from functools import lru_cache
from hashlib import sha256

from reportgen.inputs.document import Document
from reportgen.inputs.pictures import RASTER_MARKS, picture_at, read_picture
from reportgen.inputs.sources import Sources, beside
from reportgen.model.loaded import Picture
from reportgen.model.report import FigureEntry

MAX_FIGURES = 100


def read_figures(
    entries: Sequence[FigureEntry], document: Document, sources: Sources
) -> tuple[tuple[str, Picture], ...]:
    """Each caption with its picture. What cannot be read is added to the document's problems."""
    if len(entries) > MAX_FIGURES:
        message = f"figures: are more than the limit of {MAX_FIGURES}. File the rest apart."
        document.add(message, document.where("figures"))
        return ()
    figures = []
    for index, entry in enumerate(entries):
        with document.collecting():
            path, place = (
                beside(document.path, entry.file),
                document.where("figures", index, "file"),
            )
            picture = picture_at(f"figures/{index}", path, place, sources, _for_print)
            figures.append((entry.caption, picture))
    return tuple(figures)


def _for_print(content: bytes) -> Picture:
    if not content.startswith(RASTER_MARKS):
        return read_picture(content)
    kept = _kept_for(sha256(content).digest())
    if not kept:
        from reportgen.inputs.raster import read_photo

        kept.append(read_photo(content))
    return kept[0]


@lru_cache(maxsize=MAX_FIGURES)
def _kept_for(_digest: bytes) -> list[Picture]:
    """A preview meets the same photos at every save. Their originals are too large to be keys."""
    return []
