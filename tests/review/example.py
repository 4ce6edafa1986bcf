"""A report that no reviewer would query, and ways to spoil it."""

import json

import reportgen
from reportgen.review import review

WIFI = {
    "name": "Wi-Fi",
    "frequency": "2412-2462 MHz",
    "conducted_power": "17 dBm",
    "tolerance": "1 dB",
    "gain": "2 dBi",
}
MOBILE = {"category": "mobile", "distance": "20 cm"}


def radio(**keys):
    """The Wi-Fi radio with other keys. None removes one."""
    return {key: value for key, value in (WIFI | keys).items() if value is not None}


def write(folder, *radios, **blocks):
    fields = {
        "report": {"number": "RF-1"},
        "client": {"name": "Example Controls Inc."},
        "eut": {"name": "Hub"},
        "exposure": MOBILE,
        "assessments": ["fcc-mpe"],
        "radios": list(radios or [WIFI]),
        **({"simultaneous": "none"} if len(radios) > 1 else {}),
        **blocks,
    }
    path = folder / "hub.yaml"
    path.write_text(json.dumps(fields, indent=1), encoding="utf-8")  # a line for each key
    return path


def warnings_of(path):
    report = reportgen.load(path)
    return review(report, reportgen.assess(report))


def line_of(warning):
    lines = warning.location.file.read_text(encoding="utf-8").splitlines()
    return lines[warning.location.line - 1]
