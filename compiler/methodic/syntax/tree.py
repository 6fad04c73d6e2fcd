"""The tree of one file, as it was written. A node equals only itself."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Literal, NamedTuple

from methodic.diagnostics import Source, Span
from methodic.formula.nodes import Combiner
from methodic.model.rows import AnyText, YesOrNo


class Word(NamedTuple):
    """A name, the content of a quoted text, or the content of a unit's brackets."""

    text: str
    span: Span


# Formulas


@dataclass(frozen=True, eq=False)
class Number:
    value: Fraction
    digits: str
    unit: Word | None
    is_percent: bool
    span: Span
    currency: str = ""
    """The sign before it, in a cell or an example."""


@dataclass(frozen=True, eq=False)
class Name:
    text: str
    span: Span


@dataclass(frozen=True, eq=False)
class Apply:
    """A function call, a look-up in a table, or one member of a row over a set."""

    name: Name
    arguments: tuple[Formula, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Text:
    text: str
    span: Span


@dataclass(frozen=True, eq=False)
class Truth:
    value: bool
    span: Span


@dataclass(frozen=True, eq=False)
class Previous:
    row: Name | Apply
    span: Span


@dataclass(frozen=True, eq=False)
class Group:
    inner: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class Negate:
    operand: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class Binary:
    operator: Literal["+", "-", "*", "/", "^", "of"]
    left: Formula
    right: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class Compare:
    relations: tuple[Literal["<", "<=", ">", ">=", "=", "!="], ...]
    operands: tuple[Formula, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Is:
    subject: Formula
    option: Formula
    negated: bool
    span: Span


@dataclass(frozen=True, eq=False)
class Not:
    operand: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class Logic:
    operator: Literal["and", "or"]
    operands: tuple[Formula, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class If:
    condition: Formula
    then: Formula
    otherwise: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class ByBranch:
    options: tuple[Word, ...]
    value: Formula
    span: Span
    printed: Printed | None = None


@dataclass(frozen=True, eq=False)
class By:
    subject: Formula
    branches: tuple[ByBranch, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class CaseBranch:
    condition: Formula | None
    value: Formula
    span: Span
    printed: Printed | None = None


@dataclass(frozen=True, eq=False)
class Cases:
    branches: tuple[CaseBranch, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class SumOf:
    row: Name
    span: Span
    function: Combiner


@dataclass(frozen=True, eq=False)
class SumOver:
    variable: Word
    members: Name
    term: Formula | None
    """None for a count."""
    where: Formula | None
    span: Span
    function: Combiner


@dataclass(frozen=True, eq=False)
class Series:
    variable: Word
    low: Formula
    high: Formula
    term: Formula | None
    where: Formula | None
    span: Span
    function: Combiner


@dataclass(frozen=True, eq=False)
class Range:
    """The formula of the row that `set years = 1 to n` declares."""

    low: Formula
    high: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class System:
    """The formula of the unknown at `which` of a `solve together`."""

    which: int
    unknowns: tuple[Name, ...]
    limits: tuple[Range, ...]
    equations: tuple[Compare, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Solve:
    variable: Word
    low: Formula
    high: Formula
    left: Formula
    right: Formula
    span: Span
    is_seek: bool
    """Whether `variable` is a row, which is varied."""


@dataclass(frozen=True, eq=False)
class Unreadable:
    """Stands for a formula whose error is already reported."""

    span: Span


Formula = (
    Number | Name | Apply | Text | Truth | Previous | Group | Negate | Binary | Compare | Is | Not
    | Logic | If | By | Cases | SumOf | SumOver | Series | Range | Solve | System | Unreadable
)  # fmt: skip


# Under a row


@dataclass(frozen=True, eq=False)
class Reading:
    """`A in [MW]`, or `J = ratio` with `symbol` for `J`."""

    symbol: Word | None
    subject: Name | Apply
    unit: Word | None
    span: Span


@dataclass(frozen=True, eq=False)
class Printed:
    formula: Formula
    readings: tuple[Reading, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Empirical:
    readings: tuple[Reading, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Rule:
    kind: Literal["require", "warn"]
    condition: Formula
    reason: str
    span: Span


@dataclass(frozen=True, eq=False)
class Needed:
    condition: Formula
    reason: str
    span: Span


@dataclass(frozen=True, eq=False)
class RoundTo:
    step: Number
    is_digits: bool
    """Whether `step` is a number of significant digits, as for `Show`."""
    span: Span


@dataclass(frozen=True, eq=False)
class Show:
    decimals: int
    span: Span
    is_digits: bool


@dataclass(frozen=True, eq=False)
class Flag:
    """`whole`, `headline`, or the `fixed` of `fixed length`."""

    kind: str
    span: Span


@dataclass(frozen=True, eq=False)
class Room:
    lines: int
    span: Span


@dataclass(frozen=True, eq=False)
class Uncertain:
    distribution: Name | Apply
    least: Formula | None
    most: Formula | None
    reason: str
    span: Span


@dataclass(frozen=True, eq=False)
class Correlated:
    coefficient: Number
    other: Name | Apply
    reason: str
    span: Span


@dataclass(frozen=True, eq=False)
class StartsAt:
    formula: Formula
    span: Span


@dataclass(frozen=True, eq=False)
class Remark:
    """A word and a quoted text, such as `note "..."`."""

    kind: str
    text: str
    span: Span


@dataclass(frozen=True, eq=False)
class Named:
    """A word and a name, such as `distinct Btu`."""

    kind: str
    name: Word
    span: Span


Attribute = (
    Printed | Empirical | Rule | Needed | RoundTo | Show | StartsAt | Remark | Named | Flag | Room
    | Uncertain | Correlated
)  # fmt: skip


# Rows


@dataclass(frozen=True, eq=False)
class Measure:
    unit: Word


@dataclass(frozen=True, eq=False)
class Option:
    name: Word
    label: str
    spellings: tuple[Word, ...]
    amount: Number | None = None


@dataclass(frozen=True, eq=False)
class OneOf:
    options: tuple[Option, ...]


Kind = Measure | OneOf | YesOrNo | AnyText | Unreadable


class Each(NamedTuple):
    variable: Word
    members: Name


@dataclass(frozen=True, eq=False)
class Row:
    """A row, or a line that adjusts a member of a set or a row of a block."""

    name: Word
    designation: Word | None
    label: str | None
    kind: Kind | None
    each: tuple[Each, ...]
    formula: Formula | None
    span: Span
    is_input: bool = False
    attributes: tuple[Attribute, ...] = ()
    members: tuple[Row, ...] = ()
    is_verify: bool = False
    table: Table | None = None
    """For an input table, its columns and its default."""


# Other statements


@dataclass(frozen=True, eq=False)
class Section:
    title: str
    needed: Needed | None
    notes: tuple[str, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class UnitDeclaration:
    name: Word
    definition: Number | None
    span: Span


@dataclass(frozen=True, eq=False)
class Set:
    name: Word
    members: tuple[Option, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Table:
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
    logs: tuple[Word, ...] = ()
    """The keys and columns that are interpolated on a log scale."""


@dataclass(frozen=True, eq=False)
class Prose:
    text: str
    values: tuple[tuple[str, Name | Apply], ...]
    """Each `{row}`, as it is written and as it is read."""
    figures: tuple[Remark, ...]
    span: Span


@dataclass(frozen=True, eq=False)
class Parameter:
    name: Word
    kind: Kind | None
    members: Name | None
    default: Formula | None


@dataclass(frozen=True, eq=False)
class Block:
    name: Word
    parameters: tuple[Parameter, ...]
    span: Span
    body: tuple[Statement, ...] = ()
    is_damaged: bool = False


class Argument(NamedTuple):
    name: Word
    value: Formula


@dataclass(frozen=True, eq=False)
class Use:
    target: Word
    is_path: bool
    arguments: tuple[Argument, ...] | None
    alias: Word | None
    label: str
    span: Span
    adjustments: tuple[Row, ...] = ()
    omitted: tuple[Name | Apply, ...] = ()


@dataclass(frozen=True, eq=False)
class InPass:
    number: int
    span: Span
    adjustments: tuple[Row, ...] = ()


@dataclass(frozen=True, eq=False)
class Repeat:
    times: int
    name: Word
    label: str
    span: Span
    body: tuple[Statement, ...] = ()
    passes: tuple[InPass, ...] = ()


@dataclass(frozen=True, eq=False)
class Claim:
    subject: Formula
    trend: Literal["rises", "falls"] | None
    along: Name | None
    when: Formula | None
    reason: str
    span: Span
    refuted: str = ""


# Examples


@dataclass(frozen=True, eq=False)
class Erratum:
    kind: Literal["misprinted", "misread", "unexplained"]
    value: Number | Text
    reason: str


@dataclass(frozen=True, eq=False)
class Tolerance:
    amount: Fraction
    is_share: bool
    reason: str
    span: Span
    digits: str


@dataclass(frozen=True, eq=False)
class Value:
    row: Name | Apply
    value: Number | Text
    erratum: Erratum | None
    tolerance: Tolerance | None
    span: Span
    is_assumed: bool = False
    more: tuple[Number | Text, ...] = ()
    """The further values of a whole list."""


@dataclass(frozen=True, eq=False)
class Example:
    name: Word
    title: str
    span: Span
    like: Word | None = None
    given: tuple[Value, ...] = ()
    held: tuple[Value, ...] = ()
    expected: tuple[Value, ...] = ()
    tables: tuple[Table, ...] = ()
    """The input tables that it gives."""
    files: tuple[Remark, ...] = ()
    tolerance: Tolerance | None = None
    notes: tuple[str, ...] = ()
    is_assumed: bool = False
    is_damaged: bool = False


Statement = (
    Row | Section | UnitDeclaration | Set | Table | Block | Use | Repeat | Claim | Example | Prose
)


@dataclass(frozen=True, eq=False)
class Currency:
    sign: Word
    year: Word | None
    span: Span


@dataclass(frozen=True, eq=False)
class Header:
    kind: Literal["methodology", "part", "library"]
    name: Word
    title: str
    span: Span
    source: str = ""
    notes: tuple[Remark, ...] = ()
    dollars: Word | None = None
    distinct: tuple[Word, ...] = ()
    version: str | None = None
    revises: Word | None = None
    language: Word | None = None
    currency: Word | None = None
    needed: Needed | None = None


@dataclass(frozen=True, eq=False)
class File:
    source: Source
    header: Header
    statements: tuple[Statement, ...]
    is_damaged: bool
    """Whether an unreadable line may have declared names. Unknown names are then not reported."""
    pieces: dict[Source, Span] = field(default_factory=dict)
    """If it was read in pieces, the place of each piece in `source`."""
