"""The device as the engine sees it: every default applied, every mode complete."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from reportgen.model.problems import Location
from reportgen.model.values import Band, FieldStrength, Power, Tolerance

Category = Literal["portable", "mobile", "fixed", "implant"]
Environment = Literal["general", "occupational"]
Body = Literal["head-torso", "extremity"]
ClientFigure = Literal["power", "tolerance", "gain", "cable_loss", "duty_cycle"]

# 47 CFR 2.1091(b): a mobile device is kept at least this far from the body.
MOBILE_DISTANCE_CM = 20.0


@dataclass(frozen=True)
class Conditions:
    category: Category
    environment: Environment = "general"
    body: Body = "head-torso"
    antenna_separation_cm: float | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Mode:
    """One way for a radio to be on the air. Exactly one of the six levels is set."""

    radio: str
    name: str | None = None  # None where the radio is its own single mode
    band: Band
    distance_cm: float

    conducted_power: Power | None = None
    eirp: Power | None = None
    erp: Power | None = None
    field_strength: FieldStrength | None = None
    reported_sar_w_kg: float | None = None
    reported_density_mw_cm2: float | None = None

    tolerance: Tolerance | None = None  # the only one that counts, wherever it was typed
    gain_dbi: float | None = None
    chain_gains_dbi: tuple[float, ...] = ()
    correlated: bool = True
    cable_loss_db: float | None = None
    duty_cycle: float | None = None  # 0 to 1
    measured_power: Power | None = None
    antenna: str | None = None
    modulation: str | None = None
    source: str | None = None
    declared_by_client: frozenset[ClientFigure] = frozenset()
    markets: frozenset[str] | None = None  # None: every market

    location: Location
    key_locations: Mapping[str, Location] = field(default_factory=dict)

    @property
    def is_reported(self) -> bool:
        return self.reported_sar_w_kg is not None or self.reported_density_mw_cm2 is not None

    @property
    def has_gain(self) -> bool:
        return self.gain_dbi is not None or bool(self.chain_gains_dbi)

    @property
    def title(self) -> str:
        return f"{self.radio}, {self.name}" if self.name else self.radio

    @property
    def subject(self) -> str:
        """How a message names this mode."""
        return f'radio "{self.radio}"' + (f', mode "{self.name}"' if self.name else "")

    def is_sold_in(self, market: str) -> bool:
        return self.markets is None or market in self.markets

    def where(self, key: str) -> Location:
        """Where a key of the report file, such as "gain", was typed."""
        return self.key_locations.get(key, self.location)


@dataclass(frozen=True)
class Device:
    conditions: Conditions
    modes: tuple[Mode, ...]  # in input order
    groups: tuple[tuple[str, ...], ...] = ()  # two or more radios that transmit together

    @property
    def radios(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(mode.radio for mode in self.modes))

    def sold_in(self, market: str) -> "Device":
        modes = tuple(mode for mode in self.modes if mode.is_sold_in(market))
        radios = {mode.radio for mode in modes}
        groups = (tuple(radio for radio in group if radio in radios) for group in self.groups)
        distinct = {frozenset(group): group for group in groups if len(group) > 1}
        return Device(self.conditions, modes, tuple(distinct.values()))
