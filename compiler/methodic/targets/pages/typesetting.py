"""Typesets a formula as HTML that needs no script or font, and whose text reads as the formula.

What a raised exponent or a fraction bar says to the eye is also there as hidden brackets, for a
screen reader or a copy.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import ClassVar, assert_never

from methodic.formula import nodes as f
from methodic.formula.printing import Leaf, Level, Printer, Spelling, Text, operators
from methodic.formula.text import number_text
from methodic.targets.pages.links import Page
from methodic.targets.pages.markup import as_text
from methodic.units.unit import Conversion

Conditions = tuple[f.Formula | None, ...]

_SIGNS = {
    "+": "+", "-": "−", "*": "×", "/": "/", "<": "&lt;", "<=": "≤", ">": "&gt;", ">=": "≥",
    "=": "=", "!=": "≠", "and": "and", "or": "or",
}  # fmt: skip
_EQUATION = '<span class="equation">the {0} between {1} and {2} for which {3} = {4}</span>'
_MOST_IN_FRACTION = 19


def conditions_of(choice: f.Choose) -> Conditions:
    return tuple(branch.condition for branch in choice.branches)


def with_commas(number: str) -> str:
    """A written number of five digits or more, in thousands. Any other text stays as it is."""
    parts = re.fullmatch(r"(-?[1-9][0-9]{4,99})(\.[0-9]*)?", number)
    return f"{int(parts[1]):,}{parts[2] or ''}" if parts else number


@dataclass(frozen=True)
class Typesetter(Printer):
    page: Page
    numbers: Mapping[Conditions, list[list[int]]] = field(default_factory=dict)
    """The numbers under which the calculator reports each branch of a choice."""
    readings: tuple[f.Reading, ...] = ()
    """Inside a printed form, what it reads in another unit."""
    is_small: bool = False

    spellings: ClassVar = operators({name: f" {sign} " for name, sign in _SIGNS.items()}) | {
        "of": operators({"*": " of "})["*"],
        "negate": Spelling("−{0}", Level.SIGN, (Level.ATOM,)),
        "not": Spelling("not {0}", Level.NOT, (Level.ATOM,)),
        "is": Spelling("{0} is {1}", Level.RELATION, (Level.ATOM,)),
        "is not": Spelling("{0} is not {1}", Level.RELATION, (Level.ATOM,)),
        "solve": Spelling(_EQUATION, Level.CHOICE, (Level.SUM,) * 5),
    }

    def printed(self, printed: f.Printed) -> str:
        inside = replace(self, readings=printed.readings)
        units = [
            f"{self._read_as(printed, reading)} in {as_text(reading.unit.text)}"
            for reading in printed.readings
            if reading.conversion != Conversion() and not isinstance(reading.subject, f.Number)
        ]
        aside = f' <span class="reading">with {", ".join(units)}</span>' if units else ""
        return inside(printed.formula) + aside

    def _read_as(self, printed: f.Printed, reading: f.Reading) -> str:
        uses = (node for node in f.walk(printed.formula) if reading.reads(node))
        return self(next(uses, reading.subject))

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number():
                return _digits(node, self._conversion(node))
            case f.Option(option):
                return _option(option)
            case f.Truth(truth):
                return "yes" if truth else "no"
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
                return Text(self._side(node.left) + self._relation(node), Level.RELATION)
            case f.Is(subject, (_, _, *_) as options):
                listed = Text(" or ".join(map(_option, options)))
                return Text(self.spell("is", subject, listed).text, Level.OR)
            case f.Logic("and", (f.Compare() as one, f.Compare() as other)) if _chains(one, other):
                return Text(self(one) + self._relation(other), Level.RELATION)
            case f.Lookup():
                return Text(self._lookup(node))
            case f.Aggregate():
                return Text(self._series(node), Level.CHOICE)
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
        symbol = as_text(node.symbol or self.page.symbol(row))
        return f'<a href="{self.page.to_row(row)}"{self._read(node)}>{symbol}</a>'

    def _lookup(self, node: f.Lookup) -> str:
        name = as_text(f"{node.table.rpartition('.')[2]}.{node.column}")
        link = f'<a href="{self.page.to_table(node.table)}">{name}</a>'
        keys = ", ".join(f"<span>{self(key)}</span>" for key in node.keys)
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
        return self.spell("of" if is_share else node.operator, first, second)

    def _side(self, node: f.Formula) -> str:
        """In a comparison a constant keeps its unit, if that is the unit compared in."""
        html = self.at(Level.SUM, node)
        if not (isinstance(node, f.Number) and node.unit and _written(node) == node.value):
            return html
        unit = node.unit.text
        if unit == "%":
            return html.removesuffix("%") + "%"
        return html if unit == "1" else f"{html} {as_text(unit)}"

    def _relation(self, node: f.Compare) -> str:
        return f" {_SIGNS[node.relation]} {self._side(node.right)}"

    def choice(self, node: f.Choose) -> Text:
        lines = []
        numbers = self.numbers.get(conditions_of(node)) or [[] for _ in node.branches]
        for branch, own in zip(node.branches, numbers, strict=True):
            value = self.printed(branch.printed) if branch.printed else self(branch.value)
            test = f"if {self.at(Level.OR, branch.condition)}" if branch.condition else "otherwise"
            mark = f' data-branch="{" ".join(map(str, own))}"' if own else ""
            lines.append(f"<span{mark}><span>{value}</span> <span>{test}</span></span>")
        return Text(f'<span class="choice">{" ".join(lines)}</span>', Level.CHOICE)

    def _series(self, node: f.Aggregate) -> str:
        small = replace(self, is_small=True)
        low = f"<sub><var>{as_text(node.variable)}</var> = {small(node.low)}</sub>"
        high = f"<sup>{_spoken(' to ')}{small(node.high)}</sup>"
        sigma = f'<span class="sum">Σ<span>{low}{high}</span></span>'
        return f"{sigma} {self.at(Level.PRODUCT, node.term)}"


def _spoken(text: str) -> str:
    return f'<span class="spoken">{text}</span>' if text else ""


def _option(option: str) -> str:
    return str(as_text(option if option.isidentifier() else f"“{option}”"))


def _chains(one: f.Compare, other: f.Compare) -> bool:
    return one.right == other.left and one.relation[0] == other.relation[0] in "<>"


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
        return Fraction(node.text.removesuffix("%").replace("_", "").replace(",", ""))
    except ValueError:
        return None


def _digits(node: f.Number, by: Conversion) -> str:
    """As written, unless a conversion has changed the number."""
    written, value = _written(node), node.value
    text = node.text.removesuffix("%").replace("_", "").replace(",", "")
    is_percent = bool(node.unit and node.unit.text == "%") and written == value * 100
    if by != Conversion():
        value, is_percent = by.apply(value * 100 if is_percent else value), False
    if not is_percent and written != value:
        text = f"{float(value):.12g}".upper()
    return with_commas(text).replace("-", "−") + "%" * is_percent
