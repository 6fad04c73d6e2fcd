"""Joins the stages that read a spec and check its names and units.

For an editor, `Analyser` does that again after each edit, and redoes only what the edit reaches.
"""

from dataclasses import dataclass, replace
from functools import cached_property

from methodic import limits
from methodic.checks.stage import check_units
from methodic.diagnostics import Diagnostic, Fix, Related, Source, Span, in_reading_order
from methodic.model.worksheet import Worksheet
from methodic.resolve.files import Files, Loader, Overlay
from methodic.resolve.fingerprint import Recording, fingerprint
from methodic.resolve.log import Log, Memos, Mention
from methodic.resolve.stage import resolve


@dataclass(frozen=True)
class Analysed:
    found: tuple[Diagnostic, ...]
    worksheet: Worksheet | None
    """After an error it may still be there, with some of its rows unsound."""
    mentions: tuple[Mention, ...]
    is_library: bool
    pieces: dict[Source, Span]
    """From an `Analyser`, the spans above lie in pieces of their files. See `placed`."""
    contents: dict[str, bytes]
    """The files that it is made of, the root first."""

    def placed(self, span: Span) -> Span:
        """The same span in its whole file."""
        if (place := self.pieces.get(span.source)) is None:
            return span
        return Span(place.source, place.start + span.start, place.start + span.end)

    @cached_property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """Those found, placed in their files and in reading order."""
        return in_reading_order(
            replace(
                each,
                span=self.placed(each.span),
                fixes=tuple(Fix(self.placed(span), text) for span, text in each.fixes),
                related=tuple(Related(self.placed(span), text) for span, text in each.related),
            )
            for each in self.found
        )


def names_and_units(path: str, files: Files, memos: Memos | None = None) -> Analysed:
    limits.make_room()
    loader, resolving, checking = Loader(files), Log(memos), Log(memos)
    root = loader.load(path)
    resolving.diagnostics += (*loader.diagnostics, *loader.text_warnings())
    data = Recording(files)
    resolved = resolve(root, data, resolving) if root else None
    worksheet = check_units(resolved, checking) if resolved else None
    trees = [loaded.tree for loaded in loader.loaded.values() if loaded]
    texts = (file.source.text for file in trees)
    worksheet = worksheet and replace(worksheet, hash=fingerprint(texts, data.contents.values()))
    return Analysed(
        (*resolving.diagnostics, *checking.diagnostics),
        worksheet,
        tuple(resolving.mentions) if resolved else (),
        bool(resolved and root and root.tree.header.kind == "library"),
        {piece: place for file in trees for piece, place in file.pieces.items()},
        {file.source.path: files.read(file.source.path) or b"" for file in trees} | data.contents,
    )


class Analyser:
    """Analyses one spec again and again. It needs no thread, and no word of what was edited."""

    def __init__(self, path: str) -> None:
        self._path, self._memos = path, Memos()

    def analyse(self, files: Files) -> Analysed:
        return names_and_units(self._path, Overlay(files, in_pieces=True), self._memos)
