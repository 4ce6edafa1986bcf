"""The results in brief, for the cover, the certificate and the conclusion."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.engine import PROCEDURES
from reportgen.engine.method import Market, Method
from reportgen.engine.procedures import Automatic
from reportgen.engine.results import Assessment, Group, Results, Row, Verdict
from reportgen.model.formatting import listed
from reportgen.review.passes import rows_relied_on


def methods_by_edition(results: Results) -> dict[str, list[Method]]:
    rows = (row for assessment in results.assessments for row in rows_relied_on(assessment))
    found: dict[str, list[Method]] = {}
    for method in dict.fromkeys(row.method for row in rows):
        found.setdefault(method.edition, []).append(method)
    return found


def standards(results: Results) -> list[str]:
    """Each edition's name, without the particulars that follow its comma."""
    return list(dict.fromkeys(edition.partition(",")[0] for edition in methods_by_edition(results)))


@dataclass(frozen=True)
class CertificateLine:
    clause: str
    method: Method | None  # None: simultaneous transmission
    verdict: Verdict
    share: float | None  # None unless every part has one
    is_applied: bool  # not where every mode is outside the method's range


def certificate_lines(assessment: Assessment) -> list[CertificateLine]:
    found: dict[tuple[str, Method | None], list[Row | Group]] = {}
    for row in assessment.rows:
        found.setdefault((row.own_clause or row.method.clause, row.method), []).append(row)
    for group in assessment.groups:
        found.setdefault((group.clause, None), []).append(group)
    return [
        CertificateLine(
            *key,
            Verdict.worst(part.verdict for part in parts),
            _highest(parts),
            is_applied=any(part.verdict.passes or part.share is not None for part in parts),
        )
        for key, parts in found.items()
    ]


def _highest(parts: Sequence[Row | Group]) -> float | None:
    shares = [part.share for part in parts if part.share is not None]
    return max(shares) if len(shares) == len(parts) else None


def has_markets(results: Results) -> bool:
    return len({assessment.market for assessment in results.assessments}) > 1


def has_routes(assessment: Assessment) -> bool:
    procedure = PROCEDURES[assessment.id]
    return isinstance(procedure, Automatic) and len(procedure.routes) > 1


def methods_used(assessment: Assessment) -> list[Method]:
    return list(dict.fromkeys(row.method for row in rows_relied_on(assessment)))


def least_margin_db(assessment: Assessment) -> float | None:
    """None where something other than a margin keeps it from passing."""
    part = tightest(assessment)
    return part.margin_db if part and part.verdict.passes == assessment.verdict.passes else None


def clauses(assessment: Assessment) -> list[str]:
    """Those that were applied, less any that another names more exactly."""
    applied = list(dict.fromkeys(part.clause for part in assessment.parts))
    return [c for c in applied if not any(other.startswith(c) for other in applied if other != c)]


def groups_assessed(results: Results) -> dict[tuple[str, ...], list[Market]]:
    """Each group, and its markets unless it is on the air in all that are assessed."""
    found: dict[tuple[str, ...], dict[Market, None]] = {}
    for assessment in results.assessments:
        for group in assessment.groups:
            found.setdefault(group.radios, {})[assessment.market] = None
    everywhere = {assessment.market for assessment in results.assessments}
    return {radios: [] if everywhere == set(some) else list(some) for radios, some in found.items()}


def each_passes_alone(assessment: Assessment, group: Group) -> bool:
    radios = set(group.radios)
    return all(row.verdict.passes for row in assessment.rows if row.mode.radio in radios)


def subject(part: Row | Group) -> str:
    return part.mode.title if isinstance(part, Row) else f"{listed(part.radios)} together"


def tightest(assessment: Assessment) -> Row | Group | None:
    parts = (part for part in assessment.parts if part.share)
    return max(parts, key=lambda part: part.share or 0, default=None)
