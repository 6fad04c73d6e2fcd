"""Narrows the difference between two formulas down to the parts that were replaced."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count

from methodic.diagnostics import NOWHERE
from methodic.formula import nodes as f
from methodic.tools.revisions.edits.quoting import spelling
from methodic.tools.revisions.matching.rows import is_same_operation
from methodic.tools.revisions.matching.units import between_units
from methodic.tools.revisions.matching.variables import bound_by, with_names
from methodic.units.unit import PLAIN


@dataclass(frozen=True, eq=False)
class Replacement:
    mark: str
    """The key that stands for it in the shared formula."""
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
    parts: tuple[Replacement, ...] = ()
    added: tuple[f.Branch, ...] = ()
    """The branches of a `by` for options that the old edition lacks."""

    def filled(self, choose: Callable[[Replacement], f.Formula]) -> f.Formula:
        chosen = {part.mark: choose(part) for part in self.parts}
        return _filled(self.shared, chosen)

    def around(self, part: Replacement) -> Iterator[tuple[f.Formula, f.Formula]]:
        """The new formula without and with one replacement: first only its branch, and then all."""
        branch = self._branch_of[part.mark]
        for outer in [branch] if branch is self.shared else [branch, self.shared]:
            after = {key: self._new[key] for key in f.rows_used(outer) if key in self._new}
            yield _filled(outer, after | {part.mark: part.old}), _filled(outer, after)

    @cached_property
    def _new(self) -> dict[str, f.Formula]:
        return {part.mark: part.new for part in self.parts}

    @cached_property
    def _branch_of(self) -> dict[str, f.Formula]:
        """For each mark, the condition or the value of a branch that holds it."""
        pending, found = [self.shared], dict[str, f.Formula]()
        while pending:
            if isinstance(node := pending.pop(), f.Choose):
                pending += f.children(node)
            else:
                found |= dict.fromkeys(f.rows_used(node), node)
        return found


def _filled(node: f.Formula, chosen: dict[str, f.Formula]) -> f.Formula:
    if isinstance(node, f.Ref):
        return chosen.get(node.key, node)
    return f.with_children(node, lambda child: _filled(child, chosen))


def difference(old: f.Formula, new: f.Formula) -> FormulaDiff:
    return _difference(old, new, (f"?{number}" for number in count()))


def whole(old: f.Formula, new: f.Formula, mark: str = "?") -> FormulaDiff:
    return FormulaDiff(f.Ref(mark), (Replacement(mark, old, new),))


def _difference(old: f.Formula, new: f.Formula, marks: Iterator[str]) -> FormulaDiff:
    if bound_by(old) and type(old) is type(new):
        old = with_names(old, bound_by(new))
    if old == new:
        return FormulaDiff(new)
    if isinstance(old, f.Choose) and isinstance(new, f.Choose):
        return _in_branches(old, new, marks) or whole(old, new, next(marks))
    return _in_operands(old, new, marks) or whole(old, new, next(marks))


def _in_operands(old: f.Formula, new: f.Formula, marks: Iterator[str]) -> FormulaDiff | None:
    if not is_same_operation(old, new) or _members(old) != _members(new):
        return None
    if _list_read(old) != _list_read(new) or isinstance(new, f.IsBlank):
        return None
    pairs = zip(f.children(old), f.children(new), strict=True)
    diffs = [_difference(one, other, marks) for one, other in pairs]
    parts = tuple(part for diff in diffs for part in diff.parts)
    # A conversion was written by nobody, and two changed operands may be one rearrangement.
    is_inserted = any(NOWHERE in (part.old.span, part.new.span) for part in parts)
    tangled = [diff for diff in diffs if not all(_stands_alone(s, new) for s in diff.parts)]
    is_one_formula = not isinstance(new, f.Each | f.System)
    if is_one_formula and (is_inserted or len(tangled) > 1):
        return None
    shared = (diff.shared for diff in diffs)
    added = tuple(branch for diff in diffs for branch in diff.added)
    return FormulaDiff(f.with_children(new, lambda _: next(shared)), parts, added)


def _list_read(node: f.Formula) -> tuple[str, bool]:
    """The list that it reads or runs over, and whether a loop around it computes it only once."""
    if isinstance(node, f.Item | f.End):
        return f.rows_used(node.row)[0], False
    if isinstance(node, f.Each | f.Aggregate):
        return f.set_of(node), isinstance(node, f.Aggregate) and node.is_invariant
    return "", False


def _members(node: f.Formula) -> int:
    """How many additions a sum over a set has become. They all have the sum's own span."""
    span, additions = node.span, 0
    while isinstance(node, f.Binary) and node.operator == "+" and node.span == span:
        node, additions = node.left, additions + 1
    return additions


def _stands_alone(part: Replacement, outer: f.Formula) -> bool:
    """Whether it is a constant, a branch of its own, or a block's argument."""
    is_elsewhere = part.is_argument or not outer.span.holds(part.new.span)
    return part.is_constant or bool(part.branches) or is_elsewhere


def _in_branches(old: f.Choose, new: f.Choose, marks: Iterator[str]) -> FormulaDiff | None:
    pairs = _by_option(old, new) or _by_condition(old, new)
    if pairs is None:
        return None
    branches: list[f.Branch] = []
    parts: list[Replacement] = []
    added: list[f.Branch] = []
    for before, after in pairs:
        if before is None or after is None:
            branches += filter(None, (before, after))
            added += filter(None, (after,))
            continue
        value = _difference(before.value, after.value, marks)
        parts += [replace(part, branches=(after, *part.branches)) for part in value.parts]
        added += value.added
        condition = after.condition
        if before.condition is not None and condition is not None:
            test = _difference(before.condition, condition, marks)
            condition = test.shared
            parts += test.parts
        branches.append(replace(after, condition=condition, value=value.shared))
    return FormulaDiff(replace(new, branches=tuple(branches)), tuple(parts), tuple(added))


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
