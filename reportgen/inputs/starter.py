"""The files that a new report starts from."""

import os
from pathlib import Path
from string import Template

from reportgen.inputs.lab import LAB_NAMES, find_lab
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import cannot_write

_TEXTS = Path(__file__).with_name("starters")


def write_starter(path: Path, *, with_workbook: bool) -> list[Path]:
    """Write a report, its workbook if asked, and a lab profile if it has none: all or nothing."""
    if path.name.casefold() in LAB_NAMES:
        message = "is the name of the lab profile. Give the report another name."
        raise UserError(Problem(message, Location(path)))
    files = _starter_files(path, with_workbook)
    if taken := [file for file in files if os.path.lexists(file)]:
        message = "already exists, and is never overwritten. Choose another name."
        raise UserError(*(Problem(message, Location(file)) for file in taken))
    written: list[Path] = []
    for file, content in files.items():
        try:
            file.parent.mkdir(parents=True, exist_ok=True)
            with file.open("xb") as stream:
                written.append(file)
                stream.write(content)
        except OSError as error:
            for own in written:
                own.unlink()
            raise cannot_write(file, error) from error
    return written


def _starter_files(path: Path, with_workbook: bool) -> dict[Path, bytes]:
    files = {}
    radios = _text("radios")
    if with_workbook:
        from reportgen.tables.starter import starter_workbook

        workbook = path.with_suffix(".xlsx")
        files[workbook] = starter_workbook()
        quoted = workbook.name.replace("'", "''")
        radios = f"# The radios are in this workbook, one row per mode.\nradios: '{quoted}'\n"
    if not find_lab(path.parent):
        files[path.with_name(LAB_NAMES[0])] = _text("lab").encode()
    report = Template(_text("report")).substitute(radios=radios)
    return {path: report.encode(errors="replace"), **files}


def _text(name: str) -> str:
    return (_TEXTS / f"{name}.yaml.txt").read_text(encoding="utf-8")
