"""Which parts of a formula are always computed, and which vary with a variable."""

from collections.abc import Iterator
from typing import NamedTuple

from methodic.formula import nodes as f
from methodic.formula.lists import ONE
from methodic.lower.program import Program
from methodic.model.rows import ListOf, Row
from methodic.targets.xlsx.lines import Lines


class Line(NamedTuple):
    """A variable whose value is the number of the line on which a formula stands."""

    variable: str
    lines: Lines
    growing: tuple[str, ...] = ()
    """The lists whose later members use this formula, so that it may read only the lines above."""
    is_past_first: bool = False


class Counter(NamedTuple):
    """A variable that stands for an array, with a number for each term of a sum."""

    variable: str
    numbers: str
    lines: Lines | None
    """Those of the set over which it runs."""


def always_computed(formula: f.Formula) -> Iterator[f.Formula]:
    """The formula, and everything in it that no choice or sum can pass over."""
    pending = [formula]
    while pending:
        yield (node := pending.pop())
        match node:
            case f.Choose(_, (first, *others)):
                pending.append(first.condition if others and first.condition else first.value)
            case f.IsBlank(subject):
                pending += [subject] * isinstance(subject, f.Item)
            case f.Logic():
                pending.append(node.operands[0])
            case f.Aggregate() | f.Solve():
                pending += (node.high, node.low)
            case f.System():
                pending += (*node.highs, *node.lows)
            case _:
                pending += reversed(f.children(node))


def uses_variable(formula: f.Formula, name: str) -> bool:
    return name in f.free_variables(formula)


def sure_members(formula: f.Formula, program: Program) -> set[int]:
    """The `id` of each use of a member that is always there: a loop's own, or its `previous`."""
    found = set()
    for loop in f.walk(formula):
        if not isinstance(loop, f.Each | f.Aggregate) or not (key := f.set_of(loop)):
            continue
        own = f.Variable(loop.variable)
        is_first = f.Compare("=", own, loop.low)
        for node in f.walk(loop):
            index: f.Formula = own
            if isinstance(node, f.Choose) and node.branches[0].condition == is_first:
                node, index = node.branches[-1].value, f.Binary("-", own, ONE)
            if isinstance(node, f.Item) and node.index == index:
                found |= {id(node)} if set_key(program.row[node.key]) == key else set()
    return found


def set_key(row: Row) -> str:
    """That of the set or the table over which a list runs."""
    return row.kind.set if isinstance(row.kind, ListOf) else row.key


def takes_no_array(node: f.Formula, program: Program) -> bool:
    """Whether a spreadsheet can compute it for only one value of a counter at a time."""
    if isinstance(node, f.Lookup):
        return not program.table[node.table].axis
    return isinstance(node, f.Aggregate | f.Solve)


def needs_cells(node: f.Aggregate, program: Program) -> bool:
    """Whether each of its terms must have a cell of its own."""
    inside = (own for part in f.children(node)[2:] for own in f.walk(part))
    return any(takes_no_array(o, program) and uses_variable(o, node.variable) for o in inside)
