"""SVG drawings as PNG pictures, which every version of Word shows alike."""

import re
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import resvg_py

from reportgen.rendering.fonts import Face
from reportgen.rendering.word.css import Style, declarations

_PIXELS_PER_POINT = 300 / 72
_INNER_LINKS = ("#", "data:image/png", "data:image/jpeg")


def size_pt(drawing: Element, room_pt: float) -> tuple[float, float]:
    """A drawing that states only its shape takes all the room."""
    width_pt, height_pt = (_length_pt(drawing.get(side, "")) for side in ("width", "height"))
    if width_pt and height_pt:
        return width_pt, height_pt
    _, _, across, down = map(float, drawing.get("viewBox", "").replace(",", " ").split())
    width_pt = width_pt or height_pt * across / down or room_pt
    return width_pt, width_pt * down / across


def as_png(drawing: Element, size_pt: tuple[float, float], faces: Sequence[Face]) -> bytes:
    for element in drawing.iter():
        # An HTML parser takes the declaration of a namespace for an attribute.
        element.attrib = {key: value for key, value in element.items() if "xmlns" not in key}
        for key, link in element.attrib.items():
            if key.endswith("href") and not link.startswith(_INNER_LINKS):  # resvg would open it
                raise ValueError(f'it refers to "{link[:60]}", which is not a part of it')
    source = ElementTree.tostring(drawing, encoding="unicode")
    for face in faces:
        source = source.replace(face.family, face.own_family)
    with TemporaryDirectory(ignore_cleanup_errors=True) as fonts:
        for face in faces if "".join(drawing.itertext()).strip() else ():
            Path(fonts, face.name).write_bytes(face.content)
        return resvg_py.svg_to_bytes(
            source,
            width=round(size_pt[0] * _PIXELS_PER_POINT) or 1,
            dpi=96,
            skip_system_fonts=True,
            font_dirs=[fonts],
            font_family=faces[0].own_family,
            serif_family=faces[0].own_family,
            sans_serif_family=faces[0].own_family,
        )


def _length_pt(typed: str) -> float:
    with_unit = re.sub(r"(?<=\d)$", "px", typed.strip())
    return Style(declarations(f"length: {with_unit}")).length_pt("length")
