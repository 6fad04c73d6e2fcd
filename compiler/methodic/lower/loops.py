"""Gathers statements into loops: the passes of a `repeat`, and the rows that are lists."""

from collections.abc import Hashable, Iterator
from itertools import groupby

from methodic.formula import nodes as f
from methodic.lower import statements as s
from methodic.model.rows import Pass
from methodic.model.worksheet import Worksheet


def with_loops(statements: list[s.Statement], worksheet: Worksheet) -> tuple[s.BlockItem, ...]:
    def pass_of(statement: s.Statement) -> Pass | None:
        return worksheet.row[statement.key].in_pass

    body: list[s.Statement | s.Loop] = []
    for prefix, run in groupby(statements, lambda one: (own := pass_of(one)) and own.prefix):
        if prefix is None:
            body += run
        else:
            passes = [(own.number, tuple(same)) for own, same in groupby(run, pass_of) if own]
            body += _rolled(prefix, passes, worksheet)
    return tuple(_computed_together(body, worksheet))


def _computed_together(
    body: list[s.Statement | s.Loop], worksheet: Worksheet
) -> Iterator[s.BlockItem]:
    def leader(item: s.Statement | s.Loop) -> str:
        if not isinstance(item, s.Assign) or not isinstance(item.value, f.Each | f.System):
            return ""
        together = worksheet.row[item.key].together
        return together.keys[0] if together else item.key

    for key, run in groupby(body, leader):
        if not key:
            yield from run
            continue
        assigns = tuple(item for item in run if isinstance(item, s.Assign))
        if isinstance(first := assigns[0].value, f.Each):
            yield s.ForEach(first.variable, first.low, first.high, assigns)
        elif isinstance(first, f.System):
            yield s.SolveTogether(first, assigns)


def _rolled(
    prefix: str, passes: list[tuple[int, tuple[s.Statement, ...]]], worksheet: Worksheet
) -> Iterator[s.Statement | s.Loop]:
    """A loop for each run of passes that follow each other, and have their rows in one order."""

    def outline(place: int) -> object:
        number, statements = passes[place]
        start = len(f"{prefix}_{number}_")
        return number - place, [(type(one), one.key[start:]) for one in statements]

    for _, places in groupby(range(len(passes)), outline):
        run = dict(passes[place] for place in places)
        loop = s.Loop(prefix, run, ())
        is_simple = all(_is_simple(one) for statements in run.values() for one in statements)
        if len(run) > 1 and is_simple:
            lines = zip(*run.values(), strict=True)
            yield s.Loop(prefix, run, tuple(_variants(loop, line, worksheet) for line in lines))
        else:
            yield from (statement for statements in run.values() for statement in statements)


def _is_simple(statement: s.Statement) -> bool:
    if isinstance(statement, s.Assign):
        return not statement.is_default and not any(map(_is_for_lists, f.walk(statement.value)))
    if isinstance(statement, s.Demand) or statement.test.culprit:
        return False
    return not any(map(_is_for_lists, f.walk(statement.test.condition)))


def _is_for_lists(node: f.Formula) -> bool:
    return isinstance(node, f.Each | f.System) or getattr(node, "is_invariant", False)


def _variants(
    loop: s.Loop, line: tuple[s.Statement, ...], worksheet: Worksheet
) -> tuple[s.Variant, ...]:
    alike: dict[Hashable, list[tuple[int, s.Statement]]] = {}
    for number, statement in zip(loop.passes, line, strict=True):
        if isinstance(statement, s.Assign):
            formula = statement.value
            rest: Hashable = statement.is_holdable, worksheet.row[statement.key].kind
        else:
            formula, rest = statement.test.condition, (statement.reason, statement.test.text)
        absent = (statement if isinstance(statement, s.Assign) else statement.test).may_be_absent
        rest = rest, tuple(key in absent for key in f.rows_used(formula))
        alike.setdefault((_outline(loop, number, formula), rest), []).append((number, statement))
    return tuple(s.Variant(tuple(n for n, _ in same), same[0][1]) for same in alike.values())


def _outline(loop: s.Loop, number: int, node: f.Formula) -> f.Formula:
    """The formula, with each row of this pass or the one before named by its place in it."""
    if isinstance(node, f.Ref) and (place := loop.place_of(node.key, number)):
        return f.Variable(str(place))
    if s.is_pass_number(node, number):
        return f.Variable("pass")
    return f.with_children(node, lambda child: _outline(loop, number, child))
