"""Tells a real difference between two values from one that the rounding of doubles can make."""

import math
from typing import Literal

from methodic.evaluate.interpreter import OPERATORS
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, expanded
from methodic.model.rows import Row
from methodic.proofs.searching.trial_case import TrialCase

Ties = Literal["near", "exact"]
"""Which sides count as equal: those within rounding error, or only the same doubles."""

_SHARE = 1e-13
_FOLLOWED = 150
_UNSEEN = 1000
"""How much larger than a value its terms are taken to be, where they are not followed."""


class ErrorEstimate:
    """Follows the size of what went into a value, so that cancelled terms still count."""

    def __init__(self, trial: TrialCase) -> None:
        self.trial = trial
        self._rows: dict[str, float] = {}

    def of(self, node: f.Formula) -> float:
        space = self.trial.space
        for row in space.in_order(space.upstream(f.rows_used(node), _FOLLOWED)):
            if row.key not in self._rows and row.is_list:
                self._rows[row.key] = self._largest_in(row)
            elif row.key not in self._rows:
                is_given = row.key in self.trial.settings or row.formula is None
                source = f.Ref(row.key) if is_given else row.formula
                assert source is not None
                self._rows[row.key] = self._sized(source)[1]
        return _SHARE * self._sized(node)[1]

    def are_apart(self, left: f.Formula, right: f.Formula) -> bool:
        a, b = self.trial.number(left), self.trial.number(right)
        if a is None or b is None or a == b:
            return False
        return abs(a - b) > self.of(left) + self.of(right)

    def truth(self, condition: f.Formula, ties: Ties) -> bool | None:
        """Whether a condition holds, or None if that depends on rounding error."""
        match condition:
            case f.Not(operand):
                inner = self.truth(operand, ties)
                return None if inner is None else not inner
            case f.Logic(word, operands):
                truths = [self.truth(operand, ties) for operand in operands]
                decisive = word == "or"
                return decisive if decisive in truths else None if None in truths else not decisive
        found = self.trial.outcome(condition)
        if not isinstance(found, bool):
            return None
        if not isinstance(condition, f.Compare) or self.are_apart(condition.left, condition.right):
            return found
        is_exact = self.trial.number(condition.left) == self.trial.number(condition.right)
        is_tie = ties == "near" or is_exact
        return bool(OPERATORS[condition.relation](0, 0)) if is_tie else None

    def _largest_in(self, row: Row) -> float:
        """A member may be what is left of much larger values, as a loan's last balance is."""
        values: list[object] = []
        for key in () if row.is_set else (row.key, *row.uses):
            values += own if isinstance(own := self.trial.row(key), list) else [own]
        self.trial.budget.spend(len(values) // 20)
        return max((abs(value) for value in values if isinstance(value, float)), default=0.0)

    def _sized(self, node: f.Formula) -> tuple[float, float]:
        """The value, and the size of its terms, to which its error is proportional."""
        self.trial.budget.spend(1)
        if isinstance(node, f.Binary) and node.operator != "^":
            (a, of_a), (b, of_b) = self._sized(node.left), self._sized(node.right)
            if node.operator in "+-":
                return OPERATORS[node.operator](a, b), of_a + of_b
            size = of_a * abs(b) + abs(a) * of_b
            return (a * b, size) if node.operator == "*" else (a / b, size / b / b) if b else (0, 0)
        value = self.trial.number(node) or 0.0
        match node:
            case f.Ref(key):
                return value, self._rows.get(
                    key, abs(value) * (1 if key in self.trial.settings else _UNSEEN)
                )
            case f.Choose():
                taken = (
                    b for b in node.branches if not b.condition or self.trial.holds([b.condition])
                )
                return self._sized(next(taken, node.branches[-1]).value)
            case f.Call() if (meaning := expanded(node)) is not node:
                return self._sized(meaning)
            case f.Negate():
                return value, self._sized(node.operand)[1]
            case f.Call(name, arguments) if FUNCTIONS[name].units == "alike":
                return value, max(self._sized(argument)[1] for argument in arguments)
            case f.Call(name) if FUNCTIONS[name].units == "stepped":
                return value, abs(value)
            case f.Number() | f.Variable() | f.End():
                return value, abs(value)
            case f.Item() | f.Aggregate() if getattr(node, "function", "") != "count":
                lists = (key for key in f.rows_used(node) if self.trial.space.row[key].is_list)
                return value, _UNSEEN * max([abs(value), *(self._rows.get(k, 0) for k in lists)])
            case f.Binary() | f.Call(_, (_,)):
                inner, size = self._sized(f.children(node)[0])
                # A result that is never negative, as of a power, errs in proportion to itself.
                is_scaled = isinstance(node, f.Binary) or FUNCTIONS[node.function].range == (
                    0,
                    math.inf,
                )
                share = size / abs(inner) if inner else 1.0
                return value, share * (10 * abs(value) + (0 if is_scaled else 1))
        return value, _UNSEEN * abs(value)
