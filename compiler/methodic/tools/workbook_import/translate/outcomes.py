"""Makes one row of a cell's outcomes. The row is blank where the cell holds another kind."""

from methodic.diagnostics.wording import listed
from methodic.tools.workbook_import.excel.book import Place
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate import values as v
from methodic.tools.workbook_import.translate.coercion import is_whole, spelled
from methodic.tools.workbook_import.translate.record import Record
from methodic.tools.workbook_import.translate.roles import can_be_options
from methodic.tools.workbook_import.translate.terms import Kind, Term
from methodic.tools.workbook_import.translate.values import Outcome, Value

WHICH = 100_000
_IN_A_CELL = {t.EMPTY: t.ZERO, v.ABSENT: v.NOT_FOUND}
_KINDS: tuple[Kind, ...] = ("number", "truth", "text")


def settle(record: Record, place: Place, value: Value, may_fail: bool) -> Value:
    """Record the cell's row, and give what other formulas see of it."""
    if len(value) > 1 or value[0].term.kind == "empty":
        value = v.each(
            value, lambda term: v.plain(term if term.parts else _IN_A_CELL.get(term, term))
        )
    kinds = {term.kind for _, term in value}
    kind: Kind = next((own for own in _KINDS if own in kinds), "number")
    refuses = False
    if "error" in kinds and len(kinds) > 1 and not may_fail:
        is_passed_on = any(own.head == "is blank" for when, _ in value for own in t.walk(when))
        if refuses := len(kinds) > 2 or not is_passed_on:
            value = v.without(value, lambda term: term.head == "natural")
    value = v.each(value, lambda term: _one_by_one(term, kind))

    def own_kind(term: Term) -> Term:
        if term.kind == "error" and refuses:
            return Term("refuse", kind, (), term.value)
        return term if term.kind == kind else Term("blank", kind)

    term = _passing_blanks(v.collapsed(value, own_kind))
    v.refuse_length(term)
    record.terms[place] = term
    value = v.without(value, lambda own: refuses and own.kind == "error")
    is_typed = term.is_constant or (term.head == "cell" and term.value not in record.fractions)
    if not is_typed and not is_whole(record, term):
        record.fractions.add(place)
    counted = [record.positions.get(own) for _, own in value if own.kind == "number"]
    if len(counted) == 1 and counted[0]:
        record.positions[t.cell(place)] = counted[0]
    record.seen_as[place] = seen = _seen_as(record, place, value, kind)
    return seen


def _one_by_one(term: Term, kind: Kind) -> Value:
    if term.kind == "truth" != kind:
        return v.first_of([(term, v.plain(t.YES)), (t.YES, v.plain(t.NO))])
    return v.plain(term._replace(head="constant") if term.head == "natural" else term)


def _passing_blanks(term: Term) -> Term:
    """`if x is blank then blank else x` is `x`."""
    if term.head != "if":
        return term
    condition, then, otherwise = term.parts
    then, otherwise = _passing_blanks(then), _passing_blanks(otherwise)
    if then.head == "blank" and condition == Term("is blank", "truth", (otherwise,)):
        return otherwise
    if then.head == "blank" and otherwise.head == "if" and otherwise.parts[1] == then:
        return t.choose(t.either(condition, otherwise.parts[0]), then, otherwise.parts[2])
    return t.choose(condition, then, otherwise)


def _seen_as(record: Record, place: Place, value: Value, kind: Kind) -> Value:
    own = [term for _, term in value if term.kind == kind]
    others = list(dict.fromkeys(term for _, term in value if term.kind != kind))
    if len(value) == 1 and (not own or (kind == "text" and own[0].head in ("constant", "cell"))):
        return value
    if kind == "text":
        _note_options(record, place, own)
    row = t.cell(place, kind)
    blank = Term("is blank", "truth", (row,)) if own else t.YES
    tests = [blank] * bool(others)
    if len(others) > 1:
        # A second row says which of the others the cell holds.
        which = place._replace(part=place.part + WHICH)
        numbers = {term: t.number(at) for at, term in enumerate(others, 1)}
        record.terms[which] = v.collapsed(value, lambda term: numbers.get(term, t.ZERO))
        words = (f"{at} for {_words(term)}" for at, term in enumerate(others, 1))
        record.labels[which] = f"in its place ({listed(words, most=4)})"
        each = (t.compare("=", t.cell(which), numbers[term]) for term in others[:-1])
        tests = [*(t.both(blank, test) for test in each), blank]
    return (*map(Outcome, tests, others), *[Outcome(t.YES, row)] * bool(own))


def _words(term: Term) -> str:
    if term.kind == "error" or not term.is_constant:
        return "#N/A" if term == v.NOT_FOUND else "an error" if term.is_constant else "a text"
    return str(term.value).upper() if term.kind == "truth" else term.value.strip()[:30] or "nothing"


def _note_options(record: Record, place: Place, terms: list[Term]) -> None:
    try:
        each = [own.value for term in terms for _, own in spelled(record, v.plain(term))]
    except v.Untranslatable:
        return
    options = tuple(dict.fromkeys(each))
    is_choice = can_be_options(options) and all(term.is_constant for term in terms)
    (record.choices if is_choice else record.texts)[place] = options
