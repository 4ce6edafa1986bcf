"""Rendering a report file, and reading back what a reader would see."""

import html
import io
import re
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfReader

import reportgen
from reportgen import rendering
from reportgen.model.copy import DRAFT

SAMPLES = Path(__file__).parents[2] / "samples"


def pdf_of(path, copy=DRAFT):
    report = reportgen.load(path)
    return rendering.render_pdf(report, reportgen.assess(report), copy)


def html_of(path, copy=DRAFT):
    report = reportgen.load(path)
    return rendering.render_linked(report, reportgen.assess(report), copy).html


def one_line(text):
    return " ".join(text.split())


@cache
def pages_of(pdf):
    return [one_line(page.extract_text()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(path, copy=DRAFT):
    """From the HTML, which is ten times quicker than a PDF."""
    body = html_of(path, copy).partition("<body>")[2]
    return one_line(html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"<(td|th|br)\b", r" <\1", body))))


def refusal(render, path):
    with pytest.raises(reportgen.UserError) as refused:
        render(path)
    return str(refused.value)
