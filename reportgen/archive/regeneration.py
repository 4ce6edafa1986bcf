"""Rebuilding an issued revision from its own folder, to show that it is what it was."""

from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from reportgen import assess
from reportgen.archive.finding import keep_out_of_archive
from reportgen.archive.input_changes import describe
from reportgen.archive.result_changes import differing_figures
from reportgen.archive.stored import DamagedError, IssuedRevision, damaged
from reportgen.engine import as_json
from reportgen.model.copy import Copy
from reportgen.model.problems import UserError
from reportgen.system.files import write_atomically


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


def regenerate_revision(folder: Path, output_dir: Path) -> Outcome:
    """It only reads `folder`, and reports what goes wrong as an outcome."""
    try:
        check_output_folder(output_dir)
        return _regenerate(IssuedRevision.open(folder), rebuilt_path(folder, output_dir))
    except UserError as error:
        finding = Finding.DAMAGED if isinstance(error, DamagedError) else Finding.NOT_REBUILT
        return Outcome(folder, finding, tuple(map(str, error.problems)))


def rebuilt_path(folder: Path, output_dir: Path) -> Path:
    return output_dir / f"{folder.resolve().name}_rebuilt.pdf"


def check_output_folder(output_dir: Path) -> None:
    keep_out_of_archive(output_dir, "a rebuilt copy")


def _regenerate(issued: IssuedRevision, target: Path) -> Outcome:
    from reportgen.archive.issuing import software_versions
    from reportgen.rendering import render_pdf

    if problems := issued.damage():
        raise DamagedError(*problems)
    _check_what_was_appended(issued)
    manifest, report = issued.manifest, issued.report()
    results = assess(report)
    write_atomically(target, render_pdf(report, results, Copy("rebuilt", manifest.amendments)))

    software = [
        f"{name}: issued with {then}, now {now}"
        for name, now in software_versions().items()
        if (then := manifest.software.get(name, now)) != now
    ]
    if figures := [describe(c) for c in differing_figures(issued.results(), as_json(results))]:
        return Outcome(issued.folder, Finding.RESULTS_DIFFER, (*figures, *software), target)
    # This final copy never reaches the disk, where it could be signed.
    if manifest.pdf.matches(render_pdf(report, results, Copy("final", manifest.amendments))):
        return Outcome(issued.folder, Finding.IDENTICAL, (), target)
    return Outcome(issued.folder, Finding.SAME_RESULTS, tuple(software), target)


def _check_what_was_appended(issued: IssuedRevision) -> None:
    """The manifest vouches for the issued bytes. Only sound signatures may follow them."""
    pdf = issued.pdf()
    if len(pdf) > issued.manifest.pdf.size:
        from reportgen.signing import Answer, verify_content

        if verify_content(pdf).answer is not Answer.UNTRUSTED:  # as nobody is trusted here
            raise damaged(issued.pdf_path, "has been changed other than by signing")
