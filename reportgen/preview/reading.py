"""Reading a report while noting what it depends on, and surviving whatever is wrong with it."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from reportgen.engine.results import Verdict
from reportgen.model.problems import Location, Problem, UserError
from reportgen.preview.stamps import Stamps
from reportgen.workflow.check import Checked, check


@dataclass(frozen=True)
class Summary:
    """What names a report in a list. It is small: a `Report` holds its pictures and fonts."""

    number: str
    revision: str
    client: str
    product: str
    model: str | None
    state: str
    verdict: Verdict
    margin_db: float | None


def read(path: Path, stamps: Stamps) -> Checked:
    return check(path, on_read=stamps.add)


def summarise(checked: Checked) -> Summary:
    report, results = checked.report, checked.results
    return Summary(
        number=report.control.number,
        revision=report.control.revision.number,
        client=report.client.name,
        product=report.eut.name,
        model=report.eut.model,
        state=checked.state(),
        verdict=results.verdict,
        margin_db=results.worst_margin_db,
    )


@contextmanager
def bugs_as_problems(path: Path) -> Iterator[None]:
    """A bug costs one page until its next save. It must not leave an old verdict standing."""
    try:
        yield
    except UserError:
        raise
    except Exception as bug:
        traceback.print_exc()
        message = (
            f"met a fault in reportgen ({type(bug).__name__}: {bug}). "
            "Please report it, with this file and the details printed in the terminal."
        )
        raise UserError(Problem(message, Location(path))) from bug
