"""How a rule describes itself, so that it can be applied, printed and audited."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from reportgen.engine.formula import Formula
from reportgen.engine.power import Quantity
from reportgen.engine.source import Source
from reportgen.engine.tables import Table

if TYPE_CHECKING:
    from reportgen.engine.results import Row


@dataclass(frozen=True)
class Unchecked:
    """A part of a rule that could not be compared with its official text."""

    id: str
    clause: str  # the text to compare it with
    content: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Method:
    """One way to judge one source."""

    id: str
    title: str  # as it reads inside a sentence
    edition: str
    clause: str
    scope: str
    is_exemption: bool  # missing an exemption calls for an evaluation; it breaks no limit
    compares: str  # the name of the value that is held against the limit
    unit: str
    uses: tuple[Quantity, ...]
    depends_on_distance: bool = True
    formulas: tuple[Formula, ...] = ()
    tables: tuple[Table, ...] = ()
    details: tuple[str, ...] = ()  # what an auditor needs that the formulas and tables leave out
    unchecked: tuple[Unchecked, ...] = ()
    why_not: Callable[[Source], str | None]  # the reason why it does not apply
    calculate: Callable[[Source], "Row"]


@dataclass(frozen=True, kw_only=True, eq=False)
class Market:
    id: str
    name: str
    aliases: tuple[str, ...]
    reported: Method  # judges a source that was evaluated elsewhere
