"""The Jinja environment: the standard templates, under any that a lab has replaced."""

import os
import sys
import traceback
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path, PurePath
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from reportgen.model.decoding import decode
from reportgen.model.loaded import InputFile
from reportgen.model.problems import Location, Problem, UserError, did_you_mean
from reportgen.rendering.filters import FILTERS, GLOBALS, refuse_none
from reportgen.rendering.template_folder import TEMPLATES

_LAB_PREFIX = "lab:"  # marks a lab's template in a traceback


def fill(name: str, context: Mapping[str, Any], overrides: Mapping[str, InputFile]) -> str:
    if not overrides:
        return _standard().get_template(name).render(context)
    try:
        return _overridden(tuple(overrides.items())).get_template(name).render(context)
    except UserError:
        raise
    except Exception as error:  # a lab's template is a program, and can fail in any way
        raise UserError(_blame(error, overrides)) from error


def _configured(environment: jinja2.Environment) -> jinja2.Environment:
    # A sandbox compiles a template to other code, so each kind keeps files of its own.
    pattern = f"reportgen-{'sandbox-' * environment.sandboxed}%s.cache"
    with suppress(KeyError, OSError, RuntimeError):  # compiling again only costs time
        environment.bytecode_cache = jinja2.FileSystemBytecodeCache(_cache_folder(), pattern)
    environment.filters.update(FILTERS)
    environment.globals.update(GLOBALS)
    return environment


def _cache_folder() -> str | None:
    """Jinja makes a folder of its own, except on Windows, where it would litter %TEMP%."""
    if sys.platform == "win32":
        folder = Path(os.environ["LOCALAPPDATA"], "reportgen", "compiled templates")
        folder.mkdir(parents=True, exist_ok=True)
        return str(folder)
    return None


_OPTIONS: dict[str, Any] = {
    "autoescape": True,
    "undefined": jinja2.StrictUndefined,
    "finalize": refuse_none,
    "trim_blocks": True,
    "lstrip_blocks": True,
}


@cache
def _standard() -> jinja2.Environment:
    return _configured(jinja2.Environment(loader=jinja2.FileSystemLoader(TEMPLATES), **_OPTIONS))


class _Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return not isinstance(obj, PurePath) and super().is_safe_attribute(obj, attr, value)


@lru_cache(maxsize=4)
def _overridden(overrides: tuple[tuple[str, InputFile], ...]) -> jinja2.Environment:
    standard = jinja2.FileSystemLoader(TEMPLATES)
    sources = {name: decode(file.content, file.path).text for name, file in overrides}
    _refuse_strays(dict(overrides), sources, standard.list_templates())

    def load(name: str) -> tuple[str, str, None] | None:
        return (sources[name], _LAB_PREFIX + name, None) if name in sources else None

    loaders = [jinja2.FunctionLoader(load), jinja2.PrefixLoader({"default": standard}), standard]
    return _configured(_Sandbox(loader=jinja2.ChoiceLoader(loaders), **_OPTIONS))


def _refuse_strays(
    files: Mapping[str, InputFile], sources: Mapping[str, str], standard: list[str]
) -> None:
    """A misnamed override would otherwise be passed over in silence."""
    strays = [
        Problem(
            "replaces no standard template, and no other template names it. Rename or remove it."
            + did_you_mean(name, standard),
            Location(file.path),
        )
        for name, file in files.items()
        if name not in standard and not any(name in source for source in sources.values())
    ]
    if strays:
        raise UserError(*strays)


def _blame(error: Exception, overrides: Mapping[str, InputFile]) -> Problem:
    places = [
        Location(overrides[frame.filename.removeprefix(_LAB_PREFIX)].path, frame.lineno)
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename.startswith(_LAB_PREFIX)
    ]
    folder = Location(Path(next(iter(overrides.values())).path).parent)
    fault = f'there is no template "{error}"' if type(error) is jinja2.TemplateNotFound else error
    return Problem(
        f"the lab's template fails: {fault}. Mend it, or remove it to use the standard one.",
        places[-1] if places else folder,
    )
