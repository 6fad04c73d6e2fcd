"""Finds and parses the files that a spec uses."""

from __future__ import annotations

import os.path
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Protocol

from methodic import limits
from methodic.diagnostics import Diagnostic, Fix, Slip, Source, Span
from methodic.syntax import tree
from methodic.syntax.encoding import text_warnings
from methodic.syntax.pieces import parse_in_pieces
from methodic.syntax.statements import Parsed, parse

SUFFIX = ".method"


class Files(Protocol):
    """The compiler's only view of a disk, a git revision or an editor's buffers."""

    @property
    def shipped(self) -> str:
        """The folder of the specs that ship with the package."""

    def read(self, path: str) -> bytes | None: ...

    def names(self, folder: str) -> list[str]:
        """The names of a folder's files, sorted; none if there is no such folder."""


@dataclass
class Texts:
    """The files of one folder that are on no disk, by their names."""

    files: dict[str, str]
    shipped: str = ""

    def read(self, path: str) -> bytes | None:
        text = self.files.get(os.path.normpath(path))
        return None if text is None else text.encode()

    def names(self, folder: str) -> list[str]:
        return sorted(self.files) if folder in ("", ".") else []


class Overlay:
    """Files as they would be after some edits."""

    def __init__(self, files: Files, edits: Iterable[Fix] = (), in_pieces: bool = False) -> None:
        self.shipped, self.in_pieces = files.shipped, in_pieces
        self._files, self._texts = files, dict[str, str]()
        for (source, start, end), new in sorted(edits, key=lambda edit: -edit.span.start):
            text = self._texts.get(source.path, source.text)
            self._texts[source.path] = text[:start] + new + text[end:]

    def read(self, path: str) -> bytes | None:
        if path in self._texts:
            return self._texts[path].encode(errors="replace")
        return self._files.read(path)

    def names(self, folder: str) -> list[str]:
        return self._files.names(folder)


@dataclass(eq=False)
class Loaded:
    tree: tree.File
    used: dict[Span, Loaded] = field(default_factory=dict)
    """The file that each `use` line names, by the line's span."""
    is_damaged: bool = False


def parsed(files: Files, path: str) -> Parsed:
    """An editor's files may have `in_pieces` set, which makes an edited file quick to parse."""
    content = files.read(path) or b""
    return (parse_in_pieces if getattr(files, "in_pieces", False) else parse)(path, content)


def folder_root(files: Files, folder: str) -> str | None:
    """The file in a folder that holds the methodology of the folder's name."""
    wanted = os.path.basename(os.path.abspath(folder))
    for name in files.names(folder):
        path = os.path.join(folder, name)
        file = parsed(files, path)[0] if name.endswith(SUFFIX) else None
        if file and file.header.kind == "methodology" and file.header.name.text == wanted:
            return path
    return None


def beside(source: Source, relative: str) -> str:
    folder = os.path.dirname(source.path)
    return os.path.normpath(os.path.join(folder, relative.replace("\\", "/")))


def content_beside(files: Files, mention: tree.Remark) -> bytes | None:
    return files.read(beside(mention.span.source, mention.text))


def read_beside(files: Files, mention: tree.Remark) -> tuple[str, bytes]:
    """The path and the content of the file that a `from` line names."""
    path = beside(mention.span.source, mention.text)
    content = files.read(path)
    if content is None:
        hint = "Its path is counted from the folder of this spec."
        raise Slip("missing-file", f"there is no file {path}", mention.span, hint=hint)
    return path, content


class Loader:
    def __init__(self, files: Files) -> None:
        self.files = files
        self.diagnostics: list[Diagnostic] = []
        self.loaded: dict[str, Loaded | None] = {}
        self._open: list[str] = []

    def load(self, path: str) -> Loaded | None:
        identity = os.path.abspath(path)
        if identity in self.loaded:
            return self.loaded[identity]
        if self.files.read(path) is None:
            nowhere = Span(Source(path, ""), 0, 0)
            self.diagnostics.append(Diagnostic("missing-file", f"{path} cannot be read", nowhere))
            return None
        file, diagnostics = parsed(self.files, path)
        self.diagnostics += diagnostics
        self.loaded[identity] = loaded = Loaded(file, is_damaged=file.is_damaged) if file else None
        if loaded:
            self._open.append(identity)
            self._load_uses(loaded)
            self._open.pop()
        return loaded

    def text_warnings(self) -> Iterable[Diagnostic]:
        sources = (loaded.tree.source for loaded in self.loaded.values() if loaded)
        return text_warnings(sources, self.files.read)

    def _load_uses(self, loaded: Loaded) -> None:
        statements = loaded.tree.statements
        blocks = {block.name.text for block in statements if isinstance(block, tree.Block)}
        for use in statements:
            if not isinstance(use, tree.Use):
                continue
            is_block = use.arguments or use.alias or use.target.text in blocks
            try:
                path = None if is_block and not use.is_path else self._find(use)
                used = path and self.load(path)
            except Slip as slip:
                self.diagnostics.append(slip.diagnostic)
                loaded.is_damaged = True
                continue
            if used:
                loaded.used[use.span] = used
            elif path:
                loaded.is_damaged = True

    def _find(self, use: tree.Use) -> str | None:
        """None leaves the name to be tried as a block's."""
        name, source = use.target.text, use.span.source
        places = [beside(source, name)]
        if not use.is_path:
            places += [beside(source, f"../{name}"), os.path.join(self.files.shipped, name)]
        for place in places:
            path = place if place.endswith(SUFFIX) else place + SUFFIX
            found = path if self.files.read(path) is not None else folder_root(self.files, place)
            if found:
                self._refuse_loop(found, use)
                return found
        if use.is_path:
            hint = "Its path is counted from the folder of this spec."
            raise Slip("missing-file", f"there is no file {places[0]}", use.target.span, hint=hint)
        return None

    def _refuse_loop(self, path: str, use: tree.Use) -> None:
        identity = os.path.abspath(path)
        if identity in self._open:
            loop = [*self._open[self._open.index(identity) :], identity]
            message = f"files use each other in a loop: {' -> '.join(map(os.path.basename, loop))}"
            hint = "Remove this line. The parts of a methodology see each other without it."
            raise Slip("use-loop", message, use.span, hint=hint)
        if len(self.loaded) >= limits.FILES and identity not in self.loaded:
            raise Slip("limit", f"the spec has more than {limits.FILES} files", use.span)
