"""Sets aside the changes of one input that cannot make some rows fail, without a full run."""

import contextlib
from collections.abc import Collection, Iterator, Sequence
from functools import cache

from methodic.evaluate.interpreter import Failure, Interpreter
from methodic.formula import nodes as f
from methodic.model.rows import Row, Value
from methodic.proofs.budget import Budget, Spent
from methodic.proofs.reasoning.input_space import Constraint, Scope
from methodic.proofs.searching.trial_case import TrialCase

Change = tuple[str, Value]

_STEPS = 1_500_000
"""Past this many steps, it is quicker to run the remaining cases together as arrays."""


def suspects(
    base: TrialCase, changes: Sequence[Change], keys: Collection[str], has_arrays: bool
) -> Iterator[tuple[Change, bool]]:
    """The changes with which one of the rows or their rules may fail, and whether one was seen to.

    A program that cannot be run as arrays has lists, whose steps are slower.
    """
    space, budget = base.space, Budget(_STEPS if has_arrays else _STEPS // 4)
    rules = [rule.condition for key in keys for rule in space.row[key].rules]
    near = {*space.upstream((*keys, *f.rows_used(*rules)))}
    constraints = [each for each in space.constraints if near.issuperset(each.uses)]

    @cache
    def reached(key: str) -> list[Row | Constraint]:
        moving = space.downstream(key) & near
        tests = (each for each in constraints if not moving.isdisjoint(each.uses))
        return space.actions_among((*moving, *tests))

    pending = list(reversed(changes))
    with contextlib.suppress(Spent):
        base = base.changed({}, budget)
        values = {row.key: base.row(row.key) for row in space.in_order(near)}
        is_computed = not any(isinstance(values[key], Failure) for key in keys)
        while pending and is_computed:
            key, value = pending[-1]
            budget.spend(len(reached(key)) // 10)
            # A case with a long sum must not use up what the others need.
            share = budget.share(10_000 + 50 * len(reached(key)))
            trial = TrialCase(space, {**base.settings, key: value}, share)
            trial.known = values | {key: value}
            try:
                if not _is_clear(trial, key, reached(key), rules):
                    yield (key, value), True
            except Spent:
                yield (key, value), False
            pending.pop()
    yield from ((change, False) for change in reversed(pending))


def _is_clear(
    trial: TrialCase, key: str, actions: list[Row | Constraint], rules: list[f.Formula]
) -> bool:
    """Computes again only the rows that use a row whose value has moved."""
    known, moved, scopes = trial.known, {key}, trial.space.scopes
    stopped: set[Scope] = set()
    for action in actions:
        if moved.isdisjoint(action.uses):
            continue
        if isinstance(action, Constraint):
            if Interpreter.outcome(trial, action.condition) is False:
                if not action.scopes:
                    break
                stopped.add(action.scopes[-1])
        elif action.formula and action.key not in trial.settings:
            if stopped and not stopped.isdisjoint(scopes.get(action.key, ())):
                continue
            if action.together:
                value = trial.row_outcome(action)
            else:
                value = Interpreter.outcome(trial, action.formula)
            if isinstance(value, Failure):
                return False
            if action.together or action.is_list or value != known[action.key]:
                known[action.key] = value
                moved.add(action.key)
    trial.pay(0)
    return not any(isinstance(trial.outcome(rule), Failure) for rule in rules)
