"""`reportgen doctor`: whether this machine can make PDFs, found by making one."""

import platform
from argparse import ArgumentParser, Namespace

from reportgen import rendering
from reportgen.cli.status import DONE, FAILED
from reportgen.model.problems import UserError
from reportgen.rendering.fonts import cjk_face
from reportgen.rendering.pango import libraries
from reportgen.system.version import VERSION


def add_arguments(parser: ArgumentParser) -> None:
    """It takes none."""


def run(arguments: Namespace) -> int:
    print(f"reportgen {VERSION}, Python {platform.python_version()}, {platform.platform()}")
    try:
        rendering.render_page("trial.html")
    except UserError as error:
        print(f"This machine cannot make PDFs.\n{error}")
        return FAILED
    found = libraries()
    print(f"WeasyPrint {found.weasyprint}, Pango {found.pango}")
    if not cjk_face():
        print("Chinese, Japanese and Korean text needs a lab font, or reportgen's cjk extra.")
    print("This machine can make PDFs.")
    return DONE
