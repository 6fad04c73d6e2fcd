"""What the proofs found, for `check` and the pages to show."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from methodic.diagnostics import Span
from methodic.model.rows import Claim, Value

MOST_ALIKE = 5
"""Past this many warnings of one kind, one more stands for the rest."""


class Witness(NamedTuple):
    """A case that was run, by the keys of its rows."""

    inputs: tuple[tuple[str, Value], ...]
    """The inputs to give. Every other input keeps its default."""
    results: tuple[tuple[str, Value], ...]
    """The values of the rows that the claim names."""


@dataclass(frozen=True)
class Verdict:
    claim: Claim
    status: Literal["proved", "refuted", "undecided"]
    detail: str = ""
    """In plain text: the inputs and values that refute it, or why it is undecided."""
    witnesses: tuple[Witness, ...] = ()
    """The case that refutes a condition, or the two that refute a trend."""
    is_inexact: bool = False
    """Whether the claim is true of exact numbers, but rounding affects the verdict."""


class Unexercised(NamedTuple):
    """A branch, a table entry or an input that no example exercises."""

    owner: str
    """The key of the row, or the name of the table."""
    text: str
    """In plain text: the branch's condition, the entry's column and keys, or the input's title."""
    span: Span


class CoverageCount(NamedTuple):
    total: int
    missed: tuple[Unexercised, ...]

    @property
    def exercised(self) -> int:
        return self.total - len(self.missed)


@dataclass(frozen=True)
class Coverage:
    branches: CoverageCount
    entries: CoverageCount
    inputs: CoverageCount
    unused: tuple[str, ...]
    """The keys of the rows that nothing uses or expects, but for headlines and checks."""
    at_default: tuple[str, ...]
    """The keys of the inputs that are exercised, but only at their defaults."""
