"""Slow work, kept off the event loop and out of the way of Ctrl-C."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from starlette.requests import Request
from starlette.responses import PlainTextResponse, Response

Result = TypeVar("Result")


class StoppingError(Exception):
    """The server is shutting down, and nobody will wait for the answer."""


async def _stopping(_: Request, __: Exception) -> Response:
    return PlainTextResponse("The server has stopped.", 503)


STOPPING_HANDLERS = {StoppingError: _stopping}


class Workers:
    """Unlike a thread pool, these are abandoned at exit: a long PDF may take a minute."""

    def __init__(self) -> None:
        self.stopping = asyncio.Event()

    async def run(self, work: Callable[[], Result]) -> Result:
        outcome: Future[Result] = Future()
        outcome.set_running_or_notify_cancel()

        def report_back() -> None:
            try:
                outcome.set_result(work())
            except BaseException as error:
                outcome.set_exception(error)

        threading.Thread(target=report_back, daemon=True).start()
        finished = asyncio.wrap_future(outcome)
        stopped = asyncio.create_task(self.stopping.wait())
        try:
            either: list[asyncio.Future[Any]] = [finished, stopped]
            await asyncio.wait(either, return_when=asyncio.FIRST_COMPLETED)
            if not finished.done():
                raise StoppingError
            return finished.result()
        finally:
            finished.cancel()
            stopped.cancel()
