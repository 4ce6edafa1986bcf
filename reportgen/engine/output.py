"""Results as the JSON of `check --json`, whose keys are fixed."""

from typing import Any

from reportgen.engine.dish import Aperture
from reportgen.engine.gains import PermittedGain, permitted_gains
from reportgen.engine.results import Assessment, Group, Results, Row


def as_json(results: Results) -> dict[str, Any]:
    assessments = [
        {
            "id": assessment.id,
            "key": assessment.key,
            "environment": assessment.conditions.environment,
            "distance_cm": assessment.distance_cm,
            "verdict": assessment.verdict.value,
            "rows": _rows(assessment),
            "groups": [_group(group) for group in assessment.groups],
        }
        for assessment in results.assessments
    ]
    return {"verdict": results.verdict.value, "assessments": assessments}


def _rows(assessment: Assessment) -> list[dict[str, Any]]:
    gains = {gain.row: gain for gain in permitted_gains(assessment)}
    return [_row(row, gains.get(row)) for row in assessment.rows]


def _row(row: Row, gain: PermittedGain | None) -> dict[str, Any]:
    levels = row.source.levels
    fields = {
        "radio": row.mode.radio,
        "mode": row.mode.name,
        "method": row.method.id,
        "clause": row.clause,
        "frequency_mhz": row.frequency_mhz,
        "distance_cm": row.distance_cm,
        "gain_dbi": levels.gain_dbi,
        "available_power_mw": levels.mw("P"),
        "eirp_mw": levels.mw("EIRP"),
        "erp_mw": levels.mw("ERP"),
        "value": row.value,
        "unrounded_value": row.unrounded_value,
        "limit": row.limit,
        "unit": row.unit,
        "ratio": row.ratio,
        "margin_db": row.margin_db,
        "min_distance_cm": row.min_distance_cm,
        "max_gain_dbi": row.max_gain_dbi,
        "permitted_gain_dbi": gain and gain.permitted_dbi,
        "gain_limited_by": gain and gain.limited_by,
        "shared_gain_dbi": gain and gain.shared_dbi,
        "aperture": row.aperture and _aperture(row.aperture),
        "verdict": row.verdict.value,
        "reason": _reason(row),
    }
    return fields | {key: extra.value for key, extra in row.extras.items()}


def _aperture(aperture: Aperture) -> dict[str, float | None]:
    return {
        "near_field_end_cm": aperture.near_field_end_cm,
        "far_field_start_cm": aperture.far_field_start_cm,
        "efficiency": aperture.efficiency,
        **dict.fromkeys(("near_field", "far_field", "surface", "feed", "ground")),
        **{region.key: region.density for region in aperture.regions},
    }


def _reason(row: Row) -> str | None:
    if not row.alternatives:
        return row.reason
    return " ".join(f"{route.clause}: {route.reason}" for route in row.alternatives)


def _group(group: Group) -> dict[str, Any]:
    return {
        "radios": list(group.radios),
        "clause": group.clause,
        "sum": group.sum,
        "min_distance_cm": group.min_distance_cm,
        "verdict": group.verdict.value,
        "reason": group.reason,
    }
