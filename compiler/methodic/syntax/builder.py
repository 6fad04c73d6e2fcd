"""Builds the tree's nodes as Lark reduces each rule of the grammar."""

import re
import unicodedata
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from lark import Token, Transformer

from methodic.diagnostics import Fix, Meaning, Slip, Span, unclear
from methodic.model.rows import AnyText, YesOrNo
from methodic.syntax import tree
from methodic.syntax.ambiguity import refuse_ambiguity
from methodic.syntax.numbers import exact

# Lark's callbacks take no context, and its positions count from the start of the line.
LINE: ContextVar[Span] = ContextVar("line")

_RELATIONS: dict[str, Any] = {"==": "=", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">="}
_ESCAPE = re.compile(r'\\(["\\])')

Items = list[Any]


def _span(token: Token) -> Span:
    source, start, _ = LINE.get()
    start += token.start_pos or 0
    return Span(source, start, start + len(token))


def _word(token: Token) -> tree.Word:
    return tree.Word(_text(token) if token.type == "STRING" else str(token), _span(token))


def _text(token: Token | None) -> str:
    text = token[1:-1] if token else ""
    return _ESCAPE.sub(r"\1", text) if "\\" in text else text


def _operator(token: Token) -> Any:
    """A sign or a keyword in its usual spelling."""
    return _RELATIONS.get(text := str(token), text)


def _unit(token: Token) -> tree.Word:
    return tree.Word(token[1:-1].strip(), _span(token))


def _name(token: Token) -> tree.Name:
    return tree.Name(str(token), _span(token))


def _whole(token: Token) -> int:
    value = exact(token, _span(token))
    if value.denominator != 1:
        raise Slip("syntax", f"{token} is not a whole number", _span(token))
    return int(value)


def _number(digits: str, span: Span, suffix: Token | None) -> tree.Number:
    value = exact(digits, span)
    if suffix is None:
        return tree.Number(value, digits, None, False, span)
    unit = _unit(suffix) if suffix.type == "UNIT" else None
    return tree.Number(value, digits, unit, unit is None, span.to(_span(suffix)))


def _checked(node: tree.Formula) -> tree.Formula:
    refuse_ambiguity(node)
    return node


def _combiner(word: Token, term: tree.Formula | None, span: Span) -> Any:
    function = word.split()[0]
    if (function == "count") != (term is None):
        hint = "Write `count for t in years where ...`, or `sum for t in years of ...`."
        problem = "has no `of`" if term else "needs `of` and a value"
        raise Slip("syntax", f"`{function} for` {problem}", span, hint=hint)
    return function


def _designation(items: Items) -> tree.Word | None:
    return next((_word(own) for own in items if getattr(own, "type", "") == "DESIGNATION"), None)


def _same(item: Any) -> Any:
    return item


def _or_empty(item: Any) -> Any:
    return item or ()


def _line(node: Callable[..., object], *readers: Callable[[Any], object] | None) -> Any:
    """The method for a whole line, whose node has a field for each item that has a reader."""

    def build(_: object, items: Items) -> object:
        fields = [read(item) for read, item in zip(readers, items, strict=True) if read]
        return node(*fields, LINE.get())

    return build


class Builder(Transformer[Token, Any]):
    # Lines that need no more than their items put in order

    header = _line(tree.Header, str, _word, _text)
    remark = _line(tree.Remark, str, _text)
    named = _line(tree.Named, str, _word)
    set_line = _line(tree.Set, _word, _same)
    table_line = _line(tree.Table, _word, _text, None, _same)
    repeat_line = _line(tree.Repeat, _whole, _word, _text)
    in_pass = _line(tree.InPass, _whole)
    example_line = _line(tree.Example, _word, _text)
    expect_from = _line(partial(tree.Remark, "from"), _text)
    require = _line(partial(tree.Rule, "require"), _same, _text)
    warn = _line(partial(tree.Rule, "warn"), _same, _text)
    needed = _line(tree.Needed, _same, _text)
    round_to = _line(tree.RoundTo, _same, bool)
    starts_at = _line(tree.StartsAt, _same)
    uncertain = _line(tree.Uncertain, _same, _same, _same, _text)
    empirical = _line(tree.Empirical, _or_empty)
    printed = _line(tree.Printed, _same, _or_empty)
    by_branch = _line(tree.ByBranch, _same, _same)

    # Formulas

    def literal(self, items: Items) -> tree.Number:
        digits, suffix = items
        span = _span(digits)
        if "," in digits:
            meanings = [Meaning("for one number", Fix(span, digits.replace(",", "_")))]
            if re.fullmatch(r"\d+,\d+", digits):
                meanings.append(Meaning("for a decimal", Fix(span, digits.replace(",", "."))))
            before = span.source.text[LINE.get().start : span.start]
            if re.search(r"\w\([^()]*$", before):
                meanings.append(
                    Meaning("for separate values", Fix(span, digits.replace(",", ", ")))
                )
            message = f"`{digits}` has a comma, which in a formula separates values"
            raise unclear("thousands-comma", message, span, *meanings)
        return _number(str(digits), span, suffix)

    def name(self, items: Items) -> tree.Name:
        return _name(items[0])

    def apply(self, items: Items) -> tree.Apply:
        name = _name(items[0])
        return tree.Apply(name, tuple(items[2:-1]), name.span.to(_span(items[-1])))

    def text(self, items: Items) -> tree.Text:
        return tree.Text(_text(items[0]), _span(items[0]))

    def truth(self, items: Items) -> tree.Truth:
        return tree.Truth(items[0] == "yes", _span(items[0]))

    def previous(self, items: Items) -> tree.Previous:
        return tree.Previous(items[1], _span(items[0]).to(items[1].span))

    def sum_of(self, items: Items) -> tree.SumOf:
        return tree.SumOf(_name(items[1]), _span(items[0]).to(_span(items[1])), items[0].split()[0])

    def group(self, items: Items) -> tree.Group:
        return tree.Group(items[1], _span(items[0]).to(_span(items[2])))

    def negate(self, items: Items) -> tree.Formula:
        return _checked(tree.Negate(items[1], _span(items[0]).to(items[1].span)))

    def binary(self, items: Items) -> tree.Formula:
        left, operator, right = items
        node = tree.Binary(_operator(operator), left, right, left.span.to(right.span))
        return node if node.operator in "+-*" else _checked(node)

    def raised(self, items: Items) -> tree.Formula:
        """`d²` is `d^2`."""
        base, span = items[0], _span(items[1])
        digits = unicodedata.normalize("NFKC", items[1]).replace("−", "-")
        return _checked(tree.Binary("^", base, _number(digits, span, None), base.span.to(span)))

    def compare(self, items: Items) -> tree.Compare:
        relations = tuple(_operator(token) for token in items[1::2])
        return tree.Compare(relations, tuple(items[::2]), items[0].span.to(items[-1].span))

    def is_(self, items: Items) -> tree.Is:
        subject, negation, option = items
        return tree.Is(subject, option, negation is not None, subject.span.to(option.span))

    def not_(self, items: Items) -> tree.Not:
        return tree.Not(items[1], _span(items[0]).to(items[1].span))

    def both(self, items: Items) -> tree.Logic:
        return tree.Logic("and", tuple(items), items[0].span.to(items[-1].span))

    def either(self, items: Items) -> tree.Formula:
        return _checked(tree.Logic("or", tuple(items), items[0].span.to(items[-1].span)))

    def conditional(self, items: Items) -> tree.Formula:
        word, condition, then, otherwise = items
        return _checked(tree.If(condition, then, otherwise, _span(word).to(otherwise.span)))

    def sum_over(self, items: Items) -> tree.Formula:
        word, variable, members, _, term, where = items
        span = _span(word).to((where or term or _name(members)).span)
        function = _combiner(word, term, span)
        return _checked(tree.SumOver(_word(variable), _name(members), term, where, span, function))

    def series(self, items: Items) -> tree.Formula:
        word, variable, low, high, _, term, where = items
        span = _span(word).to((where or term or high).span)
        function = _combiner(word, term, span)
        return _checked(tree.Series(_word(variable), low, high, term, where, span, function))

    def by(self, items: Items) -> tree.By:
        return tree.By(items[1], (), _span(items[0]).to(items[1].span))

    def cases(self, items: Items) -> tree.Cases:
        return tree.Cases((), _span(items[0]))

    def solve(self, items: Items) -> tree.Solve:
        word, variable, low, high, equation = items
        span = _span(word).to(equation.span)
        left, right = self.so_that([equation]).operands
        return tree.Solve(_word(variable), low, high, left, right, span, word == "seek")

    def so_that(self, items: Items) -> tree.Compare:
        equation = items[0]
        while isinstance(equation, tree.Group):
            equation = equation.inner
        if not isinstance(equation, tree.Compare) or equation.relations != ("=",):
            hint = "Write its two sides with one `=` between them."
            raise Slip("syntax", "`so that` takes an equation", equation.span, hint=hint)
        return equation

    def case_branch(self, items: Items) -> tree.CaseBranch:
        condition = None if isinstance(items[0], Token) else items[0]
        return tree.CaseBranch(condition, items[1], LINE.get())

    def by_options(self, items: Items) -> tuple[tree.Word, ...]:
        if items[0].type == "OTHERWISE":
            message = "`by` names every option, so it has no `otherwise`"
            hint = "List the remaining options on this line, with commas between them."
            raise Slip("missing-option", message, _span(items[0]), hint=hint)
        return tuple(map(_word, items))

    # Under a row

    def show(self, items: Items) -> tree.Show:
        if _whole(items[0]) > 15:
            raise Slip("limit", "a row can show at most 15 decimals or digits", _span(items[0]))
        return tree.Show(_whole(items[0]), LINE.get(), len(items) > 1)

    def flag(self, items: Items) -> tree.Flag:
        return tree.Flag(str(items[0]), LINE.get())

    def correlated(self, items: Items) -> tree.Correlated:
        minus, number, other, reason = items
        if minus:
            signed = {"value": -number.value, "digits": f"-{number.digits}"}
            number = replace(number, **signed, span=_span(minus).to(number.span))
        return tree.Correlated(number, other, _text(reason), LINE.get())

    def room(self, items: Items) -> tree.Room:
        return tree.Room(_whole(items[0]), LINE.get())

    def grid(self, items: Items) -> tree.Word:
        """The heading of the column that the grid's cells make."""
        return tree.Word(
            " ".join(filter(None, items)), _span(items[0]).to(_span(items[1] or items[0]))
        )

    def log(self, items: Items) -> Any:
        return items[0]

    def unit_reading(self, items: Items) -> tree.Reading:
        return tree.Reading(None, items[0], _unit(items[1]), items[0].span.to(_span(items[1])))

    def row_reading(self, items: Items) -> tree.Reading:
        symbol, subject, unit = items
        span = _span(symbol).to(subject.span)
        return tree.Reading(_word(symbol), subject, unit and _unit(unit), span)

    # Statements

    def row_line(self, items: Items) -> tree.Row:
        name, *brackets, label, kind, each, formula = items
        text = _text(label) if label else None
        return tree.Row(
            _word(name), _designation(brackets), text, kind, each or (), formula, LINE.get()
        )

    def verify_line(self, items: Items) -> tree.Row:
        row: tree.Row = items[0]
        if row.kind or not row.formula:
            hint = "Write it like `verify bending = M_Ed <= M_Rd`."
            raise Slip("syntax", "`verify` takes a condition, and no unit", row.span, hint=hint)
        return replace(row, kind=YesOrNo(), is_verify=True)

    def unknown_line(self, items: Items) -> tree.Row:
        name, *brackets, label, unit, low, high = items
        limits, kind = (
            tree.Range(low, high, low.span.to(high.span)),
            unit and tree.Measure(_unit(unit)),
        )
        return tree.Row(
            _word(name),
            _designation(brackets),
            label and _text(label),
            kind,
            (),
            limits,
            LINE.get(),
        )

    def range_line(self, items: Items) -> tree.Row:
        name, label, low, high = items
        limits = tree.Range(low, high, low.span.to(high.span))
        return tree.Row(_word(name), None, label and _text(label), None, (), limits, LINE.get())

    def input_table_line(self, items: Items) -> tree.Row:
        name, *brackets, label = items
        return tree.Row(
            _word(name),
            _designation(brackets),
            label and _text(label),
            None,
            (),
            None,
            LINE.get(),
            True,
        )

    def input_line(self, items: Items) -> tree.Row:
        row: tree.Row = items[0]
        return replace(row, is_input=True)

    def each(self, items: Items) -> tuple[tree.Each, ...]:
        return tuple(map(tree.Each, map(_word, items[::2]), map(_name, items[1::2])))

    def measure(self, items: Items) -> tree.Measure:
        return tree.Measure(_unit(items[0]))

    def yes_or_no(self, items: Items) -> YesOrNo:
        return YesOrNo()

    def text_kind(self, items: Items) -> AnyText:
        return AnyText()

    def date_kind(self, items: Items) -> AnyText:
        return AnyText(is_date=True)

    def numbered_option(self, items: Items) -> tree.Option:
        sign, number, label = items
        if sign:
            span = _span(sign).to(number.span)
            number = replace(number, value=-number.value, digits=f"-{number.digits}", span=span)
        return tree.Option(tree.Word(number.digits, number.span), _text(label), (), number)

    def one_of(self, items: Items) -> tree.OneOf:
        return tree.OneOf(items[1])

    def one_of_set(self, items: Items) -> tree.OneOf:
        return tree.OneOf((tree.Option(_word(items[1]), "", ()),))

    def option(self, items: Items) -> tree.Option:
        return tree.Option(_word(items[0]), _text(items[1]), tuple(map(_word, items[2:])))

    def names(self, items: Items) -> tuple[tree.Word, ...]:
        return tuple(map(_word, items))

    def _listing(self, items: Items) -> tuple[Any, ...]:
        return tuple(items)

    def options(self, items: Items) -> tuple[tree.Option, ...]:
        numbers = [own.amount.span for own in items if own.amount]
        pairs = [one.to(other) for one, other in pairwise(numbers)]
        tight = [span for span in pairs if re.match(r"-?\d+,\d", span.text)]
        if tight and len(tight) < len(pairs):
            hint = "Write a point for a decimal, or a space after a comma between two members."
            raise Slip("syntax", f"`{tight[0].words}` may be one number", tight[0], hint=hint)
        return tuple(items)

    parameters = arguments = readings = omit = values = _listing

    def parameter(self, items: Items) -> tree.Parameter:
        name, kind, members, default = items
        return tree.Parameter(_word(name), kind, members and _name(members), default)

    def argument(self, items: Items) -> tree.Argument:
        return tree.Argument(_word(items[0]), items[1])

    def dollars(self, items: Items) -> tree.Named:
        year = _word(items[0])
        if items[0].type == "NUMBER" and not re.fullmatch(r"\d{4}", year.text):
            hint = "Write it with four digits, like `dollars 2021`."
            raise Slip("syntax", f"{year.text} is not a year", year.span, hint=hint)
        return tree.Named("dollars", year, LINE.get())

    def currency(self, items: Items) -> tree.Currency:
        return tree.Currency(_word(items[0]), items[1] and self.dollars(items[1:]).name, LINE.get())

    def unit_line(self, items: Items) -> tree.UnitDeclaration:
        name, digits, unit = items
        definition = digits and _number(str(digits), _span(digits), unit)
        return tree.UnitDeclaration(_word(name), definition, LINE.get())

    def block_line(self, items: Items) -> tree.Block:
        parameters = next((item for item in items[1:] if isinstance(item, tuple)), ())
        return tree.Block(_word(items[0]), parameters, LINE.get())

    def use_line(self, items: Items) -> tree.Use:
        target, *brackets, alias, label = items
        arguments = next((item for item in brackets if isinstance(item, tuple)), None)
        is_path = target.type == "STRING"
        return tree.Use(
            _word(target), is_path, arguments, alias and _word(alias), _text(label), LINE.get()
        )

    def claim_line(self, items: Items) -> tree.Claim:
        subject, trend, along, when, reason = items
        return tree.Claim(
            subject,
            trend and _operator(trend),
            along and _name(along),
            when,
            _text(reason),
            LINE.get(),
        )

    # Examples

    def value_line(self, items: Items) -> tree.Value:
        row, (value, *more), mark, tolerance = items
        erratum = mark if isinstance(mark, tree.Erratum) else None
        return tree.Value(
            row, value, erratum, tolerance, LINE.get(), mark == "assumed", tuple(more)
        )

    def given_table(self, items: Items) -> tree.Table:
        file = tree.Remark("from", _text(items[1]), LINE.get()) if items[1] else None
        return tree.Table(_word(items[0]), "", (), LINE.get(), file=file)

    def amount(self, items: Items) -> tree.Number:
        sign, currency, digits, suffix = items
        span = _span(sign or digits).to(_span(digits))
        number = _number(f"{sign or ''}{digits}", span, suffix)
        return replace(number, currency=str(currency)) if currency else number

    def word(self, items: Items) -> tree.Text:
        return tree.Text(*_word(items[0]))

    def erratum(self, items: Items) -> tree.Erratum:
        return tree.Erratum(_operator(items[0]), items[1], _text(items[2]))

    def tolerance(self, items: Items) -> tree.Tolerance:
        digits, percent, reason = items
        span = _span(digits)
        return tree.Tolerance(exact(digits, span), bool(percent), _text(reason), span, str(digits))
