"""Prints a program's steps as the body of one JavaScript function."""

from methodic.formula.nodes import rows_used
from methodic.lower.program import Program
from methodic.model.rows import Row, Rule
from methodic.model.steps import Step
from methodic.targets.javascript import literals
from methodic.targets.javascript.branches import branches_of
from methodic.targets.javascript.expressions import Expressions
from methodic.targets.javascript.wrapping import WIDTH, wrapped
from methodic.targets.python.statements import describe, needed_with, step_title, warning_text


def worksheet_lines(program: Program) -> list[str]:
    lines: list[str] = []
    heading = ""
    for step in program.steps:
        if heading != (heading := step_title(program, step)):
            lines += ["", f"  // ---- {literals.comment(heading)} ----"]
        lines += _optional(program, step) if step.is_optional else _actions(program, step, 2)
    return lines[1:]


def _optional(program: Program, step: Step) -> list[str]:
    needed = program.sections[step.section].needed
    assert needed is not None
    rows = literals.strings(key for key, rule in step.actions if rule is None)
    test = f"() => {Expressions()(needed.condition)}"
    facts = [
        f"title: {literals.string(step_title(program, step))}",
        f"rows: {rows}",
        *_facts(needed),
    ]
    arguments = f"{literals.string(step.actions[0].key)}, {test}, {{ {', '.join(facts)} }},"
    return [
        "",
        "  sheet.optional(",
        *wrapped(arguments, 4),
        "    () => {",
        *_actions(program, step, 6)[1:],
        "    },",
        "  );",
    ]


def _actions(program: Program, step: Step, indent: int) -> list[str]:
    lines: list[str] = []
    for key, index in step.actions:
        row = program.row[key]
        if index is None:
            lines += ["", f"{' ' * indent}// {literals.comment(describe(row))}"]
            lines += (
                _demand(program, row, row.needed, indent) if row.needed else _compute(row, indent)
            )
        else:
            lines += [""] * (not lines) + _rule(row, row.rules[index], indent)
    return lines


def _compute(row: Row, indent: int) -> list[str]:
    assert row.formula is not None
    numbers = {id(branch): number for number, branch in enumerate(branches_of(row))}
    head = f"sheet.compute({literals.string(row.key)}, ({'branch' if numbers else ''}) =>"
    body, margin = Expressions(numbers)(row.formula), " " * indent
    if len(line := f"{margin}{head} {body});") <= WIDTH:
        return [line]
    return [margin + head, *wrapped(f"{body},", indent + 2), f"{margin});"]


def _rule(row: Row, rule: Rule, indent: int) -> list[str]:
    reason = rule.reason if rule.kind == "require" else warning_text(rule)
    return _test(rule.kind, row, rule, reason, [], indent)


def _demand(program: Program, row: Row, needed: Rule, indent: int) -> list[str]:
    others = [other.key for other in needed_with(program, needed) if other is not row]
    more = [f"others: {literals.strings(others)}"] if others else []
    return _test("demand", row, needed, needed.reason, more, indent)


def _test(verb: str, row: Row, rule: Rule, reason: str, more: list[str], indent: int) -> list[str]:
    facts = [*_facts(rule), *[f"reason: {literals.string(reason)}"] * bool(reason), *more]
    test = f"() => {Expressions()(rule.condition)}"
    arguments = f"{literals.string(row.key)}, {test}, {{ {', '.join(facts)} }}"
    return wrapped(f"sheet.{verb}({arguments});", indent)


def _facts(rule: Rule) -> list[str]:
    uses = literals.strings(rows_used(rule.condition))
    return [f"text: {literals.string(rule.text)}", f"uses: {uses}"]
