"""Writes files whole or not at all, and never over a file that they were computed from.

New content goes into a hidden draft beside its file, which is then renamed. A rename within a
folder cannot half fail, and a file that is made there gets that folder's permissions.
"""

import contextlib
import errno
import os
import re
import shutil
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path

from methodic import windows
from methodic.diagnostics.failure import Failure

DRAFT_PREFIX = ".methodic-"

Changes = Mapping[Path, bytes | None]
"""Each path's new content, or None to remove it."""

# Windows gives the first of these for a file that is open, as well as for one that is protected.
_ACCESS_DENIED, _IN_USE, _PART_LOCKED = 5, 32, 33
# A virus scanner holds each new file for a moment.
_SECONDS_BETWEEN_TRIES = (0.05, 0.15, 0.4)


def refuse_output(path: Path, sources: Iterable[str] = ()) -> None:
    """Raise `Failure` if the path cannot take an output, or is one of the spec's own files."""
    refuse_name(path)
    if not os.path.exists(path):
        return
    if not path.is_file():
        raise Failure(f"{path} is {'a folder' if path.is_dir() else 'not a file'}.", 2)
    if any(os.path.exists(source) and path.samefile(source) for source in sources):
        raise Failure(f"the spec reads {path}, so it is not overwritten. Name another file.", 2)
    if not os.access(path, os.W_OK):
        raise Failure(f"{path} is read-only, so it is not overwritten. Name another file.")


def refuse_name(path: Path) -> None:
    if windows.IS_WINDOWS and (objection := windows.objection(path)):
        raise Failure(f"{path} cannot be written, as {objection}. Use another name.", 2)


def is_draft(path: Path) -> bool:
    return bool(re.fullmatch(re.escape(DRAFT_PREFIX) + "[0-9a-f]{12}", path.name))


def write_file(path: Path, content: bytes) -> None:
    with drafting(path) as draft, naming(path):
        draft.write_bytes(content)


@contextlib.contextmanager
def drafting(path: Path) -> Iterator[Path]:
    """An empty file to fill, which takes the place of `path` if the block ends without an error.

    Missing folders are made, and a link is written through.
    """
    refuse_output(path)
    real = Path(os.path.realpath(path))
    with contextlib.ExitStack() as undo:
        with naming(path):
            draft = _new_draft(real, undo)
        yield draft
        with naming(path):
            _finish(draft, real)
            _with_retries(partial(draft.replace, real))
        undo.pop_all()


def replace_files(changes: Changes, when_drafted: Callable[[], None] = lambda: None) -> None:
    """Change all of the files, in the order given, or after any failure none of them.

    `when_drafted` is called while nothing has changed yet and only the renaming is left.
    """
    with contextlib.ExitStack() as undo:
        drafts, backups = {}, {}
        for path, content in changes.items():
            refuse_name(path)
            with naming(path):
                if content is not None:
                    drafts[path] = _new_draft(path, undo)
                    drafts[path].write_bytes(content)
                    _finish(drafts[path], path)
                if path.exists():
                    backups[path] = Path(shutil.copy2(path, _new_draft(path, undo)))
        when_drafted()
        for path in changes:
            with naming(path):
                _with_retries(
                    partial(drafts[path].replace, path) if path in drafts else path.unlink
                )
            undo.callback(
                partial(os.replace, backups[path], path) if path in backups else path.unlink
            )
        undo.pop_all()
    for backup in backups.values():
        _ignoring_errors(backup.unlink)


@contextlib.contextmanager
def naming(path: Path) -> Iterator[None]:
    """Turn the system's error into a message that names the file meant, and not its draft."""
    try:
        yield
    except OSError as error:
        raise Failure(
            f"{path} cannot be written, as {_cause(error)} Nothing was changed."
        ) from None


def _cause(error: OSError) -> str:
    if _is_locked(error):
        return "it is open in another program, or is protected. Close it, and try again."
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return "you have no permission to write there."
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return "a file stands where its folder should be."
    return f"the system refused ({error.strerror or error})."


def _is_locked(error: OSError) -> bool:
    code = getattr(error, "winerror", None)
    return code in (_ACCESS_DENIED, _IN_USE, _PART_LOCKED) or error.errno == errno.EBUSY


def _new_draft(path: Path, undo: contextlib.ExitStack) -> Path:
    for folder in reversed(path.parents):
        if not folder.exists():
            folder.mkdir(exist_ok=True)
            undo.callback(_ignoring_errors, folder.rmdir)
    draft = path.with_name(DRAFT_PREFIX + os.urandom(6).hex())
    draft.touch(exist_ok=False)
    undo.callback(_ignoring_errors, draft.unlink)
    return draft


def _finish(draft: Path, path: Path) -> None:
    """Put the draft on the disk, with the permissions of the file that it replaces."""
    with draft.open("r+b") as file:
        os.fsync(file.fileno())
    if path.exists():
        # Some shared drives and memory sticks have no permissions to set.
        _ignoring_errors(partial(shutil.copymode, path, draft))
        if hasattr(os, "chown"):
            _ignoring_errors(partial(os.chown, draft, -1, path.stat().st_gid))


def _with_retries(action: Callable[[], object]) -> None:
    for seconds in (*_SECONDS_BETWEEN_TRIES, None):
        try:
            action()
            return
        except OSError as error:
            if seconds is None or not _is_locked(error):
                raise
            time.sleep(seconds)


def _ignoring_errors(action: Callable[[], object]) -> None:
    with contextlib.suppress(OSError):
        action()
