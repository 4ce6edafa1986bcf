"""Who signs a report, and the field that a final copy reserves for each."""

from typing import Literal, get_args

Role = Literal["evaluator", "reviewer", "approver"]  # in the order in which they sign

ROLES: tuple[Role, ...] = get_args(Role)
FIELD_OF_ROLE: dict[Role, str] = {role: f"signature-{role}" for role in ROLES}
ROLE_OF_FIELD: dict[str, Role] = {field: role for role, field in FIELD_OF_ROLE.items()}
