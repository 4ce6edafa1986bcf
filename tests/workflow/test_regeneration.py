import json
import pickle
import shutil
from hashlib import sha256
from pathlib import Path
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from reportgen.archive.finding import find_revisions
from reportgen.archive.manifest import Manifest, StoredFile
from reportgen.model.problems import UserError
from reportgen.workflow import fingerprints
from reportgen.workflow.regenerate import Finding, regenerate, word_copy
from tests.support.commands import done, refused, run
from tests.support.input_files import edit
from tests.support.lab import snapshot, text_of


@pytest.fixture
def output(tmp_path):
    return tmp_path / "output"


def as_if_issued(revision, name, old, new):
    """Change a file and its record, as though other software had issued it so."""
    content = (revision / name).read_bytes()
    assert old in content
    manifest = Manifest.decode((revision / "manifest.json").read_bytes())
    changed = content.replace(old, new)
    (revision / name).write_bytes(changed)
    revision.with_name("log.jsonl").unlink()

    def updated(file):
        now = StoredFile.of(file.file, changed).model_dump()
        return file.model_copy(update=now) if file.matches(content) else file

    fields = {
        "pdf": updated(manifest.pdf),
        "results": updated(manifest.results),
        "inputs": {role: updated(file) for role, file in manifest.inputs.items()},
        "software": manifest.software | {"reportgen": "0.9"},
    }
    (revision / "manifest.json").write_bytes(manifest.model_copy(update=fields).encode())


def test_it_needs_only_the_revisions_own_folder(issued, revision, tmp_path, output):
    moved = shutil.move(revision, tmp_path / "elsewhere")
    shutil.rmtree(issued.parent)
    before = snapshot(moved)
    assert "identical bytes" in done("regenerate", tmp_path, "-o", output)
    assert snapshot(moved) == before


def test_the_copy_cannot_be_taken_for_the_issued_one(revision, output):
    outcome = pickle.loads(pickle.dumps(regenerate(revision, output)))
    assert list(output.iterdir()) == [outcome.rebuilt] == [output / "RF-17_rev00_rebuilt.pdf"]
    assert "rebuilt" in text_of(outcome.rebuilt).lower()
    assert not PdfReader(outcome.rebuilt).get_fields()


def test_one_layout_shows_that_the_bytes_are_identical(revision, output, monkeypatch):
    monkeypatch.delattr(fingerprints, "render_pdf")
    assert regenerate(revision, output).finding is Finding.IDENTICAL


def test_under_other_software_the_bytes_themselves_are_compared(revision, output, monkeypatch):
    monkeypatch.setattr(fingerprints, "software_versions", lambda: {"pango": "another"})
    assert regenerate(revision, output).finding is Finding.IDENTICAL


def test_a_printer_that_now_prints_otherwise_is_noticed(revision, output, unprinted):
    assert regenerate(revision, output).finding is Finding.SAME_RESULTS


def test_a_word_copy_takes_the_place_of_the_pdf(revision, output):
    assert "same results" in done("regenerate", revision, "--docx", "-o", output)
    copy = word_copy(revision)
    assert snapshot(output) == {Path("RF-17_rev00_rebuilt.docx"): copy.content}
    assert copy.name == "RF-17_rev00_rebuilt.docx"
    assert b"HUB-2" in ZipFile(output / copy.name).read("word/document.xml")


def test_other_results_get_no_word_copy(revision, output):
    as_if_issued(revision, "results.json", b'"limit": 1.0', b'"limit": 5.0')
    result = run("regenerate", revision, "--docx", "-o", output)
    assert result.status == 1
    assert "no Word copy is made" in result.out
    assert not output.exists()
    with pytest.raises(UserError, match="limit 5 to 1"):
        word_copy(revision)


def test_another_layout_passes(revision, output):
    as_if_issued(revision, "RF-17_rev00.pdf", b"%%EOF", b"%%EOF\n")
    said = done("regenerate", revision, "-o", output)
    assert "same results in a different layout" in said
    assert "reportgen: issued with 0.9" in said


def test_other_results_are_shown(revision, output, unprinted):
    as_if_issued(revision, "results.json", b'"limit": 1.0', b'"limit": 5.0')
    result = run("regenerate", revision, "-o", output)
    assert result.status == 1
    assert "results differ" in result.out
    assert "fcc-mpe, Wi-Fi, limit 5 to 1" in result.out


def test_the_last_bits_of_a_figure_may_differ(revision, output):
    as_if_issued(revision, "results.json", b'"limit": 1.0', b'"limit": 1.0000000000000002')
    assert regenerate(revision, output).finding is Finding.IDENTICAL


def test_inputs_that_no_longer_load(revision, output):
    as_if_issued(revision, "inputs/hub.yaml", b"gain:", b"retired_key:")
    errors = refused("regenerate", revision, "-o", output)
    assert "this release cannot read its inputs. Use reportgen 0.9" in errors
    assert "retired_key" in errors


def test_a_later_format_is_not_called_damage(revision, output):
    path = revision / "manifest.json"
    path.write_bytes(Manifest.decode(path.read_bytes()).model_copy(update={"format": 2}).encode())
    assert "later release" in refused("regenerate", revision, "-o", output)


@pytest.mark.parametrize("harm", ["changed", "cut", "deleted"])
@pytest.mark.parametrize(
    "name",
    ["manifest.json", "results.json", "RF-17_rev00.pdf", "inputs/hub.yaml", "inputs/lab.yaml"],
)
def test_any_damage_is_found(issued, revision, output, name, harm):
    path = revision / name
    content = path.read_bytes()
    path.write_bytes(content.replace(b"1", b"2", 1) if harm == "changed" else content[:-9])
    if harm == "deleted":
        path.unlink()
    for given in (issued, issued.parent):
        result = run("regenerate", given, "-o", output)
        assert result.status == 1
        assert "archive damaged" in result.out
        assert str(path) in result.out
    assert not output.exists()


def test_only_signatures_may_follow_the_issued_bytes(revision, output):
    with (revision / "RF-17_rev00.pdf").open("ab") as pdf:
        pdf.write(b"more")
    assert regenerate(revision, output).finding is Finding.DAMAGED


def test_a_manifest_cannot_point_outside_its_folder(revision, output):
    path = revision / "manifest.json"
    fields = json.loads(path.read_bytes())
    del fields["checksum"]
    fields["inputs"]["lab"]["file"] = "../../../lab.yaml"
    plain = json.dumps(fields, sort_keys=True, separators=(",", ":"))
    path.write_text(json.dumps(fields | {"checksum": sha256(plain.encode()).hexdigest()}))
    assert regenerate(revision, output).finding is Finding.DAMAGED


@pytest.mark.parametrize("inside", ["issued", "issued/new/deeper", "issued/RF-17_rev00"])
def test_the_output_never_goes_into_the_archive(issued, inside):
    before = snapshot(issued.parent)
    assert "lies in the archive" in refused("regenerate", issued, "-o", issued.parent / inside)
    assert snapshot(issued.parent) == before


def test_each_way_of_naming_a_revision_finds_it_once(issued, revision):
    shutil.copytree(revision, revision.with_name(".unfinished-1"))
    ways = [issued, issued.parent, revision.parent, revision, revision / "RF-17_rev00.pdf"]
    assert [find_revisions([way]) for way in ways] == [[revision]] * len(ways)
    assert find_revisions(ways) == [revision]
    edit(issued, "radios:", "broken:")
    assert find_revisions([issued]) == [revision]


def test_two_revisions_never_share_a_copy(issued, tmp_path, output):
    shutil.copytree(issued.parent, tmp_path / "twin")
    result = run("regenerate", tmp_path, "-o", output)
    assert result.status == 2
    assert "identical bytes" in result.out
    assert "would replace" in result.err


def test_finding_nothing_is_no_pass(draft, output):
    assert "has no issued revision" in refused("regenerate", draft.parent, "-o", output)
    assert "does not exist" in refused("regenerate", draft.parent / "none", "-o", output)


def test_a_moved_revision_without_its_manifest_is_not_passed_over(revision, tmp_path, output):
    moved = shutil.copytree(revision, tmp_path / "backup" / revision.name)
    (moved / "manifest.json").unlink()
    result = run("regenerate", moved.parent, "-o", output)
    assert result.status == 1
    assert "manifest.json: is missing" in result.out
