"""Changes several files as one: all of them, or after any failure none."""

import contextlib
import os
import shutil
import tempfile
from collections.abc import Mapping
from pathlib import Path


def replace_files(changes: Mapping[Path, bytes | None]) -> None:
    """Write each path's new content, or remove the path where that is None."""
    with contextlib.ExitStack() as undo:
        drafts = {
            path: _draft(path, content, undo)
            for path, content in changes.items()
            if content is not None
        }
        backups = []
        for path in changes:
            if path.exists():
                backups.append(backup := _draft(path, path.read_bytes(), undo))
                undo.callback(os.replace, backup, path)
            else:
                undo.callback(path.unlink, missing_ok=True)
            if path in drafts:
                drafts[path].replace(path)
            else:
                path.unlink(missing_ok=True)
        undo.pop_all()
    for backup in backups:
        backup.unlink()


def _draft(path: Path, content: bytes, undo: contextlib.ExitStack) -> Path:
    """A hidden file beside `path`, from where renaming it cannot half fail."""
    for folder in reversed(path.parents):
        if not folder.exists():
            folder.mkdir()
            undo.callback(folder.rmdir)
    handle, name = tempfile.mkstemp(prefix=".methodic-", dir=path.parent)
    draft = Path(name)
    undo.callback(draft.unlink, missing_ok=True)
    with os.fdopen(handle, "wb") as file:
        file.write(content)
    if path.exists():
        shutil.copymode(path, draft)
    else:
        os.umask(mask := os.umask(0o022))
        draft.chmod(0o666 & ~mask)
    return draft
