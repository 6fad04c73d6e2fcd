"""Tries cases near a given one, moving one input at a time towards a question's conditions."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from methodic.formula import nodes as f
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching.boundary_values import boundary_values, is_sensible, shortest_between
from methodic.proofs.searching.trial_case import TrialCase

_ROUNDS = 4


def local_search(question: Question, start: TrialCase) -> Iterator[TrialCase]:
    """Each round moves every input from one case, and the next starts from the best of them."""
    goal = question.goal
    tests = [n for condition in goal for n in f.walk(condition) if isinstance(n, f.Compare)]
    gaps = list(dict.fromkeys(f.Binary("-", test.left, test.right) for test in tests))
    inputs = start.space.inputs_of(*goal)
    start.budget.spend(5 * len(inputs))
    best = _distance(start, goal)
    for _ in range(_ROUNDS):
        first = start
        for trial in _in_turn([_line(first, key, gaps) for key in inputs]):
            yield trial
            distance = _distance(trial, goal)
            if distance < best and not trial.broken(question.scopes):
                start, best = trial, distance
        if start is first:
            return


def _in_turn(lines: list[Iterator[TrialCase]]) -> Iterator[TrialCase]:
    """Takes one case from each line in turn, so that the simplest values come first."""
    while lines:
        going = []
        for line in lines:
            if trial := next(line, None):
                yield trial
                going.append(line)
        lines = going


def _line(start: TrialCase, key: str, gaps: Sequence[f.Formula]) -> Iterator[TrialCase]:
    """The cases along one input: at its boundary values, and where a comparison changes."""
    now = start.row(key)
    line: dict[object, TrialCase] = {now: start} if isinstance(now, float) else {}
    for value in boundary_values(start, key):
        line[value] = start.changed({key: value}, start.budget)
        yield line[value]
    for gap in gaps:
        found = [(x, trial.number(gap)) for x, trial in line.items() if isinstance(x, float)]
        points = sorted((x, y) for x, y in found if y)
        for (low, at_low), (high, at_high) in pairwise(points):
            if (at_low > 0) == (at_high > 0):
                continue
            while low < (middle := shortest_between(low, high)) < high and is_sensible(middle):
                if start.space.row[key].is_whole and (middle := middle // 1) <= low:
                    break
                yield (trial := start.changed({key: middle}, start.budget))
                if not (at_middle := trial.number(gap)):
                    break
                low, high = (middle, high) if (at_middle > 0) == (at_low > 0) else (low, middle)


def _distance(trial: TrialCase, conditions: Sequence[f.Formula], truth: bool = True) -> float:
    """How far the conditions are from all being `truth`. It is 0 if they all are."""
    total = 0.0
    for condition in conditions:
        if trial.outcome(condition) is truth:
            continue
        match condition:
            case f.Not(operand):
                total += _distance(trial, [operand], not truth)
            case f.Logic(word, operands):
                each = [_distance(trial, [operand], truth) for operand in operands]
                total += sum(each) if (word == "and") == truth else min(each)
            case f.Compare(_, left, right):
                a, b = trial.number(left), trial.number(right)
                gap = math.inf if a is None or b is None else abs(a - b)
                total += 2 - 1 / (1 + math.log1p(gap))
            case _:
                total += 2
    return total
