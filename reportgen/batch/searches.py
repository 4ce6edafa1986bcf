"""Searches are remembered: telling a report from other YAML needs the loader, a slow import."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from reportgen.batch import digests
from reportgen.batch.finding import identity, search_folder
from reportgen.batch.records import FOLDER, keep


class Searches:
    def __init__(self, output: Path) -> None:
        self._folder = output / FOLDER
        self._new: dict[Path, dict[str, Any]] = {}

    def search(self, folder: Path, skip: Path) -> list[Path]:
        path = self._folder / f"search-{digests.of_bytes(os.fsencode(identity(folder)))[:16]}.json"
        basis = [digests.of_software(), identity(skip), digests.of_yaml_under(folder)]
        with suppress(OSError, ValueError, LookupError, TypeError):
            if (earlier := json.loads(path.read_bytes()))["basis"] == basis:
                return [folder / name for name in earlier["reports"]]
        reports = search_folder(folder, skip)
        names = [str(report.relative_to(folder)) for report in reports]
        self._new[path] = {"basis": basis, "reports": names}
        return reports

    def save(self) -> None:
        if os.path.lexists(self._folder):  # a run that built nothing leaves nothing
            for path, search in self._new.items():
                keep(path, search)
