"""Drafts, issued revisions and the files of a batch, for the browser to save."""

from pathlib import Path

from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.routing import Route

from reportgen.inputs.sources import beside
from reportgen.model.copy import Format
from reportgen.model.limits import MB
from reportgen.web.headers import attachment
from reportgen.web.reading import ONE_PDF_AT_A_TIME
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.signatures import issued_revision
from reportgen.web.workbench.uploads import TABLES
from reportgen.workflow.build import build
from reportgen.workflow.regenerate import word_copy

_LARGEST_OUTPUT_BYTES = 500 * MB


def routes(bench: Bench) -> list[Route]:
    return [
        bench.get("/reports/{report:path}/pdf", lambda call: download(call, Format.PDF)),
        bench.get("/reports/{report:path}/docx", lambda call: download(call, Format.DOCX)),
        bench.get("/reports/{report:path}/table", table),
        bench.get("/output/{name}", output),
    ]


def download(call: Call, kind: Format) -> Response:
    """The revision that is asked for, or else a draft of the file as it stands."""
    checked = call.bench.folder.check(call.report)
    if number := call.asked("revision"):
        revision = issued_revision(checked, number)
        if kind is Format.PDF:
            return attachment(revision.pdf_path.name, revision.pdf())
        return attachment(revision.pdf_path.stem + kind, word_copy(revision.folder).content)
    with ONE_PDF_AT_A_TIME:
        made = build(checked, kind)
    return attachment(made.name, made.content)


def table(call: Call) -> Response:
    """By the name in the editor, which may not have been saved yet."""
    folder, path = call.bench.folder, beside(call.report, call.asked("name") or "")
    if not (most_bytes := TABLES.get(path.suffix.lower())):
        raise HTTPException(404, "That is not a table file.")
    return attachment(path.name, folder.read(folder.inside(path), most_bytes).content)


def output(call: Call) -> Response:
    folder, name = call.bench.folder, call.request.path_params["name"]
    made = {path.name: path for path in folder.inside(folder.output).glob("*")}
    if name not in made or Path(name).suffix not in (Format.PDF, Format.DOCX):
        raise HTTPException(404, "There is no such file.")
    return attachment(name, folder.read(folder.inside(made[name]), _LARGEST_OUTPUT_BYTES).content)
