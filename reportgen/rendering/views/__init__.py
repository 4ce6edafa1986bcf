"""Results and inputs, picked out and worded as the templates need them."""

from reportgen.rendering.views.findings import (
    by_method,
    by_unit,
    comparison,
    has_ranges,
    notes,
    result_cells,
    sum_terms,
    worded,
    working,
    worst_case,
)
from reportgen.rendering.views.outline import (
    evaluation_sections,
    number_sections,
    sections_affected,
)
from reportgen.rendering.views.radios import antenna_arrays, origins, power_cells, radio_bands
from reportgen.rendering.views.summary import (
    certificate_lines,
    clauses,
    methods_by_edition,
    separations_to_keep_cm,
    standards,
    tightest,
)

__all__ = [
    "antenna_arrays",
    "by_method",
    "by_unit",
    "certificate_lines",
    "clauses",
    "comparison",
    "evaluation_sections",
    "has_ranges",
    "methods_by_edition",
    "notes",
    "number_sections",
    "origins",
    "power_cells",
    "radio_bands",
    "result_cells",
    "sections_affected",
    "separations_to_keep_cm",
    "standards",
    "sum_terms",
    "tightest",
    "worded",
    "working",
    "worst_case",
]
