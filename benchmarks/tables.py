"""The measure of reading a long table: ten times the rows, against ten times the work."""

import sys
from collections.abc import Iterator
from functools import partial
from math import pi
from pathlib import Path
from subprocess import check_output

import xlsxwriter
from measures import Figure
from timing import Cost, medians

_ROWS = 500
_HEADER = (
    *("Radio", "Mode", "Frequency (MHz)", "Target power (dBm)", "Tolerance (dB)"),
    *("Antenna gain (dBi)", "EIRP (dBm)", "Power density (mW/cm²)"),
)
# Timed inside the process, since the start of Python would flatter the ratio.
_READ = """
import sys, time
from pathlib import Path
from reportgen.workflow.table import table
table(Path(sys.argv[1]))
start = time.process_time()
checked = table(Path(sys.argv[2]))
assert not checked.problems and not checked.warnings
print(time.process_time() - start)
"""


def tables(scratch: Path, repeats: int) -> Iterator[Figure]:
    first, short, long = (_write(scratch / f"table-{n}.xlsx", n) for n in (1, _ROWS, 10 * _ROWS))
    few, many = medians(repeats, partial(_read, first, short), partial(_read, first, long))
    basis = f"{many.seconds:.2f} s / {few.seconds:.2f} s of processor time"
    measure = f"Reading a table of {10 * _ROWS:,} rows, against {_ROWS}"
    yield Figure(measure, many.seconds / few.seconds, 11, basis)


def _read(first: Path, path: Path) -> Cost:
    return Cost(float(check_output([sys.executable, "-c", _READ, first, path])), 0)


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
