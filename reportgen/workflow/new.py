"""Start a new report."""

from pathlib import Path

from reportgen.archive.finding import keep_out_of_archive
from reportgen.inputs.starter import write_starter
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import is_folder


def new(path: Path, *, with_workbook: bool = False) -> list[Path]:
    """The files written, the report first. `path` is that file, or a folder for report.yaml."""
    # The ".10" of "RF-0017.10" is no file type.
    if is_folder(path) or not path.suffix[1:].isalpha():
        path /= "report.yaml"
    elif path.suffix.lower() not in (".yaml", ".yml"):
        message = f'is not a name for a report file. Use "{path.stem}.yaml".'
        raise UserError(Problem(message, Location(path)))
    keep_out_of_archive(path, "a new report")
    return write_starter(path, with_workbook=with_workbook)
