"""Resolves `sum`, `min`, `max`, `mean`, `product` and `count`, over a set or between limits."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import Protocol

from methodic.diagnostics import Slip, Span
from methodic.formula import nodes as f
from methodic.formula.lists import ONE, ends
from methodic.limits import NESTED_TERMS
from methodic.model.rows import Kind, YesOrNo
from methodic.resolve import folding, lists
from methodic.resolve.log import Log
from methodic.resolve.references import Typed, refer_to
from methodic.resolve.row_kinds import refuse_other_kind
from methodic.resolve.scopes import NUMBER, Member, Members, Scope
from methodic.syntax import tree
from methodic.units.unit import PLAIN


class Resolver(Protocol):
    log: Log

    def value(self, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula: ...

    def over_set(
        self, written: tree.Formula, scope: Scope
    ) -> tuple[Members, Callable[[str], Typed]]: ...


def of_row(resolver: Resolver, written: tree.SumOf, scope: Scope) -> f.Formula:
    """`max of output`"""
    name, function, span = written.row, written.function, written.span
    if found := lists.list_named(scope.need(name)):
        if function == "count" and not isinstance(found.item, YesOrNo):
            refer_to(resolver.log, found.draft, name.span)
            return f.Aggregate("member", *ends(found.set, span), ONE, "count", span=span)
        term, kind = lists.item(found, f.Variable("member"), name.span, scope.file, resolver.log)
        _refuse_other_than_numbers(written, kind)
        return f.Aggregate("member", *ends(found.set, span), term, function, span=span)
    members, member = resolver.over_set(name, scope)
    values = [member(own) for own in members.labels]
    _refuse_other_than_numbers(written, values[0][1])
    return _combined(function, [(f.Truth(True), value) for value, _ in values], span)


def _refuse_other_than_numbers(written: tree.SumOf, kind: Kind) -> None:
    if written.function == "count" and isinstance(kind, YesOrNo):
        name = written.row.text
        hint = f"To count each yes, write `count for m in ... where {name}(m)`."
        message = f"`{written.span.words}` could count all the members, or each yes"
        raise Slip("ambiguous", message, written.span, hint=hint)
    refuse_other_kind(written.row, kind, NUMBER)


def over_members(resolver: Resolver, written: tree.SumOver, scope: Scope) -> f.Formula:
    """`sum for r in roofs of ...`"""
    if not scope.file.has_set(written.members):
        key = lists.set_named(written.members, scope)
        return _counted(resolver, written, ends(key, written.members.span), key, scope)
    members, terms = scope.file.members(written.members), []
    for name in members.labels:
        inside = scope.binding(written.variable.text, Member(name, members))
        test = _where(resolver, written, inside) or f.Truth(True)
        if test != f.Truth(False):
            terms.append((test, _term(resolver, written, inside)))
    return _combined(written.function, terms, written.span)


def between_limits(resolver: Resolver, written: tree.Series, scope: Scope) -> f.Formula:
    """`sum for t from 1 to n of ...`"""
    low, high = (resolver.value(end, scope, NUMBER) for end in (written.low, written.high))
    return _counted(resolver, written, (low, high), "", scope)


def as_product(written: tree.Formula, scope: Scope) -> tree.Binary | None:
    """Where a row is called `count`, `a / count of b` is its product with `b`, as `10% of b` is."""
    match written:
        case tree.SumOf(row, span, function) if function != "sum":
            name = tree.Name(function, Span(span.source, span.start, span.start + len(function)))
            is_row = any(own.own(function) for own in (*scope.outward, *scope.file.visible))
            if is_row and not lists.list_named(scope.find(row)):
                return tree.Binary("of", name, row, span)
        case tree.Binary("*" | "/" | "of" | "^", left, right) if own := as_product(right, scope):
            before = replace(written, right=own.left, span=left.span.to(own.left.span))
            return replace(own, left=before, span=written.span)
    return None


def _counted(
    resolver: Resolver,
    written: tree.SumOver | tree.Series,
    limits: tuple[f.Formula, f.Formula],
    key: str,
    scope: Scope,
) -> f.Formula:
    inside = lists.counting(written.variable, key, scope)
    term, where = _term(resolver, written, inside), _where(resolver, written, inside)
    name = written.variable.text
    node = f.Aggregate(name, *limits, term, written.function, where, span=written.span)
    inner = [own for own in f.walk(term) if isinstance(own, f.Aggregate) and f.free_variables(own)]
    if any(_length(node) * _length(own) > NESTED_TERMS for own in inner):
        message = f"these sums have more than {NESTED_TERMS:,} terms in all"
        raise Slip("limit", message, written.span, hint="Use the inner sum's closed form.")
    return node


def _length(node: f.Aggregate) -> Fraction:
    """How many terms it has, if its limits are constants. `lower` guards any other at run time."""
    if isinstance(node.low, f.Number) and isinstance(node.high, f.Number):
        return max(node.high.value - node.low.value + 1, Fraction(0))
    return Fraction(0)


def _term(resolver: Resolver, written: tree.SumOver | tree.Series, scope: Scope) -> f.Formula:
    return resolver.value(written.term, scope, NUMBER) if written.term else ONE


def _where(
    resolver: Resolver, written: tree.SumOver | tree.Series, scope: Scope
) -> f.Formula | None:
    return resolver.value(written.where, scope, YesOrNo()) if written.where else None


def _combined(
    function: f.Combiner, terms: list[tuple[f.Formula, f.Formula]], span: Span
) -> f.Formula:
    """Plain arithmetic over a set of fixed members. Each term comes with its `where`."""

    def unless(test: f.Formula, term: f.Formula, other: f.Formula) -> f.Formula:
        branches = f.Branch(test, term, span=span), f.Branch(None, other, span=span)
        return term if test == f.Truth(True) else f.Choose("if", branches, span=span)

    def number(value: int) -> f.Number:
        return f.Number(Fraction(value), str(value), PLAIN, is_argument=True, span=span)

    if function in ("sum", "count"):
        own = ((test, term if function == "sum" else number(1)) for test, term in terms)
        return folding.total([unless(test, term, folding.zero(span)) for test, term in own], span)
    if function == "product":
        factors = [unless(test, term, number(1)) for test, term in terms] or [number(1)]
        return reduce(lambda left, right: f.Binary("*", left, right, span=span), factors)
    if not terms:
        hint = "Widen its `where`."
        raise Slip("wrong-count", f"this is the {function} of no members", span, hint=hint)
    if function != "mean" and all(test == f.Truth(True) for test, _ in terms):
        values = tuple(term for _, term in terms)
        return f.Call(function, values, span=span) if len(values) > 1 else values[0]

    def by_place(values: list[f.Formula]) -> f.Formula:
        tests = (f.Compare("=", f.Variable("member"), number(at + 1)) for at in range(len(terms)))
        branches = [f.Branch(*own, span=span) for own in zip(tests, values, strict=True)]
        return f.Choose("if", (*branches[:-1], f.Branch(None, values[-1], span=span)), span=span)

    if all(test == f.Truth(True) for test, _ in terms):
        return f.Binary("/", _combined("sum", terms, span), number(len(terms)), span=span)
    where, term = (by_place(list(own)) for own in zip(*terms, strict=True))
    return f.Aggregate("member", ONE, number(len(terms)), term, function, where, span=span)
