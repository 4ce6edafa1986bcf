"""Which files under a folder are reports."""

import os
import re
from collections.abc import Iterable, Iterator, Set
from pathlib import Path

from reportgen.inputs.lab import LAB_NAMES
from reportgen.inputs.validation import keys_of
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.decoding import decode
from reportgen.model.lab import Lab
from reportgen.model.loaded import InputFile
from reportgen.model.problems import Location, Problem, UserError
from reportgen.model.report_file import ReportFile
from reportgen.system.files import ISSUED, is_folder

_SUFFIXES = (".yaml", ".yml")
_PEEK_BYTES = 256 * 1024
_REPORT_KEYS = keys_of(ReportFile).keys() - {"format"}
_LAB_KEYS = keys_of(Lab).keys() - {"format"}
_COMMON_WORDS = {"client", "lab", "report"}  # other programs' files have these too
_TOP_KEY = re.compile(r"^[\"']?([A-Za-z_][\w -]*?)[\"']? *:", re.MULTILINE)


def find_reports(paths: Iterable[Path], *, skip: Iterable[Path] = ()) -> list[Path]:
    """Each file as given, even a missing one, and the reports in and below each folder."""
    skipped = {os.path.realpath(folder) for folder in skip}
    found: dict[str, Path] = {}
    empty = []
    for path in paths:
        reports = list(_search(path, skipped, set())) if is_folder(path) else [path]
        if not reports:
            message = 'holds no report file. "reportgen new" writes one to start from.'
            empty.append(Problem(message, Location(path)))
        for report in reports:
            found.setdefault(os.path.normcase(os.path.realpath(report)), report)
    if empty:
        raise UserError(*empty)
    return list(found.values())


def is_lab_profile(keys: Set[str]) -> bool:
    return bool(keys & _LAB_KEYS) and not keys & _REPORT_KEYS


def _search(folder: Path, skipped: Set[str], seen: set[str]) -> Iterator[Path]:
    seen.add(os.path.realpath(folder))
    try:
        entries = sorted(folder.iterdir(), key=lambda entry: (entry.name.casefold(), entry.name))
    except OSError as error:
        message = f"cannot be searched ({error.strerror}). Check that you may read the folder."
        raise UserError(Problem(message, Location(folder))) from None
    for entry in entries:
        name = entry.name.casefold()
        if name.startswith((".", "~$")):
            continue
        if is_folder(entry):
            real = os.path.realpath(entry)
            if name != ISSUED and real not in skipped and real not in seen:
                yield from _search(entry, skipped, seen)
        elif name.endswith(_SUFFIXES) and name not in LAB_NAMES and _may_be_report(entry):
            yield entry


def _may_be_report(path: Path) -> bool:
    """In doubt it is one, so that its load says what is wrong with it."""
    try:
        if not path.is_file():
            return True
        with path.open("rb") as file:
            start = file.read(_PEEK_BYTES)
        text = decode(start, path).text
    except (OSError, UserError):
        return True
    keys = {key.lower().replace(" ", "_") for key in _TOP_KEY.findall(text)}
    if not keys:  # indented as a whole, or between braces
        try:
            keys = set(read_yaml(InputFile(path, start)).data)
        except UserError:
            is_list = re.match(r"(?:\s*#.*\n)*\s*(?:---\s*)?(?:- |\[)", text)
            return not is_list or bool(re.search(r"\b(?:eut|exposure|assessments):", text))
    own = keys & _REPORT_KEYS
    if own - _COMMON_WORDS or len(own) > 1:
        return True
    return keys <= own | {"format"} or (bool(own) and "format" in keys)
