"""The compiler's view of the real file system."""

import os
from pathlib import Path

from methodic import limits

_PACKAGE = Path(__file__).resolve().parents[1]


class Disk:
    def __init__(self) -> None:
        packaged = _PACKAGE / "specs"
        self.shipped = str(packaged if packaged.is_dir() else _PACKAGE.parents[1] / "specs")
        self.seen: dict[str, bytes | None] = {}
        """Each path that was asked for, with what it held."""
        self.listed: dict[str, list[str]] = {}

    def read(self, path: str) -> bytes | None:
        if path not in self.seen:
            self.seen[path] = _content(path)
        return self.seen[path]

    def names(self, folder: str) -> list[str]:
        try:
            # Editors and other systems leave hidden files and lock files beside a spec.
            names = sorted(name for name in os.listdir(folder or ".") if name[0] not in ".~")
        except (OSError, ValueError):
            names = []
        self.listed[folder] = names
        return names

    @property
    def files_read(self) -> list[str]:
        return [path for path, content in self.seen.items() if content is not None]


def is_unchanged(then: Disk, now: Disk) -> bool:
    """Whether the files and folders that a compilation read still hold what they held."""
    return all(now.read(path) == content for path, content in then.seen.items()) and all(
        now.names(folder) == names for folder, names in then.listed.items()
    )


def _content(path: str) -> bytes | None:
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return file.read(limits.FILE_BYTES + 1)
