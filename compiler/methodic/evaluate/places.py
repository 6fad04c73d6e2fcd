"""Finds what a user means by `total`, `income(2)` or `roofs.size(2)`."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from methodic.diagnostics.wording import did_you_mean, listed
from methodic.evaluate.settings import BadSetting, find_row
from methodic.lower.program import Program
from methodic.model.rows import InputTable, ItemKind, Row, Value
from methodic.runtime.lists import ListValue

_MEMBER = re.compile(r"\s*(.+?)\s*\(\s*(?:(.+),)?\s*(-?[0-9]{1,9})\s*\)\s*")


class Place(NamedTuple):
    """A whole row, one member of a list, or one cell of an input table."""

    row: Row
    member: int | None = None
    column: str = ""

    @property
    def key(self) -> str:
        """As a user writes it."""
        member = "" if self.member is None else f"({self.member})"
        return f"{self.row.key}{'.' * bool(self.column)}{self.column}{member}"

    @property
    def as_row(self) -> Row:
        """A member or a cell as if it were a row, for its name, its label and its unit."""
        row = self.row
        if self.member is None:
            return row
        kind: ItemKind | InputTable = row.item
        kind = dict(kind.columns)[self.column] if isinstance(kind, InputTable) else kind
        label = f"{row.label}: {self.column}" if self.column else row.label
        return row.replaced(key=self.key, designation="", label=label, kind=kind, formula=None)

    def among(self, values: Mapping[str, Value | None]) -> Value | None:
        """None if it is blank, or the case has no such member."""
        return self.of(values.get(self.row.key))

    def is_outside(self, values: Mapping[str, Value | None]) -> bool:
        """Whether it is a member that the case's list does not have."""
        whole = values.get(self.row.key)
        if self.member is None or not isinstance(whole, ListValue):
            return False
        return not whole.first <= self.member <= whole.last

    def of(self, whole: Value | None) -> Value | None:
        if self.member is None or not isinstance(whole, ListValue):
            return whole
        if not whole.first <= self.member <= whole.last:
            return None
        member = whole.at(self.member)
        found: Value = member[self.column] if self.column else member
        return found

    def refuse_if_outside(self, values: Mapping[str, Value | None]) -> None:
        whole = values.get(self.row.key)
        if isinstance(whole, ListValue) and self.is_outside(values):
            has = f"runs from {whole.first} to {whole.last}" if whole else "has no members"
            raise BadSetting(f"there is no {self.key}, since in this case {self.row.key} {has}.")


def find_place(program: Program, word: str) -> Place:
    try:
        return Place(find_row(program, word))
    except BadSetting:
        if not (match := _MEMBER.fullmatch(word) if isinstance(word, str) else None):
            raise
    name, options, member = match[1], match[2], int(match[3])
    table, _, column = name.rpartition(".")
    for row in program.rows_called(table)[:1]:
        if isinstance(row.kind, InputTable):
            if column not in (names := dict(row.kind.columns)):
                hint = did_you_mean(column, names, f"It has {listed(names)}.")
                raise BadSetting(f"{row.title} has no column `{column}`. {hint}")
            return Place(row, member, column)
    row = find_row(program, f"{name}({options})" if options else name)
    if isinstance(row.kind, InputTable):
        cell = Place(row, member, row.kind.columns[-1][0]).key
        raise BadSetting(f"{row.title} is a table. Name one of its cells, like {cell}.")
    if not row.is_list:
        raise BadSetting(f"{row.title} is not a list, so it has no member {member}.")
    return Place(row, member)
