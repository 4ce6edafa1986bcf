"""A certificate authority with its revocation and time-stamp services, on this machine."""

from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread
from types import SimpleNamespace
from urllib.parse import urlsplit

from asn1crypto import core, ocsp, tsp
from certomancer import services
from cryptography import x509
from cryptography.x509 import AuthorityInformationAccessOID as Access
from cryptography.x509 import ExtendedKeyUsageOID as Purpose

from tests.signing.certificates import make_key

DECADE = (-3650, 3650)
AUTHORITY = (
    x509.BasicConstraints(True, None),
    x509.KeyUsage(True, *[False] * 4, True, True, False, False),
)
SIGNING = x509.KeyUsage(True, True, *[False] * 7)
MEDIA_TYPES = {
    "certificate": "application/pkix-cert",
    "crl": "application/pkix-crl",
    "ocsp": "application/ocsp-response",
    "time": "application/timestamp-reply",
}


@contextmanager
def serving(authority, tls=None):
    """Its services, at the address that is yielded. They also answer as a proxy would."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            service, _, issuer = urlsplit(self.path).path[1:].partition("/")
            body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
            authority.requests.append(self.path)
            reply = authority.answer(service, issuer, body).dump()
            self.send_response(503 if service in authority.down else 200)
            self.send_header("Content-Type", MEDIA_TYPES[service])
            self.end_headers()
            self.wfile.write(b"nonsense" if service in authority.garbled else reply)

        do_POST = do_GET  # noqa: N815

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        if tls:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        try:
            yield f"http{'s' if tls else ''}://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


class Authority:
    """A root, which certifies the time-stamp service and the issuer of people's certificates."""

    def __init__(self, folder):
        self.folder = folder
        self.reset()

    def reset(self):
        self.revoked = {}  # times, by serial number
        self.down, self.garbled = set(), set()  # names of services
        self.requests = []

    def set_up(self, url):
        self.url, self.time_url = url, f"{url}/time"
        self.root = make_key(
            self.folder / "root", "Example Root", days=DECADE, extensions=AUTHORITY
        )
        self.issuer = self.certify("Example Issuer", DECADE, "root", AUTHORITY)
        stamps, answers = (
            x509.ExtendedKeyUsage([each]) for each in (Purpose.TIME_STAMPING, Purpose.OCSP_SIGNING)
        )
        self.clock = self.certify("Example Time Service", DECADE, "root", [SIGNING, stamps])
        self.responder = make_key(
            self.folder / "responder",
            "Example Responder",
            days=DECADE,
            issuer=self.issuer,
            extensions=[SIGNING, answers, x509.OCSPNoCheck()],
        )

    def certify(self, name, days=(-500, 30), by="issuer", extensions=(SIGNING,)):
        """The key file lacks the chain, so that it must be fetched."""

        def address(service):
            return x509.UniformResourceIdentifier(f"{self.url}/{service}/{by}")

        access = [
            x509.AccessDescription(Access.OCSP, address("ocsp")),
            x509.AccessDescription(Access.CA_ISSUERS, address("certificate")),
        ]
        lists = [x509.DistributionPoint([address("crl")], None, None, None)]
        where = [x509.AuthorityInformationAccess(access), x509.CRLDistributionPoints(lists)]
        path = self.folder / f"{name} {days[1]}"
        return make_key(
            path, name, days=days, issuer=getattr(self, by), extensions=[*extensions, *where]
        )

    def revoke(self, key):
        self.revoked[key.certificate.serial_number] = datetime.now(UTC).replace(microsecond=0)

    def answer(self, service, issuer, body=b""):
        if service == "time":
            clock = self.clock.signer
            stamper = services.TimeStamper(clock.signing_cert, clock.signing_key)
            return stamper.request_tsa_response(tsp.TimeStampReq.load(body))
        key = getattr(self, issuer).signer
        if service == "ocsp":
            return self._status(key, self.responder.signer if issuer == "issuer" else key, body)
        return self._list(key) if service == "crl" else key.signing_cert

    def _status(self, issuer, responder, request):
        def status(asked, _):
            if time := self.revoked.get(asked["serial_number"].native):
                revoked = {"revocation_time": time, "revocation_reason": "key_compromise"}
                return ocsp.CertStatus("revoked", revoked), []
            return ocsp.CertStatus("good", core.Null()), []

        register = SimpleNamespace(
            get_issuer_cert=lambda: issuer.signing_cert, check_revocation_status=status
        )
        service = services.SimpleOCSPResponder(
            responder.signing_cert, responder.signing_key, _method(responder), _now(), register
        )
        return service.build_ocsp_response(ocsp.OCSPRequest.load(request))

    def _list(self, issuer):
        certificate = issuer.signing_cert
        builder = services.CRLBuilder(
            certificate.subject, issuer.signing_key, _method(issuer), certificate.public_key.sha1
        )
        entries = [builder.format_revoked_cert(n, None, time) for n, time in self.revoked.items()]
        return builder.build_crl(1, _now(), _now() + timedelta(days=7), entries)


def _method(key):
    return services.choose_signed_digest("sha256", key.signing_cert.public_key)


def _now():
    return datetime.now(UTC).replace(microsecond=0)
