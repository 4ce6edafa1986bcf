"""What each output was made from, kept in a hidden folder beside it. Deleting that is harmless."""

import json
import os
from collections import defaultdict
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from reportgen.batch import digests
from reportgen.batch.drafting import Made
from reportgen.batch.finding import identity
from reportgen.model.problems import Location, ReviewWarning, UserError
from reportgen.system.files import folded, write_atomically

FOLDER = ".reportgen"


@dataclass(frozen=True)
class Record:
    name: str  # of the output
    digest: str
    source: str  # the report file, from the output folder, so that the two can move together
    report: str  # its digest, and where it was
    software: str
    inputs: dict[str, str]  # digests, by absolute path
    verdict: str
    warnings: tuple[ReviewWarning, ...]

    def warnings_for(self, report: Path) -> tuple[ReviewWarning, ...]:
        """With relative paths if the report is now named by one, as a new build gives them."""
        if report.is_absolute():
            return self.warnings
        return tuple(_at(w, Path(_relative(w.location.file, Path.cwd()))) for w in self.warnings)


class Records:
    def __init__(self, output: Path, suffix: str) -> None:
        self._output = output
        self._folder = output / FOLDER
        self._software = digests.of_software()
        self._digest = cache(digests.of_path)  # hundreds of reports share one logo
        self._by_name: dict[str, Record] = {}
        self._by_source: dict[str, list[Record]] = defaultdict(list)
        with suppress(OSError):
            for record in filter(None, map(_read_record, self._folder.glob(f"*{suffix}.json"))):
                self._by_name[folded(record.name)] = record
                self._by_source[identity(output / record.source)].append(record)

    def __bool__(self) -> bool:
        return bool(self._by_name)

    def up_to_date(self, report: Path) -> Record | None:
        for record in self._of_same_text(report):
            files = {**record.inputs, str(self._output / record.name): record.digest}
            if record.software == self._software and all(
                self._digest(Path(path)) == digest for path, digest in files.items()
            ):
                return record
        return None

    def known_name(self, report: Path) -> str | None:
        """The output's name depends on the report file alone, so a new logo leaves it known."""
        records = self._of_same_text(report)
        return next((r.name for r in records if r.software == self._software), None)

    def maker_of(self, name: str) -> Path | None:
        """The report from which the output of that name was built, if both are still there."""
        record = self._by_name.get(folded(name))
        if not record or not os.path.lexists(self._output / record.name):
            return None
        source = Path(os.path.normpath(self._output.resolve() / record.source))
        if not os.path.lexists(source):
            return None
        return source if self._output.is_absolute() else Path(_relative(source, Path.cwd()))

    def add(self, report: Path, draft: Made) -> None:
        record = Record(
            name=draft.name,
            digest=digests.of_bytes(draft.content),
            source=_relative(report.resolve(), self._output.resolve()),
            report=_fingerprint(report, draft.inputs[str(report.absolute())]),
            software=self._software,
            inputs=draft.inputs,
            verdict=draft.verdict,
            warnings=tuple(_at(w, w.location.file.absolute()) for w in draft.warnings),
        )
        keep(self._folder / f"{folded(draft.name)}.json", asdict(record))

    def _of_same_text(self, report: Path) -> list[Record]:
        # Moved, or reached through a link, the same text may have another lab profile above it.
        return [
            record
            for record in self._by_source.get(identity(report), ())
            if record.report == _fingerprint(report, self._digest(report))
        ]


def _fingerprint(report: Path, digest: str) -> str:
    return f"{digest} {os.path.normpath(report.absolute())}"


def _read_record(path: Path) -> Record | None:
    with suppress(OSError, ValueError, LookupError, TypeError):
        fields = json.loads(path.read_bytes())
        warnings = tuple(map(_read_warning, fields["warnings"]))
        return Record(**fields | {"warnings": warnings, "inputs": dict(fields["inputs"])})
    return None


def _read_warning(fields: dict[str, Any]) -> ReviewWarning:
    at = fields["location"]
    fields["location"] = Location(Path(at["file"]), at["line"], at["cell"])
    return ReviewWarning(**fields)


def keep(path: Path, fields: dict[str, Any]) -> None:
    with suppress(UserError):  # the report is then built again next time
        write_atomically(path, json.dumps(fields, default=str).encode())


def _at(warning: ReviewWarning, file: Path) -> ReviewWarning:
    return replace(warning, location=replace(warning.location, file=file))


def _relative(path: Path, start: Path) -> str:
    try:
        return os.path.relpath(path, start)
    except ValueError:  # on another drive
        return str(path)
