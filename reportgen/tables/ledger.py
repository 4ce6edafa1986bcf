"""The account of a file: the part that each cell played, and every doubt."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace

from reportgen.model.problems import Location
from reportgen.tables.grid import Cell, Grid
from reportgen.tables.reading import Doubt, Mark, Mend, Options, Place, Role, scalar


@dataclass
class Ledger:
    """A doubt with a `once` key is kept only the first time, not for every row of a column."""

    options: Options
    named_at: Location
    marks: dict[Place, Mark] = field(default_factory=dict)
    doubts: list[Doubt] = field(default_factory=list)
    _told: set[Hashable] = field(default_factory=set)

    def part(self) -> "Ledger":
        """With doubts of its own, so that one table's can be judged apart."""
        return Ledger(self.options, self.named_at, self.marks)

    @property
    def refusals(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts if not doubt.code]

    def mark(self, grid: Grid, cell: Cell, role: Role, meaning: str) -> None:
        place = grid.name, cell.row, cell.column
        if place not in self.marks or self.marks[place].role is not Role.DOUBT:
            self.marks[place] = Mark(role, meaning)

    def refuse(self, message: str, at: Location, *mends: Mend, once: Hashable = None) -> None:
        self.add(Doubt(None, message, at, mends=mends), once)

    def warn(
        self, code: str, message: str, at: Location, *mends: Mend, once: Hashable = None
    ) -> None:
        self.add(Doubt(code, message, at, mends=mends), once)

    def hold(
        self, code: str, message: str, at: Location, *mends: Mend, once: Hashable = None
    ) -> None:
        self.add(Doubt(code, message, at, holds=True, mends=mends), once)

    def add(self, doubt: Doubt, once: Hashable = None) -> None:
        identity = doubt.code, doubt.holds, once or (doubt.location, doubt.message)
        if identity in self._told:
            return
        self._told.add(identity)
        sentences = [doubt.message, *(f"{m.when}, write {self._lines(m)}." for m in doubt.mends)]
        if doubt.holds and not doubt.mends:
            lines = f"acknowledge: [{{code: {doubt.code}, reason: WHY}}]"
            sentences.append(f"If the reading is right, write {lines} in the report file.")
        self.doubts.append(replace(doubt, message=" ".join(sentences)))

    def _lines(self, mend: Mend) -> str:
        if file := self.options.lone_file:
            return f"radios: {{file: {scalar(file)}, {mend.yaml}}} in the report file"
        return f"{mend.yaml} under radios in the report file"


def one_line(text: str) -> str:
    return " ".join(text.split())


def quoted(text: str) -> str:
    line = one_line(text[:400])
    return f'"{line}"' if len(line) <= 80 else f'"{line[:77]}..."'
