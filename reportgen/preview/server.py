"""Starting and stopping the server."""

import errno
import os
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import uvicorn

from reportgen.model.problems import Location, Problem, UserError
from reportgen.preview.app import make_app
from reportgen.preview.workers import Workers

_HOST = "127.0.0.1"
# The same port each time lets a page that was left open find the next server.
_USUAL_PORTS = range(8470, 8490)
_ANY_PORT = 0
_GOODBYE_S = 1  # for a client that has stopped reading


def serve(path: Path, *, port: int | None, open_browser: bool) -> None:
    """Show a report file, or a folder of them, until Ctrl-C."""
    if not os.path.lexists(path):
        message = 'does not exist. Check its name, or start a report with "reportgen new".'
        raise UserError(Problem(message, Location(path)))
    workers = Workers()
    with _listen(port) as listener:
        server = _Server(path, workers)
        url = f"http://{_HOST}:{listener.getsockname()[1]}/"
        print(url, flush=True)
        print(f"Following {path}. Press Ctrl-C to stop.", file=sys.stderr)
        if open_browser:  # in a thread, since some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        server.run([listener])


class _Server(uvicorn.Server):
    def __init__(self, path: Path, workers: Workers) -> None:
        config = uvicorn.Config(
            make_app(path, workers),
            lifespan="off",
            ws="none",
            log_config=None,
            log_level="error",
            proxy_headers=False,
            timeout_graceful_shutdown=_GOODBYE_S,
        )
        super().__init__(config)
        self._workers = workers

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._workers.stopping.set()  # or uvicorn would wait for every open page to be closed
        await super().shutdown(sockets)


def _listen(port: int | None) -> socket.socket:
    if port is None:
        for usual in _USUAL_PORTS:
            with suppress(OSError):
                return socket.create_server((_HOST, usual))
    try:
        return socket.create_server((_HOST, port or _ANY_PORT))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            fault = "is in use, perhaps by another preview. Stop that program, or"
        else:
            fault = f"cannot be opened ({error.strerror}). Choose another, or"
        message = f"Port {port or _ANY_PORT} {fault} leave out --port to get a free one."
        raise UserError(Problem(message)) from None
