"""Resolves what a row holds: a quantity in a unit, an option, yes or no, or text."""

import re
from functools import lru_cache
from typing import assert_never

from methodic import limits
from methodic.diagnostics import AlreadyReported, Fix, Slip, Span
from methodic.diagnostics.wording import closest, listed
from methodic.formula.text import option_text
from methodic.model import rows
from methodic.resolve.scopes import Members, Scope
from methodic.syntax import tree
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


def kind_of(kind: tree.Kind | None, formula: tree.Formula | None, scope: Scope) -> rows.Kind:
    match kind:
        case None:
            return _inferred(formula)
        case tree.Measure(unit):
            return _measure(unit_of(unit, scope.units))
        case tree.OneOf(options):
            members = members_of(options, scope)
            return rows.Choice(tuple(members.labels), members.spellings)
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
    for option in options:
        word = option.name
        is_bare = word.span.text == word.text
        name = tree.Name(word.text, word.span)
        included = scope.file.declared(name, lambda file: file.sets) if is_bare else None
        own = tuple((spelling.text, word.text) for spelling in option.spellings)
        members = included or Members({word.text: option.label or word.text}, own)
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
    return Members(labels, tuple(spellings))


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


def _inferred(formula: tree.Formula | None) -> rows.Kind:
    match formula:
        case tree.Compare() | tree.Is() | tree.Not() | tree.Logic() | tree.Truth():
            return rows.YesOrNo()
        case tree.Text():
            return rows.AnyText()
        case tree.Group(inner) | tree.If(then=inner):
            return _inferred(inner)
        case tree.By(branches=(branch, *_)) | tree.Cases(branches=(branch, *_)):
            return _inferred(branch.value)
        case tree.Unreadable():
            raise AlreadyReported
        case _:
            return _measure(PLAIN)


def noun(kind: rows.Kind) -> str:
    match kind:
        case rows.Measure():
            return "a number"
        case rows.Choice():
            return "a choice"
        case rows.YesOrNo():
            return "a yes or no"
        case rows.AnyText():
            return "text"
        case _:
            assert_never(kind)


def refuse_other_kind(written: tree.Formula, found: rows.Kind, wanted: rows.Kind) -> None:
    if isinstance(found, rows.Choice) and isinstance(wanted, rows.Choice):
        extra = [option for option in found.options if option not in wanted.options]
        if extra:
            message = (
                f"`{written.span.words}` may be {extra[0]}, which is not one of the options here"
            )
            raise Slip("unknown-option", message, written.span, hint="Add it, or map it with `by`.")
    elif type(found) is not type(wanted) and (type(found), type(wanted)) != (
        rows.Choice,
        rows.AnyText,
    ):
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
        raise Slip("wrong-kind", message, written.span, hint=hint)
