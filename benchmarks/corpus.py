"""Invented reports to measure on. Each has its own figures, so that no two documents are alike."""

from pathlib import Path

from PIL import Image, ImageDraw

LOGO = "logo.png"

_LAB = f"""\
name: Example Test Laboratory
address: 1 Example Road, Exampleton
logo: {LOGO}
accreditations:
  - {{region: United States, body: Example Accreditation Body, id: EX-0001}}
facilities:
  - {{name: Main site, address: "1 Example Road, Exampleton"}}
"""
_HEAD = """\
report:
  number: RF-2026-{number:04}
  layout: full
  evaluation_date: 2026-03-10
  evaluator: {{name: Example Evaluator, title: RF Engineer}}
  approver: {{name: Example Approver, title: Technical Manager}}
client: {{name: Example Client {number}, address: "{number} Example Way, Exampleton"}}
eut:
  name: Smart hub
  model: HUB-{number}
  description: Mains-powered hub with Wi-Fi and Z-Wave.
exposure: {{category: mobile, distance: 20 cm, usage: Stands on a shelf.}}
assessments: [fcc]
radios:
"""
_Z_WAVE = """\
  - name: Z-Wave
    frequency: 908.4 MHz
    field_strength: 93.7 dBuV/m @ 3 m
    gain: 0.23 dBi
    source: Example test report
"""
_WI_FI = """\
  - name: Wi-Fi
    gain: 2 dBi
    tolerance: 1 dB
    modes:
"""


def write_reports(folder: Path, count: int, modes: int = 4) -> list[Path]:
    """A lab profile, and `count` full reports of that many modes each: two radios, or one."""
    folder.mkdir(parents=True)
    (folder / "lab.yaml").write_text(_LAB, encoding="utf-8")
    logo = Image.new("RGB", (600, 200), "white")
    ImageDraw.Draw(logo).text((20, 50), "Example Lab", fill="#17506e", font_size=90)
    logo.save(folder / LOGO)
    paths = [folder / f"report-{number:04}.yaml" for number in range(1, count + 1)]
    for number, path in enumerate(paths, 1):
        wi_fi = _WI_FI + "".join(_mode(number, index) for index in range(1, max(modes, 2)))
        radios = f"{_Z_WAVE}{wi_fi}simultaneous: all\n" if modes > 1 else wi_fi
        path.write_text(_HEAD.format(number=number) + radios, encoding="utf-8")
    return paths


def _mode(report: int, index: int) -> str:
    frequency = f"{2412 + 5 * (index % 11)} MHz"
    power = f"{12 + (report + 7 * index) % 60 / 10:.1f} dBm"
    return f"      - {{name: Mode {index}, frequency: {frequency}, conducted_power: {power}}}\n"
