"""The compiler's view of the real file system."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Self

from methodic import limits

_PACKAGE = Path(__file__).resolve().parents[1]
_NOT_THE_AUTHORS = ("node_modules", "site-packages", "__pycache__")


class Disk:
    def __init__(self) -> None:
        packaged = _PACKAGE / "specs"
        self.shipped = str(packaged if packaged.is_dir() else _PACKAGE.parents[1] / "specs")
        self.seen: dict[str, bytes | None] = {}
        """Each path that was asked for, with what it held."""
        self.listed: dict[str, list[str]] = {}
        self.searchable: dict[str, bool] = {}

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

    def is_searchable(self, path: str) -> bool:
        """Whether a path is a folder of the author's own, in which to look for specs."""
        is_own = os.path.basename(path) not in _NOT_THE_AUTHORS and not os.path.islink(path)
        is_own = is_own and not os.path.exists(os.path.join(path, "pyvenv.cfg"))
        return self.searchable.setdefault(path, is_own and os.path.isdir(path))

    @property
    def questions(self) -> tuple[list[str], ...]:
        """All that was asked so far, in the form that `asking` takes."""
        return list(self.seen), list(self.listed), list(self.searchable)

    def asking(self, *questions: Iterable[str]) -> Self:
        for ask, paths in zip((self.read, self.names, self.is_searchable), questions, strict=True):
            for path in paths:
                ask(path)
        return self

    @property
    def files_read(self) -> list[str]:
        return [path for path, content in self.seen.items() if content is not None]


def is_unchanged(then: Disk, now: Disk) -> bool:
    """Whether the files and folders that a compilation read still hold what they held."""
    now.asking(*then.questions)
    return (now.seen, now.listed, now.searchable) == (then.seen, then.listed, then.searchable)


def _content(path: str) -> bytes | None:
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return file.read(limits.FILE_BYTES + 1)
