"""Resolves a written formula as a number, a condition or an option."""

from __future__ import annotations

from dataclasses import replace
from typing import assert_never

from methodic import limits
from methodic.diagnostics import AlreadyReported, Slip, Span
from methodic.formula import nodes as f
from methodic.formula.functions import expanded
from methodic.model.rows import AnyText, Choice, Kind, Measure, YesOrNo
from methodic.resolve import folding, suspicions
from methodic.resolve.choices import resolve_by, resolve_cases, resolve_if
from methodic.resolve.findings import Findings
from methodic.resolve.kinds import written_unit
from methodic.resolve.printed import resolve_printed
from methodic.resolve.references import ANY_OPTION, References, Typed
from methodic.resolve.scopes import NUMBER, Constant, Member, Scope
from methodic.syntax import tree


class Formulas:
    def __init__(self, findings: Findings) -> None:
        self.findings = findings
        self.references = References(self, findings)
        self._depth = 0
        self._terms = 0
        self._total_terms = 0

    def whole(self, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula:
        """A formula that stands by itself. Each unknown name in it gets its own message."""
        before = self.findings.slips
        if self._depth == 0:
            self._terms = 0
        formula = self.value(written, scope, kind)
        if self.findings.slips > before:
            raise AlreadyReported
        self._refuse_oversize(formula, written.span)
        self.findings.warn(suspicions.redated_dollars(formula, kind, scope, is_fit=False))
        return formula

    def condition(self, written: tree.Formula, scope: Scope) -> f.Formula:
        return self.value(written, scope, YesOrNo())

    def printed(self, written: tree.Printed, scope: Scope) -> f.Printed:
        return resolve_printed(self, written, scope)

    def value(self, written: tree.Formula, scope: Scope, kind: Kind) -> f.Formula:
        self._depth += 1
        self._terms += 1
        try:
            if self._depth > limits.FORMULA_DEPTH or self._terms > limits.FORMULA_TERMS:
                raise _too_long(written.span)
            formula, found = self._typed(written, scope, kind)
        finally:
            self._depth -= 1
        _refuse_other_kind(written, found, kind)
        return formula

    def option(
        self, written: tree.Formula, scope: Scope, among: Choice | None = None
    ) -> tuple[f.Formula, Choice]:
        """A choice, with the options that it may take. A bare option must be one of `among`."""
        formula, kind = self._typed(written, scope, among or ANY_OPTION)
        if isinstance(kind, YesOrNo):
            options = f.Option("yes"), f.Option("no")
            branches = (f.Branch(formula, options[0]), f.Branch(None, options[1]))
            is_known = isinstance(formula, f.Truth)
            formula = options[formula != f.Truth(True)] if is_known else f.Choose("if", branches)
            return replace(formula, span=written.span), Choice(("yes", "no"))
        if not isinstance(kind, Choice):
            hint = (
                "`is` and `by` take a row that is `one of` some options. Compare numbers with `=`."
            )
            message = f"`{written.span.words}` is {_noun(kind)}, not a choice"
            raise Slip("wrong-kind", message, written.span, hint=hint)
        return formula, kind

    def _typed(self, written: tree.Formula, scope: Scope, kind: Kind) -> Typed:
        span = written.span
        match written:
            case tree.Name() | tree.Apply() | tree.Previous() | tree.Text():
                return self._reference(written, scope, kind)
            case tree.Number():
                digits = written.digits + "%" * written.is_percent
                unit = written_unit(written, scope.units)
                return f.Number(written.value, digits, unit, span=span), NUMBER
            case tree.Truth(truth):
                if isinstance(kind, Choice) and span.text in kind.options:
                    return f.Option(span.text, span=span), Choice((span.text,))
                return f.Truth(truth, span=span), YesOrNo()
            case tree.Group(inner):
                formula, found = self._typed(inner, scope, kind)
                return (replace(formula, span=span) if span.holds(formula.span) else formula), found
            case tree.Negate(operand):
                return _negative(self.value(operand, scope, NUMBER), span), NUMBER
            case tree.Binary(operator, left, right):
                self.findings.warn(suspicions.not_arithmetic(span, is_whole=self._depth == 1))
                sides = self.value(left, scope, NUMBER), self.value(right, scope, NUMBER)
                return f.Binary("*" if operator == "of" else operator, *sides, span=span), NUMBER
            case tree.Compare():
                return self._compare(written, scope), YesOrNo()
            case tree.Is():
                return self._is(written, scope), YesOrNo()
            case tree.Not(operand):
                return folding.negated(self.condition(operand, scope), span), YesOrNo()
            case tree.Logic(word, operands):
                conditions = [self.condition(operand, scope) for operand in operands]
                return folding.joined(word, conditions, span), YesOrNo()
            case tree.If():
                return resolve_if(self, written, scope, kind), kind
            case tree.By():
                return resolve_by(self, written, scope, kind), kind
            case tree.Cases():
                return resolve_cases(self, written, scope, kind), kind
            case tree.SumOf(row):
                members, member = self.references.over_set(row, scope)
                terms = [member(name)[0] for name in members.labels]
                _refuse_other_kind(row, member(next(iter(members.labels)))[1], NUMBER)
                return folding.total(terms, span), NUMBER
            case tree.SumOver():
                return self._sum_over(written, scope), NUMBER
            case tree.Series(variable, low, high, term):
                ends = self.value(low, scope, NUMBER), self.value(high, scope, NUMBER)
                body = self.value(term, _with_variable(variable, scope), NUMBER)
                if any(isinstance(node, f.Series) for node in f.walk(body)):
                    hint = "Sum over a set in one of them, or use the inner sum's closed form."
                    raise Slip("limit", "one counted sum cannot hold another", span, hint=hint)
                return f.Series(variable.text, *ends, body, span=span), NUMBER
            case tree.Solve(variable, low, high, left, right):
                ends = self.value(low, scope, NUMBER), self.value(high, scope, NUMBER)
                inside = _with_variable(variable, scope)
                sides = self.value(left, inside, NUMBER), self.value(right, inside, NUMBER)
                equation = f.Solve(variable.text, *ends, *sides, span=span)
                self.findings.warn(suspicions.unused_unknown(equation, variable.span))
                return equation, NUMBER
            case tree.Unreadable():
                raise AlreadyReported
            case _:
                assert_never(written)

    def _reference(
        self, written: tree.Name | tree.Apply | tree.Previous | tree.Text, scope: Scope, kind: Kind
    ) -> Typed:
        try:
            return self.references.resolve(written, scope, kind)
        except Slip as slip:
            if slip.diagnostic.code != "unknown-name" or kind is not NUMBER or self._depth < 2:
                raise
            # Go on, to find the formula's other unknown names; `whole` then discards it.
            self.findings.report(slip)
            return f.Ref("", span=written.span), NUMBER

    def _compare(self, written: tree.Compare, scope: Scope) -> f.Formula:
        first = written.operands[0]
        if written.relations in (("=",), ("!=",)) and isinstance(first, tree.Name):
            kind = self.references.kind_of(first, scope)
            if isinstance(kind, Choice | YesOrNo):
                word = "is" if written.relations == ("=",) else "is not"
                hint = f"Write `{first.text} {word} {written.operands[1].span.words}`."
                raise Slip("wrong-kind", "a choice is tested with `is`", written.span, hint=hint)
        sides = [self.value(operand, scope, NUMBER) for operand in written.operands]
        links = [
            folding.compared(relation, sides[at], sides[at + 1], _link(written, at))
            for at, relation in enumerate(written.relations)
        ]
        return folding.joined("and", links, written.span)

    def _is(self, written: tree.Is, scope: Scope) -> f.Formula:
        span = written.span
        if isinstance(written.option, tree.Truth):
            test = self.condition(written.subject, scope)
            return test if written.option.value != written.negated else folding.negated(test, span)
        subject, choice = self.option(written.subject, scope)
        other, others = self.option(written.option, scope, choice)
        if isinstance(other, f.Option):
            test = folding.is_one_of(subject, (other.value,), span)
        else:
            shared = [option for option in choice.options if option in others.options]
            if not shared:
                raise Slip("wrong-kind", "these two choices have no option in common", span)
            pairs = [[folding.is_one_of(s, (o,), span) for s in (subject, other)] for o in shared]
            test = folding.joined("or", [folding.joined("and", p, span) for p in pairs], span)
        return folding.negated(test, span) if written.negated else test

    def _sum_over(self, written: tree.SumOver, scope: Scope) -> f.Formula:
        members, span = scope.file.members(written.members), written.span
        terms: list[f.Formula] = []
        for name in members.labels:
            inside = scope.binding(written.variable.text, Member(name, members))
            test = self.condition(written.where, inside) if written.where else f.Truth(True)
            if test == f.Truth(True):
                terms.append(self.value(written.term, inside, NUMBER))
            elif test != f.Truth(False):
                taken = f.Branch(test, self.value(written.term, inside, NUMBER), span=span)
                left_out = f.Branch(None, folding.zero(span), span=span)
                terms.append(f.Choose("if", (taken, left_out), span=span))
        return folding.total(terms, span)

    def _refuse_oversize(self, formula: f.Formula, span: Span) -> None:
        """Arguments are shared, not copied, so only the finished formula shows its size."""
        pending, terms = [(formula, 1, 1)], 0
        while pending:
            node, depth, nesting = pending.pop()
            terms += 1
            if depth > limits.FORMULA_DEPTH or terms > limits.FORMULA_TERMS:
                raise _too_long(span)
            if nesting > limits.FORMULA_NESTING:
                message = f"the formula is nested more than {limits.FORMULA_NESTING} deep"
                raise Slip("limit", message, span, hint="Split it into several rows.")
            for child in f.children(expanded(node)):
                pending.append((child, depth + 1, nesting + (not _continues(node, child))))
        self._total_terms += terms
        if self._total_terms > limits.TOTAL_TERMS:
            message = f"the spec's formulas expand to more than {limits.TOTAL_TERMS:,} terms"
            self.findings.stop(Slip("limit", message, span))


def _continues(node: f.Formula, child: f.Formula) -> bool:
    """Whether `child` is the start of the same sum or product, and so needs no brackets."""
    if not (isinstance(node, f.Binary) and isinstance(child, f.Binary) and child is node.left):
        return False
    return {node.operator, child.operator} <= {"+", "-"} or {node.operator, child.operator} <= {
        "*",
        "/",
    }


def _link(written: tree.Compare, at: int) -> Span:
    return written.operands[at].span.to(written.operands[at + 1].span)


def _negative(operand: f.Formula, span: Span) -> f.Formula:
    is_written = span.holds(operand.span) and not operand.stands_for
    if isinstance(operand, f.Number) and operand.value > 0 and is_written:
        return replace(operand, value=-operand.value, text=f"-{operand.text}", span=span)
    return f.Negate(operand, span=span)


def _with_variable(word: tree.Word, scope: Scope) -> Scope:
    if (
        isinstance(scope.find(tree.Name(word.text, word.span)), Constant)
        or not word.text.isidentifier()
    ):
        hint = "Choose another name for it."
        raise Slip("repeated", f"`{word.text}` cannot be the variable here", word.span, hint=hint)
    return scope.binding(word.text, Constant(f.Variable(word.text)))


def _too_long(span: Span) -> Slip:
    return Slip(
        "limit",
        f"the formula has over {limits.FORMULA_TERMS:,} terms, "
        f"or over {limits.FORMULA_DEPTH} operations in a chain",
        span,
        hint="Split it into several rows.",
    )


def _noun(kind: Kind) -> str:
    match kind:
        case Measure():
            return "a number"
        case Choice():
            return "a choice"
        case YesOrNo():
            return "a yes or no"
        case AnyText():
            return "text"
        case _:
            assert_never(kind)


def _refuse_other_kind(written: tree.Formula, found: Kind, wanted: Kind) -> None:
    if found is wanted or (isinstance(found, Measure) and isinstance(wanted, Measure)):
        return
    words = written.span.words
    if isinstance(found, Choice) and isinstance(wanted, Choice):
        extra = [option for option in found.options if option not in wanted.options]
        if extra:
            message = f"`{words}` may be {extra[0]}, which is not one of the options here"
            raise Slip("unknown-option", message, written.span, hint="Add it, or map it with `by`.")
    elif type(found) is not type(wanted) and (type(found), type(wanted)) != (Choice, AnyText):
        hints: dict[tuple[type, type], str] = {
            (Choice, Measure): f"Give each option its number, in a row that is `by {words}`.",
            (Choice, YesOrNo): f"Test it with `is`, like `{words} is ...`.",
            (Measure, YesOrNo): f"Compare it with something, like `{words} > 0`.",
            (YesOrNo, Measure): f"Write `if {words} then 1 else 0`, or make this row `yes or no`.",
        }
        message = f"`{words}` is {_noun(found)}, but {_noun(wanted)} is needed here"
        hint = hints.get((type(found), type(wanted)), "")
        raise Slip("wrong-kind", message, written.span, hint=hint)
