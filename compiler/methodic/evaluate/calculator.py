"""Computes cases by running a program's statements. Rows are named by their keys."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, assert_never

from methodic import runtime
from methodic.diagnostics.wording import listed
from methodic.evaluate.columns import Columns
from methodic.evaluate.interpreter import CodeCache, Failure, Interpreter, absent
from methodic.evaluate.packing import facts_of, is_packable, packed, texts_of
from methodic.lower import statements as s
from methodic.lower.program import Program
from methodic.model.examples import Example
from methodic.model.rows import Value
from methodic.runtime import Doubt, Refusal
from methodic.runtime.errors import left_out, untestable

if TYPE_CHECKING:
    from methodic.runtime import many

__all__ = ["Calculator", "Doubt", "Filled", "Refusal", "Run", "settings_of"]


@dataclass(frozen=True)
class Filled:
    """A computed case. The value of a row that is absent or blank is None."""

    values: dict[str, Value | None]
    warnings: tuple[Doubt, ...]


class Calculator:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.columns = Columns(program.table)
        self.code: CodeCache = {}

    @cached_property
    def sheet(self) -> runtime.Sheet:
        """What validates inputs and words refusals, as it does in a generated module."""
        return runtime.Sheet(*(facts_of(row, self.program) for row in self.program.in_order))

    def fill(self, settings: Mapping[str, Value]) -> Filled:
        """Compute a case from its inputs and any rows that it holds, or raise `Refusal`."""
        run = Run(self, settings)
        if run.refusal:
            raise run.refusal
        return Filled(dict.fromkeys(self.program.row) | run.values, tuple(run.warnings))

    def fill_many(
        self, settings: Mapping[str, Any], only: Iterable[str] | None = None
    ) -> many.Results:
        """As `fill`, with a value or a column for each input or held row. It needs NumPy."""
        program = self.program
        if refusal := self.lacking(settings):
            raise refusal
        held = {key: value for key, value in settings.items() if not program.row[key].is_input}
        given = {row.key: settings.get(row.key, row.default) for row in program.inputs}
        computed = [row.key for row in program.rows if not row.is_input]
        return self._method.compute(given, held, only, computed)

    def _fill_one(self, settings: Mapping[str, Any]) -> tuple[Mapping[str, Any], tuple[Doubt, ...]]:
        filled = self.fill(settings)
        return filled.values, filled.warnings

    def lacking(self, settings: Mapping[str, Any]) -> Refusal | None:
        missing = [r for r in self.program.inputs if r.is_required and r.key not in settings]
        titles = (f"{r.title} in {r.unit.words}" if r.unit.text else r.title for r in missing)
        return (
            Refusal(missing[0].key, f"no value is given for {listed(titles)}.") if missing else None
        )

    @cached_property
    def _method(self) -> many.Method[many.Results]:
        from methodic.runtime import many

        if not is_packable(self.program):
            return many.CaseByCase(many.Results, self.sheet, None, fill=self._fill_one)
        steps = packed(self.program, lambda lookup: self.columns[lookup])
        return many.Method(many.Results, self.sheet, texts_of(self.program), *steps)


class Run:
    """One case, run to its end or to its refusal."""

    def __init__(
        self, calculator: Calculator, settings: Mapping[str, Value], past_refusal: bool = False
    ) -> None:
        """With `past_refusal`, a refused case still gets every row that can be computed."""
        program = calculator.program
        self.sheet, self._past_refusal = calculator.sheet, past_refusal
        self.interpreter = Interpreter(program.row, calculator.columns, {}, calculator.code)
        self.warnings: list[Doubt] = []
        self.refusal = calculator.lacking(settings)
        self._take(program, settings)
        for step in program.body:
            if self.refusal and not past_refusal:
                break
            refusal = self._group(step) if isinstance(step, s.Group) else self._all(step.statements)
            self.refusal = self.refusal or refusal

    @property
    def values(self) -> dict[str, Value]:
        return self._of(self.interpreter.known)

    def _take(self, program: Program, settings: Mapping[str, Value]) -> None:
        known = self.interpreter.known
        held = [program.row[key] for key in settings if not program.row[key].is_input]
        for row in (*held, *(row for row in program.in_order if row.is_input)):
            value = settings.get(row.key, row.default)
            if value is None and row.is_input and row.default is None and not row.is_required:
                continue
            try:
                known[row.key] = self.sheet.valid(row.key, value)
            except Refusal as refusal:
                known[row.key], self.refusal = absent(row.key), self.refusal or refusal

    def _group(self, group: s.Group) -> Refusal | None:
        is_needed = self._test(group.key, group.test)
        if isinstance(is_needed, Refusal) and not self._past_refusal:
            return is_needed
        before, refusal = len(self.warnings), self._all(group.statements)
        if is_needed is not False:
            return is_needed if isinstance(is_needed, Refusal) else refusal
        self.warnings[before:] = [left_out(group.title, refusal)] if refusal else []
        if refusal:
            self.interpreter.known |= {key: absent(key) for key in s.rows_of(group.statements)}
        return None

    def _all(self, statements: Iterable[s.Statement]) -> Refusal | None:
        first, interpreter = None, self.interpreter
        known = interpreter.known
        for statement in statements:
            if not isinstance(statement, s.Assign):
                refusal = self._check(statement)
            elif (key := statement.key) in known:
                continue
            else:
                known[key] = outcome = interpreter.row_outcome(row := interpreter.rows[key])
                if not isinstance(outcome, Failure):
                    continue
                keys = row.together.keys if row.together else (key,)
                known |= {own: absent(own) for own in keys}
                refusal = self.sheet.failure(self.sheet.rows[key], outcome.fault, self._seen(key))
            if (first := first or refusal) and not self._past_refusal:
                break
        return first

    def _check(self, statement: s.Require | s.Warn | s.Demand) -> Refusal | None:
        key, known = statement.key, self.interpreter.known
        match statement:
            case s.Demand() if key not in known:
                known[key] = absent(key)
                if (is_needed := self._test(key, statement.test)) is not True:
                    return is_needed or None
                values = self._of(statement.alike)
                given = {self.sheet.rows[own].title: values.get(own) for own in statement.alike}
                unmet = runtime.missing(key, statement.test.text, statement.reason, given)
                return self.sheet.unmet(unmet, {})
            case s.Require() | s.Warn():
                if statement.only_if_given and not self._of([key]):
                    return None
                if (holds := self._test(key, statement.test)) is not False:
                    return None if holds is True else holds
                test, place = statement.test, self._culprit(statement)
                if isinstance(statement, s.Require):
                    demand = f"requires {test.text}" + f", which fails {place}" * bool(place)
                    unmet = runtime.Unmet(key, demand, statement.reason, test.uses)
                    return self.sheet.unmet(unmet, self._of(test.uses))
                self.warnings.append(
                    Doubt(key, statement.reason + f" (First {place}.)" * bool(place))
                )
            case s.Demand():
                pass
            case _:
                assert_never(statement)
        return None

    def _culprit(self, rule: s.Rule) -> str:
        member = rule.test.culprit and self.interpreter.outcome(rule.test.culprit)
        return self.sheet.rows[rule.key].at(member) if isinstance(member, float) else ""

    def _test(self, key: str, test: s.Test) -> bool | Refusal:
        outcome = self.interpreter.outcome(test.condition)
        if not isinstance(outcome, Failure):
            return bool(outcome)
        unmet = untestable(key, test.text, test.uses, outcome.fault)
        return self.sheet.unmet(unmet, self._of(test.uses))

    def _seen(self, key: str) -> dict[str, Value]:
        return self._of(self.sheet.rows[key].uses)

    def _of(self, keys: Iterable[str]) -> dict[str, Value]:
        found = ((key, self.interpreter.known.get(key)) for key in keys)
        return {k: v for k, v in found if v is not None and not isinstance(v, Failure)}


def settings_of(example: Example) -> dict[str, Value]:
    return {entry.key: entry.value for entry in (*example.given, *example.held)}
