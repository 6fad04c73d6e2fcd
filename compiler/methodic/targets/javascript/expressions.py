"""Prints a formula as a JavaScript expression, in the author's order of operations."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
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
from methodic.formula.text import number_text
from methodic.lower.statements import is_pass_number
from methodic.model.rows import Row
from methodic.targets.javascript import literals

_SIGNS = SPACED | {"=": " === ", "!=": " !== ", "and": " && ", "or": " || "}


@dataclass(frozen=True)
class JavaScriptPrinter(Printer):
    read: Callable[[str], str]
    """The expression for a row's value."""
    key: Callable[[str], str]
    """The expression for a row's key."""
    rows: Mapping[str, Row]
    pass_number: int = 0
    """In a loop, the pass from which the formula is taken."""
    numbers: Mapping[int, int] = field(default_factory=dict)
    """The number by which each branch is reported, by the branch's `id`."""
    invariants: list[tuple[str, str]] = field(default_factory=list)
    """It gains the name and the formula of each aggregate that a loop computes only once."""

    spellings: ClassVar = operators(_SIGNS) | {
        "negate": NEGATE,
        "^": Spelling("power({0}, {1})"),
        # JavaScript divides by zero in silence, and a later `min` would hide it.
        "/ row": Spelling("{0} / nonzero({1})", Level.PRODUCT, (Level.PRODUCT,)),
        "not": Spelling("!{0}", Level.SIGN, (Level.ATOM,)),
        "is": Spelling("{0} === {1}", Level.RELATION, (Level.ATOM,)),
        "is not": Spelling("{0} !== {1}", Level.RELATION, (Level.ATOM,)),
        "if": Spelling("{0} ? {1} : {2}", Level.CHOICE, (Level.OR, Level.OR)),
        "no case": Spelling("noCase()"),
        "day": Spelling("dayNumber({0})"),
        "solve": Spelling("solve({1}, {2}, ({0}) => {3})"),
    }

    def leaf(self, node: Leaf) -> str:
        match node:
            case f.Number() if self.pass_number and is_pass_number(node, self.pass_number):
                return "pass"
            case f.Number(value):
                return number_text(value)
            case f.Option(constant) | f.Truth(constant):
                return literals.value(constant)
            case f.Ref(key):
                return self.read(key)
            case f.Variable(name):
                return _variable(name)
            case _:
                assert_never(node)

    def column(self, table: str, column: str) -> str:
        return literals.member(literals.member("tables", table), column)

    def write(self, node: f.Formula) -> Text:
        match node := expanded(node):
            case f.Binary("/", left, right) if not (
                isinstance(right, f.Number) and float(right.value)
            ):
                return self.spell("/ row", left, right)
            case f.Is(subject, (_, _, *_) as options):
                return Text(f"{literals.strings(options)}.includes({self(subject)})")
            case f.Call(name, ()):
                return Text(native(name).javascript)
            case f.Call(name, arguments) if FUNCTIONS[name].units in ("alike", "stepped"):
                return Text(f"{native(name).javascript}({self.listing(arguments)})")
            case f.Call(name, arguments):
                return Text(f"checked({native(name).javascript}, {self.listing(arguments)})")
            case f.Aggregate():
                return self.over_lists(node)
            case f.Blank():
                return Text("null")
            case f.IsBlank(f.Item(row, index)):
                return self.spell("is", Text(f"{self(row)}.at({self(index)})"), f.Blank())
            case f.IsBlank(subject):
                return Text(f"isBlank({self.key(*f.rows_used(subject))})")
            case f.Not(f.IsBlank()):
                return self.spell("not", node.operand)
            case _:
                return super().write(node)

    def text_call(self, node: f.TextCall) -> Text:
        return Text(f"TEXT.{node.function}({self.listing(node.arguments)})")

    def over_lists(self, node: ListForm) -> Text:
        match node:
            case f.Item(row, index) if self.rows[node.key].may_be_blank:
                return Text(f"{self(row)}.present({self.key(node.key)}, {self(index)})")
            case f.Item(row, index, column):
                member = f"{self(row)}.at({self(index)})"
                return Text(literals.member(member, column) if column else member)
            case f.End(row, is_last):
                return Text(f"{self(row)}.{'last' if is_last else 'first'}")
            case f.Aggregate():
                return Text(self._aggregate(node))
            case f.Lines() | f.Each() | f.System():
                raise AssertionError("It is a row's whole formula, which its statement prints.")
            case _:
                assert_never(node)

    def numbers_of(self, node: f.Each | f.Aggregate) -> str:
        """The list or the range over which it runs."""
        key = f.set_of(node)
        return self.read(key) if key else f"range({self(node.low)}, {self(node.high)})"

    def _aggregate(self, node: f.Aggregate) -> str:
        parts = [None if node.function == "count" else node.term, node.where]
        functions = [arrow([node.variable], self(part)) for part in parts if part]
        call = f"{node.function}({', '.join([self.numbers_of(node), *functions])})"
        if not node.is_invariant:
            return call
        self.invariants.append((name := f"{node.function}{len(self.invariants) + 1}", call))
        return f"{name}()"

    def branch(self, branch: f.Branch) -> Text:
        if id(branch) not in self.numbers:
            return super().branch(branch)
        return Text(f"branch({self.numbers[id(branch)]}, {self(branch.value)})")


def arrow(variables: Iterable[str], expression: str) -> str:
    return f"({', '.join(map(_variable, variables))}) => {expression}"


def _variable(name: str) -> str:
    # The suffix keeps it apart from every keyword and from the module's own names.
    return literals.identifier(name) + "_"
