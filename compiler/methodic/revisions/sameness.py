"""Decides whether an old formula and a new one mean the same. Without a proof, they do not."""

from functools import cached_property

from methodic.explain.working import has_free_variable
from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.model.tables import Table
from methodic.revisions.carrying import Carrier

_MOST_UNFOLDED = 20


class Sameness:
    def __init__(self, carrier: Carrier) -> None:
        self.carrier = carrier

    def of(self, old: f.Formula, new: f.Formula) -> bool:
        """`old` is carried. Each row that both editions have may take any value."""
        if old == new:
            return True
        if isinstance(old, f.Number) and isinstance(new, f.Number):
            return float(old.value) == float(new.value)
        pair = self._unfolded(old), self._unfolded(new)
        if pair[0] == pair[1]:
            return True
        if has_free_variable(old) or has_free_variable(new):
            return False
        from methodic.proofs.equivalence import compare

        # A proof may rest on a table's entries, which need not be the same in both editions.
        lookups = [node for side in pair for node in f.walk(side) if isinstance(node, f.Lookup)]
        editions = [tables for tables in self._tables if all(_has(tables, n) for n in lookups)]
        proofs = (compare(*pair, self._rows, t) for t in (editions if lookups else editions[:1]))
        return bool(editions) and all(status == "equal" for status in proofs)

    @cached_property
    def _rows(self) -> dict[str, Row]:
        return {row.key: row for row in self.carrier.rows.values()} | self.carrier.new.row

    @cached_property
    def _tables(self) -> list[dict[str, Table]]:
        old = {table.name: table for table in self.carrier.tables.values()}
        new = self.carrier.new.table
        return [old | new, new | old]

    def _unfolded(self, formula: f.Formula) -> f.Formula:
        """Spell out the rows that only one edition has, as when a step gets a row of its own."""
        allowed = iter(range(_MOST_UNFOLDED))

        def unfold(node: f.Formula) -> f.Formula:
            if isinstance(node, f.Ref) and node.key not in self.carrier.old_keys:
                row = self._rows[node.key]
                if row.formula and not row.is_input and next(allowed, None) is not None:
                    return unfold(row.formula)
            return f.with_children(node, unfold)

        return unfold(formula)


def _has(tables: dict[str, Table], lookup: f.Lookup) -> bool:
    return any(column.name == lookup.column for column in tables[lookup.table].columns)
