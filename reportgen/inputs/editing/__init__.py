"""Editing a YAML file in place. Comments, order, encoding and line ends stay as they are.

The caller says what the file should hold. The edit is read back before it is handed out.
"""

from collections.abc import Mapping
from contextlib import suppress

from reportgen.inputs.editing.patching import splices
from reportgen.inputs.editing.source import SourceText
from reportgen.inputs.editing.values import Data, with_value
from reportgen.inputs.yaml_file import read_tree, read_yaml
from reportgen.model.loaded import InputFile, KeyPath
from reportgen.model.problems import Location, Problem, UserError

__all__ = ["appended", "edited", "rewritten"]

_PASSES = 3  # a change under an anchor reaches its aliases, which the next pass puts back


def edited(file: InputFile, changes: Mapping[KeyPath, object]) -> bytes:
    """The file with each value set. None removes one, and the index past a list's end appends."""
    data: object = read_yaml(file).data
    for keys, value in changes.items():
        data = with_value(data, keys, value)
    assert isinstance(data, dict)
    return rewritten(file, data)


def appended(file: InputFile, key: str, item: object) -> dict[KeyPath, object]:
    """The change that adds `item` to a list at the top level."""
    items = read_yaml(file).data.get(key, [])
    return {(key, len(items) if isinstance(items, list) else 1): item}


def rewritten(file: InputFile, data: Data) -> bytes:
    """The file as it reads `data`: text, in lists and dicts. Nothing is written to disk."""
    document, top, flattener = read_tree(file)
    with suppress(UserError, LookupError, UnicodeError):
        for _ in range(_PASSES):
            source = SourceText.of(file)
            changes = splices(source, flattener, top, document.data, data)
            file = InputFile(file.path, source.spliced(changes))
            document, top, flattener = read_tree(file)
            if document.data == data:
                return file.content
    message = (
        "is written in a way that cannot take this change safely, perhaps with an anchor (&name) "
        "that is used elsewhere. Make the change in a text editor."
    )
    raise UserError(Problem(message, Location(file.path)))
