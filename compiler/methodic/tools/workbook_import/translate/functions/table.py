"""The table of Excel's functions, and how their arguments are prepared."""

import inspect
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from methodic.tools.workbook_import.excel import syntax as x
from methodic.tools.workbook_import.excel.book import Area
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import numbers, spelled, texts, truths, used
from methodic.tools.workbook_import.translate.context import (
    Alternatives,
    Context,
    Result,
    alternatives,
    for_each,
)
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

Nodes = tuple[x.Node, ...]
Translation = Callable[[Context, Nodes], Result]
F = TypeVar("F", bound=Callable[..., Result])

FUNCTIONS: dict[str, Translation] = {}

_CONVERSIONS: dict[str, Callable[[Context, Value], Value]] = {
    "n": numbers,
    "i": numbers,
    "b": truths,
    "t": lambda context, value: texts(value),
    "s": lambda context, value: spelled(context.record, texts(value)),
    "x": used,
}


def special(*names: str) -> Callable[[Translation], Translation]:
    """Add a function that takes its arguments' trees."""

    def add(translation: Translation) -> Translation:
        FUNCTIONS.update(dict.fromkeys(names, translation))
        return translation

    return add


def function(names: str, letters: str) -> Callable[[F], F]:
    """Add a function that gets the context, and then an argument for each letter.

    These come as one term, an outcome at a time, and their errors are passed on: n, a number;
    i, a number that picks cells; b, true or false; t, text; s, constant text; x, any kind.
    These come whole: v, a value; r, a range or an array; a, the same, computed as an array formula.
    After `*`, the letters repeat.
    """
    fixed, _, repeated = letters.partition("*")

    def add(body: F) -> F:
        parameters = list(inspect.signature(body).parameters.values())[1:]
        fewest = sum(
            own.default is own.empty and own.kind != own.VAR_POSITIONAL for own in parameters
        )

        def translation(context: Context, nodes: Nodes) -> Result:
            if len(nodes) < fewest or (len(nodes) > len(fixed) and not repeated):
                raise Untranslatable(f"calls {names.split()[0]} with {len(nodes)} arguments")
            own = (fixed + repeated * len(nodes))[: len(nodes)]
            results = [_argument(context, *pair) for pair in zip(own, nodes, strict=True)]
            return _called(context, body, own, results)

        special(*names.split())(translation)
        return body

    return add


@contextmanager
def changed(context: Context, **settings: Any) -> Iterator[None]:
    before = {name: getattr(context, name) for name in settings}
    vars(context).update(settings)
    try:
        yield
    finally:
        vars(context).update(before)


def known(term: Term, what: str) -> float:
    """A number that is written in the formula."""
    if (found := folded(term)) is None:
        raise Untranslatable(f"computes {what}, which a spec needs to have fixed")
    return float(found.value)


def _argument(context: Context, letter: str, node: x.Node) -> Result:
    if letter == "a":
        with changed(context, is_array=True):
            return context.result(node)
    result = context.result(node)
    if letter == "n" and isinstance(result, Area) and result.height == result.width == 1:
        if result.first not in context.book.cells and result.first not in context.record.choices:
            # An empty cell that is computed with is an input that nobody has filled in.
            return v.plain(t.cell(result.first))
    elif letter == "i" and _is_heading(context, node):
        value = numbers(context, context.value(result))
        if len(value) == 1 and _is_typed(context, value[0].term):
            return v.plain(context.record.pin(value[0].term, context.place))
    return result


def _is_heading(context: Context, node: x.Node) -> bool:
    """Whether it reads a line of headings, as a filled formula does with `C$5 - 1989`."""
    formula = context.book.cells[context.place].formula
    if not formula or context.record.uses[formula] < 3:
        return False
    return all(
        isinstance(own, x.Literal)
        or (isinstance(own, x.Call) and own.name in "+-")
        or (isinstance(own, x.Reference) and own.top.is_absolute != own.left.is_absolute)
        for own in x.walk(node)
    )


def _is_typed(context: Context, term: Term) -> bool:
    return all(context.record.is_typed(own) for own in t.walk(term) if own.head == "cell")


def _called(
    context: Context, body: Callable[..., Result], letters: str, results: list[Any]
) -> Result:
    if "r" not in letters and "a" not in letters:
        return context.spread(lambda *own: _applied(context, body, letters, list(own)), results)
    for at, letter in enumerate(letters):
        if letter in "ra" and isinstance(results[at], Alternatives):
            return alternatives(
                (when, _called(context, body, letters, [*results[:at], own, *results[at + 1 :]]))
                for when, own in results[at].choices
            )
    single = [at for at, letter in enumerate(letters) if letter not in "ra"]

    def with_values(*values: Value) -> Result:
        given = dict(zip(single, values, strict=True))
        return _applied(context, body, letters, [given.get(*own) for own in enumerate(results)])

    return context.spread(with_values, [results[at] for at in single])


def _applied(
    context: Context, body: Callable[..., Result], letters: str, given: list[Any], start: int = 0
) -> Result:
    for at in range(start, len(letters)):
        if convert := _CONVERSIONS.get(letters[at]):
            value = convert(context, given[at])
            if len(value) > 1 or value[0].term.kind == "error":
                before, after = given[:at], given[at + 1 :]
                return for_each(
                    value,
                    lambda own: _applied(context, body, letters, [*before, own, *after], at + 1),  # noqa: B023
                )
            given[at] = value[0].term
    return body(context, *given)
