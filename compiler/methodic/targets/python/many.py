"""Prints the private module on which `calculate_many` runs."""

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Choice, Measure, Row, Rule, YesOrNo
from methodic.model.steps import Action, Step
from methodic.targets.python import literals
from methodic.targets.python.arrays import ArrayExpressions
from methodic.targets.python.names import Names
from methodic.targets.python.statements import needed_with, step_title, warning_text
from methodic.targets.python.tidying import tidied
from methodic.targets.python.waivers import formulas_of
from methodic.targets.python.wrapping import indented, wrapped


class Arrays:
    def __init__(self, program: Program, names: Names) -> None:
        self.program, self.names = program, names
        self.many = names.beside_fields("many")
        self._expression = ArrayExpressions(names, lambda key: f"case[{literals.string(key)}]")

    def field_lines(self, part: str) -> list[str]:
        return [
            f"{name}: {self.many}.{_array_type(row)}"
            for row in self.program.rows
            if row.part == part
            for name in (self.names.fields[row.key], *self.names.former(row))
        ]

    def text_lines(self) -> list[str]:
        """Every option and text, in the order that gives each its code."""
        rows = self.program.rows
        texts = [text for row in rows if isinstance(row.kind, Choice) for text in row.kind.options]
        formulas = formulas_of(rows, (section.needed for section in self.program.sections))
        for node in (node for formula in formulas for node in f.walk(formula)):
            if isinstance(node, f.Option | f.Is):
                texts += node.options if isinstance(node, f.Is) else [node.value]
        return wrapped("", literals.strings(dict.fromkeys(texts)), ",", indent=4)

    def step_lines(self, step: Step) -> list[str]:
        calls = [self._action(action) for action in step.actions]
        if step.is_optional and (needed := self.program.sections[step.section].needed):
            title = step_title(self.program, step)
            calls.append("needed=" + self._rule("Condition", step.actions[0].key, needed, title))
        lines = [line for call in calls for line in wrapped("", call, ",", indent=8)]
        return [f"{self.many}.Step(", *indented(lines), "),"]

    def _action(self, action: Action) -> str:
        row = self.program.row[action.key]
        if action.rule is not None:
            rule = row.rules[action.rule]
            if rule.kind == "require":
                return self._rule("Require", row.key, rule, rule.reason)
            return self._rule("Warn", row.key, rule, warning_text(rule))
        if row.needed:
            group = literals.strings(other.key for other in needed_with(self.program, row.needed))
            return self._rule("Demand", row.key, row.needed, row.needed.reason, group)
        assert row.formula is not None
        return f"{self.many}.Formula({literals.string(row.key)}, {self._function(row.formula)})"

    def _rule(self, kind: str, key: str, rule: Rule, reason: str, *more: str) -> str:
        texts = map(literals.string, (key, rule.text, reason))
        uses = literals.strings(f.rows_used(rule.condition))
        arguments = (*texts, uses, self._function(rule.condition), *more)
        return f"{self.many}.{kind}({', '.join(arguments)})"

    def _function(self, formula: f.Formula) -> str:
        return f"lambda case: {self._expression(tidied(formula, self.program))}"


def _array_type(row: Row) -> str:
    if isinstance(row.kind, Measure):
        return "Numbers"
    return "Flags" if isinstance(row.kind, YesOrNo) else "Texts"
