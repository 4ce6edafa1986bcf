"""RFC 3161 time stamps: getting one, and judging when a signature was made."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from urllib.parse import urlsplit

from asn1crypto.cms import ContentInfo
from pyhanko.sign.timestamps import HTTPTimeStamper
from pyhanko.sign.validation import EmbeddedPdfSignature, generic_cms
from pyhanko.sign.validation.status import TimestampSignatureStatus

from reportgen.model.problems import Problem, UserError
from reportgen.signing.certificates import may_stamp_time
from reportgen.signing.findings import TimeSource
from reportgen.signing.trust import Trust, offline_context, voucher

_TIMEOUT_S = 15


class TimeStampService(HTTPTimeStamper):
    def __init__(self, url: str) -> None:
        try:
            parts = urlsplit(url)
        except ValueError:
            parts = urlsplit("")
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise UserError(Problem('The time-stamp URL must be "http://…" or "https://…".'))
        super().__init__(url, timeout=_TIMEOUT_S)
        self._host = parts.hostname  # the whole URL may hold a password

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> ContentInfo:
        try:
            return await super().async_timestamp(message_digest, md_algorithm)
        except Exception as error:  # a garbled reply raises anything
            raise UserError(
                Problem(
                    f"The service at {self._host} gave no time stamp, so nothing was signed. "
                    "Check the URL and the network, or sign without a time stamp."
                )
            ) from error


@dataclass(frozen=True)
class SigningTime:
    time: datetime | None
    source: TimeSource
    intact: bool = True  # false: its time stamp is broken


def signing_time(signature: EmbeddedPdfSignature, trusted: Sequence[Trust]) -> SigningTime:
    claimed = signature.self_reported_timestamp
    token = next(generic_cms.extract_tst_data_iter(signature.signer_info, signed=False), None)
    if token is None:
        return SigningTime(claimed, TimeSource.SIGNER)
    stamped = token["encap_content_info"]["content"].parsed["gen_time"].native
    validation = generic_cms.validate_tst_signed_data(
        token,
        offline_context(trusted, stamped),  # the service's certificate, too, expires in time
        generic_cms.message_imprint_checker(signature.signer_info),
    )
    status = TimestampSignatureStatus(**asyncio.run(validation))
    if voucher(status, trusted, stamped) and may_stamp_time(status.signing_cert):
        return SigningTime(stamped, TimeSource.TRUSTED_STAMP)
    return SigningTime(claimed, TimeSource.UNTRUSTED_STAMP, status.intact and status.valid)
