"""A file as it is being edited in one tab: what it held, and what has been typed since."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from reportgen.inputs.editing import rewritten
from reportgen.inputs.editing.values import Data
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.loaded import InputFile
from reportgen.model.problems import UserError
from reportgen.web.forms.merging import Difference, Merged, differences, merge
from reportgen.web.workbench.folder import Folder


@dataclass
class WorkingCopy:
    path: Path
    base: bytes  # the file, as this tab last saw it
    content: bytes
    outside: list[Difference] | None = None  # what someone else has changed meanwhile
    clashes: list[Difference] = field(default_factory=list)

    @property
    def file(self) -> InputFile:
        return InputFile(self.path, self.content)

    def data(self) -> Data:
        return _data(self.file)

    def change(self, change: Callable[[Data], Data]) -> None:
        old = self.data()
        if (new := change(old)) != old:
            self.content = rewritten(self.file, new)

    def catch_up(self, stored: InputFile) -> None:
        """Put the typing on top of the file as it is now. Where both changed a value, it wins."""
        if stored.content == self.base:
            return
        has_typing = self.content != self.base
        try:
            base, theirs = _data(InputFile(self.path, self.base)), _data(stored)
        except UserError:
            if has_typing:
                raise
            base = theirs = {}
        merged = merge(base, self.data(), theirs) if has_typing else Merged(theirs, [])
        self.content = stored.content if merged.data == theirs else rewritten(stored, merged.data)
        self.base, self.clashes = stored.content, merged.clashes
        self.outside = list(differences(base, theirs))

    def save(self, folder: Folder) -> bool:
        """False where there is a change by someone else, which the user must see first."""
        if self.outside is not None:
            return False
        stored = InputFile(self.path, self.base)
        if self.content != self.base and not folder.replace(stored, self.content):
            return False
        self.base = self.content
        return True


@lru_cache(maxsize=4)
def _data(file: InputFile) -> Data:
    """Each edit starts from the copy that the last one made. No one changes these in place."""
    return read_yaml(file).data
