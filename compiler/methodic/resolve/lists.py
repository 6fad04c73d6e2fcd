"""Finds the lists that names stand for, and builds the formulas that read their members."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from methodic.diagnostics import AlreadyReported, Slip, Span
from methodic.formula import nodes as f
from methodic.formula.lists import ONE, ends
from methodic.model.rows import InputTable, ItemKind, ListOf, Measure
from methodic.resolve.log import Log, Substitution
from methodic.resolve.references import Typed, refer_to
from methodic.resolve.row_kinds import refuse_other_kind
from methodic.resolve.scopes import (
    NUMBER,
    Constant,
    Counter,
    Draft,
    InputColumn,
    ListParameter,
    Scope,
    Symbol,
)
from methodic.syntax import tree


class NamedList(NamedTuple):
    draft: Draft
    item: ItemKind | None
    """None for a whole input table."""
    set: str
    column: str = ""
    parameter: ListParameter | None = None


def link_sets(drafts: Iterable[Draft], log: Log) -> None:
    """Give each list its kind, now that the expansion has declared every set."""
    for draft in drafts:
        if draft.over:
            with log.attempt(draft.origin):
                _link(draft)


def _link(draft: Draft) -> None:
    item, over = draft.kind, draft.over
    if over and item and not isinstance(item, ListOf | InputTable):
        name, scope = over[0].members, over[1]
        if isinstance(named := scope.find(name), Draft) and named.over and named.kind:
            hint = (
                f"It is itself over `{named.over[0].members.text}`. Name a set or an input table."
            )
            draft.kind = None
            raise Slip("wrong-kind", f"`{name.text}` is no set", name.span, hint=hint)
        draft.kind = None
        draft.kind = ListOf(item, set_named(name, scope))


def list_named(symbol: Symbol | None) -> NamedList | None:
    match symbol:
        case InputColumn(draft, name, kind):
            return NamedList(draft, kind, draft.key, name)
        case Draft():
            _link(symbol)
            if symbol.kind is None:
                raise AlreadyReported
            if isinstance(symbol.kind, InputTable):
                return NamedList(symbol, None, symbol.key)
            if isinstance(symbol.kind, ListOf):
                return NamedList(symbol, symbol.kind.item, symbol.kind.set)
        case ListParameter():
            return _passed(symbol)
    return None


def _passed(parameter: ListParameter) -> NamedList:
    if parameter.argument is None:
        raise AlreadyReported
    written, scope = parameter.argument
    found = list_named(scope.need(written)) if isinstance(written, tree.Name) else None
    if found is None or found.item is None:
        hint = "Name a row that has `for each`, or a column of an input table."
        raise Slip("bad-use", f"`{parameter.word.text}` takes a list", written.span, hint=hint)
    refuse_other_kind(written, found.item, parameter.kind or found.item)
    return found._replace(parameter=parameter)


def set_named(name: tree.Name, scope: Scope) -> str:
    """The key of the set or the input table that stands after `in`."""
    symbol = scope.find(name)
    found = list_named(symbol)
    if found is None:
        scope.file.members(name)
        raise AlreadyReported
    if found.draft.key != found.set and not (found.parameter and found.parameter.kind is None):
        own = found.set.rpartition(".")[2]
        hint = f"It runs over the set `{own}`."
        raise Slip("wrong-kind", f"`{name.text}` is no set", name.span, hint=hint)
    return found.set


def counting(word: tree.Word, key: str, scope: Scope) -> Scope:
    """The scope inside a loop over a set, or with no key, inside a sum or an equation."""
    taken = scope.find(tree.Name(word.text, word.span))
    if isinstance(taken, Constant) or not word.text.isidentifier():
        hint = "Choose another name for it."
        raise Slip("repeated", f"`{word.text}` cannot be the variable here", word.span, hint=hint)
    return scope.binding(word.text, Counter(f.Variable(word.text), NUMBER, key))


def inside(draft: Draft, scope: Scope) -> Scope:
    """The scope of what is written on or under a row. For a list, it has the row's counter."""
    if isinstance(draft.kind, InputTable):
        cells: dict[str, Symbol] = {
            n: InputColumn(draft, n, kind) for n, kind in draft.kind.columns
        }
        cells["line"] = Counter(f.Variable("line"), NUMBER, draft.key)
        return Scope(scope.units, scope.file, (scope,), cells)
    if draft.over and isinstance(draft.kind, ListOf):
        return counting(draft.over[0].variable, draft.kind.set, scope)
    return scope


def current(found: NamedList, name: tree.Name | tree.Apply, scope: Scope) -> f.Formula:
    """The counter of the one loop around a name that runs over its list's set."""
    symbols = (symbol for around in scope.outward for symbol in _counters(around))
    counters = [symbol for symbol in symbols if symbol.set == found.set]
    if len(counters) != 1:
        words = name.span.words
        hint = f"Write `{words}(1)` for one member, or `sum of {words}`."
        if counters:
            hint = "Say which member is meant, in parentheses after it."
        raise Slip("wrong-kind", f"`{words}` is a list", name.span, hint=hint)
    return replace(counters[0].formula, span=name.span)


def _counters(scope: Scope) -> list[Counter]:
    names = scope.names.values() if scope.outer and not scope.place else ()
    return [symbol for symbol in names if isinstance(symbol, Counter)]


def item(found: NamedList, index: f.Formula, span: Span, scope: Scope, log: Log) -> Typed:
    row, kind = refer_to(log, found.draft, span)
    if found.item is None:
        assert isinstance(kind, InputTable)
        hint = f"Name one of its columns, like `{found.draft.word.text}.{kind.columns[-1][0]}`."
        raise Slip("wrong-kind", f"{found.draft.name} is a whole table", span, hint=hint)
    if isinstance(index, f.Variable):
        _refuse_other_set(found, index, span, scope)
    node = f.Item(row, index, found.column, span=span)
    passed = found.parameter
    if passed and passed.argument and isinstance(passed.kind, Measure):
        parameter = f.Parameter(passed.word.text, passed.kind.unit)
        first = replace(node, index=ONE, span=passed.argument.formula.span)
        log.arguments.append(Substitution(parameter, first, passed.origin[1:]))
        node = replace(node, stands_for=parameter)
    return node, found.item


def _refuse_other_set(found: NamedList, index: f.Variable, span: Span, scope: Scope) -> None:
    """A line's number means nothing outside its own table, unless the table's length is fixed."""
    counter = scope.find(tree.Name(index.name, span))
    if not isinstance(counter, Counter) or counter.set in ("", found.set):
        return
    if {counter.set, found.set} & scope.file.input_tables:
        message = f"`{index.name}` runs over {counter.set}, but this list is over {found.set}"
        hint = f"Use a variable that runs over {found.set}, or give the table a `fixed length`."
        raise Slip("wrong-kind", message, span, hint=hint)


def previous(index: f.Formula, key: str, start: f.Formula, before: f.Formula) -> f.Formula:
    span = before.span
    is_first = f.Compare("=", index, ends(key, span)[0], span=span)
    branches = f.Branch(is_first, start, span=span), f.Branch(None, before, span=span)
    return f.Choose("if", branches, span=span)
