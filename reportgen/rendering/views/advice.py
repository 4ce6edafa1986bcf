"""What would clear a mode or a group, in the same words for the page and for the terminal."""

from reportgen.engine.advice import Mend, mends
from reportgen.engine.results import Assessment, Group, Row
from reportgen.model import formatting


def worded_mends(assessment: Assessment, part: Row | Group) -> list[str]:
    return [worded(mend, part) for mend in mends(assessment, part)]


def worded(mend: Mend, part: Row | Group) -> str:
    return _words(mend) + ("" if isinstance(part, Row) else _whose(mend, part))


def _words(mend: Mend) -> str:
    if mend.kind == "power":
        return f"{formatting.rounded_up(mend.amount, 2)} dB less power"
    if mend.kind == "gain":
        return f"a gain of at most {formatting.rounded_down(mend.amount, 2)} dBi"
    return f"a distance of at least {formatting.least_distance(mend.amount)}"


def _whose(mend: Mend, group: Group) -> str:
    is_all = set(mend.radios) >= set(group.radios)
    return " for each" if is_all else f" for {formatting.listed(mend.radios)}"
