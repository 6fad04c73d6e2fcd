"""Finds a spec in a git revision, and gives the files as that revision has them."""

import os
import subprocess
from typing import NamedTuple

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk
from methodic.project.finding import locate
from methodic.resolve.files import SUFFIX, folder_root
from methodic.windows import from_here


class Located(NamedTuple):
    name: str
    """What a report calls it."""
    path: str
    files: Disk


def find_edition(name: str, other: str | None = None) -> Located:
    """`name` is `REVISION:PATH`, a spec, or a bare revision of the spec at the path `other`."""
    revision, colon, path = name.partition(":")
    if colon and not os.path.exists(name) and not os.path.splitdrive(name)[0]:
        if not revision or not path:
            raise Failure(f"`{name}` is incomplete. Write it like `HEAD~1:specs/NAME{SUFFIX}`.", 2)
        files = Revision(revision)
        return Located(name, files.locate(path), files)
    try:
        return Located(name, locate(name, disk := Disk()), disk)
    except Failure as no_spec:
        if other is None:
            raise
        try:
            files = Revision(name)
        except Failure:
            raise no_spec from None
    return Located(f"{name}:{other}", files.locate(os.path.join(".", from_here(other))), files)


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
        self._name, self._tree = name, tree.decode().strip()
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

    def locate(self, path: str) -> str:
        """As in git, a path starts at the top of the repository unless it starts with a dot."""
        places = [path, os.path.join("specs", path)]
        if not path.startswith(("./", "../")):
            places.insert(0, from_here(os.path.join(self.top, path)))
        for place in (place for place in places if self._inside(place) is not None):
            if self.read(place) or self.read(place + SUFFIX) or folder_root(self, place):
                return locate(os.path.join(".", place), self)
        raise Failure(f"the revision {self._name} has no spec `{path}`.")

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
