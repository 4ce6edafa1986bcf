"""Reaching a service as a browser would: through the system's proxy, with its root certificates."""

import ssl
from functools import cache

import certifi
from aiohttp import ClientSession, TCPConnector

TIMEOUT_S = 15


def open_session() -> ClientSession:
    return ClientSession(connector=TCPConnector(ssl=system_roots()), trust_env=True)


@cache
def system_roots() -> ssl.SSLContext:
    roots = ssl.create_default_context()
    roots.load_verify_locations(certifi.where())  # some systems give Python none
    return roots
