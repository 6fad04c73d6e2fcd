"""Translates the old edition into the names and units of the new one."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from methodic.checks.quantity import converted
from methodic.formula import nodes as f
from methodic.formula.blanks import with_results
from methodic.formula.lists import with_term
from methodic.lower.program import Program
from methodic.model.rows import Choice, InputTable, ItemKind, Row, Rule, Value
from methodic.model.tables import Column, Table
from methodic.runtime.lists import ListValue
from methodic.tools.revisions.matching.columns import ColumnMatch, matched_columns
from methodic.tools.revisions.matching.rows import RowMatches
from methodic.tools.revisions.matching.units import applied, between_kinds, between_units, inverse
from methodic.tools.revisions.matching.variables import with_meanings
from methodic.units.unit import Conversion

_REMOVED = " (old)"


def written_key(key: str) -> str:
    """A row's key as its spec has it, without the mark that a removed row is given."""
    return key.removesuffix(_REMOVED)


class EditionPair:
    """A row or table that was removed keeps its unit, under a name that is free in both."""

    def __init__(self, old: Program, new: Program) -> None:
        self.old, self.new = old, new
        self.matches = RowMatches(old, new)
        paired = self.matches.keys
        self.keys = {key: paired.get(key, key + _REMOVED) for key in old.row}
        self.old_keys = {new_key: key for key, new_key in paired.items()}
        self.conversions = {
            key: between_kinds(old.row[key].kind, new.row[new_key].kind) or Conversion()
            for key, new_key in paired.items()
        }
        self.columns = {
            key: matched_columns(old.row[key], new.row[new_key])
            for key, new_key in paired.items()
            if isinstance(old.row[key].kind, InputTable)
        }
        """For each input table that both editions have, the columns that both have."""
        self.options = self._renamed_options()
        self.successors = {t.name: now for t in old.tables if (now := self._successor(t))}
        """The new table that each old one has become."""

    @cached_property
    def rows(self) -> dict[str, Row]:
        """Each old row as translated, by its old key."""
        return {row.key: self._row(row) for row in self.old.rows}

    @cached_property
    def tables(self) -> dict[str, Table]:
        return {table.name: self._table(table) for table in self.old.tables}

    @cached_property
    def restated(self) -> set[str]:
        """The rows and tables whose numbers are now in another unit, by their new names."""
        rows = (self.keys[key] for key, by in self.conversions.items() if by != Conversion())
        tables = (
            self._table_name(table)
            for table in self.old.tables
            for column in table.columns
            if {*self._axis_conversions(table), self._column_conversion(table, column)}
            != {Conversion()}
        )
        inputs = (
            self.keys[key]
            for key, columns in self.columns.items()
            if any(by != Conversion() for _, by in columns.values())
        )
        return {*rows, *tables, *inputs}

    @cached_property
    def blanks(self) -> set[str]:
        """The rows that may be blank in either edition, by their new keys."""
        before = (self.keys[row.key] for row in self.old.rows if row.may_be_blank)
        return {*before, *(row.key for row in self.new.rows if row.may_be_blank)}

    def to_new(self, key: str, value: Value) -> Value:
        """The value of the old row `key`, or one member of it, as the new edition would hold it."""
        if isinstance(value, ListValue):
            return ListValue((self._member_to_new(key, own) for own in value), value.first)
        return self._converted(value, self.conversions.get(key, Conversion()))

    def to_old(self, key: str, value: Value) -> Value:
        """Of an input table, only the columns that both editions have."""
        kind = self.old.row[key].kind
        if isinstance(kind, InputTable) and isinstance(value, list):
            kinds, columns = dict(kind.columns), self.columns[key].items()
            return ListValue(
                {was: self._back(line[now], kinds[was], by) for was, (now, by) in columns}
                for line in value
            )
        return self._back(value, kind, self.conversions[key])

    def column(self, key: str, name: str) -> ColumnMatch:
        """What a column of the old row `key` has become."""
        if key not in self.columns:
            return ColumnMatch(name, Conversion())
        return self.columns[key].get(name) or ColumnMatch(name + _REMOVED, Conversion())

    def _member_to_new(self, key: str, member: Any) -> Any:
        if not isinstance(member, dict):
            return self.to_new(key, member)
        cells = ((self.column(key, name), cell) for name, cell in member.items())
        return {name: self._converted(cell, by) for (name, by), cell in cells}

    def _converted(self, value: Value, by: Conversion) -> Value:
        if isinstance(value, float):
            return applied(by, value)
        return self.option(value) if isinstance(value, str) else value

    def _back(self, value: Value, kind: object, by: Conversion) -> Value:
        if isinstance(value, float):
            return applied(inverse(by), value)
        options = kind.options if isinstance(kind, Choice) else ()
        return next((option for option in options if self.option(option) == value), value)

    def option(self, option: str) -> str:
        return self.options.get(option, option)

    def _rule(self, rule: Rule) -> Rule:
        return replace(rule, condition=self.formula(rule.condition))

    def formula(self, node: f.Formula) -> f.Formula:
        """A formula that gives the same number as an old one, from the new edition's rows."""
        match node:
            case f.IsBlank(subject):
                return replace(node, subject=f.unconverted(self.formula(subject)))
            case f.End(f.Ref(key) as row):
                return replace(node, row=replace(row, key=self.keys[key]))
            case f.Item(f.Ref(key) as row, index, column):
                whole = column, self.conversions.get(key, Conversion())
                name, by = self.column(key, column) if column else whole
                row = replace(row, key=self.keys[key])
                item = replace(node, row=row, index=self.formula(index), column=name)
                return converted(item, inverse(by))
        node = f.with_children(node, self.formula)
        match node:
            case f.Ref(key):
                back = inverse(self.conversions.get(key, Conversion()))
                return converted(replace(node, key=self.keys[key]), back)
            case f.Option(option):
                return replace(node, value=self.option(option))
            case f.Is(_, options):
                return replace(node, options=tuple(map(self.option, options)))
            case f.Lookup(name, column, keys):
                table = self.old.table[name]
                if table.axes:
                    keys = tuple(map(converted, keys, self._axis_conversions(table)))
                lookup = replace(node, table=self._table_name(table), keys=keys)
                back = inverse(self._column_conversion(table, table.column(column)))
                return converted(lookup, back)
            case _:
                return node

    def _row(self, row: Row) -> Row:
        by = self.conversions.get(row.key, Conversion())
        # Rounding to a step means the same in another unit only if the two share their zero.
        step = None if by.offset else row.step
        # So do significant digits only if the two differ by a power of ten.
        is_decimal = all(str(own).rstrip("0") == "1" for own in by.factor.as_integer_ratio())
        digits = row.round_digits if is_decimal and not by.offset else None
        formula = row.unrounded if step or digits else row.formula
        formula = formula and self._in_new_unit(row, self.formula(formula), by)
        step = step and replace(step, value=step.value * by.factor)
        formula = formula and with_rounding(formula, step, digits, row.may_be_blank)
        kind = self.new.row.get(self.keys[row.key], row).kind
        if isinstance(row.kind, Choice):
            kind = replace(row.kind, options=tuple(map(self.option, row.kind.options)))
        return replace(
            row,
            key=self.keys[row.key],
            kind=kind,
            formula=formula,
            step=step,
            round_digits=digits,
            rules=tuple(map(self._rule, row.rules)),
            needed=row.needed and self._rule(row.needed),
        )

    def _in_new_unit(self, row: Row, formula: f.Formula, by: Conversion) -> f.Formula:
        if isinstance(formula, f.Lines) and isinstance(row.default, list):
            names = tuple(self.column(row.key, name).name for name in formula.columns)
            lines = (self._member_to_new(row.key, line).values() for line in row.default)
            return replace(formula, columns=names, lines=tuple(map(tuple, lines)))
        if isinstance(formula, f.System) and row.together:
            each = [self.conversions.get(key, Conversion()) for key in row.together.keys]
            lows, highs = (tuple(map(_in_unit, own, each)) for own in (formula.lows, formula.highs))
            pairs = zip(formula.variables, each, strict=True)
            before = {name: converted(f.Variable(name), inverse(own)) for name, own in pairs}
            return with_meanings(replace(formula, lows=lows, highs=highs), before)
        return with_term(formula, lambda term: _in_unit(term, by))

    def _renamed_options(self) -> dict[str, str]:
        """The options that are gone, but remain as another spelling of one that is new."""
        before, after = (
            [kind for row in program.rows for kind in _kinds(row) if isinstance(kind, Choice)]
            for program in (self.old, self.new)
        )
        old, new = ({o for kind in kinds for o in kind.options} for kinds in (before, after))
        gone = old - new
        spellings = (pair for kind in after for pair in kind.spellings)
        renamed = {was: now for was, now in spellings if was in gone and now not in old}
        counts = Counter(renamed.values())
        return {was: now for was, now in renamed.items() if counts[now] == 1}

    def _successor(self, table: Table) -> Table | None:
        if table.name not in self.new.table:
            added = (other for other in self.new.tables if other.name not in self.old.table)
            twins = [t for t in added if (t.keys, t.columns) == (table.keys, table.columns)]
            return twins[0] if len(twins) == 1 and twins[0].axes == table.axes else None
        successor = self.new.table[table.name]
        kinds = {column.name: column.kind for column in successor.columns}
        is_alike = len(successor.key_names) == len(table.key_names) and all(
            between_kinds(column.kind, kinds.get(column.name, column.kind))
            for column in table.columns
        )
        if not is_alike or len(table.axes) != len(successor.axes):
            return None
        pairs = zip(table.axes, successor.axes, strict=True)
        return successor if all(between_units(old.unit, new.unit) for old, new in pairs) else None

    def _table_name(self, table: Table) -> str:
        successor = self.successors.get(table.name)
        return successor.name if successor else f"_{table.name}"

    def _axis_conversions(self, table: Table) -> list[Conversion]:
        pairs = zip(table.axes, self.successors.get(table.name, table).axes, strict=True)
        return [between_units(old.unit, new.unit) or Conversion() for old, new in pairs]

    def _column_conversion(self, table: Table, column: Column) -> Conversion:
        columns = self.successors.get(table.name, table).columns
        successor = next((other for other in columns if other.name == column.name), column)
        return between_kinds(column.kind, successor.kind) or Conversion()

    def _table(self, table: Table) -> Table:
        def translated(column: Column) -> Column:
            by = self._column_conversion(table, column)
            cells = (self.option(c) if isinstance(c, str) else c for c in column.cells)
            cells = (by.apply(c) if isinstance(c, Fraction) else c for c in cells)
            return replace(column, cells=tuple(cells))

        axes = zip(table.axes, self._axis_conversions(table), strict=True)
        return replace(
            table,
            name=self._table_name(table),
            keys=tuple(tuple(map(self.option, line)) for line in table.keys),
            axes=tuple(replace(own, points=tuple(map(by.apply, own.points))) for own, by in axes),
            columns=tuple(map(translated, table.columns)),
        )


def with_rounding(
    formula: f.Formula, step: f.Number | None, digits: int | None, may_be_blank: bool
) -> f.Formula:
    if not step and not digits:
        return formula
    name, amount = ("round", step) if step else ("significant", f.Number(Fraction(digits or 1)))
    within = with_results if may_be_blank else with_term
    return within(formula, lambda term: f.Call(name, (term, amount), span=term.span))


def _kinds(row: Row) -> list[ItemKind]:
    item = row.item
    return [kind for _, kind in item.columns] if isinstance(item, InputTable) else [item]


def _in_unit(node: f.Formula, by: Conversion) -> f.Formula:
    """Convert a row's formula where the compiler would: in each branch, and in an unknown."""
    if by == Conversion() or isinstance(node, f.Blank):
        return node
    if isinstance(node, f.Choose):
        branches = (replace(b, value=_in_unit(b.value, by)) for b in node.branches)
        return replace(node, branches=tuple(branches))
    if isinstance(node, f.Solve):
        before = {node.variable: converted(f.Variable(node.variable), inverse(by))}
        low, high = _in_unit(node.low, by), _in_unit(node.high, by)
        return with_meanings(replace(node, low=low, high=high), before)
    return converted(node, by)
