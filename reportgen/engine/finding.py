"""What a method finds for one source. Every number is unrounded."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from reportgen.engine.beam import Beam
from reportgen.engine.comparing import at_most, below
from reportgen.engine.dish import Aperture, DishBeam, Region
from reportgen.engine.formula import Step
from reportgen.engine.source import Source
from reportgen.engine.tables import Cell
from reportgen.model.device import Mode
from reportgen.model.values import to_db


@dataclass(frozen=True)
class Unchecked:
    """A part of a rule that could not be compared with its official text."""

    id: str
    clause: str  # the text to compare it with
    content: str


@dataclass(frozen=True)
class Extra:
    """A figure that a rule shows beside its result, and that decides nothing."""

    name: str
    value: float
    unit: str = ""


@dataclass(frozen=True)
class Field:
    """A probe's reading of E or H, and its limit."""

    symbol: str
    value: float
    limit: float
    unit: str

    @property
    def ratio(self) -> float:
        return self.value / self.limit


@dataclass(frozen=True)
class Condition:
    """One that a rule sets for sparing an inquiry. Missing it is no failure."""

    requirement: str
    finding: str
    is_met: bool
    unchecked: tuple[Unchecked, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Finding:
    """Outside the method's range it has no value and no limit."""

    source: Source
    value: float | None = None
    limit: float | None = None
    out_of_range: str | None = None
    frequency_mhz: float | None = None  # the band's worst
    subclause: str = ""
    own_clause: str | None = None  # where it is not the method's
    own_unit: str | None = None  # where it is not the method's
    unrounded_value: float | None = None  # where the rule prescribes a rounding
    own_excess_db: float | None = None  # where that rounding moves the cut that would pass
    min_distance_cm: float | None = None
    max_gain_dbi: float | None = None
    ratio_at: Callable[[float], float] | None = None  # another distance in cm; it never rises
    beam: Beam | None = None  # of a calculated density
    fields: tuple[Field, ...] = ()  # of a reading
    sar_mass_g: int | None = None  # over which a reported SAR is taken to be averaged
    extras: Mapping[str, Extra] = field(default_factory=dict)  # by their key in the JSON
    working: tuple[Step, ...] = ()
    cells: tuple[Cell, ...] = ()
    notes: tuple[str, ...] = ()
    unchecked: tuple[Unchecked, ...] = ()

    @property
    def mode(self) -> Mode:
        return self.source.mode

    @property
    def distance_cm(self) -> float:
        """Where it was judged: for a reading, where it was taken."""
        return self.mode.distance_cm if self.mode.is_reading else self.source.distance_cm

    @property
    def ratio(self) -> float | None:
        return None if self.value is None or self.limit is None else self.value / self.limit

    @property
    def is_within(self) -> bool:
        return self.ratio is not None and at_most(self.ratio, 1)

    @property
    def margin_db(self) -> float | None:
        """In power, which goes with the square of a field."""
        return -to_db(self.ratio) * (2 if self.fields else 1) + 0.0 if self.ratio else None

    @property
    def excess_db(self) -> float | None:
        """The cut in power that would bring it within its limit."""
        if self.is_within or self.margin_db is None:
            return None
        return self.own_excess_db or -self.margin_db

    @property
    def aperture(self) -> Aperture | None:
        return self.beam.aperture if isinstance(self.beam, DishBeam) else None

    def exceeds(self, region: Region) -> bool:
        return self.limit is not None and below(self.limit, region.density)


def noted(finding: Finding, note: str, *unchecked: Unchecked) -> Finding:
    return replace(finding, notes=(*finding.notes, note), unchecked=finding.unchecked + unchecked)
