"""Asks z3 whether some allowed case meets a question's conditions."""

import contextlib
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from methodic.formula import nodes as f
from methodic.formula.blanks import is_always_blank
from methodic.model.rows import Choice, Measure, Row, Value, YesOrNo
from methodic.proofs.budget import Budget, Spent
from methodic.proofs.reasoning import libraries
from methodic.proofs.reasoning.bounds import range_of
from methodic.proofs.reasoning.input_space import InputSpace, Scope, ends_of
from methodic.proofs.reasoning.smt_script import Script, Term
from methodic.proofs.reasoning.smt_terms import Arithmetic, Terms

Status = Literal["none", "inexact", "perhaps", "unknown"]
"""`inexact` means that there is none among exact numbers, but there may be among doubles."""

NEAR, FAR = 25, 120
"""How many rows the solver is told of at first, and at most."""
_EFFORT = 60_000
"""z3's own count of its work, which is the same on every run."""
_BRIEF_EFFORT = 5_000
_STALL_MILLISECONDS = 10_000
"""A time limit for work that z3 fails to count. The effort normally runs out long before."""
_SETTING_UP = 4_000
_LONGEST = 120_000
"""On a script with more characters, z3 would spend all its effort before it began to search."""


@dataclass(frozen=True)
class Question:
    """Is there an allowed case, with the rows of `scopes`, in which all the conditions hold?"""

    conditions: tuple[f.Formula, ...]
    scopes: tuple[Scope, ...] = ()
    before: str | None = None
    """The row that the question is about. It and the rows after it may fail in that case."""
    claimed: f.Formula | None = None
    """A last condition, whose own arithmetic is taken to be exact."""
    is_exact: bool = False
    """Whether it is about exact numbers, and not about the doubles that run."""

    @property
    def goal(self) -> tuple[f.Formula, ...]:
        return (*self.conditions, self.claimed) if self.claimed else self.conditions


class SolverReply(NamedTuple):
    status: Status
    inputs: dict[str, Value]
    """A case to try. It may not meet the conditions, where the solver was told less than all."""
    has_steps: bool
    is_whole: bool
    """Whether the solver was told of every row that matters."""


def ask(
    space: InputSpace, question: Question, most: int, whole_steps: bool, budget: Budget
) -> SolverReply:
    """The nearest `most` rows enter with their formulas, and those beyond with their bounds."""
    budget.spend(_SETTING_UP)
    script = Script(space.bounds((), budget, True), whole_steps=whole_steps)
    # Exact numbers come first, since their cases are simpler and their proofs are quicker.
    reply = _ask(space, question, most, script)
    if reply.status != "none" or question.is_exact or not script.is_inexact:
        return reply
    with contextlib.suppress(Spent):
        reply = ask_of_doubles(space, question, most, whole_steps, budget)
        if reply.status != "unknown":
            return reply._replace(status="none" if reply.status == "none" else "inexact")
    # Telling the solver of more rows would only make the question harder.
    return SolverReply("inexact", {}, has_steps=False, is_whole=True)


def ask_of_doubles(
    space: InputSpace, question: Question, most: int, whole_steps: bool, budget: Budget
) -> SolverReply:
    return _ask(space, question, most, Script(space.bounds((), budget), whole_steps=whole_steps))


def _ask(space: InputSpace, question: Question, most: int, script: Script) -> SolverReply:
    terms, budget = Terms(script), script.bounds.budget
    near = space.around(f.rows_used(*question.goal), most)
    _describe(space, question, near, terms)
    for condition in question.goal:
        mode: Arithmetic = "exact" if condition is question.claimed else "any"
        script.state(terms.of(condition, "true", mode).text)
    text = "\n".join(script.lines)
    budget.spend(len(text) // 8)
    if len(text) > _LONGEST or not libraries.load("z3"):
        return SolverReply("unknown", {}, script.has_steps, len(near) < most)
    status, model, effort = _solve(text, _limits(script, len(text)))
    if status != "none":
        budget.spend(effort // 2)
    options = list(script.options)
    inputs = {
        key: _value(model[term.text], space.row[key], options)
        for key, term in terms.rows.items()
        if term.text in model and isinstance(space.row[key].kind, Measure | Choice | YesOrNo)
    }
    return SolverReply(status, inputs, script.has_steps, len(near) < most)


def _describe(space: InputSpace, question: Question, near: list[str], terms: Terms) -> None:
    script = terms.script
    defined = {key for key in near if not space.row[key].is_input and key != question.before}
    constraints = list(
        dict.fromkeys(constraint for key in near for constraint in space.constraints_on(key))
    )
    constraints = [d for d in constraints if {*near}.issuperset(d.uses)]
    keys = {*near, *(used for key in defined for used in space.row[key].uses)}
    scopes = [s for key in sorted(keys) for s in space.scopes.get(key, ())]
    scopes += [scope for constraint in constraints for scope in constraint.scopes]
    present = {scope: script.unknown("Bool") for scope in dict.fromkeys(scopes)}

    def guard_of(own: tuple[Scope, ...]) -> str:
        return f"(and true {' '.join(present[scope] for scope in own)})" if own else "true"

    last = space.position[question.before] if question.before else len(space.row)
    for row in space.in_order(keys):
        guard = guard_of(space.scopes.get(row.key, ()))
        sort = "Bool" if isinstance(row.kind, YesOrNo) else "Real"
        name = script.unknown(sort, "input" if row.is_input else "row")
        degree = 1
        is_before = space.position[row.key] < last
        if row.is_list:
            # A list is only a name, by which its members and its ends are told from another's.
            terms.rows[row.key] = Term(name, degree)
            for end, formula in ends_of(row) if row.key in defined and is_before else ():
                script.state(terms.of(f.Compare("=", end, formula), guard).text, guard)
        elif row.key in defined and row.formula and not is_always_blank(row.formula):
            term = terms.of(row.formula, guard if is_before else "false", "finite")
            script.exact |= {name: script.exact[term.text]} if term.text in script.exact else {}
            script.state(f"(= {name} {term.text})")
            degree = max(term.degree, 1)
        elif row.key != question.before:
            script.within(name, script.bounds.rows[row.key], guard)
            script.is_inexact |= script.bounds.rows[row.key] != space.bounds().rows[row.key]
        if row.key not in defined and isinstance(row.kind, Choice | YesOrNo):
            script.within(name, range_of(row.kind))
        terms.rows[row.key] = Term(name, degree)
        if row.may_be_blank:
            terms.blanks.add(row.key)
        if guard != "true":
            terms.presence[row.key] = guard
    for scope, name in present.items():
        if scope in question.scopes:
            script.state(name)
        elif keys.issuperset(f.rows_used(space.needed[scope])):
            script.state(name, terms.of(space.needed[scope], "false").text)
    for constraint in constraints:
        guard = guard_of(constraint.scopes)
        script.state(terms.of(constraint.condition, "false").text, guard)


def _limits(script: Script, length: int) -> tuple[int, int]:
    """The effort allowed to z3's general method, and then to its exact one for products.

    On products its numbers can double in length at every step, so that late steps take minutes.
    It must stop while they are short, and soonest where equations make them irrational.
    """
    if script.degree == 1:
        return _EFFORT, _BRIEF_EFFORT
    is_hard = script.has_equation or script.degree > 4
    return min(_BRIEF_EFFORT + length // 2, _EFFORT), _BRIEF_EFFORT * (1 if is_hard else 3)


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
