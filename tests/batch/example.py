"""A small lab with several reports, and the command line."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

from reportgen.cli import main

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


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def results(self):
        """The closing table's second column, by the report's stem."""
        rows = (line.split() for line in self.out.splitlines()[1:-1])
        return {Path(row[0]).stem: row[1] for row in rows}


def run(*words):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(word) for word in words])
    return Run(status, out.getvalue(), err.getvalue())


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def write_report(name, number=None, power="17 dBm"):
    return write(f"jobs/{name}.yaml", REPORT.format(number=number or name.upper(), power=power))


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    write(path, text.replace(old, new))


def outputs():
    """Every file in the output folder itself, hidden ones too."""
    return sorted(path.name for path in Path("output").glob("*") if path.is_file())
