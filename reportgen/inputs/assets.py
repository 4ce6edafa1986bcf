"""The pictures, fonts and templates that a lab profile names."""

import os
from pathlib import Path

from reportgen.inputs.document import Document
from reportgen.inputs.pictures import picture_at
from reportgen.inputs.sources import Sources, beside
from reportgen.model import limits
from reportgen.model.lab import Lab
from reportgen.model.loaded import Assets, InputFile, Picture
from reportgen.model.problems import Location, Problem, UserError

_TEMPLATE_ROLE = "templates/"
_TEMPLATE_SUFFIXES = (".html", ".css")
_PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
_FONT_MARKS = (b"\0\1\0\0", b"OTTO", b"true", b"ttcf", b"wOFF", b"wOF2")


def read_assets(lab: Lab, profile: Document, sources: Sources) -> Assets:
    """What can be read. The rest is added to the profile's problems."""
    logo = None
    signatures: dict[str, Picture] = {}
    fonts: list[InputFile] = []
    if lab.logo:
        with profile.collecting():
            logo = picture_at(
                "logo", beside(profile.path, lab.logo), profile.where("logo"), sources
            )
    for name, typed in lab.signatures.items():
        with profile.collecting():
            path, place = beside(profile.path, typed), profile.where("signatures", name)
            signatures[name] = picture_at(f"signatures/{name}", path, place, sources)
    for index, typed in enumerate(lab.fonts):
        with profile.collecting():
            path, place = beside(profile.path, typed), profile.where("fonts", index)
            fonts.append(_font(f"fonts/{index}", path, place, sources))
    return Assets(logo, signatures, tuple(fonts), *_templates(lab, profile, sources))


def _font(role: str, path: Path, named_at: Location, sources: Sources) -> InputFile:
    file = sources.read(role, path, limits.MAX_FONT_BYTES, named_at)
    if not file.content.startswith(_FONT_MARKS):
        message = f'"{file.path}" is not a font. Name a TrueType or OpenType file (.ttf, .otf).'
        raise UserError(Problem(message, named_at))
    return file


def _templates(
    lab: Lab, profile: Document, sources: Sources
) -> tuple[dict[str, InputFile], dict[str, Picture]]:
    named_at = profile.where("templates")
    paths: dict[str, Path] = {}
    if sources.stored is not None:
        paths = {
            role.removeprefix(_TEMPLATE_ROLE): file.path
            for role, file in sources.stored.items()
            if role.startswith(_TEMPLATE_ROLE)
        }
    elif lab.templates:
        with profile.collecting():
            paths = _template_paths(beside(profile.path, lab.templates), named_at, sources)
    templates, pictures = {}, {}
    for name, path in sorted(paths.items()):
        role = _TEMPLATE_ROLE + name
        with profile.collecting():
            if name.lower().endswith(_TEMPLATE_SUFFIXES):
                templates[name] = sources.read(role, path, limits.MAX_TEMPLATE_BYTES, named_at)
            else:
                pictures[name] = picture_at(role, path, named_at, sources)
    return templates, pictures


def _template_paths(folder: Path, named_at: Location, sources: Sources) -> dict[str, Path]:
    def refuse(error: OSError) -> None:
        message = f'"{error.filename}" is not a folder that can be read. Check the path.'
        raise UserError(Problem(f"templates: {message}", named_at))

    sources.tried(folder)
    if os.path.isfile(folder):  # noqa: PTH113 (Path.is_file can raise)
        message = f'templates: "{folder}" is a file. Name the folder that holds it'
        raise UserError(Problem(f'{message}, without "{folder.name}".', named_at))
    paths = {}
    for visited, (parent, folders, names) in enumerate(os.walk(folder, onerror=refuse)):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for name in folders:
            sources.tried(Path(parent, name))
        for name in names:
            if name.lower().endswith(_TEMPLATE_SUFFIXES + _PICTURE_SUFFIXES) and name[0] != ".":
                path = Path(parent, name)
                paths[path.relative_to(folder).as_posix()] = path
        if len(paths) + visited > limits.MAX_TEMPLATE_FILES:
            message = (
                f'templates: "{folder}" holds more than the limit of {limits.MAX_TEMPLATE_FILES} '
                "files and folders. Keep the templates in a folder of their own."
            )
            raise UserError(Problem(message, named_at))
    return paths
