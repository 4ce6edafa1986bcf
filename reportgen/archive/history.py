"""The issued revisions of one report. Other reports may share its issued/ folder."""

import os
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from reportgen.archive.stored import ISSUED, IssuedRevision, is_revision
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import safe_name


@dataclass(frozen=True)
class History:
    revisions: dict[str, IssuedRevision]  # by number, oldest first
    unreadable: tuple[Problem, ...]  # manifests that may be this report's

    @property
    def latest(self) -> IssuedRevision | None:
        return next(reversed(self.revisions.values()), None)

    def damage(self) -> list[Problem]:
        files = (problem for issued in self.revisions.values() for problem in issued.damage())
        return [*self.unreadable, *files]


def history(report: Report) -> History:
    found: dict[str, IssuedRevision] = {}
    unreadable: list[Problem] = []
    try:
        folders = likely_folders(report)
    except UserError as error:
        return History({}, error.problems)
    for folder in filter(is_revision, folders):
        try:
            issued = IssuedRevision.open(folder)
        except UserError as error:
            unreadable += error.problems
            continue
        if issued.manifest.report == report.control.number:  # "A/1" and "A-1" share a safe name
            found.setdefault(issued.number, issued)
    # The file's own order comes first: the clocks of those who issued may disagree.
    listed = {revision.number: place for place, revision in enumerate(report.control.revisions)}
    in_order = sorted(
        found.values(), key=lambda r: (listed.get(r.number, len(listed)), r.manifest.issued_at)
    )
    return History({issued.number: issued for issued in in_order}, tuple(unreadable))


def where_current(report: Report) -> Location:
    """The current revision's entry in the report file."""
    return report.where("report", "revisions", len(report.control.revisions) - 1)


def issued_folder(report: Report) -> Path:
    return report.path.parent / ISSUED


def likely_folders(report: Report) -> list[Path]:
    """The folders whose names could be this report's, on a system that ignores case too."""
    parent = issued_folder(report)
    prefix = folded(f"{safe_name(report.control.number)}_rev")
    try:
        with os.scandir(parent) as entries:
            names = [e.name for e in entries if folded(e.name).startswith(prefix) and e.is_dir()]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        message = f"cannot be read ({error.strerror}). Check that you may open the folder."
        raise UserError(Problem(message, Location(parent))) from error
    return [parent / name for name in sorted(names)]


def folded(name: str) -> str:
    """Two names that fold alike are one file on Windows or macOS."""
    return unicodedata.normalize("NFC", name).casefold()
