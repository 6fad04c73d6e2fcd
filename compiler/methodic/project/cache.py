"""Keeps the result of a compilation until the compiler, or a file that was read for it, changes.

An entry opens with a checksum of its content, its key and the compiler. Damage, another key's
entry and another compiler's all fail that one test, which comes before anything is unpickled.
"""

import contextlib
import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import TypeVar

from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk
from methodic.project.writing import write_file

T = TypeVar("T")

_PACKAGE = Path(__file__).parents[1]
_CHECKSUM_BYTES = hashlib.sha256().digest_size
# A check can come out otherwise with another version of one of these, or without it.
_LIBRARIES = ("lark", "numpy", "python_calamine", "sympy", "z3")


def cached(key: tuple[object, ...], compute: Callable[[Disk], T]) -> T:
    """What `compute` gives, which must depend only on `key` and on what it asks of the disk."""
    name = repr((key, os.getcwd(), str(_PACKAGE), sys.version))
    path, identity = cache_folder() / _digest(name.encode()).hex(), repr((name, _compiler()))
    result: T
    with contextlib.suppress(OSError):
        content = path.read_bytes()
        checksum, rest = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if checksum == _digest(identity.encode() + rest):
            questions, answers, result = pickle.loads(rest)
            if _answers(Disk().asking(*questions)) == answers:
                return result
    result = compute(disk := Disk())
    rest = pickle.dumps((disk.questions, _answers(disk), result))
    # A cache that cannot be written costs time, and nothing else.
    with contextlib.suppress(OSError, Failure):
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        write_file(path, _digest(identity.encode() + rest) + rest)
    return result


def cache_folder() -> Path:
    if own := os.environ.get("METHODIC_CACHE"):
        return Path(own)
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(base or os.path.expanduser("~/.cache")) / "methodic"


def _compiler() -> list[tuple[str, int, int, int]]:
    """What tells this copy of the compiler from any other."""
    paths = [spec.origin for spec in map(find_spec, _LIBRARIES) if spec and spec.origin]
    for folder, inner, names in os.walk(_PACKAGE):
        inner[:] = sorted(name for name in inner if name not in ("__pycache__", "specs"))
        paths += (os.path.join(folder, name) for name in sorted(names))
    # Some installers give every version of a file the same time of modification.
    statuses = zip(paths, map(os.stat, paths), strict=True)
    return [(path, own.st_size, own.st_mtime_ns, own.st_ctime_ns) for path, own in statuses]


def _answers(disk: Disk) -> object:
    digests = {path: content and _digest(content) for path, content in disk.seen.items()}
    return digests, disk.listed, disk.searchable


def _digest(content: bytes) -> bytes:
    return hashlib.sha256(content).digest()
