"""Keeps each compiled spec until the compiler, or a file that the spec read, changes."""

import contextlib
import hashlib
import os
import pickle
import sys
from pathlib import Path
from typing import NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.evaluate.calculator import Calculator
from methodic.project.disk import Disk
from methodic.project.writing import write_file

_PACKAGE = Path(__file__).parents[1]
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class Compiled(NamedTuple):
    calculator: Calculator
    failing: int
    """How many of its examples fail."""
    sources: list[str]
    """The files that it was compiled from."""


class Entry:
    """A file that opens with a checksum of the rest, of the spec's name and of the compiler.

    Damage, another spec's entry and another compiler's all fail that one test, which comes before
    anything is unpickled.
    """

    def __init__(self, spec: str) -> None:
        name = repr((spec, os.getcwd(), str(_PACKAGE), sys.version))
        self._path = cache_folder() / _digest(name.encode()).hex()
        self._identity = repr((name, _compiler())).encode()

    def recall(self) -> Compiled | None:
        disk = Disk()
        try:
            content = self._path.read_bytes()
            checksum, rest = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
            if checksum != _digest(self._identity + rest):
                return None
            read, listed, program, failing = pickle.loads(rest)
            for path in read:
                disk.read(path)
        except OSError:
            return None
        if _digests(disk) != read or any(disk.names(at) != names for at, names in listed.items()):
            return None
        return Compiled(Calculator(program), failing, disk.files_read)

    def keep(self, compiled: Compiled, disk: Disk) -> None:
        program = compiled.calculator.program
        rest = pickle.dumps((_digests(disk), disk.listed, program, compiled.failing))
        # A cache that cannot be written costs time, and nothing else.
        with contextlib.suppress(OSError, Failure):
            self._path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
            write_file(self._path, _digest(self._identity + rest) + rest)


def cache_folder() -> Path:
    if own := os.environ.get("METHODIC_CACHE"):
        return Path(own)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "methodic"


def _compiler() -> list[tuple[str, int, int, int]]:
    """What tells this copy of the compiler from any other."""
    stamps = []
    for folder, inner, names in os.walk(_PACKAGE):
        inner[:] = sorted(name for name in inner if name not in ("__pycache__", "specs"))
        for path in (os.path.join(folder, name) for name in sorted(names)):
            status = os.stat(path)
            # Some installers give every version of a file the same time of modification.
            stamps.append((path, status.st_size, status.st_mtime_ns, status.st_ctime_ns))
    return stamps


def _digests(disk: Disk) -> dict[str, bytes | None]:
    return {path: content and _digest(content) for path, content in disk.seen.items()}


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()
