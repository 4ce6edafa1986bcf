"""Measure reportgen's speed as ratios, and print the table for docs/speed.md."""

import os
import platform
from argparse import ArgumentParser
from ctypes.util import find_library
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

import tables
import word_copy
from measures import Figure, Measures

MEASURES = {
    "batch": Measures.batch,
    "libreoffice": Measures.libreoffice,
    "one-radio": Measures.one_radio,
    "regenerate": Measures.regenerate,
    "unchanged": Measures.unchanged,
    "cold": Measures.cold,
    "check": Measures.check,
    "preview": Measures.preview,
    "workbench": Measures.workbench,
    "modes": Measures.modes,
    "reports": Measures.reports,
    "tables": lambda run: tables.tables(run.scratch, run.repeats),
    "word": lambda run: word_copy.word(run.scratch, run.repeats),
    "photos": lambda run: word_copy.photos(run.scratch),
}


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=MEASURES, default=MEASURES)
    parser.add_argument("--reports", type=int, default=40, help="the batch's size; default: 40")
    parser.add_argument("--modes", type=int, default=100, help="the smaller report's; default: 100")
    parser.add_argument("--repeats", type=int, default=7, help="of the short commands; default: 7")
    options = parser.parse_args()
    print(
        f"{platform.system()} on {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, WeasyPrint {version('weasyprint')}, "
        f"{'with' if find_library('harfbuzz-subset') else 'without'} libharfbuzz-subset; "
        f"load {os.getloadavg()[0]:.1f} at the start.\n"
    )
    print("| Measure | Target, at most | Measured | From |\n|---|---|---|---|", flush=True)
    with TemporaryDirectory() as scratch:
        # pip compiles what it installs, but other installers do not. Both sides get the same.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(scratch, "compiled"))
        run = Measures(
            Path(scratch), reports=options.reports, modes=options.modes, repeats=options.repeats
        )
        for name in options.only:
            for figure in MEASURES[name](run):
                print(_row(figure), flush=True)


def _row(figure: Figure) -> str:
    missed = " (missed)" if figure.value > figure.target else ""
    value = f"{figure.value:.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
    return f"| {figure.measure} | {figure.target:g} | {value}{missed} | {figure.basis} |"


if __name__ == "__main__":
    main()
