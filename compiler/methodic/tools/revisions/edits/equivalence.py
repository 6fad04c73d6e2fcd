"""Decides whether an old formula and a new one mean the same. Without a proof, they do not."""

import contextlib
from collections import defaultdict
from collections.abc import Hashable, Iterable
from functools import cached_property

from methodic.diagnostics import Span
from methodic.evaluate.columns import Columns
from methodic.formula import nodes as f
from methodic.model.rows import Row, Value
from methodic.model.tables import Table
from methodic.proofs.budget import QUESTION, Budget, Spent, for_check
from methodic.proofs.cases import check_cases
from methodic.proofs.equivalence import Equivalence, compare
from methodic.proofs.reasoning.floating_point import digits
from methodic.proofs.reasoning.input_space import Constraint, InputSpace, free_space
from methodic.proofs.same_failures import fail_alike
from methodic.proofs.searching.case_search import CaseSearch, search_of
from methodic.tools.revisions.edits.factors import gathered
from methodic.tools.revisions.edits.last_digits import LastDigitSearch
from methodic.tools.revisions.matching.editions import EditionPair
from methodic.tools.revisions.matching.variables import numbered

_MOST_UNFOLDED = 20


class EquivalenceProver:
    def __init__(self, editions: EditionPair) -> None:
        self.editions = editions

    def are_equal(self, old: f.Formula, new: f.Formula, key: str = "") -> bool:
        """`old` is translated, for the row `key`. A row of both editions may have any value."""
        if old == new:
            return True
        if isinstance(old, f.Number) and isinstance(new, f.Number):
            return float(old.value) == float(new.value)
        pair = self._unfolded(old), self._unfolded(new)
        if digits(numbered(pair[0])) == digits(numbered(pair[1])):
            return True
        if not all(map(self._is_provable, pair)):
            together = self._rows[key].together if key else None
            own = map(f.Ref, together.keys if together else (key,))
            one, other = (digits(numbered(gathered(side))) for side in pair)
            return one == other and self._is_restated(pair[0], *own)
        # A proof may rest on a table's entries, which need not be the same in both editions.
        lookups = [node for side in pair for node in f.walk(side) if isinstance(node, f.Lookup)]
        versions = [tables for tables in self._tables if all(_has(tables, n) for n in lookups)]
        versions = versions if lookups else versions[:1]
        # A number in another unit is another double, so no last digit can be held against it.
        is_computed = not self._is_restated(pair[0], f.Ref(key))
        return bool(versions) and all(self._is_proved(*pair, t, is_computed) for t in versions)

    def fingerprint(self, formula: f.Formula) -> Hashable:
        """A value that is equal for two formulas that plainly give the same double."""
        return digits(numbered(self._unfolded(formula)))

    def last_digit_case(self, row: Row, old: f.Formula) -> str:
        """In words, a case in which it matters that a row was rearranged; or nothing."""
        old = self._unfolded(old)
        if self._is_restated(old, f.Ref(row.key)) or not self._is_provable(old):
            return ""
        return self._last_digits.find(row, old)

    @cached_property
    def overlapping(self) -> set[Span]:
        """The conditions of `cases` whose order may matter, since they may overlap."""
        return {found.span for found in check_cases(self._search)}

    def _is_provable(self, formula: f.Formula) -> bool:
        """The prover takes each row as one value. It takes no blank, nor a part of a sum alone."""
        has_lists = any(self._rows[key].is_list for key in f.rows_used(formula))
        beyond = f.Each | f.System | f.Blank | f.IsBlank | f.TextCall
        is_beyond = any(isinstance(node, beyond) for node in f.walk(formula))
        has_blanks = any(self._rows[key].may_be_blank for key in f.rows_used(formula))
        return not (has_lists or has_blanks or is_beyond or f.free_variables(formula))

    def _is_proved(
        self, old: f.Formula, new: f.Formula, tables: dict[str, Table], is_computed: bool
    ) -> bool:
        if compare(old, new, self._rows, tables, is_computed) != "equal":
            return False
        search, budget = self._allowed(f.rows_used(old, new), tables), Budget(2 * QUESTION)
        extremes = search.extremes(
            (old, new), next(search.starts(Budget(QUESTION // 3))), far=False
        )
        if is_computed and Equivalence(search, old, new, is_computed=True).stray(extremes):
            return False
        with contextlib.suppress(Spent):
            return fail_alike(search, old, new, self._absent, budget)
        return False

    def _is_restated(self, *formulas: f.Formula) -> bool:
        nodes = (node for formula in formulas for node in f.walk(formula))
        names = (*f.rows_used(*formulas), *(n.table for n in nodes if isinstance(n, f.Lookup)))
        return not self.editions.restated.isdisjoint(names)

    def _allowed(self, keys: tuple[str, ...], tables: dict[str, Table]) -> CaseSearch:
        """The rows may have any values that meet the `require` lines which both editions have."""
        free = free_space((self._rows[key] for key in keys), Columns(tables))
        near = sorted(own for key in ("", *keys) for own in self._kept_rules.get(key, ()))
        kept = [rule for _, rule in near if free.row.keys() >= {*rule.uses}]
        known = [{key: case[key] for key in keys if key in case} for case in self._known]
        return CaseSearch(InputSpace([*free.actions, *kept], free.columns, {}, {}), known)

    @cached_property
    def _search(self) -> CaseSearch:
        return search_of(self.editions.new)

    @cached_property
    def _known(self) -> list[dict[str, Value]]:
        """The defaults and the examples, unless they take long to compute."""
        trials = []
        with contextlib.suppress(Spent):
            for trial in self._search.starts(for_check(len(self._rows))):
                values = {key: trial.row(key) for key in trial.space.row}
                trials.append(
                    {k: v for k, v in values.items() if not isinstance(v, Exception | None)}
                )
        return trials

    @cached_property
    def _absent(self) -> set[str]:
        old, new = self.editions.old, self.editions.new
        before = (self.editions.keys[key] for key in old.row if old.may_be_absent(key))
        return {*before, *filter(new.may_be_absent, new.row)}

    @cached_property
    def _kept_rules(self) -> dict[str, list[tuple[int, Constraint]]]:
        """Each `require` that both editions have, with its number, under the first row it uses."""

        def required(rows: Iterable[Row]) -> list[f.Formula]:
            rules = (rule for row in rows if row.key not in self._absent for rule in row.rules)
            return [rule.condition for rule in rules if rule.kind == "require"]

        before, found = {*required(self.editions.rows.values())}, defaultdict(list)
        for at, rule in enumerate(map(Constraint, required(self.editions.new.rows))):
            if rule.condition in before:
                found[next(iter(rule.uses), "")].append((at, rule))
        return found

    @cached_property
    def _last_digits(self) -> LastDigitSearch:
        return LastDigitSearch(self._search)

    @cached_property
    def _rows(self) -> dict[str, Row]:
        return {row.key: row for row in self.editions.rows.values()} | self.editions.new.row

    @cached_property
    def _tables(self) -> list[dict[str, Table]]:
        old = {table.name: table for table in self.editions.tables.values()}
        new = self.editions.new.table
        return [old | new, new | old]

    def _unfolded(self, formula: f.Formula) -> f.Formula:
        """Spell out the rows that only one edition has, as when a step gets a row of its own."""
        allowed = iter(range(_MOST_UNFOLDED))

        def unfold(node: f.Formula) -> f.Formula:
            if isinstance(node, f.Ref) and node.key not in self.editions.old_keys:
                row = self._rows[node.key]
                is_plain = not (row.is_input or row.is_list or row.together)
                if row.formula and is_plain and next(allowed, None) is not None:
                    return unfold(row.formula)
            return f.with_children(node, unfold)

        return unfold(formula)


def _has(tables: dict[str, Table], lookup: f.Lookup) -> bool:
    return any(column.name == lookup.column for column in tables[lookup.table].columns)
