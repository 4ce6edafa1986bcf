"""The comments and text boxes of an .xlsx sheet. An .xlsb sheet has the same text boxes."""

from reportgen.tables.formats.book import Sheet
from reportgen.tables.formats.cells import position
from reportgen.tables.formats.markup import Attributes, Reader, Steps, plain
from reportgen.tables.formats.package import Package
from reportgen.tables.grid import Run


def add_notes(sheet: Sheet, package: Package, part: str) -> None:
    reader = _NotesReader(sheet)
    for kind in ("threadedComment", "comments", "drawing"):
        for name in package.linked(part, kind):
            if name.endswith(".xml"):
                reader.read(package.take(name))


class _NotesReader(Reader):
    skipped = frozenset({"fallback", "to", "rph"})

    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet.grid.file)
        self._sheet = sheet
        self._threads: set[str] = set()
        self._note: list[Run] = []
        self._anchor = {"row": 1, "col": 1}

    def on_threadedcomment(self, attributes: Attributes) -> Steps:
        self._threads.add(attributes["ref"])
        self._note = []
        yield from self.gathering(self._note)
        self._sheet.add_comment(*position(attributes["ref"]), plain(self._note))

    def on_comment(self, attributes: Attributes) -> Steps:
        self._note = []
        yield
        if attributes["ref"] not in self._threads:  # which Excel repeats, for its older versions
            self._sheet.add_comment(*position(attributes["ref"].split(":")[0]), plain(self._note))

    def on_txbody(self, _: Attributes) -> Steps:
        self._note = []
        yield
        self._sheet.add_text_box(self._anchor["row"], self._anchor["col"], plain(self._note))

    def on_t(self, _: Attributes) -> Steps:
        return self.gathering(self._note)

    def on_p(self, _: Attributes) -> None:
        self._note.append(Run("\n"))

    on_br = on_p

    def on_row(self, _: Attributes) -> Steps:
        return self._anchored("row")

    def on_col(self, _: Attributes) -> Steps:
        return self._anchored("col")

    def _anchored(self, axis: str) -> Steps:
        digits: list[Run] = []
        yield from self.gathering(digits)
        self._anchor[axis] = int(plain(digits)) + 1
