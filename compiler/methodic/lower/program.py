"""A worksheet with the statements that compute it."""

from dataclasses import dataclass
from functools import cached_property

from methodic.diagnostics import Diagnostic
from methodic.lower.statements import Assign, Block, Demand, Group, Statement, rows_of
from methodic.model.rows import Row
from methodic.model.worksheet import Worksheet


@dataclass(frozen=True)
class Program(Worksheet):
    """A case is computed by taking its inputs and their constant defaults, and running `body`."""

    body: tuple[Block | Group, ...]
    warnings: tuple[Diagnostic, ...] = ()
    """On formulas that are computed as they are written, though they may be meant otherwise."""

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        return tuple(statement for step in self.body for statement in step.statements)

    @cached_property
    def statement_of(self) -> dict[str, Assign | Demand]:
        """For each row but an input that is simply given, the statement that gives its value."""
        return {one.key: one for one in self.statements if isinstance(one, Assign | Demand)}

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return tuple(step for step in self.body if isinstance(step, Group))

    @cached_property
    def group_of(self) -> dict[str, Group]:
        """The group of each row that stands under a `needed when`."""
        return {key: group for group in self.groups for key in rows_of(group.statements)}

    @cached_property
    def in_order(self) -> tuple[Row, ...]:
        """Every row, each after those that it uses."""
        first = [row.key for row in self.inputs if row.key not in self.statement_of]
        return tuple(self.row[key] for key in (*first, *self.statement_of))

    def may_be_absent(self, key: str) -> bool:
        """Whether some computed cases have no value for it. A list with blanks has a value."""
        row = self.row[key]
        return key in self.group_of or bool(row.needed) or (row.may_be_blank and not row.is_list)
