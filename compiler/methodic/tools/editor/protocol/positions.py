"""Converts between the compiler's offsets and an editor's lines and columns."""

import re
from bisect import bisect_right
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from lsprotocol import types as lsp
from pygls.uris import from_fs_path

from methodic.diagnostics import Source, Span

Width = Callable[[str], int]
"""How many of the editor's columns a text takes: UTF-16 units, unless another count was agreed."""

_MARK = "\ufeff"
_LINE_END = re.compile(r"\r\n?")


class Document(NamedTuple):
    """A file that is open in the editor."""

    uri: str
    version: int
    text: str
    """With `\\n` line ends."""
    is_spec: bool

    @property
    def content(self) -> bytes:
        return self.text.removeprefix(_MARK).encode(errors="replace")

    @property
    def shift(self) -> int:
        """A byte order mark counts in the editor's offsets, but not in the compiler's."""
        return int(self.text.startswith(_MARK))


def with_plain_line_ends(text: str) -> str:
    return _LINE_END.sub("\n", text)


def _offset_at(text: str, position: lsp.Position, width: Width) -> int:
    starts = _line_starts(text)
    if position.line >= len(starts):
        return len(text)
    start = starts[position.line]
    line = text[start:].partition("\n")[0]
    return start + bisect_right(list(accumulate(map(width, line))), position.character)


@dataclass(frozen=True)
class Positions:
    """The open files at one moment, by path."""

    documents: Mapping[str, Document] = field(default_factory=dict)
    width: Width = len

    def uri(self, path: str) -> str:
        return self.documents[path].uri if path in self.documents else from_fs_path(path) or path

    def offset(self, path: str, position: lsp.Position) -> int:
        document = self.documents[path]
        return max(_offset_at(document.text, position, self.width) - document.shift, 0)

    def range(self, span: Span) -> lsp.Range:
        # The compiler also ends a line at a form feed and the like, which an editor does not.
        own = self.documents.get(span.source.path)
        text, shift = (own.text, own.shift) if own else (span.source.text, 0)
        return lsp.Range(*(self._position(text, at + shift) for at in (span.start, span.end)))

    def location(self, span: Span) -> lsp.Location:
        return lsp.Location(self.uri(span.source.path), self.range(span))

    def whole(self, path: str) -> lsp.Range:
        text = self.documents[path].text
        return lsp.Range(lsp.Position(0, 0), self._position(text, len(text)))

    def _position(self, text: str, offset: int) -> lsp.Position:
        starts = _line_starts(text)
        line = bisect_right(starts, offset) - 1
        before = text[starts[line] : offset]
        return lsp.Position(line, len(before) if before.isascii() else self.width(before))


@lru_cache(maxsize=32)
def _line_starts(text: str) -> list[int]:
    return Source("", text).line_starts
