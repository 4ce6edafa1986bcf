"""The pictures of a Word file. Each is kept in it once, as PNG or JPEG."""

import re
from base64 import b64decode
from io import BytesIO
from urllib.parse import unquote_to_bytes
from xml.etree import ElementTree

from PIL import Image

from reportgen.rendering.document import Page
from reportgen.rendering.word import svg
from reportgen.rendering.word.blocks import Run
from reportgen.rendering.word.css import Style
from reportgen.rendering.word.markup import tag
from reportgen.rendering.word.tree import Node

PICTURE_NAMESPACE = "http://schemas.openxmlformats.org/drawingml/2006/picture"
_DATA_URI = re.compile(r"data:([^,]*),(.*)", re.DOTALL)
_EMU_PER_POINT = 12700
_POINTS_PER_PIXEL = 0.75
_MOST_QUOTED = 200


class PictureError(Exception):
    """Only a lab's own template can hold a picture that was not checked as it was read."""


class Pictures:
    def __init__(self, page: Page) -> None:
        self._page = page
        self._count = 0
        self.names: dict[bytes, str] = {}  # of each file, by its content

    def run(self, node: Node, room_pt: float) -> Run:
        """For an <img> or an <svg>."""
        try:
            source = (
                node.element if node.tag == "svg" else self._source(node.element.get("src", ""))
            )
            if isinstance(source, bytes):
                width, height = Image.open(BytesIO(source), formats=("PNG", "JPEG")).size
                natural_pt = width * _POINTS_PER_PIXEL, height * _POINTS_PER_PIXEL
                size_pt = _fitted_pt(node.style, *natural_pt, room_pt)
            else:
                size_pt = _fitted_pt(node.style, *svg.size_pt(source, room_pt), room_pt)
                source = svg.as_png(source, size_pt, self._page.faces)
        except (ValueError, OSError, ArithmeticError, ElementTree.ParseError) as fault:
            raise PictureError(f"a picture cannot be drawn: {fault}") from fault
        description = node.element.get("alt") or node.element.get("aria-label", "")
        return self.placed(source, node.style, *size_pt, description)

    def placed(
        self, content: bytes, style: Style, width_pt: float, height_pt: float, description: str
    ) -> Run:
        suffix = "png" if content.startswith(b"\x89PNG") else "jpeg"
        name = self.names.setdefault(content, f"image{len(self.names) + 1}.{suffix}")
        self._count += 1
        identity = {"id": self._count, "name": f"Picture {self._count}", "descr": description}
        size = {"cx": round(width_pt * _EMU_PER_POINT), "cy": round(height_pt * _EMU_PER_POINT)}
        picture = tag(
            "pic:pic",
            tag("pic:nvPicPr", tag("pic:cNvPr", **identity), tag("pic:cNvPicPr")),
            tag("pic:blipFill", tag("a:blip", r_embed=name), tag("a:stretch", tag("a:fillRect"))),
            tag(
                "pic:spPr",
                tag("a:xfrm", tag("a:off", x=0, y=0), tag("a:ext", **size)),
                tag("a:prstGeom", prst="rect"),
            ),
        )
        inline = tag(
            "wp:inline",
            tag("wp:extent", **size),
            tag("wp:docPr", **identity),
            tag("wp:cNvGraphicFramePr", tag("a:graphicFrameLocks", noChangeAspect=1)),
            tag("a:graphic", tag("a:graphicData", picture, uri=PICTURE_NAMESPACE)),
            **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
        )
        return Run(style, xml=tag("w:drawing", inline), height_pt=height_pt)

    def _source(self, url: str) -> bytes | ElementTree.Element:
        content = self._page.pictures.get(url) or _embedded(url)
        return ElementTree.fromstring(content) if content.lstrip().startswith(b"<") else content


def _embedded(url: str) -> bytes:
    if not (found := _DATA_URI.fullmatch(url)):
        raise PictureError(
            f'"{url[:_MOST_QUOTED]}" is not one of the report\'s files. Put a picture in the '
            'templates folder and write {{ asset("its name") }}'
        )
    return b64decode(found[2]) if found[1].endswith(";base64") else unquote_to_bytes(found[2])


def _fitted_pt(
    style: Style, width_pt: float, height_pt: float, room_pt: float
) -> tuple[float, float]:
    stated = style.length_pt("width", room_pt) / width_pt or style.length_pt("height") / height_pt
    bounds = (
        style.length_pt("max-width", room_pt) / width_pt,
        style.length_pt("max-height") / height_pt,
        room_pt / width_pt,
    )
    scale = min(stated or 1, *filter(None, bounds))
    return width_pt * scale, height_pt * scale
