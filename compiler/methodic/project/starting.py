"""Writes a new project with its first build, and overwrites nothing."""

import os.path
from collections.abc import Mapping
from pathlib import Path

from methodic import driver
from methodic.diagnostics.failure import Failure
from methodic.project import manifest
from methodic.project.buffers import Buffers
from methodic.project.building import outputs_of
from methodic.project.disk import Disk
from methodic.project.finding import specs_under
from methodic.project.planning import planned
from methodic.project.updating import update
from methodic.project.writing import Changes


def start_project(folder: Path, files: Mapping[str, bytes], spec: str) -> list[Path]:
    """Write the files, of which `spec` is one. Gives those that were there already, and stay."""
    outputs = outputs_of([driver.check(spec, Buffers(files))])
    kept = [folder / path for path in files if os.path.lexists(folder / path)]

    def changes() -> Changes:
        signs = (folder / spec, folder / manifest.PATH)
        if any(map(os.path.lexists, signs)) or specs_under(str(folder / "specs"), Disk()):
            raise Failure(f"{folder.resolve()} holds a project already, so nothing was written.")
        built = planned(outputs, folder, is_whole=True).changes
        if taken := next(filter(os.path.lexists, built), None):
            raise Failure(f"{taken} is in the way, so nothing was written. Move it first.")
        own = {folder / path: content for path, content in files.items()}
        return {path: content for path, content in own.items() if path not in kept} | built

    update(folder, changes)
    return kept
