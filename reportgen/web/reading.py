"""A report in a few words, and surviving whatever is wrong with it."""

import threading
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from starlette.exceptions import HTTPException

from reportgen.engine.results import Verdict
from reportgen.inputs.editing.values import value_at
from reportgen.inputs.sources import Sources
from reportgen.inputs.yaml_file import read_yaml
from reportgen.model.limits import MAX_YAML_BYTES
from reportgen.model.problems import Location, Problem, UserError
from reportgen.workflow.check import Checked
from reportgen.workflow.faults import fault

ONE_PDF_AT_A_TIME = threading.Lock()  # WeasyPrint is not thread-safe

_NAME_KEYS = (("report", "number"), ("client", "name"), ("eut", "name"), ("eut", "model"))


class Names(NamedTuple):
    number: str = ""
    client: str = ""
    product: str = ""
    model: str = ""


@dataclass(frozen=True)
class Summary:
    """It is small enough for a long list: a `Report` holds its pictures and fonts."""

    names: Names
    revision: str
    state: str
    verdict: Verdict
    margin_db: float | None
    distances_cm: tuple[tuple[str, float], ...]  # that were calculated, by assessment
    is_held: bool
    has_issued: bool  # any revision
    signatories: int
    signers: Mapping[str, str]  # of this revision, by role

    @property
    def has_margin(self) -> bool:
        """A calculated distance leaves none, and it says nothing of what could not be judged."""
        is_misleading = not self.verdict.passes and (self.margin_db or 0) > 0
        return self.margin_db is not None and not self.distances_cm and not is_misleading


def summarise(checked: Checked) -> Summary:
    report, results, state = checked.report, checked.results, checked.state()
    control, eut = report.control, report.eut
    issued = checked.history.revisions.get(control.revision.number)
    return Summary(
        names=Names(control.number, report.client.name, eut.name, eut.model or ""),
        revision=control.revision.number,
        state=state,
        verdict=results.verdict,
        margin_db=results.worst_margin_db,
        distances_cm=tuple(
            (f"{each.title}, {each.conditions.environment}", each.distance_cm)
            for each in results.assessments
            if each.is_distance_calculated and each.verdict.passes
        ),
        is_held=state == "draft" and bool(checked.holds),
        has_issued=bool(checked.history.revisions),
        signatories=sum(map(bool, (control.evaluator, control.reviewer, control.approver))),
        signers=issued.signers if issued else {},
    )


def names_in(data: object) -> Names:
    """As far as they have been typed."""
    values = (value_at(data, keys) for keys in _NAME_KEYS)
    return Names(*(value if isinstance(value, str) else "" for value in values))


def typed_names(path: Path) -> Names:
    try:
        return names_in(read_yaml(Sources().read("report", path, MAX_YAML_BYTES, None)).data)
    except UserError:
        return Names()


@contextmanager
def bugs_as_problems(path: Path) -> Iterator[None]:
    """A bug costs one page until its next save. It must not leave an old verdict standing."""
    try:
        yield
    except (UserError, HTTPException):
        raise
    except Exception as bug:
        traceback.print_exc()
        message = f"{fault(bug)} The terminal has the details."
        raise UserError(Problem(message, Location(path))) from bug
