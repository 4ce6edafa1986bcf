"""The list of reports, and the ways to start one."""

from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from reportgen.inputs.editing.values import value_at
from reportgen.inputs.lab import LAB_NAMES
from reportgen.inputs.pictures import picture_at
from reportgen.inputs.sources import Sources, beside
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.problems import Location, Problem, UserError
from reportgen.tables.reading import Reading
from reportgen.web.following import event_stream
from reportgen.web.forms.controls import as_text
from reportgen.web.forms.sheets import open_doubts
from reportgen.web.headers import DOCUMENT_POLICY
from reportgen.web.listing import ListPage
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.folder import Folder
from reportgen.web.workbench.tables import ReportTables
from reportgen.web.workbench.uploads import Upload
from reportgen.workflow.lab import check_lab
from reportgen.workflow.start import (
    blank_lab,
    blank_report,
    duplicate,
    file_name,
    next_number,
    signatories,
)


class NewLab(BaseModel):
    name: str
    address: str
    logo: Upload | None = None


class NewReport(BaseModel):
    number: str
    table: Upload | None = None
    original: str = ""  # the report to duplicate
    latest: str = ""  # the report whose signatories are offered
    same_people: bool = False


class Masthead(NamedTuple):
    name: str
    logo: str


def routes(bench: Bench) -> list[Route]:
    listed = ListPage(
        bench.listing, "workbench/home.html", lambda: bench.common() | {"lab": _lab(bench.folder)}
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
        bench.get("/logo", logo),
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
    entries = [entry for entry in call.bench.listing.entries()[0] if entry.names.number]
    latest = max(entries, key=lambda entry: entry.saved_at, default=None)
    number, people = "", []
    if latest:
        number = next_number(latest.names.number, {entry.names.number for entry in entries})
        people = list(signatories(call.bench.folder.read(call.report_named(latest.name))).values())
    values = {
        "latest": latest,
        "number": number,
        "people": [as_text(value_at(each, ("name",)) or each) for each in people],
    }
    return call.bench.page("new.html", original=original, **values)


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
        latest = call.report_named(form.latest) if form.same_people else None
        content = blank_report(number, table, signatories(folder.read(latest)) if latest else {})
        if reading := ReportTables(folder, path).reading({"radios": table}):
            notes = [f"The table was read: {_found(reading)}. Check it under Radios."]
    return bench.go(bench.url(folder.create(path, content), "edit"), notes)


def logo(call: Call) -> Response:
    folder = call.bench.folder
    if not ((profile := folder.lab()) and (lab := _lab(folder)) and lab.logo):
        raise HTTPException(404, "The lab has no logo.")
    path, sources = beside(profile, lab.logo), Sources(on_read=folder.admit)
    picture = picture_at("logo", path, Location(profile), sources)
    headers = {"Content-Security-Policy": DOCUMENT_POLICY}
    return Response(picture.content, media_type=picture.media_type, headers=headers)


def _lab(folder: Folder) -> Masthead | None:
    if not (profile := folder.lab()):
        return None
    try:
        data = read_yaml(folder.read(profile)).data
    except UserError:
        data = {}
    return Masthead(as_text(data.get("name")), as_text(data.get("logo")))


def _found(reading: Reading) -> str:
    radios = ", ".join(dict.fromkeys(row.radio for row in reading.rows)) or "no radio"
    return f"{radios}, with doubts to answer" if open_doubts(reading) else radios


def _check_is_new(bench: Bench, number: str) -> None:
    if not number:
        raise UserError(Problem("Enter the report number."))
    for entry in bench.listing.entries()[0]:
        if entry.names.number.casefold() == number.casefold():
            raise UserError(Problem(f'"{entry.name}" has the number {number}. Choose another.'))
