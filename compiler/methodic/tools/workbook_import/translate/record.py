"""What the translation of a workbook finds out about its cells."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from methodic.tools.workbook_import.excel.book import Area, Book, Place
from methodic.tools.workbook_import.excel.syntax import Formula
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.roles import NOT_CHOSEN
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Value


@dataclass
class Repairs:
    """What an earlier try showed, when its results were compared with the stored values."""

    frozen: dict[Place, str] = field(default_factory=dict)
    exact: set[Formula] = field(default_factory=set)
    """Formulas whose results hang on how Excel treats the last digits."""
    failing: set[Formula] = field(default_factory=set)
    """Formulas that give an error for the stored inputs, though another value is stored."""


class Watch(NamedTuple):
    """The frozen cells whose stored values hold while one condition does."""

    place: Place
    frozen: list[Place]


@dataclass
class Record:
    book: Book
    uses: Counter[Formula]
    """How many cells each formula was filled into."""
    choices: dict[Place, tuple[str, ...]]
    """The options of each cell that holds a choice, be it typed or computed."""
    totalled: set[Place]
    """Typed numbers that are inputs even where a formula looks them up."""
    entries: set[Place]
    """Empty cells that are there to be filled in. For a number, 0 stands for an empty cell."""
    terms: dict[Place, Term] = field(default_factory=dict)
    """The formula of each computed cell's row."""
    seen_as: dict[Place, Value] = field(default_factory=dict)
    """What a formula gets that reads the cell."""
    texts: dict[Place, tuple[str, ...]] = field(default_factory=dict)
    """All that a cell of text can hold, if it is no choice and that is known."""
    fractions: set[Place] = field(default_factory=set)
    """Computed cells whose last digit may be off."""
    labels: dict[Place, str] = field(default_factory=dict)
    """Of the further rows of cells: see `Place.part`."""
    fixed: dict[Place, Term | None] = field(default_factory=dict)
    """Typed cells that can be no inputs, with the table's cell if they stand in one."""
    pinned: dict[Place, Place] = field(default_factory=dict)
    """Those of them that decide which cells a formula reads, with that formula's cell."""
    frozen: dict[Place, str] = field(default_factory=dict)
    watches: list[Watch] = field(default_factory=list)
    positions: dict[Term, list[int]] = field(default_factory=dict)
    """The numbers that the result of a search can be."""
    cache: dict[Any, Any] = field(default_factory=dict)
    read_count: int = 0
    ranges: set[Area] = field(default_factory=set)
    """Those that formulas read as a whole, or whose cells they test."""

    def options(self, term: Term) -> tuple[str, ...] | None:
        if term.head == "cell":
            return self.choices.get(term.value) or self.texts.get(term.value)
        return (term.value,) if term.is_constant else None

    def is_typed(self, term: Term) -> bool:
        cell = self.book.cells.get(term.value) if term.head == "cell" else None
        return cell is not None and not cell.is_computed

    def is_table_cell(self, term: Term) -> bool:
        return term.kind == "number" and self.is_typed(term) and term.value not in self.totalled

    def pin(self, term: Term, asker: Place) -> Term:
        """Its value as the workbook was saved. The typed cells behind it stay as they are."""
        if term.is_constant:
            return term
        waiting = t.places_in(term)
        while waiting:
            if (place := waiting.pop()) not in self.pinned:
                self.pinned[place] = asker
                if place in self.terms:
                    waiting += t.places_in(self.terms[place])
                else:
                    self.fixed.setdefault(place, None)
        found = folded(term, self.stored)
        if found is None:
            raise v.Untranslatable("picks its cells by a value that is an error")
        return found

    def stored(self, place: Place) -> Term | None:
        stored = self.book.stored(place)
        if place.part or (stored is None and place in self.terms):
            return folded(self.terms[place], self.stored)
        if stored is None and place in self.choices:
            return t.text(NOT_CHOSEN)
        return t.ZERO if stored is None else v.constant(stored)
