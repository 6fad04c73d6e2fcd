"""A term is a spec's formula over cells. Its constructors leave out what is already decided."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal, NamedTuple

from methodic.tools.workbook_import.excel.book import Place

Kind = Literal["number", "truth", "text", "empty", "error"]


class Term(NamedTuple):
    """`head` is one of the following, or else an operator or a function of the language.

    constant: `value`. cell: the cell at the place `value`. is blank: of the cell in `parts`.
    is: whether its part is one of the texts `value`. lookup: the `Column` `value`, at a key.
    pick: the part that the first counts to, from `value` on.
    sum, product, min, max: of any number of parts.
    solve: where its third part is zero, between the first two; `unknown` stands in it.
    blank: no value. refuse: no case, for the reason `value`.
    """

    head: str
    kind: Kind
    parts: tuple[Term, ...] = ()
    value: Any = None

    @property
    def is_constant(self) -> bool:
        return self.head == "constant"


class Column(NamedTuple):
    """A column of a lookup table."""

    keys: tuple[float | str, ...]
    rule: Literal["step", "exact", "choice"]
    key_places: tuple[Place, ...]
    """Where each key was typed; none if the key is the line's number."""
    values: tuple[float | str | None, ...]
    places: tuple[Place | None, ...]
    """Where each value was typed; none if the value is the line's number."""


def number(value: float) -> Term:
    return Term("constant", "number", (), value + 0.0)


def text(value: str) -> Term:
    return Term("constant", "text", (), value)


YES, NO = Term("constant", "truth", (), True), Term("constant", "truth", (), False)
ZERO, ONE, PI = number(0), number(1), Term("pi", "number")
EMPTY = Term("constant", "empty")
UNKNOWN = Term("unknown", "number")

RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_OPPOSITE = {"=": "!=", "!=": "=", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


_ALWAYS_DEFINED = {"cell", "constant", "+", "-", "*", "neg", "sum", "product", "abs", "min", "max"}
_ALWAYS_DEFINED |= {"if", "and", "or", "not", "is", "is blank", "pi", *RELATIONS}
_BY_A_CONSTANT = {"/", "mod", "floor", "ceil", "round", "significant"}
_NO_VALUE = {"blank", "refuse", "if"}


def truth(value: bool) -> Term:
    return YES if value else NO


def cell(place: Place, kind: Kind = "number") -> Term:
    return Term("cell", kind, (), place)


def call(name: str, *parts: Term) -> Term:
    return Term(name, "number", parts)


def negative(term: Term) -> Term:
    if term.head == "neg":
        return term.parts[0]
    return number(-term.value) if term.is_constant else call("neg", term)


def plus(term: Term, whole: float) -> Term:
    """For a term that counts, so that the order of its sums does not matter."""
    if term.head in ("+", "-") and term.parts[1].is_constant and term.parts[1].value.is_integer():
        return plus(term.parts[0], whole + term.parts[1].value * (1 if term.head == "+" else -1))
    return call("+" if whole > 0 else "-", term, number(abs(whole))) if whole else term


def total(name: str, parts: Iterable[Term]) -> Term:
    """A sum, a product, a min or a max."""
    neutral = {"sum": ZERO, "product": ONE}.get(name)
    kept = tuple(part for part in parts if part != neutral)
    if name in ("min", "max") and len(kept) > 4 and all(part.is_constant for part in kept):
        return number((min if name == "min" else max)(part.value for part in kept))
    if len(kept) > 1 and name == "sum" and all(part == ONE for part in kept):
        return number(len(kept))
    return call(name, *kept) if len(kept) > 1 else kept[0] if kept else neutral or ZERO


def compare(relation: str, left: Term, right: Term) -> Term:
    if left.is_constant and right.is_constant:
        return truth(RELATIONS[relation](left.value, right.value))
    if left.head == "if" and right.is_constant and all(p.is_constant for p in left.parts[1:]):
        condition, *values = left.parts
        return choose(condition, *(compare(relation, own, right) for own in values))
    return Term(relation, "truth", (left, right))


def negation(term: Term) -> Term:
    if term.is_constant:
        return truth(not term.value)
    if term.head in _OPPOSITE:
        return Term(_OPPOSITE[term.head], "truth", term.parts)
    return term.parts[0] if term.head == "not" else Term("not", "truth", (term,))


def both(*terms: Term) -> Term:
    return _joined("and", YES, terms)


def either(*terms: Term) -> Term:
    return _joined("or", NO, terms)


def _joined(head: str, neutral: Term, terms: Iterable[Term]) -> Term:
    """The parts keep their order, since an earlier one may guard a later one."""
    kept: dict[Term, None] = {}
    for term in terms:
        for part in term.parts if term.head == head else (term,):
            if kept and part.head in ("and", "or") and any(negation(p) in kept for p in part.parts):
                # `a and (not a or b)` is `a and b`.
                rest = (own for own in part.parts if negation(own) not in kept)
                part = _joined(part.head, negation(neutral), rest)
            if part.head == "constant":
                if part.value != neutral.value:
                    return part
            elif kept and negation(part) in kept:
                return negation(neutral)
            else:
                kept[part] = None
    if head == "and" and len(kept) == 2:
        one, other = kept
        if one.head == "not" and excludes(one.parts[0], other):
            return other
    # `(a and b) or a` is `a`.
    inner = "or" if head == "and" else "and"
    parts = tuple(p for p in kept if p.head != inner or not any(own in kept for own in p.parts))
    return Term(head, "truth", parts) if len(parts) > 1 else parts[0] if parts else neutral


def choose(condition: Term, then: Term, otherwise: Term) -> Term:
    if condition.is_constant:
        return then if condition.value else otherwise
    if then == otherwise:
        return then
    if condition.head in ("=", "!=") and condition.parts[1] == ZERO:
        # `if x = 0 then 0 else x` is `x`.
        equal, unequal = (then, otherwise) if condition.head == "=" else (otherwise, then)
        if equal == ZERO and unequal == condition.parts[0]:
            return unequal
    if then.kind == otherwise.kind == "truth" and not {then.head, otherwise.head} & _NO_VALUE:
        if then.is_constant:
            return (
                either(condition, otherwise) if then.value else both(negation(condition), otherwise)
            )
        if otherwise.is_constant:
            return either(negation(condition), then) if otherwise.value else both(condition, then)
    return Term("if", then.kind, (condition, then, otherwise))


def facts_of(condition: Term) -> Iterator[Term]:
    """The conditions that hold if this one does."""
    yield condition
    if condition.head == "and":
        yield from condition.parts
    elif condition.head == "not" and condition.parts[0].head == "or":
        yield from map(negation, condition.parts[0].parts)


def given(condition: Term, facts: set[Term] | frozenset[Term]) -> Term:
    """What is left to test of a condition, where these facts hold."""
    if not facts or condition.is_constant:
        return condition
    if condition in facts:
        return YES
    if negation(condition) in facts:
        return NO
    if condition.head in ("and", "or") and len(condition.parts) <= 8:
        parts = [given(own, facts) for own in condition.parts]
        if all(map(operator.is_, parts, condition.parts)):
            return condition
        return both(*parts) if condition.head == "and" else either(*parts)
    if condition.head == "not":
        inner = given(condition.parts[0], facts)
        return condition if inner is condition.parts[0] else negation(inner)
    return (
        NO
        if condition.head in ("is", "=") and any(excludes(fact, condition) for fact in facts)
        else condition
    )


def excludes(one: Term, other: Term) -> bool:
    """Whether both say what one value is, and differ."""
    if one.head != other.head or one.head not in ("is", "=") or one.parts[0] != other.parts[0]:
        return False
    if one.head == "is":
        return not set(one.value) & set(other.value)
    return one.parts[1].is_constant and other.parts[1].is_constant and one != other


def walk(term: Term) -> Iterator[Term]:
    waiting = [term]
    while waiting:
        yield (own := waiting.pop())
        waiting += own.parts[::-1]


def places_in(term: Term) -> list[Place]:
    """The cells that it reads, in the order of its text."""
    found, waiting = [], [term]
    while waiting:
        head, _, parts, value = waiting.pop()
        if parts:
            waiting += parts[::-1]
        elif head == "cell":
            found.append(value)
    return found


def is_larger(term: Term, most: int) -> bool:
    """Parts that are shared count each time, as they would be written."""
    waiting = [term]
    while waiting and (most := most - 1) >= 0:
        waiting += waiting.pop().parts
    return most < 0


def with_parts(term: Term, change: Callable[[Term], Term]) -> Term:
    head, kind, parts, value = term
    return Term(head, kind, tuple([change(own) for own in parts]), value) if parts else term


def cannot_fail(term: Term) -> bool:
    """Whether it has a value in every case, unless a row that it reads is blank."""
    return all(
        own.head in _ALWAYS_DEFINED
        or (
            own.head in _BY_A_CONSTANT and all(p.is_constant and p.value > 0 for p in own.parts[1:])
        )
        for own in walk(term)
    )
