"""The working of one row: the branch taken and why, the formula, and its numbers."""

from typing import Literal

from methodic.diagnostics.wording import counted, listed
from methodic.formula import nodes as f
from methodic.model.rows import Measure, Row, Rule
from methodic.model.tables import Axis
from methodic.tools.explain.printing import amount, figure, printer
from methodic.tools.explain.trace import Trace
from methodic.units.unit import PLAIN

Origin = Literal["given", "held", "default", "computed", "not given", "left out"]

_RULES = {"require": "require", "warn": "warn unless", "needed": "needed when"}


class Working:
    def __init__(self, trace: Trace, key: str, depth: int) -> None:
        """`depth` is the fewest steps from the row that was asked for."""
        self.trace, self.program, self.depth = trace, trace.program, depth
        self.row = row = trace.program.row[key]
        self.value, self.origin = trace.values.get(key), self._origin()
        self.lines: list[tuple[str, str]] = []
        """Each has a kind, by which a front end can lay it out, and a text."""
        self.uses: list[str] = []
        """The rows that this case's path through the formula reads."""
        self._symbols = printer(self.program.row, {})
        self._numbers = printer(self.program.row, trace.values)
        if self.origin == "left out":
            self._left_out()
        elif self.origin in ("default", "computed") and row.unrounded is not None:
            self._formula(row.unrounded)
        elif self.origin == "not given" and row.needed:
            self._rule(row.needed)
        if trace.refusal or any(warning.row == key for warning in trace.warnings):
            self._broken_rules()

    @property
    def heading(self) -> str:
        row = self.row
        is_own_label = row.label.casefold() != row.name.replace("_", " ").casefold()
        value = "has no value" if self.value is None else f"= {amount(self.value, row.unit)}"
        return f'{row.title} "{row.label}" {value}' if is_own_label else f"{row.title} {value}"

    def _origin(self) -> Origin:
        row, trace = self.row, self.trace
        group = None if row.key in trace.values else self.program.group_of.get(row.key)
        if group and trace.value_of(group.test.condition) is False:
            return "left out"
        if row.key in trace.settings:
            return "given" if row.is_input else "held"
        if row.is_input:
            return "not given" if row.formula is None else "default"
        return "computed"

    def _left_out(self) -> None:
        group = self.program.group_of[self.row.key]
        if needed := self.program.sections[group.section].needed:
            self._rule(needed)
        keys = {statement.key for statement in group.statements}
        self.lines += [("fault", each.message) for each in self.trace.warnings if each.row in keys]

    def _broken_rules(self) -> None:
        refusal, has_value = self.trace.refusal, self.value is not None
        is_blamed = has_value and refusal is not None and refusal.row == self.row.key
        for rule in self.row.rules if has_value or self.origin == "computed" else ():
            truth = self.trace.value_of(rule.condition)
            if truth is False or (truth is None and is_blamed):
                self._rule(rule)

    def _formula(self, whole: f.Formula) -> None:
        row, taken = self.row, self._taken(whole)
        self._use(taken)
        forms = [self._symbols(taken)]
        if not isinstance(taken, f.Ref):
            forms.append(self._numbers(taken))
        if not _is_plain_constant(taken, row):
            self.lines += zip(("formula", "numbers"), dict.fromkeys(forms), strict=False)
        is_converted = any(isinstance(node, f.Convert) for node in f.walk(taken))
        if is_converted and not isinstance(taken, f.Compare | f.Logic | f.Not):
            plain = printer(self.program.row, self.trace.values, is_plain=True)
            self.lines.append(("converted", plain(taken)))
        if row.empirical is not None and f.rows_used(taken):
            read = listed(f"{self._symbols(r.subject)} in {r.unit.words}" for r in row.empirical)
            self.lines.append(("fit", "a curve fit" + f", on the number of {read}" * bool(read)))
        self._notes(taken)
        value = self.trace.value_of(taken)
        if value is None:
            self._fault(taken)
        elif row.step and value != self.value:
            step = amount(float(row.step.value), row.unit)
            self.lines.append(("rounding", f"{amount(value, row.unit)}, rounded to {step}"))

    def _rule(self, rule: Rule) -> None:
        """A rule that does not hold, or for `needed when`, why it does or does not."""
        text = f"{_RULES[rule.kind]} {rule.text}: {self._verdict(rule.condition)}. {rule.reason}"
        self.lines.append((rule.kind, text.rstrip()))

    def _use(self, formula: f.Formula) -> None:
        self.uses += [key for key in f.rows_used(formula) if key not in (*self.uses, self.row.key)]

    def _taken(self, node: f.Formula) -> f.Formula:
        """The formula with each choice replaced by the branch that the case takes."""
        if not isinstance(node, f.Choose):
            return f.with_children(node, self._taken)
        tests = [(b, b.condition is None or self._truth(b.condition)) for b in node.branches]
        at = next((at for at, (_, truth) in enumerate(tests) if truth is not False), None)
        if at is None or tests[at][1] is None:
            return node
        branch = node.branches[at]
        is_alone = node.form != "if" and branch.condition is not None
        for other in (branch,) if is_alone else node.branches[: at + 1]:
            self._decide(other.condition, other is branch, node.form == "by")
        return self._taken(branch.value)

    def _truth(self, condition: f.Formula) -> bool | None:
        """None if it cannot be tested, or differs from one term of a sum to the next."""
        value = None if _has_free_variable(condition) else self.trace.value_of(condition)
        return None if value is None else bool(value)

    def _decide(self, condition: f.Formula | None, holds: bool, is_by: bool) -> None:
        if condition is None:
            words = "otherwise"
        elif is_by or (holds and isinstance(condition, f.Is | f.Ref)):
            words = self._verdict(condition)
        else:
            words = f"{self._symbols(condition)}, since {self._verdict(condition)}"
        self.lines.append(("branch", f"{'branch taken' if holds else 'not taken'}: {words}"))

    def _verdict(self, condition: f.Formula) -> str:
        """The tests that decide a condition, with their numbers."""
        truth = self._truth(condition)
        match condition:
            case f.Not(operand):
                return self._verdict(operand)
            case f.Logic(operator, operands):
                if truth is not (operator == "and"):
                    passed = operator == "and"
                    operands = (next(o for o in operands if self._truth(o) is not passed),)
                return ", and ".join(map(self._verdict, operands))
        self._use(condition)
        if truth is None:
            numbers = self._numbers(condition)
            return f"{numbers} cannot be tested, as {self.trace.fault_of(condition)}"
        if isinstance(condition, f.Compare):
            return self._comparison(condition, truth)
        subject = condition.subject if isinstance(condition, f.Is) else condition
        if isinstance(subject, f.Choose) and subject.form == "if":
            # `by` on a yes or no reaches here as a choice between those two words.
            return self._verdict(subject.branches[0].condition or subject)
        name = self._symbols(subject)
        return f"{name} is {amount(self.trace.value_of(subject), PLAIN)}"

    def _comparison(self, test: f.Compare, truth: bool) -> str:
        text = self._numbers(test)
        left, right = (self.trace.value_of(side) for side in (test.left, test.right))
        assert isinstance(left, float) and isinstance(right, float)
        sides = figure(left, ""), figure(right, "")
        is_close = left != right and sides[0] == sides[1]
        if is_close or not all(isinstance(s, f.Ref | f.Number) for s in (test.left, test.right)):
            one, other = (repr(left), repr(right)) if is_close else sides
            text += f", that is {one} {test.relation} {other},"
        return f"{text} is {'true' if truth else 'false'}"

    def _notes(self, formula: f.Formula) -> None:
        for node in dict.fromkeys(f.walk(formula)):
            if isinstance(node, f.Lookup | f.Aggregate | f.Solve) and not _has_free_variable(node):
                value = self.trace.value_of(node)
                if isinstance(value, float):
                    self.lines.append(self._note(node, value))

    def _note(self, node: f.Lookup | f.Aggregate | f.Solve, value: float) -> tuple[str, str]:
        if isinstance(node, f.Lookup):
            table = self.program.table[node.table]
            kind = table.column(node.column).kind
            found = amount(value, kind.unit if isinstance(kind, Measure) else PLAIN)
            place = _place(table.axis, self._number(node.keys[0])) if table.axis else ""
            return "lookup", f"{self._numbers(node)} is {found}{place}"
        if isinstance(node, f.Aggregate):
            terms = max(round(self._number(node.high) - self._number(node.low)) + 1, 0)
            return "sum", f"the sum over {node.variable} has {counted(terms, 'term')}"
        side = figure(self.trace.interpreter.value_at(node.variable, value, node.left))
        return "solution", f"at {node.variable} = {figure(value)}, the two sides meet at {side}"

    def _number(self, formula: f.Formula) -> float:
        value = self.trace.value_of(formula)
        assert isinstance(value, float)
        return value

    def _fault(self, node: f.Formula) -> None:
        """Name the smallest part of the formula that has no value."""
        while not isinstance(node, f.Choose):
            parts = (part for part in f.children(node) if not _has_free_variable(part))
            failing = next((part for part in parts if self.trace.value_of(part) is None), None)
            if failing is None:
                break
            node = failing
        if isinstance(node, f.Ref):
            self.lines.append(("fault", f"{self._symbols(node)} has no value"))
        else:
            numbers = self._numbers(node)
            self.lines.append(("fault", f"{numbers} has no value: {self.trace.fault_of(node)}"))


def _is_plain_constant(formula: f.Formula, row: Row) -> bool:
    """Whether the formula says no more than the row's value does."""
    is_bare = isinstance(formula, f.Number) and formula.unit in (None, row.unit)
    return is_bare or isinstance(formula, f.Option | f.Truth)


def _place(axis: Axis, key: float) -> str:
    key = float(f"{key:.15g}")
    below = [float(point) for point in axis.points if float(point) <= key]
    above = [float(point) for point in axis.points if float(point) > key]
    if below and below[-1] == key:
        return ", on a line of the table"
    if not below or not above:
        end, rule = (above[0], axis.below) if above else (below[-1], axis.above)
        how = "held at" if rule == "hold" else "extended from"
        return f", outside the table and {how} its line for {amount(end, axis.unit)}"
    if axis.between == "step":
        return f", from the line for {amount(below[-1], axis.unit)}"
    ends = f"{amount(below[-1], axis.unit)} and {amount(above[0], axis.unit)}"
    return f", interpolated between the lines for {ends}"


def _has_free_variable(formula: f.Formula) -> bool:
    nodes = list(f.walk(formula))
    bound = {node.variable for node in nodes if isinstance(node, f.Aggregate | f.Solve)}
    return any(isinstance(node, f.Variable) and node.name not in bound for node in nodes)
