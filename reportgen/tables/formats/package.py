"""The zip file of parts that .xlsx, .xlsb, .docx and .ods files all are."""

import io
import posixpath
import zipfile
from pathlib import Path

from reportgen.tables import limits
from reportgen.tables.formats.markup import elements


class Package(dict[str, bytes]):
    """Every part, by its name in lower case."""

    def __init__(self, path: Path, content: bytes) -> None:
        self.path = path
        self._taken: set[str] = set()
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
            limits.check_unpacked_size(sum(member.file_size for member in members), path)
            self.update({m.filename.replace("\\", "/").lower(): _read(archive, m) for m in members})
        xml_parts = (part for name, part in self.items() if name.endswith((".xml", ".rels")))
        limits.check_tag_count(sum(part.count(b"<") for part in xml_parts), path)

    def take(self, name: str) -> bytes:
        """Each part is read once, or a small file could have one read without end."""
        if name in self._taken:
            raise zipfile.BadZipFile("a part that is used twice")
        self._taken.add(name)
        return self[name]

    def links(self, source: str, kind: str) -> dict[str, str]:
        """The parts of a kind that `source` refers to, by the id of each reference."""
        folder, name = posixpath.split(source)
        listing = self.get(posixpath.join(folder, "_rels", f"{name}.rels"), b"<none/>")
        return {
            link["Id"]: posixpath.normpath(posixpath.join(f"/{folder}", link["Target"]))[1:].lower()
            for _, link in elements(self.path, listing, "relationship")
            if link["Type"].endswith(f"/{kind}")
        }

    def linked(self, source: str, kind: str) -> list[str]:
        return [name for name in dict.fromkeys(self.links(source, kind).values()) if name in self]


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile("a compression that no office program uses")
    declared_size = member.file_size
    member.file_size += 1  # to notice a part that is longer than it claims
    with archive.open(member) as file:
        part = file.read(member.file_size)
    if len(part) != declared_size:
        raise zipfile.BadZipFile("a part of the wrong size")
    return part
