"""Who signs a report, and the field that a final copy reserves for each."""

from typing import Literal

Role = Literal["evaluator", "approver"]

ROLES: tuple[Role, ...] = ("evaluator", "approver")  # in the order in which they sign
ROLE_OF_FIELD: dict[str, Role] = {f"signature-{role}": role for role in ROLES}
