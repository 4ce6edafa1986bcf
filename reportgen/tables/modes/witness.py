"""The lab's own results, worked out again from a reading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from math import inf, pi, sqrt
from typing import NamedTuple

from reportgen.model.values import DIPOLE_GAIN_DBI, ROUNDING_DB, from_db, to_db
from reportgen.tables.keys import POWERS, value_of
from reportgen.tables.meanings.units import kind_of, plain, units_in
from reportgen.tables.modes.choices import Values
from reportgen.tables.modes.figures import Figure
from reportgen.tables.modes.levels import rounding_db
from reportgen.tables.shapes.records import Entry

_PRINTED = re.compile(r"([0-9]*)(?:[.,]([0-9]+))?(?:[eE]([-+]?[0-9]{1,2}))?(?![0-9.,/])")
_MW_CM2 = {"mw/cm2": 1, "w/m2": 0.1, "uw/cm2": 1e-3, "mw/m2": 1e-4, "w/cm2": 1e3}


class Printed(NamedTuple):
    entry: Entry
    number: float
    step: float  # half of its last digit
    unit: str

    @property
    def scales(self) -> tuple[float, ...]:
        """To mW/cm², if it is a power density."""
        scale = _MW_CM2.get(re.sub(r"[ ^]", "", self.unit.lower()))
        return (scale,) if scale else () if self.unit else (1, 0.1)


class Check(NamedTuple):
    entry: Entry
    worked: str  # what the reading gives
    excess_db: float  # of the lab's figure over any way to work it out; 0 if one gives it
    is_exact: bool  # the reading gives it as it stands, to enough digits to tell
    depth: int  # a density bears out more of the reading than an EIRP does


def printed(entry: Entry) -> Printed | None:
    text = plain(entry.cell.text[:60])
    match = _PRINTED.match(text)
    if entry.cell.fault or entry.cell.doubt or not match or not (match[1] or match[2]):
        return None
    scale = 10.0 ** int(match[3] or 0)
    units = units_in(f"{text[match.end() :]} {entry.cell.shown_unit}") or entry.column.meaning.units
    number = float(f"0{match[1]}.{match[2] or 0}") * scale
    return Printed(entry, number, 0.5 * 10.0 ** -len(match[2] or "") * scale, "".join(units[:1]))


@dataclass(frozen=True)
class Worked:
    """What a reading comes to. The levels have their tolerance, and not their duty cycle."""

    conducted_dbm: float | None
    eirp_dbm: float | None
    rise_db: float
    duty_db: float

    @classmethod
    def of(cls, values: Values) -> "Worked":
        db = {
            key: found[0].db
            for key, found in values.items()
            if key in _NUMERIC and found[0].value is not None
        }
        key = next((key for key in (*POWERS, "field_strength") if key in db), None)
        if not key:
            return cls(None, None, 0, 0)
        top_dbm = db[key] + db.get("tolerance", 0)
        rise_db = values[key][0].rise_db + db.get("tolerance", 0)
        if key != "conducted_power":
            return cls(
                None, top_dbm + DIPOLE_GAIN_DBI * (key == "erp"), rise_db, db.get("duty_cycle", 0)
            )
        gain_dbi = db.get("gain")
        if chains := values.get("chain_gains"):  # KDB 662911 D01
            power = (
                1
                if any(f.text.lower() in ("no", "false") for f in values.get("correlated", ()))
                else 2
            )
            gain_dbi = to_db(
                sum(from_db(gain.db / power) for gain in chains) ** power / len(chains)
            )
        eirp_dbm = None if gain_dbi is None else top_dbm + gain_dbi + db.get("cable_loss", 0)
        return cls(top_dbm, eirp_dbm, rise_db, db.get("duty_cycle", 0))

    def density_mw_cm2(self, distance_cm: float) -> float:
        return from_db((self.eirp_dbm or 0) + self.duty_db) / (4 * pi * distance_cm**2)


_NUMERIC = {*POWERS, "field_strength", "tolerance", "gain", "cable_loss", "duty_cycle"}


def check_results(
    worked: Worked, levels: list[Figure], results: list[Printed], distances_cm: list[float]
) -> list[Check]:
    """The first of the distances is the reading's own."""
    if worked.eirp_dbm is None:
        return []
    checks = [_check_level(worked, worked.eirp_dbm, level) for level in levels if level.value]
    for result in results:
        at_cm = value_of("distance", result.entry.column.meaning.at)
        tried = [at_cm] if isinstance(at_cm, float) else distances_cm
        if found := [
            list(_ways(result, worked.density_mw_cm2(cm), results)) for cm in tried if cm > 0
        ]:
            checks += _check_result(
                result, found, worked.duty_db, tried[0], depth=1 if isinstance(at_cm, float) else 2
            )
    return checks


def _check_level(worked: Worked, eirp_dbm: float, level: Figure) -> Check:
    """A lab's own column may allow for the tolerance and the duty cycle, or for neither."""
    own_dbm = eirp_dbm - DIPOLE_GAIN_DBI * (level.key == "erp")
    gaps_db = [
        level.db - (own_dbm + duty - rise)
        for rise in (0, worked.rise_db)
        for duty in (worked.duty_db, 0)
    ]
    slack_db = rounding_db(level)
    excess_db = 0 if min(map(abs, gaps_db)) <= slack_db else min(gaps_db)
    shown_dbm = own_dbm + worked.duty_db * level.says("timed", "average")
    shown = f"{shown_dbm:.2f} dBm ({from_db(shown_dbm):.4g} mW)"
    return Check(Entry(level.column, level.cell), shown, excess_db, abs(gaps_db[0]) <= slack_db, 0)


def _ways(result: Printed, density_mw_cm2: float, results: list[Printed]) -> Iterator[float]:
    """What the lab would print in this column, in each unit and for each limit that it may mean."""
    key = result.entry.key
    field_v_m = sqrt(density_mw_cm2 * 10 * 120 * pi)
    if key in ("density", "result"):
        yield from (density_mw_cm2 / scale for scale in result.scales)
    if key == "field" and result.unit.lower() == "v/m":
        yield field_v_m
    for limit in results if key in ("ratio", "result") else ():
        if limit.entry.key == "limit" and limit.number and kind_of(result.unit) in ("", "percent"):
            shares = [density_mw_cm2 / scale / limit.number for scale in limit.scales]
            shares += [field_v_m / limit.number, (field_v_m / limit.number) ** 2] * (
                limit.unit == "V/m"
            )
            yield from (
                share * factor
                for share in shares
                for factor in ((100,) if result.unit else (1, 100))
            )


def _check_result(
    result: Printed, ways: list[list[float]], duty_db: float, at_cm: float, depth: int
) -> list[Check]:
    def gap_db(expected: float) -> float:
        nearest = min(max(expected, result.number - result.step), result.number + result.step)
        gap = to_db(nearest / expected) if nearest > 0 and expected > 0 else -inf
        return 0 if abs(gap) <= ROUNDING_DB else gap

    if not ways[0]:
        return []
    gaps = [
        gap_db(way * factor) for found in ways for way in found for factor in (1, from_db(-duty_db))
    ]
    is_exact = result.number > 0 and 0 in map(gap_db, ways[0])
    # A column headed only "Result" may hold anything: it can bear a reading out, but not deny it.
    if 0 not in gaps and result.entry.key == "result":
        return []
    shown = min(ways[0], key=lambda way: abs(gap_db(way)))
    return [
        Check(
            result.entry,
            f"{shown:.4g} {result.unit} at {at_cm:g} cm".replace("  ", " "),
            min(gaps, key=abs),
            is_exact,
            depth,
        )
    ]


def bears_out(checks: list[Check]) -> bool:
    """Whether no result differs, and the one that goes furthest follows exactly."""
    depth = max((check.depth for check in checks), default=0)
    is_exact = any(check.is_exact for check in checks if check.depth == depth)
    return is_exact and not any(check.excess_db for check in checks if check.depth == depth)
