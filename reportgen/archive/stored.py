"""Reading one issued revision. Nothing is handed out that does not match its hash."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from reportgen import inputs
from reportgen.archive.manifest import Manifest, NewerFormatError, StoredFile
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError

ISSUED = "issued"
INPUTS = "inputs"
MANIFEST = "manifest.json"
RESULTS = "results.json"

_CHANGED = "is not as it was issued"


class DamagedError(UserError):
    """Files of an issued revision are missing or changed."""


@dataclass(frozen=True)
class IssuedRevision:
    folder: Path
    manifest: Manifest

    @classmethod
    def open(cls, folder: Path) -> "IssuedRevision":
        path = folder / MANIFEST
        try:
            return cls(folder, Manifest.decode(_read(path)))
        except (ValueError, RecursionError) as error:
            raise damaged(path, _CHANGED) from error
        except NewerFormatError as error:
            message = "was written by a later release of reportgen. Upgrade to read it."
            raise UserError(Problem(message, Location(path))) from error

    @property
    def number(self) -> str:
        return self.manifest.revision

    @property
    def pdf_path(self) -> Path:
        return self.folder / self.manifest.pdf.file

    def pdf(self) -> bytes:
        """The PDF as it stands: the issued bytes, then whatever signing has appended."""
        content = _read(self.pdf_path)
        if not self.manifest.pdf.matches(content[: self.manifest.pdf.size]):
            raise damaged(self.pdf_path, _CHANGED)
        return content

    def results(self) -> dict[str, Any]:
        return dict(json.loads(_checked(self.folder, self.manifest.results)))

    def report(self) -> Report:
        """The report as it was issued, read from this folder alone."""
        stored = {
            role: InputFile(self.folder / INPUTS / file.name, _checked(self.folder / INPUTS, file))
            for role, file in self.manifest.inputs.items()
        }
        try:
            return inputs.load(stored["report"].path, stored=stored)
        except UserError as error:
            message = (
                "is intact, but this release cannot read its inputs. Use reportgen "
                f"{self.manifest.software['reportgen']}, which issued it."
            )
            raise UserError(Problem(message, Location(self.folder)), *error.problems) from error

    def was_made_from(self, files: Mapping[str, InputFile]) -> bool:
        stored = self.manifest.inputs
        return stored.keys() == files.keys() and all(
            stored[role].matches(file.content) for role, file in files.items()
        )

    def paths(self) -> list[Path]:
        return [self.pdf_path, *(folder / file.file for folder, file in self._records())]

    def damage(self) -> list[Problem]:
        """Every file that is missing or changed."""
        problems: list[Problem] = []
        try:
            self.pdf()
        except DamagedError as error:
            problems += error.problems
        for folder, file in self._records():
            try:
                _checked(folder, file)
            except DamagedError as error:
                problems += error.problems
        return problems

    def _records(self) -> list[tuple[Path, StoredFile]]:
        copies = [(self.folder / INPUTS, file) for file in self.manifest.inputs.values()]
        return [(self.folder, self.manifest.results), *copies]


def is_revision(folder: Path) -> bool:
    """It is told by more than its manifest, which may be what is missing."""
    folder = Path(os.path.abspath(folder))  # noqa: PTH100 (issued/ may be a link to another name)
    names = (MANIFEST, RESULTS, INPUTS, f"{folder.name}.pdf")
    marks = sum(os.path.lexists(folder / name) for name in names)
    in_its_place = folder.parent.name.casefold() == ISSUED and "_rev" in folder.name
    return marks >= (1 if in_its_place else len(names) - 1)


def damaged(path: Path, how: str) -> DamagedError:
    message = f"{how}, so the archive is damaged. Restore it from a backup."
    return DamagedError(Problem(message, Location(path)))


def _checked(folder: Path, file: StoredFile) -> bytes:
    content = _read(folder / file.file)
    if not file.matches(content):
        raise damaged(folder / file.file, _CHANGED)
    return content


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except FileNotFoundError as error:
        raise damaged(path, "is missing") from error
    except OSError as error:
        raise damaged(path, f"cannot be read ({error.strerror})") from error
