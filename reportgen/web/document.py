"""A rendered draft, ready for the frame in which the page shows it."""

import hashlib
import html
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from reportgen.rendering import LinkedPage

# A browser opens a connection for these before it asks the Content-Security-Policy.
_CONNECTING_TAG = re.compile(r"<(?=(?:link|i?frame|object|embed)[\s/>])", re.IGNORECASE)
_UNSEEN = re.compile(r"<(head|style|script)[\s>].*?</\1>|<!--.*?-->", re.IGNORECASE | re.DOTALL)
_INLINE_TAG = re.compile(r"</?(?:a|b|i|em|strong|sub|sup|wbr|var)(?:\s[^<>]*)?>", re.IGNORECASE)
_TAG = re.compile(r"<[^<>]*>")


@dataclass(frozen=True)
class Document:
    html: str
    fonts: Mapping[str, bytes]
    version: str

    @classmethod
    def of(cls, linked: LinkedPage) -> Self:
        inert = _CONNECTING_TAG.sub("<inert-", linked.html)
        return cls(inert, linked.fonts, version_of(inert))

    @property
    def text(self) -> str:
        """Its words, for a script that reads the page and does not load the frame."""
        words = _TAG.sub(" ", _INLINE_TAG.sub("", _UNSEEN.sub(" ", self.html)))
        return " ".join(html.unescape(words).split())


def version_of(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]
