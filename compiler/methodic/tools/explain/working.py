"""The working of one row: the branch taken and why, the formula, and its numbers."""

from dataclasses import dataclass, field
from fractions import Fraction

from methodic.diagnostics.wording import counted, listed
from methodic.formula import nodes as f
from methodic.model.rows import Measure, Row, Rule
from methodic.model.tables import Axis
from methodic.tools.explain.case import Case
from methodic.tools.explain.writing import (
    amount,
    as_computed,
    figure,
    is_converted,
    symbol,
    with_amounts,
    with_symbols,
)
from methodic.units.unit import PLAIN


@dataclass
class Working:
    """Each line has a kind, by which a front end can lay it out."""

    row: Row
    case: Case
    lines: list[tuple[str, str]] = field(default_factory=list)
    uses: list[str] = field(default_factory=list)
    """The rows that this case's path through the formula reads."""

    def formula(self, whole: f.Formula) -> None:
        program = self.case.program
        taken = self._taken(whole)
        self._use(taken)
        forms = [with_symbols(taken, program)]
        if not isinstance(taken, f.Ref):
            forms.append(with_amounts(taken, self.case))
        if not _is_plain_constant(taken, self.row):
            self.lines += zip(("formula", "numbers"), dict.fromkeys(forms), strict=False)
        if is_converted(taken) and not isinstance(taken, f.Compare | f.Logic | f.Not):
            self.lines.append(("converted", as_computed(taken, self.case)))
        if self.row.empirical is not None and f.rows_used(taken):
            self._fit()
        self._notes(taken)
        value = self.case.of(taken)
        if value is None:
            self._fault(taken)
        elif self.row.step and value != self.case.value(self.row.key):
            step = amount(float(self.row.step.value), self.row.unit)
            self.lines.append(("rounding", f"{amount(value, self.row.unit)}, rounded to {step}"))

    def rule(self, rule: Rule) -> None:
        """A rule that does not hold, or for `needed when`, why it does or does not."""
        verdict = self._verdict(rule.condition)
        word = {"require": "require", "warn": "warn unless", "needed": "needed when"}[rule.kind]
        self.lines.append((rule.kind, f"{word} {rule.text}: {verdict}. {rule.reason}".rstrip()))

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
        value = None if has_free_variable(condition) else self.case.of(condition)
        return None if value is None else bool(value)

    def _decide(self, condition: f.Formula | None, holds: bool, is_by: bool) -> None:
        if condition is None:
            words = "otherwise"
        elif is_by or (holds and isinstance(condition, f.Is | f.Ref)):
            words = self._verdict(condition)
        else:
            words = (
                f"{with_symbols(condition, self.case.program)}, since {self._verdict(condition)}"
            )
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
            numbers = with_amounts(condition, self.case)
            return f"{numbers} cannot be tested, as {self.case.fault_of(condition)}"
        if isinstance(condition, f.Compare):
            return self._comparison(condition, truth)
        subject = condition.subject if isinstance(condition, f.Is) else condition
        if isinstance(subject, f.Choose) and subject.form == "if":
            # `by` on a yes or no reaches here as a choice between those two words.
            return self._verdict(subject.branches[0].condition or subject)
        name = with_symbols(subject, self.case.program)
        return f"{name} is {amount(self.case.of(subject), PLAIN)}"

    def _comparison(self, test: f.Compare, truth: bool) -> str:
        text = with_amounts(test, self.case)
        left, right = (self.case.of(side) for side in (test.left, test.right))
        assert isinstance(left, float) and isinstance(right, float)
        sides = figure(left, ""), figure(right, "")
        is_close = left != right and sides[0] == sides[1]
        if is_close or not all(isinstance(s, f.Ref | f.Number) for s in (test.left, test.right)):
            one, other = (repr(left), repr(right)) if is_close else sides
            text += f", that is {one} {test.relation} {other},"
        return f"{text} is {'true' if truth else 'false'}"

    def _fit(self) -> None:
        program = self.case.program
        readings = [
            f"{with_symbols(reading.subject, program)} in {reading.unit.words}"
            for reading in self.row.empirical or ()
        ]
        reads = f", on the number of {listed(readings)}" if readings else ""
        self.lines.append(("fit", f"a curve fit{reads}"))

    def _notes(self, formula: f.Formula) -> None:
        for node in dict.fromkeys(f.walk(formula)):
            if isinstance(node, f.Lookup | f.Series | f.Solve) and not has_free_variable(node):
                value = self.case.of(node)
                if isinstance(value, float):
                    self.lines.append(self._note(node, value))

    def _note(self, node: f.Lookup | f.Series | f.Solve, value: float) -> tuple[str, str]:
        if isinstance(node, f.Lookup):
            table = self.case.program.table[node.table]
            kind = table.column(node.column).kind
            found = amount(value, kind.unit if isinstance(kind, Measure) else PLAIN)
            place = _place(table.axis, self._number(node.keys[0])) if table.axis else ""
            return "lookup", f"{with_amounts(node, self.case)} is {found}{place}"
        if isinstance(node, f.Series):
            terms = max(round(self._number(node.high) - self._number(node.low)) + 1, 0)
            return "sum", f"the sum over {node.variable} has {counted(terms, 'term')}"
        side = figure(self._number(_with_value(node.left, node.variable, value)))
        return "solution", f"at {node.variable} = {figure(value)}, the two sides meet at {side}"

    def _number(self, formula: f.Formula) -> float:
        value = self.case.of(formula)
        assert isinstance(value, float)
        return value

    def _fault(self, node: f.Formula) -> None:
        """Name the smallest part of the formula that has no value."""
        while not isinstance(node, f.Choose):
            parts = (part for part in f.children(node) if not has_free_variable(part))
            failing = next((part for part in parts if self.case.of(part) is None), None)
            if failing is None:
                break
            node = failing
        if isinstance(node, f.Ref):
            self.lines.append(("fault", f"{symbol(self.case.program, node)} has no value"))
        else:
            numbers = with_amounts(node, self.case)
            self.lines.append(("fault", f"{numbers} has no value: {self.case.fault_of(node)}"))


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


def has_free_variable(formula: f.Formula) -> bool:
    nodes = list(f.walk(formula))
    bound = {node.variable for node in nodes if isinstance(node, f.Series | f.Solve)}
    return any(isinstance(node, f.Variable) and node.name not in bound for node in nodes)


def _with_value(formula: f.Formula, variable: str, value: float) -> f.Formula:
    if formula == f.Variable(variable):
        return f.Number(Fraction(value))
    return f.with_children(formula, lambda part: _with_value(part, variable, value))
