"""The issued revisions of one report. Other reports may share its issued/ folder."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path

from reportgen.archive.log import Entry, read_log
from reportgen.archive.stored import MANIFEST, IssuedRevision, is_revision
from reportgen.model.loaded import Report
from reportgen.model.problems import Location, UserError
from reportgen.system.files import ISSUED, LOG, cannot_read, folded, safe_name


@dataclass(frozen=True)
class History:
    revisions: dict[str, IssuedRevision] = field(default_factory=dict)  # by number, oldest first
    unopened: tuple[UserError, ...] = ()  # what may hide a revision of this report
    lost: dict[str, Entry] = field(default_factory=dict)  # by number: in the log, but gone
    unreadable_lines: tuple[Location, ...] = ()  # of the log
    # The other numbers that give the same file name, each with its report file's name, if known.
    namesakes: dict[str, str | None] = field(default_factory=dict)

    @property
    def latest(self) -> IssuedRevision | None:
        return next(reversed(self.revisions.values()), None)

    @cached_property
    def faults(self) -> tuple[UserError, ...]:
        files = (fault for issued in self.revisions.values() for fault in issued.faults())
        return (*self.unopened, *files)

    def date_of(self, number: str) -> date | None:
        """The date with which a revision was issued, if it was."""
        if issued := self.revisions.get(number):
            return issued.manifest.date
        return self.lost[number].date if number in self.lost else None


def read_history(report: Report, on_read: Callable[[Path], None] | None = None) -> History:
    """`on_read` hears of each path before it is read. "RF-17_rev*" stands for the revisions."""
    note = on_read or (lambda _: None)
    parent, number = issued_folder(report), report.control.number
    for path in (parent, parent / LOG, parent / f"{_prefix(report)}*"):
        note(path)
    try:
        log = read_log(parent, number)  # first, as it is written last
        folders = list(filter(is_revision, likely_folders(report)))
    except UserError as error:
        return History(unopened=(error,))
    found: dict[str, IssuedRevision] = {}
    unopened = []
    namesakes: dict[str, str | None] = {entry.report: None for entry in log.entries}
    for folder in folders:
        note(folder / MANIFEST)
        try:
            issued = IssuedRevision.open(folder, log.entries)
        except UserError as error:
            unopened.append(error)
            continue
        namesakes[issued.manifest.report] = issued.manifest.inputs["report"].name
        if issued.manifest.report == number:
            found.setdefault(issued.number, issued)
            for path in issued.paths():
                note(path)
    lost = {
        entry.revision: entry
        for entry in log.entries
        if entry.report == number
        and entry.revision not in found
        and not (unopened and parent / entry.folder in folders)
    }
    # The file's own order comes first: the clocks of those who issued may disagree.
    listed = {revision.number: place for place, revision in enumerate(report.control.revisions)}
    in_order = sorted(
        found.values(), key=lambda r: (listed.get(r.number, len(listed)), r.manifest.issued_at)
    )
    return History(
        {issued.number: issued for issued in in_order},
        tuple(unopened),
        lost,
        tuple(log.unreadable),
        {other: file for other, file in namesakes.items() if _share_a_name(other, number)},
    )


def issued_folder(report: Report) -> Path:
    return report.path.parent / ISSUED


def likely_folders(report: Report) -> list[Path]:
    """The folders whose names could be this report's, on a system that ignores case too."""
    parent, prefix = issued_folder(report), folded(_prefix(report))
    try:
        with os.scandir(parent) as entries:
            names = [e.name for e in entries if folded(e.name).startswith(prefix) and e.is_dir()]
    except (FileNotFoundError, NotADirectoryError):
        return []
    except OSError as error:
        raise cannot_read(parent, error) from error
    return [parent / name for name in sorted(names)]


def _share_a_name(one: str, other: str) -> bool:
    return one != other and folded(safe_name(one)) == folded(safe_name(other))


def _prefix(report: Report) -> str:
    return f"{safe_name(report.control.number)}_rev"
