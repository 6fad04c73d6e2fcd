"""Builds specs into an output folder, without losing a file that someone has edited."""

import os.path
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from methodic.diagnostics.failure import Failure
from methodic.diagnostics.wording import listed
from methodic.driver import Compilation
from methodic.project.cache import cache_folder
from methodic.project.outputs import SETTINGS, Output, output_of
from methodic.project.planning import Plan, planned
from methodic.project.updating import update
from methodic.project.writing import Changes, replace_files


class Built(NamedTuple):
    changed: list[Path]
    copied: list[Path]
    """The files that may have held someone's work, and were replaced or removed."""
    copies: Path | None
    """The folder that has them as they were."""


def with_older_editions(
    roots: Sequence[str], check: Callable[[str], Compilation]
) -> list[Compilation]:
    """Check each spec, and each edition that one of them revises, so that both stay importable."""
    paths = list(roots)
    compilations = []
    for path in paths:
        compilations.append(compilation := check(path))
        older = compilation.older_path
        if older and os.path.abspath(older) not in map(os.path.abspath, paths):
            paths.append(older)
    return compilations


def outputs_of(compilations: Sequence[Compilation]) -> dict[str, Output]:
    outputs: dict[str, Output] = {}
    paths: dict[str, str] = {}
    for compilation in compilations:
        if compilation.program and not compilation.is_library:
            name = compilation.program.name
            if (first := paths.setdefault(name.casefold(), compilation.path)) != compilation.path:
                raise Failure(f"{first} and {compilation.path} are both called {name}. Rename one.")
            outputs[name] = output_of(compilation)
    return outputs


def build(outputs: Mapping[str, Output], out: Path, is_whole: bool, force: bool = False) -> Built:
    built = Built([], [], None)

    def changes() -> Changes:
        nonlocal built
        plan = planned(outputs, out, is_whole)
        if not force:
            _refuse_loss(plan)
        copied = [*plan.edited, *plan.foreign, *plan.unverifiable]
        built = Built(plan.stale, copied, _copies(copied, out) if copied else None)
        return plan.changes

    update(out, changes)
    return built


def _refuse_loss(plan: Plan) -> None:
    def subject(paths: list[Path], one: str, several: str) -> str:
        return f"{listed(map(str, paths))} {one if len(paths) == 1 else several}"

    if settings := next((path for path in plan.edited if path.match(SETTINGS)), None):
        raise Failure(
            f"{settings} was edited between `# methodic: begin` and `# methodic: end`, so nothing "
            "was written. Move your lines outside these marks, or remove both marks to keep `nav` "
            "yourself. Or add --force, which saves a copy and writes those lines again."
        )
    if plan.edited:
        raise Failure(
            f"{subject(plan.edited, 'was', 'were')} edited after the last build, so nothing was "
            "written. Make the change in the spec. Then add --force, which saves a copy of each "
            "such file and builds."
        )
    if plan.foreign:
        raise Failure(
            f"{subject(plan.foreign, 'is', 'are')} in the way, and no build is known to have "
            "written that. Move it and build again, or add --force, which saves a copy and builds."
        )


def _copies(paths: Sequence[Path], out: Path) -> Path:
    contents = {path.relative_to(out): path.read_bytes() for path in paths}
    prefix = time.strftime("replaced-%Y-%m-%d-")
    try:
        cache_folder().mkdir(parents=True, exist_ok=True, mode=0o700)
        folder = Path(tempfile.mkdtemp(prefix=prefix, dir=cache_folder()))
    except OSError:
        folder = Path(tempfile.mkdtemp(prefix=f"methodic-{prefix}"))
    replace_files({folder / path: content for path, content in contents.items()})
    return folder
