"""The ways to read one part of a row, the worst first."""

from reportgen.tables.modes.figures import Figure, Figures, collected
from reportgen.tables.reading import Doubt, Mend
from reportgen.tables.shapes.records import Column


class Choice:
    """The first option counts, unless the lab's own results bear out another."""

    def __init__(self, *options: Figure | Figures | None) -> None:
        self.options = [o if isinstance(o, Figures) else collected(o) for o in options or [None]]
        self.queries: list[tuple[Doubt, Column]] = []  # dropped if the results bear out the reading
        self.faults: list[tuple[Doubt, Column]] = []  # told in any case, once for a column

    def query(self, code: str, message: str, about: Figure, *mends: Mend) -> "Choice":
        self.queries.append((Doubt(code, message, about.at, mends=mends), about.column))
        return self

    def warn(self, code: str | None, message: str, about: Figure, *mends: Mend) -> "Choice":
        """Without a code, refuse."""
        self.faults.append((Doubt(code, message, about.at, mends=mends), about.column))
        return self

    def hold(self, code: str, message: str, about: Figure, *mends: Mend) -> "Choice":
        self.faults.append((Doubt(code, message, about.at, True, mends), about.column))
        return self
