"""Both tiers in one step: each rule a second time, for occupational exposure."""

from typing import NamedTuple

from reportgen.model.fields import fold
from reportgen.web.forms.controls import Control

_OCCUPATIONAL = "occupational"


class Tiers(NamedTuple):
    has_both: bool
    otherwise: list[object]  # the assessments with the second tier added, or taken away


def tiers(form: Control) -> Tiers | None:
    """None where there is no rule yet, or the report is occupational as a whole."""
    sections = form.children["assessments"].children.values()
    general = [each for each in sections if not _is_occupational(each)]
    if not general or _is_occupational(form.children["exposure"]):
        return None
    keys = [each.value for each in general if isinstance(each.value, dict)]
    kept = [each["id"] if each.keys() == {"id"} else each for each in keys]
    if len(general) < len(sections):
        return Tiers(True, kept)
    return Tiers(False, [*kept, *(each | {"environment": _OCCUPATIONAL} for each in keys)])


def _is_occupational(conditions: Control) -> bool:
    return fold(conditions.children["environment"].text) in (_OCCUPATIONAL, "controlled")
