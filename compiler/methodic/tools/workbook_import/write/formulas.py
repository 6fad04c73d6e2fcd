"""Writes a term in the spec language."""

import re
from collections.abc import Iterator

from methodic.formula.text import number_text
from methodic.tools.workbook_import.design.naming import RESERVED
from methodic.tools.workbook_import.design.rows import Design
from methodic.tools.workbook_import.translate import terms as t
from methodic.tools.workbook_import.translate.terms import Term

_ANY, _LOGIC, _NOT, _RELATION, _SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(9)
_CHAINS = {"+": ("+", _SUM), "-": ("-", _SUM), "sum": ("+", _SUM), "*": ("*", _PRODUCT)}
_CHAINS |= {"/": ("/", _PRODUCT), "product": ("*", _PRODUCT)}
_LONGEST_CHAIN = 100
UNKNOWN = "trial_rate"


def quoted(text: str) -> str:
    """Text stays text: nothing in it can end the line or the quotation."""
    own = "".join(letter if letter.isprintable() else " " for letter in text)
    return '"' + own.replace("\\", "\\\\").replace('"', '\\"') + '"'


def option(text: str) -> str:
    is_name = re.fullmatch(r"[A-Z][A-Za-z]*", text) and text.lower() not in RESERVED
    return text if is_name else quoted(text)


def digits(value: float) -> str:
    text = number_text(value)
    return f"{int(value):_}" if text.lstrip("-").isdigit() and abs(value) >= 100_000 else text


class Formulas:
    def __init__(self, design: Design) -> None:
        self._design = design

    def text(self, term: Term, level: int = _ANY) -> str:
        text, own = self._written(term)
        return text if own >= level else f"({text})"

    def condition(self, term: Term) -> str:
        return self.text(term, _LOGIC)

    def _written(self, term: Term) -> tuple[str, int]:
        head, _, parts, value = term
        if head in _CHAINS:
            return self._chain(term)
        if head in t.RELATIONS:
            return f" {head} ".join(self.text(own, _SUM) for own in parts), _RELATION
        match head:
            case "constant" if term.kind == "number":
                return digits(value), _ATOM if value >= 0 else _SIGN
            case "constant":
                return quoted(value) if term.kind == "text" else "yes" if value else "no", _ATOM
            case "quantity":
                unit = "%" if value[1].text == "%" else f" [{value[1].text}]"
                return digits(value[0]) + unit, _POWER if value[0] >= 0 else _SIGN
            case "row" | "member":
                return self._reference(term), _ATOM
            case "lookup":
                column, key = self._design.columns[value], parts[0]
                own = (
                    option(key.value) if key.is_constant and key.kind == "text" else self.text(key)
                )
                return f"{column.table.name}.{column.name}({own})", _ATOM
            case "variable":
                return value, _ATOM
            case "pi" | "blank" | "refuse" | "unknown":
                return {"refuse": "blank", "unknown": UNKNOWN}.get(head, head), _ATOM
            case "neg":
                return "-" + self.text(parts[0], _ATOM), _SIGN
            case "^":
                return "^".join(self.text(own, _ATOM) for own in parts), _POWER
            case "if":
                otherwise = self.text(parts[2], _ANY if parts[2].head == "if" else _PRODUCT)
                then = self.text(parts[1], _LOGIC)
                return f"if {self.condition(parts[0])} then {then} else {otherwise}", _ANY
            case "and" | "or":
                return self._logic(term)
            case "not" if parts[0].head in ("is", "is blank"):
                return self._is(parts[0], "is not", "and")
            case "not":
                return "not " + self.text(parts[0], _ATOM), _NOT
            case "is" | "is blank":
                return self._is(term, "is", "or")
            case "for":
                return self._over(term), _ANY
            case "printed":
                return self._written(parts[0])
            case "solve":
                low, high, gap = (self.text(own, _SUM) for own in parts)
                return f"solve {UNKNOWN} between {low} and {high} so that {gap} = 0", _ANY
        return f"{head}({', '.join(self.text(own, _LOGIC) for own in parts)})", _ATOM

    def _reference(self, term: Term) -> str:
        row = term.value
        if term.head == "row":
            return str(row.name)
        name = f"{row.axis.name}.{row.name}" if row.is_input else row.name
        return f"{name}({self.text(term.parts[0])})"

    def _chain(self, term: Term) -> tuple[str, int]:
        sign, level = _CHAINS[term.head]
        first, *rest = term.parts
        if len(rest) > _LONGEST_CHAIN:
            groups = range(0, len(term.parts), _LONGEST_CHAIN)
            each = (term._replace(parts=term.parts[at : at + _LONGEST_CHAIN]) for at in groups)
            return f" {sign} ".join(f"({self.text(own)})" for own in each), level
        # `1 / 2 [hr]` could be read in two ways.
        is_unclear = sign == "/" and rest[0].head == "quantity" and first.is_constant
        texts = [self.text(own, _ATOM if is_unclear else level + 1) for own in rest]
        texts = [f"({own})" if own[0] == "-" else own for own in texts]
        return f" {sign} ".join([self.text(first, level), *texts]), level

    def _logic(self, term: Term) -> tuple[str, int]:
        one, other, *rest = term.parts
        is_range = term.head == "and" and one.head in (">", ">=") and other.head in ("<", "<=")
        if is_range and not rest and one.parts[0] == other.parts[0]:
            low, subject, high = (
                self.text(own, _SUM) for own in (*one.parts[::-1], other.parts[1])
            )
            return f"{low} {one.head.replace('>', '<')} {subject} {other.head} {high}", _RELATION
        texts = [self.text(own, _NOT) for own in term.parts]
        if len(texts) > _LONGEST_CHAIN:
            groups = range(0, len(texts), _LONGEST_CHAIN)
            texts = [f"({f' {term.head} '.join(texts[at : at + _LONGEST_CHAIN])})" for at in groups]
        return f" {term.head} ".join(texts), _LOGIC

    def _is(self, term: Term, verb: str, joiner: str) -> tuple[str, int]:
        subject = self.text(term.parts[0], _ATOM)
        if term.head == "is blank":
            return f"{subject} {verb} blank", _RELATION
        if is_choice(term.parts[0]):
            tests = [f"{subject} {verb} {option(own)}" for own in term.value]
        else:
            tests = [
                f"{subject} {'=' if verb == 'is' else '!='} {quoted(own)}" for own in term.value
            ]
        return f" {joiner} ".join(tests), _LOGIC if len(tests) > 1 else _RELATION

    def _over(self, term: Term) -> str:
        (function, variable), (low, high, each) = term.value, term.parts
        where = None
        if function == "sum" and each.head == "if" and each.parts[2] == t.ZERO:
            where, each, _ = each.parts
        axes = {own.value.axis for own in _members(term.parts[2], variable)}
        axis = axes.pop() if len(axes) == 1 else None
        span = f"from {self.text(low, _SUM)} to {self.text(high, _SUM)}"
        if axis and (low, high) == (t.number(axis.first), t.number(axis.last)):
            span = f"in {axis.name}"
            if not where and each.head == "member" and each.parts[0].head == "variable":
                return f"{function} of {self._reference(each).rpartition('(')[0]}"
        text = f"{function} for {variable} {span} of {self.text(each, _SUM)}"
        if where and each == t.ONE:
            text = f"count for {variable} {span}"
        return text + (f" where {self.condition(where)}" if where else "")


def is_choice(term: Term) -> bool:
    return term.head in ("row", "member") and bool(term.value.options)


def _members(term: Term, variable: str) -> Iterator[Term]:
    own = (Term("variable", "number", (), variable),)
    return (each for each in t.walk(term) if each.head == "member" and each.parts == own)
