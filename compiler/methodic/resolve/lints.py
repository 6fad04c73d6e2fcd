"""Warns of formulas that can be computed as written, but are probably mistakes."""

import re
from collections.abc import Iterator

from methodic.diagnostics import Fix, Meaning, Slip, Span, unclear
from methodic.formula import nodes as f
from methodic.model.rows import Kind, Measure
from methodic.resolve.scopes import Scope
from methodic.syntax import tree
from methodic.units.currencies import currency_of
from methodic.units.unit import Unit

_DAY, _YEAR = r"(?:0?[1-9]|[12]\d|3[01])", r"(?:1[89]|2[01])\d\d"
_DATE = re.compile(
    rf"{_YEAR}([-/]){_DAY}\1{_DAY}|{_DAY}([-/]){_DAY}\2{_YEAR}|{_YEAR}[-/]0\d|0\d[-/]{_YEAR}"
    rf"|(?=.*\b0\d){_DAY}([-/]){_DAY}\3\d\d"
)
_RANGE = re.compile(r"(\d+(?:\.\d+)?)%?[-–](\d+(?:\.\d+)?)%?")
_MIXED_NUMBER = re.compile(r"(\d+)-(\d\d?)/(2|4|8|16|32|64)")


def not_arithmetic(span: Span, is_whole: bool) -> Iterator[Slip]:
    """A date, a range or a size like `3-1/2`, which would be worked out as a sum."""
    text = span.text
    if " " in text or not text[:1].isdigit():
        return
    spaced = Meaning("if it is arithmetic", Fix(span, re.sub("([-–/])", r" \1 ", text)))
    if _DATE.fullmatch(text):
        message = f"`{text}` looks like a date, but is worked out as arithmetic"
        yield unclear("not-arithmetic", message, span, spaced, label="a number is needed here")
    elif (parts := _MIXED_NUMBER.fullmatch(text)) and int(parts[2]) < int(parts[3]):
        size = Fix(span, f"({parts[1]} + {parts[2]} / {parts[3]})")
        message = f"`{text}` looks like a size, but is worked out as a difference"
        yield unclear("not-arithmetic", message, span, Meaning("if it is a size", size), spaced)
    elif is_whole and (ends := _RANGE.fullmatch(text)) and float(ends[1]) < float(ends[2]):
        message = f"`{text}` looks like a range, but is worked out as a difference"
        yield unclear("not-arithmetic", message, span, spaced, label="a row holds one value")


def decimal_comma(call: tree.Apply) -> Iterator[Slip]:
    """The `0,5` of `max(a, 0,5)`, where the other spaces suggest that it is one number."""
    source, start, end = call.span
    is_spaced = call.name.text in ("min", "max") and " " in call.span.text
    for one in call.arguments if is_spaced else ():
        whole = re.search(r"(?<![\w.])\d+$", source.text[start : one.span.end])
        decimals = re.match(r",\d+(?![\d.])", source.text[one.span.end : end])
        if whole and decimals:
            span = Span(source, start + whole.start(), one.span.end + decimals.end())
            point = Meaning("for a decimal", Fix(span, span.text.replace(",", ".")))
            apart = Meaning("for separate values", Fix(span, span.text.replace(",", ", ")))
            yield unclear("spreadsheet", f"`{span.text}` is read as two values", span, point, apart)


def unused_unknown(equation: f.Solve, written: Span) -> Iterator[Slip]:
    nodes = (*f.walk(equation.left), *f.walk(equation.right))
    if f.Variable(equation.variable) not in nodes:
        name = equation.variable
        message = f"the equation does not use its unknown `{name}`, so its answer means nothing"
        hint = f"Write the equation in terms of `{name}`. Other rows do not change with it."
        yield Slip("unused-unknown", message, written, hint=hint)


def redated_dollars(formula: f.Formula, kind: Kind, scope: Scope, is_fit: bool) -> Iterator[Slip]:
    """Warn of a block's amount of money, if the block's file has another dollar year."""
    own, taken = scope.file.header.dollars, scope.units.dollar_year
    if not own or taken in ("", own.text):
        return

    header = scope.file.header
    sign = currency_of(header.currency.text if header.currency else "$") or "$"
    money, word = ("dollars", "dollars") if sign == "$" else (sign, "currency")

    def is_redated(unit: Unit | None) -> bool:
        return unit is not None and sign + taken in dict(unit.dimension)

    is_money = isinstance(kind, Measure) and is_redated(kind.unit)
    amounts = [formula] if is_money and is_fit else list(_amounts(formula, is_money))
    for amount in amounts:
        unit = amount.unit if isinstance(amount, f.Number) else None
        if not unit or (
            is_redated(unit) and not re.search(rf"{re.escape(sign)}\w", amount.span.text)
        ):
            yield Slip(
                "dollar-year",
                f"{scope.file.name} is in {own.text} {money}, but here `{amount.span.words}` "
                f"is taken for {taken} {money}",
                amount.span,
                hint=f"Put it in [{sign}{own.text}], "
                f"times a cost index in [{sign}{taken}/{sign}{own.text}]. "
                f"If it holds for any year, remove `{word}` from {scope.file.name}.",
            )


def _amounts(formula: f.Formula, is_money: bool) -> Iterator[f.Formula]:
    """The block's own numbers that have a unit, or that take the row's."""
    if formula.stands_for:
        return
    if isinstance(formula, f.Number) and formula.value and (formula.unit or is_money):
        yield formula
    values = [branch.value for branch in formula.branches] if isinstance(formula, f.Choose) else []
    for child in f.children(formula):
        yield from _amounts(child, is_money and any(child is value for value in values))
