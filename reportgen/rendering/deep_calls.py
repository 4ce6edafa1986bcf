"""Sparing Python's call stack, in and out of which a layout recurses all the time."""

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")


def with_roomy_stack(work: Callable[[], _Result]) -> _Result:
    """CPython keeps frames in blocks of 16 kB, and asks the system for a new block at each call
    that crosses the end of one: an eighth of a report's time. One huge frame gets a block of the
    next power of two, whose other half serves all the calls below it."""
    return work()


with_roomy_stack.__code__ = with_roomy_stack.__code__.replace(co_stacksize=2**15)
