"""The commands, as the signing tests use them."""

from datetime import UTC, datetime, timedelta

import time_machine

from tests.support.commands import done, refused, run


def sign(pdf, role, key, *options):
    return done("sign", pdf, "--role", role, "--key", key.p12, *options)


def refusal(pdf, *options, role="approver"):
    """What `sign` said, having left the file and its folder as they were."""
    before = pdf.read_bytes(), set(pdf.parent.iterdir())
    errors = refused("sign", pdf, "--role", role, *options)
    assert (pdf.read_bytes(), set(pdf.parent.iterdir())) == before
    return errors


def verified(pdf, *trusted, online=False):
    """The word that `verify` answers with, and all that it said, on one line."""
    options = [word for key in trusted for word in ("--trust", key.pem)]
    result = run("verify", pdf, *options, *["--online"] * online)
    word = result.out.splitlines()[-1].partition(".")[0].strip()
    assert result.status == (0 if word == "VALID" else 1)
    return word, " ".join(result.out.split())


def answer(pdf, *trusted, online=False):
    return verified(pdf, *trusted, online=online)[0]


def days_from_now(days):
    """Moves the clock of the whole process, the authority's included."""
    return time_machine.travel(datetime.now(UTC) + timedelta(days=days))
