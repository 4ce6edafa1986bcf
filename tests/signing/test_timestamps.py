import ssl
from ipaddress import ip_address

import pytest
from cryptography import x509

from reportgen.signing import network
from tests.signing.authority import serving
from tests.signing.certificates import make_key
from tests.signing.steps import refusal, sign, verified
from tests.support.lab import LAB


def test_the_time_is_vouched_for_only_by_a_trusted_service(pdf, approver, authority):
    said = sign(pdf, "approver", approver, "--timestamp-url", authority.time_url)
    assert "with a time stamp" in said
    assert "from an unknown service" in verified(pdf, approver)[1]
    assert "by a trusted time stamp" in verified(pdf, approver, authority.root)[1]


def test_the_labs_service_is_used_unless_it_is_declined(pdf, evaluator, approver, authority):
    pdf.with_name("lab.yaml").write_text(f"{LAB}timestamp_url: {authority.time_url}")
    assert "time stamp" not in sign(pdf, "evaluator", evaluator, "--timestamp-url", "none")
    assert not authority.requests
    assert "with a time stamp" in sign(pdf, "approver", approver)


@pytest.mark.parametrize("fault", ["down", "garbled"])
def test_no_time_stamp_means_no_signature(pdf, approver, authority, fault):
    getattr(authority, fault).add("time")
    url = authority.time_url.replace("//", "//user:secret@")
    errors = refusal(pdf, "--key", approver.p12, "--timestamp-url", url)
    assert "gave no time stamp" in errors
    assert "secret" not in errors


def test_the_url_must_name_its_scheme(pdf, approver, authority):
    url = authority.time_url.removeprefix("http://")
    assert 'must be "http' in refusal(pdf, "--key", approver.p12, "--timestamp-url", url)


def test_the_request_goes_through_the_proxy(pdf, approver, authority, monkeypatch):
    with serving(authority) as proxy:
        monkeypatch.setenv("http_proxy", proxy)
        monkeypatch.setenv("no_proxy", "")
        sign(pdf, "approver", approver, "--timestamp-url", authority.time_url)
    assert set(authority.requests) == {authority.time_url}  # only a proxy is sent the whole URL


def test_https_rests_on_the_systems_roots(pdf, approver, authority, tmp_path, monkeypatch):
    names = x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))])
    server = make_key(tmp_path / "server", "Example Server", extensions=[names])
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(server.pem, server.bare_key_file())
    with serving(authority, tls) as url:
        stamped = ("--timestamp-url", f"{url}/time")
        assert "gave no time stamp" in refusal(pdf, "--key", approver.p12, *stamped)
        monkeypatch.setenv("SSL_CERT_FILE", str(server.pem))
        monkeypatch.setattr(network, "system_roots", network.system_roots.__wrapped__)
        assert "with a time stamp" in sign(pdf, "approver", approver, *stamped)
