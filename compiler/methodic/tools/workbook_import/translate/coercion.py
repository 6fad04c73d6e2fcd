"""Excel's rules for taking one kind of value as another, and for comparing two."""

import re

from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.context import Context
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.terms import Term
from methodic.tools.workbook_import.translate.values import Outcome, Value

_RANK = {"number": 0, "text": 1, "truth": 2}
_NOTHING = {"number": t.ZERO, "text": t.text(""), "truth": t.NO, "empty": t.ZERO}
_KEEP_WHOLE = {"+", "-", "*", "neg", "sum", "min", "max", "abs", "pick", "mod"}


def numbers(context: Context, value: Value) -> Value:
    if len(value) == 1 and value[0].term.kind == "number":
        return value
    absent, last = value[0].condition, value[-1].term
    whole = context.record.seen_as.get(last.value) if value[0].term == v.ABSENT else None
    if whole and value == v.unless(absent, v.ABSENT, whole):
        return v.unless(absent, v.ABSENT, numbers(context, whole))
    return used(context, value, v.each(value, lambda term: _number(context, term)))


def used(context: Context, value: Value, converted: Value | None = None) -> Value:
    """A cell that is computed with. Where its row is blank, a spec refuses the case by itself."""
    converted, last = converted or value, value[-1].term
    is_cell = last.head == "cell" and context.record.seen_as.get(last.value) is value
    if not is_cell or converted[-1].term != last:
        return converted
    if any(term.kind != "error" for _, term in converted[:-1]):
        return converted
    if context.is_array and not context.tests_errors:
        return v.plain(last)
    return (*(Outcome(own, v.natural(term)) for own, term in converted[:-1]), converted[-1])


def _number(context: Context, term: Term) -> Value:
    match term.kind:
        case "empty":
            return v.plain(t.ZERO)
        case "truth":
            return v.plain(t.choose(term, t.ONE, t.ZERO))
        case "text" if term.is_constant:
            found = v.number_in(term.value)
            # How Excel reads a date or a time depends on the machine's settings.
            if found is None and re.fullmatch(r"\d+(?:[/:.-]\d+)+(?: [\d:]+)?", term.value):
                raise v.Untranslatable(f"computes with the text {term.value!r}")
            return v.plain(v.FAULT if found is None else t.number(found))
        case "text" if term.head == "join" and [own.kind for own in term.parts] == ["number"]:
            return v.plain(term.parts[0])
        case "text":
            return numbers(context, spelled(context.record, v.plain(term)))
    return v.plain(term)


def truths(context: Context, value: Value) -> Value:
    def truth(term: Term) -> Value:
        if term.kind == "text":
            word = term.value.upper()
            return v.plain(t.truth(word == "TRUE") if word in ("TRUE", "FALSE") else v.FAULT)
        if term.kind in ("number", "empty"):
            return v.plain(t.NO if term == t.EMPTY else t.compare("!=", term, t.ZERO))
        return v.plain(term)

    return used(context, value, v.each(spelled(context.record, value), truth))


def texts(value: Value) -> Value:
    def text(term: Term) -> Value:
        if term.kind == "truth":
            return v.first_of([(term, v.plain(t.text("TRUE"))), (t.YES, v.plain(t.text("FALSE")))])
        if term.kind == "number":
            own = (
                t.text(v.general(term.value)) if term.is_constant else Term("join", "text", (term,))
            )
            return v.plain(own)
        return v.plain(t.text("") if term == t.EMPTY else term)

    return v.each(value, text)


def spelled(record: Record, value: Value) -> Value:
    """The same value, with one outcome for each text that it can be."""

    def each_option(term: Term) -> Value:
        if term.kind != "text" or term.is_constant:
            return v.plain(term)
        if term.head == "join":
            parts = [spelled(record, v.plain(own)) for own in term.parts]
            if all(own.kind == "text" for own in term.parts):
                return v.apply(lambda *own: v.plain(t.text("".join(p.value for p in own))), parts)
        if not (options := record.options(term)):
            raise v.Untranslatable("takes apart a text that is made from a number")
        tests = [Term("is", "truth", (term,), (own,)) for own in options[:-1]]
        return tuple(map(Outcome, [*tests, t.YES], map(t.text, options)))

    return v.each(value, each_option)


def is_one_of(record: Record, term: Term, wanted: list[str]) -> Term:
    """Whether a cell holds one of these, which are some of its options."""
    options = record.options(term) or ()
    if len(wanted) in (0, len(options)):
        return t.truth(bool(wanted))
    if len(wanted) > 1 and len(wanted) > len(options) / 2:
        others = tuple(own for own in options if own not in wanted)
        return t.negation(Term("is", "truth", (term,), others))
    return Term("is", "truth", (term,), tuple(wanted))


def compared(context: Context, relation: str, left: Term, right: Term) -> Term:
    """Text is compared without its letter case. Any number is below any text."""
    left = _NOTHING[right.kind] if left.kind == "empty" else left
    right = _NOTHING[left.kind] if right.kind == "empty" else right
    holds = t.RELATIONS[relation]
    if left.kind != right.kind:
        return t.truth(holds(_RANK[left.kind], _RANK[right.kind]))
    if left.kind == "text":
        return _compared_texts(context, relation, left, right)
    if left.kind == "truth":
        if relation in ("=", "!=") and right.is_constant:
            return left if holds(True, right.value) else t.negation(left)
        return t.compare(relation, *(t.choose(own, t.ONE, t.ZERO) for own in (left, right)))
    if context.is_exact or (relation in ("=", "!=") and t.ZERO not in (left, right)):
        # Excel compares 15 digits, so that 0.1 + 0.2 = 0.3.
        left, right = (_to_15_digits(context.record, own) for own in (left, right))
    return t.compare(relation, left, right)


def _compared_texts(context: Context, relation: str, left: Term, right: Term) -> Term:
    record, holds = context.record, t.RELATIONS[relation]
    if left.is_constant and right.is_constant:
        return t.truth(holds(left.value.casefold(), right.value.casefold()))
    if left.is_constant:
        turned = relation.translate(str.maketrans("<>", "><"))
        return _compared_texts(context, turned, right, left)
    if right.is_constant and (options := record.options(left)):
        wanted = [own for own in options if holds(own.casefold(), right.value.casefold())]
        return is_one_of(record, left, wanted)
    if right == t.text("") and relation in ("=", "!=") and not _is_finite(record, left):
        return t.compare(relation, left, right) if left.head == "cell" else t.truth(relation != "=")
    each = spelled(record, v.plain(left))
    return v.when(each, lambda own: _compared_texts(context, relation, own, right))


def _is_finite(record: Record, term: Term) -> bool:
    if term.head == "join":
        return all(own.kind == "text" and _is_finite(record, own) for own in term.parts)
    return record.options(term) is not None


def _to_15_digits(record: Record, term: Term) -> Term:
    is_typed = term.is_constant or (term.head == "cell" and term.value not in record.fractions)
    if is_typed or is_whole(record, term):
        return t.number(float(f"{term.value:.15g}")) if term.is_constant else term
    return t.call("significant", term, t.number(15))


def is_whole(record: Record, term: Term) -> bool:
    """Whether it only counts, so that its arithmetic is exact."""
    if term.kind != "number" or term.head in ("blank", "refuse"):
        return True
    if term.head in ("constant", "cell"):
        value = term.value if term.is_constant else record.book.stored(term.value)
        is_integer = not isinstance(value, float) or value.is_integer()
        return is_integer and (term.is_constant or term.value not in record.fractions)
    if term.head in ("round", "floor", "ceil", "lookup"):
        return True
    is_kept = term.head in _KEEP_WHOLE or term.head == "if"
    return is_kept and all(is_whole(record, own) for own in term.parts)
