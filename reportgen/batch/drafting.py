"""A worker's share of a build: from a report file to bytes. It writes nothing.

The workflow is imported where it is used, since a build with nothing to do needs none of it.
"""

import os
from dataclasses import dataclass
from pathlib import Path

from reportgen.batch import digests
from reportgen.model.copy import Format
from reportgen.model.problems import ReviewWarning
from reportgen.system.files import ISSUED, LOG


@dataclass(frozen=True)
class Made:
    name: str
    content: bytes
    verdict: str
    warnings: tuple[ReviewWarning, ...]
    inputs: dict[str, str]  # the digest of everything that was read or looked for


def output_name(path: Path, kind: Format) -> str:
    from reportgen.workflow.build import name_of_draft

    return name_of_draft(path, kind)


def make_draft(path: Path, output: Path, kind: Format) -> Made:
    from reportgen.workflow.build import build, check_draft_folder
    from reportgen.workflow.check import check

    found: dict[Path, str] = {}

    def note(tried: Path) -> None:
        """Before the file is used, so that a save meanwhile is seen next time."""
        is_shared = tried.name in (ISSUED, LOG)  # issuing one report must not outdate the others
        is_input = os.path.isfile(tried) and ISSUED not in tried.parts  # noqa: PTH113 (never raises)
        if not (is_shared or is_input):
            found[tried] = digests.of_path(tried)

    check_draft_folder(output)
    checked = check(path, on_read=note)
    found |= {file.path: digests.of_bytes(file.content) for file in checked.report.files.values()}
    draft = build(checked, kind)
    inputs = {str(file.absolute()): digest for file, digest in found.items()}
    return Made(draft.name, draft.content, checked.results.verdict.value, checked.warnings, inputs)
