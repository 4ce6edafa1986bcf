"""Rebuild an issued revision from its own folder, to show that it is what it was."""

from contextlib import suppress
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from reportgen.archive.finding import find_revisions, keep_out_of_archive
from reportgen.archive.log import read_log
from reportgen.archive.stored import INPUTS, DamagedError, IssuedRevision, damaged
from reportgen.changes import describe, differing_figures
from reportgen.engine import Results, as_json
from reportgen.engine.corrections import corrections
from reportgen.model.copy import Copy, Format
from reportgen.model.problems import Location, Problem, UserError, problems_of
from reportgen.rendering.software import software_versions
from reportgen.review import review
from reportgen.system.files import write_atomically
from reportgen.workflow.build import Draft, document
from reportgen.workflow.check import assess
from reportgen.workflow.fingerprints import prints_as_issued
from reportgen.workflow.standing import UNREADABLE_LINE

_NO_WORD_COPY = "no Word copy is made, as its results would not be those that were issued."


class Finding(Enum):
    IDENTICAL = "identical bytes"
    SAME_RESULTS = "same results in a different layout"
    COPIED = "same results"  # a Word copy, for which the PDF is not printed again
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
        outcome = _rebuild(issued, output, kind)
        lines = read_log(folder.parent, issued.manifest.report).unreadable
        details = (*outcome.details, *(f"{line}: {UNREADABLE_LINE}" for line in lines))
        return replace(outcome, details=details, verdict=verdict)
    except UserError as error:
        finding = Finding.DAMAGED if isinstance(error, DamagedError) else Finding.NOT_REBUILT
        return Outcome(folder, finding, tuple(map(str, error.problems)), verdict=verdict)


def word_copy(folder: Path) -> Draft:
    """What `regenerate` would write for Word, or `UserError` with the reason why it would not."""
    issued = IssuedRevision.open(folder)
    _check_files(issued)
    results = assess(issued.report)
    if differences := _differences(issued, results):
        raise UserError(
            *(Problem(line, Location(folder)) for line in (_NO_WORD_COPY, *differences))
        )
    content = document(issued.report, results, _rebuilt_copy(issued), Format.DOCX)
    return Draft(rebuilt_path(folder, Path(), Format.DOCX).name, content)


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


def _rebuild(issued: IssuedRevision, output: Path, kind: Format) -> Outcome:
    report, copy, results = issued.report, _rebuilt_copy(issued), assess(issued.report)
    differences, held = _differences(issued, results), _held_today(issued, results)
    if differences and kind is Format.DOCX:  # it would pass for what was issued
        return Outcome(issued.folder, Finding.RESULTS_DIFFER, (*differences, *held, _NO_WORD_COPY))
    target = rebuilt_path(issued.folder, output, kind)
    content = document(report, results, copy, kind)
    write_atomically(target, content)
    if kind is Format.DOCX:
        return Outcome(issued.folder, Finding.COPIED, held, target)
    if not differences and prints_as_issued(issued.manifest, report, results, copy, content):
        return Outcome(issued.folder, Finding.IDENTICAL, held, target)
    software = [
        f"{name}: issued with {then}, now {now}"
        for name, now in software_versions().items()
        if (then := issued.manifest.software.get(name, now)) != now
    ]
    finding = Finding.RESULTS_DIFFER if differences else Finding.SAME_RESULTS
    return Outcome(issued.folder, finding, (*differences, *held, *software), target)


def _rebuilt_copy(issued: IssuedRevision) -> Copy:
    return Copy("rebuilt", issued.manifest.amendments, issued.manifest.holds)


def _differences(issued: IssuedRevision, results: Results) -> list[str]:
    """First the corrections that may explain them, then each figure."""
    then, now = issued.results(), as_json(results)
    sides = zip(results.assessments, then["assessments"], now["assessments"], strict=False)
    reasons = [
        f"corrected since, in {assessment.key}: {sentence}"
        for assessment, old, new in sides
        if any(differing_figures(old, new))
        for sentence in corrections(assessment)
    ]
    figures = [describe(change) for change in differing_figures(then, now)]
    if figures and not reasons and (table := issued.manifest.inputs.get("radios")):
        path = issued.folder / INPUTS / table.file
        reasons = [f'its table may now be read otherwise: see "reportgen table {path}".']
    return reasons + figures


def _held_today(issued: IssuedRevision, results: Results) -> tuple[str, ...]:
    """Doubts that the issuing release did not know. They are told, and change no finding."""
    holds = (warning for warning in review(issued.report, results) if warning.holds)
    return tuple(f"would be held today [{hold.code}]: {hold.message}" for hold in holds)


def _check_files(issued: IssuedRevision) -> None:
    if faults := list(issued.faults()):
        is_damaged = any(isinstance(fault, DamagedError) for fault in faults)
        raise (DamagedError if is_damaged else UserError)(*problems_of(faults))
    if not issued.is_as_we_left_it(pdf := issued.pdf()):
        from reportgen.signing import only_signed_since

        if not only_signed_since(pdf, issued.manifest.pdf.size):
            raise damaged(issued.pdf_path, "has been changed other than by signing")
