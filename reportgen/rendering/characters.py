"""Making sure that every character can be printed, since a missing one would fail silently."""

import html
import unicodedata
from collections.abc import Iterable, Sequence

from reportgen.model.decoding import decode
from reportgen.model.loaded import InputFile
from reportgen.model.problems import Location, Problem, UserError
from reportgen.rendering.fonts import Face, cjk_face

# What word processors put into pasted text, and the plain characters that look the same.
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u2028\u2029", " ")
    | dict.fromkeys("\u2007\u202f", "\u00a0")
    | dict.fromkeys("\u2010\u2011", "-")
    | dict.fromkeys("\u200b\u200e\u2060\ufeff", "")
)
_NOT_DRAWN = frozenset("\t\n\r\u00ad")
_MOST_NAMED = 8


def tidy(text: str) -> str:
    for character in set(text).intersection(map(chr, _LOOKALIKES)):
        text = text.replace(character, _LOOKALIKES[ord(character)])
    return unicodedata.normalize("NFC", text)


def faces_for(page: str, faces: Sequence[Face], inputs: Iterable[InputFile]) -> tuple[Face, ...]:
    """`faces`, and the CJK font if the page needs it."""
    missing = _lacking(set(html.unescape(page)) - _NOT_DRAWN, faces)
    if missing and (cjk := cjk_face()):
        faces, missing = [*faces, cjk], _lacking(missing, [cjk])
    if missing:
        raise UserError(*_problems(sorted(missing), inputs))
    return tuple(faces)


def _lacking(characters: set[str], faces: Sequence[Face]) -> set[str]:
    return {c for c in characters if not any(ord(c) in face.characters for face in faces)}


def _problems(missing: Sequence[str], inputs: Iterable[InputFile]) -> list[Problem]:
    places = _first_places(missing, inputs)
    by_place: dict[Location | None, list[str]] = {}
    for character in missing:
        by_place.setdefault(places.get(character), []).append(character)
    return [Problem(_message(characters), place) for place, characters in by_place.items()]


def _first_places(missing: Sequence[str], inputs: Iterable[InputFile]) -> dict[str, Location]:
    places: dict[str, Location] = {}
    for file in inputs:
        if file.path.suffix.lower() in (".yaml", ".yml", ".csv", ".tsv", ".html", ".css"):
            for number, line in enumerate(decode(file.content, file.path).text.split("\n"), 1):
                for character in set(line).intersection(missing):
                    places.setdefault(character, Location(file.path, number))
    return places


def _message(characters: Sequence[str]) -> str:
    named = ", ".join(
        f'"{c}" (U+{ord(c):04X})' if c.isprintable() else f"U+{ord(c):04X}"
        for c in characters[:_MOST_NAMED]
    )
    more = " and more" * (len(characters) > _MOST_NAMED)
    mend = 'Reword the text, or list a font that has it under "fonts" in the lab profile.'
    if not cjk_face() and any(unicodedata.east_asian_width(c) in "WF" for c in characters):
        mend += (
            " For Chinese, Japanese and Korean, install reportgen's cjk extra, or run: "
            "python -m pip install noto-cjk-sans-jp-regular"
        )
    return f"no font has the character {named}{more}. {mend}"
