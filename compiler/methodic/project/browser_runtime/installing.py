"""Puts the runtime in a project's site, whole or not at all."""

import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.project.browser_runtime.bundles import Bundler
from methodic.project.browser_runtime.fetching import Fetcher
from methodic.project.browser_runtime.fingerprint import FOLDER, MANIFEST
from methodic.project.locking import locked
from methodic.project.writing import replace_files


class Installed(NamedTuple):
    folder: Path
    why_slow: str


def install(project: Path, say: Callable[[str], None]) -> Installed:
    if not (project / "site" / "docs").is_dir():
        raise Failure(
            f"{project.resolve()} has no site to add the runtime to. Run `methodic build` first, "
            "or name the project's folder with --out."
        )
    with tempfile.TemporaryDirectory(prefix="methodic-") as scratch:
        bundler = Bundler(Fetcher(project, say), Path(scratch))
        files = bundler.runtime()
    folder = project / FOLDER
    new = {folder / name: content for name, content in files.items()}
    with locked(project):
        old = {path for part in ("codemirror", "python") for path in (folder / part).glob("*")}
        changed = {p: new[p] for p in new if not p.is_file() or p.read_bytes() != new[p]}
        # The manifest changes after the files that it names are there, and before the old ones go.
        ordered = sorted(changed, key=lambda path: path.name == MANIFEST)
        gone = dict.fromkeys(sorted(path for path in old - new.keys() if path.is_file()))
        replace_files({path: changed[path] for path in ordered} | gone)
    return Installed(folder, bundler.why_slow)
