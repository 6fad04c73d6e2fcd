"""Translates the old edition into the names and units of the new one."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from methodic.checks.quantity import converted
from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Row, Rule, Value
from methodic.model.tables import Column, Table
from methodic.tools.revisions.matching.rows import RowMatches
from methodic.tools.revisions.matching.units import applied, between_kinds, between_units, inverse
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
            if {self._axis_conversion(table), self._column_conversion(table, column)}
            != {Conversion()}
        )
        return {*rows, *tables}

    def to_new(self, key: str, value: Value) -> Value:
        """The value of the old row `key`, as the new edition would hold it."""
        if isinstance(value, float):
            return applied(self.conversions.get(key, Conversion()), value)
        return self.option(value) if isinstance(value, str) else value

    def to_old(self, key: str, value: Value) -> Value:
        kind = self.old.row[key].kind
        if isinstance(value, float):
            return applied(inverse(self.conversions[key]), value)
        options = kind.options if isinstance(kind, Choice) else ()
        return next((option for option in options if self.option(option) == value), value)

    def option(self, option: str) -> str:
        return self.options.get(option, option)

    def _rule(self, rule: Rule) -> Rule:
        return replace(rule, condition=self.formula(rule.condition))

    def formula(self, node: f.Formula) -> f.Formula:
        """A formula that gives the same number as an old one, from the new edition's rows."""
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
                keys = tuple(converted(key, self._axis_conversion(table)) for key in keys)
                lookup = replace(node, table=self._table_name(table), keys=keys)
                back = inverse(self._column_conversion(table, table.column(column)))
                return converted(lookup, back)
            case _:
                return node

    def _row(self, row: Row) -> Row:
        by = self.conversions.get(row.key, Conversion())
        # Rounding to a step means the same in another unit only if the two share their zero.
        step = None if by.offset else row.step
        formula = row.unrounded if step else row.formula
        formula = formula and _in_unit(self.formula(formula), by)
        if formula and step:
            step = replace(step, value=step.value * by.factor)
            formula = f.Call("round", (formula, step), span=formula.span)
        kind = self.new.row.get(self.keys[row.key], row).kind
        if isinstance(row.kind, Choice):
            kind = replace(row.kind, options=tuple(map(self.option, row.kind.options)))
        return replace(
            row,
            key=self.keys[row.key],
            kind=kind,
            formula=formula,
            step=step,
            rules=tuple(map(self._rule, row.rules)),
            needed=row.needed and self._rule(row.needed),
        )

    def _renamed_options(self) -> dict[str, str]:
        """The options that are gone, but remain as another spelling of one that is new."""
        before, after = (
            [row.kind for row in program.rows if isinstance(row.kind, Choice)]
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
            return twins[0] if len(twins) == 1 and twins[0].axis == table.axis else None
        successor = self.new.table[table.name]
        kinds = {column.name: column.kind for column in successor.columns}
        is_alike = len(successor.key_names) == len(table.key_names) and all(
            between_kinds(column.kind, kinds.get(column.name, column.kind))
            for column in table.columns
        )
        old, new = table.axis, successor.axis
        has_like_axis = between_units(old.unit, new.unit) if old and new else old == new
        return successor if is_alike and has_like_axis else None

    def _table_name(self, table: Table) -> str:
        successor = self.successors.get(table.name)
        return successor.name if successor else f"_{table.name}"

    def _axis_conversion(self, table: Table) -> Conversion:
        axis = self.successors.get(table.name, table).axis
        return (table.axis and axis and between_units(table.axis.unit, axis.unit)) or Conversion()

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

        axis, by = table.axis, self._axis_conversion(table)
        return replace(
            table,
            name=self._table_name(table),
            keys=tuple(tuple(map(self.option, line)) for line in table.keys),
            axes=(replace(axis, points=tuple(map(by.apply, axis.points))),) if axis else table.axes,
            columns=tuple(map(translated, table.columns)),
        )


def _in_unit(node: f.Formula, by: Conversion) -> f.Formula:
    """Convert a row's formula where the compiler would: in each branch, and in an unknown."""
    if by == Conversion():
        return node
    if isinstance(node, f.Choose):
        branches = (replace(b, value=_in_unit(b.value, by)) for b in node.branches)
        return replace(node, branches=tuple(branches))
    if isinstance(node, f.Solve):
        unknown = f.Variable(node.variable)

        def as_before(part: f.Formula) -> f.Formula:
            is_unknown = part == unknown
            return converted(part, inverse(by)) if is_unknown else f.with_children(part, as_before)

        low, high = _in_unit(node.low, by), _in_unit(node.high, by)
        sides = as_before(node.left), as_before(node.right)
        return f.Solve(node.variable, low, high, *sides, span=node.span)
    return converted(node, by)
