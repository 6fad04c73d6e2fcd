"""Divides a case into stages, so that a refusal blanks every row that it does not rest on.

A spreadsheet allows no loop, so no row can wait for a rule that uses it. The typed inputs are
checked first, then the rows that the other rules use and those rules, and then all the rest.
"""

from enum import IntEnum

from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import Row


class Stage(IntEnum):
    INPUTS = 0
    RULES = 1
    RESULTS = 2


def is_typed(row: Row) -> bool:
    """Whether the row's own cell is one that the user types in."""
    return row.is_input and (row.formula is None or row.default is not None)


def stages_of(program: Program) -> dict[s.Statement, Stage]:
    """The stage of each statement. Those of a `needed when` group all have the same."""
    stages = dict.fromkeys(program.statements, Stage.RESULTS)
    pending: list[str] = []
    for block in (step for step in program.body if isinstance(step, s.Block)):
        for statement in block.statements:
            if isinstance(statement, s.Require | s.Demand):
                uses = _uses(program, statement)
                is_early = all(is_typed(program.row[k]) and k not in program.group_of for k in uses)
                stages[statement] = Stage.INPUTS if is_early else Stage.RULES
                pending += () if is_early else uses
    while pending:
        key = pending.pop()
        if (own := program.statement_of.get(key)) and stages[own] is Stage.RESULTS:
            group = program.group_of.get(key)
            statements = group.statements if group else (own,)
            stages |= dict.fromkeys(statements, Stage.RULES)
            pending += [used for statement in statements for used in _uses(program, statement)]
            pending += group.test.uses if group else ()
    return stages


def _uses(program: Program, statement: s.Statement) -> tuple[str, ...]:
    row = program.row[statement.key]
    if isinstance(statement, s.Rule):
        return (*statement.test.uses, *[row.key] * row.is_input)
    return row.uses
