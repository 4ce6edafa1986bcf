"""Warnings on standard error, with the holds last and apart."""

from collections.abc import Iterator, Sequence

from reportgen.model.problems import HOW_TO_RELEASE, ReviewWarning


def warning_lines(warnings: Sequence[ReviewWarning], report: object) -> Iterator[str]:
    yield from (str(warning) for warning in warnings if not warning.holds)
    if holds := [warning for warning in warnings if warning.holds]:
        yield from map(str, holds)
        yield f"{report}: HELD, which stops an issue. {HOW_TO_RELEASE}"
