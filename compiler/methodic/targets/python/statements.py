"""Prints a step's rows and rules as Python statements."""

from dataclasses import dataclass, field

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Row, Rule
from methodic.model.steps import Step
from methodic.targets.python import literals
from methodic.targets.python.expressions import Expressions
from methodic.targets.python.names import Names
from methodic.targets.python.tidying import can_fail, tidied
from methodic.targets.python.wrapping import indented, wrapped


def warning_text(rule: Rule) -> str:
    return rule.reason or f"`{rule.text}` does not hold."


def describe(row: Row) -> str:
    """A row in the worksheet's words: label, designation and unit."""
    designation = f" ({row.designation})" if row.designation else ""
    return row.label + designation + (f" [{row.unit.text}]" if row.unit.text else "")


def needed_with(program: Program, needed: Rule) -> list[Row]:
    """The inputs that are needed on the same condition."""
    return [
        row for row in program.inputs if row.needed and row.needed.condition == needed.condition
    ]


def step_title(program: Program, step: Step) -> str:
    section = program.sections[step.section]
    part = next(part for part in program.parts if part.name == section.part)
    is_whole_part = section.needed and section.needed.span.start < section.span.start
    return part.title if is_whole_part or not section.title else section.title


@dataclass
class Statements:
    program: Program
    names: Names
    step: Step
    indent: int
    parts_used: set[str] = field(default_factory=set)

    def lines(self) -> list[str]:
        lines: list[str] = []
        for key, index in self.step.actions:
            row = self.program.row[key]
            if index is None:
                lines += ["", f"# {literals.comment(describe(row))}", *self._row(row)]
            else:
                lines += self._rule(row, row.rules[index])
        return lines if lines[0] else lines[1:]

    def deciding_lines(self, needed: Rule) -> list[str]:
        """The body of the function that says whether a case needs this step."""
        test = wrapped(
            "return ", f"bool({self.expression(self._condition(needed))})", indent=self.indent
        )
        return self._blamed(self.program.row[self.step.actions[0].key], needed, test)

    @property
    def expression(self) -> Expressions:
        return Expressions(self.names, self._read)

    def _place(self, key: str) -> str:
        if not self.names.is_package:
            return self.names.fields[key]
        part = self.names.parts[self.program.row[key].part]
        self.parts_used.add(part)
        return f"{part}.{self.names.fields[key]}"

    def _may_be_absent(self, key: str) -> bool:
        is_in_this_step = self.program.optional_step.get(key) is self.step
        is_optional_input = self.program.row[key].needed is not None
        return is_optional_input or (self.program.may_be_absent(key) and not is_in_this_step)

    def _read(self, key: str) -> str:
        if self._may_be_absent(key):
            return f"{self._runtime('present')}({literals.string(key)}, {self._place(key)})"
        return self._place(key)

    def _runtime(self, name: str) -> str:
        return f"{self.names.free('rules')}.{name}"

    def _own(self, name: str) -> str:
        return f"{self.names.free('case')}.{name}" if self.names.is_package else name

    def _row(self, row: Row) -> list[str]:
        place = self._place(row.key)
        if row.needed:
            return self._demand(row, row.needed)
        assert row.formula is not None
        formula = tidied(row.formula, self.program)
        if row.is_input:
            return [f"if {place} is None:", *indented(self._assign(place, formula, 1))]
        if row.key not in self.program.held:
            return self._assign(place, formula, 0)
        key, held = literals.string(row.key), self._own("hold_rows")
        computed = indented(self._assign(place, formula, 1))
        return [f"if {key} in {held}:", f"    {place} = {held}[{key}]", "else:", *computed]

    def _assign(self, place: str, node: f.Formula, depth: int) -> list[str]:
        indent = self.indent + 4 * depth
        if isinstance(node, f.Call) and node.function == "round" and _is_long(node.arguments[0]):
            step = self.expression(node.arguments[1]).removesuffix(".0")
            if isinstance(node.arguments[1], f.Number):
                rounding = f"{place} = {self._runtime('round_to')}({place}, {step})"
                return [*self._assign(place, node.arguments[0], depth), rounding]
        if not isinstance(node, f.Choose) or not _is_long(node):
            return wrapped(f"{place} = ", self.expression(node), indent=indent)
        lines: list[str] = []
        branches = self.expression.branches(node)
        for test, value in branches:
            if test is None:
                lines.append("else:")
            else:
                lines += wrapped("elif " if lines else "if ", self.expression(test), ":", indent)
            lines += indented(self._assign(place, value, depth + 1))
        if branches[-1][0] is not None:
            lines += ["else:", f"    {self._runtime('no_case')}()"]
        return lines

    def _demand(self, row: Row, needed: Rule) -> list[str]:
        """Refuse a case that needs an input, naming with it the others that the case lacks."""
        group = needed_with(self.program, needed)
        given = ", ".join(f"{literals.string(r.title)}: {self._place(r.key)}" for r in group)
        texts = ", ".join(map(literals.string, (row.key, needed.text, needed.reason)))
        refusal = f"{self._runtime('missing')}({texts}, {{{given}}})"
        is_needed = self.expression.conjunct(self._condition(needed))
        test = f"{self._place(row.key)} is None and {is_needed}"
        lines = wrapped("if ", test, ":", self.indent)
        lines += indented(wrapped("raise ", refusal, indent=self.indent + 4))
        return self._blamed(row, needed, lines)

    def _rule(self, row: Row, rule: Rule) -> list[str]:
        key = literals.string(row.key)
        if rule.kind == "require":
            texts = map(literals.string, (f"requires {rule.text}", rule.reason))
            uses = literals.strings(f.rows_used(rule.condition))
            arguments = ", ".join((key, *(text for text in texts if text != '""'), f"uses={uses}"))
            head, call = "raise ", f"{self._runtime('Unmet')}({arguments})"
        else:
            doubt = f"{self._runtime('Doubt')}({key}, {literals.string(warning_text(rule))})"
            head, call = "", f"{self._own('warnings')}.append({doubt})"
        test = self.expression.negation(self._condition(rule))
        if row.is_input and self._may_be_absent(row.key):
            unmet = self.expression.conjunct(f.Not(self._condition(rule)))
            test = f"{self._place(row.key)} is not None and {unmet}"
        lines = wrapped("if ", test, ":", self.indent)
        lines += indented(wrapped(head, call, indent=self.indent + 4))
        return self._blamed(row, rule, lines, present=row.key if row.is_input else "")

    def _blamed(self, row: Row, rule: Rule, lines: list[str], present: str = "") -> list[str]:
        if not can_fail(rule.condition, lambda key: key != present and self._may_be_absent(key)):
            return lines
        uses = literals.strings(f.rows_used(rule.condition))
        texts = f"{literals.string(row.key)}, {literals.string(rule.text)}, {uses}"
        head = wrapped("with ", f"{self._runtime('blaming')}({texts})", ":", self.indent)
        return [*head, *indented(lines)]

    def _condition(self, rule: Rule) -> f.Formula:
        return tidied(rule.condition, self.program)


def _is_long(node: f.Formula) -> bool:
    """Whether a choice reads better as an `if` statement than as an expression."""
    if not isinstance(node, f.Choose):
        return False
    is_nested = any(isinstance(branch.value, f.Choose) for branch in node.branches)
    return node.form != "if" or len(node.branches) > 2 or is_nested
