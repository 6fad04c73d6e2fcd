"""A whole methodology, as one flat list of rows."""

from dataclasses import dataclass
from functools import cached_property

from methodic.diagnostics import Span
from methodic.formula import nodes as f
from methodic.model.examples import Example
from methodic.model.rows import Claim, InputTable, Kind, ListOf, Part, Prose, Row, Section
from methodic.model.tables import Table
from methodic.units.system import UnitSystem


@dataclass(frozen=True)
class Worksheet:
    name: str
    parts: tuple[Part, ...]
    """The root file first."""
    sections: tuple[Section, ...]
    rows: tuple[Row, ...]
    """Part by part, in the order of the printed table."""
    tables: tuple[Table, ...]
    examples: tuple[Example, ...]
    claims: tuple[Claim, ...]
    units: UnitSystem
    revises: str
    revises_span: Span
    prose: tuple[Prose, ...]
    version: str | None
    """What its `version` line says."""
    hash: str
    """The SHA-256 of its files, in hex, which is the same on every platform."""

    @property
    def root(self) -> Part:
        return self.parts[0]

    @cached_property
    def row(self) -> dict[str, Row]:
        return {row.key: row for row in self.rows}

    @cached_property
    def table(self) -> dict[str, Table]:
        return {table.name: table for table in self.tables}

    @cached_property
    def inputs(self) -> tuple[Row, ...]:
        return tuple(row for row in self.rows if row.is_input)

    @cached_property
    def held(self) -> tuple[str, ...]:
        """The computed rows that some example fixes at a value."""
        return tuple(dict.fromkeys(entry.key for e in self.examples for entry in e.held))

    def kind_of(self, node: f.Formula) -> Kind | None:
        """What a row, a member of a list or a cell of a table holds. None for other formulas."""
        match node:
            case f.Ref(key):
                return self.row[key].kind
            case f.Item():
                kind = self.row[node.key].item
                return dict(kind.columns)[node.column] if isinstance(kind, InputTable) else kind
            case f.Lookup(table, column):
                return self.table[table].column(column).kind
        return None

    def member_words(self, row: Row) -> str:
        """How a message names one member of a list or a table, with `{}` for its number."""
        key = row.kind.set if isinstance(row.kind, ListOf) else row.key
        is_table = isinstance(self.row[key].kind, InputTable)
        return f"{'on line' if is_table else 'for member'} {{}} of {key}" * row.is_list

    def designation(self, row: Row) -> str:
        """The designation as the command line and JSON give it."""
        has_parts = any(not part.is_methodology for part in self.parts[1:])
        is_qualified = row.designation and (has_parts or row.part != self.root.name)
        return f"{row.part}.{row.designation}" if is_qualified else row.designation

    def rows_called(self, word: str) -> list[Row]:
        """The rows that a user may mean by a name or a designation, qualified or bare."""
        rows = [self.row[word]] if word in self.row else self._spellings.get(word, [])
        return [row for row in rows if self.designation(row) == word] or rows

    @cached_property
    def _spellings(self) -> dict[str, list[Row]]:
        spellings: dict[str, list[Row]] = {}
        for row in self.rows:
            for word in dict.fromkeys(filter(None, (row.name, row.designation, *row.former_names))):
                spellings.setdefault(word, []).append(row)
                spellings.setdefault(f"{row.part}.{word}", []).append(row)
        return spellings
