"""Lays specs out in the one standard way."""

import os.path
from pathlib import Path
from typing import NamedTuple

from methodic.api.errors import Diagnostic, SpecError, as_data, public
from methodic.api.inputs import PathLike, path_text
from methodic.project.disk import Disk
from methodic.project.finding import specs_under, usual_folder
from methodic.project.writing import replace_files
from methodic.resolve.files import SUFFIX
from methodic.syntax.encoding import encoding_of
from methodic.tools.editor.layout.stage import lay_out


class Formatted(NamedTuple):
    changed: list[Path]
    """The files that were rewritten; or with `check`, those that would be."""
    unchanged: list[Path]
    """The files that were laid out already."""
    unreadable: list[Path]
    """The files that were left as they are, for the reasons in `diagnostics`."""
    diagnostics: list[Diagnostic]
    reencoded: list[Path]
    """Those of the changed files that were read as Windows-1252. All are written as UTF-8."""


@public
def fmt(*paths: PathLike, check: bool = False) -> Formatted:
    """Lay out these files or folders, or else `./specs`. `check` writes nothing."""
    disk, result = Disk(), Formatted([], [], [], [], [])
    words = list(map(path_text, paths)) or [usual_folder(disk)]
    # Writing through a link, and not over it, keeps the link.
    files = {Path(path).resolve(): path for word in words for path in _files(word, disk)}
    changes: dict[Path, bytes] = {}
    for real, path in files.items():
        old = disk.read(path) or b""
        text, diagnostics = lay_out(path, old)
        result.diagnostics.extend(as_data(diagnostics))
        if text is None:
            result.unreadable.append(Path(path))
        elif (new := text.replace("\n", _line_end(old)).encode()) == old:
            result.unchanged.append(Path(path))
        else:
            changes[real] = new
            result.changed.append(Path(path))
            if encoding_of(old) == "cp1252":
                result.reencoded.append(Path(path))
    if not check:
        replace_files(changes)
    return result


def _files(word: str, disk: Disk) -> list[str]:
    for place in (word, os.path.join("specs", word)):
        for path in (place, place + SUFFIX):
            if disk.read(path) is not None:
                return [path]
        if os.path.isdir(place):
            if found := specs_under(place, disk):
                return found
            raise SpecError(f"there are no {SUFFIX} files in {place}.")
    raise SpecError(f"there is no file or folder {word}.")


def _line_end(content: bytes) -> str:
    """A checkout on Windows keeps its own line ends."""
    return "\r\n" if 2 * content.count(b"\r\n") > content.count(b"\n") else "\n"
