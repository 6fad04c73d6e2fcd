"""Describes all that the resolving of a formula can depend on, in the terms of `memo.py`.

A formula learns about the rest of the spec only by looking up the words that are written in it.
So the fact under a word is everything that a look-up of that word could find, in any scope.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any

from methodic.model.rows import Choice, InputTable, Kind, ListOf
from methodic.resolve.memo import Facts, identity
from methodic.resolve.scopes import (
    BoundParameter,
    Draft,
    Family,
    FileScope,
    ListParameter,
    Scope,
    TableColumn,
)
from methodic.syntax import tree


def meanings(scopes: Iterable[Scope], drafts: Iterable[Draft]) -> Facts:
    facts: dict[str, list[object]] = defaultdict(list)
    seen = {draft: _interface(draft) for draft in drafts}
    for draft, interface in seen.items():
        # An example may name a row by its whole name.
        facts[_first_word(draft.name)].append(interface)
    for scope in scopes:
        for word, symbol in scope.names.items():
            meaning: object = None
            if isinstance(symbol, Draft):
                meaning = seen[symbol]
            elif isinstance(symbol, Family):
                meaning = [(member, seen[row]) for member, row in symbol.rows.items()]
            elif isinstance(symbol, BoundParameter):
                meaning = argument_key(symbol, "")
            elif isinstance(symbol, ListParameter):
                meaning = object()  # It may stand for any list, so what uses it is never kept.
            facts[_first_word(word)].append((scope.place, word, meaning))
        for word, rows in scope.designations.items():
            facts[_first_word(word)].append((scope.place, word, [seen[row] for row in rows]))
        for word, inner in scope.inner.items():
            columns = () if inner.place else inner.names.values()
            tables = [identity(own.table) for own in columns if isinstance(own, TableColumn)]
            facts[_first_word(word)].append((scope.place, word, inner.place, tables))
    return dict(facts)


def file_context(files: Iterable[FileScope]) -> list[Any]:
    """What any formula may depend on without naming it."""
    return [
        (
            (file.qualifiers, file.is_root, [other.name for other in file.visible]),
            sorted(file.input_tables),
            (file.units, file.header.dollars and file.header.dollars.text),
            [
                (name, own and (list(own.labels), [(n.value, n.unit) for n in own.amounts]))
                for name, own in file.sets.items()
            ],
        )
        for file in files
    ]


def row_key(draft: Draft) -> Hashable:
    """Equal for two drafts that give the same row, so long as their words mean the same."""
    attributes = tuple([attribute.span for attribute, _ in draft.attributes])
    return (
        *(draft.key, draft.word, draft.line, attributes, draft.origin, draft.in_pass),
        *(draft.designation, draft.label, draft.section, draft.kind, draft.lines),
        _units(draft.kind),
        draft.formula and isinstance(system := draft.formula.formula, tree.System) and system,
    )


def argument_key(parameter: BoundParameter, member: str) -> Hashable:
    return parameter.place, parameter.word, parameter.origin, parameter.kind, member


def _first_word(name: str) -> str:
    """A text is taken apart at its primes too, so `f'c` is found under `f`."""
    return name.partition("'")[0]


def _units(kind: Kind | None) -> Hashable:
    """Those of the options that are numbers, which the equality of kinds leaves out."""
    match kind:
        case Choice(amounts=(first, *_)):
            return first.unit
        case ListOf(item):
            return _units(item)
        case InputTable(columns):
            return tuple(_units(own) for _, own in columns)
    return None


def _interface(draft: Draft) -> object:
    """What another formula can learn of a row. That leaves out the row's own formula."""
    known = draft.key, draft.kind, draft.is_input, draft.omitted_at is None, _units(draft.kind)
    if not draft.in_pass and not draft.over:
        return known
    before = draft.in_pass_before
    starts = [own.span for own, _ in draft.attributes if isinstance(own, tree.StartsAt)]
    return known, starts, before and (before.key, before.kind, before.omitted_at is None)
