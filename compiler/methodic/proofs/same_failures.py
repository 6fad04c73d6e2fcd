"""Proves that one formula has a value in every case in which another has."""

from collections.abc import Container, Iterator
from typing import NamedTuple

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, Native
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning.paths import Path, walk_with_paths
from methodic.proofs.reasoning.polynomials import Polynomials, ratio
from methodic.proofs.reasoning.solver import Question
from methodic.proofs.searching.case_search import CaseSearch
from methodic.proofs.searching.failure_points import dangers


class _Risk(NamedTuple):
    conditions: Path
    part: f.Formula | None = None
    """A part that may fail under the conditions. If it is None, they always cause a failure."""


def fail_alike(
    search: CaseSearch, one: f.Formula, other: f.Formula, absent: Container[str], budget: Budget
) -> bool:
    """`absent` has the rows that a case may lack. Overflow is not considered."""
    sides = [[*_risks(search, side, absent)] for side in (one, other)]
    for own, theirs in (sides, sides[::-1]):
        for risk in (risk for risk in own if risk not in theirs):
            shared = [
                f.Not(f.Logic("and", (f.Truth(True), *conditions)))
                for conditions, part in theirs
                if part in (None, risk.part)
                or (part and risk.part and _are_twins(part, risk.part, budget))
            ]
            question = Question((*risk.conditions, *shared), is_exact=True)
            if not search.is_impossible(question, budget):
                return False
    return True


def _are_twins(one: f.Formula, other: f.Formula, budget: Budget) -> bool:
    forms = Polynomials(budget)
    if isinstance(one, f.Solve) and isinstance(other, f.Solve):
        gaps = (forms.of(f.Binary("-", each.left, each.right)) for each in (one, other))
        ends = (one.low, other.low), (one.high, other.high)
        return ratio(*gaps) is not None and all(forms.are_equal(*pair) for pair in ends)
    return forms.are_equal(one, other)


def _risks(search: CaseSearch, formula: f.Formula, absent: Container[str]) -> Iterator[_Risk]:
    for node, path in walk_with_paths(formula):
        known = [_Risk((*path, danger)) for danger, _, _ in dangers(search.space, node)]
        match node:
            case f.Ref(key) if key in absent:
                yield _Risk(path, node)
            case f.Each() if f.set_of(node):
                pass
            case f.Lookup() | f.Item() | f.Each() | f.Aggregate() | f.Solve() | f.System():
                yield _Risk(path, node)
            case f.Call(name) if not isinstance(FUNCTIONS[name].definition, Native):
                yield from (*known, _Risk(path, node))
            case f.Choose("cases", branches) if branches[-1].condition:
                yield _Risk((*path, *(f.Not(b.condition) for b in branches if b.condition)))
            case _:
                yield from known
