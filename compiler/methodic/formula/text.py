"""Writes a formula back as a line of a spec, for messages and reports."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import ClassVar, assert_never

from methodic.formula import nodes as f
from methodic.formula.printing import (
    NEGATE,
    SPACED,
    Leaf,
    Level,
    ListForm,
    Printer,
    Spelling,
    Text,
    operators,
)
from methodic.units.unit import Unit


def number_text(value: Fraction | float) -> str:
    """The shortest digits that read back as the same double."""
    return repr(float(value)).removesuffix(".0")


def value_text(value: object) -> str:
    """A number, an option, a yes or no, or None, in full and as it may be typed."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return (
        "absent"
        if value is None
        else number_text(value)
        if isinstance(value, float)
        else str(value)
    )


def with_unit(digits: str | Fraction, unit: Unit) -> str:
    text = digits if isinstance(digits, str) else number_text(digits)
    return text + ("%" if unit.text == "%" else f" [{unit.text}]" * bool(unit.text))


def option_text(option: str) -> str:
    return option if option.isidentifier() else f'"{option}"'


def formula_text(formula: f.Formula, symbol: Callable[[f.Ref], str]) -> str:
    """Plain arithmetic, with every conversion written out and each row as `symbol` gives it."""

    return SpecText(symbol)(formula)


@dataclass(frozen=True)
class SpecText(Printer):
    symbol: Callable[[f.Ref], str]

    spellings: ClassVar = operators(SPACED | {"^": "^", "and": " and ", "or": " or "}) | {
        "negate": NEGATE,
        "day": Spelling("{0}"),
        "not": Spelling("not {0}", Level.NOT, (Level.NOT,)),
        "is": Spelling("{0} is {1}", Level.RELATION, (Level.ATOM,)),
        "is not": Spelling("{0} is not {1}", Level.RELATION, (Level.ATOM,)),
        "sum": Spelling(
            "sum for {0} from {1} to {2} of {3}", Level.CHOICE, (*[Level.ATOM] * 3, Level.PRODUCT)
        ),
        "solve": Spelling(
            "solve {0} between {1} and {2} so that {3} = {4}", Level.CHOICE, (Level.SUM,) * 5
        ),
    }

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number(value):
                is_percent = node.text.endswith("%") and Fraction(node.text[:-1]) == value * 100
                return node.text if is_percent else number_text(value)
            case f.Option(option):
                return option_text(option)
            case f.Truth(truth):
                return "yes" if truth else "no"
            case f.Ref():
                return self.symbol(node)
            case f.Variable(name):
                return name
            case _:
                assert_never(node)

    def write(self, node: f.Formula) -> Text:
        if isinstance(node, f.Binary) and node.operator == "^" and isinstance(node.right, f.Number):
            return self.spell("^", node.left, Text(self.leaf(node.right)))
        if isinstance(node, f.PassOn):
            return self.write(node.branches[-1].value)
        return super().write(node)

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Lines(_, lines):
                return Text(f"{len(lines)} line{'s' * (len(lines) != 1)}")
            case f.Item(row, index, column):
                return Text(f"{self(row)}{'.' * bool(column)}{column}({self(index)})")
            case f.End(row, is_last):
                return Text(f"the {'last' if is_last else 'first'} of {self(row)}", Level.SIGN)
            case f.Each(name, low, high, term) if term == f.Variable(name) and not f.set_of(node):
                return Text(f"{self(low)} to {self(high)}", Level.CHOICE)
            case f.Each(_, _, _, term):
                return Text(f"for each {self._range(node)}: {self(term)}", Level.CHOICE)
            case f.Aggregate(_, _, _, term, function, where):
                text = f"{function} for {self._range(node)}"
                text += f" of {self.at(Level.PRODUCT, term)}" * (function != "count")
                return Text(text + (f" where {self(where)}" if where else ""), Level.CHOICE)
            case f.System(lefts=lefts, rights=rights):
                equations = (f"{self(a)} = {self(b)}" for a, b in zip(lefts, rights, strict=True))
                limits = f"{self(node.lows[node.which])} and {self(node.highs[node.which])}"
                return Text(f"between {limits} so that {' and '.join(equations)}", Level.CHOICE)
            case _:
                assert_never(node)

    def _range(self, node: f.Each | f.Aggregate) -> str:
        if key := f.set_of(node):
            return f"{node.variable} in {self(f.Ref(key))}"
        low, high = self.at(Level.ATOM, node.low), self.at(Level.ATOM, node.high)
        return f"{node.variable} from {low} to {high}"

    def choice(self, node: f.Choose) -> Text:
        """Every condition is shown, even the last of a `by`."""
        texts = (
            f"if {self.at(Level.OR, b.condition)} then {self.at(Level.OR, b.value)}"
            if b.condition
            else self.at(Level.CHOICE if isinstance(b.value, f.Choose) else Level.PRODUCT, b.value)
            for b in node.branches
        )
        return Text(" else ".join(texts), Level.CHOICE)
