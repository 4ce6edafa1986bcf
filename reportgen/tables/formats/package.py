"""The zip file of XML parts that .xlsx and .ods files both are."""

import io
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path
from xml.parsers import expat

from reportgen.tables import limits

Attributes = dict[str, str]


def unpack(path: Path, content: bytes) -> dict[str, bytes]:
    """Every part, by its name in lower case."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
        limits.check_unpacked_size(sum(member.file_size for member in members), path)
        parts = {m.filename.replace("\\", "/").lower(): _read(archive, m) for m in members}
    xml_parts = (part for name, part in parts.items() if name.endswith((".xml", ".rels")))
    limits.check_tag_count(sum(part.count(b"<") for part in xml_parts), path)
    return parts


def repack(parts: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile("a compression that no spreadsheet program uses")
    declared_size = member.file_size
    member.file_size += 1  # to notice a part that is longer than it claims
    with archive.open(member) as file:
        part = file.read(member.file_size)
    if len(part) != declared_size:
        raise zipfile.BadZipFile("a part of the wrong size")
    return part


class _LocalNames(dict[str, str]):
    """Names without their prefix, which each program chooses for itself."""

    def __missing__(self, name: str) -> str:
        self[name] = name.rpartition(":")[2]
        return self[name]


def walk(
    xml: bytes,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Stream through a part, building no tree."""
    local = _LocalNames()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_entities
    parser.StartElementHandler = lambda name, attributes: start(local[name], attributes)
    if end:
        parser.EndElementHandler = lambda name: end(local[name])
    parser.CharacterDataHandler = text
    parser.Parse(xml, True)


def _refuse_entities(*_: object) -> None:
    raise expat.ExpatError("a document type, whose entities could expand without limit")


def elements(xml: bytes, *names: str) -> list[tuple[str, Attributes]]:
    """The elements of these names, in order."""
    found: list[tuple[str, Attributes]] = []

    def start(name: str, attributes: Attributes) -> None:
        if name in names:
            found.append((name, {k.rpartition(":")[2]: v for k, v in attributes.items()}))

    walk(xml, start)
    return found
