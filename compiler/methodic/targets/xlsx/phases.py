"""Divides a dry run into phases, so that nothing is computed from a value that is refused.

The typed inputs are checked first. Then come the other rules and the rows they use, and then all
the rest.
"""

from enum import IntEnum

from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.rows import Row


class Phase(IntEnum):
    INPUTS = 0
    RULES = 1
    RESULTS = 2


def is_typed(row: Row) -> bool:
    """Whether the row's own cell is one that the user types in."""
    return row.is_input and (row.formula is None or row.default is not None)


def phases_of(program: Program) -> dict[s.Statement, Phase]:
    """The phase of each statement. Those of a `needed when` group all have the same."""
    phases = dict.fromkeys(program.statements, Phase.RESULTS)
    pending: list[str] = []
    for block in (step for step in program.body if isinstance(step, s.Block)):
        for statement in block.statements:
            if isinstance(statement, s.Require | s.Demand):
                uses = _uses(program, statement)
                is_early = all(is_typed(program.row[k]) and k not in program.group_of for k in uses)
                phases[statement] = Phase.INPUTS if is_early else Phase.RULES
                pending += () if is_early else uses
    while pending:
        key = pending.pop()
        if (own := program.statement_of.get(key)) and phases[own] is Phase.RESULTS:
            group = program.group_of.get(key)
            statements = group.statements if group else (own,)
            phases |= dict.fromkeys(statements, Phase.RULES)
            pending += [used for statement in statements for used in _uses(program, statement)]
            pending += group.test.uses if group else ()
    return phases


def _uses(program: Program, statement: s.Statement) -> tuple[str, ...]:
    row = program.row[statement.key]
    if isinstance(statement, s.Rule):
        return (*statement.test.uses, *[row.key] * row.is_input)
    # A list also waits for those whose earlier members it reads.
    return (*row.uses, *(row.together.keys if row.together else ()))
