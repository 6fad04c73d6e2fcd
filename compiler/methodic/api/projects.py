"""Starts a project, and builds one."""

import os.path
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from methodic import driver
from methodic.api.errors import Diagnostic, SpecError, SpecWarning, as_data, public, warn
from methodic.api.inputs import PathLike, path_text
from methodic.api.loading import finding_specs
from methodic.diagnostics import has_errors, in_reading_order
from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import counted
from methodic.project import building, manifest
from methodic.project.browser_runtime import fingerprint
from methodic.project.buffers import Buffers
from methodic.project.cautions import cautions
from methodic.project.disk import Disk
from methodic.project.finding import gather, specs_under
from methodic.project.planning import planned
from methodic.project.updating import update
from methodic.project.writing import Changes
from methodic.tools.editor.starter import SPEC, starter_files


class Build(NamedTuple):
    changed: list[Path]
    """The files that were written or removed; or with `check`, those that would be."""
    edited: list[Path]
    """Those of them that may hold someone's edits."""
    copies: Path | None
    """The folder that has the edited files as they were, if any was replaced."""
    diagnostics: list[Diagnostic]
    """The specs' warnings."""

    def __repr__(self) -> str:
        files = f"{counted(len(self.changed), 'file')} changed, {len(self.edited):,} edited"
        return f"<Build: {files}, {counted(len(self.diagnostics), 'warning')}>"


@public
def build(*paths: PathLike, out: PathLike = ".", check: bool = False, force: bool = False) -> Build:
    """Write the modules, tests and pages of these specs or folders, or else of `./specs`.

    `check` writes nothing. `force` replaces generated files that were edited, and saves copies.
    """
    disk, folder = Disk(), Path(path_text(out))
    with finding_specs():
        roots, is_whole = gather(list(map(path_text, paths)), disk)
    analysed = cache(partial(driver.analyse, files=disk))
    checked = partial(driver.check, files=disk, analyse=lambda path, _: analysed(path))
    compilations = building.with_older_editions(roots, checked)
    found = in_reading_order(each for own in compilations for each in own.diagnostics)
    if has_errors(found):
        raise SpecError("a spec has errors, so nothing was written.", as_data(found))
    outputs = building.outputs_of(compilations)
    if is_outdated := fingerprint.is_stale(folder):
        cause = "the editor's runtime was made by another version of methodic."
        warn(SpecWarning(f"{cause} Run `methodic runtime` before you publish the site."))
    if check:
        plan = planned(outputs, folder, is_whole)
        return Build(plan.stale, plan.edited, None, as_data(found))
    built = building.build(outputs, folder, is_whole, force)
    fingerprint.mark(folder, is_outdated)
    for caution in cautions(compilations, folder, built.changed):
        warn(SpecWarning(caution))
    return Build(*built, as_data(found))


@public
def init(folder: PathLike = ".") -> list[Path]:
    """Start a project. Gives the files that were there already, and were left as they are."""
    top, files = Path(path_text(folder)), starter_files()
    if os.path.lexists(top) and not top.is_dir():
        raise Failure(f"{top} is not a folder. Give the project another name.")
    outputs = building.outputs_of([driver.check(SPEC, Buffers(files))])
    kept = [top / path for path in files if os.path.lexists(top / path)]

    def changes() -> Changes:
        signs = (top / SPEC, top / manifest.PATH)
        if any(map(os.path.lexists, signs)) or specs_under(str(top / "specs"), Disk()):
            raise Failure(f"{top.resolve()} holds a project already, so nothing was written.")
        built = planned(outputs, top, is_whole=True).changes
        if taken := next(filter(os.path.lexists, built), None):
            raise Failure(f"{taken} is in the way, so nothing was written. Move it first.")
        own = {top / path: content for path, content in files.items()}
        return {path: content for path, content in own.items() if path not in kept} | built

    update(top, changes)
    return kept
