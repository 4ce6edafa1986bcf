"""A lab's own wording for headings, column heads and field names, keyed by the standard wording."""

import re
from collections.abc import Callable
from pathlib import Path

from reportgen.engine import MARKETS, PROCEDURES
from reportgen.model.loaded import Report
from reportgen.problems import Problem, UserError, did_you_mean
from reportgen.rendering.shares import VERDICT_WORDS
from reportgen.rendering.template_folder import template_files
from reportgen.rendering.views import outline

_LABEL_CALL = re.compile(r'label\("([^"]+)"\)')


def labeller(report: Report) -> Callable[[str], str]:
    wording = report.lab.labels
    if wording:
        known = _known_labels(report)
        problems = [
            Problem(
                f'labels: no report prints "{typed}".'
                + (did_you_mean(typed, known) or " Type the standard wording just as it prints."),
                report.where_in_lab("labels", typed),
            )
            for typed in wording
            if typed not in known
        ]
        if problems:
            raise UserError(*problems)
    return lambda standard: wording.get(standard, standard)


def _known_labels(report: Report) -> set[str]:
    sources = [path.read_bytes() for path in (*template_files(), Path(outline.__file__))]
    sources += [file.content for file in report.assets.templates.values()]
    methods = [method for procedure in PROCEDURES.values() for method in procedure.methods]
    methods += [market.reported for market in MARKETS.values()]
    return {
        *_LABEL_CALL.findall(b"".join(sources).decode(errors="replace")),
        *VERDICT_WORDS.values(),
        *(market.name for market in MARKETS.values()),
        *(procedure.title for procedure in PROCEDURES.values()),
        *(method.compares for method in methods),
    }
