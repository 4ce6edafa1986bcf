"""Finding and reading the lab profile."""

import os
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from reportgen.inputs.document import Document
from reportgen.inputs.sources import Sources
from reportgen.inputs.validation import check, check_format
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.fields import choose
from reportgen.model.lab import Lab
from reportgen.model.limits import MAX_YAML_BYTES
from reportgen.model.loaded import InputFile
from reportgen.model.markets import UNCHECKED_IDS
from reportgen.model.problems import Location, Problem, UserError

LAB_NAMES = ("lab.yaml", "lab.yml")


def find_lab(folder: Path) -> Path | None:
    """The nearest lab profile in `folder` or above it."""
    return next(filter(os.path.lexists, lab_candidates(folder)), None)


def lab_candidates(folder: Path) -> Iterator[Path]:
    """Nearest first, and relative for as long as `folder` is."""
    absolute = Path(os.path.abspath(folder))  # noqa: PTH100 (resolve would follow links)
    for steps, parent in enumerate((absolute, *absolute.parents)):
        relative = Path(os.path.normpath(folder.joinpath(*[".."] * steps)))
        for name in LAB_NAMES:
            yield (parent if folder.is_absolute() else relative) / name


def load_lab(path: str | PathLike[str]) -> Lab:
    """A lab profile alone, without the files that it names."""
    lab, document = read_lab(Sources().read("lab", Path(path), MAX_YAML_BYTES, None))
    document.raise_problems()
    return lab


def read_lab(file: InputFile) -> tuple[Lab, Document]:
    """What is sound in a profile. The rest is among the document's problems."""
    document = read_yaml(file)
    check_format(document)
    if document.data.keys() >= {"exposure", "radios"}:
        message = 'is a report file, not a lab profile. "lab" must name the lab profile.'
        raise UserError(Problem(message, Location(file.path, 1)))
    lab = check(Lab, document.data, document).value
    rules = []
    for index, rule in enumerate(lab.confirmed_rules):
        try:
            known = choose(rule.id, {id_: id_ for id_ in UNCHECKED_IDS})
            rules.append(rule.model_copy(update={"id": known}))
        except ValueError as fault:
            place = document.where("confirmed_rules", index, "id")
            document.add(f"confirmed_rules, id: {fault}", place)
    return lab.model_copy(update={"confirmed_rules": tuple(rules)}), document
