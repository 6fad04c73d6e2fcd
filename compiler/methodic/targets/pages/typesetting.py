"""Sets a formula on one line, as a report's table does, in HTML whose text reads as the formula.

What a raised exponent or a fraction bar says to the eye is also there as hidden brackets, for a
screen reader or a copy.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import ClassVar, assert_never

from markupsafe import Markup

from methodic.document.markup import as_text, phrase, with_subscript
from methodic.document.notation import (
    Notation,
    option_words,
    previous_of,
    starts_in,
    with_commas,
    written_digits,
)
from methodic.formula import nodes as f
from methodic.formula.printing import Leaf, Level, ListForm, Spelling, Text, operators
from methodic.formula.text import number_text
from methodic.units.unit import Conversion

_SIGNS = {
    "+": "+", "-": "−", "*": "×", "/": "/", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥",
    "=": "=", "!=": "≠",
}  # fmt: skip
_MOST_IN_FRACTION = 19


@dataclass(frozen=True)
class Typesetter(Notation):
    readings: tuple[f.Reading, ...] = ()
    """Inside a printed form, what it reads in another unit."""

    spellings: ClassVar = operators({name: f" {sign} " for name, sign in _SIGNS.items()}) | {
        "negate": Spelling("−{0}", Level.SIGN, (Level.ATOM,)),
    }

    def phrase(self, english: str, *operands: str) -> str:
        return str(phrase(self.page.language, english, *map(Markup, operands)))

    def listing(self, nodes: Iterable[f.Formula]) -> str:
        return f"{self.separator} ".join(map(self, nodes))

    def whole(self, formula: f.Formula) -> str:
        starts = (
            self.phrase("{} starts at {}", self(f.Ref(key)), self(start))
            for key, start in starts_in(formula).items()
        )
        return self(formula) + "".join(f' <span class="reading">{own}</span>' for own in starts)

    def printed(self, printed: f.Printed) -> str:
        inside = replace(self, readings=printed.readings)
        units = ", ".join(
            self.phrase("{} in {}", self._read_as(printed, reading), as_text(reading.unit.text))
            for reading in printed.readings
            if reading.conversion != Conversion() and not isinstance(reading.subject, f.Number)
        )
        aside = f' <span class="reading">{self.phrase("with {}", units)}</span>' if units else ""
        return inside(printed.formula) + aside

    def _read_as(self, printed: f.Printed, reading: f.Reading) -> str:
        uses = (node for node in f.walk(printed.formula) if reading.reads(node))
        return self(next(uses, reading.subject))

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number():
                return self.page.language.number(_digits(node, self._conversion(node)))
            case f.Option(option):
                return str(as_text(option_words(option)))
            case f.Truth(truth):
                return self.phrase("yes" if truth else "no")
            case f.Ref():
                return self._symbol(node)
            case f.Variable(name):
                return f"<var>{as_text(name)}</var>"
            case _:
                assert_never(node)

    def write(self, node: f.Formula) -> Text:
        match node:
            case f.Binary():
                return self._binary(node)
            case f.Call("pi"):
                return Text("π")
            case f.Compare():
                return Text(self._side(node.left) + self.relation(node), Level.RELATION)
            case f.Lookup():
                return Text(self._lookup(node))
            case f.Aggregate():
                return self.over_lists(node)
            case f.Solve():
                return self._solve(node)
            case _:
                return super().write(node)

    def _conversion(self, node: f.Formula) -> Conversion:
        for reading in self.readings:
            if reading.reads(node):
                return reading.conversion
        return Conversion()

    def _read(self, node: f.Formula) -> str:
        """The attribute that tells the script to convert a value before it puts it in."""
        by = self._conversion(node)
        attribute = f' data-read="{number_text(by.factor)} {number_text(by.offset)}"'
        return attribute if by != Conversion() else ""

    def _symbol(self, node: f.Ref) -> str:
        row = self.page.program.row[node.key]
        symbol = with_subscript(node.symbol or self.page.symbol(row))
        return f'<a href="{self.page.to_row(row)}"{self._read(node)}>{symbol}</a>'

    def _lookup(self, node: f.Lookup) -> str:
        name = as_text(f"{node.table.rpartition('.')[2]}.{node.column}")
        link = f'<a href="{self.page.to_table(node.table)}">{name}</a>'
        keys = f"{self.separator} ".join(f"<span>{self(key)}</span>" for key in node.keys)
        column = as_text(f"{node.table}.{node.column}")
        return f'<span data-column="{column}"{self._read(node)}>{link}({keys})</span>'

    def _binary(self, node: f.Binary) -> Text:
        left, right = node.left, node.right
        if node.operator == "^":
            exponent = replace(self, is_small=True)(right)
            marks = ("^", "") if isinstance(right, f.Number | f.Ref | f.Variable) else ("^(", ")")
            raised = f"<sup>{_spoken(marks[0])}{exponent}{_spoken(marks[1])}</sup>"
            return Text(self.at(Level.ATOM, left) + raised, Level.POWER)
        if node.operator == "/" and not self.is_small and _stacks(node):
            above = f"<span>{_spoken('(')}{self(left)}{_spoken(') / (')}</span>"
            below = f"<span>{self(right)}{_spoken(')')}</span>"
            return Text(f'<span class="fraction">{above}{below}</span>', Level.PRODUCT)
        first, second = self.write(left), self.write(right)
        # Two signs never stand side by side.
        second = Text(second.text, Level.CHOICE) if second.text.startswith("−") else second
        is_share = node.operator == "*" and isinstance(left, f.Number) and first.text.endswith("%")
        if is_share:
            share = self.at(Level.PRODUCT, first), self.at(Level.SIGN, second)
            return Text(self.phrase("{} of {}", *share), Level.PRODUCT)
        return self.spell(node.operator, first, second)

    def _side(self, node: f.Formula) -> str:
        """In a comparison a constant keeps its unit, if that is the unit compared in."""
        html = self.at(Level.SUM, node)
        if not (isinstance(node, f.Number) and node.unit and _written(node) == node.value):
            return html
        unit = node.unit.text
        if unit == "%":
            return html.removesuffix("%") + "%"
        return html if unit == "1" else f"{html} {as_text(unit)}"

    def relation(self, node: f.Compare) -> str:
        return f" {_SIGNS[node.relation]} {self._side(node.right)}"

    def choice(self, node: f.Choose) -> Text:
        if previous_of(node):
            return self.write(node.branches[-1].value)
        lines = []
        for branch, mark in zip(node.branches, self.marks(node), strict=True):
            value = self.printed(branch.printed) if branch.printed else self(branch.value)
            lines.append(
                f"<span{mark}><span>{value}</span> <span>{self.condition(branch)}</span></span>"
            )
        return Text(f'<span class="choice">{" ".join(lines)}</span>', Level.CHOICE)

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Item(row, f.Variable("line"), column) if column:
                # A rule under a table holds for each line, and names none.
                return Text(f"{self(row)}.{as_text(column)}")
            case f.Item(row, index, column):
                return Text(f"{self(row)}{'.' * bool(column)}{as_text(column)}({self(index)})")
            case f.End(row, is_last):
                words = "the last of {}" if is_last else "the first of {}"
                return Text(self.phrase(words, self(row)), Level.SUM)
            case f.Each(_, low, high) if not f.set_of(node):
                return Text(self.phrase("{} to {}", self(low), self(high)), Level.CHOICE)
            case f.Each(_, _, _, term):
                members = self.phrase("for each {}", self._range(node))
                return Text(f'{self(term)} <span class="reading">{members}</span>', Level.CHOICE)
            case f.Aggregate():
                return Text(self._aggregate(node), Level.CHOICE)
            case f.System(which, _, lows, highs, lefts, rights):
                sides = [f.Compare("=", *own) for own in zip(lefts, rights, strict=True)]
                operands = self(lows[which]), self(highs[which]), self.joined("and", sides).text
                return _equation(self.phrase("between {} and {} so that {}", *operands))
            case f.Lines():
                return Text("")
            case _:
                assert_never(node)

    def _aggregate(self, node: f.Aggregate) -> str:
        small = replace(self, is_small=True)
        limits = f"<sub>{small._range(node)}</sub>"
        if not f.set_of(node):
            limits += f"<sup>{_spoken(' to ')}{small(node.high)}</sup>"
        word = self.page.language.say(node.function)
        sign = {"sum": "Σ", "product": "Π"}.get(node.function, as_text(word))
        text = f'<span class="sum">{sign}<span>{limits}</span></span>'
        text += f" {self.at(Level.PRODUCT, node.term)}" * (node.function != "count")
        return self.phrase("{} where {}", text, self(node.where)) if node.where else text

    def _range(self, node: f.Each | f.Aggregate) -> str:
        key = f.set_of(node)
        members = f"∈ {self(f.Ref(self.page.set_of(key).key))}" if key else f"= {self(node.low)}"
        return f"{self(f.Variable(node.variable))} {members}"

    def _solve(self, node: f.Solve) -> Text:
        key = node.stands_in_for
        unknown = self(f.Ref(key) if key else f.Variable(node.variable))
        low, high, *sides = (self.at(Level.SUM, own) for own in f.children(node))
        words = "the {} between {} and {} for which {}"
        return _equation(self.phrase(words, unknown, low, high, " = ".join(sides)))


def _equation(html: str) -> Text:
    return Text(f'<span class="equation">{html}</span>', Level.CHOICE)


def _spoken(text: str) -> str:
    return f'<span class="spoken">{text}</span>' if text else ""


def _stacks(node: f.Binary) -> bool:
    """A fraction bar is used where it saves brackets, and what it holds is short."""
    sides = [list(f.walk(node.left)), list(f.walk(node.right))]
    saves = (isinstance(node.left, f.Binary) and node.left.operator in "+-") or (
        isinstance(node.right, f.Binary) and node.right.operator != "^"
    )
    is_plain = not any(isinstance(each, f.Choose | f.Aggregate) for side in sides for each in side)
    return saves and is_plain and max(map(len, sides)) <= _MOST_IN_FRACTION


def _written(node: f.Number) -> Fraction | None:
    try:
        return Fraction(written_digits(node))
    except ValueError:
        return None


def _digits(node: f.Number, by: Conversion) -> str:
    """As written, unless a conversion has changed the number."""
    written, value = _written(node), node.value
    text = written_digits(node)
    is_percent = bool(node.unit and node.unit.text == "%") and written == value * 100
    if by != Conversion():
        value, is_percent = by.apply(value * 100 if is_percent else value), False
    if not is_percent and written != value:
        text = f"{float(value):.12g}".upper()
    return with_commas(text).replace("-", "−") + "%" * is_percent
