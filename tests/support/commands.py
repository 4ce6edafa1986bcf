"""Running a command in this process, and what it said."""

import io
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from pathlib import Path

from reportgen.cli import main


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def results(self):
        """The second column of a batch's closing table, by the report's stem."""
        rows = (line.split() for line in self.out.splitlines()[1:-1])
        return {Path(row[0]).stem: row[1] for row in rows}


def run(*words):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(word) for word in words])
    return Run(status, out.getvalue(), err.getvalue())


def done(*words):
    result = run(*words)
    assert result.status == 0, result.out + result.err
    return result.out.strip()


def refused(*words):
    result = run(*words)
    assert result.status == 2, result.out + result.err
    return result.err
