"""The list of reports, and the ways to start one."""

from pathlib import Path

from pydantic import BaseModel
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from reportgen.inputs.lab import LAB_NAMES
from reportgen.model.problems import Problem, UserError
from reportgen.web.following import event_stream
from reportgen.web.listing import ListPage
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.uploads import Upload
from reportgen.workflow.lab import check_lab
from reportgen.workflow.start import blank_lab, blank_report, duplicate, file_name


class NewLab(BaseModel):
    name: str
    address: str
    logo: Upload | None = None


class NewReport(BaseModel):
    number: str
    table: Upload | None = None
    original: str = ""  # the report to duplicate


def routes(bench: Bench) -> list[Route]:
    listed = ListPage(
        bench.listing, "workbench/home.html", lambda: bench.common() | {"lab": bench.folder.lab()}
    )

    def home(_: Call) -> Response:
        if not bench.folder.lab() and not bench.listing.entries()[0]:
            return bench.page("welcome.html")
        return HTMLResponse(listed.page().html)

    def events(call: Call) -> Response:
        return event_stream(call.request, listed.page, bench.workers, look_every_s=2)

    return [
        bench.get("/", home),
        bench.get("/events", events),
        bench.get("/welcome", lambda _: bench.page("welcome.html")),
        bench.post("/welcome", new_lab),
        bench.get("/new", new_report_page),
        bench.post("/new", new_report),
    ]


def new_lab(call: Call) -> Response:
    folder, form = call.bench.folder, call.form(NewLab)
    if folder.lab():
        raise UserError(Problem("There is a lab profile already. Reload this page."))
    path = folder.root / LAB_NAMES[0]
    logo = form.logo.keep(folder, path, "logo") if form.logo else None
    content = blank_lab(form.name, form.address, logo)
    check_lab(path, on_read=folder.admit, unsaved=content)
    folder.create(path, content)
    return call.bench.go("/")


def new_report_page(call: Call) -> Response:
    if original := call.asked("from"):
        call.report_named(original)
    return call.bench.page("new.html", original=original)


def new_report(call: Call) -> Response:
    bench, form = call.bench, call.form(NewReport)
    number, folder = " ".join(form.number.split()), bench.folder
    _check_is_new(bench, number)
    if form.original:
        original = folder.read(call.report_named(form.original))
        path, content = original.path.with_name(file_name(number)), duplicate(original, number)
        notes = ["The dates, identifiers and answers of the original were cleared. Check the rest."]
    else:
        path, notes = Path(folder.root, file_name(number)), []
        table = form.table.keep(folder, path, "radios") if form.table else None
        content = blank_report(number, table)
    return bench.go(bench.url(folder.create(path, content), "edit"), notes)


def _check_is_new(bench: Bench, number: str) -> None:
    if not number:
        raise UserError(Problem("Enter the report number."))
    for entry in bench.listing.entries()[0]:
        if entry.names.number.casefold() == number.casefold():
            raise UserError(Problem(f'"{entry.name}" has the number {number}. Choose another.'))
