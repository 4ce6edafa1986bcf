"""The validation record, as a PDF for the lab to sign and keep."""

from datetime import date
from importlib.metadata import version

from reportgen import rendering
from reportgen.engine import UNCHECKED
from reportgen.model.lab import Lab
from reportgen.rendering.software import software_versions
from reportgen.validation.running import Validation

_INPUT_PACKAGES = ("pydantic", "ruamel.yaml")  # every case passes through them


def render_record(validation: Validation, day: date) -> bytes:
    return rendering.render_page(
        "validation.html",
        validation=validation,
        day=day,
        software=software_versions() | {package: version(package) for package in _INPUT_PACKAGES},
        unchecked_rules=UNCHECKED.values(),
        accent=Lab.model_construct().accent_colour,
    )
