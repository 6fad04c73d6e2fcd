"""Comparisons, `IF` and its kin, and the functions that test a value or catch an error."""

from collections.abc import Callable
from functools import partial

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import compared, numbers, truths
from methodic.tools.workbook_import.translate.context import Context, Grid, Result, alternatives
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.table import (
    Nodes,
    changed,
    function,
    special,
)
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_TESTS: dict[str, Callable[[Term], bool]] = {
    "ISNUMBER": lambda term: term.kind == "number",
    "ISTEXT": lambda term: term.kind == "text",
    "ISNONTEXT": lambda term: term.kind != "text",
    "ISLOGICAL": lambda term: term.kind == "truth",
    "ISBLANK": lambda term: term.kind == "empty",
    "ISERROR": lambda term: term.kind == "error",
    "ISERR": lambda term: term.kind == "error" and term.value != "#N/A",
    "ISNA": lambda term: term.kind == "error" and term.value == "#N/A",
}


def _compare(relation: str, context: Context, left: Term, right: Term) -> Value:
    return v.plain(compared(context, relation, left, right))


for _relation in t.RELATIONS:
    function(_relation.replace("!=", "<>"), "xx")(partial(_compare, _relation))


def _branching(
    context: Context,
    selector: Result,
    branches: Nodes,
    tests: Callable[[Value], list[tuple[Term, int | Value]]],
) -> Result:
    """`tests` gives conditions, each with its branch's number or with a value of its own."""
    results: dict[int, Result] = {}

    def taken(own: int | Value) -> Result:
        if isinstance(own, int) and own not in results:
            results[own] = context.result(branches[own])
        return results[own] if isinstance(own, int) else own

    def one(value: Value, *members: Value) -> Result:
        pairs = [(when, own) for when, own in tests(value) if when != t.NO]
        last = next((at for at, (when, _) in enumerate(pairs) if when == t.YES), len(pairs))
        return alternatives(
            (when, members[own] if members and isinstance(own, int) else taken(own))
            for when, own in pairs[: last + 1]
        )

    if isinstance(selectors := context.spread(lambda own: own, [selector]), Grid):
        return context.spread(one, [selectors, *map(taken, range(len(branches)))])
    return one(context.value(selectors))


def _errors(value: Value) -> list[tuple[Term, int | Value]]:
    errors = dict.fromkeys(term for _, term in value if term.kind == "error")
    return [(v.when(value, error.__eq__), v.plain(error)) for error in errors]


def _sound(value: Value) -> Value:
    return v.without(value, lambda term: term.kind == "error")


def _arguments(name: str, nodes: Nodes, fewest: int, most: int = 255) -> None:
    if not fewest <= len(nodes) <= most:
        raise Untranslatable(f"calls {name} with {len(nodes)} arguments")


@special("IF")
def _if(context: Context, nodes: Nodes) -> Result:
    _arguments("IF", nodes, 2, 3)

    def tests(value: Value) -> list[tuple[Term, int | Value]]:
        value = truths(context, value)
        holds = v.when(_sound(value), lambda term: term.kind == "truth" and term)
        return [*_errors(value), (holds, 0), (t.YES, 1)]

    given = [x.Literal(0.0) if own == x.Literal(None) else own for own in nodes[1:]]
    return _branching(context, context.result(nodes[0]), (*given, x.Literal(False))[:2], tests)


@special("IFS")
def _ifs(context: Context, nodes: Nodes) -> Result:
    if len(nodes) < 2:
        return v.plain(v.NOT_FOUND)
    return _if(context, (*nodes[:2], x.Call("IFS", nodes[2:])))


@special("SWITCH")
def _switch(context: Context, nodes: Nodes) -> Result:
    _arguments("SWITCH", nodes, 3)
    subject, *rest = nodes
    pairs = zip(rest[::2], rest[1::2], strict=False)
    tests = [own for key, value in pairs for own in (x.Call("=", (subject, key)), value)]
    return _ifs(context, (*tests, *((x.Literal(True), rest[-1]) if len(rest) % 2 else ())))


@special("CHOOSE")
def _choose(context: Context, nodes: Nodes) -> Result:
    _arguments("CHOOSE", nodes, 2)

    def tests(value: Value) -> list[tuple[Term, int | Value]]:
        value = numbers(context, value)
        each = (
            (v.when(_sound(value), partial(_counts_to, context, at + 1)), at)
            for at in range(len(nodes) - 1)
        )
        return [*_errors(value), *each, (t.YES, v.plain(v.FAULT))]

    return _branching(context, context.result(nodes[0]), nodes[1:], tests)


def position(context: Context, term: Term) -> Term:
    """A number that counts cells. Excel cuts off its decimals."""
    if fixed := folded(term):
        return t.number(int(fixed.value))
    if term.head in ("+", "-") and term.parts[1].is_constant and term.parts[1].value.is_integer():
        whole = term.parts[1].value * (1 if term.head == "+" else -1)
        return shifted(context, position(context, term.parts[0]), int(whole))
    return term if _is_counted(context, term) else t.call("floor", term)


def shifted(context: Context, at: Term, cells: int) -> Term:
    """A position that is some cells further on."""
    term, positions = t.plus(at, cells), context.record.positions
    if at in positions:
        positions[term] = [own + cells for own in positions[at]]
    return term


def _is_counted(context: Context, term: Term) -> bool:
    if term in context.record.positions:
        return True
    if term.head in ("+", "-", "*", "sum", "if"):
        return all(own.kind != "number" or _is_counted(context, own) for own in term.parts)
    is_rounded = term.head in ("floor", "ceil", "round") and len(term.parts) == 1
    return is_rounded or (term.is_constant and term.value.is_integer())


def _counts_to(context: Context, number: int, term: Term) -> Term | bool:
    return term.kind == "number" and t.compare("=", position(context, term), t.number(number))


def _catching(test: Callable[[Term], bool], context: Context, nodes: Nodes) -> Result:
    _arguments("IFERROR", nodes, 2, 2)

    def tests(value: Value) -> list[tuple[Term, int | Value]]:
        absent = v.when(value, v.ABSENT.__eq__), v.plain(v.ABSENT)
        return [absent, (v.when(value, test), 0), (t.YES, v.without(value, test))]

    with changed(context, tests_errors=True):
        tried = context.result(nodes[0])
    return _branching(context, tried, nodes[1:], tests)


special("IFERROR")(partial(_catching, _TESTS["ISERROR"]))
special("IFNA")(partial(_catching, _TESTS["ISNA"]))


def _test(test: Callable[[Term], bool], context: Context, nodes: Nodes) -> Result:
    _arguments("a test", nodes, 1, 1)
    with changed(context, tests_errors=True):
        tried = context.result(nodes[0])

    def tested(value: Value) -> Value:
        return v.unless(v.when(value, v.ABSENT.__eq__), v.ABSENT, v.plain(v.when(value, test)))

    return context.spread(tested, [tried])


for _name, _own in _TESTS.items():
    special(_name)(partial(_test, _own))


@function("NOT", "b")
def _not(_: Context, condition: Term) -> Value:
    return v.plain(t.negation(condition))


def _logic(join: Callable[..., Term], neutral: Term, context: Context, *results: Result) -> Value:
    def skipping(term: Term) -> Value:
        return v.plain(neutral if term.kind in ("text", "empty") else term)

    members = [own for result in results for own in context.grid(result).values]
    values = [truths(context, v.each(v.present(own), skipping)) for own in members]
    return v.with_errors_first(
        values, lambda: v.plain(join(*(v.collapsed(_sound(own)) for own in values)))
    )


def _odd(*terms: Term) -> Term:
    count = t.total("sum", (t.choose(own, t.ONE, t.ZERO) for own in terms))
    return t.compare("=", t.call("mod", count, t.number(2)), t.ONE)


function("AND", "*r")(partial(_logic, t.both, t.YES))
function("OR", "*r")(partial(_logic, t.either, t.NO))
function("XOR", "*r")(partial(_logic, _odd, t.NO))


@special("LET")
def _let(context: Context, nodes: Nodes) -> Result:
    if len(nodes) == 1:
        return context.result(nodes[0])
    if len(nodes) < 3 or not isinstance(name := nodes[0], x.Name):
        raise Untranslatable("calls LET with other arguments than names and values")
    with changed(context, names=context.names | {name.text.casefold(): context.result(nodes[1])}):
        return _let(context, nodes[2:])


@special("_STEP")
def _step(context: Context, nodes: Nodes) -> Result:
    with changed(context, tests_errors=True):
        value = context.value(context.result(nodes[0]))
    label = context.value(context.result(nodes[1]))[0].term.value
    # What a caller computed has no tests for errors, so it must stay in the caller's branch.
    given = (context.grid(own).values for own in context.names.values())
    is_safe = all(t.cannot_fail(term) for each in given for own in each for _, term in own)
    fixed = folded(value[0].term) if len(value) == 1 else None
    return v.plain(fixed) if fixed else context.step(label, value) if is_safe else value


@function("_PLUS", "nn")
def _plus(_: Context, left: Term, right: Term) -> Value:
    """Leaves out what an argument that was not given would add."""
    is_nothing = right == t.ZERO or (right.head == "*" and right.parts[0] == t.ZERO)
    return v.plain(left if is_nothing else t.call("+", left, right))


@function("_UNKNOWN", "s")
def _unknown(_: Context, why: Term) -> Value:
    raise Untranslatable(why.value)


@function("_DAY_ZERO", "")
def _day_zero(context: Context) -> Value:
    return v.plain(t.number(1462 * context.book.is_1904))


@function("N", "x")
def _n(context: Context, term: Term) -> Value:
    return v.plain(t.ZERO) if term.kind == "text" else numbers(context, v.plain(term))
