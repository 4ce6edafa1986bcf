"""Reaching a service as a browser would: through the system's proxy, with its root certificates."""

import ssl

import certifi
from aiohttp import ClientSession, TCPConnector

TIMEOUT_S = 15


def open_session() -> ClientSession:
    roots = ssl.create_default_context()
    roots.load_verify_locations(certifi.where())  # some systems give Python none
    return ClientSession(connector=TCPConnector(ssl=roots), trust_env=True)
