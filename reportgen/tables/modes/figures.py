"""A figure in the words of a report file, with the cell and the heading that it came from."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from reportgen.model.problems import Location
from reportgen.model.values import ROUNDING_DB, FieldStrength, Power, Tolerance, to_db
from reportgen.tables.grid import Cell
from reportgen.tables.keys import CACHED_TEXTS, value_of
from reportgen.tables.ledger import quoted
from reportgen.tables.shapes.records import Column

NEGLIGIBLE_DB = 0.02
_LINEAR = re.compile(r"([0-9]*)[.,]?([0-9]*) ?(?!d)[a-z]", re.IGNORECASE)
_LESS_IS_WORSE = ("distance", "measuring_distance", "cable_loss")


@dataclass(frozen=True, eq=False)
class Figure:
    key: str
    text: str
    column: Column
    cell: Cell
    ideas: frozenset[str] = frozenset()  # of its heading or its sentence
    chain: str = ""
    guess: str = ""  # why its unit had to be guessed, and the mend

    def __str__(self) -> str:
        return f"{quoted(self.text)} in {self.column.title}"

    @property
    def at(self) -> Location:
        return self.column.grid.location(self.cell)

    @property
    def value(self) -> object | None:
        return value_of(self.key, self.text)

    @property
    def severity(self) -> float:
        """Greater for more exposure, and in dB where that can be. A level has its own "±" in it."""
        return _severity(self.key, self.text)

    @property
    def rise_db(self) -> float:
        """Of the "±" typed with it."""
        tolerance = getattr(self.value, "tolerance", None)
        return to_db(tolerance.factor) if tolerance else 0

    @property
    def rounding_db(self) -> float:
        """How far another statement of it may differ, given its digits."""
        digits = _LINEAR.match(self.text)
        steps = int(f"0{digits[1]}{digits[2]}") if digits else 0
        return ROUNDING_DB + (to_db(steps / (steps - 0.5)) if steps else 0)

    @property
    def is_in_db(self) -> bool:
        return "db" in self.text.lower()

    @property
    def is_noted(self) -> bool:
        """Whether it stood in running text."""
        return self.says("noted")

    @property
    def is_maximum(self) -> bool:
        """Whether its heading says that the tolerance is in it."""
        is_upper = self.says("max", "limit", "high") and self.says("tuneup", "tolerance", "limit")
        return is_upper or self.says("included")

    @property
    def is_declared(self) -> bool:
        return self.is_maximum or self.says("target", "tuneup") or bool(self.rise_db)

    def says(self, *ideas: str) -> bool:
        return not self.ideas.isdisjoint(ideas)

    def saying(self, *ideas: str) -> "Figure":
        return replace(self, ideas=self.ideas | {*ideas})

    def instead(self, key: str, text: str) -> "Figure":
        """Another figure that this one gives rise to."""
        return replace(self, key=key, text=text, chain="")


class Figures(dict[str, list[Figure]]):
    """By key. No list is empty."""

    def add(self, *figures: Figure) -> None:
        for figure in figures:
            self[figure.key] = [*self.get(figure.key, ()), figure]

    def of(self, *keys: str) -> list[Figure]:
        """Those of these keys, or all."""
        return [figure for key in keys or self for figure in self.get(key, ())]

    def worst(self, key: str) -> Figure | None:
        return worst(self[key]) if key in self else None


def collected(*figures: Figure | None) -> Figures:
    found = Figures()
    found.add(*filter(None, figures))
    return found


def worst(figures: list[Figure]) -> Figure:
    """One that cannot be read comes first, so that its fault is reported."""
    return max(figures, key=lambda figure: (figure.value is None, figure.severity))


def stands_for(figure: Figure, highest: Figure, gap_db: float) -> bool:
    """Whether the highest of several statements of a figure is higher only by its rounding."""
    is_coarse = figure.is_in_db and ROUNDING_DB < gap_db <= highest.rounding_db
    return is_coarse or gap_db <= NEGLIGIBLE_DB


@lru_cache(maxsize=CACHED_TEXTS)
def _severity(key: str, text: str) -> float:
    match value_of(key, text):
        case Power(mw=mw, tolerance=tolerance):
            return to_db(mw * (tolerance.factor if tolerance else 1))
        case FieldStrength(tolerance=tolerance) as strength:
            return strength.eirp_dbm + to_db(tolerance.factor if tolerance else 1)
        case Tolerance(factor=factor):
            return to_db(factor)
        case float(share) if key == "duty_cycle":
            return to_db(share)
        case float(figure) | int(figure):
            return -figure if key in _LESS_IS_WORSE else figure
    return 0
