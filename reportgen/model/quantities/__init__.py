"""Quantities as people type them. Each reader gives the one value meant, or says why it cannot."""

from reportgen.model.quantities.distance import read_distance_cm, read_size_cm
from reportgen.model.quantities.duty_cycle import read_duty_cycle
from reportgen.model.quantities.efficiency import read_efficiency
from reportgen.model.quantities.field_strength import read_field_strength
from reportgen.model.quantities.frequency import read_band
from reportgen.model.quantities.gain import read_gain_dbi, read_loss_db
from reportgen.model.quantities.power import power_reader, read_power, read_radiated_limit
from reportgen.model.quantities.readings import read_e_field_v_m, read_h_field_a_m
from reportgen.model.quantities.reported import read_density_mw_cm2, read_sar_w_kg
from reportgen.model.quantities.text import QuantityError
from reportgen.model.quantities.tolerance import read_tolerance

__all__ = [
    "QuantityError",
    "power_reader",
    "read_band",
    "read_density_mw_cm2",
    "read_distance_cm",
    "read_duty_cycle",
    "read_e_field_v_m",
    "read_efficiency",
    "read_field_strength",
    "read_gain_dbi",
    "read_h_field_a_m",
    "read_loss_db",
    "read_power",
    "read_radiated_limit",
    "read_sar_w_kg",
    "read_size_cm",
    "read_tolerance",
]
