"""The compiler's view of the files as a git revision has them."""

import os
import subprocess

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk


class Revision(Disk):
    """Paths are those of the working folder. What lies outside the repository comes from disk."""

    def __init__(self, name: str) -> None:
        super().__init__()
        top = _git(".", "rev-parse", "--show-toplevel")
        if top is None:
            raise Failure(f"`{name}` cannot be a git revision, as this is no git repository.")
        self.top = os.path.realpath(os.fsdecode(top).rstrip("\r\n"))
        tree = _git(self.top, "rev-parse", "--verify", "--end-of-options", f"{name}^{{tree}}")
        if tree is None:
            raise Failure(f"git has no revision `{name}`. `git log --oneline` lists them.")
        self._tree = tree.decode().strip()
        listing = _git(self.top, "ls-tree", "-r", "-t", "-z", "--name-only", self._tree) or b""
        self._folders: dict[str, list[str]] = {}
        for path in filter(None, os.fsdecode(listing).split("\0")):
            holder, _, own = path.rpartition("/")
            self._folders.setdefault(holder, []).append(own)

    def read(self, path: str) -> bytes | None:
        inner = self._inside(path)
        if inner is None:
            return super().read(path)
        if path not in self.seen:
            holder, _, own = inner.rpartition("/")
            is_there = own in self._folders.get(holder, ()) and inner not in self._folders
            self.seen[path] = self._blob(inner) if is_there else None
        return self.seen[path]

    def names(self, folder: str) -> list[str]:
        inner = self._inside(folder or ".")
        if inner is None:
            return super().names(folder)
        return sorted(name for name in self._folders.get(inner, ()) if name[0] not in ".~")

    def covers(self, path: str) -> bool:
        return self._inside(path) is not None

    def _inside(self, path: str) -> str | None:
        """The path from the top of the repository, if it lies under that."""
        folder, own = os.path.split(os.path.abspath(path))
        real = os.path.join(os.path.realpath(folder), own)
        inner = _under(real, self.top)
        shipped = os.path.realpath(self.shipped)
        # methodic may be installed in an ignored folder of the repository.
        is_installed = _under(real, shipped) is not None
        return None if is_installed and _under(shipped, self.top) not in self._folders else inner

    def _blob(self, inner: str) -> bytes | None:
        request = os.fsencode(f"{self._tree}:{inner}\n")
        reply = _git(self.top, "cat-file", "--batch", "--follow-symlinks", request=request) or b""
        heading, _, content = reply.partition(b"\n")
        is_file = heading.split()[1:2] == [b"blob"]
        return content[:-1][: limits.FILE_BYTES + 1] if is_file else None


def _under(path: str, folder: str) -> str | None:
    if path != folder and not path.startswith(folder.rstrip(os.sep) + os.sep):
        return None
    return path[len(folder) :].strip(os.sep).replace(os.sep, "/")


def _git(folder: str, *words: str, request: bytes = b"") -> bytes | None:
    try:
        done = subprocess.run(["git", "-C", folder, *words], input=request, capture_output=True)
    except FileNotFoundError:
        raise Failure("reading a revision needs git, which is not installed.") from None
    return done.stdout if done.returncode == 0 else None
