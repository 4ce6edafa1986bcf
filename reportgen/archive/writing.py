"""Putting a revision into issued/: the whole of it or none, and never over another."""

import os
import secrets
import shutil
from collections.abc import Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from reportgen.archive.history import folded, history, issued_folder, likely_folders
from reportgen.archive.manifest import StoredInput
from reportgen.archive.stored import INPUTS
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import cannot_write, document_stem, safe_name


def free_stem(report: Report) -> str:
    """The name of the revision's folder and PDF. It gets a tag if another report has that name."""
    stem = document_stem(report.control.number, report.control.revision.number)
    taken = {folded(folder.name) for folder in likely_folders(report)}
    stem = f"{stem}_{_tag(report)}" if folded(stem) in taken else stem
    _refuse_if_issued(report)  # afterwards, so that a rival's folder is never taken for another's
    return stem


def name_inputs(files: Mapping[str, InputFile]) -> dict[str, StoredInput]:
    """Each input under its own name where that is free: no trace is kept of where it lay."""
    taken: set[str] = set()
    named = {}
    for role, file in files.items():
        stem, suffix = safe_name(file.path.stem), file.path.suffix
        suffix = f".{safe_name(suffix)}" if suffix else ""
        name, count = stem + suffix, 1
        while folded(name) in taken:
            count += 1
            name = f"{stem}-{count}{suffix}"
        taken.add(folded(name))
        named[role] = StoredInput.of(name, file.content, name=file.path.name)
    return named


def store(report: Report, stem: str, files: Mapping[str, bytes]) -> Path:
    """Write `files` into a hidden folder, then give it its name. No system renames over a folder
    that holds anything, so of two people who issue at once, one is refused.
    """
    folder = issued_folder(report) / stem
    prefix = f".unfinished-{_tag(report)}-"
    unfinished = folder.with_name(prefix + secrets.token_hex(4))
    try:
        (unfinished / INPUTS).mkdir(parents=True)
        for name, content in files.items():
            with (unfinished / name).open("xb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        _flush_names(unfinished / INPUTS, unfinished)
        unfinished.rename(folder)
    except OSError as error:
        _refuse_if_issued(report)
        if os.path.lexists(folder):
            message = "has just been taken by something else. Run the command again."
            raise UserError(Problem(message, Location(folder))) from error
        raise cannot_write(folder, error) from error
    finally:
        shutil.rmtree(unfinished, ignore_errors=True)
    _flush_names(folder.parent)
    for abandoned in folder.parent.glob(f"{prefix}*"):  # by a crash, or a rival who has now lost
        shutil.rmtree(abandoned, ignore_errors=True)
    return folder


def _refuse_if_issued(report: Report) -> None:
    if issued := history(report).revisions.get(report.control.revision.number):
        message = (
            f"revision {issued.number} has just been issued by someone else, and is never "
            "overwritten. Nothing of yours was stored."
        )
        raise UserError(Problem(message, Location(issued.pdf_path)))


def _tag(report: Report) -> str:
    identity = f"{report.control.number}\n{report.control.revision.number}"
    return sha256(identity.encode()).hexdigest()[:8]


def _flush_names(*folders: Path) -> None:
    """Make the folders' entries outlast a power cut, on the systems that allow it."""
    for folder in folders:
        with suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)
