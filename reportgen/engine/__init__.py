"""From a device to its results. Pure: no files, no clock, no templates.

`sections` gives each mode to a procedure as a `Source`. The procedure has a `Method` of `rules/`
make a `Finding` of it, and `sums` adds the findings of a group. The methods share `power`, the
`beam` or `dish`, and the comparisons with a market's `limits`. `gains`, `advice` and `corrections`
start from a finished assessment.
"""

from reportgen.engine.output import as_json
from reportgen.engine.requirements import input_problems
from reportgen.engine.results import Results, Verdict
from reportgen.engine.rules import MARKETS, PROCEDURES, UNCHECKED
from reportgen.engine.sections import assess_device, assess_section

__all__ = [
    "MARKETS",
    "PROCEDURES",
    "UNCHECKED",
    "Results",
    "Verdict",
    "as_json",
    "assess_device",
    "assess_section",
    "input_problems",
]
