"""Narrows the difference between two formulas to the places where it was written."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import count

from methodic.diagnostics import NOWHERE
from methodic.formula import nodes as f
from methodic.tools.revisions.edits.quoting import spelling
from methodic.tools.revisions.matching.units import between_units
from methodic.units.unit import PLAIN

_BLANK = f.Truth(False)
_WHOLE = f.Ref("?")


@dataclass(frozen=True)
class Replacement:
    mark: f.Ref
    """What stands for it in the shared formula."""
    old: f.Formula
    new: f.Formula
    branches: tuple[f.Branch, ...] = ()
    """The new formula's branches in which it lies, outermost first."""

    @property
    def is_argument(self) -> bool:
        """Whether the same name is written in both, and stands for something else."""
        name = self.new.span.words
        is_same_name = name.isidentifier() and name == self.old.span.words
        return is_same_name and spelling(self.old) != spelling(self.new)

    @property
    def is_constant(self) -> bool:
        """Whether a number became another of the same dimension."""
        if not isinstance(self.old, f.Number) or not isinstance(self.new, f.Number):
            return False
        return between_units(self.old.unit or PLAIN, self.new.unit or PLAIN) is not None


@dataclass(frozen=True)
class FormulaDiff:
    shared: f.Formula
    sites: tuple[Replacement, ...] = ()
    added: tuple[f.Branch, ...] = ()
    """The branches of a `by` for options that the old edition lacks."""

    def filled(self, choose: Callable[[Replacement], f.Formula]) -> f.Formula:
        chosen: dict[f.Formula, f.Formula] = {site.mark: choose(site) for site in self.sites}

        def fill(node: f.Formula) -> f.Formula:
            if isinstance(node, f.Ref):
                return chosen.get(node, node)
            return f.with_children(node, fill)

        return fill(self.shared)


def difference(old: f.Formula, new: f.Formula) -> FormulaDiff:
    return _difference(old, new, (f.Ref(f"?{number}") for number in count()))


def replaced_whole(old: f.Formula, new: f.Formula, mark: f.Ref = _WHOLE) -> FormulaDiff:
    return FormulaDiff(mark, (Replacement(mark, old, new),))


def is_same_operation(old: f.Formula, new: f.Formula) -> bool:
    return f.with_children(old, lambda _: _BLANK) == f.with_children(new, lambda _: _BLANK)


def _difference(old: f.Formula, new: f.Formula, marks: Iterator[f.Ref]) -> FormulaDiff:
    if old == new:
        return FormulaDiff(new)
    if isinstance(old, f.Choose) and isinstance(new, f.Choose):
        narrowed = _in_branches(old, new, marks)
    else:
        narrowed = _in_operands(old, new, marks)
    return narrowed or replaced_whole(old, new, next(marks))


def _in_operands(old: f.Formula, new: f.Formula, marks: Iterator[f.Ref]) -> FormulaDiff | None:
    if not is_same_operation(old, new) or _members(old) != _members(new):
        return None
    pairs = zip(f.children(old), f.children(new), strict=True)
    parts = [_difference(one, other, marks) for one, other in pairs]
    sites = tuple(site for part in parts for site in part.sites)
    # A conversion was written by nobody, and two changed operands may be one rearrangement.
    is_inserted = any(NOWHERE in (site.old.span, site.new.span) for site in sites)
    tangled = [part for part in parts if not all(_stands_alone(s, new) for s in part.sites)]
    if is_inserted or len(tangled) > 1:
        return None
    shared = (part.shared for part in parts)
    added = tuple(branch for part in parts for branch in part.added)
    return FormulaDiff(f.with_children(new, lambda _: next(shared)), sites, added)


def _members(node: f.Formula) -> int:
    """How many additions a sum over a set has become. They all have the sum's own span."""
    span, additions = node.span, 0
    while isinstance(node, f.Binary) and node.operator == "+" and node.span == span:
        node, additions = node.left, additions + 1
    return additions


def _stands_alone(site: Replacement, whole: f.Formula) -> bool:
    """Whether it is a constant, a branch of its own, or a block's argument."""
    is_elsewhere = site.is_argument or not whole.span.holds(site.new.span)
    return site.is_constant or bool(site.branches) or is_elsewhere


def _in_branches(old: f.Choose, new: f.Choose, marks: Iterator[f.Ref]) -> FormulaDiff | None:
    pairs = _by_option(old, new) or _by_condition(old, new)
    if pairs is None:
        return None
    branches: list[f.Branch] = []
    sites: list[Replacement] = []
    added: list[f.Branch] = []
    for before, after in pairs:
        if before is None or after is None:
            branches += filter(None, (before, after))
            added += filter(None, (after,))
            continue
        value = _difference(before.value, after.value, marks)
        sites += [replace(site, branches=(after, *site.branches)) for site in value.sites]
        added += value.added
        condition = after.condition
        if before.condition is not None and condition is not None:
            test = _difference(before.condition, condition, marks)
            condition = test.shared
            sites += test.sites
        branches.append(replace(after, condition=condition, value=value.shared))
    return FormulaDiff(replace(new, branches=tuple(branches)), tuple(sites), tuple(added))


_Pairs = list[tuple[f.Branch | None, f.Branch | None]]


def _by_option(old: f.Choose, new: f.Choose) -> _Pairs | None:
    before, after = _one_for_each_option(old), _one_for_each_option(new)
    if not before.keys() & after.keys():
        return None
    return [(before.get(test), after.get(test)) for test in after | before]


def _one_for_each_option(choice: f.Choose) -> dict[f.Formula, f.Branch]:
    return {
        (test := replace(branch.condition, options=(option,))): replace(branch, condition=test)
        for branch in choice.branches
        if choice.form == "by" and isinstance(branch.condition, f.Is)
        for option in branch.condition.options
    }


def _by_condition(old: f.Choose, new: f.Choose) -> _Pairs | None:
    """The order of `cases` means nothing, since their conditions cannot overlap."""
    before = {branch.condition: branch for branch in old.branches}
    tests = [branch.condition for branch in new.branches]
    if old.form == new.form == "cases" and before.keys() == set(tests):
        return [(before[branch.condition], branch) for branch in new.branches]
    is_same_shape = [b.condition is None for b in old.branches] == [t is None for t in tests]
    return list(zip(old.branches, new.branches, strict=True)) if is_same_shape else None
