"""`reportgen table`"""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from reportgen.cli.columns import aligned
from reportgen.cli.status import DONE, FAILED
from reportgen.tables.reading import Reading, Role
from reportgen.workflow.table import table

_MOST_CELLS = 12  # listed for one reason


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a workbook, Word file or text file"
    )
    parser.add_argument("--json", action="store_true", help="one JSON object")


def run(arguments: Namespace) -> int:
    checked = table(arguments.file)
    if arguments.json:
        print(json.dumps(checked.as_json()))
    else:
        print(*_modes(checked.reading), *_other_cells(checked.reading), sep="\n", flush=True)
    for remark in (*checked.problems, *sorted(checked.warnings, key=lambda w: w.holds)):
        print(remark, file=sys.stderr)
    return FAILED if checked.problems else DONE


def _modes(reading: Reading) -> Iterator[str]:
    """For each radio, its modes with each figure and the cell that it came from."""
    radios: dict[str, list[dict[str, str]]] = {}
    for row in reading.rows:
        sheet, _, _ = (row.location.cell or "").rpartition("!")
        cells = {"mode": row.mode or ""}
        for key, value in row.values.items():
            text = value if isinstance(value, str) else ", ".join(value)
            cells[key] = f"{text} [{(row.key_locations[key].cell or '').removeprefix(f'{sheet}!')}]"
        radios.setdefault(f"{row.radio} ({sheet})" if sheet else row.radio, []).append(cells)
    for radio, modes in radios.items():
        keys = list(dict.fromkeys(key for mode in modes for key in mode))
        yield radio
        yield from (
            f"  {line}" for line in aligned([keys, *([m.get(k, "-") for k in keys] for m in modes)])
        )
        yield ""


def _other_cells(reading: Reading) -> Iterator[str]:
    reasons: dict[str, list[str]] = {}
    for grid in reading.grids:
        for cell in (cell for row in grid.rows.values() for cell in row.values()):
            role, meaning = reading.mark(grid, cell)
            has_figure = any(map(str.isdigit, cell.text)) and not cell.from_above
            if has_figure and role in (Role.RESULT, Role.PASSED_OVER):
                reason = (
                    "Results that follow from the inputs"
                    if role is Role.RESULT
                    else f"Passed over ({meaning})"
                )
                reasons.setdefault(reason, []).append(str(grid.location(cell).cell))
    for reason, cells in sorted(reasons.items(), reverse=True):
        more = f" and {len(cells) - _MOST_CELLS:,} more" if len(cells) > _MOST_CELLS else ""
        yield f"{reason}: {', '.join(cells[:_MOST_CELLS])}{more}"
