"""Whether today's software prints an issued PDF byte for byte, mostly without printing it.

`regenerate` must print a rebuilt copy anyway, which differs from the final one only in its mark
and its signature boxes. If that copy, the final page and the software are all as they were at the
issue, then so is the final PDF.
"""

import json
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256

from reportgen.archive.manifest import Fingerprints, Manifest
from reportgen.engine import Results
from reportgen.model.copy import Copy
from reportgen.model.loaded import Report
from reportgen.model.problems import UserError
from reportgen.rendering import render_pdf
from reportgen.rendering.document import compose
from reportgen.rendering.software import software_versions


def fingerprints_of(report: Report, results: Results, final: Copy, pdf: bytes) -> Fingerprints:
    rebuilt = b""
    with suppress(UserError):  # a lab's template that fails only here must not stop an issue
        rebuilt = render_pdf(report, results, replace(final, kind="rebuilt"))
    printing = _of_printing(sha256(pdf).hexdigest(), rebuilt)
    return Fingerprints(page=_of_page(report, results, final), printing=printing)


def prints_as_issued(
    manifest: Manifest, report: Report, results: Results, copy: Copy, rebuilt: bytes
) -> bool:
    final, then = replace(copy, kind="final"), manifest.fingerprints
    # A PDF's identifier is the hash of its page. Archives without fingerprints had other pages.
    if then is None or then.page != _of_page(report, results, final):
        return False
    if then.printing == _of_printing(manifest.pdf.sha256, rebuilt):
        return True
    # This final copy never reaches the disk, where it could be signed.
    return manifest.pdf.matches(render_pdf(report, results, final))


def _of_page(report: Report, results: Results, final: Copy) -> str:
    return sha256(compose(report, results, final).linked().encode()).hexdigest()


def _of_printing(pdf_sha256: str, rebuilt: bytes) -> str:
    return sha256(json.dumps([pdf_sha256, software_versions()]).encode() + rebuilt).hexdigest()
