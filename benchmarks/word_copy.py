"""The measures of what a lab hands over: the Word copy, and a report full of photos."""

import shutil
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from corpus import write_reports
from measures import Figure
from PIL import Image, ImageChops
from timing import REPORTGEN, Cost, cost_of, medians

_BATCH = 20
_BATCH_REPEATS = 3
_PHOTOS = 20
_PHOTO_PIXELS = (4000, 3000)
_ORIENTATION, _ON_ITS_SIDE = 0x0112, 6


def word(scratch: Path, repeats: int) -> Iterator[Figure]:
    reports = write_reports(scratch / "word-lab", _BATCH)
    for measure, path, rounds in (
        ("One cold `build --docx`, against its PDF", reports[0], repeats),
        (f"{_BATCH} Word files, against their PDFs", reports[0].parent, _BATCH_REPEATS),
    ):
        as_pdf = partial(_build, path, scratch / "word-output")
        as_word = partial(as_pdf, "--docx")
        as_word()  # untimed: it warms the caches of the disk and of compiled Python
        ours, pdf = medians(rounds, as_word, as_pdf)
        basis = f"{ours.seconds:.2f} s / {pdf.seconds:.2f} s"
        yield Figure(measure, ours.seconds / pdf.seconds, 0.75, basis)


def photos(scratch: Path) -> Iterator[Figure]:
    [report] = write_reports(scratch / "photo-lab", 1)
    files = [report.with_name(f"photo-{number}.jpg") for number in range(_PHOTOS)]
    # In a process of its own, since a command starts with the peak memory of its parent.
    with ProcessPoolExecutor(1) as pool:
        list(pool.map(_write_photo, files, range(_PHOTOS)))
    entries = "".join(f"  - {{file: {file.name}, caption: A view}}\n" for file in files)
    report.write_text(f"{report.read_text(encoding='utf-8')}figures:\n{entries}", encoding="utf-8")
    cost = _build(report, scratch / "photo-output")
    [pdf] = (scratch / "photo-output").glob("*.pdf")
    measure = f"{_PHOTOS} photos of 12 megapixels"
    taken_mb = sum(file.stat().st_size for file in files) / 1e6
    yield Figure(f"{measure}: MB of PDF", pdf.stat().st_size / 1e6, 6, f"{taken_mb:.0f} MB of JPEG")
    yield Figure(f"{measure}: MB of memory", cost.peak_mb, 400, f"built in {cost.seconds:.1f} s")


def _write_photo(path: Path, number: int) -> None:
    """Detail that outlasts scaling down, under a sensor's grain. Every other one is upright."""
    detail = Image.merge("RGB", [Image.effect_noise((500, 375), 30 + number) for _ in "RGB"])
    grain = Image.effect_noise(_PHOTO_PIXELS, 8).convert("RGB")
    photo = ImageChops.add(detail.resize(_PHOTO_PIXELS), grain, offset=-128)
    exif = Image.Exif()
    exif[_ORIENTATION] = _ON_ITS_SIDE if number % 2 else 1
    photo.save(path, quality=92, exif=exif)


def _build(path: Path, output: Path, *options: str) -> Cost:
    shutil.rmtree(output, ignore_errors=True)
    return cost_of(*REPORTGEN, "build", path, "-o", output, *options)
