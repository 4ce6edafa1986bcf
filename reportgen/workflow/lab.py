"""Check a lab profile on its own."""

from collections.abc import Callable
from pathlib import Path

from reportgen.inputs.assets import read_assets
from reportgen.inputs.lab import read_lab
from reportgen.inputs.sources import Sources
from reportgen.model.limits import MAX_YAML_BYTES
from reportgen.model.loaded import InputFile
from reportgen.rendering.labels import label_problems


def check_lab(
    path: Path, *, on_read: Callable[[Path], None] | None = None, unsaved: bytes | None = None
) -> None:
    """Raise `UserError` with all that is wrong in it, and in the files that it names."""
    sources = Sources(on_read=on_read)
    file = InputFile(path, unsaved) if unsaved else sources.read("lab", path, MAX_YAML_BYTES, None)
    lab, profile = read_lab(file)
    assets = read_assets(lab, profile, sources)
    profile.problems += label_problems(lab.labels, assets.templates, profile.where)
    profile.raise_problems()
