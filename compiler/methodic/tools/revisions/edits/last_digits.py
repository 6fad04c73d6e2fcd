"""Finds a case in which a rearranged row's last digit changes a limit, a branch or a rounding."""

import contextlib
import math
from collections import defaultdict
from functools import lru_cache
from itertools import chain
from typing import Any

from methodic.formula import nodes as f
from methodic.model.rows import Row
from methodic.proofs.budget import QUESTION, Budget, Spent
from methodic.proofs.reasoning.floating_point import is_discontinuous
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching import wording
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.local_search import local_search
from methodic.proofs.searching.trial_case import TrialCase

_MOST_JUMPS = 40
_ROUND = [float(f"{digit}e{power}") for power in (0, 1, 2, -1, 3) for digit in range(1, 10)]


class LastDigitSearch:
    """A jump is a comparison, a rounding or a look-up, where a last digit can make a whole step."""

    def __init__(self, search: CaseSearch) -> None:
        self._search, space = search, search.space
        # The rows of one chain of formulas lead to the same jumps, and so share their cases.
        self._cases = lru_cache(maxsize=4)(self._likely_cases)
        self._jumps: list[tuple[Row, f.Formula]] = []
        self._jumps_on: dict[str, list[int]] = defaultdict(list)
        for row in space.row.values():
            rules = (rule.condition for rule in (*row.rules, row.needed) if rule)
            groups = (space.needed[scope] for scope in space.scopes.get(row.key, ()))
            for formula in filter(None, (row.formula, *rules, *groups)):
                for node in filter(is_discontinuous, f.walk(formula)):
                    own = [row.key] if row.step and node is formula else []
                    for key in (*own, *f.rows_used(node)):
                        self._jumps_on[key].append(len(self._jumps))
                    self._jumps.append((row, node))

    def find(self, new: Row, old: f.Formula) -> str:
        """In words, a case that tells the row's old formula from its new one; or nothing."""
        search, space, budget = self._search, self._search.space, Budget(QUESTION // 3)
        old = f.Call("round", (old, new.step)) if new.step else old
        reached = {at for key in space.downstream(new.key) for at in self._jumps_on[key]}
        jumps, place = tuple(sorted(reached)[:_MOST_JUMPS]), space.position[new.key]
        if not jumps or any(space.position.get(key, place) >= place for key in f.rows_used(old)):
            return ""
        with contextlib.suppress(Spent):
            for trial in self._cases(jumps, tuple(space.inputs_of(f.Ref(new.key))[:3])):
                trial.budget = budget
                was: Any = trial.outcome(old)
                if was == trial.row(new.key) or new.key in trial.settings:
                    continue
                other = trial.changed({new.key: was}, budget)
                for row, node in map(self._jumps.__getitem__, jumps):
                    now, then = (
                        trial.outcome(node),
                        was if node is new.formula else other.outcome(node),
                    )
                    if _differ(now, then) and not (trial.broken() and other.broken()):
                        case = wording.case_text(search, trial, f.Ref(new.key), node)
                        return f"its last digit is enough to change {row.title} when {case}"
        return ""

    def _likely_cases(self, jumps: tuple[int, ...], inputs: tuple[str, ...]) -> list[TrialCase]:
        """The examples, round values of the inputs, and then cases near the jumps."""
        search, budget, found = self._search, Budget(QUESTION // 3), []
        nodes = tuple(self._jumps[at][1] for at in jumps)
        with contextlib.suppress(Spent):
            usual = next(search.starts(budget))
            numbers = [key for key in inputs if usual.number(f.Ref(key))]
            rounds = (usual.changed({key: x}, budget) for x in _ROUND for key in numbers)
            for trial in chain(search.starts(budget), rounds, local_search(Question(nodes), usual)):
                found += [trial] * _is_typed(trial)
        return found


def _is_typed(trial: TrialCase) -> bool:
    """Whether a person might type the case. One chosen to its last digit shows up any edit."""
    return all(float(f"{x:.10g}") == x for x in trial.settings.values() if isinstance(x, float))


def _differ(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return not math.isclose(one, other)
    return one != other and not (isinstance(one, Exception) and isinstance(other, Exception))
