"""Signing and verifying against the archive's log."""

import json

import pytest

from reportgen.system.files import LOG
from tests.signing.steps import answer, refusal, sign, verified
from tests.support.commands import run
from tests.support.input_files import link


@pytest.fixture
def log(archived):
    return archived.parents[1] / LOG


def test_a_file_rolled_back_to_fewer_signatures(archived, log, evaluator, approver):
    states = []
    for role, key in (("evaluator", evaluator), ("approver", approver)):
        states.append(archived.read_bytes())
        sign(archived, role, key)
    entries = map(json.loads, log.read_bytes().splitlines())
    assert [each.get("signer") for each in entries] == [None, "Zoë Exämple", "Example Approver"]
    assert answer(archived, evaluator, approver) == "VALID"
    for state, lost in zip(states, ("Zoë Exämple as evaluator", "Example Approver"), strict=True):
        archived.write_bytes(state)
        word, said = verified(archived, evaluator, approver)
        assert word == "ROLLED BACK"
        assert f"has lost the signature of {lost}" in said
        assert "has lost the signature" in refusal(archived, "--key", approver.p12)


def test_an_archive_without_a_log_gains_one(archived, log, approver):
    log.unlink()
    unsigned = archived.read_bytes()
    sign(archived, "approver", approver)
    archived.write_bytes(unsigned)
    assert answer(archived, approver) == "ROLLED BACK"


def test_a_log_that_cannot_be_written_loses_no_signature(archived, log, approver):
    log.unlink()
    link(log, log.with_name("gone") / "log")
    result = run("sign", archived, "--role", "approver", "--key", approver.p12)
    assert (result.status, "not in the archive's log" in result.err) == (0, True)
    assert answer(archived, approver) == "VALID"


def test_a_damaged_manifest_does_not_stop_verifying(archived, approver):
    sign(archived, "approver", approver)
    archived.with_name("manifest.json").write_text("{")
    result = run("verify", archived, "--trust", approver.pem)
    assert (result.status, "not compared with the archive's log" in result.err) == (0, True)
