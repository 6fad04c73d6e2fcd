"""Lets one build at a time write in a folder. A lock ends with its process, however that ends."""

import contextlib
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from methodic.diagnostics.failure import Failure
from methodic.project.writing import DRAFT_PREFIX, naming, refuse_name

_MOST_SECONDS, _SECONDS_BETWEEN_TRIES = 60.0, 0.05


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    refuse_name(folder)
    end = time.monotonic() + _MOST_SECONDS
    with contextlib.ExitStack() as release:
        with naming(folder):
            folder.mkdir(parents=True, exist_ok=True)
            while not _take(folder, release):
                if time.monotonic() > end:
                    raise Failure(
                        f"another build is still writing in {folder.resolve()}. "
                        "Let it finish or stop it, and build again."
                    )
                time.sleep(_SECONDS_BETWEEN_TRIES)
        yield


if sys.platform == "win32":

    def _take(folder: Path, release: contextlib.ExitStack) -> bool:
        """Windows cannot remove an open file, so a lock that can be removed is no longer held."""
        path = folder / f"{DRAFT_PREFIX}lock"

        def remove() -> bool:
            with contextlib.suppress(PermissionError):
                path.unlink(missing_ok=True)
                return True
            return False

        try:
            if not remove():
                return False
            handle = os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY)
        except FileExistsError:
            return False
        release.callback(remove)
        release.callback(os.close, handle)
        return True

else:
    import fcntl

    def _take(folder: Path, release: contextlib.ExitStack) -> bool:
        handle = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            os.close(handle)
            return False
        except OSError:
            pass  # Some network drives have no locks. Build there without one.
        release.callback(os.close, handle)
        return True
