"""The working of one row or member: the branch taken and why, the formula, and its numbers."""

from dataclasses import replace
from typing import Literal

from methodic.diagnostics.wording import listed
from methodic.document.display import shown
from methodic.document.results import checks_of, governing, shown_ratio
from methodic.evaluate.interpreter import Failure
from methodic.evaluate.places import Place
from methodic.formula import nodes as f
from methodic.formula.lists import of_all, term_of
from methodic.model.rows import RULE_KEYWORDS, Row, Rule
from methodic.runtime.errors import AtMember
from methodic.tools.explain.notes import Line, notes_on
from methodic.tools.explain.printing import amount, as_previous, figure, printer, unit_of
from methodic.tools.explain.trace import Trace
from methodic.units.unit import PLAIN

Origin = Literal["given", "held", "default", "computed", "not given", "left out"]


class Working:
    def __init__(self, trace: Trace, place: Place, depth: int) -> None:
        """`depth` is the fewest steps from the row that was asked for."""
        self.trace, self.program, self.depth = trace, trace.program, depth
        self.place, self.row = place, (row := place.row)
        self.value, self.origin = place.among(trace.values), self._origin()
        self.lines: list[Line] = []
        self.uses: dict[str, Place] = {}
        """The rows, members and cells that this case's path through the formula reads."""
        formula = row.unrounded
        if isinstance(formula, f.Each) and place.member is not None:
            self.trace, formula = trace.at(formula.variable, place.member), formula.term
        if self.origin == "left out":
            self._left_out()
        elif self.origin == "not given" and row.needed:
            self._rule(row.needed)
        elif self.origin in ("default", "computed") and not isinstance(formula, f.Lines | None):
            self._derivation(formula)
        if trace.refusal or any(warning.row == row.key for warning in trace.warnings):
            self._broken_rules()

    @property
    def heading(self) -> str:
        row, own, whole = self.row, self.place.as_row, self.value
        is_own_label = row.label.casefold() != row.name.replace("_", " ").casefold()
        value = "has no value" if whole is None else f"= {amount(whole, own.unit)}"
        if self.trace.is_blank(self.place):
            value = "is blank"
        if whole is not None and (row.verification or (row.is_set and own is row)):
            value = "= " * (not row.verification) + shown(row, whole, None)
        return f'{own.title} "{own.label}" {value}' if is_own_label else f"{own.title} {value}"

    def _symbols(self, formula: f.Formula) -> str:
        return printer(self.trace)(formula)

    def _numbers(self, formula: f.Formula) -> str:
        return printer(self.trace, has_numbers=True)(formula)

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
            if truth is False and rule.culprit:
                self._rule_on_member(rule)
            elif truth is False or (truth is None and is_blamed):
                self._rule(rule)

    def _derivation(self, formula: f.Formula) -> None:
        match self.row.as_written, formula:
            case f.System() as written, _:
                self._system(written)
            case f.Solve() as written, f.Solve():
                self._seek(written, formula)
            case _, f.Each():
                self._list(formula)
            case _:
                self._formula(formula)
        if self.row.verification and self.value is not None:
            self._check()

    def _formula(self, whole: f.Formula) -> None:
        row, taken = self.row, self._taken(whole)
        self._use(taken)
        forms = [self._symbols(taken)]
        if not isinstance(taken, f.Ref | f.Item):
            forms.append(self._numbers(taken))
        if self.place.member is not None and f.free_variables(whole):
            (name,) = self.trace.variables
            self.lines.insert(0, ("member", f"with {name} = {self.place.member}"))
        if not _is_plain_constant(taken, row):
            self.lines += zip(("formula", "numbers"), dict.fromkeys(forms), strict=False)
        is_converted = any(isinstance(node, f.Convert) for node in f.walk(taken))
        is_converted &= not self.trace.is_blank(self.place)
        if is_converted and not isinstance(taken, f.Compare | f.Logic | f.Not):
            self.lines.append(("converted", printer(self.trace, True, is_plain=True)(taken)))
        self._unchecked(taken)
        self.lines += notes_on(self.trace, taken, row.unit)
        value = self.trace.value_of(taken)
        if value is None and not self.trace.is_blank(self.place):
            self._fault(taken)
        elif value is not None and (row.step or row.round_digits) and value != self.value:
            step = (
                amount(float(row.step.value), row.unit)
                if row.step
                else f"{row.round_digits} digits"
            )
            self.lines.append(("rounding", f"{amount(value, row.unit)}, rounded to {step}"))

    def _unchecked(self, formula: f.Formula) -> None:
        row = self.row
        if row.empirical is not None and f.rows_used(formula):
            read = listed(f"{self._symbols(r.subject)} in {r.unit.words}" for r in row.empirical)
            self.lines.append(("fit", "a curve fit" + f", on the number of {read}" * bool(read)))
        if row.unchecked is not None:
            self.lines.append(("unchecked", f"its units are not checked. {row.unchecked}".strip()))

    def _list(self, each: f.Each) -> None:
        """A whole list shows its formula once. The member at which it fails is opened below it."""
        row, refusal = self.row, self.trace.refusal
        each = replace(each, term=self._taken(each.term))
        self._use(each)
        self.lines.append(("formula", self._symbols(each)))
        for node in dict.fromkeys(f.walk(each)):
            if isinstance(node, f.Choose) and (previous := as_previous(node)):
                start = self._symbols(node.branches[0].value)
                self.lines.append(("start", f"{self._symbols(previous.row)} starts at {start}"))
        self._unchecked(each)
        if self.value is not None:
            return
        if row.together:
            if refusal and refusal.row in row.together.keys:
                self.lines.append(("fault", refusal.message))
            return
        outcome = self.trace.outcome(each)
        if isinstance(outcome, Failure) and isinstance(outcome.fault, AtMember):
            place = Place(row, round(outcome.fault.member))
            self.uses = {place.key: place}
        else:
            self._fault(each)

    def _seek(self, written: f.Solve, lowered: f.Solve) -> None:
        """The rows in between are left out, since their values are not those at the solution."""
        self._use(lowered)
        varied = self._symbols(f.Ref(written.stands_in_for))
        words = self._symbols(replace(written, variable=varied)).replace("solve", "seek", 1)
        self.lines.append(("formula", words))
        if not isinstance(value := self.trace.value_of(lowered), float):
            self.lines.append(("fault", f"it has no value: {self.trace.fault_of(lowered)}"))
            return
        side = self.trace.at(lowered.variable, value).number_of(lowered.right)
        text = f"with {varied} = {amount(value, self.row.unit)}"
        text += f" in place of {self._numbers(f.Ref(written.stands_in_for))}"
        meeting = amount(side, unit_of(self.trace, written.left))
        self.lines.append(("solution", f"{text}, the two sides meet at {meeting}"))

    def _system(self, system: f.System) -> None:
        others = [self.program.row[k].title for k in system.variables if k != self.row.key]
        limits = (self._symbols(own[system.which]) for own in (system.lows, system.highs))
        text = f"solved together with {listed(others)}" if others else "solved"
        self.lines.append(("solution", f"{text}, between {listed(limits)}"))
        for left, right in zip(system.lefts, system.rights, strict=True):
            equation, side = f.Compare("=", left, right), self.trace.value_of(left)
            text = f"so that {self._symbols(equation)}"
            if isinstance(side, float) and self.value is not None:
                text += f": {self._numbers(equation)}"
            self.lines.append(("equation", text))
        if self.value is None and self.row.formula:
            self._use(self.row.formula)
            self.lines.append(
                ("fault", f"it has no value: {self.trace.fault_of(self.row.formula)}")
            )
        else:
            self._use(system)

    def _check(self) -> None:
        row, values, member = self.row, self.trace.values, self.place.member
        if member is None:
            check = governing(row, values)
        else:
            check = next(own for own in checks_of(row, values) if own.member == member)
        if member is None and check.member is not None:
            place = Place(row, check.member)
            self.uses = {place.key: place}
            self.lines.append(("check", f"the worst is {place.key}"))
        elif row.verification and row.verification.unit:
            demand, capacity = (amount(own, row.verification.unit) for own in check[1:3])
            ratio = f", ratio {shown_ratio(check.ratio)}" * (check.ratio is not None)
            self.lines.append(("check", f"demand {demand}, capacity {capacity}{ratio}"))
        elif row.formula and not check.passes:
            self.lines.append(("check", self._verdict(term_of(row.formula))))

    def _rule(self, rule: Rule) -> None:
        """A rule that does not hold, or for `needed when`, why it does or does not."""
        verdict = self._verdict(rule.condition)
        text = f"{RULE_KEYWORDS[rule.kind]} {rule.text}: {verdict}. {rule.reason}"
        self.lines.append((rule.kind, text.rstrip()))

    def _rule_on_member(self, rule: Rule) -> None:
        """For the member that is explained, or else for the first that breaks it."""
        assert isinstance(rule.culprit, f.Aggregate)
        outer, member = self.trace, self.place.member
        member = round(outer.number_of(rule.culprit)) if member is None else member
        self.trace, condition = outer.at(rule.culprit.variable, member), of_all(rule.condition)
        if self._truth(condition) is False:
            where = self.program.member_words(self.row).format(member)
            self._rule(replace(rule, condition=condition, text=f"{rule.text}, {where}"))
        self.trace = outer

    def _use(self, node: f.Formula, trace: Trace | None = None) -> None:
        trace = trace or self.trace
        match node:
            case f.Ref(key):
                place = Place(self.program.row[key])
            case f.Item(_, index, column) if isinstance(number := trace.value_of(index), float):
                place = Place(self.program.row[node.key], round(number), column)
                if trace.value_of(node) is None and not trace.is_blank(place):
                    place = Place(place.row)
                self._use(index, trace)
            case _:
                if isinstance(node, f.Aggregate | f.Solve):
                    trace = trace.at(node.variable, None)
                for child in f.children(node):
                    self._use(child, trace)
                return
        is_own = place.row is self.row and (place.member is None or self.place.member is None)
        if place.key != self.place.key and not is_own:
            self.uses.setdefault(place.key, place)

    def _taken(self, node: f.Formula) -> f.Formula:
        """The formula with each choice replaced by the branch that the case takes."""
        if isinstance(node, f.Aggregate | f.Solve) and node.variable in self.trace.variables:
            return node
        if not isinstance(node, f.Choose):
            return f.with_children(node, self._taken)
        tests = [(b, b.condition is None or self._truth(b.condition)) for b in node.branches]
        at = next((at for at, (_, truth) in enumerate(tests) if truth is not False), None)
        if at is None or tests[at][1] is None:
            return node
        branch = node.branches[at]
        if as_previous(node):
            self.lines += [("branch", "this is the first member, so `starts at` is used")] * (
                not at
            )
            return self._taken(branch.value)
        is_alone = node.form != "if" and branch.condition is not None
        for other in (branch,) if is_alone else node.branches[: at + 1]:
            self._decide(other.condition, other is branch, node.form == "by")
        return self._taken(branch.value)

    def _truth(self, condition: f.Formula) -> bool | None:
        """None if it cannot be tested, or differs from one term of a sum to the next."""
        value = self.trace.value_of(condition)
        return None if value is None else bool(value)

    def _decide(self, condition: f.Formula | None, holds: bool, is_by: bool) -> None:
        if condition is None:
            words = "otherwise"
        elif is_by or (holds and isinstance(condition, f.Is | f.IsBlank | f.Ref)):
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
        if isinstance(condition, f.IsBlank):
            return self._symbols(condition if truth else f.Not(condition))
        if isinstance(condition, f.TextCall):
            return f"{self._numbers(condition)} is {'true' if truth else 'false'}"
        subject = condition.subject if isinstance(condition, f.Is) else condition
        if isinstance(subject, f.Choose) and subject.form == "if":
            # `by` on a yes or no reaches here as a choice between those two words.
            return self._verdict(subject.branches[0].condition or subject)
        name = self._symbols(subject)
        return f"{name} is {amount(self.trace.value_of(subject), PLAIN)}"

    def _comparison(self, test: f.Compare, truth: bool) -> str:
        text = self._numbers(test)
        left, right = (self.trace.value_of(side) for side in (test.left, test.right))
        is_dated = any(isinstance(node, f.DayNumber) for node in (test.left, test.right))
        if is_dated or not (isinstance(left, float) and isinstance(right, float)):
            return f"{text} is {'true' if truth else 'false'}"
        sides = figure(left, ""), figure(right, "")
        is_close = left != right and sides[0] == sides[1]
        simple = f.Ref | f.Number | f.Item | f.Variable | f.End
        if is_close or not all(isinstance(side, simple) for side in (test.left, test.right)):
            one, other = (repr(left), repr(right)) if is_close else sides
            text += f", that is {one} {test.relation} {other},"
        return f"{text} is {'true' if truth else 'false'}"

    def _fault(self, node: f.Formula) -> None:
        """Name the smallest part of the formula that has no value."""
        while not isinstance(node, f.Choose):
            parts = (part for part in f.children(node) if not self.trace.is_open(part))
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
    return is_bare or isinstance(formula, f.Option | f.Truth | f.Blank)
