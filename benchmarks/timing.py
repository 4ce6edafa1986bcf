"""Wall time and peak memory of whole commands, as a user waits for them."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from time import perf_counter, sleep
from urllib.request import ProxyHandler, build_opener

REPORTGEN = (sys.executable, "-m", "reportgen")
WEASYPRINT = (sys.executable, "-m", "weasyprint")

_MAXRSS_PER_MB = 1e6 if sys.platform == "darwin" else 1e6 / 1024
_PATIENCE_SECONDS = 60


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_mb: float  # of the largest process, workers included


def cost_of(*words: str | Path) -> Cost:
    with tempfile.TemporaryFile() as log:
        start = perf_counter()
        with subprocess.Popen(words, stdout=log, stderr=log) as process:
            _, status, usage = os.wait4(process.pid, 0)
        seconds = perf_counter() - start
        if status:
            log.seek(0)
            sys.exit(f"{' '.join(map(str, words))} failed:\n{log.read().decode(errors='replace')}")
    return Cost(seconds, usage.ru_maxrss / _MAXRSS_PER_MB)


def medians(repeats: int, *commands: Callable[[], Cost]) -> list[Cost]:
    """They take turns, so that a change in the machine's load falls on each alike."""
    rounds = [[command() for command in commands] for _ in range(repeats)]
    return [typical(costs) for costs in zip(*rounds, strict=True)]


def typical(costs: Sequence[Cost]) -> Cost:
    return Cost(median(cost.seconds for cost in costs), max(cost.peak_mb for cost in costs))


def seconds_to_updated_page(report: Path, saves: int) -> float:
    """As the page's script does it: wait for the server's event, then fetch the document."""
    words = [*REPORTGEN, "preview", str(report), "--port", "0", "--no-open"]
    local = build_opener(ProxyHandler({}))
    original = report.read_text(encoding="utf-8")
    times = []
    with subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout
            url = server.stdout.readline().decode().strip()
            with local.open(f"{url}events", timeout=_PATIENCE_SECONDS) as stream:
                events = (line for line in stream if line.startswith(b"data:"))
                next(events)
                for save in range(saves):
                    sleep(0.7)  # an engineer does not save twice in one breath
                    name = f"Smart hub, edit {save}."
                    start = perf_counter()
                    report.write_text(original.replace("Smart hub", f'"{name}"'), encoding="utf-8")
                    for _ in events:
                        with local.open(f"{url}document", timeout=_PATIENCE_SECONDS) as page:
                            if name.encode() in page.read():
                                break
                    else:
                        sys.exit("The preview stopped before it showed the change.")
                    times.append(perf_counter() - start)
        finally:
            server.terminate()
            report.write_text(original, encoding="utf-8")
    return median(times)
