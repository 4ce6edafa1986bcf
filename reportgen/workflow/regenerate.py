"""Rebuild an issued revision from its own folder, to show that it is what it was."""

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from reportgen.archive.finding import find_revisions, keep_out_of_archive
from reportgen.archive.stored import DamagedError, IssuedRevision, damaged
from reportgen.changes import describe, differing_figures
from reportgen.engine import as_json
from reportgen.model.copy import Copy, Format
from reportgen.model.problems import Location, Problem, UserError, problems_of
from reportgen.rendering import render_pdf
from reportgen.rendering.software import software_versions
from reportgen.system.files import write_atomically
from reportgen.workflow.check import assess


class Finding(Enum):
    IDENTICAL = "identical bytes"
    SAME_RESULTS = "same results in a different layout"
    RESULTS_DIFFER = "results differ"
    DAMAGED = "archive damaged"
    NOT_REBUILT = "not rebuilt"


@dataclass(frozen=True)
class Outcome:
    folder: Path
    finding: Finding
    details: tuple[str, ...] = ()  # the figures, the damaged files, or what went wrong
    rebuilt: Path | None = None
    verdict: str = ""  # as issued


def regenerate(folder: Path, output: Path, kind: Format = Format.PDF) -> Outcome:
    """It only reads `folder`, and reports what goes wrong as an outcome."""
    verdict = ""
    try:
        check_copy_folder(output)
        issued = IssuedRevision.open(folder)
        with suppress(UserError):  # told below, with any other fault
            verdict = issued.results()["verdict"]
        _check_files(issued)
        return replace(_rebuild(issued, rebuilt_path(folder, output, kind)), verdict=verdict)
    except UserError as error:
        finding = Finding.DAMAGED if isinstance(error, DamagedError) else Finding.NOT_REBUILT
        return Outcome(folder, finding, tuple(map(str, error.problems)), verdict=verdict)


def revisions_under(path: Path, output: Path) -> list[Path]:
    """The folders to regenerate for a folder, a report file or an issued PDF."""
    if folders := find_revisions([path], skip=output):
        return folders
    message = 'has no issued revision. They are made by "reportgen issue", and kept under issued/.'
    raise UserError(Problem(message, Location(path)))


def rebuilt_path(folder: Path, output: Path, kind: Format) -> Path:
    return output / f"{folder.resolve().name}_rebuilt{kind}"


def check_copy_folder(output: Path) -> None:
    keep_out_of_archive(output, "a rebuilt copy")


def _rebuild(issued: IssuedRevision, target: Path) -> Outcome:
    manifest, report = issued.manifest, issued.report
    results = assess(report)
    copy = Copy("rebuilt", manifest.amendments, manifest.holds)
    write_atomically(target, render_pdf(report, results, copy))

    software = [
        f"{name}: issued with {then}, now {now}"
        for name, now in software_versions().items()
        if (then := manifest.software.get(name, now)) != now
    ]
    if figures := [describe(c) for c in differing_figures(issued.results(), as_json(results))]:
        return Outcome(issued.folder, Finding.RESULTS_DIFFER, (*figures, *software), target)
    # This final copy never reaches the disk, where it could be signed.
    if manifest.pdf.matches(render_pdf(report, results, replace(copy, kind="final"))):
        return Outcome(issued.folder, Finding.IDENTICAL, (), target)
    return Outcome(issued.folder, Finding.SAME_RESULTS, tuple(software), target)


def _check_files(issued: IssuedRevision) -> None:
    if faults := list(issued.faults()):
        is_damaged = any(isinstance(fault, DamagedError) for fault in faults)
        raise (DamagedError if is_damaged else UserError)(*problems_of(faults))
    pdf, size = issued.pdf(), issued.manifest.pdf.size
    if len(pdf) > size:  # the manifest vouches only for the issued bytes
        from reportgen.signing import only_signed_since

        if not only_signed_since(pdf, size):
            raise damaged(issued.pdf_path, "has been changed other than by signing")
