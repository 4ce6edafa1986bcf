"""The conditions of use, where the sections of a report do not all share them."""

from collections import Counter
from collections.abc import Callable, Mapping

from reportgen.engine.results import Assessment, Results
from reportgen.engine.source import Source
from reportgen.model import formatting

Label = Callable[[str], str]

CONDITION_WORDS: Mapping[str, Mapping[str, str]] = {
    "category": {
        "portable": "portable use",
        "mobile": "mobile use",
        "fixed": "fixed installation",
        "implant": "implanted",
    },
    "body": {"head-torso": "head and torso", "extremity": "limbs"},
    "environment": {"general": "general population", "occupational": "occupational"},
    "reflection": {
        "none": "no reflection",
        "ground": "ground reflection",
        "full": "full reflection",
    },
}


def qualifiers(results: Results, label: Label = str) -> dict[str, str]:
    """By key, what tells each assessment from the others: nothing where all are judged alike."""
    assessments = results.assessments
    varying = [key for key in CONDITION_WORDS if len(by_condition(results, key)) > 1]
    words = {
        a.key: tuple(label(CONDITION_WORDS[key][getattr(a.conditions, key)]) for key in varying)
        for a in assessments
    }
    alike = Counter((a.id, words[a.key]) for a in assessments)
    return {
        a.key: ", ".join([*words[a.key], *[_distance(a)] * (alike[a.id, words[a.key]] > 1)])
        for a in assessments
    }


def _distance(assessment: Assessment) -> str:
    return formatting.distance(assessment.distance_cm)


def tier_name(judged: Assessment | Source, label: Label) -> str:
    return label(CONDITION_WORDS["environment"][judged.conditions.environment])


def titles(results: Results, label: Label = str) -> dict[str, str]:
    found = qualifiers(results, label)
    return {
        a.key: ", ".join(filter(None, (label(a.title), found[a.key]))) for a in results.assessments
    }


def by_condition(results: Results, key: str) -> dict[object, list[Assessment]]:
    """Each value that a key of `exposure` has in the report, and where."""
    found: dict[object, list[Assessment]] = {}
    for assessment in results.assessments:
        found.setdefault(getattr(assessment.conditions, key), []).append(assessment)
    return found


def by_separation(results: Results) -> dict[tuple[float, float] | None, list[Assessment]]:
    """The nearest and the furthest at which modes are used. None where it is the result."""
    found: dict[tuple[float, float] | None, list[Assessment]] = {}
    is_stated_once = len(by_condition(results, "distance_cm")) == 1
    for assessment in results.assessments:
        among = results.assessments if is_stated_once else [assessment]
        used_cm = [row.source.distance_cm for each in among for row in each.rows]
        span = None if assessment.is_distance_calculated else (min(used_cm), max(used_cm))
        found.setdefault(span, []).append(assessment)
    return found


def conditions_differ(results: Results) -> bool:
    keys = (*CONDITION_WORDS, "distance_cm")
    return any(len(by_condition(results, key)) > 1 for key in keys)
