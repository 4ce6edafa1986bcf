"""Make a signing key."""

from collections.abc import Callable
from pathlib import Path

from reportgen.archive.finding import keep_out_of_archive
from reportgen.signing.new_keys import NewKey, generate_key


def keygen(name: str, path: Path, ask_password: Callable[[], str]) -> NewKey:
    """Write a self-signed key for `name`, and its certificate beside it. Never overwrites."""
    keep_out_of_archive(path, "a private key")
    return generate_key(name, path, ask_password)
