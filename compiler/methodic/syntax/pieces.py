"""Parses a file that is being edited, with each statement as a source of its own: a piece.

A piece's spans count from its own start. So its tree stays the very same object for as long as its
text stays the same, wherever edits move it to, and later stages can tell that it is unchanged.
"""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from methodic import limits
from methodic.diagnostics import Source, Span
from methodic.syntax import tree
from methodic.syntax.outline import Line, outline
from methodic.syntax.reader import Reader, TooManyErrors
from methodic.syntax.statements import Parsed, parse, read_file, read_statements


class _Piece(NamedTuple):
    source: Source
    statements: list[tree.Statement]
    reader: Reader


@dataclass
class _LastVersion:
    content: bytes | None = None
    parsed: Parsed = (None, ())
    pieces: dict[tuple[str, int], _Piece] = field(default_factory=dict)
    """By their text, and by a count that keeps apart those with the same text."""


@lru_cache(maxsize=limits.FILES)
def _last_version(path: str) -> _LastVersion:
    return _LastVersion()


def parse_in_pieces(path: str, content: bytes) -> Parsed:
    last = _last_version(path)
    if last.content == content:
        return last.parsed
    reader, copies, pieces, places = Reader(), Counter[str](), {}, {}

    def read_piece(line: Line) -> list[tree.Statement]:
        source, start, _ = line.span
        place = Span(source, source.text.rfind("\n", 0, start) + 1, line.end)
        copies[text := place.text] += 1
        key = text, copies[text]
        pieces[key] = piece = last.pieces.get(key) or _piece(path, text)
        places[piece.source] = place
        reader.is_damaged |= piece.reader.is_damaged
        for diagnostic in piece.reader.diagnostics:
            reader.note(diagnostic)
        return piece.statements

    reader.read_piece = read_piece
    file, found = read_file(reader, path, content)
    # Without a tree, nothing would say where the pieces with errors lie.
    last.parsed = (replace(file, pieces=places), found) if file else parse(path, content)
    last.content, last.pieces = content, pieces
    return last.parsed


def _piece(path: str, text: str) -> _Piece:
    source, reader = Source(path, text), Reader()
    try:
        return _Piece(source, read_statements(reader, outline(source)), reader)
    except TooManyErrors:
        # The file's own reader stops too, once it is given these errors.
        return _Piece(source, [], reader)
