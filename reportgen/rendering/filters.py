"""What templates may call. They format; they never calculate."""

import re
from base64 import b64encode
from collections.abc import Iterable
from inspect import getmembers, isfunction, unwrap
from types import ModuleType, SimpleNamespace
from typing import Any

from markupsafe import Markup

from reportgen.engine.gains import SHARING, permitted_gains, undeclared_gains
from reportgen.model import formatting
from reportgen.model.loaded import Picture
from reportgen.rendering import equations, grid, limit_tables, shares
from reportgen.rendering.views import (
    advice,
    conditions,
    density_profile,
    dishes,
    findings,
    gains,
    notices,
    outline,
    power,
    radios,
    sharing,
    summary,
    tiers,
)

_VIEWS = (
    *(advice, conditions, density_profile, dishes, findings, gains, notices),
    *(outline, power, radios, sharing, summary, tiers),
)


def refuse_none(value: object) -> object:
    if value is None:
        raise ValueError('a missing value would print as "None"')
    return value


def data_uri(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{b64encode(picture.content).decode()}"


def css_string(text: str) -> Markup:
    """Users' text as a CSS string, which it cannot end."""
    one_line = re.sub(r"\s+", " ", text)
    escaped = re.sub(r"[^\w .,/-]", lambda found: f"\\{ord(found[0]):06x} ", one_line)
    return Markup(f'"{escaped}"')


def page_count(wording: str, total: int | None) -> Markup:
    """ "Page {page} of {pages}" as the content of a margin box."""
    counters = {"{page}": "counter(page)", "{pages}": f'"{total}"' if total else "counter(pages)"}
    parts = re.split(r"(\{pages?\})", wording)
    return Markup(" ".join(counters.get(part) or css_string(part) for part in parts if part))


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1].rstrip()}…"


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower_first(text: str) -> str:
    """Leaves an abbreviation as it is."""
    return text if text[:2].isupper() else text[:1].lower() + text[1:]


def unbroken(text: str) -> str:
    """Keeps a number and its unit on one line."""
    return re.sub(r"(?<=\d) (?=(%|[cm]?m|[MGk]Hz|m?W|dB[mi]?|W/kg|min)(?!\w))", "\u00a0", text)


def _public_functions(modules: Iterable[ModuleType]) -> dict[str, object]:
    return {
        name: function
        for module in modules
        for name, function in getmembers(module, lambda member: isfunction(unwrap(member)))
        if function.__module__ == module.__name__ and not name.startswith("_")
    }


FILTERS: dict[str, Any] = {
    "band": formatting.band,
    "css_string": css_string,
    "data_uri": data_uri,
    "distance": lambda cm: unbroken(formatting.distance(cm)),
    "equation": equations.equation,
    "figure": formatting.figure,
    "least_distance": lambda cm: unbroken(formatting.least_distance(cm)),
    "listed": formatting.listed,
    "lower_first": lower_first,
    "math": equations.inline,
    "page_count": page_count,
    "percent": lambda ratio: formatting.percent(ratio).replace(" ", "\u00a0"),
    "plain": formatting.plain,
    "rounded_down": formatting.rounded_down,
    "rounded_up": formatting.rounded_up,
    "shortened": shortened,
    "table_entry": limit_tables.entry,
    "unbroken": unbroken,
    "unit": formatting.unit,
    "upper_first": upper_first,
    "with_inches": tiers.with_inches,
    "with_symbols": equations.with_symbols,
    "worked": equations.worked,
}
GLOBALS: dict[str, Any] = {
    "against": formatting.against,
    "chart": shares.chart,
    "column": grid.Column,
    "lay_out": grid.lay_out,
    "marked_tables": limit_tables.marked_tables,
    "permitted_gains": permitted_gains,
    "sharing_of_budget": SHARING,
    "undeclared_gains": undeclared_gains,
    "views": SimpleNamespace(**_public_functions(_VIEWS)),
}
