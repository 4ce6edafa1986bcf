"""Any value of the model as text by subject, so that a new key is compared with no new code."""

from collections.abc import Iterator
from dataclasses import is_dataclass

from pydantic import BaseModel

from reportgen.model.formatting import band, distance, plain
from reportgen.model.values import Band, FieldStrength, Power, RadiatedLimit, Tolerance, to_db

# By the end of a field's name.
_UNITS = {
    "_a_m": "A/m",
    "_cm": "cm",
    "_db": "dB",
    "_dbi": "dBi",
    "_mw": "mW",
    "_mw_cm2": "mW/cm²",
    "_s": "s",
    "_v_m": "V/m",
    "_w_kg": "W/kg",
}
_SHARES = ("duty_cycle", "efficiency")
_ACRONYMS = {
    "e",
    "h",
    "eirp",
    "erp",
    "eut",
    "fcc",
    "fvin",
    "hmn",
    "hvin",
    "id",
    "ised",
    "pmn",
    "sar",
}


def stated(key: str, value: object) -> Iterator[tuple[str, str]]:
    """("dish", Dish(diameter_cm=120)) gives ("dish diameter", "120 cm")."""
    name = key.removesuffix(_unit_suffix(key))
    subject = " ".join(word.upper() if word in _ACRONYMS else word for word in name.split("_"))
    return _flattened(subject, key, value)


def text_of(key: str, value: object) -> str:
    match value:
        case Band():
            return f"{band(value)} MHz"
        case Power(mw=mw):
            return f"{_decibels(mw)} dBm" if value.typed_in_db else f"{_number(mw)} mW"
        case Tolerance(factor=factor):
            return _percent(factor - 1) if value.typed_as_percent else f"{_decibels(factor)} dB"
        case FieldStrength():
            return f"{_number(value.dbuv_per_m)} dBµV/m at {_number(value.distance_m)} m"
        case RadiatedLimit():
            return f"{_number(value.mw / 1000)} W {value.kind}"
        case bool():
            return "yes" if value else "no"
        case float() | int():
            return _figure(key, value)
        case tuple():
            return ", ".join(value)
        case frozenset():
            return ", ".join(sorted(value)).replace("_", " ")
    return str(value)


def _flattened(subject: str, key: str, value: object) -> Iterator[tuple[str, str]]:
    is_quantity = isinstance(value, Band | Power | Tolerance | FieldStrength | RadiatedLimit)
    if isinstance(value, BaseModel) or (is_dataclass(value) and not is_quantity):
        for inner_key, inner in vars(value).items():
            yield from ((f"{subject} {part}", text) for part, text in stated(inner_key, inner))
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from _flattened(f'{subject} "{name}"', key, item)
    elif isinstance(value, tuple) and not all(isinstance(item, str) for item in value):
        for place, item in enumerate(value, 1):
            yield from _flattened(f"{_singular(subject)} {place}", key, item)
    elif value is not None and (text := text_of(key, value)):
        yield subject, text


def _figure(key: str, value: float) -> str:
    if key in _SHARES:
        return _percent(value)
    unit = _UNITS.get(_unit_suffix(key), "")
    if unit == "cm":
        return distance(value)
    return f"{_number(value)} {unit}" if unit else str(value)


def _unit_suffix(key: str) -> str:
    return next((suffix for suffix in _UNITS if key.endswith(suffix)), "")


def _number(value: float) -> str:
    """As typed: every digit that a person would give, without the noise of converting units."""
    return plain(value, 9)


def _percent(share: float) -> str:
    return f"{_number(100 * share)} %"


def _decibels(ratio: float) -> str:
    return _number(round(to_db(ratio), 6))


def _singular(plural: str) -> str:
    return plural.removesuffix("ies") + "y" if plural.endswith("ies") else plural.removesuffix("s")
