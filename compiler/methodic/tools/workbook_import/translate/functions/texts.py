"""Functions of text. Where the text is one of a few, each is worked out at once."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from methodic.runtime.arithmetic import round_to
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import compared, numbers, spelled, texts
from methodic.tools.workbook_import.translate.context import Context, Result
from methodic.tools.workbook_import.translate.folding import folded
from methodic.tools.workbook_import.translate.functions.criteria import wildcards
from methodic.tools.workbook_import.translate.functions.table import function, known
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Untranslatable, Value

_LONGEST, _TWO = 32_767, t.number(2)
_FORMAT = re.compile(r"(\$?)(#,##|#*)0(?:\.(0+))?(%?)")


@function("& CONCATENATE", "*t")
def _joined(_: Context, *terms: Term) -> Value:
    parts: list[Term] = []
    for part in (own for term in terms for own in (term.parts if term.head == "join" else [term])):
        if parts and part.is_constant and parts[-1].is_constant:
            parts[-1] = t.text(parts[-1].value + part.value)
        elif part != t.text(""):
            parts.append(part)
    if sum(len(own.value) for own in parts if own.is_constant) > _LONGEST:
        return v.plain(v.FAULT)
    if len(parts) > 1 or (parts and parts[0].kind == "number"):
        return v.plain(Term("join", "text", tuple(parts)))
    return v.plain(parts[0] if parts else t.text(""))


@function("CONCAT", "*r")
def _all_joined(context: Context, *results: Result) -> Value:
    values = [texts(own) for result in results for own in context.grid(result).values]
    return v.apply(partial(_joined, context), values)


@function("TEXTJOIN", "tb*r")
def _joined_with(context: Context, mark: Term, skips: Term, *results: Result) -> Value:
    def joined(*terms: Term) -> Value:
        kept = [own for own in terms if own != t.text("") or not known(skips, "what it skips")]
        return _joined(context, *[own for term in kept for own in (mark, term)][1:])

    values = [texts(own) for result in results for own in context.grid(result).values]
    return v.apply(
        joined,
        [spelled(context.record, own) if own[-1].term.head == "cell" else own for own in values],
    )


def _part(text: str, start: int, count: int) -> str | None:
    return text[start - 1 : start - 1 + count] if start > 0 <= count else None


def _find(found: re.Match[str] | None) -> int | None:
    return found.start() + 1 if found else None


def _substitute(text: str, old: str, new: str, which: int = 0) -> str:
    pieces = text.split(old) if old else [text]
    if not which:
        return new.join(pieces)
    return (
        old.join(pieces[:which]) + new + old.join(pieces[which:]) if which < len(pieces) else text
    )


_OF_CONSTANTS: dict[str, tuple[str, Callable[..., Any]]] = {
    "LEN": ("s", len),
    "UPPER": ("s", str.upper),
    "LOWER": ("s", str.lower),
    "PROPER": ("s", str.title),
    "TRIM": ("s", lambda text: re.sub(" +", " ", text).strip(" ")),
    "LEFT": ("sn", lambda text, count=1: _part(text, 1, count)),
    "RIGHT": ("sn", lambda text, count=1: _part(text, max(len(text) - count, 0) + 1, count)),
    "MID": ("snn", _part),
    "REPT": (
        "sn",
        lambda text, count: text * count if 0 <= count * len(text) <= _LONGEST else None,
    ),
    "FIND": ("ssn", lambda own, text, at=1: _find(re.compile(re.escape(own)).search(text, at - 1))),
    "SEARCH": ("ssn", lambda own, text, at=1: _find(wildcards(own).search(text, at - 1))),
    "SUBSTITUTE": ("sssn", _substitute),
    "CHAR": ("n", lambda code: bytes([code]).decode("cp1252") if 0 < code < 256 else None),
    "UNICHAR": ("n", lambda code: chr(code) if 0 < code < 0xD800 else None),
    "CODE UNICODE": ("s", lambda text: ord(text[0]) if text else None),
}


def _of_constants(name: str, work: Callable[..., Any], context: Context, *terms: Term) -> Value:
    for at, term in enumerate(terms):
        if term.head == "if":
            sides = (
                _of_constants(name, work, context, *terms[:at], own, *terms[at + 1 :])
                for own in term.parts[1:]
            )
            return v.first_of(zip((term.parts[0], t.YES), sides, strict=True))
    given = (
        own.value if own.kind == "text" else int(known(own, f"a number for {name}"))
        for own in terms
    )
    try:
        result = work(*given)
    except (TypeError, UnicodeError):
        raise Untranslatable(f"calls {name} with arguments that it does not take") from None
    return v.plain(v.FAULT if result is None else v.constant(result))


for _names, (_letters, _work) in _OF_CONSTANTS.items():
    function(_names, _letters)(partial(_of_constants, _names.split()[0], _work))


@function("EXACT", "xx")
def _exact(context: Context, one: Term, other: Term) -> Value:
    if one.kind == other.kind == "number":
        return v.plain(compared(context, "=", one, other))
    for number, text in ((one, other), (other, one)):
        if number.kind == "number" and text.is_constant:
            own = v.number_in(text.value) if text.kind == "text" else None
            is_digits = own is not None and v.general(own) == text.value
            return v.plain(t.compare("=", number, t.number(own or 0)) if is_digits else t.NO)
    each = [spelled(context.record, texts(v.plain(own))) for own in (one, other)]
    return v.apply(lambda left, right: v.plain(t.truth(left == right)), each)


@function("VALUE", "x")
def _value(context: Context, term: Term) -> Value:
    return v.plain(v.FAULT) if term.kind == "truth" else numbers(context, v.plain(term))


@function("T", "x")
def _only_text(_: Context, term: Term) -> Value:
    return v.plain(term if term.kind == "text" else t.text(""))


@function("HYPERLINK", "xx")
def _link(_: Context, address: Term, words: Term | None = None) -> Value:
    return v.plain(words or address)


def _digits(context: Context, number: Term, decimals: int, has_commas: bool) -> Value:
    """A number that is not negative, with commas between its thousands if they are wanted."""
    if abs(decimals) > 127:
        raise Untranslatable(f"writes a number with {decimals} decimals")
    step = t.number(float(f"1e{-decimals}"))
    decimals = max(decimals, 0)
    if fixed := folded(number):
        digits = f"{round_to(fixed.value, step.value):{',' * has_commas}.{decimals}f}"
        return v.plain(t.text(digits))
    own = t.call("round", number, step) if step.value > 1 else number
    return v.plain(Term("grouped" if has_commas else "fixed", "text", (own, t.number(decimals))))


def _signed(
    context: Context, number: Term, ends: tuple[str, ...], decimals: int, commas: bool
) -> Value:
    """`ends` stand before and after a positive number, and then a negative one."""

    def side(term: Term, before: str, after: str) -> Value:
        digits = _digits(context, term, decimals, commas)[0].term
        return _joined(context, t.text(before), digits, t.text(after))

    if not ends[0]:
        return side(number, *ends[:2])
    is_negative = t.compare("<", folded(number) or number, t.ZERO)
    below = side(t.negative(number), *ends[2:])
    return v.first_of([(is_negative, below), (t.YES, side(number, *ends[:2]))])


@function("FIXED", "nnb")
def _fixed(context: Context, number: Term, decimals: Term = _TWO, bare: Term = t.NO) -> Value:
    places = int(context.record.pin(decimals, context.place).value)
    return _signed(context, number, ("", ""), places, not known(bare, "its format"))


@function("DOLLAR", "nn")
def _dollars(context: Context, number: Term, decimals: Term = _TWO) -> Value:
    places = int(context.record.pin(decimals, context.place).value)
    return _signed(context, number, ("$", "", "($", ")"), places, True)


@function("TEXT", "xs")
def _formatted(context: Context, term: Term, code: Term) -> Value:
    if term.kind != "number" and term != t.EMPTY:
        return texts(v.plain(term))
    if not (found := _FORMAT.fullmatch(code.value)):
        raise Untranslatable(f"writes a number in the format {code.value}")
    sign, groups, decimals, percent = found.groups("")
    number = t.ZERO if term == t.EMPTY else t.call("*", term, t.number(100)) if percent else term
    return _signed(
        context, number, (sign, percent, f"-{sign}", percent), len(decimals), "," in groups
    )
