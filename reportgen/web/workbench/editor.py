"""The editor of a report, or of the lab profile.

The page sends its working copy with each edit, and gets the new copy and all that it shows.
"""

import json
from base64 import b64encode
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from pydantic import Base64Bytes, BaseModel
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response, StreamingResponse
from starlette.routing import Route

from reportgen.inputs.editing.values import Data
from reportgen.model.problems import UserError
from reportgen.web.forms.controls import as_text
from reportgen.web.forms.edits import Edit, apply
from reportgen.web.forms.notes import describe
from reportgen.web.reading import bugs_as_problems
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.editor_view import View, form_of, view_of
from reportgen.web.workbench.tables import ReportTables
from reportgen.web.workbench.uploads import Upload
from reportgen.web.workbench.working_copy import WorkingCopy


class Sync(BaseModel):
    base: Base64Bytes
    working: Base64Bytes
    edits: list[Edit] = []
    save: bool = False
    columns: list[str] = []  # that the user has added to the grid
    shown: str = ""  # the version of the document that the page has


class Dropped(BaseModel):
    key: str
    file: Upload


def routes(bench: Bench) -> list[Route]:
    return [
        route
        for address in ("/reports/{report:path}/", "/lab/")
        for route in (
            bench.get(address + "edit", page),
            bench.post(address + "sync", sync),
            bench.post(address + "upload", upload),
        )
    ]


def page(call: Call) -> Response:
    file = call.bench.folder.read(_edited_file(call))
    copy = WorkingCopy(file.path, file.content, file.content)
    view = view_of(call.bench, copy, is_report=_is_report(call))
    return call.bench.page("editor.html", view=view, base=b64encode(file.content).decode())


def sync(call: Call) -> Response:
    bench, asked, is_report = call.bench, call.form(Sync), _is_report(call)
    copy = WorkingCopy(_edited_file(call), asked.base, asked.working)
    notes: list[str] = []
    is_saved = False
    for edit in asked.edits:
        try:
            with bugs_as_problems(copy.path):
                copy.change(partial(_applied, call, edit, notes))
        except UserError as error:
            notes += map(bench.say, error.problems)
    blocked: list[str] = []
    try:
        copy.catch_up(bench.folder.read(copy.path))
    except UserError as error:
        blocked = [bench.say(problem) for problem in error.problems]
    if asked.save and not blocked:
        try:
            is_saved = copy.save(bench.folder)
        except UserError as error:
            notes += map(bench.say, error.problems)
    view = view_of(bench, copy, is_report=is_report, columns=asked.columns)
    view.blocked = blocked
    answer = _answer(bench, copy, view, notes, asked.shown) | {"saved": is_saved}

    def lines() -> Iterator[str]:
        """The document goes first, so that the browser draws it while the form is being made."""
        yield json.dumps(answer) + "\n"
        yield json.dumps({"parts": bench.render("editor_update.html", view=view)}) + "\n"

    return StreamingResponse(lines(), media_type="application/x-ndjson")


def upload(call: Call) -> Response:
    dropped = call.form(Dropped)
    name = dropped.file.keep(call.bench.folder, _edited_file(call), dropped.key)
    return JSONResponse({"name": name})


def _answer(
    bench: Bench, copy: WorkingCopy, view: View, notes: list[str], shown: str
) -> dict[str, object]:
    document = view.document
    has_news = notes or copy.outside is not None
    words = {"view": view, "copy": copy, "describe": describe, "as_text": as_text}
    return {
        "base": b64encode(copy.base).decode(),
        "working": b64encode(copy.content).decode(),
        "document": document.html if document and document.version != shown else None,
        "version": document.version if document else shown,
        "notice": has_news and bench.render("notice.html", notes=notes, **words),
        "outside": copy.outside is not None,
    }


def _applied(call: Call, edit: Edit, notes: list[str], data: Data) -> Data:
    if edit.paste and _is_report(call):
        tables = ReportTables(call.bench.folder, call.report)
        return tables.pasted(data, edit.keys, str(edit.value), edit.paste, notes)
    return apply(form_of(data, is_report=_is_report(call)), data, edit)


def _is_report(call: Call) -> bool:
    return "report" in call.request.path_params


def _edited_file(call: Call) -> Path:
    if _is_report(call):
        return call.report
    if lab := call.bench.folder.lab():
        return lab
    raise HTTPException(404, "There is no lab profile yet. The home page makes one.")
