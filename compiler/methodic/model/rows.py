"""Rows, and the parts and sections in which they stand."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple, assert_never

from methodic.diagnostics import Related, Span
from methodic.formula.nodes import Call, Formula, Number, Option, Printed, Reading, Truth, rows_used
from methodic.units.compatibility import obstacle
from methodic.units.unit import PLAIN, Unit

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


@dataclass(frozen=True)
class YesOrNo:
    pass


@dataclass(frozen=True)
class AnyText:
    pass


Kind = Measure | Choice | YesOrNo | AnyText
Value = float | str | bool


class Remark(NamedTuple):
    kind: str
    """`note`, `assumed` or `corrected`."""
    text: str


class Pass(NamedTuple):
    """One pass of a `repeat`. Its rows have the keys `{prefix}_{number}_{name}`."""

    prefix: str
    number: int


@dataclass(frozen=True)
class Rule:
    """A `require`, a `warn unless` or a `needed when`."""

    kind: Literal["require", "warn", "needed"]
    condition: Formula
    reason: str
    text: str
    """The condition as written."""
    span: Span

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
    is_sound: bool = True
    """False once an error in it is reported. It then has no formula, and no check reads it."""

    def replaced(self, **changes: Any) -> Row:
        """As `dataclasses.replace`, which is slow with so many fields."""
        vars(row := object.__new__(Row)).update(vars(self), **changes)
        vars(row).pop("uses", None)
        return row

    @property
    def unit(self) -> Unit:
        return self.kind.unit if isinstance(self.kind, Measure) else PLAIN

    @property
    def kind_name(self) -> str:
        """The kind as generated modules give it."""
        match self.kind:
            case Measure():
                return "number"
            case Choice():
                return "option"
            case YesOrNo():
                return "yes or no"
            case AnyText():
                return "text"
            case _:
                assert_never(self.kind)

    @property
    def title(self) -> str:
        """The row as messages name it."""
        return f"{self.key} ({self.designation})" if self.designation else self.key

    @property
    def description(self) -> str:
        """The row in the worksheet's words: label, designation and unit."""
        designation = f" ({self.designation})" if self.designation else ""
        return self.label + designation + (f" [{self.unit.text}]" if self.unit.text else "")

    @property
    def heading(self) -> str:
        """The row as the heading of a column of results."""
        return f"{self.key} [{self.unit.text}]" if self.unit.text else self.key

    @property
    def unrounded(self) -> Formula | None:
        """A lowered row's formula, before its `round to`."""
        if self.step is not None and isinstance(self.formula, Call):
            return self.formula.arguments[0]
        return self.formula

    @property
    def default(self) -> Value | None:
        """A checked input's default, if that is a constant."""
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
        return self.replaced(formula=None, step=None, printed=None, needed=None, is_sound=False)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        return rows_used(self.formula, self.needed.condition if self.needed else None)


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
