"""A number with its unit, and the units that one kind of quantity accepts."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from reportgen.model.quantities.numbers import NUMBER, read_number
from reportgen.model.quantities.text import QuantityError

# A unit holds no digit, but for the square of an area.
UNIT = r"(?:[^0-9+±<>≤≥~@-]|(?<=[mM])\^?2$)*?"
_AMOUNT = re.compile(rf"(?P<number>{NUMBER})(?P<unit>{UNIT})")

# In these units, "2,402" can only have decimals.
NEVER_THOUSANDS = re.compile("db|ghz|%", re.IGNORECASE)

# Any letter case will do, except where it makes another unit.
_CASE_TRAPS = {"MW": "mW", "Mw": "mW", "MV": "mV", "Mv": "mV", "MA": "mA", "mHz": "MHz"}


@dataclass(frozen=True)
class Unit:
    """A number in this unit is `number * scale` base units, or `number + scale` if in decibels."""

    scale: Decimal
    in_db: bool = False


@dataclass(frozen=True)
class Amount:
    value: Decimal  # in the base unit, or in decibels above it
    in_db: bool


def linear(scale: str, spellings: str) -> dict[str, Unit]:
    return dict.fromkeys(spellings.split(), Unit(Decimal(scale)))


def logarithmic(offset_db: str, spellings: str) -> dict[str, Unit]:
    return dict.fromkeys(spellings.split(), Unit(Decimal(offset_db), in_db=True))


def unit_key(typed: str) -> str:
    """One spelling for many: "dB (uV/m)" becomes "dbuv/m"."""
    return re.sub(r"[ ()\[\]^]|\.$", "", typed).lower()


def split_amount(text: str) -> tuple[str, str] | None:
    """The number and the unit, which may be empty, of text that holds nothing else."""
    match = _AMOUNT.fullmatch(text.strip())
    return (match["number"], match["unit"].strip()) if match else None


def refuse_bare_share(text: str) -> None:
    """Without its unit, 0.5 may be a fraction or a percentage."""
    number, unit = split_amount(text) or ("", "")
    if number and not unit and 0 < (bare := read_number(number)) <= 1:
        raise QuantityError(
            f'has no unit. Write "{number} %" or "{float(bare * 100):g} %", whichever you mean.'
        )


@dataclass(frozen=True)
class Kind:
    name: str  # "a gain"
    example: str
    usual_units: tuple[str, ...]
    units: Mapping[str, Unit]  # by `unit_key`
    mistaken_units: Mapping[str, str] = field(default_factory=dict)  # each with its refusal

    def read(self, text: str) -> Amount:
        parts = split_amount(text)
        if not parts:
            raise self.unreadable(text)
        return self.amount(*parts)

    def amount(self, number: str, typed_unit: str, whole: str = "") -> Amount:
        """`whole` is all that the unit follows, which a mend must keep."""
        if NEVER_THOUSANDS.match(unit_key(typed_unit)) and re.fullmatch(r"[^.,]*,[0-9]{3}", number):
            number = number.replace(",", ".")
        value, unit = read_number(number), self._unit(number, typed_unit, whole or number)
        return Amount(value + unit.scale if unit.in_db else value * unit.scale, unit.in_db)

    def unreadable(self, text: str) -> QuantityError:
        if re.match("[<>≤≥]", text):
            return QuantityError(
                "is a bound that leaves the worst case open. "
                f'Write the worst case itself, such as "{self.example}".'
            )
        return QuantityError(
            f'is not {self.name}. Write one number and its unit, such as "{self.example}".'
        )

    def _unit(self, number: str, typed: str, whole: str) -> Unit:
        key = unit_key(typed)
        if key in self.mistaken_units:
            raise QuantityError(self.mistaken_units[key])
        if key not in self.units:
            fault = f'has "{typed}", which is not a unit of {self.name}' if key else "has no unit"
            *others, last = (f'"{whole} {unit}"' for unit in self.usual_units)
            choices = f"{', '.join(others)} or {last}" if others else last
            raise QuantityError(f"{fault}. Write {choices}.")
        for trap, meant in _CASE_TRAPS.items():
            if typed.lstrip("([ ").replace(" ", "").startswith(trap):
                kilowatts = (read_number(number) * 1000).normalize()
                mega = f', or "{kilowatts:f} kW" for megawatts' if key == "mw" else ""
                raise QuantityError(
                    f'has "{trap}", and "M" means mega while "m" means milli. '
                    f'Write "{meant}" if that is what you mean{mega}.'
                )
        return self.units[key]
