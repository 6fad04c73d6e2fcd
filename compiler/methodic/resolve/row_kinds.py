"""Resolves what a row holds: a quantity in a unit, an option, yes or no, or text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import assert_never

from methodic import limits
from methodic.diagnostics import AlreadyReported, Fix, Slip, Span
from methodic.diagnostics.wording import closest, listed
from methodic.formula import nodes as f
from methodic.formula.functions import TEXT_FUNCTIONS
from methodic.formula.text import option_text, with_unit
from methodic.model import rows
from methodic.resolve.scopes import (
    BoundParameter,
    Draft,
    Family,
    ListParameter,
    Members,
    Scope,
    Symbol,
)
from methodic.syntax import tree
from methodic.syntax.numbers import with_decimal_point
from methodic.units.currencies import is_money_multiple, takes_sign
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import PERCENT, PLAIN, Unit

# Rows in one unit share one object, which is quick to compare after an edit.
_measure = lru_cache(maxsize=4096)(rows.Measure)


def unit_of(word: tree.Word, units: UnitSystem) -> Unit:
    try:
        return units.read(word.text)
    except UnitError as error:
        fixes: tuple[Fix, ...] = ()
        if error.repair:
            wrong, right = error.repair
            repaired = re.sub(rf"(?<!\w){re.escape(wrong)}(?!\w)", right, word.span.text)
            fixes = (Fix(word.span, repaired),)
        raise Slip(error.code, error.message, word.span, hint=error.hint, fixes=fixes) from None


def written_unit(number: tree.Number, units: UnitSystem) -> Unit | None:
    if number.is_percent:
        return PERCENT
    return unit_of(number.unit, units) if number.unit else None


def refuse_other_currency(sign: str, unit: Unit, span: Span) -> None:
    if not takes_sign(unit, sign):
        message = f"this amount has the sign {sign}, but {unit.words} is needed here"
        hint = "Correct the sign or the unit. Currencies are never converted for you."
        raise Slip("unit-mismatch", message, span, hint=hint)


def unclear_sign(number: tree.Number, unit: Unit, hint: str) -> Iterator[Slip]:
    """For an amount like `$40` that states no unit, where it is taken in one like `k$`."""
    if number.currency and not number.unit and is_money_multiple(unit):
        amount = number.currency + number.digits
        message = f"`{amount}` would be {number.digits} {unit.words}, which its sign does not say"
        yield Slip("ambiguous-unit", message, number.span, hint=hint)


def kind_of(kind: tree.Kind | None, formula: tree.Formula | None, scope: Scope) -> rows.ItemKind:
    match kind:
        case None:
            return inferred_kind(formula, scope)
        case tree.Measure(unit):
            return _measure(unit_of(unit, scope.units))
        case tree.OneOf(options):
            members = members_of(options, scope)
            return rows.Choice(tuple(members.labels), members.spellings, members.amounts)
        case rows.YesOrNo() | rows.AnyText():
            return kind
        case tree.Unreadable():
            raise AlreadyReported
        case _:
            assert_never(kind)


def members_of(options: tuple[tree.Option, ...], scope: Scope) -> Members:
    """The members of a list. The name of a set in it stands for all of that set's members."""
    labels: dict[str, str] = {}
    spellings: list[tuple[str, str]] = []
    taken: set[str] = set()
    names: set[str] = set()
    amounts: list[f.Number] = []
    last = options[-1].amount
    for option in options:
        word = option.name
        is_bare = word.span.text == word.text
        name = tree.Name(word.text, word.span)
        included = scope.file.declared(name, lambda file: file.sets) if is_bare else None
        own = tuple((spelling.text, word.text) for spelling in option.spellings)
        members = included or Members({word.text: option.label or word.text}, own)
        if number := option.amount:
            # As in a handbook, the last member's unit may serve for all.
            unit = written_unit(number, scope.units) or (last and written_unit(last, scope.units))
            label = option.label or with_unit(word.text, unit or PLAIN).replace("[", "").replace(
                "]", ""
            )
            amount = f.Number(number.value, word.text, unit or PLAIN, is_argument=True)
            members = Members({word.text: label}, (), (amount,))
        amounts += members.amounts
        names |= members.names | ({word.text} if is_bare and not option.amount else set())
        for text in (*members.labels, *(spelling for spelling, _ in members.spellings)):
            if text in taken or not text.strip():
                problem = f"`{text}` is listed twice" if text in taken else "an option is empty"
                raise Slip("repeated", problem, word.span, hint="Give each its own name.")
            taken.add(text)
        labels |= members.labels
        spellings += members.spellings
        if len(labels) > limits.SET_MEMBERS:
            message = f"the list has more than {limits.SET_MEMBERS} members"
            raise Slip("limit", message, word.span)
    if amounts and (len(amounts) < len(labels) or len({own.unit for own in amounts}) > 1):
        span = options[0].name.span.to(options[-1].name.span)
        hint = 'Give them all one unit, or make a number a name by quoting it, like `"63"`.'
        raise Slip("wrong-kind", "these members are not all numbers in one unit", span, hint=hint)
    return Members(labels, tuple(spellings), tuple(amounts), frozenset(names))


def date_of(text: str, span: Span) -> str:
    with suppress(ValueError):
        if (day := date.fromisoformat(text).isoformat()) == text:
            return day
    hint = "Write the year, the month and the day, like `2024-03-01`."
    raise Slip("wrong-kind", f"`{text}` is not a date", span, hint=hint)


def unknown_option(text: str, span: Span, options: tuple[str, ...]) -> Slip:
    meant = closest(text, options)
    choices = f"Write {listed((f'`{option_text(option)}`' for option in options), 'or')}."
    return Slip(
        "unknown-option",
        f"`{text}` is not one of the options",
        span,
        hint=f"Did you mean `{option_text(meant)}`?" if meant else choices,
        fixes=(Fix(span, option_text(meant)),) if meant else (),
    )


def inferred_kind(formula: tree.Formula | None, scope: Scope) -> rows.ItemKind:
    match formula:
        case tree.Compare() | tree.Is() | tree.Not() | tree.Logic() | tree.Truth():
            return rows.YesOrNo()
        case tree.Text():
            return rows.AnyText()
        case tree.Apply(name) if name.text in TEXT_FUNCTIONS and not _has_row(name.text, scope):
            return rows.AnyText()
        case tree.Group(inner) | tree.If(_, tree.Name("blank"), inner) | tree.If(then=inner):
            return inferred_kind(inner, scope)
        case tree.By(branches=branches) | tree.Cases(branches=branches):
            values = (branch.value for branch in branches if branch.value.span.text != "blank")
            return inferred_kind(next(values, None), scope)
        case tree.Unreadable():
            raise AlreadyReported
        case _:
            return _measure(PLAIN)


def _has_row(name: str, scope: Scope) -> bool:
    """Whether a row over a set has this name. Rows further down are not yet in the scope."""
    texts = (file.header.span.source.text for file in (scope.file, *scope.file.visible))
    declared = re.compile(rf"^\s*(?:input\s+)?{name}\b.*\bfor\s+each\b", re.MULTILINE)
    known = (own.names.get(name) for own in scope.outward)
    return any(map(has_members, known)) or any(map(declared.search, texts))


def has_members(symbol: Symbol | None) -> bool:
    """Whether its name takes a member in parentheses, and so hides a function of that name."""
    if isinstance(symbol, BoundParameter):
        return symbol.members is not None
    if isinstance(symbol, Draft):
        return symbol.over is not None
    return isinstance(symbol, Family | ListParameter)


def noun(kind: rows.Kind) -> str:
    match kind:
        case rows.Measure():
            return "a number"
        case rows.Choice():
            return "a choice"
        case rows.YesOrNo():
            return "a yes or no"
        case rows.AnyText(is_date):
            return "a date" if is_date else "text"
        case rows.ListOf():
            return "a list"
        case rows.InputTable():
            return "a table"
        case _:
            assert_never(kind)


def refuse_other_kind(written: tree.Formula, found: rows.Kind, wanted: rows.Kind) -> None:
    if type(found) is type(wanted) is rows.Measure:
        return
    if isinstance(found, rows.Choice) and isinstance(wanted, rows.Choice):
        extra = [option for option in found.options if option not in wanted.options]
        if extra:
            message = (
                f"`{written.span.words}` may be {extra[0]}, which is not one of the options here"
            )
            raise Slip("unknown-option", message, written.span, hint="Add it, or map it with `by`.")
    elif found != wanted and not (isinstance(found, rows.Choice) and wanted == rows.AnyText()):
        words = written.span.words
        hints: dict[tuple[type, type], str] = {
            (
                rows.Choice,
                rows.Measure,
            ): f"Give each option its number, in a row that is `by {words}`.",
            (rows.Choice, rows.YesOrNo): f"Test it with `is`, like `{words} is ...`.",
            (rows.Measure, rows.YesOrNo): f"Compare it with something, like `{words} > 0`.",
            (
                rows.YesOrNo,
                rows.Measure,
            ): f"Write `if {words} then 1 else 0`, or make this row `yes or no`.",
        }
        message = f"`{words}` is {noun(found)}, but {noun(wanted)} is needed here"
        hint = hints.get((type(found), type(wanted)), "")
        if isinstance(found, rows.Choice) and any(map(with_decimal_point, found.options)):
            hint = "If its cells are numbers, write them with a decimal point, not a comma."
        if rows.AnyText(is_date=True) in (found, wanted):
            hint = 'Subtract another date for the days between, like `end - "2024-03-01"`.'
        raise Slip("wrong-kind", message, written.span, hint=hint)
