"""What a reader sees rows, tables and examples called."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from methodic.document.language import Language
from methodic.document.symbols import Symbol, symbol_of
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import ListOf, Row


class Link(NamedTuple):
    text: str
    href: str


def anchor_of(row: Row) -> str:
    """The sides of a `verify` stand on its own line."""
    return f"row-{row.side_of.rpartition('.')[2] or row.name}"


def name_of(example: Example) -> str:
    """`table_1` as the report calls it, Table 1. Any other name stays as it is."""
    numbered = re.fullmatch(r"([a-z]+)_(\d\w*)", example.name)
    return f"{numbered[1].capitalize()} {numbered[2]}" if numbered else example.name


def title_of(example: Example) -> str:
    name = name_of(example)
    if not example.title or example.title.casefold().startswith(name.casefold()):
        return example.title or name
    return f"{example.title} ({name})" if name == example.name else f"{name}. {example.title}"


@dataclass(frozen=True)
class Naming:
    """The names as they are seen from one part. Only on a page do they have addresses."""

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
        return ""

    def to_table(self, name: str) -> str:
        return ""

    def to_part(self, part: str) -> str:
        return ""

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
