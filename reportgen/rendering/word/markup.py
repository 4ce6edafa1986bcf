"""Writing Word's XML. Text and attribute values are escaped here, and nowhere else."""

import re
from html import escape

_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def tag(element: str, /, *children: str, **attributes: object) -> str:
    """Children are XML. WordprocessingML's attributes take the prefix of their element, and any
    other prefix is written as in `r_id`. An attribute that is None is left out."""
    prefix = element[:2] if element.startswith(("w:", "m:")) else ""
    opening = element
    for key, value in attributes.items():
        if value is not None:
            name = key.replace("_", ":") if "_" in key else prefix + key
            opening += f' {name}="{escaped(str(value))}"'
    inside = "".join(children)
    return f"<{opening}>{inside}</{element}>" if inside else f"<{opening}/>"


def escaped(text: str) -> str:
    return escape(_FORBIDDEN_IN_XML.sub("", text))


def twips(length_pt: float) -> int:
    return round(length_pt * 20)
