"""Tables in a plain notation, and what a report takes from a table.

== name 2412:20 5180:19 d=25 r=2    the EIRP in dBm by MHz; the distance in cm; radios, at least
# WLAN                              a sheet
Mode|Power (dBm)<2>||Gain{comment}  cells; one merged over two columns; one with a comment
^|dBm|mW                            merged with the cell above
"""

import re
from dataclasses import dataclass
from math import log10
from pathlib import Path

from reportgen.engine.power import derive_levels
from reportgen.inputs.document import Document
from reportgen.inputs.table_rows import radios_of
from reportgen.model.exposure import Exposure
from reportgen.tables.reader import read_table
from reportgen.tables.reading import Options
from tests.support.table_files import KINDS, Styled, write_table

_MOBILE = Exposure.model_validate({"category": "mobile", "distance": "20 cm"})
_CELL = re.compile(r"(?P<text>.*?)(?:<(?P<width>\d)>)?(?:\{(?P<comment>.*)\})?")


@dataclass
class Case:
    name: str
    eirps_dbm: list[tuple[float, float]]
    distance_cm: float
    radio_count: int
    text: str


def cases(path):
    for case in path.read_text(encoding="utf-8").split("\n== ")[1:]:
        head, text = case.split("\n", 1)
        name, *words = head.split()
        eirps = [tuple(map(float, word.split(":"))) for word in words if ":" in word]
        more = {"d": 20, "r": 1} | {word[0]: int(word[2:]) for word in words if "=" in word}
        yield Case(name, eirps, more["d"], more["r"], text.rstrip())


def sheets_of(text):
    named = re.split(
        r"^# (.*)\n", text if text.startswith("# ") else f"# Sheet1\n{text}", flags=re.M
    )
    sheets = {}
    for name, lines in zip(named[1::2], named[2::2], strict=True):
        rows = [line.split("|") for line in lines.splitlines()]
        sheets[name] = [[_cell(rows, r, c) for c in range(len(row))] for r, row in enumerate(rows)]
    return sheets


def _cell(rows, row, column):
    if rows[row][column] in ("", "^"):
        return None
    parts, height = _CELL.fullmatch(rows[row][column]), 1
    while row + height < len(rows) and rows[row + height][column : column + 1] == ["^"]:
        height += 1
    value = parts["text"].replace("\\n", "\n")
    if re.fullmatch(r"-?\d+(\.\d+)?", value):
        value = float(value) if "." in value else int(value)
    return Styled(
        value, width=int(parts["width"] or 1), height=height, comment=parts["comment"] or ""
    )


class Taken:
    """The modes of a mobile device at 20 cm, and the doubts."""

    def __init__(self, sheets, kind="xlsx", hidden=(), **options):
        sheets = sheets_of(sheets) if isinstance(sheets, str) else sheets
        path, content = Path(f"power{KINDS[kind]}"), write_table(kind, sheets, hidden)
        self.reading = read_table(path, content, Options(distance_cm=20, **options))
        document = Document(path)
        self.modes = radios_of(self.reading, document, _MOBILE).modes
        self.problems, self.warnings = document.problems, document.warnings

    @property
    def codes(self):
        return [warning.code for warning in self.warnings]

    @property
    def is_stopped(self):
        lacks_gain = any(mode.conducted_power and not mode.has_gain for mode in self.modes)
        return bool(self.problems or lacks_gain or any(warning.holds for warning in self.warnings))

    @property
    def eirps_dbm(self):
        return [round(10 * log10(derive_levels(mode).mw("EIRP")), 2) for mode in self.modes]

    def eirps_at(self, mhz):
        pairs = zip(self.modes, self.eirps_dbm, strict=True)
        return [dbm for mode, dbm in pairs if mode.band.low_mhz <= mhz <= mode.band.high_mhz]
