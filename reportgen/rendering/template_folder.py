"""Where the standard templates are: inside the package once installed, else beside it."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
TEMPLATES = next(
    folder for folder in (_PACKAGE / "templates", _PACKAGE.parent / "templates") if folder.is_dir()
)


def template_files() -> list[Path]:
    return sorted(path for path in TEMPLATES.rglob("*") if path.suffix in (".html", ".css"))
