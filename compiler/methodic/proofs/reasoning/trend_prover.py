"""Proves that a quantity never falls, or never rises, between two cases that differ in one input.

Trends settle most rows. Where the input decides a branch they cannot, and the solver is asked
about both cases at once, with a second copy of each row that the input reaches.
"""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cached_property

from methodic.formula import nodes as f
from methodic.model.rows import Measure, Row, Value, YesOrNo
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning import solver
from methodic.proofs.reasoning.floating_point import with_tolerance
from methodic.proofs.reasoning.input_space import Constraint, InputSpace, Scope
from methodic.proofs.reasoning.solver import FAR, NEAR, Question
from methodic.proofs.reasoning.trends import FIXED, UNKNOWN, Trend, Trends, among, of_input

Changes = dict[str, Value | None]


class TrendProver:
    def __init__(self, space: InputSpace, along: str, subject: f.Formula, budget: Budget) -> None:
        self.space = space
        self.along = along
        self.subject = subject
        self.budget = budget
        self.trends = Trends()
        self.suspects: list[tuple[Changes, Value]] = []
        """Cases from the solver that may refute it, each with a higher value of the input."""
        self._moving = space.downstream(along)

    def follow(self, scopes: tuple[Scope, ...]) -> Trend:
        """The subject's trend, from the trends of its rows alone."""
        for row in self._rows:
            self.trends.rows[row.key] = self._trend_of(row)
        return self._of_subject(scopes)

    def _of_subject(self, scopes: tuple[Scope, ...]) -> Trend:
        bounds = self.space.bounds(scopes, self.budget)
        trend = self.trends.of(self.subject, bounds)
        return (
            trend
            if trend.is_fixed
            else self.trends.sharpened(trend, self.subject, bounds, Fraction(0))
        )

    def prove(self, rises: bool, scopes: tuple[Scope, ...]) -> bool:
        """Asks the solver at each row whose trend cannot be followed, and about the subject."""
        for row in self._rows:
            trend = self._trend_of(row)
            used = (key for key in row.uses if isinstance(self.space.row[key].kind, Measure))
            is_lost = not any(trend[:2]) and all(
                any(self.trends.rows.get(k, FIXED)[:2]) for k in used
            )
            if is_lost and isinstance(row.kind, Measure) and f.Ref(row.key) != self.subject:
                own = self.space.scopes.get(row.key, ())
                never_falls = self._solve(f.Ref(row.key), True, own) == "none"
                never_rises = not never_falls and self._solve(f.Ref(row.key), False, own) == "none"
                trend = Trend(never_falls, never_rises, trend.power)
            self.trends.rows[row.key] = trend
        if self._of_subject(scopes)[not rises]:
            return True
        for most in (NEAR, FAR):
            if (status := self._solve(self.subject, rises, scopes, most)) == "inexact":
                self.trends.is_loose = True
                status = self._solve(self.subject, rises, scopes, most, is_loose=True)
            if status == "none":
                return True
        return False

    @cached_property
    def _rows(self) -> list[Row]:
        return self.space.in_order(
            self._moving.intersection(self.space.upstream(f.rows_used(self.subject)))
        )

    def _trend_of(self, row: Row) -> Trend:
        bounds = self.space.bounds(self.space.scopes.get(row.key, ()), self.budget)
        if row.key == self.along:
            return of_input(bounds.interval(f.Ref(row.key)))
        if row.together:
            return UNKNOWN
        trend = self.trends.of(row.formula, bounds) if row.formula else FIXED
        # An input with a computed default follows it, unless it is given.
        return among([trend, FIXED]) if row.is_input else trend

    def _solve(
        self,
        subject: f.Formula,
        rises: bool,
        scopes: tuple[Scope, ...],
        most: int = NEAR,
        is_loose: bool = False,
    ) -> solver.Status:
        grows = f.Compare("<", f.Ref(self.along), f.Ref(_second(self.along)))
        turns = f.Compare("<" if rises else ">", self._in_second(subject), subject)
        known = tuple(self._known(subject, scopes))
        both = (*scopes, *map(self._second_scope, scopes))
        question = Question((grows, *known, turns), both)
        if is_loose and (holds := with_tolerance(turns, False)):
            question = Question((grows, *known), both, claimed=f.Not(holds))
        reply = solver.ask(self._doubled, question, most + 2 * len(known), False, self.budget)
        if reply.status == "perhaps" and _second(self.along) in reply.inputs:
            changes: Changes = {
                key: None if reply.inputs.get(_follows(key)) else value
                for key, value in reply.inputs.items()
                if key in self.space.row
            }
            self.suspects.append((changes, reply.inputs[_second(self.along)]))
        return reply.status

    def _known(self, subject: f.Formula, scopes: tuple[Scope, ...]) -> Iterator[f.Formula]:
        for key in self.space.upstream(f.rows_used(subject), NEAR):
            trend = self.trends.rows.get(key)
            is_present = {*scopes}.issuperset(self.space.scopes.get(key, ()))
            is_number = isinstance(self.space.row[key].kind, Measure)
            is_present &= not self.space.row[key].may_be_blank
            if trend and any(trend[:2]) and is_present and is_number:
                relation: f.Relation = "=" if all(trend[:2]) else ">=" if trend[0] else "<="
                yield f.Compare(relation, f.Ref(_second(key)), f.Ref(key))

    @cached_property
    def _near(self) -> InputSpace:
        return self.space.restricted([self.subject, f.Ref(self.along)], None)

    @cached_property
    def _copied(self) -> frozenset[str]:
        """A group may be left out of one case and not of the other, so each has its own."""
        space = self._near
        keys = {key for key in space.row if key in self._moving or key in space.scopes}
        for row in space.row.values():
            if not keys.isdisjoint(row.uses):
                keys.add(row.key)
        return frozenset(key for key in keys if space.row[key].formula or key == self.along)

    @cached_property
    def _doubled(self) -> InputSpace:
        space = self._near
        self.budget.spend(50 * len(space.actions))
        actions = list(space.actions)
        for action in space.actions:
            if isinstance(action, Row):
                actions += self._second_rows(action) if action.key in self._copied else ()
            elif not self._copied.isdisjoint(action.uses):
                scopes = tuple(map(self._second_scope, action.scopes))
                actions.append(Constraint(self._in_second(action.condition), scopes))
        scopes_of = {_second(k): tuple(map(self._second_scope, s)) for k, s in space.scopes.items()}
        needed = {self._second_scope(s): self._in_second(c) for s, c in space.needed.items()}
        return InputSpace(
            actions, space.columns, {**space.scopes, **scopes_of}, {**needed, **space.needed}
        )

    def _second_rows(self, row: Row) -> list[Row | Constraint]:
        second = replace(row, key=_second(row.key), needed=None, together=None)
        is_free = row.key == self.along or row.together or (row.is_input and row.is_list)
        if is_free or row.formula is None:
            return [replace(second, formula=None)]
        formula = self._in_second(row.formula)
        if not row.is_input:
            return [replace(second, formula=formula)]
        flag = replace(second, key=_follows(row.key), kind=YesOrNo(), formula=None)
        follows = f.Ref(flag.key)
        either = f.Choose("if", (f.Branch(follows, formula), f.Branch(None, f.Ref(row.key))))
        rows: list[Row | Constraint] = [flag, replace(second, formula=either, is_input=False)]
        if isinstance(row.kind, Measure):
            is_default = f.Compare("=", f.Ref(row.key), row.formula)
            scopes = self.space.scopes.get(row.key, ())
            rows.append(Constraint(f.Logic("or", (f.Not(follows), is_default)), scopes))
        return rows

    def _in_second(self, node: f.Formula) -> f.Formula:
        if isinstance(node, f.Ref):
            return f.Ref(_second(node.key)) if node.key in self._copied else node
        return f.with_children(node, self._in_second)

    def _second_scope(self, scope: Scope) -> Scope:
        """An input that some cases need is given to both or to neither."""
        return scope if isinstance(scope, str) else -1 - scope


def _second(key: str) -> str:
    return f"{key} again"


def _follows(key: str) -> str:
    return f"{key} follows its default"
