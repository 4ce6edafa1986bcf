"""A small lab with one report, ready to issue."""

import io
from pathlib import Path

from PIL import Image

from tests.support.documents import pages_of
from tests.support.input_files import write

LAB = """\
format: 1
name: Example Test Laboratory
address: 1 Example Road, Exampleton
"""

# By 47 CFR 1.1310, 17 dBm + 2 dBi at 20 cm is 79.43 mW / 5027 cm2 = 1.6 % of 1 mW/cm2.
REPORT = """\
format: 1
report:
  number: RF-17  # from the job sheet
  layout: exhibit
  evaluation_date: 2024-03-10
  evaluator: {name: Zoë Exämple, title: RF Engineer}
  approver: {name: Example Approver, title: Technical Manager}
  revisions:
    - {number: "00", description: First issue}

client:
  name: Example Controls Inc.
  address: 2 Example Way, Exampleton
eut:
  name: Smart hub
  model: HUB-2
exposure: {category: mobile, distance: 20 cm}
assessments: [fcc-mpe]
radios:
  - name: Wi-Fi
    frequency: 2412-2462 MHz
    conducted_power: 17 dBm
    gain: 2 dBi
    source: Example data sheet
"""
WITH_TABLE = REPORT.partition("radios:")[0] + "radios: power.csv\n"
TABLE = """\
radio,mode,frequency,conducted_power,gain
Wi-Fi,802.11b,2412-2462 MHz,17 dBm,2 dBi
Wi-Fi,802.11a,5180-5825 MHz,15 dBm,2 dBi
"""
PDF = "issued/RF-17_rev00/RF-17_rev00.pdf"


def write_lab(folder, report=REPORT, lab=LAB):
    write(folder / "lab.yaml", lab)
    return write(folder / "hub.yaml", report)


def picture(colour):
    content = io.BytesIO()
    Image.new("RGB", (60, 20), colour).save(content, "PNG")
    return content.getvalue()


def snapshot(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def text_of(pdf):
    return " ".join(pages_of(Path(pdf).read_bytes()))
