"""Resolves `join`, `fixed`, `grouped` and the comparing of texts."""

from typing import Protocol

from methodic.diagnostics import Slip
from methodic.formula import nodes as f
from methodic.formula.functions import TEXT_FUNCTIONS
from methodic.model.rows import AnyText, Choice, Kind, Measure
from methodic.resolve import folding
from methodic.resolve.lists import list_named
from methodic.resolve.references import Typed, refuse_count
from methodic.resolve.row_kinds import has_members, inferred_kind
from methodic.resolve.scopes import NUMBER, BoundParameter, Draft, Family, Scope
from methodic.syntax import tree

TEXT = AnyText()


class Resolver(Protocol):
    def value(self, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula: ...

    def typed(self, written: tree.Formula, scope: Scope, kind: Kind) -> Typed: ...


def is_call(written: tree.Apply, scope: Scope) -> bool:
    return written.name.text in TEXT_FUNCTIONS and not has_members(scope.find(written.name))


def call(resolver: Resolver, written: tree.Apply, scope: Scope) -> f.Formula:
    if written.name.text != "join":
        refuse_count(written, 2, 2)
        numbers = tuple(resolver.value(own, scope, NUMBER) for own in written.arguments)
        return f.TextCall(
            "fixed" if written.name.text == "fixed" else "grouped", numbers, span=written.span
        )
    refuse_count(written, 1, 255)
    parts = tuple(_part(resolver, own, scope) for own in written.arguments)
    return f.TextCall("join", parts, span=written.span)


def _part(resolver: Resolver, written: tree.Formula, scope: Scope) -> f.Formula:
    formula, kind = resolver.typed(written, scope, _kind_of(written, scope))
    if kind == AnyText(is_date=True):
        message = f"`{written.span.words}` is a date, which `join` does not take"
        raise Slip("wrong-kind", message, written.span, hint="Show it in a row of its own.")
    is_number = isinstance(kind, Measure)
    return f.TextCall("digits", (formula,), span=written.span) if is_number else formula


def is_named(written: tree.Compare, scope: Scope) -> bool:
    """Whether its last side is text that the case decides, with which a choice may be compared."""
    side = written.operands[-1]
    return not isinstance(side, tree.Text) and _kind_of(side, scope) == TEXT


def comparison(resolver: Resolver, written: tree.Compare, scope: Scope) -> f.Formula | None:
    """None unless one side is text. A date in quotes beside a date is not."""
    kinds = [_kind_of(side, scope) for side in written.operands]
    if TEXT not in kinds:
        return None
    if written.relations not in (("=",), ("!=",)):
        hint = "Compare two texts at a time, with `=` or `!=`."
        raise Slip("wrong-kind", "texts have no order", written.span, hint=hint)
    sides = tuple(resolver.value(side, scope, TEXT) for side in written.operands)
    test = f.TextCall("same", sides, span=written.span)
    return test if written.relations == ("=",) else folding.negated(test, written.span)


def _kind_of(written: tree.Formula, scope: Scope) -> Kind:
    """What it holds, as far as that shows before it is resolved. Choices in an `if` are text."""
    match written:
        case tree.Group(inner) | tree.Previous(inner):
            return _kind_of(inner, scope)
        case tree.If(_, then, otherwise):
            kinds = [_kind_of(own, scope) for own in (then, otherwise)]
            return (
                TEXT if any(own == TEXT or isinstance(own, Choice) for own in kinds) else kinds[0]
            )
        case tree.Name() | tree.Apply():
            name = written.name if isinstance(written, tree.Apply) else written
            symbol = scope.find(name)
            if isinstance(written, tree.Apply) and is_call(written, scope):
                return TEXT
            symbol = symbol.drafts[0] if isinstance(symbol, Family) else symbol
            if found := list_named(symbol):
                return found.item or NUMBER
            return (symbol.kind if isinstance(symbol, Draft | BoundParameter) else None) or NUMBER
    return inferred_kind(written, scope)
