"""Issuing the current revision of a report."""

import platform
from dataclasses import dataclass
from datetime import UTC, date, datetime
from importlib.metadata import version
from pathlib import Path

from reportgen import assess
from reportgen.archive.amendments import amendments, oversights
from reportgen.archive.editing import check_writable, dated, save
from reportgen.archive.history import history, where_current
from reportgen.archive.manifest import Manifest, StoredFile, encode_json
from reportgen.archive.requirements import missing_for_issue
from reportgen.archive.stored import INPUTS, MANIFEST, RESULTS
from reportgen.archive.writing import free_stem, name_inputs, store
from reportgen.engine import as_json
from reportgen.engine.results import Results
from reportgen.model.copy import Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import Problem, UserError
from reportgen.rendering import render_pdf
from reportgen.rendering.pango import libraries
from reportgen.system.version import VERSION

# Those that shape a PDF's bytes.
_PACKAGES = ("weasyprint", "pydyf", "fonttools", "fontpkg-fira-sans", "pillow", "jinja2")


@dataclass(frozen=True)
class Issued:
    pdf: Path
    warnings: tuple[Problem, ...]


def issue(report: Report, results: Results) -> Issued:
    """Freeze the current revision, or raise `UserError` and leave everything as it was."""
    if problems := missing_for_issue(report, results):
        raise UserError(*problems)
    warnings = tuple(oversights(report, history(report)))
    if day := report.control.revision.date:
        return Issued(_freeze(report, results, day), warnings)

    check_writable(report)
    day = date.today()
    final = dated(report, day)
    pdf = _freeze(final, assess(final), day)  # results belong to the reading they came from
    # Last, so that a file never claims an issue that did not happen.
    try:
        save(report, final)
    except UserError as error:
        mend = Problem(
            f'the revision is issued, but its date is not in the file. Add "date: {day}".',
            where_current(report),
        )
        warnings += (*error.problems, mend)
    return Issued(pdf, warnings)


def software_versions() -> dict[str, str]:
    return {
        "reportgen": VERSION,
        "python": platform.python_version(),
        "system": platform.system(),
        "pango": libraries().pango,
    } | {package: version(package) for package in _PACKAGES}


def _freeze(report: Report, results: Results, day: date) -> Path:
    figures = as_json(results)
    copy = Copy("final", amendments(report, figures, history(report)))
    pdf, results_json = render_pdf(report, results, copy), encode_json(figures)
    stem = free_stem(report)
    manifest = Manifest(
        report=report.control.number,
        revision=report.control.revision.number,
        date=day,
        issued_at=datetime.now(UTC).replace(microsecond=0),
        software=software_versions(),
        pdf=StoredFile.of(f"{stem}.pdf", pdf),
        results=StoredFile.of(RESULTS, results_json),
        inputs=name_inputs(report.files),
        amendments=dict(copy.amendments),
    )
    files = {
        f"{INPUTS}/{stored.file}": report.files[role].content
        for role, stored in manifest.inputs.items()
    }
    files |= {RESULTS: results_json, MANIFEST: manifest.encode(), manifest.pdf.file: pdf}
    return store(report, stem, files) / manifest.pdf.file
