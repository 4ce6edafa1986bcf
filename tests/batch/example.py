"""A small lab with several reports."""

import sys
from pathlib import Path

from tests.support.input_files import write

COMMAND = [sys.executable, "-m", "reportgen"]
LAB = "name: Example Test Laboratory\naddress: 1 Example Road, Exampleton\n"
# By 47 CFR 1.1310, 18 dBm + 2 dBi at 20 cm is 100 mW / 5027 cm2 = 0.01989 mW/cm2.
REPORT = """\
report:
  number: {number}
  layout: exhibit
  evaluation_date: 2024-03-10
  evaluator: Example Evaluator
  approver: Example Approver
client: {{name: Example Controls Inc., address: 2 Example Way}}
eut: {{name: Hub, model: HUB-2}}
exposure: {{category: mobile, distance: 20 cm}}
assessments: [fcc-mpe]
radios:
  - name: Link
    frequency: 2412-2462 MHz
    conducted_power: {power}
    tolerance: 1 dB
    gain: 2 dBi
"""


def write_report(name, number=None, power="17 dBm"):
    return write(f"jobs/{name}.yaml", REPORT.format(number=number or name.upper(), power=power))


def outputs():
    """Every file in the output folder itself, hidden ones too."""
    return sorted(path.name for path in Path("output").glob("*") if path.is_file())
