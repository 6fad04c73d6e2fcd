"""Tells this compiler from any other, so that a site never runs one that is out of date."""

import contextlib
import hashlib
import json
import os
import re
from pathlib import Path

from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk
from methodic.project.writing import replace_files

FOLDER = "site/docs/assets/methodic-runtime"
MANIFEST = "runtime.json"

_PACKAGE = Path(__file__).parents[2]
_NOT_FOR_BROWSERS = re.compile(
    r"methodic/(commands|tools/(batch|studies)"
    r"|project/(browser_runtime|preview))/"
)


def is_stale(project: Path) -> bool:
    """Whether the project's site has a runtime, and another compiler made it."""
    try:
        made_by: str = json.loads((project / FOLDER / MANIFEST).read_bytes())["compiler"]
    except (OSError, ValueError, LookupError, TypeError):
        return os.path.lexists(project / FOLDER)
    return made_by != fingerprint(compiler_files())


def mark(project: Path, is_outdated: bool) -> None:
    """Tell browsers whether the site's pages come from another compiler than its runtime.

    The pages cannot say which compiler made them, or each change to it would change them all.
    """
    path = project / FOLDER / MANIFEST
    with contextlib.suppress(OSError, ValueError, AttributeError, Failure):
        manifest = json.loads(path.read_bytes())
        if manifest.get("outdated", False) != is_outdated:
            replace_files({path: json.dumps(manifest | {"outdated": is_outdated}).encode()})


def compiler_files() -> dict[str, bytes]:
    """What a browser needs of the package and its specs, with one kind of line end."""
    found = {}
    for top, place in ((_PACKAGE, "methodic"), (Path(Disk().shipped), "methodic/specs")):
        for folder, inner, names in os.walk(top):
            inner[:] = [name for name in inner if name not in ("__pycache__", "specs")]
            for path in (Path(folder, own) for own in names if own[0] != "." and own[-1] != "~"):
                name = f"{place}/{path.relative_to(top).as_posix()}"
                if not _NOT_FOR_BROWSERS.match(name):
                    content = path.read_bytes()
                    found[name] = content if b"\0" in content else content.replace(b"\r\n", b"\n")
    return found


def fingerprint(files: dict[str, bytes]) -> str:
    digest = hashlib.sha256()
    for name in sorted(files):
        digest.update(name.encode() + hashlib.sha256(files[name]).digest())
    return digest.hexdigest()
