"""Tells this compiler from any other, so that a site never runs one that is out of date."""

import hashlib
import os
from pathlib import Path

_PACKAGE = Path(__file__).parents[2]


def compiler_files() -> dict[str, bytes]:
    """The package's files, with the same line ends on every system."""
    found = {}
    for folder, inner, names in os.walk(_PACKAGE):
        inner[:] = [name for name in inner if name not in ("__pycache__", "specs")]
        for path in (Path(folder, name) for name in names if name[0] != "." and name[-1] != "~"):
            content = path.read_bytes()
            name = f"methodic/{path.relative_to(_PACKAGE).as_posix()}"
            found[name] = content if b"\0" in content else content.replace(b"\r\n", b"\n")
    return found


def fingerprint(files: dict[str, bytes]) -> str:
    digest = hashlib.sha256()
    for name in sorted(files):
        digest.update(name.encode() + hashlib.sha256(files[name]).digest())
    return digest.hexdigest()
