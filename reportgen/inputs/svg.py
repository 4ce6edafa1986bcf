"""SVG pictures: the drawing alone, with no script and nothing fetched from outside."""

import base64
import binascii
import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers import expat

from reportgen.model.limits import (
    MAX_SVG_BYTES,
    MAX_SVG_ELEMENTS,
    MAX_SVG_NESTING,
    MAX_SVG_PICTURES,
    MB,
)
from reportgen.model.loaded import Picture

_SVG = "http://www.w3.org/2000/svg"
_XLINK_HREF = "{http://www.w3.org/1999/xlink}href"
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NOT_DRAWN = {"metadata", "title", "desc"}
_ACTIVE = {"script", "foreignObject", "animate", "set", "handler", "iframe"}
_PICTURES = {"image", "feImage"}
_EMBEDDED = re.compile(r"data:(?:image|img)/(?:png|jpe?g);base64,(.*)", re.IGNORECASE | re.DOTALL)
# A backslash could spell "url" or "import" in CSS.
_OUTSIDE_STYLE = re.compile(r"""url\((?![\s"']*#)|@import|image-set|\\""", re.IGNORECASE)
_REFERENCE = re.compile(r"""url\([\s"']*#([^\s"')]+)""")
_LONGEST_ENTITY = 100
_MEND = "Export it again as a plain SVG, or as PNG."
_TOO_COMPLEX = (
    f"draws more than the limit of {MAX_SVG_ELEMENTS:,} elements, or nests them over "
    f"{MAX_SVG_NESTING} deep. Export it as PNG."
)


def read_svg(content: bytes) -> Picture:
    if len(content) > MAX_SVG_BYTES:
        raise ValueError(
            f"is over the limit of {MAX_SVG_BYTES // MB} MB for SVG. Export it as PNG."
        )
    root = _parse(content.lstrip())
    if _name(root) != "svg":
        raise ValueError(f"is not an SVG picture. {_MEND}")
    if not (root.get("viewBox") or (root.get("width") and root.get("height"))):
        raise ValueError(f'has no "viewBox", so its size is unknown. {_MEND}')
    if sum(_name(element) in _PICTURES for element in root.iter()) > MAX_SVG_PICTURES:
        raise ValueError(f"embeds more than the limit of {MAX_SVG_PICTURES} pictures. {_MEND}")
    _clean(root, depth=0)
    _count_drawn(root, {element.get("id", ""): element for element in root.iter()}, {}, depth=0)
    root.set("xmlns", _SVG)
    return Picture("image/svg+xml", ElementTree.tostring(root, encoding="unicode").encode())


def _parse(content: bytes) -> Element:
    def check_entity(_name: str, _is_parameter: bool, value: str | None, *_: object) -> None:
        # Illustrator names its namespaces by entities; any other kind may be a bomb or a link.
        if value is None or "&" in value or "<" in value or len(value) > _LONGEST_ENTITY:
            raise ValueError(f"declares XML entities. {_MEND}")

    probe = expat.ParserCreate()
    probe.EntityDeclHandler = check_entity
    try:
        probe.Parse(content, True)
        return ElementTree.fromstring(content)
    except (expat.ExpatError, ElementTree.ParseError, LookupError) as error:
        raise ValueError(f"is damaged ({error}). {_MEND}") from None


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{_SVG}}}")


def _clean(element: Element, depth: int) -> None:
    """Refuse what acts or fetches, and drop what editors leave about the author and the file."""
    if depth > MAX_SVG_NESTING:
        raise ValueError(_TOO_COMPLEX)
    element.tag = _name(element)
    if element.tag in _ACTIVE or any(key.lower().startswith("on") for key in element.attrib):
        raise ValueError(f"holds a script, an animation or a web page. {_MEND}")
    links = [element.attrib.pop(key) for key in (_XLINK_HREF, "href") if key in element.attrib]
    element.attrib = {
        key: value
        for key, value in element.attrib.items()
        if not key.startswith(("{", "data-")) or key == _XML_SPACE
    }
    if element.tag in ("text", "flowRoot") and "".join(element.itertext()).strip():
        raise ValueError(
            "holds live text, whose look depends on the fonts of each machine. "
            "Export it with the text as outlines (paths), or as PNG."
        )
    element[:] = filter(_is_drawn, list(element))
    styles = [*element.attrib.values(), *(element.itertext() if element.tag == "style" else ())]
    if _OUTSIDE_STYLE.search("".join(styles)):
        raise ValueError(f"has a style that refers to something outside the file. {_MEND}")
    if links:
        element.set("href", _inner_link(element, links[-1].strip()))
    for child in element:
        _clean(child, depth + 1)


def _is_drawn(element: Element) -> bool:
    name = _name(element)
    if name.endswith("}script"):
        raise ValueError(f"holds a script. {_MEND}")
    return not (name.startswith("{") or name in _NOT_DRAWN or element.get("requiredExtensions"))


def _inner_link(element: Element, link: str) -> str:
    if link.startswith("#"):
        return link
    embedded = _EMBEDDED.fullmatch(link)
    if not embedded or element.tag not in _PICTURES:
        raise ValueError(
            f'refers to "{link[:60]}", which is not a part of it. '
            "Embed that as PNG or JPEG, or export the whole as PNG."
        )
    from reportgen.inputs.raster import read_raster

    try:
        picture = read_raster(base64.b64decode(embedded[1]))
    except binascii.Error:
        raise ValueError(f"embeds a damaged picture. {_MEND}") from None
    except ValueError as fault:
        raise ValueError(f"embeds a picture that {fault}") from None
    return f"data:{picture.media_type};base64,{base64.b64encode(picture.content).decode()}"


def _count_drawn(
    element: Element, by_id: dict[str, Element], counts: dict[Element, int], depth: int
) -> int:
    """Follow every reference; one that leads back to itself ends at the limit on nesting."""
    if element not in counts:
        if depth > MAX_SVG_NESTING:
            raise ValueError(_TOO_COMPLEX)
        ids = _REFERENCE.findall(" ".join(element.attrib.values()))
        if (link := element.get("href", "")).startswith("#") and element.tag != "a":
            if link[1:] not in by_id and element.tag == "use":
                raise ValueError(f'uses a part "{link[:60]}" that it does not hold. {_MEND}')
            ids.append(link[1:])
        parts = [*element, *(by_id[id_] for id_ in ids if id_ and id_ in by_id)]
        counts[element] = 1 + sum(_count_drawn(part, by_id, counts, depth + 1) for part in parts)
        if counts[element] > MAX_SVG_ELEMENTS:
            raise ValueError(_TOO_COMPLEX)
    return counts[element]
