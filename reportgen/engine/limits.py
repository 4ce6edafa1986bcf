"""A market's exposure limits, as data."""

from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.averaging import Window
from reportgen.engine.method import WhyNot
from reportgen.engine.source import Source, Tiers
from reportgen.engine.tables import BandTable, Column, Table
from reportgen.model.device import Body
from reportgen.model.values import Band


def _always(source: Source) -> None:
    return None


class SarLimit(NamedTuple):
    mass_g: int
    w_kg: Tiers[float]


class SarLimits:
    def __init__(
        self,
        band: Band,
        *,
        head_torso: SarLimit,
        extremity: SarLimit,
        why_not: WhyNot = _always,
        clause: str | None = None,
    ) -> None:
        self.band = band
        self.by_body: dict[Body, SarLimit] = {"head-torso": head_torso, "extremity": extremity}
        self.why_not = why_not
        self.clause = clause  # where it is not that of the other limits
        self.table = Table(
            "SAR limits",
            [
                Column("Part of the body"),
                Column("General population", "W/kg"),
                Column("Occupational", "W/kg"),
            ],
            [
                (f"Head and torso, over {head_torso.mass_g} g", *head_torso.w_kg),
                (f"Extremities, over {extremity.mass_g} g", *extremity.w_kg),
            ],
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class Limits:
    densities: Tiers[BandTable]  # the last column of each is the power density
    window: Window
    # For readings, where `densities` will not do. Without E or H, the plane wave's is taken.
    fields: Tiers[tuple[BandTable, ...]] | None = None
    sar: SarLimits | None = None
    why_not_frequency: WhyNot = _always  # where there is more to say than the tables' range
    why_not_place: WhyNot = Source.from_20_cm
    readings_at_any_distance: bool = False  # where `why_not_place` is only the formula's

    @property
    def field_tables(self) -> Tiers[tuple[BandTable, ...]]:
        return self.fields or Tiers(*((table,) for table in self.densities))

    @property
    def field_ranges(self) -> Tiers[Band]:
        return Tiers(*(Band(t[0].range.low_mhz, t[-1].range.high_mhz) for t in self.field_tables))

    def why_not(self, source: Source, covered: Band | None = None) -> str | None:
        """Whether a field or a density, however it was found, can show compliance."""
        is_anywhere = self.readings_at_any_distance and source.mode.is_reading
        return (
            source.no_implant()
            or self.why_not_frequency(source)
            or source.band_within(covered or self.densities.of(source).range)
            or (None if is_anywhere else self.why_not_place(source))
        )
