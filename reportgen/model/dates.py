"""Dates in any spelling that can mean only one day."""

import datetime
import re

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?"
_TIME = r"(?:[ t]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[+-]\d\d:?\d\d)?)?"
_GAP = r"[-/., ]+"
_YEAR = r"(?P<year>\d{4})"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_MONTH_NAME = r"(?P<month>[a-z]{3,9})"
_SPELLINGS = (
    rf"{_YEAR}{_GAP}(?P<month>\d\d?|[a-z]{{3,9}}){_GAP}{_DAY}",
    rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)",
    rf"{_YEAR} ?[年년] ?(?P<month>\d\d?) ?[月월] ?(?P<day>\d\d?) ?[日일]",
    rf"{_DAY}(?: of)?(?:{_GAP})?{_MONTH_NAME}(?:{_GAP})?{_YEAR}",
    rf"{_MONTH_NAME}(?:{_GAP})?{_DAY}{_GAP}{_YEAR}",
    rf"(?P<first>\d\d?){_GAP}(?P<second>\d\d?){_GAP}{_YEAR}",
)
_YEARS = range(1900, 2200)
_MEND = 'Write year, month and day, such as "2026-03-10".'


def read_date(typed: str) -> datetime.date:
    shown = " ".join(typed.split())[:60]
    text = re.sub("[‐-―−]", "-", shown.lower())
    matches = (re.fullmatch(rf"{_WEEKDAY}{spelling}\.?{_TIME}", text) for spelling in _SPELLINGS)
    match = next(filter(None, matches), None)
    if not match:
        raise ValueError(f'"{shown}" is not a date. {_MEND}')
    year = int(match["year"])
    if "first" in match.groupdict():
        month, day = _month_and_day(shown, year, int(match["first"]), int(match["second"]))
    else:
        month, day = _month_number(match["month"]), int(match["day"])
    if year not in _YEARS:
        raise ValueError(f'"{shown}" is in the year {year}. {_MEND}')
    try:
        return datetime.date(year, month, day)
    except ValueError:
        raise ValueError(f'"{shown}" is not a day of the calendar. {_MEND}') from None


def _month_number(month: str) -> int:
    if month.isdecimal():
        return int(month)
    return next((number for number, name in enumerate(_MONTHS, 1) if name.startswith(month)), 0)


def _month_and_day(shown: str, year: int, first: int, second: int) -> tuple[int, int]:
    month, day = sorted((first, second))
    if 0 < month < day <= len(_MONTHS):
        raise ValueError(
            f'"{shown}" is ambiguous: either figure could be the month. '
            f'Write "{year}-{first:02}-{second:02}" or "{year}-{second:02}-{first:02}".'
        )
    return month, day
