"""Parses a formula, by precedence climbing."""

import re
from typing import Any

from methodic.diagnostics import Fix, Meaning, Slip, Span, unclear
from methodic.syntax import tree
from methodic.syntax.ambiguity import unambiguous
from methodic.syntax.numbers import exact
from methodic.syntax.tokens import RELATIONS, Tokens, Unexpected

# How tightly each operator binds, loosest first.
_OR, _AND, _NOT, _RELATION, _SUM, _PRODUCT, _SIGN, _POWER = range(1, 9)
_IN_A_LIMIT = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT}
"""The limits of a sum are followed by `of`, so that word is no operator in them."""
_COMPARISONS = ("<", "<=", ">", ">=", "=", "!=", *RELATIONS)
_LEVELS = {
    **dict.fromkeys((*_COMPARISONS, "is"), _RELATION),
    **_IN_A_LIMIT,
    "or": _OR,
    "and": _AND,
    "of": _PRODUCT,
    "^": _POWER,
}

# These words are not reserved, so what follows them tells a keyword from a row's name.
_PREVIOUS = re.compile(
    r"previous\s+(?!(?:and|or|then|else|is|of|with|in|when|where|to|so|rises|falls)\b)[A-Za-z]"
)
_SOLVE = re.compile(r"solve\s+\w+\s+between\b")
_SUM_OF = re.compile(r"sum\s+of\b")
_SUM_FOR = re.compile(r"sum\s+for\b")


class FormulaParser(Tokens):
    def body(self) -> tree.Formula:
        """What follows a row's `=` or a branch's colon. Branches are on lines of their own."""
        if self.kind == "by":
            start, subject = self.advance(), self.reference()
            return tree.By(subject, (), start.to(subject.span))
        if self.kind == "cases":
            return tree.Cases((), self.advance())
        return self._solve() if self.text == "solve" and self.starts(_SOLVE) else self.formula()

    def formula(self) -> tree.Formula:
        if self.kind == "if":
            start, condition = self.advance(), self.operation()
            then, otherwise = self.after("then").formula(), self.after("else").formula()
            return unambiguous(tree.If(condition, then, otherwise, start.to(otherwise.span)))
        if self.text == "sum" and self.starts(_SUM_FOR):
            return unambiguous(self._sum_for())
        return self.operation()

    def operation(self, loosest: int = _OR, levels: dict[str, int] = _LEVELS) -> tree.Formula:
        """Operands with operators between them, up to one that is looser than `loosest`."""
        left: tree.Formula
        tightest = _POWER
        if self.kind == "-":
            start, operand = self.advance(), self.operation(_SIGN, levels)
            left = unambiguous(tree.Negate(operand, start.to(operand.span)))
        elif self.kind == "not" and loosest <= _NOT:
            start, operand = self.advance(), self.operation(_NOT)
            left, tightest = tree.Not(operand, start.to(operand.span)), _NOT
        else:
            left = self._operand()
        while loosest <= (level := levels.get(self.kind, 0)) <= tightest:
            operator: Any = self.kind
            if level >= _SUM:
                self.advance()
                right = self.operation(_SIGN if level == _POWER else level + 1, levels)
                left = unambiguous(tree.Binary(operator, left, right, left.span.to(right.span)))
            elif level == _RELATION:
                left, tightest = self._comparison(left), _NOT
            else:
                operands = [left]
                while self.takes(operator):
                    operands.append(self.operation(level + 1))
                logic = tree.Logic(operator, tuple(operands), left.span.to(operands[-1].span))
                left, tightest = unambiguous(logic), level
        return left

    def reference(self) -> tree.Name | tree.Apply:
        name = self.name()
        if not self.takes("("):
            return name
        return tree.Apply(name, self.listed(self.formula), name.span.to(self.expect(")")))

    def literal(self) -> tree.Number:
        digits, span = self.word("number")
        if "," in digits:
            raise _comma(digits, span, self.line)
        return self.with_unit(digits, span)

    def with_unit(self, digits: str, span: Span) -> tree.Number:
        """A number, with the unit or the `%` that may follow it."""
        value = exact(digits, span)
        if self.kind == "unit":
            unit = self.word("unit")
            return tree.Number(value, digits, unit, False, span.to(unit.span))
        if self.kind == "%":
            return tree.Number(value, digits, None, True, span.to(self.advance()))
        return tree.Number(value, digits, None, False, span)

    def _operand(self) -> tree.Formula:
        match self.kind:
            case "name" if self.text == "previous" and self.starts(_PREVIOUS):
                start, row = self.advance(), self.reference()
                return tree.Previous(row, start.to(row.span))
            case "name" if self.text == "sum" and self.starts(_SUM_OF):
                start, name = self.advance(), self.after("of").name()
                return tree.SumOf(name, start.to(name.span))
            case "name":
                return self.reference()
            case "number":
                return self.literal()
            case "(":
                start, inner = self.advance(), self.formula()
                return tree.Group(inner, start.to(self.expect(")")))
            case "string":
                return tree.Text(*self.word("string"))
            case "yes" | "no":
                return tree.Truth(self.kind == "yes", self.advance())
        raise Unexpected("")

    def _comparison(self, first: tree.Formula) -> tree.Formula:
        if self.takes("is"):
            is_negated, option = self.takes("not"), self._operand()
            return tree.Is(first, option, is_negated, first.span.to(option.span))
        relations: list[Any] = []
        operands = [first]
        while self.kind in _COMPARISONS:
            relations.append(RELATIONS.get(self.kind, self.kind))
            self.advance()
            operands.append(self.operation(_SUM))
        return tree.Compare(tuple(relations), tuple(operands), first.span.to(operands[-1].span))

    def _sum_for(self) -> tree.Formula:
        start, variable = self.advance(), self.after("for").word("name")
        if self.takes("in"):
            members, term = self.name(), self.after("of").operation(_SUM)
            where = self.operation() if self.takes("where") else None
            return tree.SumOver(variable, members, term, where, start.to((where or term).span))
        low = self.after("from").operation(_SUM, _IN_A_LIMIT)
        high = self.after("to").operation(_SUM, _IN_A_LIMIT)
        term = self.after("of").operation(_SUM)
        return tree.Series(variable, low, high, term, start.to(term.span))

    def _solve(self) -> tree.Solve:
        start, variable = self.advance(), self.word("name")
        low, high = self.after("between").operation(_SUM), self.after("and").operation(_SUM)
        equation = self.after("so", "that").operation(_RELATION)
        span = start.to(equation.span)
        while isinstance(equation, tree.Group):
            equation = equation.inner
        if not isinstance(equation, tree.Compare) or equation.relations != ("=",):
            hint = "Write its two sides with one `=` between them."
            raise Slip("syntax", "`so that` takes an equation", equation.span, hint)
        left, right = equation.operands
        return tree.Solve(variable, low, high, left, right, span)


def _comma(digits: str, span: Span, line: Span) -> Slip:
    meanings = [Meaning("for one number", Fix(span, digits.replace(",", "_")))]
    if re.fullmatch(r"\d+,\d+", digits):
        meanings.append(Meaning("for a decimal", Fix(span, digits.replace(",", "."))))
    if re.search(r"\w\([^()]*$", span.source.text[line.start : span.start]):
        meanings.append(Meaning("for separate values", Fix(span, digits.replace(",", ", "))))
    message = f"`{digits}` has a comma, which in a formula separates values"
    return unclear("thousands-comma", message, span, *meanings)
