"""Reference cases, run through the installed software: the evidence of ISO/IEC 17025, 7.11.2."""

from reportgen.validation.cases import shipped_case_sets
from reportgen.validation.record import render_record
from reportgen.validation.running import Validation, validate

__all__ = ["Validation", "render_record", "shipped_case_sets", "validate"]
