"""Finding issued revisions under the paths that a user names."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from reportgen import inputs
from reportgen.archive.history import likely_folders
from reportgen.archive.log import Entry, read_log
from reportgen.archive.stored import IssuedRevision, is_revision
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import ISSUED, LOG


def find_revisions(paths: Iterable[Path], skip: Path | None = None) -> list[Path]:
    """The folder of every revision, each once, even if it is damaged or only in the log.

    A path is a folder, a report file or an issued PDF. Folders are searched, except `skip`.
    """
    found: dict[Path, Path] = {}
    for path in paths:
        if not os.path.lexists(path):
            raise UserError(Problem("does not exist. Check its name and folder.", Location(path)))
        for folder in _under(path, skip) if path.is_dir() else _of_file(path):
            found.setdefault(folder.resolve(), folder)
    return list(found.values())


def keep_out_of_archive(output: Path, what: str) -> None:
    """Refuse an `output`, which need not exist, that is or lies in issued/ or a revision."""
    path = output.resolve()
    if any(
        is_revision(folder)
        or (folder.name.casefold() == ISSUED and any(map(is_revision, folder.glob("*/"))))
        for folder in (path, *path.parents)
    ):
        message = f"lies in the archive, where {what} must never go. Choose another place."
        raise UserError(Problem(message, Location(output)))


def revision_of(pdf: Path) -> IssuedRevision | None:
    """The revision whose own PDF this is, unless it is a copy or lies elsewhere."""
    if os.path.islink(pdf):  # noqa: PTH114 (Path.is_symlink raises where it may not look)
        pdf = Path(os.path.realpath(pdf))
    if not is_revision(pdf.parent):
        return None
    issued = IssuedRevision.open(pdf.parent)
    return issued if issued.pdf_path == pdf else None


def lab_profile_of(pdf: Path) -> Path | None:
    """Today's profile of an archived PDF's report file, or else the nearest one."""
    with suppress(UserError, KeyError):
        if issued := revision_of(pdf):
            beside_archive = Path(os.path.normpath(issued.folder / ".." / ".."))
            report = inputs.load(beside_archive / issued.manifest.inputs["report"].name)
            return report.files["lab"].path
    return inputs.find_lab(pdf.parent)


def _under(top: Path, skip: Path | None) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        message = f"cannot be searched ({error.strerror}). Check that you may open the folder."
        raise UserError(Problem(message, Location(Path(error.filename))))

    skipped = skip.resolve() if skip else None
    for name, children, files in os.walk(top, onerror=refuse):
        folder = Path(name)
        if is_revision(folder):
            children.clear()
            yield folder
        elif LOG in files:
            yield from (folder / entry.folder for entry in _lost(folder))
        children[:] = sorted(
            child
            for child in children
            if not child.startswith(".") and (folder / child).resolve() != skipped
        )


def _of_file(path: Path) -> Iterator[Path]:
    if is_revision(path.parent):
        yield path.parent
        return
    archive, number, likely = path.parent / ISSUED, None, []
    with suppress(UserError):  # today's inputs may be broken or gone; the file's name still tells
        report = inputs.load(path)
        number, likely = report.control.number, likely_folders(report)
    for folder in sorted(archive.glob("[!.]*/")):
        try:
            manifest = IssuedRevision.open(folder, ()).manifest
        except UserError:
            if is_revision(folder) and (number is None or folder in likely):
                yield folder
            continue
        if manifest.report == number or manifest.inputs["report"].name == path.name:
            yield folder
    yield from (archive / entry.folder for entry in _lost(archive) if entry.report == number)


def _lost(archive: Path) -> list[Entry]:
    return [entry for entry in read_log(archive).entries if not is_revision(archive / entry.folder)]
