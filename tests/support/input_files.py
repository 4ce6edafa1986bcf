"""A small report file to vary, and what loading it says."""

from contextlib import suppress
from pathlib import Path

import pytest

from reportgen.model.problems import UserError
from reportgen.workflow.check import load

HEAD = """\
format: 1
report:
  number: RF-2026-0017.10
  evaluation_date: 2026-03-10
  revisions:
    - {number: 00, date: 2026-03-11, description: First issue}
client:
  name: Example Controls Inc.
eut:
  name: Smart hub
  model: HUB-2
exposure:
  category: mobile
  distance: 20 cm
assessments: [fcc]
"""
HUB = f"""{HEAD}\
radios:
  - name: Wi-Fi
    gain: 2 dBi
    tolerance: 1 dB
    modes:
      - {{name: 802.11b, frequency: 2412-2462 MHz, conducted_power: 20 dBm}}
      - {{name: 802.11a, frequency: 5180-5825 MHz, conducted_power: 10 dBm, gain: 4 dBi}}
  - name: Z-Wave
    frequency: 908.4 MHz
    field_strength: 93.7 dBuV/m @ 3 m
    gain: 0.23 dBi
simultaneous: [[Wi-Fi, Z-Wave]]
"""


def write(path, content):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def edit(path, old, new):
    content = Path(path).read_bytes()
    assert old.encode() in content
    write(path, content.replace(old.encode(), new.encode()))


def hub(folder, *changes):
    """Write the report with each (old, new) change made once."""
    text = HUB
    for old, new in changes:
        assert old in text
        text = text.replace(old, new, 1)
    return write(folder / "hub.yaml", text)


def problems(path):
    with pytest.raises(UserError) as refusal:
        load(path)
    return refusal.value.problems


def only_problem(path):
    """As "line: message"."""
    (problem,) = problems(path)
    return f"{problem.location.line}: {problem.message}"


def link(path, target):
    """Windows needs a privilege for that, and wine only pretends."""
    with suppress(OSError):
        path.symlink_to(target)
    if not path.is_symlink():
        pytest.skip("no symbolic link can be made here")
