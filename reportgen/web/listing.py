"""The reports of a folder. Each is read again only when a file that it rests on has changed."""

import os
import threading
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from urllib.parse import quote

from reportgen.model.problems import Problem, UserError
from reportgen.system.files import DEFAULT_OUTPUT, ISSUED, LOG
from reportgen.web.page import Page, make_page
from reportgen.web.reading import Names, Summary, bugs_as_problems, summarise, typed_names
from reportgen.web.stamps import Stamps, looker
from reportgen.workflow.check import check
from reportgen.workflow.find import find_reports

_READING_TURN_S = 1.0  # a long list is shown as far as it has got, and then goes on


@dataclass(frozen=True)
class Entry:
    name: str  # the path within the folder
    names: Names = field(default_factory=Names)
    summary: Summary | None = None
    problems: tuple[Problem, ...] = ()
    is_current: bool = False
    saved_at: float = 0
    stamps: Stamps = field(default_factory=Stamps, compare=False)
    folders: frozenset[str] = frozenset()

    @property
    def url(self) -> str:
        return f"/reports/{quote(self.name)}/"


class Listing:
    def __init__(
        self,
        path: Path,
        skip: Path = DEFAULT_OUTPUT,
        admit: Callable[[Path], None] = lambda _: None,
    ) -> None:
        """`admit` raises `UserError` for a path that may not be read."""
        self.path = path
        self._skip = skip
        self._admit = admit
        self._lock = threading.Lock()
        self._entries: dict[str, Entry] = {}
        # Every report that was ever listed, so that an open page outlives its file's absence.
        self._known: dict[str, Path] = {}

    def path_of(self, name: str) -> Path | None:
        """`name` is only ever looked up, never made into a path."""
        if name not in self._known:
            self._search()
        return self._known.get(name)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.path).as_posix().encode(errors="backslashreplace").decode()

    def entries(self) -> tuple[list[Entry], tuple[Problem, ...]]:
        """With whatever kept the folder from being searched."""
        with self._lock:
            names, problems = self._search()
            self._update(names)
            return list(self._entries.values()), problems

    def _search(self) -> tuple[list[str], tuple[Problem, ...]]:
        try:
            paths = find_reports(self.path, self._skip)
        except UserError as error:
            return [], error.problems
        found = {}
        for path in paths:
            with suppress(UserError):
                if path != self.path:
                    self._admit(path)
                    found[self.name_of(path)] = path
        self._known.update(found)
        return list(found), ()

    def _update(self, names: Iterable[str]) -> None:
        look = looker()
        entries = {name: self._entries.get(name) or Entry(name) for name in names}
        for name, entry in entries.items():
            if entry.is_current and entry.stamps.changed(look):
                entries[name] = replace(entry, is_current=False)
        deadline, admit = time.monotonic() + _READING_TURN_S, cache(self._admit)
        for name, entry in entries.items():
            if not entry.is_current and time.monotonic() < deadline:
                entries[name] = _read_entry(name, self._known[name], Stamps(look), admit)
        self._entries = entries


class ListPage:
    def __init__(
        self, listing: Listing, template: str, values: Callable[[], Mapping[str, object]] = dict
    ) -> None:
        self._listing = listing
        self._template = template
        self._values = values
        self._shown: tuple[object, Page] | None = None

    def page(self) -> Page:
        entries, problems = self._listing.entries()
        values = {**self._values(), "entries": entries, "problems": problems}
        if self._shown is None or self._shown[0] != values:
            top = os.path.realpath(self._listing.path)
            folders = frozenset([top]).union(*(entry.folders for entry in entries))
            title = Path(top).name or top
            page = make_page(
                self._template, folders, title=title, folder=self._listing.path, **values
            )
            is_unfinished = not all(entry.is_current for entry in entries)
            self._shown = (values, replace(page, is_unfinished=is_unfinished))
        return self._shown[1]


def _read_entry(name: str, path: Path, stamps: Stamps, admit: Callable[[Path], None]) -> Entry:
    def on_read(read: Path) -> None:
        admit(read)
        # These change with every issue in the folder. The report's own revisions are enough.
        if read not in (path.parent / ISSUED, path.parent / ISSUED / LOG):
            stamps.add(read)

    try:
        with bugs_as_problems(path):
            summary = summarise(check(path, on_read=on_read))
        entry = Entry(name, summary.names, summary)
    except UserError as error:
        entry = Entry(name, typed_names(path), problems=error.problems)
    with suppress(OSError):
        entry = replace(entry, saved_at=path.stat().st_mtime)
    return replace(entry, is_current=True, stamps=stamps, folders=stamps.folders())
