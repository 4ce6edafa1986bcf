"""A batch's progress on standard error: a bar on a terminal, and plain lines elsewhere."""

import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Self

if TYPE_CHECKING:
    import rich.progress


class Progress:
    def __init__(self, activity: str, total: int) -> None:
        self._total = total
        self._done = 0
        self._said: set[str] = set()
        self._bar = _bar(activity, total) if total > 1 and sys.stderr.isatty() else None

    def __enter__(self) -> Self:
        if self._bar:
            self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar:
            self._bar.stop()

    def advance(self, line: str) -> None:
        self._done += 1
        if self._bar:
            self._bar.advance(self._bar.task_ids[0])
        else:
            count = f"[{self._done}/{self._total}] " if self._total > 1 else ""
            print(count + line, file=sys.stderr, flush=True)

    def say_once(self, remarks: Iterable[object]) -> None:
        """A broken lab profile, or a missing Pango, is the same for every report."""
        for text in map(str, remarks):
            if text in self._said:
                continue
            self._said.add(text)
            if self._bar:
                self._bar.console.out(text, highlight=False)  # users' text is not markup
            else:
                print(text, file=sys.stderr, flush=True)


def _bar(activity: str, total: int) -> "rich.progress.Progress | None":
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True)
    if not console.is_interactive:
        return None
    bar = progress.Progress(
        activity,
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(),
        console=console,
        transient=True,
        refresh_per_second=4,
        redirect_stdout=False,
    )
    bar.add_task(activity, total=total)
    return bar
