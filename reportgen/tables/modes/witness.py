"""The lab's own results, worked out again from a reading."""

import re
from collections.abc import Iterator
from math import inf, pi, sqrt
from typing import NamedTuple

from reportgen.model.device import MOBILE_DISTANCE_CM
from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB, from_db, to_db
from reportgen.tables.keys import CONDUCTED, POWERS, value_of
from reportgen.tables.meanings.units import kind_of, plain, units_in
from reportgen.tables.modes.figures import Figure, Figures
from reportgen.tables.shapes.records import Entry

LIMITS_MW_CM2 = (0.1, 10.5)  # from 30 MHz up, every rule's limit of power density lies between
_PRINTED = re.compile(r"([0-9]*)(?:[.,]([0-9]+))?(?:[eE]([-+]?[0-9]{1,2}))?(?![0-9.,/])")
_MW_CM2 = {"mw/cm2": 1, "w/m2": 0.1, "uw/cm2": 1e-3, "mw/m2": 1e-4, "w/cm2": 1e3}


class Printed(NamedTuple):
    entry: Entry
    number: float
    step: float  # half of its last digit
    unit: str

    @property
    def scales(self) -> tuple[float, ...]:
        """To mW/cm², if it could be a power density."""
        scale = _MW_CM2.get(re.sub(r"[ ^]", "", self.unit.lower()))
        return (scale,) if scale else () if self.unit else (1, 0.1)

    def excess_db(self, expected: float) -> float:
        """0 if it could be `expected`, rounded."""
        nearest = min(max(expected, self.number - self.step), self.number + self.step)
        gap_db = to_db(nearest / expected) if nearest > 0 and expected > 0 else -inf
        return 0 if abs(gap_db) <= ROUNDING_DB else gap_db


def printed(entry: Entry) -> Printed | None:
    text = plain(entry.cell.text[:60])
    match = _PRINTED.match(text)
    if entry.cell.fault or entry.cell.doubt or not match or not (match[1] or match[2]):
        return None
    scale = 10.0 ** int(match[3] or 0)
    own = units_in(f"{text[match.end() :]} {entry.cell.shown_unit}")
    number, step = float(f"0{match[1]}.{match[2] or 0}"), 0.5 * 10.0 ** -len(match[2] or "")
    return Printed(entry, number * scale, step * scale, own[0] if own else entry.column.unit)


class Worked(NamedTuple):
    """What a reading comes to. The levels have their tolerance, and not their duty cycle."""

    conducted_dbm: float | None = None
    eirp_dbm: float | None = None
    rise_db: float = 0
    duty_db: float = 0

    def density_mw_cm2(self, distance_cm: float) -> float:
        return from_db((self.eirp_dbm or 0) + self.duty_db) / (4 * pi * distance_cm**2)


def work_out(values: Figures) -> Worked:
    db = {key: found[0].severity for key, found in values.items() if found[0].value is not None}
    key = next((key for key in (*POWERS, "field_strength") if key in db), None)
    if not key:
        return Worked()
    top_dbm = db[key] + db.get("tolerance", 0)
    allowances = values[key][0].rise_db + db.get("tolerance", 0), db.get("duty_cycle", 0)
    if key != CONDUCTED:
        return Worked(None, top_dbm + DIPOLE_GAIN_DBI * (key == "erp"), *allowances)
    gain_dbi = db.get("gain")
    if chains := values.of("chain_gains"):  # KDB 662911 D01
        power = 1 if any(f.text.lower() in ("no", "false") for f in values.of("correlated")) else 2
        gain_dbi = to_db(sum(from_db(g.severity / power) for g in chains) ** power / len(chains))
    eirp_dbm = None if gain_dbi is None else top_dbm + gain_dbi + db.get("cable_loss", 0)
    return Worked(top_dbm, eirp_dbm, *allowances)


class Check(NamedTuple):
    entry: Entry
    worked: str  # what the reading gives
    excess_db: float  # of the lab's figure over the nearest way to work it out; 0 if one gives it
    is_exact: bool  # the reading gives it as it stands
    depth: int  # a power density bears out more of the reading than an EIRP does


def bears_out(checks: list[Check]) -> bool:
    """Whether the results that go furthest follow, and one of them exactly."""
    depth = max((check.depth for check in checks), default=0)
    deepest = [check for check in checks if check.depth == depth]
    return any(c.is_exact for c in deepest) and not any(c.excess_db for c in deepest)


def check_level(worked: Worked, level: Figure) -> Check:
    """A lab's own EIRP or ERP may allow for the tolerance and the duty cycle, or for neither."""
    own_dbm = (worked.eirp_dbm or 0) - DIPOLE_GAIN_DBI * (level.key == "erp")
    ways_dbm = [
        own_dbm + duty - rise for rise in (0, worked.rise_db) for duty in (worked.duty_db, 0)
    ]
    fits = [abs(level.severity - way_dbm) <= level.rounding_db for way_dbm in ways_dbm]
    if level.says("max") and worked.conducted_dbm is not None:  # "the greater of power and ERP"
        fits.append(
            abs(level.severity - max(own_dbm, worked.conducted_dbm)) <= level.rounding_db
            and level.says("power", "conducted")
        )
    shown_dbm = ways_dbm[0] if level.says("timed", "average") else own_dbm
    shown = f"{shown_dbm:.2f} dBm ({from_db(shown_dbm):.4g} mW)"
    excess_db = 0 if any(fits) else level.severity - shown_dbm
    return Check(Entry(level.column, level.cell), shown, excess_db, fits[0], 0)


def check_result(
    worked: Worked, result: Printed, limits: list[Printed], distances_cm: list[float]
) -> Check | None:
    """The first of the distances is the reading's own. None where nothing can be said."""
    at_cm = value_of("distance", result.entry.column.meaning.at)
    tried = [cm for cm in ([at_cm] if isinstance(at_cm, float) else distances_cm) if cm > 0]
    ways = [list(_ways(result, worked.density_mw_cm2(cm), limits)) for cm in tried]
    if not ways or not ways[0]:
        return _check_share(worked, result, tried[0]) if tried and not limits else None
    duties = (1, from_db(-worked.duty_db))
    gaps_db = [result.excess_db(way * duty) for found in ways for way in found for duty in duties]
    if 0 not in gaps_db and result.entry.key == "result":
        return None  # a column headed only "Result" may hold anything
    nearest = min(ways[0], key=lambda way: abs(result.excess_db(way)))
    is_exact = result.number > 0 and not result.excess_db(nearest)
    shown = " ".join(f"{nearest:.4g} {result.unit} at {tried[0]:g} cm".split())
    return Check(result.entry, shown, min(gaps_db, key=abs), is_exact, 1 if at_cm else 2)


def _ways(result: Printed, density_mw_cm2: float, limits: list[Printed]) -> Iterator[float]:
    """What the lab would print in this column, in each unit and for each limit that it may mean."""
    key = result.entry.key
    field_v_m = sqrt(density_mw_cm2 * 10 * 120 * pi)
    if key in ("density", "result"):
        yield from (density_mw_cm2 / scale for scale in result.scales)
    if key == "field" and result.unit == "V/m":
        yield field_v_m
    if key in ("ratio", "result") and kind_of(result.unit) in ("", "percent"):
        for limit in limits:
            shares = [density_mw_cm2 / scale / limit.number for scale in limit.scales]
            if limit.unit == "V/m":
                shares += [field_v_m / limit.number, (field_v_m / limit.number) ** 2]
            yield from (
                share * scale for share in shares for scale in (100, 1)[: 2 - bool(result.unit)]
            )


def _check_share(worked: Worked, result: Printed, distance_cm: float) -> Check | None:
    """A ratio to a limit that the table does not print must still be that to some rule's."""
    if result.entry.key != "ratio" or distance_cm < MOBILE_DISTANCE_CM:
        return None
    density_mw_cm2 = worked.density_mw_cm2(distance_cm)
    most = density_mw_cm2 / LIMITS_MW_CM2[0] * (100 if result.unit or result.number > 1 else 1)
    if (excess_db := result.excess_db(most)) <= 0:
        return None
    return Check(result.entry, f"at most {most:.3g} at {distance_cm:g} cm", excess_db, False, 0)
