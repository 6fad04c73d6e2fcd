"""Turns a row's rounding, its `whole` and the sides of its `verify` into arithmetic."""

from dataclasses import replace
from fractions import Fraction

from methodic.formula import nodes as f
from methodic.formula.blanks import with_results
from methodic.formula.lists import ONE, for_all, term_of, with_term
from methodic.lower.blanks import skipping_blanks
from methodic.model.rows import ListOf, Measure, Row, Rule


def spelled_out(row: Row) -> list[Row]:
    """The row, after any that it adds."""
    if row.formula is not None and (row.step or row.round_digits):
        within = with_results if row.may_be_blank else with_term
        row = row.replaced(formula=within(row.formula, lambda term: _rounded(term, row)))
    if row.is_whole:
        row = row.replaced(rules=(_whole(row), *row.rules))
    if row.may_be_blank:
        row = row.replaced(rules=tuple(skipping_blanks(rule, row) for rule in row.rules))
    return _with_sides(row) if row.verification else [row]


def _rounded(term: f.Formula, row: Row) -> f.Formula:
    if row.step:
        return f.Call("round", (term, row.step), span=term.span)
    return f.Call("significant", (term, f.Number(Fraction(row.round_digits or 1))), span=term.span)


def _whole(row: Row) -> Rule:
    value: f.Formula = f.Ref(row.key, span=row.span)
    if row.is_list:
        value = f.Item(value, f.Variable("member"), span=row.span)
    test: f.Formula = f.Compare("=", value, f.Call("round", (value, ONE)), span=row.span)
    test, culprit = for_all("member", row.key, test) if row.is_list else (test, None)
    return Rule("require", test, "", "a whole number", row.span, culprit, is_implied=True)


def _with_sides(row: Row) -> list[Row]:
    formula, verification = row.formula, row.verification
    if not (formula and verification and verification.unit):
        return [row]
    test, item = term_of(formula), Measure(verification.unit)
    assert isinstance(test, f.Compare)
    smaller, larger = (test.left, test.right)[:: 1 if "<" in test.relation else -1]

    def side(role: str, value: f.Formula) -> Row:
        return Row(
            key=f"{row.key}_{role}",
            name=f"{row.name}_{role}",
            designation="",
            label=f"{row.label}: {role}",
            part=row.part,
            section=row.section,
            kind=replace(row.kind, item=item) if isinstance(row.kind, ListOf) else item,
            is_input=False,
            span=row.span,
            line=row.line,
            formula=with_term(formula, lambda _: value),
            origin=row.origin,
            in_pass=row.in_pass,
            side_of=row.key,
        )

    demand, capacity = side("demand", smaller), side("capacity", larger)
    verification = replace(verification, demand=demand.key, capacity=capacity.key)
    return [demand, capacity, row.replaced(verification=verification)]
