"""Small devices for tests, stated as a report file states them and read by the real loader."""

import json

import reportgen
from reportgen.validation.running import load_input


def radio(frequency="2450 MHz", power="1 mW", **keys):
    """A radio with an isotropic antenna. A key set to None is left out."""
    keys = {"frequency": frequency, "conducted_power": power, "gain": "0 dBi"} | keys
    return {key: value for key, value in keys.items() if value is not None}


def reported(frequency="2450 MHz", *, sar=None, density=None, **keys):
    """A radio that was evaluated elsewhere."""
    levels = {"reported_sar": sar, "reported_power_density": density}
    return radio(frequency, None, gain=None, source="Example report", **levels, **keys)


def reading(frequency="360 kHz", e="1 V/m", h="0.01 A/m", **keys):
    """A radio whose fields were measured."""
    return radio(frequency, None, gain=None, source="Probe", measured_e=e, measured_h=h, **keys)


def dish(frequency="14250 MHz", power="10 W", **keys):
    """A 1.2 m dish. At 14250 MHz its gain makes it 65 % efficient."""
    return radio(frequency, power, **{"gain": "43.2 dBi", "dish_diameter": "1.2 m"} | keys)


def device(assessments, *radios, simultaneous="all", **exposure):
    """The keys of a report file. Radios are named A, B, C... and by default portable at 20 cm."""
    return {
        "assessments": assessments,
        "exposure": {"category": "portable", "distance": "20 cm"} | exposure,
        "radios": [{"name": chr(ord("A") + index)} | keys for index, keys in enumerate(radios)],
        "simultaneous": simultaneous,
    }


def write_report(path, keys):
    """Write the keys of `device` as a report file, and return its path."""
    identity = {
        "report": {"number": "RF-1"},
        "client": {"name": "Example Controls Inc."},
        "eut": {"name": "Example device"},
    }
    path.write_text(json.dumps(identity | keys, indent=2), encoding="utf-8")
    return path


def results(assessments, *radios, **exposure):
    return reportgen.assess(load_input(device(assessments, *radios, **exposure)))


def assess(assessment, *radios, **exposure):
    (found,) = results(assessment, *radios, **exposure).assessments
    return found


def row(assessment, *keys, **exposure):
    """The result for one radio, or for `radio()` if none is given."""
    (found,) = assess(assessment, *(keys or [radio()]), **exposure).rows
    return found


def group(assessment, *radios, **exposure):
    (found,) = assess(assessment, *radios, **exposure).groups
    return found
