"""All that the editor shows for a working copy."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import ClassVar

from reportgen import rendering
from reportgen.engine.results import Assessment, Results
from reportgen.inputs.editing.values import Data, value_at
from reportgen.model.problems import Problem, ReviewWarning, UserError
from reportgen.rendering.shares import Share, shares
from reportgen.web.document import Document
from reportgen.web.excerpts import Excerpt, excerpts
from reportgen.web.forms.controls import Control, as_text
from reportgen.web.forms.fields import Field, lab_form, report_form
from reportgen.web.forms.notes import Finding, put
from reportgen.web.forms.radios import RadioGrid, Together, radio_grid, together
from reportgen.web.forms.sheets import TableView, table_view
from reportgen.web.forms.tiers import Tiers, tiers
from reportgen.web.forms.wording import MAIN_RULES, NEEDED_TO_ISSUE
from reportgen.web.reading import Names, Summary, bugs_as_problems, names_in, summarise
from reportgen.web.workbench.bench import Bench
from reportgen.web.workbench.tables import ReportTables, names_a_table
from reportgen.web.workbench.working_copy import WorkingCopy
from reportgen.workflow.lab import check_lab

_MOST_FINDINGS = 200


@dataclass
class View:
    path: Path
    is_report: bool
    is_read_only: bool
    form: Control | None = None  # None: the file is not YAML, and `excerpts` show where
    names: Names = field(default_factory=Names)
    excerpts: Sequence[Excerpt] = ()
    blocked: Sequence[str] = ()  # why the file on disk cannot be saved over
    findings: list[Finding] = field(default_factory=list)
    grid: RadioGrid | None = None
    table: TableView | None = None
    can_remember: bool = False  # the meaning of a heading, for the lab
    remembered: Mapping[str, str] = field(default_factory=dict)
    together: Together | None = None
    summary: Summary | None = None
    shares: Sequence[tuple[Share, Assessment]] = ()  # each where it is worst
    has_several_rules: bool = False
    tiers: Tiers | None = None
    document: Document | None = None
    main_rules: ClassVar = MAIN_RULES


def form_of(data: Data, *, is_report: bool) -> Field:
    return report_form(with_table=names_a_table(data)) if is_report else lab_form()


def view_of(
    bench: Bench, copy: WorkingCopy, *, is_report: bool, columns: Iterable[str] = ()
) -> View:
    view = View(copy.path, is_report, is_read_only=not bench.folder.holds(copy.path))
    try:
        data = copy.data()
    except UserError as error:
        view.excerpts = excerpts(error.problems)
        return view
    view.names = names_in(data)
    view.form = Control.of(form_of(data, is_report=is_report), data)
    if is_report:
        view.tiers = tiers(view.form)
        _add_radios(bench, view, view.form.children["radios"], data, columns)
    try:
        with bugs_as_problems(copy.path):
            if is_report:
                _add_results(bench, view, copy)
            else:
                check_lab(copy.path, on_read=bench.folder.admit, unsaved=copy.content)
                bench.folder.admit_lab(copy.file)
    except UserError as error:
        _note(bench, view, error.problems, "error")
        _note_unfinished(view)
    return view


def _add_radios(
    bench: Bench, view: View, radios: Control, data: Data, columns: Iterable[str]
) -> None:
    if names_a_table(data):
        tables = ReportTables(bench.folder, view.path)
        reading = tables.reading(data)
        view.table = table_view(reading) if reading else None
        view.remembered = dict(tables.lab_headings(data))
        view.can_remember = bool((lab := tables.lab(data)) and bench.folder.holds(lab))
        names = [row.radio for row in reading.rows] if reading else []
    else:
        view.grid = radio_grid(radios, columns)
        names = [as_text(value_at(radio.value, ("name",))) for radio in radios.children.values()]
    view.together = together(data.get("simultaneous"), list(dict.fromkeys(filter(None, names))))


def _add_results(bench: Bench, view: View, copy: WorkingCopy) -> None:
    checked = bench.folder.check(copy.path, copy.content)
    linked = rendering.render_linked(checked.report, checked.results, checked.copy())
    bench.fonts.update(linked.fonts)
    view.document = Document.of(linked)
    view.summary, view.shares = summarise(checked), _worst_shares(checked.results)
    view.has_several_rules = len(checked.results.assessments) > 1
    _note(bench, view, checked.holds, "hold")
    lesser = [each for each in checked.warnings if not each.holds and each.code != "unchecked-rule"]
    _note(bench, view, lesser, "warning")
    # The figures may have changed since, and the reason is printed.
    answered = [
        Problem(f'{hold.message} Your answer, to be printed: "{entry.reason}"', hold.location)
        for hold, entry in checked.acknowledged
        if hold.holds
    ]
    _note(bench, view, answered, "warning")
    for rule in checked.unconfirmed_rules:
        text = f"At sign-off, compare a rule with its official text: {rule.clause}."
        view.findings.append(Finding("to-issue", text, None))
    for problem in checked.missing_for_issue():
        at = problem.location
        if view.form and at and at.file == view.path and view.form.nearest(at.keys).is_blank:
            view.findings += put(view.form, at.keys, problem.message, "to-issue")


def _note_unfinished(view: View) -> None:
    assert view.form
    for keys in NEEDED_TO_ISSUE if view.is_report else ():
        if view.form.nearest(keys).is_blank:
            view.findings += put(view.form, keys, "", "to-issue")
    for bare in view.grid.without_units() if view.grid else ():
        if len(ids := [cell.id for cell in bare.cells]) > 1:
            one = Finding("error", f"{len(ids)} numbers have no unit.", ids[0], bare.field.label)
            view.findings = [one, *(each for each in view.findings if each.target not in ids)]


def _note(bench: Bench, view: View, remarks: Sequence[Problem | ReviewWarning], tone: str) -> None:
    assert view.form
    for remark in remarks[:_MOST_FINDINGS]:
        at, message = remark.location, bench.folder.shortened(remark.message)
        if at and at.file == view.path and at.keys:
            view.findings += put(view.form, at.keys, message, tone)
        else:
            view.findings.append(_elsewhere(bench, view, Problem(message, at), tone))


def _elsewhere(bench: Bench, view: View, problem: Problem, tone: str) -> Finding:
    if problem.location and (cell := problem.location.cell) and view.table:
        return Finding(tone, view.table.question_on(cell, problem.message, tone), "f-radios", cell)
    return Finding(tone, bench.say(problem), None)


def _worst_shares(results: Results) -> list[tuple[Share, Assessment]]:
    found: dict[str, list[tuple[Share, Assessment]]] = {}
    for assessment in results.assessments:
        for share in shares(assessment):
            found.setdefault(share.label, []).append((share, assessment))
    return [max(each, key=lambda pair: _badness(pair[0])) for each in found.values()]


def _badness(share: Share) -> tuple[bool, float]:
    return not share.verdict.passes, share.share or 0
