"""Which radios transmit together."""

from reportgen.inputs.document import Document
from reportgen.inputs.modes import Radios
from reportgen.model.fields import fold, read_name
from reportgen.model.loaded import KeyPath
from reportgen.model.problems import did_you_mean

Group = tuple[str, ...]

_MEND = 'Write "none", "all", or the groups that transmit together, as in "[[Wi-Fi, BLE]]".'
_MOST_SUGGESTIONS = 20  # each searches every radio's name


def read_groups(document: Document, radios: Radios) -> tuple[Group, ...]:
    typed = document.data.get("simultaneous")
    only = typed[0] if isinstance(typed, list) and len(typed) == 1 else typed
    word = fold(only) if isinstance(only, str) else None
    if word in ("none", "no", "false", "never"):
        return ()
    if word in ("all", "yes", "true"):
        return (tuple(radios.names),) if len(radios.names) > 1 else ()
    if isinstance(typed, list):
        return _listed(typed, document, radios)
    if typed is not None:
        document.add(f"simultaneous: is not understood. {_MEND}", document.where("simultaneous"))
    elif len(radios.names) > 1:
        key = "simultaneous" if ("simultaneous",) in document.lines else "radios"
        message = f"simultaneous: is missing, and is required with two radios or more. {_MEND}"
        document.add(message, document.where(key))
    return ()


def _listed(typed: list[object], document: Document, radios: Radios) -> tuple[Group, ...]:
    groups: dict[KeyPath, object] = {("simultaneous", i): group for i, group in enumerate(typed)}
    if len(typed) > 1 and all(isinstance(name, str) for name in typed):
        groups = {("simultaneous",): typed}  # one group, without the outer brackets
    known = {name.casefold(): name for name in radios.names}
    distinct: dict[frozenset[str], Group] = {}
    for at, group in groups.items():
        if not isinstance(group, list) or len(group) < 2:
            message = f"simultaneous: a group needs two radios or more, between [ and ]. {_MEND}"
            document.add(message, document.where(*at))
            continue
        members: dict[str, None] = {}
        for index, name in enumerate(group):
            try:
                members[_member(name, members, known, radios, len(document.problems))] = None
            except ValueError as fault:
                document.add(f"simultaneous: {fault}", document.where(*at, index))
        distinct.setdefault(frozenset(members), tuple(members))
    return tuple(distinct.values())


def _member(
    typed: object, members: dict[str, None], known: dict[str, str], radios: Radios, problems: int
) -> str:
    name = read_name(typed)
    if name.casefold() not in known and radios.all_named:
        hint = did_you_mean(name, radios.names) if problems < _MOST_SUGGESTIONS else ""
        listed = ", ".join(radios.names[:20])
        raise ValueError(f'"{name}" is not a radio.{hint or f" Use the names of: {listed}."}')
    name = known.get(name.casefold(), name)
    if name in members:
        raise ValueError(f'"{name}" is twice in one group. Name each radio once.')
    return name
