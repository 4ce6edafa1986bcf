"""The measure of reading a long table: ten times the rows, against a short one."""

from collections.abc import Iterator
from functools import partial
from math import pi
from pathlib import Path

import xlsxwriter
from measures import Figure
from timing import REPORTGEN, cost_of, medians

_ROWS = 500
_HEADER = (
    *("Radio", "Mode", "Frequency (MHz)", "Target power (dBm)", "Tolerance (dB)"),
    *("Antenna gain (dBi)", "EIRP (dBm)", "Power density (mW/cm²)"),
)


def tables(scratch: Path, repeats: int) -> Iterator[Figure]:
    paths = [_write(scratch / f"table-{count}.xlsx", count) for count in (1, _ROWS, 10 * _ROWS)]
    commands = [partial(cost_of, *REPORTGEN, "table", path, "--json") for path in paths]
    commands[0]()  # untimed: it warms the caches of the disk and of compiled Python
    one, few, many = medians(repeats, *commands)
    basis = f"{many.seconds:.2f} s / {few.seconds:.2f} s; one row takes {one.seconds:.2f} s"
    measure = f"`table` on {10 * _ROWS:,} rows, against {_ROWS}"
    yield Figure(measure, many.seconds / few.seconds, 11, basis)


def _write(path: Path, count: int) -> Path:
    """No two rows have the same name, frequency or power."""
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Power")
        sheet.write_row(0, 0, _HEADER)
        for row in range(1, count + 1):
            dbm = 5 + row / 500
            density = round(10 ** ((dbm + 3) / 10) / (4 * pi * 20**2), 5)
            names = f"Radio {row // 50}", f"Mode {row}"
            sheet.write_row(row, 0, (*names, 700 + row, dbm, 1, 2, dbm + 3, density))
        sheet.write(count + 2, 0, "Note: the separation distance is 20 cm.")
    return path
