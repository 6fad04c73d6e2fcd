"""Finds the rows that may be blank, and spells out where a blank is passed on or skipped."""

from collections import defaultdict
from collections.abc import Container
from dataclasses import replace

from methodic.formula import nodes as f
from methodic.formula.blanks import results_of, with_results
from methodic.formula.lists import for_all, of_all
from methodic.model.rows import Row, Rule


def with_blanks(rows: tuple[Row, ...]) -> tuple[Row, ...]:
    passed_to: dict[str, list[str]] = defaultdict(list)
    pending = []
    for row in rows:
        can_pass = row.formula and not (row.is_input or row.verification)
        for result in results_of(row.formula) if can_pass and row.formula else ():
            if isinstance(result, f.Blank):
                pending.append(row.key)
            elif source := _plainly(result):
                passed_to[source.key].append(row.key)
    blanks: set[str] = set()
    while pending:
        if (key := pending.pop()) not in blanks:
            blanks.add(key)
            pending += passed_to[key]

    return tuple(
        row.replaced(formula=passing_on(row.formula, blanks), may_be_blank=True)
        if row.key in blanks and row.formula
        else row
        for row in rows
    )


def passing_on(formula: f.Formula, blanks: Container[str]) -> f.Formula:
    """The formula, with each result that is plainly one of these rows blank where that is."""

    def passing(result: f.Formula) -> f.Formula:
        if not (source := _plainly(result)) or source.key not in blanks:
            return result
        branches = f.Branch(f.IsBlank(source), f.Blank()), f.Branch(None, result)
        return f.PassOn("if", branches, span=result.span)

    return with_results(formula, passing)


def _plainly(result: f.Formula) -> f.Ref | f.Item | None:
    """The row or the member that it is, in whatever unit."""
    result = f.unconverted(result)
    return result if isinstance(result, f.Ref | f.Item) else None


def skipping_blanks(rule: Rule, row: Row) -> Rule:
    """A rule that holds where its row is blank, unless it tests that itself."""
    condition = of_all(rule.condition) if rule.culprit else rule.condition
    value: f.Formula = f.Ref(row.key)
    count = f.children(rule.condition)[0] if rule.culprit else None
    if isinstance(count, f.Aggregate):
        value = f.Item(value, f.Variable(count.variable))
    elif row.is_list:
        return rule
    if f.IsBlank(value) in f.walk(condition):
        return rule
    skipping = f.Logic("or", (f.IsBlank(value), condition), span=condition.span)
    if not isinstance(count, f.Aggregate):
        return replace(rule, condition=skipping)
    holds, culprit = for_all(count.variable, f.set_of(count), skipping)
    return replace(rule, condition=holds, culprit=culprit)
