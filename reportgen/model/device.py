"""The device as the engine sees it: every default applied, every mode complete."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from reportgen.model.problems import Location
from reportgen.model.values import Band, Burst, Dish, FieldStrength, Power, RadiatedLimit, Tolerance

Category = Literal["portable", "mobile", "fixed", "implant"]
Environment = Literal["general", "occupational"]
Body = Literal["head-torso", "extremity"]
Reflection = Literal["none", "ground", "full"]
ClientFigure = Literal["power", "tolerance", "gain", "cable_loss", "duty_cycle"]

# 47 CFR 2.1091(b): a mobile device is kept at least this far from the body.
MOBILE_DISTANCE_CM = 20.0


@dataclass(frozen=True)
class Charger:
    coil_power_mw: float
    client_touches: bool


@dataclass(frozen=True)
class Conditions:
    category: Category
    environment: Environment = "general"
    body: Body = "head-torso"
    antenna_separation_cm: float | None = None
    distance_cm: float | None = None  # None: it is to be calculated
    reflection: Reflection = "none"
    charger: Charger | None = None
    usage: str | None = None
    accessories: str | None = None


@dataclass(frozen=True)
class Section:
    """One entry under `assessments`."""

    id: str
    key: str  # unique in its report: the id, then "id-2"
    conditions: Conditions
    location: Location


@dataclass(frozen=True, eq=False, kw_only=True)
class Mode:
    """One way for a radio to be on the air. It has one power, one reported result, or readings."""

    radio: str
    name: str | None = None  # None where the radio is its own single mode
    band: Band
    distance_cm: float  # its own, or else that of `exposure`; a row has the one it was judged at

    conducted_power: Power | None = None
    eirp: Power | None = None
    erp: Power | None = None
    field_strength: FieldStrength | None = None
    reported_sar_w_kg: float | None = None
    reported_density_mw_cm2: float | None = None
    measured_e_v_m: float | None = None
    measured_h_a_m: float | None = None

    tolerance: Tolerance | None = None  # the only one that counts, wherever it was typed
    gain_dbi: float | None = None
    chain_gains_dbi: tuple[float, ...] = ()
    correlated: bool = True
    cable_loss_db: float | None = None
    duty_cycle: float | None = None  # 0 to 1
    burst: Burst | None = None  # where the duty cycle was given as times
    dish: Dish | None = None
    radiated_limit: RadiatedLimit | None = None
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
    def is_reading(self) -> bool:
        return self.measured_e_v_m is not None or self.measured_h_a_m is not None

    @property
    def is_calculated(self) -> bool:
        """Whether it is judged from its power."""
        return not (self.is_reported or self.is_reading)

    @property
    def has_own_distance(self) -> bool:
        return "distance" in self.key_locations

    @property
    def asks_permitted_gain(self) -> bool:
        """It states a radiated limit, or that there is none."""
        return self.is_calculated and "radiated_limit" in self.key_locations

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

    def at(self, distance_cm: float) -> "Mode":
        """The same mode, with that distance as its own."""
        places = {**self.key_locations, "distance": self.where("distance")}
        return replace(self, distance_cm=distance_cm, key_locations=places)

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
