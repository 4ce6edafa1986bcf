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
from reportgen.rendering.views.power import power_cells
from reportgen.rendering.views.radios import (
    antenna_arrays,
    measured_too_high,
    not_on_the_air,
    origins,
    radio_bands,
)
from reportgen.rendering.views.summary import (
    certificate_lines,
    clauses,
    each_passes_alone,
    groups_assessed,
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
    "each_passes_alone",
    "evaluation_sections",
    "groups_assessed",
    "has_ranges",
    "measured_too_high",
    "methods_by_edition",
    "not_on_the_air",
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
