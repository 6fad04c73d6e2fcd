"""Finishes a draft as a row: its formula and each of its attributes."""

import re
from dataclasses import replace
from fractions import Fraction
from typing import assert_never

from methodic.diagnostics import Slip, Span
from methodic.formula import nodes as f
from methodic.formula.lists import ends, for_all
from methodic.formula.text import option_text
from methodic.model.rows import (
    InputTable,
    Kind,
    ListOf,
    Measure,
    Remark,
    Row,
    Rule,
    Verification,
    YesOrNo,
)
from methodic.resolve import lists
from methodic.resolve.choices import resolve_body
from methodic.resolve.declarations import refuse_dots
from methodic.resolve.formulas import Formulas
from methodic.resolve.lints import redated_dollars
from methodic.resolve.printed import resolve_empirical, resolve_printed
from methodic.resolve.scopes import NUMBER, Draft, Member, Scope
from methodic.resolve.uncertainty import with_correlation, with_uncertainty
from methodic.syntax import tree
from methodic.syntax.reader import repeated


def resolve_row(draft: Draft, formulas: Formulas) -> Row:
    log = formulas.log
    formula = None
    is_sound = False
    if draft.kind:
        with log.attempt(draft.origin):
            _refuse_unfinished(draft)
            formula = _formula(draft, draft.kind, formulas)
            is_sound = True
    row = Row(
        key=draft.key,
        name=draft.name,
        designation=draft.designation.text if draft.designation else "",
        label=draft.label,
        part=draft.file.name,
        section=draft.section,
        kind=draft.kind or NUMBER,
        is_input=draft.is_input,
        span=draft.word.span,
        line=draft.line,
        formula=formula,
        origin=draft.origin,
        in_pass=draft.in_pass,
        verification=Verification() if draft.is_verify else None,
        is_sound=is_sound,
    )
    seen: set[type] = set()
    for attribute, scope in draft.attributes if draft.kind else ():
        before = log.failures
        with log.attempt(draft.origin):
            _refuse_out_of_place(attribute, draft, type(attribute) in seen)
            seen.add(type(attribute))
            row = _with_attribute(row, draft, attribute, lists.inside(draft, scope), formulas)
        if log.failures > before and not isinstance(attribute, tree.Printed):
            row = row.replaced(is_sound=False)
    return row if row.is_sound else row.unsound()


def _formula(draft: Draft, kind: Kind, formulas: Formulas) -> f.Formula | None:
    if draft.formula is None:
        return draft.lines
    written, scope = draft.formula
    if isinstance(kind, InputTable) or (isinstance(kind, ListOf) and not draft.over) != isinstance(
        written, tree.Range
    ):
        hint = "Change its own declaration, or the rows that it uses."
        raise Slip("wrong-kind", f"{draft.name} cannot be given a formula", written.span, hint=hint)
    item = kind.item if isinstance(kind, ListOf) else kind
    may_be_blank = not (draft.is_input or draft.is_verify)
    term = resolve_body(formulas, written, lists.inside(draft, scope), item, may_be_blank)
    if not (draft.over and isinstance(kind, ListOf)):
        return term
    if isinstance(term, f.Solve) and term.stands_in_for:
        hint = "Write its equation out, with `solve`."
        raise Slip("unsolvable", "a list cannot `seek`", written.span, hint=hint)
    variable, members = draft.over[0]
    return f.Each(variable.text, *ends(kind.set, members.span), term, span=written.span)


def _on_each_member(rule: Rule, draft: Draft) -> Rule:
    if not (variables := f.free_variables(rule.condition)):
        return rule
    key = draft.kind.set if isinstance(draft.kind, ListOf) else draft.key
    condition, culprit = for_all(min(variables), key, rule.condition)
    return replace(rule, condition=condition, culprit=culprit)


def resolve_rule(written: tree.Rule | tree.Needed, scope: Scope, formulas: Formulas) -> Rule:
    return Rule(
        "needed" if isinstance(written, tree.Needed) else written.kind,
        formulas.whole(written.condition, scope, YesOrNo()),
        written.reason,
        _for_member(written.condition.span.words, scope),
        written.span,
    )


def _for_member(text: str, scope: Scope) -> str:
    """A condition as written, with the member in place of a `for each` variable."""

    def named(word: re.Match[str]) -> str:
        bound = next((s.names[word[0]] for s in scope.outward if word[0] in s.names), None)
        return option_text(bound.name) if isinstance(bound, Member) else word[0]

    return re.sub(r"(?<=[( ])\w+(?=[,)])", named, text) if scope.member_names else text


def _with_attribute(
    row: Row, draft: Draft, attribute: tree.Attribute, scope: Scope, formulas: Formulas
) -> Row:
    match attribute:
        case tree.Rule():
            rule = resolve_rule(attribute, scope, formulas)
            rule = _on_each_member(rule, draft) if row.is_list else rule
            return (
                row if rule.condition == f.Truth(True) else row.replaced(rules=(*row.rules, rule))
            )
        case tree.Needed():
            return row.replaced(needed=resolve_rule(attribute, scope, formulas))
        case tree.Printed():
            # A name that is wrong in the formula is most likely wrong here too.
            return (
                row.replaced(printed=resolve_printed(formulas, attribute, scope))
                if row.is_sound
                else row
            )
        case tree.Empirical():
            if row.formula:
                formulas.log.warn(redated_dollars(row.formula, row.item, scope, is_fit=True))
            return row.replaced(empirical=resolve_empirical(formulas, attribute, scope))
        case tree.RoundTo(written, is_digits=True):
            return row.replaced(round_digits=_digits(written.value, attribute.span))
        case tree.Show(digits, is_digits=True):
            return row.replaced(show_digits=_digits(digits, attribute.span))
        case tree.Flag("whole"):
            return row.replaced(is_whole=True)
        case tree.Flag("fixed"):
            return row
        case tree.Flag():
            return row.replaced(is_headline=True)
        case tree.Room(lines):
            return row.replaced(room=lines)
        case tree.Remark("unchecked", text):
            return row.replaced(unchecked=text)
        case tree.Remark("equation", text):
            return row.replaced(equation=text)
        case tree.RoundTo(written):
            step = formulas.whole(written, scope, NUMBER)
            if not isinstance(step, f.Number) or step.value <= 0:
                hint = "For whole numbers write `round to 1`, and for cents `round to 0.01`."
                raise Slip("bad-step", "the step must be above zero", written.span, hint=hint)
            return row.replaced(step=step)
        case tree.Show(decimals):
            return row.replaced(decimals=decimals)
        case tree.Remark(kind, text):
            return row.replaced(remarks=(*row.remarks, Remark(kind, text)))
        case tree.Named(_, word):
            refuse_dots(word)
            return row.replaced(former_names=(*row.former_names, draft.formerly(word).name))
        case tree.Uncertain():
            return with_uncertainty(row, attribute, scope, formulas)
        case tree.Correlated():
            return with_correlation(row, attribute, scope, formulas)
        case tree.StartsAt():
            return row
        case _:
            assert_never(attribute)


def _digits(count: Fraction | int, span: Span) -> int:
    if count not in range(1, 16):
        raise Slip("bad-step", "a number has from 1 to 15 significant digits", span)
    return int(count)


def _refuse_unfinished(draft: Draft) -> None:
    if draft.formula is None and not draft.is_input:
        hint = "Write `= formula` after it, or `input` before it if the user gives its value."
        raise Slip("no-formula", f"{draft.name} has no formula", draft.line, hint=hint)
    if draft.is_input and isinstance(draft.kind, ListOf):
        hint = "To let the user give a list, declare an `input table`."
        message = f"the length of {draft.name} is decided by the case, so it cannot be an input"
        raise Slip("wrong-kind", message, draft.line, hint=hint)


def _refuse_out_of_place(attribute: tree.Attribute, draft: Draft, is_second: bool) -> None:
    word = attribute.span.text.split(None, 1)[0]
    is_set = isinstance(draft.kind, ListOf | InputTable) and not draft.over
    item = draft.kind.item if isinstance(draft.kind, ListOf) and not is_set else draft.kind
    is_number = isinstance(item, Measure)
    place = ""
    match attribute:
        case tree.Needed() if not draft.is_input or draft.formula or is_set:
            place = "under an input that has no default, or under a `section`"
        case tree.RoundTo() if draft.is_input or not is_number:
            place = "under a computed number"
        case tree.Printed() | tree.Empirical() if not is_number or not draft.formula:
            place = "under a number that has a formula"
        case tree.Remark("unchecked") if not draft.formula:
            place = "under a row that has a formula"
        case tree.Flag("fixed") if not isinstance(draft.kind, InputTable) or not draft.kind.length:
            place = "under an input table that has lines of its own"
        case tree.StartsAt() if not draft.in_pass and not draft.over:
            place = "under a list, or a row of a `repeat`"
        case tree.Flag("whole") if not is_number:
            place = "under a number"
        case tree.Room() if not is_set:
            place = "under an input table, or a set like `1 to n`"
        case tree.Uncertain() | tree.Correlated() if not (draft.is_input and is_number):
            place = "under an input that is a number"
    if place:
        message = f"`{word}` means nothing for {draft.name}"
        raise Slip("misplaced-line", message, attribute.span, hint=f"It belongs {place}.")
    repeatable = tree.Rule | tree.Remark | tree.Named | tree.Flag | tree.Correlated
    if is_second and not isinstance(attribute, repeatable):
        raise repeated(f"`{word}` is said twice", attribute.span)
