"""Asks z3 whether some allowed case meets a question's conditions."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from methodic.formula import nodes as f
from methodic.model.rows import Measure, Row, Value, YesOrNo
from methodic.proofs.budget import Budget
from methodic.proofs.reasoning.bounds import range_of
from methodic.proofs.reasoning.smt import Script, Term
from methodic.proofs.reasoning.smt_terms import Terms
from methodic.proofs.reasoning.space import Scope, Space

Status = Literal["none", "perhaps", "unknown"]

NEAR, FAR = 25, 120
"""How many rows the solver is told of at first, and at most."""
_EFFORT = 60_000
"""z3's own count of its work, which is the same on every run."""
_GLANCE = 5_000
_STALL_MILLISECONDS = 10_000
"""A last guard, for a step that z3 fails to count. Its effort runs out in a small part of this."""
_SETTING_UP = 4_000
_LONGEST = 120_000
"""The characters past which z3 would spend its effort before it began to search."""


@dataclass(frozen=True)
class Question:
    """Is there an allowed case, with the rows of `scopes`, in which all the conditions hold?"""

    conditions: tuple[f.Formula, ...]
    scopes: tuple[Scope, ...] = ()
    before: str | None = None
    """The row that the question is about. It and the rows after it may fail in that case."""
    claimed: f.Formula | None = None
    """A last condition, on exact values. All the others then allow for the ties of doubles."""

    @property
    def goal(self) -> tuple[f.Formula, ...]:
        return (*self.conditions, self.claimed) if self.claimed else self.conditions


class Reply(NamedTuple):
    status: Status
    inputs: dict[str, Value]
    """A case to try. It may not meet the conditions, where the solver was told less than all."""
    has_steps: bool
    is_whole: bool
    """Whether the solver was told of every row that matters."""


def ask(space: Space, question: Question, most: int, whole_steps: bool, budget: Budget) -> Reply:
    """The nearest `most` rows enter with their formulas, and those beyond with their bounds."""
    budget.spend(_SETTING_UP)
    bounds = space.bounds((), budget)
    script = Script(bounds, whole_steps=whole_steps)
    terms = Terms(script, loose_ties=question.claimed is not None)
    near = space.around(f.rows_used(*question.goal), most)
    _describe(space, question, near, terms)
    for condition in question.goal:
        script.state(terms.of(condition, "true", condition is question.claimed).text)
    text = "\n".join(script.lines)
    budget.spend(len(text) // 8)
    if len(text) > _LONGEST:
        return Reply("unknown", {}, script.has_steps, len(near) < most)
    status, model, effort = _solve(text, _limits(script, len(text)))
    if status != "none":
        budget.spend(effort // 2)
    options = list(script.options)
    inputs = {
        key: _value(model[term.text], space.row[key], options)
        for key, term in terms.rows.items()
        if term.text in model
    }
    return Reply(status, inputs, script.has_steps, len(near) < most)


def _describe(space: Space, question: Question, near: list[str], terms: Terms) -> None:
    script = terms.script
    defined = {key for key in near if not space.row[key].is_input and key != question.before}
    demands = list(dict.fromkeys(demand for key in near for demand in space.demands_on(key)))
    demands = [d for d in demands if {*near}.issuperset(d.uses)]
    keys = {*near, *(used for key in defined for used in space.row[key].uses)}
    scopes = [s for key in sorted(keys) for s in space.scopes.get(key, ())]
    scopes += [scope for demand in demands for scope in demand.scopes]
    present = {scope: script.unknown("Bool") for scope in dict.fromkeys(scopes)}

    def guard_of(own: tuple[Scope, ...]) -> str:
        return f"(and true {' '.join(present[scope] for scope in own)})" if own else "true"

    last = space.position[question.before] if question.before else len(space.row)
    for row in space.in_order(keys):
        guard = guard_of(space.scopes.get(row.key, ()))
        sort = "Bool" if isinstance(row.kind, YesOrNo) else "Real"
        name = script.unknown(sort, "input" if row.is_input else "row")
        degree = 1
        if row.key in defined and row.formula:
            term = terms.of(row.formula, guard if space.position[row.key] < last else "false")
            script.state(f"(= {name} {term.text})")
            degree = max(term.degree, 1)
        elif row.key != question.before:
            script.within(name, script.bounds.rows[row.key], guard)
        if row.key not in defined and not isinstance(row.kind, Measure):
            script.within(name, range_of(row.kind))
        terms.rows[row.key] = Term(name, degree)
        if _is_exact(row):
            terms.exact_rows.add(row.key)
        if guard != "true":
            terms.presence[row.key] = guard
    for scope, name in present.items():
        if scope in question.scopes:
            script.state(name)
        elif keys.issuperset(f.rows_used(space.needed[scope])):
            script.state(name, terms.of(space.needed[scope], "false").text)
    for demand in demands:
        guard = guard_of(demand.scopes)
        script.state(terms.of(demand.condition, "false").text, guard)


def _is_exact(row: Row) -> bool:
    """Whether the row's double is the nearest one to its exact value."""
    match row.formula:
        case f.Choose(_, branches):
            return row.is_input or all(isinstance(b.value, f.Number) for b in branches)
        case f.Number() | f.Call("round" | "floor" | "ceil"):
            return True
    return row.is_input


def _limits(script: Script, length: int) -> tuple[int, int]:
    """The effort allowed to z3's general method, and then to its exact one for products.

    On products its numbers can double in length at every step, so that late steps take minutes.
    It must stop while they are short, and soonest where equations make them irrational.
    """
    if script.degree == 1:
        return _EFFORT, _GLANCE
    is_hard = script.has_equation or script.degree > 4
    return min(_GLANCE + length // 2, _EFFORT), _GLANCE * (1 if is_hard else 3)


@lru_cache(maxsize=64)
def _solve(text: str, limits: tuple[int, int]) -> tuple[Status, dict[str, bool | Fraction], int]:
    import z3

    # A context of its own, so that no answer depends on the questions before it.
    context = z3.Context()
    general = z3.SimpleSolver(ctx=context)
    for method in ("nra", "grobner", "horner"):
        # These can run for minutes without counting their work.
        general.set(f"arith.nl.{method}", False)
    exact = z3.Tactic("qfnra-nlsat", ctx=context).solver()
    for solver, limit in zip((general, exact), limits, strict=True):
        solver.set("rlimit", limit)
        solver.set("timeout", _STALL_MILLISECONDS)
        solver.from_string(text)
        status = solver.check()
        if status != z3.unknown or "to_real" in text:
            break
    effort = min(2 * _EFFORT, solver.statistics().get_key_value("rlimit count"))
    if status != z3.sat:
        return "none" if status == z3.unsat else "unknown", {}, effort
    model = solver.model()
    values: dict[str, bool | Fraction] = {}
    for name in (name for name in model.decls() if name.name().startswith("input")):
        found = model[name]
        if z3.is_bool(found):
            values[name.name()] = z3.is_true(found)
            continue
        digits = (found.approx(30) if z3.is_algebraic_value(found) else found).as_string()
        if len(digits) < 300:
            values[name.name()] = Fraction(digits)
    return "perhaps", values, effort


def _value(found: bool | Fraction, row: Row, options: list[str]) -> Value:
    if isinstance(found, bool):
        return found
    return float(found) if isinstance(row.kind, Measure) else options[int(found)]
