"""Writes a row's nested `IF`s as `cases` or `by`, whose conditions may not overlap."""

import math
from collections.abc import Iterator

from methodic.tools.workbook_import.design.rows import Row
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.write.formulas import Formulas, is_choice, option

_ONE_LINE = 100
_DEEPEST = 8
_Span = tuple[float, bool, float, bool]
"""A range of numbers: each end, and whether the end is left out."""


def body(formulas: Formulas, row: Row, term: Term, depth: int = 0) -> tuple[str, list[str]]:
    """What follows the `=` or the `:`, and the lines under it."""
    if term.head == "printed":
        return formulas.text(term), [f"printed {formulas.text(term.parts[1])}"]
    if term.head != "if":
        return formulas.text(_in_kind(row, term)), []
    chain, last = [], term
    while last.head == "if":
        chain.append((last.parts[0], last.parts[1]))
        last = last.parts[2]
    leaves = [last, *(value for _, value in chain)]
    needs_lines = any(own.head in ("printed", "solve") for own in t.walk(term))
    if (len(chain) == 1 and leaves[1].head != "if" and not needs_lines) or depth > _DEEPEST:
        text = formulas.text(_in_kind(row, term))
        if len(text) <= _ONE_LINE or depth > _DEEPEST:
            return text, []
    head, branches = _by(formulas, chain, last) or ("cases", _cases(formulas, chain, last))
    lines = []
    for condition, value in branches:
        text, under = body(formulas, row, value, depth + 1)
        lines += [f"{condition}: {text}", *(f"  {own}" for own in under)]
    return head, lines


def _in_kind(row: Row, term: Term) -> Term:
    if term.head == "if":
        return term._replace(parts=(term.parts[0], *(_in_kind(row, own) for own in term.parts[1:])))
    return Term("join", "text", (term,)) if is_choice(term) and not row.options else term


def _options(condition: Term) -> tuple[Term, list[str]] | None:
    if (
        condition.head == "is"
        and condition.parts[0].head == "row"
        and is_choice(condition.parts[0])
    ):
        return condition.parts[0], list(condition.value)
    each = [_options(own) for own in condition.parts] if condition.head in ("or", "not") else [None]
    if not each[0] or any(not own or own[0] != each[0][0] for own in each):
        return None
    subject, named = each[0][0], [text for own in each if own for text in own[1]]
    return subject, [
        own for own in subject.value.options if (own in named) != (condition.head == "not")
    ]


def _by(
    formulas: Formulas, chain: list[tuple[Term, Term]], last: Term
) -> tuple[str, list[tuple[str, Term]]] | None:
    each = [_options(condition) for condition, _ in chain]
    if not each[0] or any(not own or own[0] != each[0][0] for own in each):
        return None
    subject = each[0][0]
    left, branches = list(subject.value.options), []
    for named, value in (
        *((own[1], pair[1]) for own, pair in zip(each, chain, strict=True) if own),
        (left, last),
    ):
        if taken := [own for own in left if own in named]:
            branches.append((", ".join(map(option, taken)), value))
            left[:] = [own for own in left if own not in taken]
    return f"by {formulas.text(subject)}", branches


def _cases(
    formulas: Formulas, chain: list[tuple[Term, Term]], last: Term
) -> list[tuple[str, Term]]:
    branches, earlier = [], list[Term]()
    for at, (condition, value) in enumerate(chain):
        overlapping = [own for own in earlier if not _are_apart(own, condition)]
        guards = _strongest([t.negation(own) for own in overlapping])
        if len(guards) > 1 or any(t.is_larger(own, 15) for own in guards):
            # The rest go under `otherwise`, which says the same in fewer words.
            for rest in reversed(chain[at:]):
                last = Term("if", last.kind, (*rest, last))
            break
        shorter = [t.given(own, set(t.facts_of(condition))) for own in guards]
        own = t.both(*guards, condition) if shorter == guards else t.both(condition, *shorter)
        branches.append((formulas.condition(own), value))
        earlier.append(condition)
    return [*branches, ("otherwise", last)]


def _span(condition: Term) -> tuple[Term, _Span] | None:
    if condition.head not in t.RELATIONS or condition.head == "!=":
        return None
    subject, limit = condition.parts
    if limit.kind != "number" or limit.head not in ("constant", "quantity"):
        return None
    value = limit.value if limit.is_constant else limit.value[0]
    low = -math.inf if condition.head[0] == "<" else value
    high = math.inf if condition.head[0] == ">" else value
    return subject, (low, condition.head == ">", high, condition.head == "<")


def _are_apart(one: Term, other: Term) -> bool:
    for first, second in ((one, other), (other, one)):
        if first.head in ("or", "and"):
            return (all if first.head == "or" else any)(
                _are_apart(own, second) for own in first.parts
            )
    if t.excludes(one, other) or one == t.negation(other):
        return True
    spans = _span(one), _span(other)
    if not (spans[0] and spans[1] and spans[0][0] == spans[1][0]):
        return False
    below, above = sorted((spans[0][1], spans[1][1]))
    return below[2] < above[0] or (below[2] == above[0] and (below[3] or above[1]))


def _strongest(conditions: list[Term]) -> list[Term]:
    """Without those that another implies, as `x > 8` implies `x > 4`."""
    return [
        own
        for own in dict.fromkeys(conditions)
        if not any(other != own and _are_apart(other, t.negation(own)) for other in conditions)
    ]


def refusals(term: Term) -> Iterator[tuple[Term, str]]:
    """For each error that the formula can give, the condition under which it does not."""
    for code in dict.fromkeys(own.value for own in t.walk(term) if own.head == "refuse"):
        yield _avoids(term, code), code


def _avoids(term: Term, code: str) -> Term:
    if term.head != "if":
        return t.truth(term.head != "refuse" or term.value != code)
    return t.choose(term.parts[0], *(_avoids(own, code) for own in term.parts[1:]))


def without_refusals(term: Term) -> Term:
    """The formula for the cases that its `require` lines allow."""
    if term.head != "if":
        return term
    then, otherwise = map(without_refusals, term.parts[1:])
    if "refuse" in (then.head, otherwise.head):
        return otherwise if then.head == "refuse" else then
    return term._replace(parts=(term.parts[0], then, otherwise))


def may_be_blank(term: Term, seen: frozenset[Row] = frozenset()) -> bool:
    if term.head == "if":
        return any(may_be_blank(own, seen) for own in term.parts[1:])
    if term.head in ("row", "member") and term.value.term and term.value not in seen:
        return len(seen) > 3 or may_be_blank(term.value.term, seen | {term.value})
    return term.head == "blank"
