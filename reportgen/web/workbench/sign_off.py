"""From a finished draft to an issued revision, and on to the next."""

import hashlib
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from pydantic import BaseModel
from starlette.responses import Response
from starlette.routing import Route

from reportgen.inputs.editing import appended, edited
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.problems import Location, Problem, UserError
from reportgen.rendering.views.conditions import titles
from reportgen.web.forms.controls import Control, control_id
from reportgen.web.forms.fields import lab_form, report_form
from reportgen.web.forms.notes import put
from reportgen.web.reading import ONE_PDF_AT_A_TIME, summarise
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workbench.editor_view import view_of
from reportgen.web.workbench.signatures import signing_of
from reportgen.web.workbench.tables import ReportTables
from reportgen.web.workbench.working_copy import WorkingCopy
from reportgen.workflow.check import Checked
from reportgen.workflow.diff import diff
from reportgen.workflow.issue import issue
from reportgen.workflow.lab import check_lab
from reportgen.workflow.revise import revise


class ToDo(NamedTuple):
    text: str
    url: str | None


class Seen(BaseModel):
    """An answer counts only for the inputs that the page showed."""

    version: str


class Reason(Seen):
    code: str
    radio: str = ""
    reason: str


class Comparison(BaseModel):
    rule: str
    by: str


class NewRevision(BaseModel):
    reason: str


class Meaning(BaseModel):
    heading: str
    key: str


def routes(bench: Bench) -> list[Route]:
    at = "/reports/{report:path}/"
    return [
        bench.get(at + "sign-off", page),
        bench.get(at + "changes", changes),
        bench.post(at + "acknowledge", acknowledge),
        bench.post(at + "confirm-rule", confirm_rule),
        bench.post(at + "remember", remember),
        bench.post(at + "issue", issue_revision),
        bench.post(at + "revise", start_revision),
    ]


def page(call: Call) -> Response:
    bench = call.bench
    try:
        checked = bench.folder.check(call.report)
    except UserError:
        file = bench.folder.read(call.report)
        view = view_of(bench, WorkingCopy(file.path, file.content, file.content), is_report=True)
        return bench.page("unfinished.html", view=view)
    report = checked.report
    lab = report.files.get("lab")
    return bench.page(
        "sign_off.html",
        path=report.path,
        checked=checked,
        summary=summarise(checked),
        titles=titles(checked.results),
        version=_version(checked),
        issued=checked.history.revisions.get(report.control.revision.number),
        to_do=_to_do(bench, checked),
        is_ready=not checked.missing_for_issue(),
        can_edit_lab=bool(lab and bench.folder.holds(lab.path)),
        signing=signing_of(bench, checked),
        field_of=lambda warning: _field_of(warning.location, checked),
    )


def changes(call: Call) -> Response:
    checked = call.bench.folder.check(call.report)
    comparison = diff(call.report, call.asked("old"), call.asked("new") or None)
    values = {"checked": checked, "summary": summarise(checked), "comparison": comparison}
    old = call.asked("old") or next(reversed(checked.history.revisions))
    return call.bench.page(
        "changes.html", path=call.report, old=old, new=call.asked("new"), **values
    )


def acknowledge(call: Call) -> Response:
    form, folder = call.form(Reason), call.bench.folder
    file = _as_seen(call, form).report.files["report"]
    if not form.reason.strip():
        raise UserError(Problem("Enter the reason why the report is right as it stands."))
    entry = {"code": form.code, "radio": form.radio, "reason": form.reason.strip()}
    change = appended(file, "acknowledge", {key: text for key, text in entry.items() if text})
    folder.check(file.path, edited(file, change))
    folder.change(file, change)
    return call.bench.go("sign-off", ["The reason is recorded."])


def confirm_rule(call: Call) -> Response:
    form, folder = call.form(Comparison), call.bench.folder
    lab = folder.check(call.report).report.files.get("lab")
    if not (lab and form.by.strip()):
        raise UserError(Problem("Enter the name of the person who compared the rule."))
    entry = {"id": form.rule, "by": form.by.strip(), "date": str(date.today())}
    change = appended(lab, "confirmed_rules", entry)
    check_lab(lab.path, on_read=folder.admit, unsaved=edited(lab, change))
    folder.change(lab, change)
    return call.bench.go("sign-off", ["The comparison is recorded in the lab profile."])


def remember(call: Call) -> Response:
    form, folder = call.form(Meaning), call.bench.folder
    lab = ReportTables(folder, call.report).lab(read_yaml(folder.read(call.report)).data)
    if not lab:
        raise UserError(Problem("There is no lab profile yet. The home page makes one."))
    folder.change(folder.read(lab), {("table_headings", form.heading): form.key})
    return call.bench.go("", [f'The lab profile now says what "{form.heading}" means.'])


def issue_revision(call: Call) -> Response:
    number = _as_seen(call, call.form(Seen)).report.control.revision.number
    with ONE_PDF_AT_A_TIME:
        issued = issue(call.report)
    return call.bench.go("sign-off", [f"Revision {number} is issued.", *issued.notes])


def start_revision(call: Call) -> Response:
    call.bench.folder.check(call.report)
    revision = revise(call.report, call.form(NewRevision).reason)
    return call.bench.go("edit", [f"Revision {revision.number} is started. Make its changes here."])


def _as_seen(call: Call, seen: Seen) -> Checked:
    checked = call.bench.folder.check(call.report)
    if _version(checked) != seen.version:
        raise UserError(Problem("The report has changed since this page was shown. Reload it."))
    return checked


def _version(checked: Checked) -> str:
    digest = hashlib.sha256()
    for file in checked.report.files.values():
        digest.update(hashlib.sha256(file.content).digest())
    return digest.hexdigest()


def _field_of(at: Location, checked: Checked) -> str:
    if (lab := checked.report.files.get("lab")) and at.file == lab.path:
        return f"/lab/edit#{control_id(at.keys)}"
    return f"edit#{control_id(at.keys or ('radios',))}"


def _to_do(bench: Bench, checked: Checked) -> list[ToDo]:
    """What keeps it from being issued, but for holds and rules, which have forms of their own."""
    report, found = checked.report, []
    files = {report.path: ("report", report_form(with_table=False), "edit")}
    if lab := report.files.get("lab"):
        files[lab.path] = ("lab", lab_form(), "/lab/edit")
    for problem in replace(checked, warnings=()).missing_for_issue():
        at = problem.location
        if at and at.keys == ("confirmed_rules",) and lab:
            continue
        if at and at.keys and at.file in files:
            role, form, url = files[at.file]
            filled = Control.of(form, read_yaml(report.files[role]).data)
            findings = put(filled, at.keys, bench.folder.shortened(problem.message), "to-issue")
            found += [ToDo(each.text, f"{url}#{each.target}") for each in findings]
        elif not lab and at and at.file == report.path and not at.keys:
            found.append(ToDo("Enter the lab's name and address.", "/welcome"))
        else:
            found.append(ToDo(bench.say(problem), None))
    return list(dict.fromkeys(found))
