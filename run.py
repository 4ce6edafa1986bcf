"""Run reportgen from a fresh clone. On first use this installs it into .venv beside this file.

python run.py app [FOLDER]  open the workbench in the browser
python run.py samples       build the samples into output/
python run.py test [...]    run the tests; further words go to pytest
python run.py lint          check the style, the types and the layers
python run.py COMMAND ...   any reportgen command
"""

import os
import subprocess
import sys
import venv
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)


def python(*words: object, folder: Path = ROOT) -> None:
    process = subprocess.Popen([str(PYTHON), *map(str, words)], cwd=folder)
    while process.returncode is None:
        with suppress(KeyboardInterrupt):  # it gets the Ctrl-C too, and stops in its own time
            process.wait()
    if process.returncode:
        sys.exit(process.returncode)


def install(extra: str = "") -> None:
    """Only if the dependencies have changed since it was last done."""
    wanted = (ROOT / "pyproject.toml").read_bytes()
    record = ENVIRONMENT / f"installed-{extra or 'base'}"
    if record.exists() and record.read_bytes() == wanted:
        return
    print("Installing into .venv, which takes a minute the first time.", file=sys.stderr)
    if not any(ENVIRONMENT.glob("installed-*")):
        venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
    target = f".[{extra}]" if extra else "."
    python("-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target)
    link_by_relative_path()
    record.write_bytes(wanted)


def link_by_relative_path() -> None:
    """The install writes our path in UTF-8, which Windows reads in another encoding."""
    for link in ENVIRONMENT.glob("**/site-packages/*reportgen.pth"):
        link.write_text(os.path.relpath(ROOT, link.parent), encoding="ascii")


def main(command: str = "--help", *words: str) -> None:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit("reportgen needs Python 3.11 or later.")
    if command in ("-h", "--help"):
        print(__doc__)
    elif command == "samples":
        install()
        python("-m", "reportgen", "build", "samples", *words)
    elif command == "test":
        install("test")
        python("-m", "pytest", "--numprocesses=auto", "--maxprocesses=4", *words)
    elif command == "lint":
        install("lint")
        python("-m", "ruff", "check", ".")
        python("-m", "ruff", "format", "--check", ".")
        python("-m", "mypy", "--strict")
        python("-c", "from importlinter.cli import lint_imports_command as run; run()")
    else:
        install()
        python("-m", "reportgen", command, *words, folder=Path.cwd())


if __name__ == "__main__":
    main(*sys.argv[1:])
