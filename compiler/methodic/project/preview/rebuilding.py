"""Builds a project's site in a scratch folder, redoing only what a save has changed."""

import os
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from mkdocs.commands.build import build as build_site
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from methodic import driver
from methodic.diagnostics import Diagnostic, has_errors, in_reading_order
from methodic.diagnostics.failure import Failure
from methodic.project import manifest
from methodic.project.building import outputs_of, with_older_editions
from methodic.project.disk import Disk, is_unchanged
from methodic.project.finding import gather
from methodic.project.outputs import JAVASCRIPT
from methodic.project.planning import planned
from methodic.project.updating import write
from methodic.tools.editor.preview import Site

Stamps = dict[Path, tuple[int, int]]


class Rebuilder:
    def __init__(self, paths: Sequence[str], project: Path, scratch: Path) -> None:
        self._paths, self._project = paths, project
        self._copy, self._html = scratch / "project", scratch / "html"
        self._found = Disk()
        self._checked: dict[str, tuple[Disk, driver.Compilation]] = {}
        self._read: list[str] = []
        self._stamps: Stamps = {}
        self._written: dict[str, driver.Compilation] = {}
        """What the scratch copy was last built from, as was `_copied`."""
        self._copied: Stamps = {}

    def is_stale(self) -> bool:
        disks = (self._found, *(disk for disk, _ in self._checked.values()))
        return self._stamps != self._site_stamps() or not all(map(_is_unchanged, disks))

    def files_read(self) -> list[str]:
        """By the latest check of each spec, though another may be under way."""
        return self._read

    def rebuild(self) -> tuple[Site | None, tuple[Diagnostic, ...]]:
        """No site if there are errors."""
        self._found, self._stamps = Disk(), self._site_stamps()
        earlier, self._checked = self._checked, {}
        roots, is_whole = gather(self._paths, self._found)
        with_older_editions(roots, lambda root: self._check(root, earlier.get(root)))
        self._read = [path for _, own in self._checked.values() for path in own.contents]
        compilations = {root: compilation for root, (_, compilation) in self._checked.items()}
        diagnostics = in_reading_order(d for c in compilations.values() for d in c.diagnostics)
        if has_errors(diagnostics):
            return None, diagnostics
        self._write(compilations, is_whole)
        return self._site(), diagnostics

    def _check(
        self, root: str, earlier: tuple[Disk, driver.Compilation] | None
    ) -> driver.Compilation:
        if earlier and _is_unchanged(earlier[0]):
            self._checked[root] = earlier
        else:
            # What it read is watched even if the check fails.
            self._checked[root] = (disk := Disk()), driver.Compilation(root, ())
            self._checked[root] = disk, driver.check(root, disk)
        return self._checked[root][1]

    def _write(self, compilations: dict[str, driver.Compilation], is_whole: bool) -> None:
        written, self._written = self._written, {}
        if self._copied == self._stamps and _names(written) == _names(compilations):
            changed = [each for root, each in compilations.items() if each is not written[root]]
            is_whole = False
        else:
            shutil.rmtree(self._copy, ignore_errors=True)
            for path in self._stamps:
                target = self._copy / path.relative_to(self._project)
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target)
            changed = list(compilations.values())
        # Only a copy is overwritten, so a file that was edited by hand need not stop this.
        write(self._copy, planned(outputs_of(changed), self._copy, is_whole).changes)
        self._written, self._copied = compilations, self._stamps

    def _site(self) -> Site:
        settings = self._copy / "site" / "mkdocs.yml"
        try:
            config = load_config(str(settings), site_dir=str(self._html), site_url="", strict=False)
            config.plugins.on_startup(command="build", dirty=False)
            try:
                build_site(config)
            finally:
                config.plugins.on_shutdown()
        except MkDocsException as error:
            message = error.message.replace(str(self._copy), str(self._project))
            raise Failure(f"MkDocs cannot build {self._project / 'site'}: {message}") from None
        files = (path for path in self._html.rglob("*") if path.is_file())
        return Site({path.relative_to(self._html).as_posix(): path.read_bytes() for path in files})

    def _site_stamps(self) -> Stamps:
        stamps = {}
        modules = (self._project / JAVASCRIPT).glob("*.mjs")
        for path in (self._project / manifest.PATH, *modules, *_site_files(self._project / "site")):
            try:
                status = path.stat()
            except OSError:
                continue
            stamps[path] = status.st_mtime_ns, status.st_size
        return stamps


def _site_files(site: Path) -> Iterator[Path]:
    for folder, inner, names in os.walk(site, followlinks=True):
        built = ["__pycache__", "html"] if Path(folder) == site else ["__pycache__"]
        # The editor's runtime is large, and what a preview needs of it is served from its place.
        built.append("methodic-runtime")
        inner[:] = [name for name in inner if name not in built and name[0] != "."]
        yield from (Path(folder, name) for name in names if name[0] != "." and name[-1] != "~")


def _names(compilations: dict[str, driver.Compilation]) -> dict[str, str | None]:
    return {
        root: each.program.name if each.program and not each.is_library else None
        for root, each in compilations.items()
    }


def _is_unchanged(disk: Disk) -> bool:
    try:
        return is_unchanged(disk, Disk())
    except OSError:
        return False
