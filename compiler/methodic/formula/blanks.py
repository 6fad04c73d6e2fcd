"""The results of a formula: the parts that may be its whole value, and so may be `blank`."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from methodic.formula import nodes as f


def results_of(formula: f.Formula) -> Iterator[f.Formula]:
    if isinstance(formula, f.Each):
        yield from results_of(formula.term)
    elif isinstance(formula, f.Choose):
        for branch in formula.branches:
            yield from results_of(branch.value)
    else:
        yield formula


def with_results(formula: f.Formula, change: Callable[[f.Formula], f.Formula]) -> f.Formula:
    """A copy with `change` applied to each result but `blank`."""
    if isinstance(formula, f.Each):
        return replace(formula, term=with_results(formula.term, change))
    if isinstance(formula, f.Choose):
        branches = (replace(b, value=with_results(b.value, change)) for b in formula.branches)
        return replace(formula, branches=tuple(branches))
    return formula if isinstance(formula, f.Blank) else change(formula)


def without_passing(formula: f.Formula) -> f.Formula:
    """A lowered formula with each `PassOn` as it was written."""
    if isinstance(formula, f.PassOn):
        return formula.branches[-1].value
    is_above = isinstance(formula, f.Each | f.Choose)
    return f.with_children(formula, without_passing) if is_above else formula


def is_always_blank(formula: f.Formula) -> bool:
    return all(isinstance(result, f.Blank) for result in results_of(formula))
