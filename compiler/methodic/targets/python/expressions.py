"""Prints a formula as a Python expression on floats, in the author's order of operations."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import ClassVar, assert_never

from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, expanded, native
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
from methodic.lower.statements import is_pass_number
from methodic.runtime import COMBINERS
from methodic.targets.python import literals
from methodic.targets.python.names import Names

_OPPOSITES: dict[str, f.Relation] = {"=": "!=", "!=": "="}
_MIRRORED = str.maketrans("<>", "><")


def _is_chain(node: f.Logic) -> bool:
    """Whether it is `a < b and b < c`, which Python writes `a < b < c`."""
    links = [o for o in node.operands if isinstance(o, f.Compare) and o.relation[0] in "<>"]
    is_all = node.operator == "and" and len(links) == len(node.operands)
    return is_all and all(one.right == other.left for one, other in pairwise(links))


@dataclass(frozen=True)
class Expressions(Printer):
    names: Names
    read: Callable[[str], str]
    """The expression for a row's value."""
    place: Callable[[str], str]
    """The same, where the row may have none."""
    uses: set[str]
    """Gains the modules that the printed code names."""
    pass_number: int = 0
    """In a loop, the pass from which the formula is taken."""

    spellings: ClassVar = operators(
        SPACED | {"=": " == ", "^": "**", "and": " and ", "or": " or "}
    ) | {
        "negate": NEGATE,
        "not": Spelling("not {0}", Level.NOT, (Level.NOT,)),
        "is": Spelling("{0} == {1}", Level.RELATION, (Level.ATOM,)),
        "is not": Spelling("{0} != {1}", Level.RELATION, (Level.ATOM,)),
        "in": Spelling("{0} in {1}", Level.RELATION, (Level.ATOM,)),
        "not in": Spelling("{0} not in {1}", Level.RELATION, (Level.ATOM,)),
        "if": Spelling("{1} if {0} else {2}", Level.CHOICE, (Level.OR, Level.OR)),
        # `**` would give a complex number for a negative base.
        "power": Spelling("math.pow({0}, {1})"),
        "no case": Spelling("rules.no_case()"),
        "sum": Spelling(
            "rules.total({3} for {0} in rules.counting({1}, {2}))",
            Level.ATOM,
            (Level.CHOICE,) * 3 + (Level.OR,),
        ),
        "is blank": Spelling("{0} is None", Level.RELATION),
        "is not blank": Spelling("{0} is not None", Level.RELATION),
        "day": Spelling("rules.day_number({0})"),
        "solve": Spelling("rules.solve(lambda {0}: {3}, {1}, {2})"),
    }

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number() if self.pass_number and is_pass_number(node, self.pass_number):
                return "float(this.NUMBER)"
            case f.Number(value):
                return literals.value(float(value))
            case f.Option(constant) | f.Truth(constant):
                return literals.value(constant)
            case f.Ref(key):
                return self.read(key)
            case f.Variable(name):
                # No row, keyword or import has this form.
                return f"_{name}_"
            case _:
                assert_never(node)

    def column(self, table: str, column: str) -> str:
        self.uses.add("tables")
        return "tables." * self.names.is_package + self.names.columns[table, column]

    def write(self, node: f.Formula) -> Text:
        match node := expanded(node):
            case f.Negate(f.Negate(operand)):
                return self.write(operand)
            case f.Negate(f.Number(value)) if value < 0:
                return self.write(f.Number(-value))
            case f.Binary("^", base, exponent):
                if not node.has_whole_exponent:
                    self.uses.add("math")
                    return self.spell("power", base, exponent)
                return self.spell("^", base, Text(self.short(exponent)))
            case f.Compare(sign, f.Number() as left, right) if not isinstance(right, f.Number):
                return self.spell(sign.translate(_MIRRORED), right, left)
            case f.Aggregate(is_invariant=True):
                return Text(f"rules.once(case, lambda: {self(replace(node, is_invariant=False))})")
            case f.Call():
                return self._call(node)
            case f.Blank():
                return Text("None")
            case f.IsBlank(subject):
                return self.spell("is blank", self._or_none(subject))
            case f.PassOn(_, (_, f.Branch(_, f.Ref() | f.Item() as subject))):
                return self._or_none(subject)
            case f.Is(subject, (_, _, *_) as options):
                return self.spell("in", subject, Text(literals.strings(options)))
            case f.Not():
                return self._not(node)
            case f.Logic() if _is_chain(node):
                return self._chain([link for link in node.operands if isinstance(link, f.Compare)])
            case _:
                return super().write(node)

    def text_call(self, node: f.TextCall) -> Text:
        return Text(f"rules.{node.function}({self.listing(node.arguments)})")

    def _or_none(self, node: f.Formula) -> Text:
        if isinstance(node, f.Item):
            return Text(f"{self(node.row)}.at({self(node.index)})")
        return Text(self.place(*f.rows_used(node)))

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Item(row, index) if self.names.program.row[node.key].may_be_blank:
                return Text(f"{self(row)}.present({literals.string(node.key)}, {self(index)})")
            case f.Item(row, index, column):
                cell = f"[{literals.string(column)}]" * bool(column)
                return Text(f"{self(row)}.at({self(index)}){cell}")
            case f.End(row, is_last):
                return Text(f"float({self(row)}.{'last' if is_last else 'first'})")
            case f.Aggregate(name, _, _, term, function, where):
                loop = f"for {self(f.Variable(name))} in {self.counted(node)}"
                loop += f" if {self.at(Level.OR, where)}" if where else ""
                return Text(
                    f"rules.{COMBINERS[function].__name__}({self.at(Level.OR, term)} {loop})"
                )
            case f.Each(_, low, high):
                return Text(f"rules.numbers({self(low)}, {self(high)})")
            case f.System(_, variables, lows, highs, lefts, rights):
                names = self.listing(map(f.Variable, variables))
                sides = (f"({self.listing(pair)})" for pair in zip(lefts, rights, strict=True))
                limits = f"[{self.listing(lows)}], [{self.listing(highs)}]"
                return Text(f"rules.solve_together(lambda {names}: [{', '.join(sides)}], {limits})")
            case f.Lines():
                raise AssertionError("a default stands in the signature")
            case _:
                assert_never(node)

    def counted(self, node: f.Each | f.Aggregate) -> str:
        """The numbers that its variable takes."""
        if key := f.set_of(node):
            return f"{self.read(key)}.numbers()"
        return f"rules.counting({self(node.low)}, {self(node.high)})"

    def short(self, node: f.Formula) -> str:
        """An exponent or a step. Any other whole number keeps its `.0`, which is quicker."""
        return self(node).removesuffix(".0") if isinstance(node, f.Number) else self(node)

    def _chain(self, links: list[f.Compare]) -> Text:
        rest = (f" {link.relation} {self.at(Level.SUM, link.right)}" for link in links)
        return Text(self.at(Level.SUM, links[0].left) + "".join(rest), Level.RELATION)

    def _call(self, node: f.Call) -> Text:
        callee = native(node.function).python
        self.uses.add(callee.rpartition(".")[0])
        arguments = [self(argument) for argument in node.arguments]
        if FUNCTIONS[node.function].units == "stepped":
            arguments[1] = self.short(node.arguments[1])
        return Text(f"{callee}({', '.join(arguments)})" if arguments else callee)

    def _not(self, node: f.Not) -> Text:
        match node.operand:
            case f.Not(operand):
                return self.write(operand)
            case f.Is(subject, (_, _, *_) as options):
                return self.spell("not in", subject, Text(literals.strings(options)))
            case f.IsBlank(subject):
                return self.spell("is not blank", self._or_none(subject))
            case f.Compare("=" | "!=" as relation, left, right):
                return self.write(f.Compare(_OPPOSITES[relation], left, right))
            case f.Logic(word, operands) if all(map(_has_opposite, operands)):
                return self.joined("or" if word == "and" else "and", map(f.Not, operands))
            case _:
                return super().write(node)


def _has_opposite(condition: f.Formula) -> bool:
    """Whether its negation needs no brackets."""
    return isinstance(condition, f.Is | f.IsBlank | f.Not | f.Ref)
