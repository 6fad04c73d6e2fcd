"""A case that a search tries. It keeps to a budget, and reuses the rows of a similar case."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy

from methodic.evaluate.interpreter import Interpreter, Outcome, absent
from methodic.formula import nodes as f
from methodic.model.rows import Row, Value
from methodic.proofs.budget import Budget, Spent
from methodic.proofs.reasoning.input_space import Constraint, InputSpace, Scope
from methodic.proofs.reasoning.paths import Counting

_MOST_MEMBERS = 400


class TrialCase(Interpreter):
    pause_at = 200

    def __init__(self, space: InputSpace, settings: Mapping[str, Value], budget: Budget) -> None:
        super().__init__(space.row, space.columns, settings, space.code)
        self.space, self.settings, self.budget = space, settings, budget
        self._parent: TrialCase | None = None
        self._stale: frozenset[str] = frozenset()

    @classmethod
    def of_run(
        cls,
        space: InputSpace,
        settings: Mapping[str, Value],
        values: Mapping[str, Value | None],
        budget: Budget,
    ) -> TrialCase:
        """A trial whose rows are those that a whole run computed."""
        trial = cls(space, settings, budget)
        trial.known = {k: absent(k) if v is None else v for k, v in values.items()}
        return trial

    def changed(self, changes: Mapping[str, Value | None], budget: Budget) -> TrialCase:
        """The case with some inputs changed. An input that is None takes its default."""
        budget.spend(10 + len(self.settings) // 8)
        settings = {k: v for k, v in {**self.settings, **changes}.items() if v is not None}
        trial = TrialCase(self.space, settings, budget)
        trial.variables = dict(self.variables)
        trial._parent = root = self._parent or self
        stale = [
            self.space.downstream(key)
            for key in {*settings, *root.settings}
            if settings.get(key) != root.settings.get(key)
        ]
        trial._stale = stale[0] if len(stale) == 1 else frozenset().union(*stale)
        return trial

    def members(self, path: Sequence[f.Formula]) -> Iterator[TrialCase]:
        """The case with each value of the counters of a path. The two share their rows."""
        counters = (own.parts for own in path if isinstance(own, Counting))
        if not (free := next((own for own in counters if own[1].name not in self.variables), None)):
            yield self
            return
        low, high = self.number(free[0]), self.number(free[2])
        if low is None or high is None or low > high:
            return
        numbers = range(round(low), round(min(high, low + _MOST_MEMBERS)))
        for number in (*numbers, high):
            member = copy(self)
            member.variables = self.variables | {free[1].name: float(number)}
            self.budget.spend(5)
            yield from member.members(path)

    def longest(self) -> float:
        """About how many members its longest set has. No list is computed for this."""
        return max((self.number(gap) or 0 for gap in self.space.lengths.values()), default=0)

    def row_outcome(self, row: Row) -> Outcome:
        try:
            return super().row_outcome(row)
        except Spent:
            # Another search may go on with this case, and must not find half a list in it.
            for key in row.together.keys if row.together else ():
                self.known.pop(key, None)
            raise

    def varies(self, key: str) -> bool:
        """Whether a row may differ from that of the case which this one was changed from."""
        return self._parent is None or key in self._stale

    def shared(self, key: str) -> Outcome:
        if (parent := self._parent) is None or key in self._stale:
            return None
        own, parent.budget = parent.budget, self.budget
        try:
            return parent.row(key)
        finally:
            parent.budget = own

    def outcome(self, node: f.Formula) -> Outcome:
        found = Interpreter.outcome(self, node)
        self.pay(1)
        return found

    def value_at(self, name: str, value: float, node: f.Formula) -> float:
        self.pay(0)
        return super().value_at(name, value, node)

    def pause(self) -> None:
        self.pay(0)

    def number(self, node: f.Formula) -> float | None:
        found = self.outcome(node)
        return found if isinstance(found, float) else None

    def holds(self, conditions: Iterable[f.Formula]) -> bool:
        return all(self.outcome(condition) is True for condition in conditions)

    def broken(self, scopes: Iterable[Scope] = ()) -> list[Constraint]:
        """The constraints that the case breaks, taking the rows of `scopes` as needed."""

        def binds(scope: Scope) -> bool:
            is_needed = scope in scopes or self.outcome(self.space.needed[scope]) is True
            return is_needed or scope in self.settings

        return [
            constraint
            for constraint in self.space.constraints
            if all(map(binds, constraint.scopes)) and self.outcome(constraint.condition) is False
        ]

    def pay(self, more: int) -> None:
        steps, self.steps = self.steps, 0
        self.budget.spend(steps + more)
