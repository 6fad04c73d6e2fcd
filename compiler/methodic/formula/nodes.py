"""Formulas over resolved rows.

Blocks, sets and passes are already expanded. Until the units are checked a formula is physics;
after that it is plain arithmetic in which each row stands for its number in its own unit.
Equality ignores spans and spellings, so equal formulas compute the same thing.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import Literal, NamedTuple, assert_never

from methodic.diagnostics import NOWHERE, Span
from methodic.units.unit import Conversion, Unit

Operator = Literal["+", "-", "*", "/", "^"]
Combiner = Literal["sum", "min", "max", "mean", "product", "count"]
Relation = Literal["<", "<=", ">", ">=", "=", "!="]


@dataclass(frozen=True, eq=False)
class Parameter:
    """A parameter in one use of a block, or the start of a row that is repeated."""

    name: str
    unit: Unit


@dataclass(frozen=True, slots=True)
class Node:
    span: Span = field(default=NOWHERE, compare=False, repr=False, kw_only=True)
    stands_for: Parameter | None = field(default=None, compare=False, repr=False, kw_only=True)
    """The parameter in whose place this formula was put."""


@dataclass(frozen=True, slots=True)
class Number(Node):
    value: Fraction
    text: str = field(default="", compare=False)
    """The digits as written, such as `10%`. Empty for a factor that the compiler inserted."""
    unit: Unit | None = field(default=None, compare=False)
    """The unit as written. Once units are checked it is a label only: `value` is converted."""
    is_argument: bool = field(default=False, compare=False)
    """Whether it stands for a block's parameter."""


@dataclass(frozen=True, slots=True)
class Option(Node):
    """An option of a choice, or the text of a text row."""

    value: str


@dataclass(frozen=True, slots=True)
class Truth(Node):
    value: bool


@dataclass(frozen=True, slots=True)
class Blank(Node):
    """No value. It stands only as a row's whole formula, or as a whole branch of it."""


@dataclass(frozen=True, slots=True)
class Ref(Node):
    key: str
    symbol: str = field(default="", compare=False)
    """The name that a printed form gives the row through `with J = ratio`."""


@dataclass(frozen=True, slots=True)
class Variable(Node):
    """The counter of an `Each` or an `Aggregate`, or an unknown of a `Solve` or a `System`."""

    name: str


@dataclass(frozen=True, slots=True)
class Negate(Node):
    operand: Formula


@dataclass(frozen=True, slots=True)
class Binary(Node):
    operator: Operator
    left: Formula
    right: Formula

    @property
    def has_whole_exponent(self) -> bool:
        """Whether a power is a small whole one, which a negative base allows."""
        right = self.right
        return isinstance(right, Number) and right.value.denominator == 1 and abs(right.value) < 10


@dataclass(frozen=True, slots=True, eq=False)
class Convert(Binary):
    """A step of a change of units, which the compiler put in. It equals the same arithmetic."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Binary) and _parts(self) == _parts(other)

    def __hash__(self) -> int:
        return hash(_parts(self))


def _parts(node: Binary) -> tuple[Operator, Formula, Formula]:
    return node.operator, node.left, node.right


@dataclass(frozen=True, slots=True)
class Call(Node):
    """Once units are checked, `round`, `floor` and `ceil` always have their step."""

    function: str
    arguments: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Compare(Node):
    relation: Relation
    left: Formula
    right: Formula


@dataclass(frozen=True, slots=True)
class Is(Node):
    """Whether a choice is one of some options."""

    subject: Formula
    options: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class IsBlank(Node):
    """Whether a `Ref` or an `Item` has no value. Anywhere else, reading such a one fails."""

    subject: Formula


@dataclass(frozen=True, slots=True)
class TextCall(Node):
    """Makes or compares text.

    join: texts and truths, one after another. digits: a number, as `join` writes it.
    fixed: a number with so many decimals. grouped: the same, with commas between its thousands.
    same: whether two texts differ in letter case at most.
    """

    function: Literal["join", "digits", "fixed", "grouped", "same"]
    arguments: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Not(Node):
    operand: Formula


@dataclass(frozen=True, slots=True)
class Logic(Node):
    """Evaluated from the left, and no further than is needed."""

    operator: Literal["and", "or"]
    operands: tuple[Formula, ...]


class Reading(NamedTuple):
    """A quantity that a fit or a printed form reads as a plain number in `unit`."""

    subject: Formula
    unit: Unit
    span: Span
    conversion: Conversion = Conversion()
    """From the subject's own unit. It is known once units are checked."""
    is_implied: bool = False
    """Whether it comes from a parameter's unit, and is not written."""

    def reads(self, node: Formula) -> bool:
        """Two parameters are read apart, even if both are given the same row."""
        parameter = self.subject.stands_for
        return node.stands_for is parameter and (parameter is not None or node == self.subject)


@dataclass(frozen=True, slots=True)
class Printed(Node):
    """A formula as the report prints it. The conversions of `readings` are not in `formula`."""

    formula: Formula
    readings: tuple[Reading, ...] = ()


@dataclass(frozen=True, slots=True)
class Branch(Node):
    condition: Formula | None
    """None for `otherwise` and `else`, which stand last."""
    value: Formula
    printed: Printed | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Choose(Node):
    """Only the branch taken is evaluated. In a `by`, each condition is an `Is` on one subject."""

    form: Literal["if", "cases", "by"]
    branches: tuple[Branch, ...]

    def as_tested(self) -> tuple[tuple[Branch, ...], Branch | None]:
        """The branches that need a test, and any that takes the rest, as a `by`'s last does."""
        *first, last = self.branches
        is_rest = last.condition is None or (self.form == "by" and bool(first))
        return (tuple(first), last) if is_rest else (self.branches, None)


@dataclass(frozen=True, slots=True)
class PassOn(Choose):
    """`if x is blank then blank else x`, which `lower` puts for a result that is plainly `x`."""


@dataclass(frozen=True, slots=True)
class Lookup(Node):
    table: str
    column: str
    keys: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class Lines(Node):
    """The lines that a spec writes under an input table, which are its default."""

    columns: tuple[str, ...]
    lines: tuple[tuple[float | str | bool, ...], ...]


@dataclass(frozen=True, slots=True)
class Item(Node):
    """One member of a list, by its number; or with `column`, one cell of an input table."""

    row: Formula
    index: Formula
    column: str = ""

    @property
    def key(self) -> str:
        assert isinstance(self.row, Ref)
        return self.row.key


@dataclass(frozen=True, slots=True)
class End(Node):
    """The number of a list's first or last member. The lines of a table count from 1."""

    row: Formula
    is_last: bool


@dataclass(frozen=True, slots=True)
class Each(Node):
    """The whole formula of a list: `term` for each whole number from `low` to `high`."""

    variable: str
    low: Formula
    high: Formula
    term: Formula


@dataclass(frozen=True, slots=True)
class Aggregate(Node):
    """Combines `term` over the whole numbers from `low` to `high` for which `where` holds."""

    variable: str
    low: Formula
    high: Formula
    term: Formula
    """For a count it is 1."""
    function: Combiner = "sum"
    where: Formula | None = None
    is_invariant: bool = field(default=False, compare=False)
    """Whether it stands in a loop and uses none of its variables, and so is computed only once."""


@dataclass(frozen=True, slots=True)
class Solve(Node):
    variable: str
    low: Formula
    high: Formula
    left: Formula
    right: Formula
    stands_in_for: str = field(default="", compare=False)
    """For `seek`, the key of the row that is varied. `lower` puts the variable in its place."""


@dataclass(frozen=True, slots=True)
class System(Node):
    """The whole formula of one unknown of equations that are solved together.

    Each of their rows has the same node but for `which`. As resolved, the equations name rows,
    the unknowns among them. Once lowered, they name the unknowns by `variables`.
    """

    which: int
    variables: tuple[str, ...]
    lows: tuple[Formula, ...]
    highs: tuple[Formula, ...]
    lefts: tuple[Formula, ...]
    rights: tuple[Formula, ...]


@dataclass(frozen=True, slots=True)
class DayNumber(Node):
    """A date as a count of days, from a day that does not matter."""

    operand: Formula


Formula = (
    Number | Option | Truth | Ref | Variable | Negate | Binary | Call | Compare | Is | Not | Logic
    | Choose | Lookup | Lines | Item | End | Each | Aggregate | Solve | System | DayNumber
    | Blank | IsBlank | TextCall
)  # fmt: skip


def children(formula: Formula) -> tuple[Formula, ...]:
    match formula:
        case Ref() | Number() | Option() | Truth() | Variable() | Lines() | Blank():
            return ()
        case Binary() | Compare():
            return (formula.left, formula.right)
        case Negate() | Not() | DayNumber():
            return (formula.operand,)
        case Call() | TextCall():
            return formula.arguments
        case Is() | IsBlank():
            return (formula.subject,)
        case Logic():
            return formula.operands
        case Choose():
            pairs = ((branch.condition, branch.value) for branch in formula.branches)
            return tuple(part for pair in pairs for part in pair if part is not None)
        case Lookup():
            return formula.keys
        case Item():
            return (formula.row, formula.index)
        case End():
            return (formula.row,)
        case Each():
            return (formula.low, formula.high, formula.term)
        case Aggregate():
            return (formula.low, formula.high, formula.term, *filter(None, [formula.where]))
        case System():
            return (*formula.lows, *formula.highs, *formula.lefts, *formula.rights)
        case Solve():
            return (formula.low, formula.high, formula.left, formula.right)
        case _:
            assert_never(formula)


def walk(formula: Formula) -> Iterator[Formula]:
    """The formula and everything in it, in reading order. Printed forms are left out."""
    pending = [formula]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def unconverted(formula: Formula) -> Formula:
    """Without the conversions of units around it."""
    while isinstance(formula, Convert):
        formula = formula.left
    return formula


def rows_used(*formulas: Formula | None) -> tuple[str, ...]:
    keys: dict[str, None] = {}
    pending = [formula for formula in reversed(formulas) if formula is not None]
    while pending:
        if isinstance(node := pending.pop(), Ref):
            keys[node.key] = None
        else:
            pending += children(node)[::-1]
    return tuple(keys)


def with_children(formula: Formula, change: Callable[[Formula], Formula]) -> Formula:
    """A copy with `change` applied to each of `children`."""
    match formula:
        case Ref() | Number() | Option() | Truth() | Variable() | Lines() | Blank():
            return formula
        case Binary() | Compare():
            return replace(formula, left=change(formula.left), right=change(formula.right))
        case Negate() | Not() | DayNumber():
            return replace(formula, operand=change(formula.operand))
        case Call() | TextCall():
            return replace(formula, arguments=tuple(map(change, formula.arguments)))
        case Is() | IsBlank():
            return replace(formula, subject=change(formula.subject))
        case Logic():
            return replace(formula, operands=tuple(map(change, formula.operands)))
        case Choose():
            branches = (
                replace(b, condition=b.condition and change(b.condition), value=change(b.value))
                for b in formula.branches
            )
            return replace(formula, branches=tuple(branches))
        case Lookup():
            return replace(formula, keys=tuple(map(change, formula.keys)))
        case Item(row, index):
            return replace(formula, row=change(row), index=change(index))
        case End(row):
            return replace(formula, row=change(row))
        case Each(_, low, high, term):
            return replace(formula, low=change(low), high=change(high), term=change(term))
        case Aggregate(_, low, high, term, _, where):
            low, high, term = change(low), change(high), change(term)
            return replace(formula, low=low, high=high, term=term, where=where and change(where))
        case Solve(_, low, high, left, right):
            low, high, left, right = change(low), change(high), change(left), change(right)
            return replace(formula, low=low, high=high, left=left, right=right)
        case System(which, variables):
            groups = formula.lows, formula.highs, formula.lefts, formula.rights
            lows, highs, lefts, rights = (tuple(map(change, group)) for group in groups)
            return System(which, variables, lows, highs, lefts, rights, span=formula.span)
        case _:
            assert_never(formula)


def free_variables(formula: Formula) -> frozenset[str]:
    """The variables that it uses and does not itself count or solve for."""
    if isinstance(formula, Variable):
        return frozenset([formula.name])
    parts = children(formula)
    limits, own = len(parts), tuple[str, ...]()
    if isinstance(formula, Each | Aggregate | Solve):
        limits, own = 2, (formula.variable,)
    elif isinstance(formula, System):
        limits, own = 2 * len(formula.variables), formula.variables
    inside = frozenset[str]().union(*map(free_variables, parts[limits:])).difference(own)
    return inside.union(*map(free_variables, parts[:limits]))


def set_of(node: Each | Aggregate) -> str:
    """The key of the set, table or list over which it runs. Empty if it has limits of its own."""
    is_whole = isinstance(node.low, End) and node.high == End(node.low.row, True)
    return rows_used(node.low)[0] if is_whole else ""
