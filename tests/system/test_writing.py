"""Replacing a file on a share, among colleagues and virus scanners."""

import errno
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from reportgen.model.problems import UserError
from reportgen.system import files, locking
from reportgen.system.files import write_atomically
from reportgen.system.locking import replace_if_unchanged

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has other means")


@pytest.fixture
def file(tmp_path):
    (tmp_path / "hub.yaml").write_bytes(b"old")
    return tmp_path / "hub.yaml"


@pytest.fixture
def no_locks(monkeypatch):
    def unsupported(*_):
        raise OSError(errno.ENOLCK, "No locks available")

    if sys.platform != "win32":
        monkeypatch.setattr("fcntl.flock", unsupported)


@pytest.mark.parametrize("share", [None, "no_locks"])
def test_of_several_who_write_at_once_one_succeeds(file, share, request):
    if share:
        request.getfixturevalue(share)
    texts = [b"%d" % number for number in range(6)]
    with ThreadPoolExecutor(len(texts)) as people:
        written = list(people.map(lambda text: replace_if_unchanged(file, b"old", text), texts))
    assert written.count(True) == 1
    assert file.read_bytes() == texts[written.index(True)]
    assert list(file.parent.iterdir()) == [file]


def test_a_lock_that_a_crash_left_is_taken_over(file, no_locks, monkeypatch):
    monkeypatch.setattr(locking, "_ABANDONED_AFTER_S", 0.1)
    file.with_name(".hub.yaml.lock").touch()
    assert replace_if_unchanged(file, b"old", b"new")
    assert list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize("refusals", [2, 99])
def test_a_rename_that_is_blocked_is_tried_again(file, monkeypatch, refusals):
    replace, left = Path.replace, iter(range(refusals))

    def blocked(*paths):
        if next(left, None) is not None:
            raise PermissionError(errno.EACCES, "In use by another process")
        return replace(*paths)

    monkeypatch.setattr(Path, "replace", blocked)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    if refusals == 2:
        write_atomically(file, b"new")
    else:
        with pytest.raises(UserError, match="open in a viewer"):
            write_atomically(file, b"new")
    assert file.read_bytes() == (b"new" if refusals == 2 else b"old")
    assert list(file.parent.iterdir()) == [file]


@posix_only
def test_the_owner_the_group_and_the_mode_stay(file):
    is_root = os.geteuid() == 0
    owner, group = (4321, 8765) if is_root else (os.geteuid(), max([os.getegid(), *os.getgroups()]))
    os.chown(file, owner, group)
    file.chmod(0o660)
    assert replace_if_unchanged(file, b"old", b"new")
    status = file.stat()
    assert (status.st_uid, status.st_gid, status.st_mode & 0o777) == (owner, group, 0o660)


@posix_only
def test_the_folder_is_synced_after_the_rename(file, monkeypatch):
    synced = []
    monkeypatch.setattr(os, "fsync", lambda d: synced.append((os.fstat(d), file.read_bytes())))
    write_atomically(file, b"new")
    status, content = synced[-1]
    assert os.path.samestat(status, file.parent.stat())
    assert content == b"new"
