"""Removes the conditions that decide nothing from a formula, so that its code is easier to read.

Expanding tables and blocks leaves many. Arithmetic, and anything that can fail, stays as it is.
"""

from dataclasses import replace

from methodic.formula import nodes as f
from methodic.formula.failures import can_fail
from methodic.lower.program import Program


def simplified(formula: f.Formula, program: Program) -> f.Formula:
    if not any(isinstance(node, f.Choose | f.Logic | f.Not) for node in f.walk(formula)):
        return formula
    node = f.with_children(formula, lambda child: simplified(child, program))
    match node:
        case f.Choose():
            return _choice(node, program)
        case f.Logic(operator, operands):
            return _logic(f.Logic(operator, tuple(dict.fromkeys(operands))))
        case f.Not(operand):
            return _opposite(operand)
        case _:
            return node


def _can_fail(formula: f.Formula, program: Program) -> bool:
    return can_fail(formula) or any(map(program.may_be_absent, f.rows_used(formula)))


def _opposite(condition: f.Formula) -> f.Formula:
    if isinstance(condition, f.Truth):
        return f.Truth(not condition.value)
    return condition.operand if isinstance(condition, f.Not) else f.Not(condition)


def _logic(node: f.Logic) -> f.Formula:
    neutral = f.Truth(node.operator == "and")
    kept = tuple(operand for operand in node.operands if operand != neutral)
    return replace(node, operands=kept) if len(kept) > 1 else (*kept, neutral)[0]


def _choice(node: f.Choose, program: Program) -> f.Formula:
    branches = _joined(node) if node.form == "by" else _without_repeats(node)
    *tested, last = branches
    if last.condition is not None and node.form != "by":
        return replace(node, branches=tuple(branches))
    while tested and tested[-1].value == last.value:
        if _can_fail(tested[-1].condition or f.Truth(True), program):
            break
        tested.pop()
    if not tested:
        subject = [last.condition] if last.condition else []
        return node if any(_can_fail(test, program) for test in subject) else last.value
    first = tested[0]
    if len(tested) == 1 and first.condition and {first.value, last.value} == _YES_AND_NO:
        return first.condition if first.value == f.Truth(True) else _opposite(first.condition)
    return replace(node, branches=(*tested, last))


def _joined(node: f.Choose) -> list[f.Branch]:
    """The branches of a `by`, with those that have one value made into one."""
    tests: dict[f.Formula, f.Is] = {}
    for branch in node.branches:
        if not isinstance(test := branch.condition, f.Is):
            return list(node.branches)
        earlier = tests[branch.value].options if branch.value in tests else ()
        tests[branch.value] = replace(test, options=(*earlier, *test.options))
    return [f.Branch(test, value) for value, test in tests.items()]


def _without_repeats(node: f.Choose) -> list[f.Branch]:
    """The branches, without tests that an earlier one has settled, and with like ones joined."""
    settled: set[f.Formula] = set()
    branches: list[f.Branch] = []
    for branch in node.branches:
        test = branch.condition
        if test is None or test in settled:
            return [*branches, replace(branch, condition=None)]
        if isinstance(test, f.Logic) and test.operator == "and":
            test = _logic(f.Logic("and", tuple(o for o in test.operands if o not in settled)))
        settled.add(_opposite(test))
        if branches and branches[-1].value == branch.value and (one := branches.pop().condition):
            is_joined = isinstance(one, f.Logic) and one.operator == "or"
            test = f.Logic("or", (*(f.children(one) if is_joined else [one]), test))
        branches.append(replace(branch, condition=test))
    return branches


_YES_AND_NO = {f.Truth(True), f.Truth(False)}
