"""The checks stage: checks the units of every formula, and inserts the conversions."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from methodic.checks.inference import UnitChecker
from methodic.checks.quantity import Subject, WorksheetView
from methodic.checks.same_dimension import in_examples
from methodic.checks.uncertainty import in_row_unit, of_correlations
from methodic.diagnostics import Related, Slip
from methodic.formula import nodes as f
from methodic.formula.lists import first_to_break, term_of
from methodic.model.rows import Claim, Measure, Row, Rule, Section, Verification
from methodic.model.worksheet import Worksheet
from methodic.resolve.log import Log, PastLimit, Substitution
from methodic.resolve.stage import Resolved
from methodic.units.unit import PLAIN

T = TypeVar("T")


def check_units(resolved: Resolved, log: Log) -> Worksheet | None:
    """The worksheet, in whose formulas each row now stands for its number in its own unit."""
    view = WorksheetView(resolved.worksheet, log)
    log.begin("units", view.facts)
    try:
        return _Checker(resolved.worksheet, view, log).whole(resolved.arguments)
    except PastLimit:
        return None


@dataclass(frozen=True)
class _Checker:
    worksheet: Worksheet
    view: WorksheetView
    log: Log

    def whole(self, arguments: tuple[Substitution, ...]) -> Worksheet:
        for argument in arguments:
            self.log.memoised(argument.parameter, self._argument, argument)
        for slip in of_correlations(self.worksheet.rows):
            self.log.report(slip)
        self.log.warn(in_examples(self.worksheet))
        return replace(
            self.worksheet,
            rows=tuple(self.log.memoised(key, self._row, key) for key in self.worksheet.row),
            sections=tuple(map(self._section, self.worksheet.sections)),
            claims=tuple(filter(None, map(self._claim, self.worksheet.claims))),
        )

    def _checked(self, title: str, check: Callable[[UnitChecker], T], row: Row | None = None) -> T:
        """Check with each argument in its parameter's unit, so that a block is checked alone.

        Then check with the arguments in their own units, and use that arithmetic if it passes,
        since it has fewer conversions. If only this second check passes, the error is a warning.
        """
        declared, result, failure = UnitChecker(Subject(title, self.view, row)), [], None
        try:
            result = [check(declared)]
        except Slip as slip:
            declared.subject.warnings.append(failure := slip)
        is_fit = result and row and row.empirical is not None
        if declared.arguments_fit and all(declared.arguments_fit) and not is_fit:
            with suppress(Slip):
                result = [check(UnitChecker(Subject(title, self.view, row), is_as_declared=False))]
        if failure and not result:
            raise failure
        self.log.warn(declared.subject.warnings)
        return result[0]

    def _argument(self, argument: Substitution) -> None:
        parameter, before = argument.parameter, self.log.failures
        assert parameter is not None
        with self.log.attempt(argument.origin):
            self._checked(
                f"`{parameter.name}`", lambda u: u.assign(argument.formula, parameter.unit)
            )
        if self.log.failures > before:
            self.view.mark_unsound(parameter)

    def _row(self, key: str) -> Row:
        row, before = self.view.row(key), self.log.failures
        rules = tuple(self._rule(rule, row.title, row.origin) for rule in row.rules)
        needed = row.needed and self._rule(row.needed, row.title, row.origin)
        checked = row.replaced(rules=rules, needed=needed) if rules or needed else row
        if written := row.formula:
            with self.log.attempt(row.origin):
                checked = self._checked(
                    row.title, lambda u: _with_formula(checked, written, u), row
                )
        if doubt := row.uncertainty:
            with self.log.attempt(row.origin):
                own = self._checked(row.title, lambda u: in_row_unit(checked, doubt, u))
                checked = checked.replaced(uncertainty=own)
        return checked.unsound() if self.log.failures > before else checked

    def _rule(self, rule: Rule, title: str, origin: tuple[Related, ...] = ()) -> Rule:
        """A rule that has an error is kept, with a condition that always holds."""
        with self.log.attempt(origin):
            condition = self._checked(title, lambda u: u.condition(rule.condition))
            return replace(
                rule, condition=condition, culprit=rule.culprit and first_to_break(condition)
            )
        return replace(rule, condition=f.Truth(True), culprit=None)

    def _section(self, section: Section) -> Section:
        return replace(
            section, needed=section.needed and self._rule(section.needed, "the condition")
        )

    def _claim(self, claim: Claim) -> Claim | None:
        with self.log.attempt():
            return self._checked("the claim", lambda units: _with_conditions(claim, units))
        return None


def _with_formula(row: Row, written: f.Formula, units: UnitChecker) -> Row:
    if isinstance(written, f.Each) and row.unchecked is None:
        low, high, inside = units.inside(written)
        row = _with_formula(row, written.term, inside)
        return row.replaced(
            formula=replace(written, low=low, high=high, term=term_of(row.formula or written))
        )
    plain = units.unchecked(written) if row.unchecked is not None else None
    test = term_of(written)
    if row.verification and isinstance(test, f.Compare) and test.relation[0] in "<>":
        formula, unit = (plain, PLAIN) if plain else units.verification(test)
        return row.replaced(formula=formula, verification=Verification(unit))
    if not isinstance(row.item, Measure):
        return row.replaced(formula=plain or units.condition(written))
    if isinstance(written, f.Each):
        units = replace(units, variables={written.variable: PLAIN})
    fit = row.empirical and tuple(map(units.reading, row.empirical))
    formula = plain or (units if fit is None else replace(units, fit=fit)).assign(written, row.unit)
    step = row.step and units.assign(row.step, row.unit.difference)
    assert isinstance(step, f.Number | None)
    if step and float(step.value) == 0:
        raise Slip("bad-step", "the step is too small to hold", step.span)
    printed = row.printed and units.printed(row.printed)
    if formula is row.formula and not (fit or step or printed):
        return row
    return row.replaced(formula=formula, empirical=fit, step=step, printed=printed)


def _with_conditions(claim: Claim, units: UnitChecker) -> Claim:
    subject = (
        units.quantity(claim.subject).formula if claim.trend else units.condition(claim.subject)
    )
    return replace(claim, subject=subject, when=claim.when and units.condition(claim.when))
