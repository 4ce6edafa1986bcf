"""Against a stand-in for an RFC 3161 service, on this machine."""

import asyncio
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pytest
from asn1crypto.tsp import TimeStampReq
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import rsa
from pyhanko.sign import SimpleSigner
from pyhanko.sign.timestamps import DummyTimeStamper

from tests.signing.certificates import PASSWORD, make_key
from tests.support.commands import done, refused


@pytest.fixture(scope="module")
def authority(tmp_path_factory):
    return make_key(
        tmp_path_factory.mktemp("keys") / "clock",
        "Example Time Service",
        extensions=[x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])],
        private=rsa.generate_private_key(65537, 2048),
    )


@pytest.fixture(scope="module")
def address(authority):
    key = SimpleSigner.load_pkcs12(authority.p12, passphrase=PASSWORD.encode())
    stamper = DummyTimeStamper(key.signing_cert, key.signing_key)

    class Service(BaseHTTPRequestHandler):
        def do_POST(self):
            request = TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            reply = asyncio.run(stamper.async_request_tsa_response(request)).dump()
            self.send_response(503 if self.path == "/down" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(b"nonsense" if self.path == "/garbled" else reply)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Service) as server, pytest.MonkeyPatch.context() as patch:
        patch.setenv("no_proxy", "127.0.0.1")
        Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        yield f"127.0.0.1:{server.server_port}"
        server.shutdown()


def signing(pdf, key, url):
    return "sign", pdf, "--role", "approver", "--key", key.p12, "--timestamp-url", url


def test_the_time_is_vouched_for_only_by_a_trusted_service(pdf, approver, authority, address):
    assert "with a time stamp" in done(*signing(pdf, approver, f"http://{address}/"))
    verify = ("verify", pdf, "--trust", approver.pem)
    assert "from an unknown service" in done(*verify)
    assert "by a trusted time stamp" in done(*verify, "--trust", authority.pem)


@pytest.mark.parametrize("fault", ["down", "garbled"])
def test_no_time_stamp_means_no_signature(pdf, approver, address, fault):
    before = pdf.read_bytes()
    errors = refused(*signing(pdf, approver, f"http://user:secret@{address}/{fault}"))
    assert "gave no time stamp" in errors
    assert "secret" not in errors
    assert pdf.read_bytes() == before


def test_the_url_must_name_its_scheme(pdf, approver, address):
    assert 'must be "http' in refused(*signing(pdf, approver, address))
