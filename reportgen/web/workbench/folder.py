"""The folder that the workbench was started on. No path leads out of it, not even by a link."""

import os
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from itertools import count
from pathlib import Path

from reportgen.inputs.editing import edited
from reportgen.inputs.lab import LAB_NAMES, find_lab
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.limits import MAX_YAML_BYTES
from reportgen.model.loaded import InputFile, KeyPath
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import DEFAULT_OUTPUT, cannot_write, sync_folder, write_new
from reportgen.system.locking import replace_if_unchanged
from reportgen.web.forms.controls import Control
from reportgen.web.forms.fields import Kind, lab_form
from reportgen.workflow.check import Checked, check

_OUTSIDE = (
    "is outside the folder of this workbench, or is a link that leads out of it. "
    "Copy the file in, or start the workbench on a folder that holds both."
)


class OutsideError(UserError, ValueError):
    """As a ValueError, the loader puts it at the key that names the path."""

    def __str__(self) -> str:
        return _OUTSIDE


class Folder:
    def __init__(self, path: Path) -> None:
        self.root = Path(os.path.realpath(path))
        self.output = self.root / DEFAULT_OUTPUT

    def holds(self, path: Path) -> bool:
        return _as_folder(os.path.realpath(path)).startswith(_as_folder(self.root))

    def inside(self, path: Path) -> Path:
        """For what is written, or handed out."""
        if not self.holds(path):
            raise OutsideError(Problem(_OUTSIDE, Location(path)))
        return path

    def admit(self, path: Path) -> None:
        """For what is read: also a lab profile in a folder above, and the files that it names."""
        if not (self.holds(path) or self._is_of_the_lab_above(Path(os.path.normpath(path)))):
            raise OutsideError(Problem(_OUTSIDE, Location(path)))

    def admit_lab(self, profile: InputFile) -> None:
        for path in (profile.path, *_named_by(profile)):
            self.admit(path)

    def check(self, path: Path, unsaved: bytes | None = None) -> Checked:
        return check(path, on_read=self.admit, unsaved=unsaved)

    def read(self, path: Path, max_bytes: int = MAX_YAML_BYTES) -> InputFile:
        return Sources(on_read=self.admit).read("file", path, max_bytes, None)

    def lab(self) -> Path | None:
        return find_lab(self.root)

    def replace(self, file: InputFile, content: bytes) -> bool:
        """False, and nothing is written, if someone else has saved it since it was read."""
        if not os.access(self.inside(file.path), os.W_OK):
            raise UserError(Problem("is read-only. Allow writing to it.", Location(file.path)))
        return replace_if_unchanged(file.path, file.content, content)

    def change(self, file: InputFile, changes: Mapping[KeyPath, object]) -> None:
        if not self.replace(file, edited(file, changes)):
            message = "was saved by someone else just now, so it was left alone. Try again."
            raise UserError(Problem(message, Location(file.path)))

    def create(self, wanted: Path, content: bytes, *, share: bool = False) -> Path:
        """Under the first free name like `wanted`. With `share`, an equal file will do."""
        for number in count(1):
            path = wanted if number == 1 else wanted.with_stem(f"{wanted.stem}-{number}")
            try:
                write_new(self.inside(path.parent) / path.name, content)
                sync_folder(path.parent)
                break
            except FileExistsError:
                with suppress(UserError):
                    if share and self.read(path, len(content)).content == content:
                        break
            except OSError as error:
                raise cannot_write(path, error) from error
        return path

    def shortened(self, text: object) -> str:
        """With paths as seen from the folder."""
        return str(text).replace(f"{self.root}{os.sep}", "")

    def _is_of_the_lab_above(self, path: Path) -> bool:
        if path.name in LAB_NAMES and path.parent in self.root.parents:
            return True
        above = self.root.parent != self.root and find_lab(self.root.parent)
        if not above:
            return False
        return any(map(path.is_relative_to, _named_by(self.read(above))))


def _as_folder(path: str | Path) -> str:
    """As text, since the list asks this of every report."""
    return os.path.normcase(path).rstrip(os.sep) + os.sep


@lru_cache(maxsize=8)
def _named_by(profile: InputFile) -> list[Path]:
    try:
        controls = Control.of(lab_form(), read_yaml(profile).data).walk()
    except UserError:
        return []
    typed = (each.text for each in controls if each.field.kind is Kind.FILE and each.text)
    return [Path(os.path.normpath(beside(profile.path, t.replace("\\", "/")))) for t in typed]
