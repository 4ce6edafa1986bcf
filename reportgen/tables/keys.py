"""What a column can stand for, and how its figures are read."""

from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from reportgen.model import quantities
from reportgen.model.limits import MAX_MODES
from reportgen.model.radios import READING_KEYS, REPORTED_KEYS

CACHED_TEXTS = 8 * MAX_MODES  # each stage looks at a cell again, so the longest table must fit
IGNORE = "ignore"
CONDUCTED, MEASURED = "conducted_power", "measured_power"
POWERS = (CONDUCTED, "eirp", "erp")
EVALUATED = (*REPORTED_KEYS, *READING_KEYS)
# Of several in one row, a lab works out the later ones from the first.
LEVELS = (CONDUCTED, "field_strength", "eirp", "erp", *EVALUATED)
ANY_LEVEL = frozenset((*LEVELS, MEASURED))
FREQUENCIES = frozenset(("frequency", "frequency_low", "frequency_high"))
LISTS = ("chain_gains", "markets", "declared_by_client")
# The vocabulary alone gives some of these: a user maps such a column to a key, or ignores it.
RADIOS = frozenset(("radio", "technology"))
NAMES = RADIOS | {"mode", "band", "modulation", "channel", "label"}
RESULTS = frozenset(("density", "field", "ratio", "limit", "result", "safe_distance"))


class Quantity(NamedTuple):
    words: str
    usual_unit: str
    read: Callable[[str], object]


def _read_count(text: str) -> int:
    if not (text.isdecimal() and len(text) < 4 and 1 <= int(text) <= 128):
        raise quantities.QuantityError("is not a number of chains")
    return int(text)


QUANTITIES: Mapping[str, Quantity] = {
    "frequency": Quantity("frequency", "MHz", quantities.read_band),
    "frequency_low": Quantity("lowest frequency", "MHz", quantities.read_band),
    "frequency_high": Quantity("highest frequency", "MHz", quantities.read_band),
    CONDUCTED: Quantity("conducted power", "dBm", quantities.power_reader(CONDUCTED)),
    "eirp": Quantity("EIRP", "dBm", quantities.power_reader("eirp")),
    "erp": Quantity("ERP", "dBm", quantities.power_reader("erp")),
    "measured_power": Quantity("measured power", "dBm", quantities.read_power),
    "field_strength": Quantity("field strength", "dBuV/m @ 3 m", quantities.read_field_strength),
    "measuring_distance": Quantity("measuring distance", "m", quantities.read_distance_cm),
    "tolerance": Quantity("tolerance", "dB", quantities.read_tolerance),
    "gain": Quantity("antenna gain", "dBi", quantities.read_gain_dbi),
    "chain_gains": Quantity("gain of each chain", "dBi", quantities.read_gain_dbi),
    "extra_gain": Quantity("gain to add, as of beamforming", "dB", quantities.read_loss_db),
    "chains": Quantity("number of chains", "", _read_count),
    "cable_loss": Quantity("cable loss", "dB", quantities.read_loss_db),
    "duty_cycle": Quantity("duty cycle", "%", quantities.read_duty_cycle),
    "distance": Quantity("distance", "cm", quantities.read_distance_cm),
    "reported_sar": Quantity("reported SAR", "W/kg", quantities.read_sar_w_kg),
    "reported_power_density": Quantity(
        "reported power density", "mW/cm2", quantities.read_density_mw_cm2
    ),
    "measured_e": Quantity("measured E-field", "V/m", quantities.read_e_field_v_m),
    "measured_h": Quantity("measured H-field", "A/m", quantities.read_h_field_a_m),
    "dish_diameter": Quantity("dish diameter", "m", quantities.read_size_cm),
    "dish_efficiency": Quantity("dish efficiency", "%", quantities.read_efficiency),
    "feed_diameter": Quantity("feed diameter", "cm", quantities.read_size_cm),
    "radiated_limit": Quantity("radiated limit", "W EIRP", quantities.read_radiated_limit),
}
TEXTS = {
    "correlated": "whether the chains are correlated",
    "antenna": "antenna",
    "modulation": "modulation",
    "source": "source",
    "markets": "markets",
    "declared_by_client": "declared by the client",
}
# What `columns` can make of a column, each in plain words.
KEYS = {
    "radio": "radio",
    "mode": "mode",
    **{key: quantity.words for key, quantity in QUANTITIES.items()},
    **TEXTS,
    IGNORE: "nothing that is needed",
}


@lru_cache(maxsize=CACHED_TEXTS)
def value_of(key: str, text: str) -> object | None:
    """The quantity, or None if the text is not one. Saying why is left to the report's model."""
    try:
        return QUANTITIES[key].read(text) if key in QUANTITIES else text
    except quantities.QuantityError:
        return None
