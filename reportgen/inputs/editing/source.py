"""A file's text, and the way back from it to the very same bytes."""

import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple, Self

from reportgen.model.decoding import CODE_PAGES, decode
from reportgen.model.loaded import InputFile

# These keep a byte-order mark as a character, so it is written back as it was.
_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LINE_END = re.compile(r"(\r{0,2}\n|\r)")


class Splice(NamedTuple):
    start: int
    end: int
    text: str = ""


@dataclass(frozen=True)
class SourceText:
    text: str  # every line ends in "\n"
    encoding: str
    mark: str  # of byte order
    line_ends: list[str]
    line_starts: list[int]

    @classmethod
    def of(cls, file: InputFile) -> Self:
        encoding = _encoding(file)
        whole = file.content.decode(encoding)
        body = whole.lstrip("\ufeff")
        pieces = _LINE_END.split(body)
        lines = pieces[::2]
        starts = [0, *accumulate(len(line) + 1 for line in lines)]
        return cls("\n".join(lines), encoding, whole.removesuffix(body), pieces[1::2], starts)

    @property
    def is_unicode(self) -> bool:
        return self.encoding in _UNICODE

    def index(self, line: int, column: int) -> int:
        return min(self.line_starts[line] + column, len(self.text))

    def line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def line_end(self, index: int) -> int:
        end = self.text.find("\n", index)
        return end if end >= 0 else len(self.text.rstrip("\x1a"))  # the end mark of DOS

    def spliced(self, splices: Iterable[Splice]) -> bytes:
        """Splices at one place are made in the order given. New lines end as most do."""
        usual = max(counts := Counter(self.line_ends), key=counts.__getitem__, default="\n")
        pieces, done = [self.mark], 0
        for start, end, text in sorted(splices, key=lambda splice: splice[:2]):
            pieces += self._as_saved(done, start), text.replace("\n", usual)
            done = max(done, end)
        pieces.append(self._as_saved(done, len(self.text)))
        return "".join(pieces).encode(self.encoding)

    def _as_saved(self, start: int, end: int) -> str:
        ends = iter(self.line_ends[self.text.count("\n", 0, start) :])
        return re.sub("\n", lambda _: next(ends), self.text[start:end])


def _encoding(file: InputFile) -> str:
    """One that gives the text that the loader read, and gives back the very same bytes."""
    read = decode(file.content, file.path).text.split()
    for encoding in (*_UNICODE, *CODE_PAGES):
        with suppress(UnicodeError):
            text = file.content.decode(encoding)
            if text.lstrip("\ufeff").split() == read and text.encode(encoding) == file.content:
                return encoding
    raise LookupError(file.path)
