"""Reading one issued revision. Nothing is handed out that does not match its hash."""

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property, partial
from hashlib import sha256
from pathlib import Path
from typing import Any

from reportgen import inputs
from reportgen.archive.log import Entry, append_to_log, read_log
from reportgen.archive.manifest import Manifest, NewerFormatError, StoredFile
from reportgen.engine import input_problems
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import ISSUED, LOG, cannot_read

INPUTS = "inputs"
MANIFEST = "manifest.json"
RESULTS = "results.json"

_CHANGED = "is not as it was issued"
_SIGNATURE, _END_OF_UPDATE = b"/ByteRange", b"%%EOF"


class DamagedError(UserError):
    """Files of an issued revision are missing or changed. One that cannot be read is neither."""


@dataclass(frozen=True)
class IssuedRevision:
    folder: Path
    manifest: Manifest
    logged: tuple[Entry, ...]

    @classmethod
    def open(cls, folder: Path, log: Sequence[Entry] | None = None) -> "IssuedRevision":
        path = folder / MANIFEST
        if not os.path.lexists(folder):
            raise damaged(folder, f"is listed in {LOG}, but has been deleted or moved")
        try:
            manifest = Manifest.decode(_read(path))
        except (ValueError, RecursionError) as error:
            raise damaged(path, _CHANGED) from error
        except NewerFormatError as error:
            message = "was written by a later release of reportgen. Upgrade to read it."
            raise UserError(Problem(message, Location(path))) from error
        log = read_log(folder.resolve().parent, manifest.report).entries if log is None else log
        own = (manifest.report, manifest.revision)
        return cls(folder, manifest, tuple(e for e in log if (e.report, e.revision) == own))

    @property
    def number(self) -> str:
        return self.manifest.revision

    @property
    def pdf_path(self) -> Path:
        return self.folder / self.manifest.pdf.file

    @property
    def signers(self) -> dict[str, str]:
        """By role, as far as the log tells. Only verifying the PDF proves it."""
        return {entry.role: entry.signer for entry in self.logged if entry.role and entry.signer}

    def pdf(self) -> bytes:
        """The PDF as it stands: the issued bytes, then whatever signing has appended."""
        content = _read(self.pdf_path)
        if not self.manifest.pdf.matches(content[: self.manifest.pdf.size]):
            raise damaged(self.pdf_path, _CHANGED)
        if any(e.event == "issued" and not e.is_start_of(content) for e in self.logged):
            raise damaged(self.pdf_path, f"is not the PDF that {LOG} lists for this revision")
        if problem := self.lost_signature(content):
            raise DamagedError(problem)
        return content

    def is_signed(self, pdf: bytes) -> bool:
        return _SIGNATURE in pdf[self.manifest.pdf.size :]

    def is_as_we_left_it(self, pdf: bytes) -> bool:
        """Whether a sound `pdf` has no more than it had after the issue or our last signature."""
        return len(pdf) in (self.manifest.pdf.size, *(e.size for e in self.logged if e.signer))

    def lost_signature(self, pdf: bytes) -> Problem | None:
        """The first one that the log lists, and `pdf` lacks."""
        for entry in self.logged:
            if entry.event == "signed" and not entry.is_start_of(pdf):
                whose = f"the signature of {entry.signer} as {entry.role}"
                whose = whose if entry.signer else "a signature"
                how = f"has lost {whose}, which was logged on {entry.at:%Y-%m-%d}"
                return damaged(self.pdf_path, how).problems[0]
        return None

    def results(self) -> dict[str, Any]:
        return dict(json.loads(_checked(self.folder, self.manifest.results)))

    @cached_property
    def report(self) -> Report:
        """The report as it was issued, read from this folder alone."""
        stored = {
            role: InputFile(self.folder / INPUTS / file.name, _checked(self.folder / INPUTS, file))
            for role, file in self.manifest.inputs.items()
        }
        try:
            return inputs.load(stored["report"].path, stored=stored, needs=input_problems)
        except UserError as error:
            message = (
                "is intact, but this release cannot read its inputs. Use reportgen "
                f"{self.manifest.software['reportgen']}, which issued it."
            )
            raise UserError(Problem(message, Location(self.folder)), *error.problems) from error

    def was_made_from(self, files: Mapping[str, InputFile]) -> bool:
        stored = self.manifest.inputs
        return stored.keys() == files.keys() and all(
            stored[role].matches(file.content) for role, file in files.items()
        )

    def paths(self) -> list[Path]:
        return [self.pdf_path, *(folder / file.file for folder, file in self._records())]

    def faults(self) -> Iterator[UserError]:
        """One for each file that is missing, changed or unreadable."""
        readers: list[Callable[[], bytes]] = [partial(_checked, *each) for each in self._records()]
        for read in (self.pdf, *readers):
            try:
                read()
            except UserError as error:
                yield error

    def log_signature(self, signed: bytes, role: str, signer: str) -> None:
        issued = Path(os.path.normpath(self.folder.absolute())).parent
        if issued.name.casefold() == ISSUED or self.logged:  # else it was moved out of its archive
            first = [] if self.logged else [self._issue_entry()]
            append_to_log(issued, [*first, self._signature_entry(signed, role, signer)])
            complete_log(issued)

    def entries_as_found(self) -> list[Entry]:
        """For the log, as far as the revision itself can tell its past."""
        if not self.is_signed(pdf := self.pdf()):
            return [self._issue_entry()]
        end = pdf.find(_END_OF_UPDATE, pdf.rfind(_SIGNATURE))  # what follows may be anything
        return [self._issue_entry(), self._signature_entry(pdf[:end])]

    def _issue_entry(self) -> Entry:
        manifest = self.manifest
        return Entry(
            event="issued",
            at=manifest.issued_at,
            report=manifest.report,
            revision=manifest.revision,
            date=manifest.date,
            folder=self.folder.resolve().name,
            size=manifest.pdf.size,
            sha256=manifest.pdf.sha256,
        )

    def _signature_entry(
        self, pdf: bytes, role: str | None = None, signer: str | None = None
    ) -> Entry:
        event = {"event": "signed", "at": datetime.now(UTC).replace(microsecond=0)}
        file = {"size": len(pdf), "sha256": sha256(pdf).hexdigest()}
        who = {"role": role, "signer": signer}
        return self._issue_entry().model_copy(update={**event, **file, **who})

    def _records(self) -> list[tuple[Path, StoredFile]]:
        copies = [(self.folder / INPUTS, file) for file in self.manifest.inputs.values()]
        return [(self.folder, self.manifest.results), *copies]


def complete_log(issued: Path) -> None:
    """Add each sound revision that the log lacks: a new one, and any older than the log."""
    log = [entry for entry in read_log(issued).entries if entry.sha256]
    known = {entry.folder for entry in log}
    entries = []
    for folder in sorted(issued.glob("[!.]*/")):
        if folder.name not in known:
            with suppress(UserError, ValueError):  # it is damaged, or has a name that is no text
                if not (revision := IssuedRevision.open(folder, log)).logged:
                    entries += revision.entries_as_found()
    append_to_log(issued, entries)


def is_revision(folder: Path) -> bool:
    """It is told by more than its manifest, which may be what is missing."""
    folder = Path(os.path.abspath(folder))  # noqa: PTH100 (issued/ may be a link to another name)
    names = (MANIFEST, RESULTS, INPUTS, f"{folder.name}.pdf")
    marks = sum(os.path.lexists(folder / name) for name in names)
    in_its_place = folder.parent.name.casefold() == ISSUED and "_rev" in folder.name
    is_closed = os.path.lexists(folder) and not os.access(folder, os.R_OK | os.X_OK)
    return marks >= len(names) - 1 or (in_its_place and (marks > 0 or is_closed))


def damaged(path: Path, how: str) -> DamagedError:
    message = f"{how}, so the archive is damaged. Restore it from a backup."
    return DamagedError(Problem(message, Location(path)))


def _checked(folder: Path, file: StoredFile) -> bytes:
    content = _read(folder / file.file)
    if not file.matches(content):
        raise damaged(folder / file.file, _CHANGED)
    return content


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError) as error:
        raise damaged(path, "is missing") from error
    except OSError as error:
        raise cannot_read(path, error) from error
