"""The ZIP file around a Word document. The same content always gives the same bytes."""

from collections.abc import Mapping
from io import BytesIO
from pathlib import PurePosixPath
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from reportgen.rendering.word.markup import escaped, tag
from reportgen.rendering.word.pictures import PICTURE_NAMESPACE

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_NAMESPACES = {
    "xmlns_w": f"{_SCHEMAS}/wordprocessingml/2006/main",
    "xmlns_m": f"{_SCHEMAS}/officeDocument/2006/math",
    "xmlns_r": _RELATIONSHIPS,
    "xmlns_a": f"{_SCHEMAS}/drawingml/2006/main",
    "xmlns_wp": f"{_SCHEMAS}/drawingml/2006/wordprocessingDrawing",
    "xmlns_pic": PICTURE_NAMESPACE,
    "xmlns_mc": f"{_SCHEMAS}/markup-compatibility/2006",
    "xmlns_w15": "http://schemas.microsoft.com/office/word/2012/wordml",
}
_ROOTS = {"header": "w:hdr", "footer": "w:ftr", "fontTable": "w:fonts", "theme": "a:theme"}
_TYPES = "application/vnd.openxmlformats-"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_DOCUMENT, _PROPERTIES = "word/document.xml", "docProps/core.xml"


def packed(
    body: str, parts: Mapping[str, str], pictures: Mapping[bytes, str], about: Mapping[str, str]
) -> bytes:
    """`parts` are by file name, such as "header1.xml"; a name is also the id that refers to it.
    `about` is by the terms of Dublin Core, such as "title"."""
    kinds = {name: PurePosixPath(name).stem.rstrip("12") for name in parts}
    links = [
        (PurePosixPath(name).name, f"{_RELATIONSHIPS}/{kind}", name) for name, kind in kinds.items()
    ]
    links += [(name, f"{_RELATIONSHIPS}/image", f"media/{name}") for name in pictures.values()]
    texts = {
        "[Content_Types].xml": _content_types({"document.xml": "document.main"} | kinds),
        "_rels/.rels": _relationships(
            ("main", f"{_RELATIONSHIPS}/officeDocument", _DOCUMENT),
            (
                "core",
                f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties",
                _PROPERTIES,
            ),
        ),
        _DOCUMENT: tag("w:document", tag("w:body", body), **_NAMESPACES),
        "word/_rels/document.xml.rels": _relationships(*links),
        _PROPERTIES: tag(
            "cp:coreProperties",
            *(tag(f"dc:{term}", escaped(text)) for term, text in about.items() if text),
            xmlns_cp=f"{_SCHEMAS}/package/2006/metadata/core-properties",
            xmlns_dc="http://purl.org/dc/elements/1.1/",
        ),
    }
    for name, kind in kinds.items():
        texts[f"word/{name}"] = tag(_ROOTS.get(kind, f"w:{kind}"), parts[name], **_NAMESPACES)
    with ZipFile(file := BytesIO(), "w") as archive:
        for name, text in texts.items():
            archive.writestr(ZipInfo(name), _DECLARATION + text, ZIP_DEFLATED)
        for content, name in pictures.items():
            archive.writestr(ZipInfo(f"word/media/{name}"), content, ZIP_STORED)
    return file.getvalue()


def _content_types(kinds: Mapping[str, str]) -> str:
    by_suffix = {
        "rels": f"{_TYPES}package.relationships+xml",
        "xml": "application/xml",
        "png": "image/png",
        "jpeg": "image/jpeg",
    }
    by_name = {_PROPERTIES: f"{_TYPES}package.core-properties+xml"} | {
        f"word/{name}": _content_type(kind) for name, kind in kinds.items()
    }
    return tag(
        "Types",
        *(tag("Default", Extension=key, ContentType=kind) for key, kind in by_suffix.items()),
        *(tag("Override", PartName=f"/{key}", ContentType=kind) for key, kind in by_name.items()),
        xmlns=f"{_SCHEMAS}/package/2006/content-types",
    )


def _content_type(kind: str) -> str:
    family = "officedocument" if kind == "theme" else "officedocument.wordprocessingml"
    return f"{_TYPES}{family}.{kind}+xml"


def _relationships(*links: tuple[str, str, str]) -> str:
    return tag(
        "Relationships",
        *(tag("Relationship", Id=id_, Type=kind, Target=target) for id_, kind, target in links),
        xmlns=f"{_SCHEMAS}/package/2006/relationships",
    )
