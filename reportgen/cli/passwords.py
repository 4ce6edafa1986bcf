"""A password or PIN comes from a prompt or the environment, never from an argument or a file."""

import os
import sys
from getpass import getpass

from reportgen.model.problems import Problem, UserError

VARIABLE = "REPORTGEN_KEY_PASSWORD"


def ask_password(question: str) -> str:
    return _usable(os.environ[VARIABLE] if VARIABLE in os.environ else _prompt(question))


def ask_new_password() -> str:
    if VARIABLE in os.environ:
        return _usable(os.environ[VARIABLE])
    password = _prompt("Choose a password for the key: ")
    if password and password != _prompt("Type it again: "):
        raise UserError(Problem("The two passwords differ. Nothing was written; try again."))
    return _usable(password)


def has_terminal() -> bool:
    """Whether someone is there to answer a question."""
    if sys.stdin is None or not sys.stdin.isatty():
        return False
    if sys.platform == "win32":  # where NUL, a script's usual input, passes for a terminal
        import ctypes
        import msvcrt

        handle = ctypes.c_void_p(msvcrt.get_osfhandle(sys.stdin.fileno()))
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(ctypes.c_ulong())))
    return True


def _prompt(question: str) -> str:
    missing = UserError(
        Problem(
            f"A password or PIN is needed. Type it when asked in a terminal, or set {VARIABLE}."
        )
    )
    if not has_terminal():
        raise missing
    try:
        return getpass(question)
    except EOFError as error:
        raise missing from error


def _usable(password: str) -> str:
    try:
        password.encode()
    except UnicodeEncodeError:
        raise UserError(Problem("The password is not UTF-8 text. Check the locale.")) from None
    return password
