"""Coloured boxes that hold no text, such as the bars of a chart, drawn as a picture."""

from collections.abc import Iterator
from io import BytesIO

from PIL import Image, ImageDraw

from reportgen.rendering.word.blocks import Run
from reportgen.rendering.word.pictures import Pictures
from reportgen.rendering.word.tree import Node

_PIXELS_PER_POINT = 3

Box = tuple[float, float, float, float, str]  # left, top, width, height and colour


def is_bar(node: Node) -> bool:
    return (
        node.style.colour("background") is not None
        and not node.text.strip()
        and all(inner.tag == "div" for inner in node.walk())
        and _height_pt(node) > 0
    )


def drawn(node: Node, width_pt: float, pictures: Pictures) -> Run:
    height_pt = _height_pt(node)
    across, down = (max(1, round(side * _PIXELS_PER_POINT)) for side in (width_pt, height_pt))
    image = Image.new("P", (across, down), "white")
    canvas = ImageDraw.Draw(image)
    for *lengths_pt, colour in _boxes(node, 0, width_pt):
        left, top, width, height = (round(length * _PIXELS_PER_POINT) for length in lengths_pt)
        if width > 0 and height > 0:
            canvas.rectangle((left, top, left + width - 1, top + height - 1), f"#{colour}")
    image.save(file := BytesIO(), "png", compress_level=1)
    return pictures.placed(file.getvalue(), node.style, width_pt, height_pt, _description(node))


def _boxes(node: Node, top_pt: float, room_pt: float) -> Iterator[Box]:
    style, height_pt = node.style, _height_pt(node)
    width_pt = style.length_pt("width", room_pt) if "width" in style.values else room_pt
    width_pt = max(width_pt, style.length_pt("min-width"))
    if colour := style.colour("background"):
        yield 0, top_pt, width_pt, height_pt, colour
    if edge := style.borders.get("right"):
        width_pt -= edge.width_pt
        yield width_pt, top_pt, edge.width_pt, height_pt, edge.colour
        if edge.line == "double":
            yield width_pt + edge.width_pt / 3, top_pt, edge.width_pt / 3, height_pt, "FFFFFF"
    top_pt += style.length_pt("padding-top")
    for inner in node.nodes:
        yield from _boxes(inner, top_pt, width_pt)
        top_pt += _height_pt(inner)


def _height_pt(node: Node) -> float:
    inner_pt = node.style.length_pt("height") or sum(map(_height_pt, node.nodes))
    return inner_pt + node.style.length_pt("padding-top") + node.style.length_pt("padding-bottom")


def _description(node: Node) -> str:
    """The text beside it, such as the rest of its row."""
    while node.parent and not node.text.strip():
        node = node.parent
    return ", ".join(filter(None, (part.text.strip() for part in node.nodes)))
