"""How two sets of results differ. Both are in their JSON form, which is what the archive keeps."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from math import isclose

from reportgen.changes.version import Json, Version
from reportgen.engine import PROCEDURES
from reportgen.engine.results import Assessment
from reportgen.model.copy import Change
from reportgen.model.device import Mode
from reportgen.model.formatting import least_distance, listed, percent, rounded_down
from reportgen.review.passes import separation_to_keep_cm

Rows = dict[str, dict[Mode, Json]]  # by assessment

_SAME_FIGURE = 1e-9  # machines differ in the last bits of a logarithm
_WORDING = ("clause", "reason")  # a later release may put these better
_OF_THE_LIMIT = " of the limit"
_PASSING = ("exempt", "compliant")


def result_changes(old: Version, new: Version) -> list[Change]:
    """What a reader would notice: worst cases, sums, verdicts, methods and what to tell users."""
    changes = []
    before, after = old.assessments, new.assessments
    for key in after | before:
        was, now = _headlines(before.get(key)), _headlines(after.get(key))
        subjects = list(now | was)
        if key in before and key in after:  # of a new assessment or radio, these say nothing new
            were, are = _particulars(old, key), _particulars(new, key)
            subjects += (subject for subject in are if subject in were)
            was, now = was | were, now | are
        title = (new if key in after else old).title(key)
        changes += [
            Change(f"{subject} ({title})", was.get(subject), now.get(subject))
            for subject in subjects
            if was.get(subject) != now.get(subject)
        ]
    if old.results["verdict"] != new.results["verdict"] and len(before | after) > 1:
        changes.append(Change("Overall verdict", _verdict(old.results), _verdict(new.results)))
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
        elif isinstance(was, dict) and isinstance(now, dict):
            yield from differing_figures(was, now, f"{subject}{key} ")
        elif key not in _WORDING and not _same(was, now):
            yield Change(f"{subject}{key}", _in_full(was), _in_full(now))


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


def _particulars(version: Version, key: str) -> dict[str, str]:
    assessment, today = version.assessments[key], version.recalculated[key]
    titles = {row.method.id: row.method.title for row in today.rows}
    titles |= {method.id: method.title for method in PROCEDURES[assessment["id"]].methods}
    methods: dict[str, set[str]] = {}
    found = {}
    for row in assessment["rows"]:
        methods.setdefault(row["radio"], set()).add(titles.get(row["method"], row["method"]))
        if (gain_dbi := row.get("permitted_gain_dbi")) is not None:
            found[f"Permitted gain of {_title(row)}"] = f"{rounded_down(gain_dbi, 2)} dBi"
    found |= {f"Method for {radio}": listed(sorted(names)) for radio, names in methods.items()}
    return found | {"Separation notice": _notice(assessment, today)}


def _notice(assessment: Json, today: Assessment) -> str:
    distance_cm = separation_to_keep_cm(today) if assessment["verdict"] in _PASSING else None
    return "none" if distance_cm is None else least_distance(distance_cm)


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
        return str(part.get("key", part["id"]))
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
