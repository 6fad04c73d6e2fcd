"""Divides a case into stages, so that a refusal blanks every row that it does not rest on.

A spreadsheet allows no loop, so no row can wait for a rule that uses it. The typed inputs are
checked first, then the rows that the other rules use and those rules, and then all the rest.
"""

from enum import IntEnum

from methodic.formula.nodes import rows_used
from methodic.lower.program import Program
from methodic.model.rows import Row, Rule
from methodic.model.steps import Action, Step


class Stage(IntEnum):
    INPUTS = 0
    RULES = 1
    RESULTS = 2


def is_typed(row: Row) -> bool:
    """Whether the row's own cell is one that the user types in."""
    return row.is_input and (row.formula is None or row.default is not None)


def rule_of(program: Program, action: Action) -> Rule | None:
    row = program.row[action.key]
    return row.needed if action.rule is None else row.rules[action.rule]


def stages_of(program: Program) -> dict[Action, Stage]:
    """The stage of each action. Those of a `needed when` group all have the same."""
    stages = {action: Stage.RESULTS for step in program.steps for action in step.actions}
    pending: list[str] = []
    for action in (a for step in program.steps if not step.is_optional for a in step.actions):
        rule = rule_of(program, action)
        if rule and rule.kind != "warn":
            uses = _uses(program, action)
            is_early = all(
                is_typed(program.row[key]) and key not in program.optional_step for key in uses
            )
            stages[action] = Stage.INPUTS if is_early else Stage.RULES
            pending += () if is_early else uses
    while pending:
        key = pending.pop()
        if stages.get(Action(key)) is Stage.RESULTS:
            step = program.optional_step.get(key)
            actions = step.actions if step else (Action(key),)
            stages |= dict.fromkeys(actions, Stage.RULES)
            pending += [used for action in actions for used in _uses(program, action)]
            pending += _deciding(program, step) if step else ()
    return stages


def _uses(program: Program, action: Action) -> tuple[str, ...]:
    row = program.row[action.key]
    if action.rule is None:
        return row.uses
    return (*rows_used(row.rules[action.rule].condition), *[row.key] * row.is_input)


def _deciding(program: Program, step: Step) -> tuple[str, ...]:
    needed = program.sections[step.section].needed
    return rows_used(needed.condition if needed else None)
