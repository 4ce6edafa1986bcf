"""Rebuilding or regenerating many reports, with a line for each as soon as it is done."""

import json
import threading
from collections.abc import AsyncIterator, Generator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal
from urllib.parse import quote

from pydantic import BaseModel
from starlette.responses import Response, StreamingResponse
from starlette.routing import Route

from reportgen.batch.building import Build, Result
from reportgen.batch.finding import Input
from reportgen.batch.regenerating import find_issued, regenerate_all
from reportgen.batch.running import runner_for
from reportgen.model.copy import Format
from reportgen.model.problems import UserError
from reportgen.web.reading import ONE_PDF_AT_A_TIME, bugs_as_problems
from reportgen.web.workbench.bench import Bench, Call
from reportgen.web.workers import StoppingError
from reportgen.workflow.regenerate import Finding

Lines = Generator[dict[str, object]]


class Batch(BaseModel):
    job: Literal["build", "regenerate"]
    reports: list[str]


def routes(bench: Bench) -> list[Route]:
    return [bench.post("/batch", start)]


def start(call: Call) -> Response:
    bench, batch = call.bench, call.form(Batch)
    bench.folder.inside(bench.folder.output)
    job = _build if batch.job == "build" else _regenerate
    lines = job(bench, [call.report_named(name) for name in batch.reports])

    def step() -> dict[str, object] | None:
        try:
            with ONE_PDF_AT_A_TIME, bugs_as_problems(bench.folder.root):
                return next(lines, None)
        except UserError as error:
            return _line(bench, bench.folder.root, "failed", False, error.problems)

    def stop() -> None:
        with ONE_PDF_AT_A_TIME:
            lines.close()

    async def stream() -> AsyncIterator[str]:
        try:
            with suppress(StoppingError):
                while line := await bench.workers.run(step):
                    yield json.dumps(line) + "\n"
        finally:  # also when the page goes away, which ends the workers
            threading.Thread(target=stop, daemon=True).start()

    return StreamingResponse(stream(), media_type="application/x-ndjson")


def _build(bench: Bench, reports: Sequence[Path]) -> Lines:
    yield {"total": len(reports)}
    sound = []
    for report in reports:
        try:
            bench.folder.check(report)  # a worker would follow any path
            sound.append(report)
        except UserError as error:
            yield _line(bench, report, Result.FAILED, False, error.problems)
    with runner_for(len(sound), None) as runner:
        for done in Build(bench.folder.output, Format.PDF, runner, force=False).run(sound):
            is_fine = done.result is not Result.FAILED
            yield _line(bench, done.report, done.result, is_fine, done.problems, done.output)


def _regenerate(bench: Bench, reports: Sequence[Path]) -> Lines:
    output = bench.folder.output
    found = [_confined(bench, each) for each in find_issued(reports, output, Format.PDF)]
    yield {"total": len(found)}
    with runner_for(len(found), None) as runner:
        for done in regenerate_all(found, output, Format.PDF, runner):
            is_fine = done.finding in (Finding.IDENTICAL, Finding.SAME_RESULTS)
            yield _line(bench, done.folder, done.finding.value, is_fine, done.details, done.rebuilt)


def _confined(bench: Bench, revision: Input) -> Input:
    try:
        for path in (revision.path, *revision.path.rglob("*")):
            bench.folder.inside(path)
    except UserError as error:
        return Input(revision.path, error.problems)
    return revision


def _line(
    bench: Bench,
    path: Path,
    result: str,
    is_fine: bool,
    details: Sequence[object],
    made: Path | None = None,
) -> dict[str, object]:
    row = bench.render(
        "batch_row.html",
        name=bench.folder.shortened(path),
        result=result,
        is_fine=is_fine,
        details=details,
        url=made and f"/output/{quote(made.name)}",
    )
    return {"row": row, "fine": is_fine}
