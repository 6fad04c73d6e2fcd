"""The tree of one file, as it was written."""

from __future__ import annotations

from fractions import Fraction
from typing import Literal, NamedTuple

from methodic.diagnostics import Source, Span
from methodic.records import Record


class Word(NamedTuple):
    """A name, or what stands between quotation marks or a unit's brackets."""

    text: str
    span: Span


# Formulas


class Number(Record):
    value: Fraction
    digits: str
    unit: Word | None
    is_percent: bool
    span: Span


class Name(Record):
    text: str
    span: Span


class Apply(Record):
    """A function call, a look-up in a table, or one member of a row over a set."""

    name: Name
    arguments: tuple[Formula, ...]
    span: Span


class Text(Record):
    text: str
    span: Span


class Truth(Record):
    value: bool
    span: Span


class Previous(Record):
    row: Name | Apply
    span: Span


class Group(Record):
    inner: Formula
    span: Span


class Negate(Record):
    operand: Formula
    span: Span


class Binary(Record):
    operator: Literal["+", "-", "*", "/", "^", "of"]
    left: Formula
    right: Formula
    span: Span


class Compare(Record):
    relations: tuple[Literal["<", "<=", ">", ">=", "=", "!="], ...]
    operands: tuple[Formula, ...]
    span: Span


class Is(Record):
    subject: Formula
    option: Formula
    negated: bool
    span: Span


class Not(Record):
    operand: Formula
    span: Span


class Logic(Record):
    operator: Literal["and", "or"]
    operands: tuple[Formula, ...]
    span: Span


class If(Record):
    condition: Formula
    then: Formula
    otherwise: Formula
    span: Span


class ByBranch(Record):
    options: tuple[Word, ...]
    value: Formula
    printed: Printed | None
    span: Span


class By(Record):
    subject: Formula
    branches: tuple[ByBranch, ...]
    span: Span


class CaseBranch(Record):
    condition: Formula | None
    value: Formula
    printed: Printed | None
    span: Span


class Cases(Record):
    branches: tuple[CaseBranch, ...]
    span: Span


class SumOf(Record):
    row: Name
    span: Span


class SumOver(Record):
    variable: Word
    members: Name
    term: Formula
    where: Formula | None
    span: Span


class Series(Record):
    variable: Word
    low: Formula
    high: Formula
    term: Formula
    span: Span


class Solve(Record):
    variable: Word
    low: Formula
    high: Formula
    left: Formula
    right: Formula
    span: Span


class Unreadable(Record):
    """Stands in for a formula whose error is already reported."""

    span: Span


Formula = (
    Number | Name | Apply | Text | Truth | Previous | Group | Negate | Binary | Compare | Is | Not
    | Logic | If | By | Cases | SumOf | SumOver | Series | Solve | Unreadable
)  # fmt: skip


# Under a row


class Reading(Record):
    """`A in [MW]`, or `J = ratio` with `symbol` for `J`."""

    symbol: Word | None
    subject: Name | Apply
    unit: Word | None
    span: Span


class Printed(Record):
    formula: Formula
    readings: tuple[Reading, ...]
    span: Span


class Empirical(Record):
    readings: tuple[Reading, ...]
    span: Span


class Rule(Record):
    kind: Literal["require", "warn"]
    condition: Formula
    reason: str
    span: Span


class Needed(Record):
    condition: Formula
    reason: str
    span: Span


class RoundTo(Record):
    step: Number
    span: Span


class Show(Record):
    decimals: int
    span: Span


class StartsAt(Record):
    formula: Formula
    span: Span


class Remark(Record):
    """A word and a quoted text, such as `note "..."`."""

    kind: str
    text: str
    span: Span


class Named(Record):
    """A word and a name, such as `distinct Btu`."""

    kind: str
    name: Word
    span: Span


Attribute = Printed | Empirical | Rule | Needed | RoundTo | Show | StartsAt | Remark | Named


# Rows


class Measure(Record):
    unit: Word


class Option(Record):
    name: Word
    label: str
    spellings: tuple[Word, ...]


class OneOf(Record):
    options: tuple[Option, ...]


class YesOrNo(Record):
    pass


class AnyText(Record):
    pass


Kind = Measure | OneOf | YesOrNo | AnyText | Unreadable


class Each(NamedTuple):
    variable: Word
    members: Name


class Row(Record):
    """A row, or a line that adjusts a member of a set or a row of a block."""

    name: Word
    designation: Word | None
    label: str | None
    kind: Kind | None
    each: Each | None
    formula: Formula | None
    span: Span
    is_input: bool = False
    attributes: tuple[Attribute, ...] = ()
    members: tuple[Row, ...] = ()


# Other statements


class Section(Record):
    title: str
    needed: Needed | None
    notes: tuple[str, ...]
    span: Span


class UnitDeclaration(Record):
    name: Word
    definition: Number | None
    span: Span


class Set(Record):
    name: Word
    members: tuple[Option, ...]
    span: Span


class Table(Record):
    name: Word
    title: str
    keys: tuple[Word, ...]
    span: Span
    lines: tuple[tuple[Word, ...], ...] = ()
    file: Remark | None = None
    between: str = ""
    below: str = ""
    above: str = ""
    remarks: tuple[Remark, ...] = ()


class Parameter(Record):
    name: Word
    kind: Kind | None
    members: Name | None
    default: Formula | None


class Block(Record):
    name: Word
    parameters: tuple[Parameter, ...]
    span: Span
    body: tuple[Statement, ...] = ()
    is_damaged: bool = False


class Argument(NamedTuple):
    name: Word
    value: Formula


class Use(Record):
    target: Word
    is_path: bool
    arguments: tuple[Argument, ...]
    alias: Word | None
    label: str
    span: Span
    adjustments: tuple[Row, ...] = ()
    omitted: tuple[Name | Apply, ...] = ()


class InPass(Record):
    number: int
    span: Span
    adjustments: tuple[Row, ...] = ()


class Repeat(Record):
    times: int
    name: Word
    label: str
    span: Span
    body: tuple[Statement, ...] = ()
    passes: tuple[InPass, ...] = ()


class Claim(Record):
    subject: Formula
    trend: Literal["rises", "falls"] | None
    along: Name | None
    when: Formula | None
    reason: str
    span: Span
    refuted: str = ""


# Examples


class Erratum(Record):
    kind: Literal["misprinted", "unexplained"]
    value: Number | Text
    reason: str


class Tolerance(Record):
    amount: Fraction
    is_share: bool
    reason: str
    span: Span


class Value(Record):
    row: Name | Apply
    value: Number | Text
    erratum: Erratum | None
    tolerance: Tolerance | None
    span: Span
    is_assumed: bool = False


class Example(Record):
    name: Word
    title: str
    span: Span
    like: Word | None = None
    given: tuple[Value, ...] = ()
    held: tuple[Value, ...] = ()
    expected: tuple[Value, ...] = ()
    files: tuple[Remark, ...] = ()
    tolerance: Tolerance | None = None
    notes: tuple[str, ...] = ()
    is_assumed: bool = False
    is_damaged: bool = False


Statement = Row | Section | UnitDeclaration | Set | Table | Block | Use | Repeat | Claim | Example


class Header(Record):
    kind: Literal["methodology", "part", "library"]
    name: Word
    title: str
    span: Span
    source: str = ""
    notes: tuple[Remark, ...] = ()
    dollars: Word | None = None
    distinct: tuple[Word, ...] = ()
    revises: Word | None = None
    needed: Needed | None = None


class File(Record):
    source: Source
    header: Header
    statements: tuple[Statement, ...]
    is_damaged: bool
    """Whether an unreadable line may have declared names. Unknown names are then not reported."""
