"""Starting and stopping the server."""

import errno
import os
import socket
import sys
import threading
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from reportgen.model.problems import Location, Problem, UserError
from reportgen.system.files import is_folder
from reportgen.web.workers import Workers

_HOST = "127.0.0.1"
# The same port each time lets a page that was left open find the next server.
_PREVIEW_PORTS = range(8470, 8490)
_WORKBENCH_PORTS = range(8490, 8510)
_ANY_PORT = 0
_GOODBYE_S = 1  # for a client that has stopped reading


def preview(path: Path, *, port: int | None, open_browser: bool) -> None:
    """Show a report file, or a folder of them, until Ctrl-C."""
    from reportgen.web.preview.app import make_app

    if not os.path.lexists(path):
        message = 'does not exist. Check its name, or start a report with "reportgen new".'
        raise UserError(Problem(message, Location(path)))
    workers = Workers()
    server = _Server(make_app(path, workers), workers)
    _serve(
        server,
        _listen(port, _PREVIEW_PORTS),
        f"Following {path}.",
        "",
        "" if open_browser else None,
    )


def workbench(
    folder: Path, *, port: int | None, open_browser: bool, token_modules: Sequence[Path] = ()
) -> None:
    """Serve the workbench until Ctrl-C."""
    from reportgen.web.workbench.app import make_app
    from reportgen.web.workbench.guard import Secrets

    if not is_folder(folder):
        message = "is not a folder. Name the folder that holds, or will hold, the reports."
        raise UserError(Problem(message, Location(folder)))
    workers, known = Workers(), Secrets()
    server = _Server(make_app(folder, workers, known, token_modules), workers)
    greeting = f"The workbench is open on {folder.resolve()}. Keep this window open while you work."
    opened = f"?token={known.launch}" if open_browser else None
    _serve(server, _listen(port, _WORKBENCH_PORTS), greeting, f"?token={known.token}", opened)


def _serve(
    server: "_Server", listener: socket.socket, greeting: str, printed: str, opened: str | None
) -> None:
    """`printed` and `opened` end the address that is printed, and the one that a browser gets."""
    with listener:
        url = f"http://{_HOST}:{listener.getsockname()[1]}/"
        print(url + printed, flush=True)
        print(f"{greeting} Press Ctrl-C to stop.", file=sys.stderr)
        if opened is not None:  # in a thread, since some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=(url + opened,), daemon=True).start()
        server.run([listener])


class _Server(uvicorn.Server):
    def __init__(self, app: Starlette, workers: Workers) -> None:
        config = uvicorn.Config(
            app,
            lifespan="off",
            ws="none",
            log_config=None,
            log_level="error",
            access_log=False,
            proxy_headers=False,
            timeout_graceful_shutdown=_GOODBYE_S,
        )
        super().__init__(config)
        self._workers = workers

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._workers.stopping.set()  # or uvicorn would wait for every open page to be closed
        await super().shutdown(sockets)


def _listen(port: int | None, usual_ports: range) -> socket.socket:
    if port is None:
        for usual in usual_ports:
            with suppress(OSError):
                return socket.create_server((_HOST, usual))
    try:
        return socket.create_server((_HOST, port or _ANY_PORT))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            fault = "is in use, perhaps by another preview or workbench. Stop that program, or"
        else:
            fault = f"cannot be opened ({error.strerror}). Choose another, or"
        message = f"Port {port or _ANY_PORT} {fault} leave out --port to get a free one."
        raise UserError(Problem(message)) from None
