"""Results as the JSON of `check --json`, whose keys are fixed."""

from typing import Any

from reportgen.engine.results import Group, Results, Row


def as_json(results: Results) -> dict[str, Any]:
    assessments = [
        {
            "id": assessment.id,
            "verdict": assessment.verdict.value,
            "rows": [_row(row) for row in assessment.rows],
            "groups": [_group(group) for group in assessment.groups],
        }
        for assessment in results.assessments
    ]
    return {"verdict": results.verdict.value, "assessments": assessments}


def _row(row: Row) -> dict[str, Any]:
    levels = row.source.levels
    fields = {
        "radio": row.mode.radio,
        "mode": row.mode.name,
        "method": row.method.id,
        "clause": row.clause,
        "frequency_mhz": row.frequency_mhz,
        "distance_cm": row.mode.distance_cm,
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
        "verdict": row.verdict.value,
        "reason": _reason(row),
    }
    return fields | {key: extra.value for key, extra in row.extras.items()}


def _reason(row: Row) -> str | None:
    if not row.alternatives:
        return row.reason
    return " ".join(f"{route.clause}: {route.reason}" for route in row.alternatives)


def _group(group: Group) -> dict[str, Any]:
    return {
        "radios": list(group.radios),
        "clause": group.clause,
        "sum": group.sum,
        "verdict": group.verdict.value,
        "reason": group.reason,
    }
