"""A project's specs as the editor in the browser reads and saves them."""

import codecs
import json
import os
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from pathlib import Path, PurePath
from typing import Any

from methodic import limits
from methodic.diagnostics.failure import Failure
from methodic.project.disk import Disk
from methodic.project.editing.drafts import Packed, packed, portable, unpacked
from methodic.project.editing.publishing import SPEC
from methodic.project.finding import gather, usual_folder
from methodic.project.outputs import DOCS
from methodic.project.writing import refuse_output, replace_files
from methodic.resolve.files import SUFFIX, parsed
from methodic.targets.pages.links import folder_of

# What a spec can read. An SVG is left out, as the site would publish any script in it.
_SPEC_FILES = (
    SUFFIX, ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods",
    ".png", ".jpg", ".jpeg", ".gif", ".webp",
)  # fmt: skip
_MOST_UNUSED_BYTES = 2_000_000


class Conflict(Failure):
    """A file is no longer what the editor took it to be."""


class SpecFiles:
    """Paths are counted from the current folder."""

    def __init__(self, paths: Sequence[str], project: Path, read: Callable[[], Iterable[str]]):
        """`read` gives the files that the latest build has read."""
        self._paths, self._project, self._read = paths, project, read
        self._writing = threading.Lock()

    def source_of(self, method: str | None) -> dict[str, Any]:
        """All of the project's files, with a methodology's main file and its last built edition."""
        disk = Disk()
        methods = self._methods(disk)
        if method is not None and method not in methods:
            raise Failure(f"the project has no methodology `{method}`.")
        paths = (*disk.files_read, *self._read(), *_data_beside(methods.values(), disk))
        contents = {_key(path): disk.read(path) for path in paths}
        files = {path: packed(path, own) for path, own in contents.items() if own is not None}
        folder = _key(self._folders(methods)[0])
        source: dict[str, Any] = {"files": files, "methods": list(methods)}
        source |= {"key": os.getcwd(), "folder": "" if folder == "." else folder}
        if method is not None:
            source |= {"path": methods[method], "published": self._published(method)}
        return source

    def save(self, files: Mapping[str, Mapping[str, Packed | None]]) -> dict[str, Any]:
        """Write each file's `new` content, if all still have their `old`. Otherwise write none."""
        with self._writing:
            folders = self._folders(self._methods(Disk()))
            places = {path: self._place(path, folders) for path in files}

            def refuse_conflict() -> None:
                for path, place in places.items():
                    now = Disk().read(str(place))
                    if (None if now is None else packed(path, now)) != files[path]["old"]:
                        raise Conflict(f"{path} has changed on disk, so nothing was saved.")

            refuse_conflict()
            changes = {
                place: _like(path, files[path]["new"], Disk().read(str(place)))
                for path, place in places.items()
            }
            # The second look is as late as it can be.
            replace_files(changes, when_drafted=refuse_conflict)
        return {"methods": self._methods(Disk())}

    def _methods(self, disk: Disk) -> dict[str, str]:
        methods = {}
        for root in gather(self._paths, disk)[0]:
            file = parsed(disk, root)[0]
            if file is None or file.header.kind == "methodology":
                name = file.header.name.text if file else PurePath(root).stem
                methods[name] = _key(root)
        return methods

    def _folders(self, methods: Mapping[str, str]) -> list[str]:
        """Those that were named, and those of the specs. A new methodology goes in the first."""
        named = [path for path in self._paths or [usual_folder(Disk())] if os.path.isdir(path)]
        return [*named, *(os.path.dirname(path) or "." for path in methods.values())] or ["."]

    def _published(self, method: str) -> object:
        try:
            return json.loads((self._project / DOCS / folder_of(method) / SPEC).read_bytes())
        except (OSError, ValueError):
            return None

    def _place(self, path: str, folders: Sequence[str]) -> Path:
        """Where a file really is, through any link, if the editor may write there."""
        real, shipped = Path(os.path.realpath(path)), Path(Disk().shipped).resolve()
        tops = [top for top in (Path.cwd(), self._project.resolve()) if real.is_relative_to(top)]
        if not tops:
            raise Failure(f"{path} is outside the project, so nothing was saved.")
        if real.is_relative_to(shipped) and not Path.cwd().is_relative_to(shipped.parent):
            raise Failure(f"{path} ships with methodic, so nothing was saved. Work on a copy.")
        is_read = real in (Path(os.path.realpath(own)) for own in self._read())
        is_beside = any(real.is_relative_to(os.path.realpath(folder)) for folder in folders)
        is_built = any(
            real.is_relative_to(self._project.resolve() / n) for n in ("site", "generated")
        )
        is_hidden = any(name.startswith(".") for name in real.relative_to(tops[0]).parts)
        # Of the files that are there already, a table that no spec reads is none of the editor's.
        is_free = is_beside and (real.suffix == SUFFIX or not real.exists())
        if (
            real.suffix.lower() not in _SPEC_FILES
            or is_built
            or is_hidden
            or not (is_read or is_free)
        ):
            raise Failure(f"{path} is not a file of the project's specs, so nothing was saved.")
        refuse_output(real)
        return real


def _data_beside(specs: Iterable[str], disk: Disk) -> Iterator[str]:
    """The smallest of the tables and pictures that a draft may come to use."""
    folders = dict.fromkeys(map(os.path.dirname, specs))
    paths = (Path(folder, name) for folder in folders for name in disk.names(folder))
    data = (
        p
        for p in paths
        if p.suffix.lower() in _SPEC_FILES and p.is_file() and os.access(p, os.R_OK)
    )
    room = _MOST_UNUSED_BYTES
    for size, path in sorted((path.stat().st_size, path) for path in data):
        if (room := room - size) >= 0:
            yield str(path)


def _key(path: str) -> str:
    try:
        return portable(os.path.relpath(path))
    except ValueError:  # It is on another drive.
        return portable(path)


def _like(path: str, new: Packed | None, old: bytes | None) -> bytes:
    """A text keeps its file's line ends and its UTF-8 mark, by which Excel knows the encoding."""
    if new is None:
        raise Failure(f"the editor removes no file, such as {path}, so nothing was saved.")
    content = unpacked(new)
    if old and isinstance(new, str):
        if 2 * old.count(b"\r") > old.count(b"\n"):
            content = content.replace(b"\n", b"\r\n")
        content = codecs.BOM_UTF8 * old.startswith(codecs.BOM_UTF8) + content
    if len(content) > limits.FILE_BYTES:
        raise Failure(f"{path} is larger than {limits.FILE_BYTES:,} bytes, so nothing was saved.")
    return content
