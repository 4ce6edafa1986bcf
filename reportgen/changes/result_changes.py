"""How two sets of results differ. Both are in their JSON form, which is what the archive keeps."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from math import isclose
from typing import Any

from reportgen.engine import PROCEDURES
from reportgen.model.copy import Change
from reportgen.model.device import Device, Mode
from reportgen.model.formatting import percent

Json = dict[str, Any]
Rows = dict[str, dict[Mode, Json]]  # by assessment

_SAME_FIGURE = 1e-9  # machines differ in the last bits of a logarithm
_WORDING = ("clause", "reason")  # a later release may put these better
_OF_THE_LIMIT = " of the limit"
_PASSING = ("exempt", "compliant")


def result_changes(old: Json, new: Json) -> list[Change]:
    """What a reader would notice: each radio's worst case, each sum and each verdict."""
    changes = []
    before, after = _assessments(old), _assessments(new)
    for name in after | before:
        was, now = _headlines(before.get(name)), _headlines(after.get(name))
        changes += [
            Change(f"{subject} ({PROCEDURES[name].title})", was.get(subject), now.get(subject))
            for subject in now | was
            if was.get(subject) != now.get(subject)
        ]
    if old["verdict"] != new["verdict"] and len(before | after) > 1:
        changes.append(Change("Overall verdict", _verdict(old), _verdict(new)))
    return changes


def effects(before: Rows, after: Rows, modes: Sequence[Mode]) -> Iterator[str]:
    """What became of the worst of some modes, old and new: "1.6 % to 3.2 % of the limit"."""
    for name in after:
        first, last = (
            _worst(rows[mode] for mode in modes if mode in rows)
            for rows in (before.get(name, {}), after[name])
        )
        if last is None:
            continue
        if first is None:
            text = _share(last)
        elif first["method"] != last["method"]:
            text = f"{_share(first)} ({first['method']}) to {_share(last)} ({last['method']})"
        elif _share(first) == _share(last):
            text = f"still {_share(last)}"
        else:
            text = from_to(_share(first), _share(last))
        yield f"{name}: {text}" if len(after) > 1 else text


def from_to(before: str, after: str) -> str:
    if after.endswith(_OF_THE_LIMIT):
        before = before.removesuffix(_OF_THE_LIMIT)
    return f"{before} to {after}"


def rows_by_mode(device: Device, results: Json) -> Rows:
    """An assessment has a row for each mode that is sold in its market, in order."""
    return {
        name: dict(
            zip(device.sold_in(PROCEDURES[name].market.id).modes, assessment["rows"], strict=False)
        )
        for name, assessment in _assessments(results).items()
    }


def differing_figures(issued: Json, today: Json, subject: str = "") -> Iterator[Change]:
    """Every figure of `issued` that is otherwise `today`. Fields added since do not count."""
    for key, was in issued.items():
        now = today.get(key)
        if key in ("assessments", "rows", "groups"):
            for old, new in zip_longest(was, now or ()):
                part = f"{subject}{_title(old or new)}"
                if old and new:
                    yield from differing_figures(old, new, f"{part}, ")
                else:
                    yield Change(part, old and _verdict(old), new and _verdict(new))
        elif key not in _WORDING and not _same(was, now):
            yield Change(f"{subject}{key}", _in_full(was), _in_full(now))


def _assessments(results: Json) -> dict[str, Json]:
    return {assessment["id"]: assessment for assessment in results["assessments"]}


def _headlines(assessment: Json | None) -> dict[str, str]:
    if assessment is None:
        return {}
    by_radio: dict[str, list[Json]] = {}
    for row in assessment["rows"]:
        by_radio.setdefault(row["radio"], []).append(row)
    found = {radio: _share(row) for radio, rows in by_radio.items() if (row := _worst(rows))}
    for group in assessment["groups"]:
        found[" + ".join(sorted(group["radios"]))] = _sum(group)
    return found | {"Verdict": _verdict(assessment)}


def _worst(rows: Iterable[Json]) -> Json | None:
    def gravity(row: Json) -> tuple[bool, float]:
        return row["verdict"] not in _PASSING, row["ratio"] or 0

    return max(rows, key=gravity, default=None)


def _share(row: Json) -> str:
    if row["ratio"] is None:
        return _verdict(row)
    # A rule may round a small value to zero, which a reader is never shown.
    ratio = row["ratio"] or (row.get("unrounded_value") or 0) / row["limit"]
    return percent(ratio) + _OF_THE_LIMIT


def _sum(group: Json) -> str:
    passes_otherwise = group["verdict"] in _PASSING and (group["sum"] or 0) > 1
    if group["sum"] is None or passes_otherwise:
        return _verdict(group)
    return percent(group["sum"]) + _OF_THE_LIMIT


def _verdict(result: Json) -> str:
    return str(result["verdict"]).replace("-", " ")


def _title(part: Json) -> str:
    if "id" in part:
        return str(part["id"])
    if "radios" in part:
        return " + ".join(part["radios"])
    return " ".join(filter(None, [part["radio"], part["mode"]]))


def _same(was: object, now: object) -> bool:
    if isinstance(was, int | float) and isinstance(now, int | float):
        return isclose(was, now, rel_tol=_SAME_FIGURE, abs_tol=_SAME_FIGURE**2)
    return was == now


def _in_full(value: object) -> str | None:
    if isinstance(value, float):
        return f"{value:.10g}"
    return None if value is None else str(value)
