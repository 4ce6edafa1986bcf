"""Streaming through XML or HTML, and gathering its text in runs. No tree is built."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from xml.parsers import expat

from reportgen.tables import limits
from reportgen.tables.grid import Run, Style

Attributes = dict[str, str]
Steps = Iterator[None]
Handler = Callable[[Attributes], Steps | None]
Font = Mapping[Style, bool]  # what it turns on or off. The rest is inherited

TRUE = ("1", "true")


def style_of(font: Font) -> Style:
    return next((s for s in (Style.HIDDEN, Style.STRUCK, Style.RAISED) if font.get(s)), Style.PLAIN)


def plain(runs: list[Run]) -> str:
    """A comment or a text box, in which marks are set apart and nothing is left out."""
    return "".join(text if style is Style.PLAIN else f" {text} " for text, style in runs).strip()


class Reader:
    """Calls `on_<name in lower case>` for each element, with names stripped of their prefixes.

    Such a method may yield once: it then goes on where the element ends.
    """

    skipped: frozenset[str] = frozenset()  # with all that is in them

    def __init__(self, path: Path) -> None:
        self.path = path
        self.runs: list[Run] | None = None  # where text goes
        self.font: Font = {}
        self._open: list[Steps | None] = []
        self._skipped_depth = 0
        self._handlers: dict[str, Handler | None] = {}

    def read(self, xml: bytes | str) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.CharacterDataHandler = self.characters
        parser.Parse(xml, True)

    def start(self, name: str, attributes: Attributes) -> None:
        if self._skipped_depth:
            self._skipped_depth += 1
            return
        if name not in self._handlers:
            self._handlers[name] = self.handler(name.rpartition(":")[2].lower().replace("-", "_"))
        steps = None
        if handler := self._handlers[name]:
            steps = handler({key.rpartition(":")[2]: value for key, value in attributes.items()})
        if steps:
            next(steps, None)
        if not self._skipped_depth:
            self._open.append(steps)
            limits.check_nesting(len(self._open), self.path)

    def end(self, _: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= 1
        elif steps := self._open.pop():
            next(steps, None)

    def characters(self, text: str) -> None:
        if not self._skipped_depth:
            self.write(text)

    def handler(self, name: str) -> Handler | None:
        return self.skip if name in self.skipped else getattr(self, f"on_{name}", None)

    def skip(self, _: object = None) -> None:
        """Pass over the element that has just started."""
        self._skipped_depth = 1

    def write(self, text: str) -> None:
        if self.runs is not None:
            self.runs.append(Run(text, style_of(self.font) if self.font else Style.PLAIN))

    def gathering(self, runs: list[Run] | None, font: Font | None = None) -> Steps:
        """Until the element ends, its text goes into `runs`, starting afresh in this font."""
        outer = self.runs, self.font
        self.runs, self.font = runs, font or {}
        yield
        self.runs, self.font = outer

    def in_font(self, font: Font) -> Steps:
        outer, self.font = self.font, {**self.font, **font}
        yield
        self.font = outer


def _refuse_entities(*_: object) -> None:
    raise expat.ExpatError("a document type, whose entities could expand without limit")


class _Finder(Reader):
    def __init__(self, path: Path, names: tuple[str, ...]) -> None:
        super().__init__(path)
        self.found: list[tuple[str, Attributes]] = []
        self._names = names

    def handler(self, name: str) -> Handler | None:
        return (lambda found: self.found.append((name, found))) if name in self._names else None


def elements(path: Path, xml: bytes, *names: str) -> list[tuple[str, Attributes]]:
    """The elements of these names, in order."""
    finder = _Finder(path, names)
    finder.read(xml)
    return finder.found
