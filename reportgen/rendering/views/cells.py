"""Columns of figures, each with one precision so that the decimal points line up."""

from collections.abc import Callable, Iterable, Sequence

from reportgen.model import formatting

Cells = list[str | None]

WATTS_FROM_MW = 10_000
_DIGITS_OF_LARGEST = 4
_DIGITS_OF_SMALLEST = 2
_MOST_DIGITS = 5
_MOST_DECIMALS = 6


def each(values: Iterable[float | None], word: Callable[[float], str]) -> Cells:
    return [None if value is None else word(value) for value in values]


def decibels(values: Iterable[float | None]) -> Cells:
    return each(values, lambda value: formatting.fixed(value, 2))


def shared_decimals(values: Iterable[float | None]) -> int:
    sizes = [abs(value) for value in values if value] or [1]
    wanted = max(
        formatting.decimals_for(max(sizes), _DIGITS_OF_LARGEST),
        formatting.decimals_for(min(sizes), _DIGITS_OF_SMALLEST),
    )
    return min(wanted, formatting.decimals_for(max(sizes), _MOST_DIGITS), _MOST_DECIMALS)


def at_decimals(value: float, decimals: int) -> str:
    """A value too small for its column's precision takes its own."""
    if formatting.decimals_for(value, _DIGITS_OF_SMALLEST) > decimals:
        return formatting.figure(value, _DIGITS_OF_SMALLEST + 1)
    return formatting.fixed(value, decimals)


def figures(values: Sequence[float | None]) -> Cells:
    """Calculated values."""
    decimals = shared_decimals(values)
    return each(values, lambda value: at_decimals(value, decimals))


def exact_decimals(values: Iterable[float | None]) -> int:
    """The fewest decimals that lose nothing of any value."""
    texts = (formatting.plain(value, 9) for value in set(values) if value)
    return max((len(text.partition(".")[2]) for text in texts), default=0)


def stated(values: Sequence[float | None]) -> Cells:
    """Values that print whole if they are short, as typed ones are."""
    decimals = exact_decimals(values)
    is_endless = any(formatting.plain(v, 10) != formatting.plain(v, 7) for v in set(values) if v)
    if is_endless or decimals > _MOST_DECIMALS:
        return figures(values)
    return each(values, lambda value: formatting.fixed(value, decimals))


def percentages(shares: Sequence[float | None]) -> Cells:
    """Shares of a limit, without the sign. One that is over never prints as 100."""
    smallest = min((100 * share for share in shares if share), default=100)
    decimals = 1 if smallest >= 1 else 2

    def word(share: float) -> str:
        if 100 * share < 0.1:
            return formatting.percent(share).removesuffix(" %")
        return formatting.fixed(100 * share, formatting.decimals_apart(100 * share, 100, decimals))

    return each(shares, word)
