"""Keeping what libraries say to programmers from users, in processes that are ours alone."""

import logging
import sys
import warnings


def silence_libraries() -> None:
    """What matters in their warnings, we tell in our own words. PYTHONWARNINGS shows the rest."""
    if not sys.warnoptions:
        warnings.simplefilter("ignore")
        if logging.lastResort:  # it prints what no handler took. A traceback still shows a bug
            logging.lastResort.addFilter(lambda record: bool(record.exc_info))
