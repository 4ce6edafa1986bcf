"""A key on a smart card or a hardware token."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from subprocess import list2cmdline

from pyhanko.sign.signers import Signer

from reportgen.model.problems import Problem, UserError


@dataclass(frozen=True)
class TokenKey:
    """A label is needed only where there are several tokens, or several keys."""

    module: Path  # the maker's PKCS#11 library
    token: str | None = None
    key_label: str | None = None

    @contextmanager
    def open(self, ask_pin: Callable[[], str]) -> Iterator[Signer]:
        """The key, if it may sign now. The PIN is tried once."""
        try:
            from reportgen.signing.token_session import open_key  # needs the optional extra
        except ImportError as error:
            command = list2cmdline([sys.executable, "-m", "pip", "install", "python-pkcs11"])
            raise UserError(
                Problem(
                    'Signing with a token needs the "pkcs11" extra, which is not installed. '
                    f"Install it with: {command}"
                )
            ) from error
        with open_key(self.module, self.token, self.key_label, ask_pin) as key:
            yield key
