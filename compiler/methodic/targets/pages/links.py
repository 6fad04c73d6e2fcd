"""The addresses of pages, rows and tables in the site, and the links to them."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from methodic.lower.program import Program
from methodic.model.rows import ListOf, Row
from methodic.targets.pages.language import Language
from methodic.targets.pages.symbols import Symbol, symbol_of

METHODOLOGIES = "methodologies"
ASSETS = "assets/methodic"
MODEL = "model.js"
"""Beside each page: the JavaScript module, as a classic script."""
# No part can have this name, since a name has no hyphen.
CHANGES = "what-changed"


class Link(NamedTuple):
    text: str
    href: str


def folder_of(name: str) -> str:
    return f"{METHODOLOGIES}/{name}"


def page_of(program: Program, part: str) -> str:
    """The name of a part's page, without its suffix."""
    if part == program.root.name:
        return "index"
    # MkDocs makes a folder's front page of either.
    return f"{part}-sheet" if part.casefold() in ("index", "readme") else part


def anchor_of(row: Row) -> str:
    """The sides of a `verify` stand on its own line."""
    return f"row-{row.side_of.rpartition('.')[2] or row.name}"


@dataclass(frozen=True)
class Page:
    """The page of one part, from which rows and tables are named and linked."""

    program: Program
    part: str

    @property
    def is_summary(self) -> bool:
        return self.part == self.program.root.name

    @cached_property
    def language(self) -> Language:
        return Language(self.program.root.language or "en")

    def symbol(self, row: Row) -> str:
        own = row.designation or row.name.replace("_", " ").strip() or row.name
        return own if row.part == self.part else f"{row.part}.{own}"

    def typeset_symbol(self, row: Row) -> Symbol:
        return symbol_of(row, self._designated.get((row.part, row.designation), ()))

    @cached_property
    def _designated(self) -> dict[tuple[str, str], list[Row]]:
        rows: dict[tuple[str, str], list[Row]] = {}
        for row in (row for row in self.program.rows if row.designation):
            rows.setdefault((row.part, row.designation), []).append(row)
        return rows

    def set_of(self, key: str) -> Row:
        """The set or the table that a list runs over."""
        kind = self.program.row[key].kind
        return self.program.row[kind.set if isinstance(kind, ListOf) else key]

    def to_row(self, row: Row) -> str:
        return f"{self.to_part(row.part)}#{anchor_of(row)}"

    def to_table(self, name: str) -> str:
        return f"{self.to_part(self.home_of_table(name))}#table-{name}"

    def to_part(self, part: str) -> str:
        return "" if part == self.part else f"{page_of(self.program, part)}.html"

    def home_of_table(self, name: str) -> str:
        """A library has no page, so its tables stand on the summary."""
        part = self.program.table[name].part
        return part if any(p.name == part for p in self.program.parts) else self.program.root.name

    def link(self, row: Row) -> Link:
        """The row by its label, as a list of errata or notes names it."""
        symbol = f" ({self.symbol(row)})" if row.designation else ""
        section = self.section_naming(row)
        return Link(f"{section}: " * bool(section) + row.label + symbol, self.to_row(row))

    def section_naming(self, row: Row) -> str:
        """The title of the row's section, if its sheet has another row of that label."""
        is_repeated = self._labels[row.part, row.label] > 1 and not row.verification
        return self.program.sections[row.section].title if is_repeated else ""

    @cached_property
    def _labels(self) -> Counter[tuple[str, str]]:
        return Counter((row.part, row.label) for row in self.program.rows if not row.verification)

    def covers(self, part: str) -> bool:
        """Whether this page lists a part's errata. The summary lists those of every part."""
        return self.is_summary or part == self.part
