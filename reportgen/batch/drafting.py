"""A worker's share of a build: from a report file to bytes. It writes nothing.

The stages are imported where they are used, since the process that hands out the work needs none.
"""

import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen import assess, load, render
from reportgen.batch import digests
from reportgen.model.problems import Problem, ReviewWarning, UserError
from reportgen.rendering import warm_up
from reportgen.system.files import document_stem, safe_name

if TYPE_CHECKING:
    from reportgen.model.loaded import Report

PDF, HTML = ".pdf", ".html"


@dataclass(frozen=True)
class Draft:
    name: str
    content: bytes
    verdict: str
    warnings: tuple[ReviewWarning, ...]
    inputs: dict[str, str]  # the digest of everything that was read or looked for


def output_name(path: Path, suffix: str) -> str:
    return _name(load(path), suffix)


def make_draft(path: Path, output: Path, suffix: str) -> Draft:
    from reportgen.archive.finding import keep_out_of_archive
    from reportgen.review import review

    keep_out_of_archive(output, "a draft")
    report, inputs = _load_with_digests(path)
    results = assess(report)
    warnings = tuple(review(report, results))
    if suffix == PDF and (problems := _why_no_pdf()):
        raise UserError(*problems)
    content = render(report, results, html=suffix == HTML)
    return Draft(_name(report, suffix), content, results.verdict.value, warnings, inputs)


def _name(report: "Report", suffix: str) -> str:
    return document_stem(report.control.number, report.control.revision.number) + suffix


def _load_with_digests(path: Path) -> tuple["Report", dict[str, str]]:
    """Each is taken no later than its file is used, so that a save meanwhile is seen next time."""
    from reportgen import archive, inputs
    from reportgen.archive.history import issued_folder

    found: dict[Path, str] = {}

    def note(tried: Path) -> None:
        if not os.path.isfile(tried):  # noqa: PTH113 (Path.is_file raises where it may not look)
            found[tried] = digests.of_path(tried)

    report = inputs.load(path, on_read=note)
    found |= {file.path: digests.of_bytes(file.content) for file in report.files.values()}
    revisions = issued_folder(report) / f"{safe_name(report.control.number)}_rev*"
    found[revisions] = digests.of_path(revisions)
    found |= {file: digests.of_path(file) for file in archive.archive_files(report)}
    return report, {str(file.absolute()): digest for file, digest in found.items()}


@cache
def _why_no_pdf() -> tuple[Problem, ...]:
    try:
        warm_up()
    except UserError as error:
        return error.problems
    return ()
