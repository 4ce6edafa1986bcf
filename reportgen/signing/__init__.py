"""PAdES signatures on issued reports: make a key, sign, verify."""

import logging
import warnings

# pyHanko imports key types that are on their way out. That is nothing for a signer to mend.
with warnings.catch_warnings(action="ignore"):
    from reportgen.signing.findings import Answer, Change, Signature, TimeSource, Verification
    from reportgen.signing.keys import NewKey, generate_key
    from reportgen.signing.roles import ROLES, Role
    from reportgen.signing.signer import sign_pdf
    from reportgen.signing.trust import Trust, lab_trust, read_trust
    from reportgen.signing.verifier import verify_content, verify_pdf

__all__ = [
    "ROLES",
    "Answer",
    "Change",
    "NewKey",
    "Role",
    "Signature",
    "TimeSource",
    "Trust",
    "Verification",
    "generate_key",
    "lab_trust",
    "read_trust",
    "sign_pdf",
    "verify_content",
    "verify_pdf",
]

# pyHanko logs a traceback for findings as ordinary as an unknown signer. We report them ourselves.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())
