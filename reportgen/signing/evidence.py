"""Validation data: the certificates and revocation answers that a PDF keeps in its /DSS."""

from dataclasses import dataclass
from typing import TypeAlias

from asn1crypto.crl import CertificateList
from asn1crypto.ocsp import OCSPResponse
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore

RevocationAnswer: TypeAlias = OCSPResponse | CertificateList


@dataclass(frozen=True)
class Evidence:
    certificates: tuple[Certificate, ...] = ()
    answers: tuple[RevocationAnswer, ...] = ()

    def __or__(self, other: "Evidence") -> "Evidence":
        certificates = {each.dump(): each for each in self.certificates + other.certificates}
        answers = {each.dump(): each for each in self.answers + other.answers}
        return Evidence(tuple(certificates.values()), tuple(answers.values()))


def read_evidence(reader: PdfFileReader) -> Evidence:
    """Raises, in any way, if the store holds something else."""
    if "/DSS" not in reader.root:
        return Evidence()
    store = DocumentSecurityStore.read_dss(reader)
    answers = (
        *(OCSPResponse.load(each.get_object().data) for each in store.ocsps),
        *(CertificateList.load(each.get_object().data) for each in store.crls),
    )
    certificates = tuple(store.load_certs())
    for certificate in certificates:
        certificate.native  # noqa: B018 (it is parsed only when it is read)
    if not all(map(len, answers)):
        raise ValueError("an empty revocation answer")
    return Evidence(certificates, answers)
