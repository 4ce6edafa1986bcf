"""Each new version of a page, as its files change."""

import asyncio
import json
from collections.abc import AsyncGenerator, AsyncIterator, Callable
from contextlib import aclosing, suppress

from starlette.requests import Request
from starlette.responses import Response, StreamingResponse
from watchfiles import awatch

from reportgen.web.page import Page
from reportgen.web.workers import StoppingError, Workers

_QUIET_MS = 15  # a save is several events; this much silence ends it
_LONGEST_SAVE_MS = 200
# An editor may empty a file, or move it away, just before it writes. That is not yet an error.
_SECOND_LOOK_S = 0.15


def event_stream(
    request: Request, current: Callable[[], Page], workers: Workers, *, look_every_s: float
) -> Response:
    async def events() -> AsyncIterator[str]:
        sent = None
        with suppress(StoppingError):
            async with aclosing(_follow(current, workers, look_every_s=look_every_s)) as pages:
                async for page in pages:
                    if await request.is_disconnected():
                        return
                    if page.version != sent:
                        sent = page.version
                        yield f"data: {json.dumps(page.html)}\n\n"

    return StreamingResponse(events(), media_type="text/event-stream")


async def _follow(
    current: Callable[[], Page], workers: Workers, *, look_every_s: float
) -> AsyncGenerator[Page]:
    """The page now, and again at every sign of a change, whether or not there was one.

    The regular look finds what raises no event: a save on a network share, or a missing file
    that appears where nothing was watched.
    """
    page = await workers.run(current)
    yield page
    while not workers.stopping.is_set():
        watched = page.folders
        async with aclosing(_signs(watched, workers.stopping, look_every_s)) as signs:
            while page.folders == watched:
                if not page.is_unfinished and not await anext(signs, False):
                    return
                was_broken = page.is_broken
                page = await workers.run(current)
                if page.is_broken and not was_broken:
                    await asyncio.sleep(_SECOND_LOOK_S)
                    page = await workers.run(current)
                yield page


async def _signs(
    folders: frozenset[str], stopping: asyncio.Event, look_every_s: float
) -> AsyncGenerator[bool]:
    watcher = awatch(
        *folders,
        recursive=False,
        watch_filter=None,
        step=_QUIET_MS,
        debounce=_LONGEST_SAVE_MS,
        rust_timeout=round(1000 * look_every_s),
        yield_on_timeout=True,
        stop_event=_Until(stopping),
    )
    # A folder has gone, the system has no watch to spare, a name is not UTF-8: whatever stops the
    # watcher, and even in an ExceptionGroup, looking regularly will do.
    with suppress(Exception):
        async with aclosing(watcher):
            async for _ in watcher:
                yield True
    while not stopping.is_set():
        with suppress(TimeoutError):
            await asyncio.wait_for(stopping.wait(), look_every_s)
        yield True


class _Until(asyncio.Event):
    """Set with the server's event. The watcher sets it too when its page is closed."""

    def __init__(self, stopping: asyncio.Event) -> None:
        super().__init__()
        self._stopping = stopping

    def is_set(self) -> bool:
        return super().is_set() or self._stopping.is_set()
