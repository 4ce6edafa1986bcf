"""What a column can stand for, and how its figures are read."""

from collections.abc import Callable, Mapping

from reportgen.model import quantities
from reportgen.model.radios import REPORTED_KEYS

IGNORE = "ignore"
NAMES = ("radio", "mode")
POWERS = ("conducted_power", "eirp", "erp")
# Of several in one row, a lab works out the later ones from the first.
LEVELS = ("conducted_power", "field_strength", "eirp", "erp", *REPORTED_KEYS)

READERS: Mapping[str, Callable[[str], object]] = {
    "frequency": quantities.read_band,
    "frequency_low": quantities.read_band,
    "frequency_high": quantities.read_band,
    **{key: quantities.power_reader(key) for key in POWERS},
    "field_strength": quantities.read_field_strength,
    "measuring_distance": quantities.read_distance_cm,
    "reported_sar": quantities.read_sar_w_kg,
    "reported_power_density": quantities.read_density_mw_cm2,
    "tolerance": quantities.read_tolerance,
    "gain": quantities.read_gain_dbi,
    "chain_gains": quantities.read_gain_dbi,
    "cable_loss": quantities.read_loss_db,
    "duty_cycle": quantities.read_duty_cycle,
    "distance": quantities.read_distance_cm,
    "measured_power": quantities.read_power,
}
KEYS = (*NAMES, *READERS, "correlated", "source", "markets", "declared_by_client")

_USUAL_UNITS = (
    dict.fromkeys(("frequency", "frequency_low", "frequency_high"), "MHz")
    | dict.fromkeys((*POWERS, "measured_power"), "dBm")
    | dict.fromkeys(("gain", "chain_gains"), "dBi")
    | dict.fromkeys(("tolerance", "cable_loss"), "dB")
    | {"field_strength": "dBuV/m @ 3 m", "measuring_distance": "m", "distance": "mm"}
    | {"reported_sar": "W/kg", "reported_power_density": "mW/cm2", "duty_cycle": "%"}
)


def usual_unit(key: str) -> str:
    return _USUAL_UNITS[key]


def value_of(key: str, text: str) -> object | None:
    """The quantity, or None if the text is not one. Saying why is left to the report's model."""
    try:
        return READERS[key](text)
    except quantities.QuantityError:
        return None
