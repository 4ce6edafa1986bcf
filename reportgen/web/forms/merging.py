"""Typing that has not been saved, carried over to a file that has changed meanwhile."""

from collections.abc import Iterator
from typing import NamedTuple

from reportgen.inputs.editing.values import Data, value_at, with_value
from reportgen.model.loaded import KeyPath


class Difference(NamedTuple):
    keys: KeyPath
    old: object
    new: object


class Merged(NamedTuple):
    data: Data
    clashes: list[Difference]  # from their value, which stands, to the one that was typed


def merge(base: Data, mine: Data, theirs: Data) -> Merged:
    their_changes = list(differences(base, theirs))
    data: object = theirs
    clashes = {}
    for keys, _, new in differences(base, mine):
        depth = min(
            (min(len(keys), len(other.keys)) for other in their_changes if _meet(keys, other.keys)),
            default=None,
        )
        if depth is None:
            data = with_value(data, keys, new)
        elif value_at(theirs, at := keys[:depth]) != value_at(mine, at):
            clashes[at] = Difference(at, value_at(theirs, at), value_at(mine, at))
    assert isinstance(data, dict)
    return Merged(data, list(clashes.values()))


def differences(old: object, new: object, keys: KeyPath = ()) -> Iterator[Difference]:
    if old == new:
        return
    blocks = [{} if each is None else each for each in (old, new)]
    if isinstance(blocks[0], dict) and isinstance(blocks[1], dict):
        for key in blocks[0] | blocks[1]:
            yield from differences(blocks[0].get(key), blocks[1].get(key), (*keys, key))
    elif isinstance(old, list) and isinstance(new, list) and _have_the_same_rows(old, new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, (*keys, index))
    else:
        yield Difference(keys, old, new)


def _have_the_same_rows(old: list[object], new: list[object]) -> bool:
    """Otherwise an index may mean another radio, and the list counts as one value."""
    names = [[value_at(row, ("name",)) for row in rows] for rows in (old, new)]
    return names[0] == names[1] and all(names[0]) and len(set(map(str, names[0]))) == len(old)


def _meet(first: KeyPath, second: KeyPath) -> bool:
    return first[: len(second)] == second[: len(first)]
