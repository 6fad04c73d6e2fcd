"""A case's values as a page shows them, in its table and wherever they are quoted."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from methodic.document.display import Digits, currency_sign, shown, unit_text
from methodic.document.lists import column_rows
from methodic.document.markup import as_text
from methodic.document.naming import Naming
from methodic.document.symbols import typeset_unit
from methodic.formula import nodes as f
from methodic.model.rows import Row, Value
from methodic.runtime import ListValue


@dataclass(frozen=True)
class ShownValues:
    page: Naming
    digits: Mapping[str, Digits]
    values: Mapping[str, Value | None]

    def text(self, row: Row, value: Value | None) -> str:
        language = self.page.language
        if isinstance(value, str):
            return value
        text = shown(row, value, self.digits.get(row.key))
        return language.number(text) if isinstance(value, float) else language.translated(text)

    def marked(self, row: Row, value: Value | None) -> str | Markup:
        """With the mark of its verdict, if the row is a `verify`."""
        if not row.verification or value in (None, []):
            return self.text(row, value)
        verdict = "passes" if (all(value) if isinstance(value, list) else value) else "fails"
        return Markup('<b class="verdict {}">{}</b>').format(verdict, self.text(row, value))

    def of(self, row: Row) -> str | Markup:
        """Empty if the case does not compute the row."""
        return self.marked(row, self.values[row.key]) if row.key in self.values else ""

    def quote(self, node: f.Formula) -> Markup:
        """A row or a member with its unit, marked so that the script keeps it up to date."""
        assert isinstance(node, f.Ref | f.Item)
        row, value = self.page.program.row[node.key], self.values.get(node.key)
        place = Markup('data-value="{}"').format(row.key)
        if isinstance(node, f.Item):
            assert isinstance(node.index, f.Number)
            number, members = node.index.value, value
            place += Markup(' data-member="{}"').format(number)
            is_there = isinstance(members, ListValue) and members.first <= number <= members.last
            value = (
                members.at(float(number)) if isinstance(members, ListValue) and is_there else None
            )
            if node.column:
                place += Markup(' data-cell="{}"').format(node.column)
                row = next(own for own in column_rows(row) if own.name == node.column)
                value = value[node.column] if isinstance(value, dict) else None
        return Markup("<span {}>{}</span>").format(place, as_text(self.with_unit(row, value)))

    def with_unit(self, row: Row, value: Value | None) -> str:
        return self.unit_added(row, value, "—" if value is None else self.marked(row, value))

    def unit_added(self, row: Row, value: Value | None, text: str) -> str:
        unit = typeset_unit(unit_text(row))
        if not isinstance(value, float) or not unit or currency_sign(row.unit):
            return text
        return f"{text}{unit}" if unit in "%°" else f"{text}\u00a0{unit}"
