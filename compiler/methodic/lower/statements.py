"""The statements of a program. Their formulas are arithmetic on plain numbers."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from methodic.formula import nodes as f


@dataclass(frozen=True, eq=False)
class Assign:
    """Gives a row its value, unless the case gives it or holds it."""

    key: str
    value: f.Formula
    may_be_absent: frozenset[str]
    """The rows that it uses and that some cases lack. Reading an absent row is a failure."""
    is_default: bool
    is_holdable: bool


@dataclass(frozen=True, eq=False)
class Test:
    """A condition, with what a message needs if it cannot be tested or does not hold."""

    condition: f.Formula
    text: str
    uses: tuple[str, ...]
    may_be_absent: frozenset[str]
    can_fail: bool
    culprit: f.Formula | None = None
    """For a rule on each member of a list that does not hold, the first member that breaks it."""


@dataclass(frozen=True, eq=False)
class Rule:
    key: str
    test: Test
    reason: str
    only_if_given: bool
    """Whether its row is an input that a case may leave out, which skips the rule."""


class Require(Rule):
    """Refuses the case unless the test holds."""


class Warn(Rule):
    """Adds `reason` to the warnings unless the test holds."""


@dataclass(frozen=True, eq=False)
class Demand:
    """Refuses the case if the test holds and the input is not given."""

    key: str
    test: Test
    reason: str
    alike: tuple[str, ...]
    """The inputs that are needed on the same condition, this one among them."""


Statement = Assign | Require | Warn | Demand


class Variant(NamedTuple):
    """A statement of a loop, as the first of some passes has it. The others differ only in keys."""

    passes: tuple[int, ...]
    statement: Statement


@dataclass(frozen=True, eq=False)
class Loop:
    """The passes of a `repeat`. A row of pass 2 has the key `{prefix}_2_{name}`."""

    prefix: str
    passes: dict[int, tuple[Statement, ...]]
    """Every pass written out, for what runs statements one by one."""
    body: tuple[tuple[Variant, ...], ...]
    """The same statements, each written once for all the passes that agree in it."""

    def place_of(self, key: str, number: int) -> tuple[int, str] | None:
        """For a row of a pass or of the one before, how many passes back it is, and its name."""
        own = self._numbers.get(key)
        if own is None or number - own not in (0, 1):
            return None
        return number - own, key.removeprefix(f"{self.prefix}_{own}_")

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {one.key: number for number, own in self.passes.items() for one in own}


@dataclass(frozen=True, eq=False)
class ForEach:
    """Fills lists in one loop. For each number in turn, each row gains its next member.

    Each value is an `Each` with these limits, and the first has this variable. There are several
    only if they use each other's members.
    """

    variable: str
    low: f.Formula
    high: f.Formula
    assigns: tuple[Assign, ...]


@dataclass(frozen=True, eq=False)
class SolveTogether:
    """Solves a system once, and gives each row its unknown, in the order of its variables."""

    system: f.System
    assigns: tuple[Assign, ...]


BlockItem = Statement | Loop | ForEach | SolveTogether


@dataclass(frozen=True, eq=False)
class Block:
    """Statements of one section that run one after another. A section may have several blocks."""

    title: str
    part: str
    body: tuple[BlockItem, ...]

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        return tuple(_written_out(self.body))


@dataclass(frozen=True, eq=False)
class Group:
    """The blocks under one `needed when`.

    If a statement fails while the test holds, the case is refused. If it fails while the test
    does not hold, all the group's rows are absent. Its warnings count only while the test holds.
    """

    title: str
    part: str
    section: int
    test: Test
    blocks: tuple[Block, ...]

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        return tuple(statement for block in self.blocks for statement in block.statements)

    @property
    def key(self) -> str:
        """The row that is named if the test fails."""
        return self.statements[0].key


def rows_of(statements: Iterable[Statement]) -> list[str]:
    """The rows that the statements compute or demand."""
    return [statement.key for statement in statements if isinstance(statement, Assign | Demand)]


def is_pass_number(node: f.Formula, number: int) -> bool:
    """Whether a formula is what `pass` stands for in that pass."""
    is_counter = isinstance(node, f.Number) and node.is_argument and not node.stands_for
    return is_counter and node == f.Number(Fraction(number))


def _written_out(body: Iterable[BlockItem]) -> Iterator[Statement]:
    for item in body:
        if isinstance(item, Loop):
            yield from (statement for one_pass in item.passes.values() for statement in one_pass)
        elif isinstance(item, ForEach | SolveTogether):
            yield from item.assigns
        else:
            yield item
