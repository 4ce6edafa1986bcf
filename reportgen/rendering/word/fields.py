"""What Word keeps up to date: page numbers, the numbers of captions, and the contents."""

from collections.abc import Iterable, Sequence

from reportgen.rendering.word.blocks import Paragraph, Run
from reportgen.rendering.word.css import Style
from reportgen.rendering.word.markup import escaped, tag


class Bookmarks:
    """One for each id that the page refers to."""

    def __init__(self, ids: Iterable[str]) -> None:
        self._numbers = {id_: number for number, id_ in enumerate(dict.fromkeys(ids), 1)}
        self._unmarked = set(self._numbers)

    def name(self, id_: str) -> str | None:
        return f"_Ref{self._numbers[id_]:09}" if id_ in self._numbers else None

    def mark(self, id_: str | None) -> str:
        if id_ is None or id_ not in self._unmarked:
            return ""
        self._unmarked.remove(id_)
        number = self._numbers[id_]
        start = tag("w:bookmarkStart", id=number, name=self.name(id_))
        return start + tag("w:bookmarkEnd", id=number)


def field(code: str, style: Style, shown: str = "") -> list[Run]:
    """`shown` stands until Word has worked the field out."""
    *opening, end = (Run(style, xml=part) for part in _parts(code))
    return [*opening, Run(style, shown), end]


def enclose_in_field(lines: Sequence[Paragraph], code: str) -> None:
    """For a table of contents. LibreOffice would show its page numbers only as they were saved,
    and only a layout knows them. So the field is for Word alone (2013 and later, which know
    "w15"), and other programs see just the lines, whose page references they do work out."""
    *opening, end = (
        Run(
            lines[0].style,
            xml=tag(
                "mc:AlternateContent", tag("mc:Choice", part, Requires="w15"), tag("mc:Fallback")
            ),
        )
        for part in _parts(code)
    )
    lines[0].content[:0] = opening
    lines[-1].content.append(end)


def _parts(code: str) -> list[str]:
    begin, separate, end = (tag("w:fldChar", fldCharType=k) for k in ("begin", "separate", "end"))
    return [begin, tag("w:instrText", escaped(f" {code} "), xml_space="preserve"), separate, end]
