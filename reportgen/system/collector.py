"""Settings for Python's garbage collector, for processes that are ours alone."""

import atexit
import gc

_ALLOCATIONS_PER_COLLECTION = 200_000  # Python's own is under 2,000


def collect_seldom() -> None:
    """Importing and laying out make objects that stay alive, so most collections are wasted."""
    gc.set_threshold(_ALLOCATIONS_PER_COLLECTION, 2, 2)
    atexit.register(gc.freeze)  # the last one, at exit, is always wasted
