"""Looks for a case in which the last digits of a rearranged row tip a limit, a branch or a step."""

import contextlib
import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.proofs import wording
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning.floating_point import is_discontinuous
from methodic.proofs.reasoning.input_space import InputSpace
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.local_search import local_search
from methodic.proofs.searching.trial_case import TrialCase

_MOST_JUMPS = 40
_ROUND = [float(f"{digit}e{power}") for power in (0, 1, 2, -1, 3) for digit in range(1, 10)]


def tipped(search: CaseSearch, new: Row, old: f.Formula) -> str:
    """In words, a case that tells the row's old formula from its new one; or nothing."""
    space, budget = search.space, Budget(QUESTION // 3)
    if not space.row.keys() >= {*f.rows_used(old)}:
        return ""
    was = replace(new, formula=f.Call("round", (old, new.step)) if new.step else old)
    jumps = [*_jumps(space, new.key)][:_MOST_JUMPS]
    if not jumps or any(space.position[key] >= space.position[new.key] for key in was.uses):
        return ""
    actions = [was if action is new else action for action in space.actions]
    before = InputSpace(actions, space.columns, space.scopes, space.needed)
    with contextlib.suppress(Spent):
        usual, inputs = next(search.starts(budget)), space.inputs_of(f.Ref(new.key))[:3]
        moves = local_search(Question(tuple(node for _, node in jumps)), usual)
        rounds = (
            usual.changed({k: x}, budget) for x in _ROUND for k in inputs if usual.number(f.Ref(k))
        )
        for trial in chain(search.starts(budget), rounds, moves):
            other = TrialCase(before, trial.settings, budget)
            for row, node in jumps if _is_typed(trial) else ():
                now = trial.outcome(node)
                then = other.outcome(was.formula if node is new.formula and was.formula else node)
                if _are_apart(now, then) and not (trial.broken() and other.broken()):
                    case = wording.case_text(search, trial, f.Ref(new.key), node)
                    return f"its last digit is enough to change {row.title} when {case}"
    return ""


def _jumps(space: InputSpace, key: str) -> Iterator[tuple[Row, f.Formula]]:
    reached = space.downstream(key)
    for row in space.row.values():
        rules = (rule.condition for rule in (*row.rules, row.needed) if rule)
        groups = (space.needed[scope] for scope in space.scopes.get(row.key, ()))
        for formula in filter(None, (row.formula, *rules, *groups)):
            for node in filter(is_discontinuous, f.walk(formula)):
                is_own = row.key == key and row.step and node is formula
                if is_own or not reached.isdisjoint(f.rows_used(node)):
                    yield row, node


def _is_typed(trial: TrialCase) -> bool:
    """Any rearrangement tips something in a case that is chosen to its last digit."""
    return all(float(f"{x:.10g}") == x for x in trial.settings.values() if isinstance(x, float))


def _are_apart(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other)
    return one != other and not (isinstance(one, Exception) and isinstance(other, Exception))
