"""How a rule describes itself, so that it can be applied, printed and audited."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from reportgen.engine.averaging import Window
from reportgen.engine.finding import Condition, Finding, Unchecked
from reportgen.engine.formula import Formula
from reportgen.engine.power import Quantity
from reportgen.engine.source import Source
from reportgen.engine.tables import Table
from reportgen.model.markets import MARKETS

Groups = Sequence[Sequence[str]]  # of the names of radios that transmit together
WhyNot = Callable[[Source], str | None]  # the reason why something does not apply


@dataclass(frozen=True, kw_only=True, eq=False)
class Method:
    """One way to judge one source."""

    id: str
    title: str  # as it reads inside a sentence
    kind: Literal["far-field", "low-power", "reading", "reported", "other"] = "other"
    edition: str
    clause: str
    scope: str
    rule: str = ""  # in our own words, for a method that has no template of its own
    is_exemption: bool  # missing an exemption calls for an evaluation; it breaks no limit
    compares: str  # the name of the value that is held against the limit
    unit: str
    uses: tuple[Quantity, ...]
    does_without_gain: bool = False  # it then compares whichever of `uses` is known
    window: Window | None = None  # None: a duty cycle does not count
    depends_on_distance: bool = True
    furthest_cm: float | None = None  # where it stops applying
    formulas: tuple[Formula, ...] = ()
    tables: tuple[Table, ...] = ()
    details: tuple[str, ...] = ()  # what an auditor needs that the formulas and tables leave out
    unchecked: tuple[Unchecked, ...] = ()
    why_not: WhyNot
    calculate: Callable[[Source], Finding]

    def lacks_gain(self, source: Source) -> bool:
        if source.mode.has_gain or self.does_without_gain:
            return False
        return any(source.levels.mw(quantity) is None for quantity in self.uses)


@dataclass(frozen=True, kw_only=True, eq=False)
class Market:
    id: str
    standard: str  # its citation
    requirements: str  # as a notice in a user manual names them
    reported: Method  # judges a source that was evaluated elsewhere
    reading: Method  # judges measured fields
    low_reading: tuple[float, Method] | None = None  # up to that many MHz, by another text
    charger: Callable[[Sequence[Source], Groups], tuple[Condition, ...]] | None = None
    unchecked: tuple[Unchecked, ...] = ()  # on which each of its results rests

    def reading_for(self, source: Source) -> Method:
        up_to_mhz, method = self.low_reading or (0, self.reading)
        return method if source.mode.band.high_mhz < up_to_mhz else self.reading

    @property
    def name(self) -> str:
        return MARKETS[self.id].name
