"""Finds the edits to an input table: its columns, and the lines that are its default."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import partial

from methodic.diagnostics.wording import counted
from methodic.formula import nodes as f
from methodic.formula.text import number_text, value_text, with_unit
from methodic.model.rows import InputTable, ItemKind, Measure, Row, Scalar
from methodic.tools.revisions.edits.log import EditLog, switched
from methodic.tools.revisions.matching.editions import EditionPair

Line = tuple[Scalar, ...]


@dataclass
class InputTableEdits:
    editions: EditionPair
    log: EditLog
    written: Row
    """The old row as it stands in its spec."""
    new: Row

    def __post_init__(self) -> None:
        assert isinstance(self.written.kind, InputTable) and isinstance(self.new.kind, InputTable)
        self._before, self._after = dict(self.written.kind.columns), dict(self.new.kind.columns)
        self._matches = self.editions.columns[self.written.key]
        self._log = partial(self.log.add_to_row, self.new)

    def columns(self) -> list[tuple[str, ItemKind, ItemKind]]:
        """Log the edits to columns, and give each that is kept, with its old and new kind."""
        key, kept = self.new.key, []
        for was, old in self._before.items():
            if was not in self._matches:
                self._log((key, was), "change", "removed", f"column {was} removed")
                continue
            now = self._matches[was].name
            kept.append((now, old, new := self._after[now]))
            if was != now:
                self._log((key, was), "renaming", "name", "column renamed", was, now)
            if isinstance(old, Measure) and isinstance(new, Measure):
                texts = old.unit.words, new.unit.words
                if old.unit.text != new.unit.text and old.unit.fits(new.unit):
                    self._log((key, now), "equivalent", "unit", f"column {now} restated", *texts)
                elif old.unit.text != new.unit.text:
                    self._log((key, now), "change", "dollar year", f"dollar year of {now}", *texts)
        for now in (name for name in self._after if all(name != own for own, _, _ in kept)):
            self._log((key, now), "change", "added", f"column {now} added")
        return kept

    def default(self, old: f.Lines, new: f.Lines) -> f.Formula:
        """`old` is translated. Where the lines pair off, each side gains the other's columns."""
        shared = [name for name in new.columns if name in old.columns]
        details = tuple(self._details(_only(old, shared), _only(new, shared), shared))
        counts = len(old.lines), len(new.lines)
        if counts[0] == counts[1]:
            old, new = _widened(old, new), _widened(new, old)
        if not details:
            return new
        texts = [counted(count, "line") for count in counts if counts[0] != counts[1]]
        number = self._log(self.new.key, "change", "default", "lines", *texts, details=details)
        return switched(number, old, new)

    def _details(self, old: list[Line], new: list[Line], names: list[str]) -> Iterator[str]:
        def text(line: Line) -> str:
            return " | ".join(map(self._cell, names, line))

        is_paired = len(old) == len(new)
        steps = [("replace", 0, len(old), 0, len(new))]
        if not is_paired:
            steps = [*SequenceMatcher(None, [*map(text, old)], [*map(text, new)]).get_opcodes()]
        for _, start, end, first, last in steps:
            if end - start != last - first:
                yield from (f"line {at + 1} removed: {text(old[at])}" for at in range(start, end))
                yield from (f"line {at + 1} added: {text(new[at])}" for at in range(first, last))
                continue
            for at, pair in enumerate(zip(old[start:end], new[first:last], strict=True), first + 1):
                for name, was, now in zip(names, *pair, strict=True):
                    if not _is_same(was, now):
                        yield f"{name}({at}): {self._cell(name, was)} -> {self._cell(name, now)}"

    def _cell(self, name: str, cell: Scalar) -> str:
        kind = self._after[name]
        if isinstance(kind, Measure) and isinstance(cell, float):
            return with_unit(number_text(cell), kind.unit)
        return value_text(cell)


def _is_same(old: Scalar, new: Scalar) -> bool:
    """A converted cell may miss by its last digit."""
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=4e-16)
    return old == new


def _only(lines: f.Lines, names: list[str]) -> list[Line]:
    places = [lines.columns.index(name) for name in names]
    return [tuple(line[at] for at in places) for line in lines.lines]


def _widened(own: f.Lines, other: f.Lines) -> f.Lines:
    more = [name for name in other.columns if name not in own.columns]
    pairs = zip(own.lines, _only(other, more), strict=True)
    return f.Lines((*own.columns, *more), tuple(line + rest for line, rest in pairs))
