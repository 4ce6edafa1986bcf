"""The fonts of a document. None comes from the machine, so every machine gives the same pages."""

import io
import logging
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, lru_cache
from hashlib import sha256

import fontpkg_fira_sans
import uharfbuzz
from fontTools.ttLib import TTFont

from reportgen.model.loaded import InputFile
from reportgen.model.problems import Location, Problem, UserError

_STANDARD_FAMILY = "Reportgen Sans"  # a name that no installed font can share
_STANDARD_STYLES = ("Regular", "Italic", "SemiBold")
_ITALIC_FLAG = 1

logging.getLogger("fontTools").addHandler(logging.NullHandler())


@dataclass(frozen=True, eq=False)
class Face:
    name: str  # as a file; it changes with the content
    family: str
    weight: int
    is_italic: bool
    own_family: str  # as the font calls itself
    characters: frozenset[int] = field(repr=False)
    content: bytes = field(repr=False)

    def rule(self, url: str) -> str:
        style = "italic" if self.is_italic else "normal"
        return (
            f'@font-face {{ font-family: "{self.family}"; font-weight: {self.weight}; '
            f'font-style: {style}; src: url("{url}"); }}'
        )

    def subset(self, text: str) -> bytes:
        """For a browser, which sets the text itself."""
        wanted = uharfbuzz.SubsetInput()
        wanted.unicode_set.update(set(map(ord, text)))
        wanted.layout_feature_tag_set.add(int.from_bytes(b"tnum"))
        return _subset(self.content, 0, wanted)


def with_glyphs_only(content: bytes, index: int, glyphs: Iterable[int]) -> bytes:
    """For a PDF, whose text is set already and names each glyph by its number."""
    wanted = uharfbuzz.SubsetInput()
    wanted.glyph_set.update(set(glyphs))
    wanted.drop_table_tag_set.update({int.from_bytes(tag) for tag in (b"GPOS", b"GSUB", b"GDEF")})
    wanted.flags = uharfbuzz.SubsetFlags.RETAIN_GIDS | uharfbuzz.SubsetFlags.DESUBROUTINIZE
    return _subset(content, index, wanted)


def _subset(content: bytes, index: int, wanted: uharfbuzz.SubsetInput) -> bytes:
    wanted.flags |= uharfbuzz.SubsetFlags.NO_HINTING
    return bytes(uharfbuzz.subset(uharfbuzz.Face(content, index), wanted).blob.data)


def families(faces: Iterable[Face]) -> str:
    """As the value of `font-family`."""
    return ", ".join(f'"{family}"' for family in dict.fromkeys(face.family for face in faces))


@cache
def standard_faces() -> tuple[Face, ...]:
    files = (
        fontpkg_fira_sans.ROOT / "files" / f"FiraSans-{style}.ttf" for style in _STANDARD_STYLES
    )
    return tuple(_face(file.read_bytes(), _STANDARD_FAMILY) for file in files)


@cache
def widths_em() -> dict[str, float]:
    """Of the Latin characters of the regular face."""
    font = _open(standard_faces()[0].content)
    advances, em = font["hmtx"].metrics, font["head"].unitsPerEm
    glyphs = font.getBestCmap().items()
    return {chr(code): advances[glyph][0] / em for code, glyph in glyphs if code <= 0x2212}


@cache
def cjk_face() -> Face | None:
    try:
        from noto_cjk_sans_jp_regular import FONT_PATH
    except ImportError:
        return None
    return _face(FONT_PATH.read_bytes(), "Reportgen CJK")


@lru_cache(maxsize=4)
def lab_faces(files: tuple[InputFile, ...]) -> tuple[Face, ...]:
    # One process may serve several labs, whose fonts must not meet under one name.
    lab = sha256(b"".join(file.content for file in files)).hexdigest()[:8]
    faces = []
    for file in files:
        try:
            own_family = _open(file.content)["name"].getBestFamilyName()
            family = f"Lab {lab}{sha256(own_family.encode()).hexdigest()[:8]}"
            faces.append(_face(file.content, family))
        except Exception as error:  # fontTools has no one error for a damaged file
            message = (
                "is not a font that can be read. Name a TrueType (.ttf) or OpenType (.otf) file."
            )
            raise UserError(Problem(message, Location(file.path))) from error
    return tuple(faces)


def _open(content: bytes) -> TTFont:
    font = TTFont(io.BytesIO(content), fontNumber=0, lazy=True, recalcTimestamp=False)
    # Numbered glyphs spare fontTools the slow naming of every one.
    font.setGlyphOrder([str(glyph) for glyph in range(font["maxp"].numGlyphs)])
    return font


def _face(content: bytes, family: str) -> Face:
    font = _open(content)
    return Face(
        name=f"{sha256(content).hexdigest()[:16]}.ttf",
        family=family,
        weight=min(900, max(100, round(font["OS/2"].usWeightClass, -2))),
        is_italic=bool(font["OS/2"].fsSelection & _ITALIC_FLAG),
        own_family=font["name"].getBestFamilyName(),
        characters=frozenset(font.getBestCmap()),
        content=content,
    )
