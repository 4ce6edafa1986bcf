import os
from pathlib import Path

from reportgen.web.stamps import Stamps


def stamped(path):
    stamps = Stamps()
    stamps.add(path)
    assert not stamps.changed()
    return stamps


def test_a_save_that_keeps_the_size_and_every_time_is_seen(tmp_path, monkeypatch):
    path = tmp_path / "hub.yaml"
    path.write_text("17 dBm")
    os.utime(path, (1e9, 1e9))
    stamps, status = stamped(path), path.stat()
    path.write_text("37 dBm")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "stat", lambda *_, **__: status)  # Windows has no time of change
        assert stamps.changed()


def test_a_pattern_changes_only_with_the_names_that_it_matches(tmp_path):
    stamps = stamped(tmp_path / "RF-17_rev*")
    (tmp_path / "RF-18_rev00").mkdir()
    assert not stamps.changed()
    (tmp_path / "RF-17_rev00").mkdir()
    assert stamps.changed()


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
