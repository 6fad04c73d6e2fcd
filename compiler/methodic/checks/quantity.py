"""A checked formula with its unit, and how it is converted to another."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from methodic.diagnostics import Fix, Slip, Span
from methodic.formula import nodes as f
from methodic.formula.text import number_text
from methodic.model.rows import InputTable, Measure, Row
from methodic.model.worksheet import Worksheet
from methodic.resolve.log import Log
from methodic.resolve.memo import Facts, identity
from methodic.units.unit import LARGEST, SAME, Conversion, Unit

PI = Fraction(math.pi)


class WorksheetView:
    """The rest of the worksheet as a check sees it. It notes each thing that is read."""

    def __init__(self, worksheet: Worksheet, log: Log) -> None:
        self._rows, self.tables, self._log = worksheet.row, worksheet.table, log
        self._unsound: set[f.Parameter] = set()

    def facts(self) -> Facts:
        """Tables are left out, since a row is resolved anew if its table changes."""
        return {key: identity(row) for key, row in self._rows.items()}

    def row(self, key: str) -> Row:
        self._log.reads.append((key,))
        return self._rows[key]

    def unit(self, node: f.Formula) -> Unit | None:
        """The unit of a row, of a table's column, or of a number that is written with one."""
        if isinstance(node, f.Ref):
            return self.row(node.key).unit
        if isinstance(node, f.Item):
            item = self.row(node.key).item
            own = dict(item.columns)[node.column] if isinstance(item, InputTable) else item
            return own.unit if isinstance(own, Measure) else None
        if isinstance(node, f.Lookup):
            kind = self.tables[node.table].column(node.column).kind
            return kind.unit if isinstance(kind, Measure) else None
        return node.unit if isinstance(node, f.Number) else None

    def is_unsound(self, parameter: f.Parameter) -> bool:
        """Whether its argument has an error, which is reported where the block is used."""
        self._log.reads.append((parameter,))
        return parameter in self._unsound

    def mark_unsound(self, parameter: f.Parameter) -> None:
        self._unsound.add(parameter)
        if self._log.memo:
            self._log.memo.forget({parameter})


@dataclass(slots=True)
class Subject:
    """The row, rule or argument that is being checked. It prints as a message names it."""

    title: str
    worksheet: WorksheetView
    row: Row | None = None
    """The row whose formula it is."""
    warnings: list[Slip] = field(default_factory=list)
    """Collects the warnings of this check."""

    def __str__(self) -> str:
        return self.title

    def parts(self, formula: f.Formula) -> Iterator[f.Formula]:
        """Everything in a formula, and in the plain constants that it names, like `two_pi`."""
        for node in f.walk(formula):
            yield node
            row = self.worksheet.row(node.key) if isinstance(node, f.Ref) else None
            if row and row.formula and not (row.is_input or row.uses or row.unit.atoms):
                yield from f.walk(row.formula)


class BareNumber(NamedTuple):
    """A number that was written without a unit."""

    value: Fraction
    span: Span
    power: Fraction = Fraction(1)
    """The power to which its product raises it: -1 if it divides."""
    cut: Span | None = None
    """What to delete to drop it from its product."""

    @property
    def effect(self) -> Fraction:
        """By how much it scales its product."""
        size = abs(self.value)
        if not size or abs(math.log(size) * self.power) > 700:
            return Fraction(1)
        return Fraction(size**self.power)

    @property
    def digits(self) -> str:
        """The number in a form that a unit can follow."""
        words = self.span.words
        return (
            words if words.strip("0123456789._eE+-") == "" and " " not in words else self.shortest
        )

    @property
    def shortest(self) -> str:
        return number_text(self.value)

    def in_unit(self, unit: str) -> Fix:
        return Fix(self.span, f"{self.digits}%" if unit == "%" else f"{self.digits} [{unit}]")


class Quantity(NamedTuple):
    formula: f.Formula
    unit: Unit
    span: Span
    constant: Fraction | None = None
    """Its value, if it is a plain number that no row enters."""
    bare_values: tuple[BareNumber, ...] = ()
    """The bare numbers that are its whole value, in any branch."""
    factors: tuple[BareNumber, ...] = ()
    """The bare numbers that multiply or divide it."""
    is_zero: bool = False
    is_share: bool = False
    """Whether a row in `%` or the like is one of its terms."""
    unit_factors: tuple[Fraction, ...] = ()
    """The conversion factors that are written in it, such as `1000 [kW/MW]`."""
    readings: tuple[f.Reading, ...] = ()
    """The rows that a fit converted before they entered this product."""
    bare_inside: tuple[BareNumber, ...] = ()
    """The bare numbers that set its size from inside a function, as in `round(100 * a / b)`."""

    @property
    def is_single(self) -> bool:
        """Whether it is one value as it stands, and no arithmetic."""
        return isinstance(self.formula, f.Ref | f.Number | f.Lookup | f.Item | f.Variable)

    def rewritten(self, pattern: str) -> Fix:
        """A repair that puts this in place of `{}`, in brackets if it needs them there."""
        text = self.span.text
        is_closed = re.fullmatch(r"\w*\([^()]*\)", text)
        is_tight = self.is_single or is_closed or not {*" +-*/"}.intersection(text)
        return Fix(self.span, pattern.format(text if is_tight else f"({text})"))


def converted(formula: f.Formula, by: Conversion) -> f.Formula:
    """A constant is converted exactly, here and now; anything else gains a factor."""
    if by == SAME:
        return formula
    span = formula.span
    if isinstance(formula, f.Number):
        return replace(formula, value=_in_range(by.apply(formula.value), span))
    if isinstance(formula, f.Choose) and all(
        isinstance(b.value, f.Number) for b in formula.branches
    ):
        branches = (replace(b, value=converted(b.value, by)) for b in formula.branches)
        return replace(formula, branches=tuple(branches))
    if by.offset < 0:
        # (F - 32) * 5 / 9 is exact at the round temperatures, where F * 5 / 9 - 17.78 is not.
        formula = f.Convert("-", formula, f.Number(-by.offset / by.factor), span=span)
    steps: list[tuple[f.Operator, Fraction]]
    above, below = by.factor.as_integer_ratio()
    # Dividing by 1000 is exact where multiplying by 0.001 is not.
    if above == 1 or (max(above, below) < 10**6 and 10**6 % below):
        steps = [("*", Fraction(above)), ("/", Fraction(below))]
    else:
        steps = [("*", by.factor)]
    for operator, amount in steps:
        if amount != 1:
            formula = f.Convert(operator, formula, f.Number(_in_range(amount, span)), span=span)
    if by.offset > 0:
        formula = f.Convert("+", formula, f.Number(by.offset), span=span)
    return formula


def _in_range(value: Fraction, span: Span) -> Fraction:
    if abs(value) > LARGEST:
        raise Slip("limit", "once converted, this is out of the range of numbers", span)
    return value
