"""What an authority says of a certificate that it issued, by OCSP or in a list (CRL)."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta

from asn1crypto.crl import CertificateList
from asn1crypto.x509 import Certificate
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.authority import (
    AuthorityWithCert,
    CertTrustAnchor,
    NamedKeyAuthority,
    TrustAnchor,
)
from pyhanko_certvalidator.errors import RevokedError
from pyhanko_certvalidator.fetchers import Fetchers
from pyhanko_certvalidator.fetchers.aiohttp_fetchers import AIOHttpFetcherBackend
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.revinfo.validate_crl import verify_crl
from pyhanko_certvalidator.revinfo.validate_ocsp import verify_ocsp_response

from reportgen.signing.certificates import chain_of, holder, is_root
from reportgen.signing.evidence import RevocationAnswer
from reportgen.signing.findings import Standing
from reportgen.signing.network import TIMEOUT_S, open_session

_CLOCK_SLACK = timedelta(seconds=300)  # between this computer and the authority's
_LONGEST_CHAIN = 8


def can_be_revoked(certificate: Certificate) -> bool:
    return bool(certificate.ocsp_urls or certificate.crl_distribution_points)


async def standing_of(
    certificate: Certificate, issuer: Certificate, answers: Sequence[RevocationAnswer]
) -> Standing | None:
    """Each answer is heard alone, so that an older "good" cannot hide a revocation."""
    heard = [await _hear(answer, certificate, issuer) for answer in answers]
    return max(filter(None, heard), key=lambda each: (each.revoked, each.time), default=None)


async def ask_authority(certificate: Certificate, issuer: Certificate) -> list[RevocationAnswer]:
    """Its current answer, if it gives a sound one. OCSP comes first, as a list can be large."""
    async with open_session() as session:
        fetchers = AIOHttpFetcherBackend(session, TIMEOUT_S).get_fetchers()
        for fetch in (_fetch_ocsp, _fetch_lists):
            with suppress(Exception):  # a service that is down or garbled raises anything
                for answer in await fetch(fetchers, certificate, issuer):
                    if await _hear(answer, certificate, issuer, datetime.now(UTC)):
                        return [answer]
    return []


async def fetch_chain(certificate: Certificate, others: Iterable[Certificate]) -> list[Certificate]:
    """A certificate may say where its issuer's can be fetched: RFC 5280, 4.2.2.1."""
    known = list(others)
    chain = chain_of(certificate, known)
    async with open_session() as session:
        fetcher = AIOHttpFetcherBackend(session, TIMEOUT_S).get_fetchers().cert_fetcher
        for _ in range(_LONGEST_CHAIN):
            if is_root(chain[-1]):
                break
            with suppress(Exception):  # a service that is down or garbled raises anything
                known += [issuer async for issuer in fetcher.fetch_cert_issuers(chain[-1])]
            chain = chain_of(certificate, known)
    return chain


async def _fetch_ocsp(
    fetchers: Fetchers, certificate: Certificate, issuer: Certificate
) -> list[RevocationAnswer]:
    return [await fetchers.ocsp_fetcher.fetch(certificate, AuthorityWithCert(issuer))]


async def _fetch_lists(
    fetchers: Fetchers, certificate: Certificate, _: Certificate
) -> list[RevocationAnswer]:
    return list(await fetchers.crl_fetcher.fetch(certificate, use_deltas=False))


async def _hear(
    answer: RevocationAnswer,
    certificate: Certificate,
    issuer: Certificate,
    moment: datetime | None = None,
) -> Standing | None:
    """None unless the issuer stands behind the answer, and it held at `moment` or when given."""
    is_list = isinstance(answer, CertificateList)
    try:
        given = (
            answer["tbs_cert_list"]["this_update"]
            if is_list
            else answer.response_data["produced_at"]
        ).native
        context = ValidationContext(
            trust_roots=[issuer],
            moment=(moment or given) + _CLOCK_SLACK,
            time_tolerance=2 * _CLOCK_SLACK,
            crls=[answer] if is_list else [],
            ocsps=[] if is_list else [answer],
        )
        path = ValidationPath(CertTrustAnchor(issuer), [], certificate)
        if is_list and not is_root(issuer):  # pyHanko wants a name above a list's signer
            above = TrustAnchor(NamedKeyAuthority(issuer.issuer, issuer.public_key))
            path = ValidationPath(above, [issuer], certificate)
        await (verify_crl if is_list else verify_ocsp_response)(certificate, path, context)
    except RevokedError as error:
        return Standing(holder(certificate), revoked=True, time=error.revocation_dt)
    except Exception:  # about another certificate, stale, forged or garbled
        return None
    return Standing(holder(certificate), revoked=False, time=given)
