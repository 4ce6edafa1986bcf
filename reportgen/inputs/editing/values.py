"""What a YAML file holds: text, in lists and dicts."""

from reportgen.model.loaded import KeyPath

Data = dict[str, object]


def value_at(data: object, keys: KeyPath) -> object:
    """None where there is none."""
    for key in keys:
        if isinstance(data, dict):
            data = data.get(key)
        elif isinstance(data, list) and isinstance(key, int) and key < len(data):
            data = data[key]
        else:
            return None
    return data


def with_value(data: object, keys: KeyPath, value: object) -> object:
    """A copy with one value set, or with None removed. Missing blocks on the way are made."""
    if not keys:
        return value
    key = keys[0]
    old = value_at(data, (key,))
    if value is None and value_at(data, keys) is None:
        return data
    inner = with_value(old, keys[1:], value)
    if isinstance(key, int):
        items = data if isinstance(data, list) else [data] * (data is not None)
        if old is None and key < len(items):  # a lone item, typed without its "- "
            inner = with_value(items[key], keys[1:], value)
        return [*items[:key], *[inner] * (inner is not None), *items[key + 1 :]]
    block = {**data, key: inner} if isinstance(data, dict) else {key: inner}
    return {name: each for name, each in block.items() if each is not None}
