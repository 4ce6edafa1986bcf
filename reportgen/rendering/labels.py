"""A lab's own wording for headings, column heads and field names, keyed by the standard wording."""

import re
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from reportgen.engine import MARKETS, PROCEDURES
from reportgen.model.loaded import InputFile, Report
from reportgen.model.problems import Location, Problem, UserError, did_you_mean
from reportgen.rendering.shares import VERDICT_WORDS
from reportgen.rendering.template_folder import template_files
from reportgen.rendering.views import density_profile, outline
from reportgen.rendering.views.conditions import CONDITION_WORDS

_LABEL_CALL = re.compile(r"""label\((?:"([^"]+)"|'([^']+)')\)""")


def check_labels(report: Report) -> None:
    if problems := label_problems(report.lab.labels, report.assets.templates, report.where_in_lab):
        raise UserError(*problems)


def label_problems(
    labels: Iterable[str], templates: Mapping[str, InputFile], where: Callable[..., Location]
) -> list[Problem]:
    """`where` finds a key of the lab profile."""
    known = _called_in(file.content for file in templates.values()) | standard_labels()
    return [
        Problem(
            f'labels: no report prints "{typed}".'
            + (did_you_mean(typed, known) or ' "reportgen schema --labels" lists those that do.'),
            where("labels", typed),
        )
        for typed in labels
        if typed not in known
    ]


def labeller(report: Report) -> Callable[[str], str]:
    if report.lab.labels:
        check_labels(report)
    return lambda standard: report.lab.labels.get(standard, standard)


def standard_labels() -> set[str]:
    methods = [method for procedure in PROCEDURES.values() for method in procedure.methods]
    methods += [market.reported for market in MARKETS.values()]
    views = (Path(outline.__file__), Path(density_profile.__file__))
    return {
        *_called_in(path.read_bytes() for path in (*template_files(), *views)),
        *(words for by_value in CONDITION_WORDS.values() for words in by_value.values()),
        *VERDICT_WORDS.values(),
        *(market.name for market in MARKETS.values()),
        *(procedure.title for procedure in PROCEDURES.values()),
        *(method.compares for method in methods),
    }


def _called_in(sources: Iterable[bytes]) -> set[str]:
    return set(map("".join, _LABEL_CALL.findall(b"".join(sources).decode(errors="replace"))))
