"""The measures. Each is a ratio of two wall times from the same run."""

import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path

from corpus import LOGO, write_reports
from timing import REPORTGEN, WEASYPRINT, Cost, cost_of, medians, seconds_to_updated_page, typical
from workbench import seconds_to_edited_document, seconds_to_home_page

_MOST_MB = 300
_BATCH_REPEATS = 3


@dataclass(frozen=True)
class Figure:
    measure: str
    value: float
    target: float
    basis: str


def _ratio(measure: str, target: float, ours_s: float, theirs_s: float, note: str = "") -> Figure:
    return Figure(measure, ours_s / theirs_s, target, f"{ours_s:.2f} s / {theirs_s:.2f} s{note}")


class Measures:
    def __init__(self, scratch: Path, *, reports: int, modes: int, repeats: int) -> None:
        self.scratch, self._count, self._modes, self.repeats = scratch, reports, modes, repeats
        self._lab, self._output = scratch / "lab", scratch / "output"
        self._report = write_reports(self._lab, reports)[0]
        self._warm_caches()

    def batch(self) -> Iterator[Figure]:
        bare_s = sum(self._bare(page).seconds for page in self._pages)
        measure = f"{self._count} reports, against one `weasyprint` process each"
        yield _ratio(measure, 0.35, self._first_run.seconds, bare_s)

    def libreoffice(self) -> Iterator[Figure]:
        yield self._against_libreoffice(self._lab, f"{self._count} reports")

    def one_radio(self) -> Iterator[Figure]:
        lab = self.scratch / "one-radio"
        write_reports(lab, self._count, modes=1)
        yield self._against_libreoffice(lab, f"{self._count} one-radio reports")

    def regenerate(self) -> Iterator[Figure]:
        lab, output = self.scratch / "issued-lab", self.scratch / "regenerated"
        for report in write_reports(lab, self._count):
            cost_of(*REPORTGEN, "issue", report)

        def regenerate_all() -> Cost:
            shutil.rmtree(output, ignore_errors=True)
            return cost_of(*REPORTGEN, "regenerate", lab, "-o", output)

        ours, build = medians(_BATCH_REPEATS, regenerate_all, self._build_all)
        measure = f"`regenerate` of {self._count} revisions, against `build`"
        yield _ratio(measure, 1.25, ours.seconds, build.seconds)

    def unchanged(self) -> Iterator[Figure]:
        first = self._first_run
        [second] = medians(self.repeats, partial(_build, self._lab, self._output))
        yield _ratio("Nothing changed, against the first run", 0.1, second.seconds, first.seconds)

    def cold(self) -> Iterator[Figure]:
        ours, bare = medians(self.repeats, self._build_one, partial(self._bare, self._pages[0]))
        yield _ratio("One cold `build`, against `weasyprint`", 1.25, ours.seconds, bare.seconds)

    def check(self) -> Iterator[Figure]:
        check_one = partial(cost_of, *REPORTGEN, "check", self._report)
        check, build = medians(self.repeats, check_one, self._build_one)
        yield _ratio("`check`, against `build`", 0.3, check.seconds, build.seconds)

    def preview(self) -> Iterator[Figure]:
        update_s = seconds_to_updated_page(self._report, self.repeats)
        [build] = medians(self.repeats, self._build_one)
        yield _ratio("A save to the updated page, against `build`", 0.25, update_s, build.seconds)

    def workbench(self) -> Iterator[Figure]:
        [report] = write_reports(self.scratch / "edited-lab", 1)
        edit_s = seconds_to_edited_document(report, self.repeats)
        folder, count = self.scratch / "full-lab", 25 * self._count
        write_reports(folder, count)
        home_s = seconds_to_home_page(folder, count, self.repeats)
        [build] = medians(self.repeats, self._build_one)
        measure = "A keystroke to the workbench's document, against `build`"
        yield _ratio(measure, 0.1, edit_s, build.seconds)
        measure = f"The home page of {count:,} reports, against `build`"
        yield _ratio(measure, 1, home_s, build.seconds)

    def modes(self) -> Iterator[Figure]:
        few, many = (
            _build(write_reports(self.scratch / f"{n}-modes", 1, n)[0], self.scratch / f"{n}-pdf")
            for n in (self._modes, 10 * self._modes)
        )
        yield from _growth("modes", self._modes, few, many)

    def reports(self) -> Iterator[Figure]:
        write_reports(self.scratch / "large-lab", 10 * self._count)
        # On both sides of it, since a machine's speed drifts over the minutes that it takes.
        before = [self._build_all() for _ in range(_BATCH_REPEATS)]
        many = _build(self.scratch / "large-lab", self.scratch / "large-output")
        after = [self._build_all() for _ in range(_BATCH_REPEATS)]
        yield from _growth("reports", self._count, typical(before + after), many)

    def _against_libreoffice(self, lab: Path, reports: str) -> Figure:
        from plain_word import write_word_file

        if not (soffice := shutil.which("soffice")):
            raise SystemExit('This measure needs LibreOffice\'s "soffice" on the PATH.')
        pages, built, converted = (Path(f"{lab}-{name}") for name in ("html", "pdf", "converted"))
        _build(lab, pages, "--html")
        files = [page.with_suffix(".docx") for page in sorted(pages.glob("*.html"))]
        for file in files:
            write_word_file(file.with_suffix(".html"), lab / LOGO, file)
        profile = f"-env:UserInstallation={(self.scratch / 'profile').as_uri()}"
        convert = partial(cost_of, soffice, profile, "--convert-to", "pdf", "--outdir", converted)
        convert(files[0])  # untimed: its first start writes a user profile
        ours, theirs = medians(
            _BATCH_REPEATS, partial(_build_anew, lab, built), partial(convert, *files)
        )
        if len(list(converted.glob("*.pdf"))) != len(files):
            raise SystemExit("LibreOffice did not convert every file.")
        name = f"{files[0].stem}.pdf"
        note = f"; each {_extent(built / name)} / {_extent(converted / name)}"
        measure = f"{reports}, against one LibreOffice process"
        return _ratio(measure, 0.85, ours.seconds, theirs.seconds, note)

    @cached_property
    def _first_run(self) -> Cost:
        return self._build_all()

    @cached_property
    def _pages(self) -> list[Path]:
        _build(self._lab, self.scratch / "html", "--html")
        return sorted((self.scratch / "html").glob("*.html"))

    def _warm_caches(self) -> None:
        """Those of the disk, of the system's fonts and of compiled Python."""
        lab, output = self.scratch / "warm-lab", self.scratch / "warm-output"
        write_reports(lab, 2)
        _build(lab, output)
        _build(lab, output, "--html")
        self._bare(next(output.glob("*.html")))
        cost_of(*REPORTGEN, "check", lab)

    def _build_all(self) -> Cost:
        return _build_anew(self._lab, self._output)

    def _build_one(self) -> Cost:
        return _build_anew(self._report, self.scratch / "one")

    def _bare(self, page: Path) -> Cost:
        return cost_of(*WEASYPRINT, page, self.scratch / "bare.pdf")


def _build(path: Path, output: Path, *options: str) -> Cost:
    return cost_of(*REPORTGEN, "build", path, "-o", output, *options)


def _build_anew(path: Path, output: Path, *options: str) -> Cost:
    shutil.rmtree(output, ignore_errors=True)
    return _build(path, output, *options)


def _growth(things: str, count: int, few: Cost, many: Cost) -> Iterator[Figure]:
    yield _ratio(f"{10 * count:,} {things}, against {count}", 11, many.seconds, few.seconds)
    measure = f"{10 * count:,} {things}: MB in the largest process"
    yield Figure(measure, many.peak_mb, _MOST_MB, f"{few.peak_mb:.0f} MB for {count}")


def _extent(pdf: Path) -> str:
    from pypdf import PdfReader

    pages = PdfReader(pdf).pages
    return f"{len(pages)} pages, {sum(len(page.extract_text().split()) for page in pages)} words"
