import os
from pathlib import Path

from reportgen.preview.stamps import Stamps, stamp


def stamped(path):
    stamps = Stamps()
    stamps.add(path)
    assert not stamps.changed()
    return stamps


def test_two_saves_within_one_step_of_a_coarse_clock_are_told_apart(tmp_path):
    path = tmp_path / "hub.yaml"
    path.write_text("17 dBm")
    stamps, first = stamped(path), stamp(path)
    path.write_text("37 dBm")
    assert stamps.changed(look=lambda _: first)


def test_a_file_that_another_program_lets_go_has_changed(tmp_path, monkeypatch):
    def locked(*_, **__):
        raise PermissionError

    path = tmp_path / "power.xlsx"
    path.write_text("17 dBm")
    os.utime(path, (1e9, 1e9))
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", locked)
        stamps = stamped(path)
    assert stamps.changed()


def test_a_folder_changes_with_its_list_of_names(tmp_path):
    stamps = stamped(tmp_path)
    (tmp_path / "cover.html").touch()
    assert stamps.changed()
