"""Check a block against its model, in the user's words, and keep what is sound in it."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Annotated, Any, Generic, TypeVar, cast, get_args

from pydantic import TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from reportgen.inputs.document import Document
from reportgen.inputs.key_hints import HOW_TO_ADD, OTHER_NAMES
from reportgen.model.fields import FORMAT, Block, CutText, NewerFormatError, read_format
from reportgen.model.loaded import KeyPath
from reportgen.model.problems import Location, Problem, UserError

Model = TypeVar("Model", bound=Block)

_MOST_SUGGESTIONS = 200  # a search for a close word is slow


@dataclass(frozen=True)
class Checked(Generic[Model]):
    value: Model  # a key in `failed` has its default, or is absent if it has none
    failed: frozenset[str] = frozenset()


def check(
    model: type[Model],
    typed: object,
    document: Document,
    at: KeyPath = (),
    *,
    subject: str = "",
    where: Callable[[KeyPath], Location] | None = None,
) -> Checked[Model]:
    """Validate `typed`, which stands `at` a place of `document` or else where `where` says."""
    if not where:
        _check_blank_keys(model, document, at)
    try:
        return Checked(model.model_validate(typed))
    except ValidationError as error:
        faults = error.errors(include_url=False)
    # A misspelt key is one problem, not also a missing one.
    unknown = [fault["loc"] for fault in faults if fault["type"] == "extra_forbidden"]
    meant = {keys: _meant(model, keys) for keys in unknown[:_MOST_SUGGESTIONS]}
    misspelt = {(*keys[:-1], key) for keys, key in meant.items() if key}
    for fault in faults:
        keys = fault["loc"]
        if fault["type"] != "missing" or keys not in misspelt:
            message = _message(model, fault, meant.get(keys))
            label = _label(subject, keys[:-1] if fault["type"] == "extra_forbidden" else keys)
            location = where(keys) if where else document.where(*at, *keys)
            document.add(f"{label}: {message}" if label else message, location)
    if not isinstance(typed, dict):
        return Checked(_unchecked(model, {}), frozenset(keys_of(model)))
    failed = {str(keys[0]) for keys in (*(fault["loc"] for fault in faults), *misspelt)}
    sound = {
        name: _adapter(model, name).validate_python(typed[key])
        for key, name in keys_of(model).items()
        if key in typed and key not in failed
    }
    return Checked(_unchecked(model, sound), frozenset(failed))


def _unchecked(model: type[Model], values: dict[str, Any]) -> Model:
    return cast(Model, model.model_construct(**values))


def check_format(document: Document) -> None:
    """Stop at once for a newer format, whose other keys may mean anything."""
    try:
        read_format(document.data.get("format", FORMAT))
    except NewerFormatError as fault:
        raise UserError(Problem(f"format: {fault}", document.where("format"))) from None
    except ValueError:
        pass  # a slip, which is listed with the others


def _check_blank_keys(model: type[Block], document: Document, at: KeyPath) -> None:
    """A key with nothing after it counts as absent, but it must still be a key."""
    for keys in document.blank_keys.get(at, ()):
        block, key = _block_at(model, keys[:-1]), str(keys[-1])
        if block and key not in keys_of(block):
            document.add(_unknown(block, key, _meant(block, (key,))), document.where(*at, *keys))


def repeats(names: Iterable[str]) -> Iterable[tuple[int, int]]:
    """The index of each name that came before in any letter case, and the index where it did."""
    first: dict[str, int] = {}
    for index, name in enumerate(names):
        if (earlier := first.setdefault(name.casefold(), index)) != index:
            yield index, earlier


@cache
def keys_of(model: type[Block]) -> dict[str, str]:
    """Each attribute's name, by its key in the file."""
    return {field.alias or name: name for name, field in model.model_fields.items()}


@cache
def _adapter(model: type[Block], name: str) -> TypeAdapter[Any]:
    field = model.model_fields[name]
    annotation: Any = field.annotation
    return TypeAdapter(Annotated[annotation, None, *field.metadata])


def _block_at(model: type[Block], keys: KeyPath) -> type[Block] | None:
    for key in keys:
        if isinstance(key, str):
            name = keys_of(model).get(key)
            inner = _block_in(model.model_fields[name].annotation) if name else None
            if not inner:
                return None
            model = inner
    return model


def _block_in(annotation: object) -> type[Block] | None:
    with suppress(TypeError):
        if isinstance(annotation, type) and issubclass(annotation, Block):
            return annotation
    return next(filter(None, map(_block_in, get_args(annotation))), None)


def _meant(model: type[Block], keys: KeyPath) -> str | None:
    known, typed = keys_of(_block_at(model, keys[:-1]) or model), str(keys[-1])[:60]
    if OTHER_NAMES.get(typed) in known:
        return OTHER_NAMES[typed]
    return next(iter(get_close_matches(typed, known, n=1, cutoff=0.7)), None)


def _label(subject: str, keys: KeyPath) -> str:
    words = [f"item {key + 1}" if isinstance(key, int) else key[:60] for key in keys]
    return ", ".join(word for word in (subject, *words) if word and word != "[key]")


def _unknown(block: type[Block], key: str, meant: str | None) -> str:
    if meant:
        mend = f'Did you mean "{meant}"?'
    else:
        mend = f"Check its indentation, or use one of: {', '.join(keys_of(block))}."
    return f'"{key[:60]}" is not a key here. {mend}'


def _message(model: type[Block], fault: ErrorDetails, meant: str | None) -> str:
    keys, typed = fault["loc"], fault["input"]
    match fault["type"]:
        case "value_error":
            return str(fault["ctx"]["error"])
        case "extra_forbidden":
            return _unknown(_block_at(model, keys[:-1]) or model, str(keys[-1]), meant)
        case "missing":
            return f"is missing. {HOW_TO_ADD.get(str(keys[-1]), 'Add it, with its value.')}"
        case _ if isinstance(typed, CutText):
            return str(typed.refusal())
        case "model_type" | "dict_type":
            block = _block_at(model, keys)
            key = next(iter(keys_of(block))) if block else "name"
            return f'needs keys with values. Write them indented below it, as in "{key}: ...".'
    return 'needs a list. Write each item on its own line after "- ", or all between [ and ].'
