"""The reports of a folder: their list, and each one's draft by its name in that list."""

import os
import threading
import time
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache, partial
from pathlib import Path
from urllib.parse import quote

from reportgen import inputs
from reportgen.model.problems import Problem, UserError
from reportgen.preview.draft import LiveDraft
from reportgen.preview.page import Page, make_page
from reportgen.preview.reading import Summary, bugs_as_problems, read, summarise
from reportgen.preview.stamps import Stamps, stamp
from reportgen.system.files import DEFAULT_OUTPUT

_DRAFTS_KEPT = 32
_READING_TURN_S = 1.0  # a long list is shown as far as it has got, and then goes on


@dataclass(frozen=True)
class Entry:
    name: str  # the path within the folder
    summary: Summary | None = None
    problems: tuple[Problem, ...] = ()
    is_current: bool = False
    stamps: Stamps = field(default_factory=Stamps, compare=False)
    folders: frozenset[str] = frozenset()

    @property
    def url(self) -> str:
        return f"/reports/{quote(self.name)}/"


class LiveFolder:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        self._entries: dict[str, Entry] = {}
        self._shown: tuple[object, Page] | None = None
        # Every report that was ever listed, so that an open page outlives its file's absence.
        self._known: dict[str, Path] = {}
        self._draft_of = lru_cache(_DRAFTS_KEPT)(partial(LiveDraft, listed_in=path))

    def draft(self, name: str) -> LiveDraft | None:
        """`name` is only ever looked up, never made into a path."""
        if name not in self._known:
            self._search()
        return self._draft_of(self._known[name]) if name in self._known else None

    def page(self) -> Page:
        with self._lock:
            names, problems = self._search()
            self._update(names)
            content = (list(self._entries.values()), problems)
            if self._shown is None or self._shown[0] != content:
                self._shown = (content, self._make_page(*content))
            return self._shown[1]

    def _search(self) -> tuple[list[str], tuple[Problem, ...]]:
        try:
            paths = inputs.find_reports([self._path], skip=[DEFAULT_OUTPUT])
        except UserError as error:
            return [], error.problems
        found = {_name(path, self._path): path for path in paths if path != self._path}
        self._known.update(found)
        return list(found), ()

    def _update(self, names: Iterable[str]) -> None:
        look = cache(stamp)
        entries = {name: self._entries.get(name) or Entry(name) for name in names}
        for name, entry in entries.items():
            if entry.is_current and entry.stamps.changed(look):
                entries[name] = replace(entry, is_current=False)
        deadline = time.monotonic() + _READING_TURN_S
        for name, entry in entries.items():
            if not entry.is_current and time.monotonic() < deadline:
                entries[name] = _read_entry(name, self._known[name])
        self._entries = entries

    def _make_page(self, entries: list[Entry], problems: tuple[Problem, ...]) -> Page:
        top = os.path.realpath(self._path)
        page = make_page(
            "list.html",
            frozenset([top]).union(*(entry.folders for entry in entries)),
            title=Path(top).name or top,
            folder=self._path,
            entries=entries,
            problems=problems,
        )
        return replace(page, is_unfinished=not all(entry.is_current for entry in entries))


def _name(path: Path, folder: Path) -> str:
    return path.relative_to(folder).as_posix().encode(errors="backslashreplace").decode()


def _read_entry(name: str, path: Path) -> Entry:
    stamps = Stamps()
    try:
        with bugs_as_problems(path):
            entry = Entry(name, summary=summarise(read(path, stamps)))
    except UserError as error:
        entry = Entry(name, problems=error.problems)
    return replace(entry, is_current=True, stamps=stamps, folders=stamps.folders())
