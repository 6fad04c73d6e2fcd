"""Finds the methodologies that a file belongs to, and analyses each once for each version."""

import os.path
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from methodic.diagnostics import Diagnostic, Source, Span
from methodic.project.buffers import Buffers
from methodic.project.disk import is_unchanged
from methodic.project.finding import kind_of, locate, users_of
from methodic.project.language_server.checker import Checked
from methodic.tools.editor.answers.analysis import Analysis

Contents = Mapping[str, bytes]

_PROJECT_DEPTH = 5


@dataclass(eq=False)
class Version:
    analysis: Analysis
    buffers: Buffers
    checked: dict[bool, Checked] = field(default_factory=dict)
    """What the later checks found, by whether they were thorough."""

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        fullest = self.checked.get(True) or self.checked.get(False) or self.analysis
        top = Span(Source(self.analysis.root, ""), 0, 0)
        return tuple(d if d.span.source.path else replace(d, span=top) for d in fullest.diagnostics)


class _Search(Buffers):
    """The files, for a search of which spec uses which. An edited one is not parsed whole."""

    in_pieces = True


class Analyses:
    def __init__(self) -> None:
        self._latest: dict[str, Version] = {}

    def of(self, root: str, contents: Contents) -> Version:
        version = self._latest.get(root)
        if version is None or not is_unchanged(version.buffers, Buffers(contents)):
            buffers = Buffers(contents)
            analysis = Analysis(root, buffers, version.analysis if version else None)
            self._latest[root] = version = Version(analysis, buffers)
        return version

    def holding(self, path: str, contents: Contents) -> list[Version]:
        """A part is checked through its root, and a library through the specs that use it."""
        return [self.of(root, contents) for root in _roots(path, _Search(contents))]

    def open(self, paths: Sequence[str], contents: Contents) -> list[Version]:
        """The methodologies of the open files. All others are forgotten."""
        buffers = _Search(contents)
        roots = dict.fromkeys(root for path in paths for root in _roots(path, buffers))
        self._latest = {root: self.of(root, contents) for root in roots}
        return list(self._latest.values())

    def using(self, path: str, folders: Sequence[str], contents: Contents) -> list[Version]:
        """Every methodology of the project that holds a file."""
        buffers = _Search(contents)
        users = users_of(path, _project(path, folders), buffers, _PROJECT_DEPTH)
        return [self.of(root, contents) for root in dict.fromkeys([*_roots(path, buffers), *users])]


def _roots(path: str, buffers: Buffers) -> list[str]:
    kind = kind_of(path, buffers)
    if kind == "methodology":
        return [path]
    if kind == "part":
        return [locate(path, buffers)]
    return users_of(path, os.path.dirname(path), buffers, depth=1) or [path]


def _project(path: str, folders: Sequence[str]) -> str:
    """The nearest `specs` folder or folder of the editor's, above a file."""
    above = PurePath(path).parents
    return str(next((f for f in above if f.name == "specs" or str(f) in folders), above[0]))
