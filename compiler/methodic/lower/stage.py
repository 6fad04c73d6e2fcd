"""The lower stage: from a checked worksheet to statements, in order, with every guard decided."""

from dataclasses import fields, replace
from functools import cached_property
from itertools import groupby

from methodic.diagnostics import Diagnostic
from methodic.formula import nodes as f
from methodic.formula.failures import can_fail
from methodic.lower import statements as s
from methodic.lower.attributes import spelled_out
from methodic.lower.blanks import with_blanks
from methodic.lower.equations import with_equations_written_out
from methodic.lower.loops import with_loops
from methodic.lower.order import Action, Step, steps_of
from methodic.lower.program import Program
from methodic.lower.sums import with_linear_sums
from methodic.model.rows import Rule
from methodic.model.worksheet import Worksheet


def lower(worksheet: Worksheet) -> tuple[Program, list[Diagnostic]]:
    rows = tuple(row for own in with_blanks(worksheet.rows) for row in spelled_out(own))
    worksheet = replace(worksheet, rows=rows)
    worksheet, unsolvable = with_equations_written_out(worksheet)
    worksheet = replace(worksheet, rows=tuple(map(with_linear_sums, worksheet.rows)))
    steps, diagnostics = steps_of(worksheet)
    body = tuple(map(_Lowering(worksheet, steps).step, steps))
    facts = {field.name: getattr(worksheet, field.name) for field in fields(worksheet)}
    return Program(**facts, body=body), [*unsolvable, *diagnostics]


class _Lowering:
    def __init__(self, worksheet: Worksheet, steps: tuple[Step, ...]) -> None:
        self.worksheet = worksheet
        self.held = set(worksheet.held)
        self.group_of = {
            key: step for step in steps if step.is_optional for key, i in step.actions if i is None
        }

    def step(self, step: Step) -> s.Block | s.Group:
        section = self.worksheet.sections[step.section]
        if not step.is_optional or not section.needed:
            return self._block(step.section, list(step.actions), step)
        runs = groupby(step.actions, key=lambda action: self.worksheet.row[action.key].section)
        blocks = tuple(self._block(index, list(actions), step) for index, actions in runs)
        is_whole_part = section.needed.span.start < section.span.start
        title = self._titles[section.part] if is_whole_part else self._title(step.section)
        return s.Group(title, section.part, step.section, self._test(section.needed, step), blocks)

    def _block(self, section: int, actions: list[Action], step: Step) -> s.Block:
        statements = [self._statement(action, step) for action in actions]
        part = self.worksheet.sections[section].part
        return s.Block(self._title(section), part, with_loops(statements, self.worksheet))

    def _statement(self, action: Action, step: Step) -> s.Statement:
        row = self.worksheet.row[action.key]
        if action.rule is not None:
            rule, only_if_given = row.rules[action.rule], row.needed is not None
            test = self._test(rule, step, present=row.key * only_if_given)
            if rule.kind == "require":
                return s.Require(row.key, test, rule.reason, only_if_given)
            return s.Warn(row.key, test, rule.message, only_if_given)
        if row.needed:
            alike = tuple(self._needed_on[row.needed.condition])
            return s.Demand(row.key, self._test(row.needed, step), row.needed.reason, alike)
        # A row with a slip has no formula. It keeps its place, and is never run.
        value = row.formula or f.Ref(row.key)
        absent = self._absent(row.uses, step)
        return s.Assign(row.key, value, absent, row.is_input, row.key in self.held)

    def _test(self, rule: Rule, step: Step, present: str = "") -> s.Test:
        uses = f.rows_used(rule.condition)
        absent = self._absent(uses, step) - {present}
        is_fallible = bool(absent) or can_fail(rule.condition)
        return s.Test(rule.condition, rule.text, uses, absent, is_fallible, rule.culprit)

    def _absent(self, keys: tuple[str, ...], step: Step) -> frozenset[str]:
        """A group stops at its first failure, so it lacks none of its own rows but blanks."""
        rows = self.worksheet.row
        return frozenset(
            key
            for key in keys
            if rows[key].needed
            or (rows[key].may_be_blank and not rows[key].is_list)
            or self.group_of.get(key, step) is not step
        )

    def _title(self, index: int) -> str:
        section = self.worksheet.sections[index]
        return section.title or self._titles[section.part]

    @cached_property
    def _titles(self) -> dict[str, str]:
        return {part.name: part.title for part in self.worksheet.parts}

    @cached_property
    def _needed_on(self) -> dict[f.Formula, list[str]]:
        inputs: dict[f.Formula, list[str]] = {}
        for row in self.worksheet.inputs:
            if row.needed:
                inputs.setdefault(row.needed.condition, []).append(row.key)
        return inputs
