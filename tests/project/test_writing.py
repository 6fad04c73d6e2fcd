"""A file is written whole, with its folder's permissions, or the message says why it is not."""

import errno
import ntpath
import os
import stat
from pathlib import Path, PureWindowsPath

import pytest

from methodic import windows
from methodic.diagnostics.failure import Failure
from methodic.project import writing
from methodic.project.writing import drafting, replace_files, write_file


def everything(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


def in_use(code=32):
    error = PermissionError(errno.EACCES, "Permission denied", ".methodic-draft")
    error.winerror = code
    return error


@pytest.fixture(params=["one", "several"])
def write(request):
    return write_file if request.param == "one" else lambda p, content: replace_files({p: content})


@pytest.mark.parametrize("mask", [0o002, 0o022, 0o077])
def test_new_files_and_folders_are_like_any_others_there(write, tmp_path, mask):
    tmp_path.chmod(0o2775)
    before = os.umask(mask)
    try:
        write(tmp_path / "new/file", b"x")
        (tmp_path / "usual").mkdir()
        (tmp_path / "usual/file").touch()
    finally:
        os.umask(before)
    assert mode(tmp_path / "new") == mode(tmp_path / "usual")
    assert mode(tmp_path / "new/file") == mode(tmp_path / "usual/file")


def test_a_file_that_is_replaced_keeps_its_permissions(write, tmp_path):
    path = tmp_path / "file"
    path.write_bytes(b"old")
    path.chmod(0o640)
    write(path, b"new")
    assert (mode(path), everything(tmp_path)) == (0o640, {path: b"new"})


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to("file")
    write_file(tmp_path / "link", b"new")
    assert ((tmp_path / "link").is_symlink(), (tmp_path / "file").read_bytes()) == (True, b"new")


def test_a_pipe_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(Failure, match="is not a file"):
        write_file(tmp_path / "pipe", b"new")


def test_a_draft_that_is_abandoned_leaves_nothing(tmp_path):
    with pytest.raises(KeyboardInterrupt), drafting(tmp_path / "new/file") as draft:
        draft.write_bytes(b"half")
        raise KeyboardInterrupt
    assert everything(tmp_path) == {}


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (in_use(32), "open in another program"),
        (in_use(5), "open in another program"),
        (OSError(errno.EBUSY, "busy"), "open in another program"),
        (OSError(errno.ENOSPC, "full"), "the disk is full"),
        (OSError(errno.EROFS, "read-only"), "no permission"),
        (OSError(errno.EIO, "Input/output error"), "Input/output error"),
    ],
)
def test_a_file_that_cannot_be_replaced_is_named_and_all_stay(tmp_path, monkeypatch, error, words):
    for name in ("gone", "changed", "book.xlsx"):
        (tmp_path / name).write_bytes(name.encode())
    before, rename = everything(tmp_path), os.replace

    def refuse(draft, target):
        if Path(target).name == "book.xlsx":
            raise error
        rename(draft, target)

    monkeypatch.setattr(os, "replace", refuse)
    monkeypatch.setattr(writing, "_SECONDS_BETWEEN_TRIES", (0,))
    changes = {"gone": None, "changed": b"new", "new/file": b"new", "book.xlsx": b"new"}
    with pytest.raises(Failure, match=rf"book\.xlsx cannot be written, as .*{words}"):
        replace_files({tmp_path / name: content for name, content in changes.items()})
    with pytest.raises(Failure, match=rf"book\.xlsx cannot be written, as .*{words}"):
        write_file(tmp_path / "book.xlsx", b"new")
    assert everything(tmp_path) == before


def test_a_file_that_is_held_for_a_moment_is_waited_for(write, tmp_path, monkeypatch):
    rename, errors = os.replace, [in_use()]

    def refuse_once(draft, target):
        if errors:
            raise errors.pop()
        rename(draft, target)

    monkeypatch.setattr(os, "replace", refuse_once)
    write(tmp_path / "file", b"new")
    assert everything(tmp_path) == {tmp_path / "file": b"new"}


@pytest.mark.parametrize(
    "name", ["aux", "CON.xlsx", "nul.d.mts", "a/Com1/b", "lpt².csv", "prn .csv", "a:b.xlsx", "a./b"]
)
def test_on_windows_a_name_that_it_cannot_have_is_refused(write, tmp_path, monkeypatch, name):
    monkeypatch.setattr(windows, "IS_WINDOWS", True)
    with pytest.raises(Failure, match="as Windows "):
        write(tmp_path / name, b"x")
    assert everything(tmp_path) == {}


@pytest.mark.parametrize(
    "path", [r"D:\a\b.xlsx", r"\\host\share\b", r"..\auxiliary.py", "test_aux.py", "com10", "D:b"]
)
def test_other_names_are_allowed(path):
    assert windows.objection(PureWindowsPath(path)) == ""


def test_a_path_on_another_drive_stays_whole(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os, "getcwd", lambda: r"C:\work")
        patch.setattr(os, "path", ntpath)
        paths = [windows.from_here(path) for path in (r"C:\work\specs\a", r"D:\specs\a")]
    assert paths == [r"specs\a", r"D:\specs\a"]
