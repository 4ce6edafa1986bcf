"""Putting a revision into issued/: the whole of it or none, and never over another."""

import os
import secrets
import shutil
from collections.abc import Mapping
from datetime import UTC, date, datetime
from hashlib import sha256
from pathlib import Path
from typing import Any

from reportgen.archive.history import issued_folder, likely_folders
from reportgen.archive.log import read_log
from reportgen.archive.manifest import Fingerprints, Manifest, StoredFile, StoredInput, encode_json
from reportgen.archive.stored import INPUTS, MANIFEST, RESULTS, IssuedRevision
from reportgen.model.copy import Copy
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import (
    cannot_write,
    document_stem,
    folded,
    patiently,
    safe_name,
    sync_folder,
    write_new,
)


def store(
    report: Report,
    day: date,
    results: dict[str, Any],
    copy: Copy,
    pdf: bytes,
    software: dict[str, str],
    fingerprints: Fingerprints,
) -> IssuedRevision:
    """The PDF with all that it was made from, under the report's current revision."""
    folder, results_json = issued_folder(report) / _free_stem(report), encode_json(results)
    manifest = Manifest(
        report=report.control.number,
        revision=report.control.revision.number,
        date=day,
        issued_at=datetime.now(UTC).replace(microsecond=0),
        software=software,
        pdf=StoredFile.of(f"{folder.name}.pdf", pdf),
        results=StoredFile.of(RESULTS, results_json),
        inputs=_name_inputs(report.files),
        amendments=dict(copy.amendments),
        holds=copy.holds,
        fingerprints=fingerprints,
    )
    files = {
        f"{INPUTS}/{stored.file}": report.files[role].content
        for role, stored in manifest.inputs.items()
    }
    files |= {RESULTS: results_json, MANIFEST: manifest.encode(), manifest.pdf.file: pdf}
    _write_folder(report, folder, files)
    return IssuedRevision(folder, manifest, ())


def _free_stem(report: Report) -> str:
    """The name of the revision's folder and PDF. It gets a tag if another report has that name."""
    stem = document_stem(report.control.number, report.control.revision.number)
    taken = [folder.name for folder in likely_folders(report)]
    taken += (
        entry.folder for entry in read_log(issued_folder(report), report.control.number).entries
    )
    _refuse_if_issued(report)  # afterwards, so that a rival's folder is never taken for another's
    return f"{stem}_{_tag(report)}" if folded(stem) in map(folded, taken) else stem


def _name_inputs(files: Mapping[str, InputFile]) -> dict[str, StoredInput]:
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


def _write_folder(report: Report, folder: Path, files: Mapping[str, bytes]) -> None:
    """Write `files` into a hidden folder, then give it its name. No system renames over a folder
    that holds anything, so of two people who issue at once, one is refused.
    """
    prefix = f".unfinished-{_tag(report)}-"
    unfinished = folder.with_name(prefix + secrets.token_hex(4))
    try:
        (unfinished / INPUTS).mkdir(parents=True)
        for name, content in files.items():
            write_new(unfinished / name, content)
        sync_folder(unfinished / INPUTS)
        sync_folder(unfinished)
        patiently(lambda: unfinished.rename(folder))
    except OSError as error:
        _refuse_if_issued(report)
        if os.path.lexists(folder):
            message = "has just been taken by something else. Run the command again."
            raise UserError(Problem(message, Location(folder))) from error
        raise cannot_write(folder, error) from error
    finally:
        shutil.rmtree(unfinished, ignore_errors=True)
    sync_folder(folder.parent)
    for abandoned in folder.parent.glob(f"{prefix}*"):  # by a crash, or a rival who has now lost
        shutil.rmtree(abandoned, ignore_errors=True)


def _refuse_if_issued(report: Report) -> None:
    own = (report.control.number, report.control.revision.number)
    for folder in likely_folders(report):
        try:
            issued = IssuedRevision.open(folder, ())
        except UserError:
            continue
        if (issued.manifest.report, issued.number) == own:
            message = (
                f"revision {issued.number} has just been issued by someone else, and is never "
                "overwritten. Nothing of yours was stored."
            )
            raise UserError(Problem(message, Location(issued.pdf_path)))


def _tag(report: Report) -> str:
    identity = f"{report.control.number}\n{report.control.revision.number}"
    return sha256(identity.encode()).hexdigest()[:8]
