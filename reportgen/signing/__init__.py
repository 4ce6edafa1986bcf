"""PAdES signatures on issued reports: make a key, sign, verify."""

import logging
import warnings
from datetime import UTC
from types import SimpleNamespace

# pyHanko imports key types that are on their way out. That is nothing for a signer to mend.
with warnings.catch_warnings(action="ignore"):
    from pyhanko.pdf_utils.metadata import info, xmp_xml
    from pyhanko.sign.signers import pdf_signer

    from reportgen.signing.findings import Answer, Signature, Verification
    from reportgen.signing.keys import KeyFile
    from reportgen.signing.roles import ROLES, Role
    from reportgen.signing.tokens import TokenKey
    from reportgen.signing.trust import read_trust
    from reportgen.signing.verifier import only_signed_since, verify_content

__all__ = [
    "ROLES",
    "Answer",
    "KeyFile",
    "Role",
    "Signature",
    "TokenKey",
    "Verification",
    "only_signed_since",
    "read_trust",
    "verify_content",
]

# pyHanko logs a traceback for findings as ordinary as an unknown signer. We report them ourselves.
for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).addHandler(logging.NullHandler())

# These ask tzlocal for the zone, which fails on a POSIX one such as TZ=JST-9. We write UTC.
for _module in (info, xmp_xml, pdf_signer):
    vars(_module)["tzlocal"] = SimpleNamespace(get_localzone=lambda: UTC)
