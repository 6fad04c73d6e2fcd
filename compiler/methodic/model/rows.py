"""Rows, and the parts and sections in which they stand."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, assert_never

from methodic.diagnostics import Related, Span
from methodic.formula.blanks import with_results, without_passing
from methodic.formula.nodes import (
    Call,
    Each,
    Formula,
    Lines,
    Number,
    Option,
    Printed,
    Reading,
    Truth,
    children,
    rows_used,
)
from methodic.model.uncertainty import Correlation, Uncertainty
from methodic.runtime.lists import ListValue
from methodic.units.compatibility import obstacle
from methodic.units.unit import PLAIN, Unit

LANGUAGES = ("en", "de", "es", "fr")
COLDEST_LIKELY = 150
"""In kelvin. A smaller value is more likely a difference than a temperature."""
_DIFFERENCE = re.compile(
    r"(?i)(?<![a-z])(d_?t|delta|Δt?|diff|difference|rise|drop|change|approach|superheat|lmtd)(?![a-z])"
)


@dataclass(frozen=True)
class Measure:
    unit: Unit


@dataclass(frozen=True)
class Choice:
    options: tuple[str, ...]
    spellings: tuple[tuple[str, str], ...] = ()
    """Each other spelling, with the option that it means."""
    amounts: tuple[Number, ...] = field(default=(), compare=False)
    """For options that are numbers, like pipe sizes, the number that each stands for."""


@dataclass(frozen=True)
class YesOrNo:
    pass


@dataclass(frozen=True)
class AnyText:
    is_date: bool = False
    """A date is held as its ISO text, like `2024-03-01`."""


ItemKind = Measure | Choice | YesOrNo | AnyText


@dataclass(frozen=True)
class ListOf:
    """A value for each member of a set whose length the case decides."""

    item: ItemKind
    set: str
    """The key of the set or the input table. A set is itself a list, of its members' numbers."""


@dataclass(frozen=True)
class InputTable:
    """Lines that the user gives. Its value is a list with a dictionary for each line."""

    columns: tuple[tuple[str, ItemKind], ...]
    length: int = 0
    """With `fixed length`, the number of lines that every case must give it."""


Kind = ItemKind | ListOf | InputTable
Scalar = float | str | bool
Value = Scalar | ListValue


def name_of_kind(kind: Kind) -> str:
    """As generated modules give it."""
    match kind:
        case Measure():
            return "number"
        case Choice():
            return "option"
        case YesOrNo():
            return "yes or no"
        case AnyText(is_date):
            return "date" if is_date else "text"
        case ListOf():
            return "list"
        case InputTable():
            return "table"
        case _:
            assert_never(kind)


class Together(NamedTuple):
    """Rows that use themselves or each other, and so are computed in one go.

    They are lists that use earlier members, or the unknowns of a `solve together`.
    """

    keys: tuple[str, ...]
    """In the order of computing."""
    uses: tuple[str, ...]
    """The other rows that any of them uses."""


@dataclass(frozen=True)
class Verification:
    """What makes a yes-or-no row a `verify`. Its no is a result, and refuses nothing."""

    unit: Unit | None = None
    """That of its two sides, if it is one comparison with `<`, `<=`, `>` or `>=`."""
    demand: str = ""
    """The key of the row that `lower` adds for the smaller side, as for `capacity`."""
    capacity: str = ""


class Remark(NamedTuple):
    kind: str
    """`note`, `assumed` or `corrected`."""
    text: str


class Pass(NamedTuple):
    """One pass of a `repeat`. Its rows have the keys `{prefix}_{number}_{name}`."""

    prefix: str
    number: int


RULE_KEYWORDS = {"require": "require", "warn": "warn unless", "needed": "needed when"}
"""How a spec writes each kind of `Rule`."""


@dataclass(frozen=True)
class Rule:
    """A `require`, a `warn unless` or a `needed when`."""

    kind: Literal["require", "warn", "needed"]
    condition: Formula
    reason: str
    text: str
    """The condition as written."""
    span: Span
    culprit: Formula | None = None
    """For a rule on each member of a list, the number of the first member that breaks it."""
    is_implied: bool = False
    """Whether the compiler added it, so that no page lists it."""

    @property
    def message(self) -> str:
        """What a warning says."""
        return self.reason or f"`{self.text}` does not hold."


@dataclass(frozen=True)
class Row:
    key: str
    """The row's identity: its name, after its part's name and a dot unless it is in the root."""
    name: str
    designation: str
    """As the report has it, without the part. Empty if there is none."""
    label: str
    part: str
    section: int
    kind: Kind
    is_input: bool
    span: Span
    """Where its name is written."""
    line: Span
    formula: Formula | None = None
    """For an input, its default. Once lowered, it includes the row's rounding."""
    step: Number | None = None
    printed: Printed | None = None
    empirical: tuple[Reading, ...] | None = None
    rules: tuple[Rule, ...] = ()
    needed: Rule | None = None
    decimals: int | None = None
    remarks: tuple[Remark, ...] = ()
    former_names: tuple[str, ...] = ()
    origin: tuple[Related, ...] = ()
    """The uses of blocks that produced it, innermost first."""
    in_pass: Pass | None = None
    together: Together | None = None
    is_whole: bool = False
    """Whether it says `whole`. One of its rules then requires that."""
    is_headline: bool = False
    verification: Verification | None = None
    side_of: str = ""
    """For the demand or the capacity of a `verify`, that row's key."""
    unchecked: str | None = None
    """Why its units are not checked. Its formula takes each row's number as it stands."""
    round_digits: int | None = None
    show_digits: int | None = None
    equation: str = ""
    """The number of its equation in the source."""
    room: int | None = None
    """For a set or an input table, the lines that it says a workbook must have room for."""
    uncertainty: Uncertainty | None = None
    correlations: tuple[Correlation, ...] = ()
    as_written: Formula | None = None
    """For `seek` and `solve together`, the formula before `lower` wrote the rows in it out."""
    may_be_blank: bool = False
    """Whether its formula may give it, or a member of it, no value. `lower` finds that."""
    is_sound: bool = True
    """False once an error in it is reported. It then has no formula, and no check reads it."""

    def replaced(self, **changes: Any) -> Row:
        """As `dataclasses.replace`, which is slow with so many fields."""
        vars(row := object.__new__(Row)).update(vars(self), **changes)
        vars(row).pop("uses", None)
        return row

    @property
    def unit(self) -> Unit:
        """For a list, that of its members."""
        return self.item.unit if isinstance(self.item, Measure) else PLAIN

    @property
    def item(self) -> ItemKind | InputTable:
        """What it holds; or for a list, what each member holds."""
        return self.kind.item if isinstance(self.kind, ListOf) else self.kind

    @property
    def is_list(self) -> bool:
        """Whether its value is a list, as that of a set or an input table is too."""
        return isinstance(self.kind, ListOf | InputTable)

    @property
    def is_set(self) -> bool:
        return isinstance(self.kind, InputTable) or (
            isinstance(self.kind, ListOf) and self.kind.set == self.key
        )

    @property
    def kind_name(self) -> str:
        return name_of_kind(self.kind)

    @property
    def title(self) -> str:
        """The row as messages name it."""
        return f"{self.key} ({self.designation})" if self.designation else self.key

    @property
    def description(self) -> str:
        """The row in the worksheet's words: label, designation and unit."""
        designation = f" ({self.designation})" if self.designation else ""
        return self.unit.heading(self.label + designation)

    @property
    def heading(self) -> str:
        """The row as the heading of a column of results."""
        return self.unit.heading(self.key)

    @property
    def caption(self) -> str:
        """The row as the label of a plot's axis."""
        return self.unit.heading(self.label)

    @property
    def sides(self) -> tuple[str, ...]:
        """The keys of a check's demand and capacity. Empty if the row has no such sides."""
        check = self.verification
        return tuple(filter(None, (check.demand, check.capacity))) if check else ()

    @property
    def unrounded(self) -> Formula | None:
        """A lowered row's formula, before its `round to` and the passing on of blanks."""
        formula = self.formula
        if formula and self.may_be_blank:
            formula = without_passing(formula)
        if self.step is None and self.round_digits is None:
            return formula
        if formula and self.may_be_blank:
            return with_results(formula, lambda rounded: children(rounded)[0])
        if isinstance(formula, Each) and isinstance(formula.term, Call):
            return replace(formula, term=formula.term.arguments[0])
        return formula.arguments[0] if isinstance(formula, Call) else formula

    @property
    def default(self) -> Value | None:
        """A checked input's default, if that is a constant."""
        if isinstance(lines := self.formula, Lines):
            return ListValue(dict(zip(lines.columns, line, strict=True)) for line in lines.lines)
        if not self.is_input or not isinstance(self.formula, Number | Option | Truth):
            return None
        return float(self.formula.value) if isinstance(self.formula, Number) else self.formula.value

    def obstacle(self, unit: Unit) -> str:
        """Why a value that is given in a unit cannot be taken for this row. Empty if it can."""
        is_crossing = unit.is_point and not self.unit.is_point
        if not (why := obstacle(unit, self.unit)) and is_crossing and self.may_be_difference:
            return (
                f"It may be a difference of temperatures. Give a difference in "
                f"{unit.difference.words}, or a temperature in {self.unit.words}."
            )
        return why

    @property
    def may_be_difference(self) -> bool:
        """Whether the words or the default of a row in K or degC suggest a difference."""
        default = self.formula if self.is_input and not self.unit.is_point else None
        if isinstance(default, Number) and not default.unit:
            return default.value * self.unit.scale < COLDEST_LIKELY or self._sounds_like_difference
        return self._sounds_like_difference

    @property
    def _sounds_like_difference(self) -> bool:
        return bool(_DIFFERENCE.search(f"{self.name} {self.designation} {self.label}"))

    @property
    def is_required(self) -> bool:
        return self.is_input and self.formula is None and self.needed is None

    def unsound(self) -> Row:
        return self.replaced(
            formula=None, step=None, printed=None, needed=None, together=None, is_sound=False
        )

    @cached_property
    def uses(self) -> tuple[str, ...]:
        """The rows that are computed before it. Through these, no row ever reaches itself."""
        own = rows_used(self.formula, self.needed.condition if self.needed else None)
        if not self.together:
            return own
        keys = self.together.keys
        return (*self.together.uses, *(k for k in keys[: keys.index(self.key)] if k in own))


@dataclass(frozen=True)
class Section:
    part: str
    title: str
    """Empty for the rows before a file's first section."""
    notes: tuple[str, ...]
    needed: Rule | None
    span: Span


@dataclass(frozen=True)
class Part:
    """A file that holds rows."""

    name: str
    title: str
    source: str
    remarks: tuple[Remark, ...]
    dollars: str
    """A year, the name of the input that holds it, or empty."""
    span: Span
    is_methodology: bool
    language: str = ""
    """That of its pages and their numbers, like `de`. Empty for English."""


@dataclass(frozen=True)
class Prose:
    """Paragraphs in Markdown that stand between rows."""

    part: str
    section: int
    before: str
    """The key of the section's next row. Empty if it stands after them all."""
    text: str
    values: tuple[tuple[str, Formula], ...]
    """Each `{row}` in it as it is written, with its `Ref` or `Item`."""
    figures: tuple[tuple[str, bytes], ...]
    """Each picture's path as it is written, with its content."""
    span: Span


@dataclass(frozen=True)
class Claim:
    subject: Formula
    """The condition that is claimed; or with a `trend`, the quantity that rises or falls."""
    trend: Literal["rises", "falls"] | None
    along: str | None
    when: Formula | None
    text: str
    reason: str
    refuted: str
    """Why the author expects the claim to be false, if they do."""
    part: str
    span: Span
