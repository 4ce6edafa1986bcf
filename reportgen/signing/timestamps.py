"""Getting an RFC 3161 time stamp."""

from urllib.parse import urlsplit

from asn1crypto.cms import ContentInfo
from pyhanko.sign.timestamps import HTTPTimeStamper, TimeStamper

from reportgen.model.problems import Problem, UserError
from reportgen.signing.network import TIMEOUT_S, open_session


class TimeStampService(TimeStamper):
    def __init__(self, url: str) -> None:
        try:
            parts = urlsplit(url)
        except ValueError:
            parts = urlsplit("")
        if parts.scheme not in ("http", "https") or not parts.hostname:
            raise UserError(Problem('The time-stamp URL must be "http://…" or "https://…".'))
        super().__init__()  # type: ignore[no-untyped-call]
        self._url = url
        self._host = parts.hostname  # the whole URL may hold a password

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> ContentInfo:
        try:
            async with open_session() as session:
                service = HTTPTimeStamper(self._url, timeout=TIMEOUT_S, session=session)
                return await service.async_timestamp(message_digest, md_algorithm)
        except Exception as error:  # a garbled reply raises anything
            raise UserError(
                Problem(
                    f"The service at {self._host} gave no time stamp, so nothing was signed. "
                    'Check the URL, the network and the proxy, or give "none" as the URL to sign '
                    "without a time stamp."
                )
            ) from error
