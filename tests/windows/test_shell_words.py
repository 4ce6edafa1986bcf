"""Each list is what Windows makes of the line beside it."""

import pytest

from reportgen.system.shell_words import with_folders_closed


@pytest.mark.parametrize(
    ("split", "meant"),
    [
        (["-o", 'My out"'], ["-o", "My out\\"]),  # -o "My out\"
        (['--output=My out"'], ["--output=My out\\"]),  # --output="My out\"
        (["-o", 'My out" a.yaml --html'], ["-o", "My out\\", "a.yaml", "--html"]),
        (["-o", 'My out" b', "c.yaml"], ["-o", "My out\\", "b c.yaml"]),  # -o "My out\" "b c.yaml"
        (['My lab" -o My', 'out"'], ["My lab\\", "-o", "My out\\"]),  # "My lab\" -o "My out\"
    ],
)
def test_a_completed_folder_ends_at_its_quotation_mark(split, meant, tmp_path, monkeypatch):
    (tmp_path / "My lab").mkdir()
    monkeypatch.chdir(tmp_path)
    assert with_folders_closed(["build", *split]) == ["build", *meant]


@pytest.mark.parametrize("text", ['The 7" display', '"New" antenna', 'Display 7"'])
def test_a_quotation_mark_in_other_text_is_kept(text):
    words = ["revise", "hub.yaml", "-m", text]
    assert with_folders_closed(words) == words
