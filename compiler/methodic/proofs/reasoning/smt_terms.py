"""Writes formulas as terms of a solver's script."""

from __future__ import annotations

from typing import assert_never

from methodic.formula import nodes as f
from methodic.proofs.reasoning import smt_facts as facts
from methodic.proofs.reasoning.smt import Script, Term, real


class Terms:
    def __init__(self, script: Script, *, loose_ties: bool) -> None:
        self.script = script
        self.loose_ties = loose_ties
        """Whether a computed value that ties with another may fall to either side of it."""
        self.rows: dict[str, Term] = {}
        self.exact_rows: set[str] = set()
        self.presence: dict[str, str] = {}
        """For a row that may be absent, the condition that it is not."""
        self._variables: dict[str, Term] = {}

    def of(self, node: f.Formula, guard: str, is_literal: bool = False) -> Term:
        """`guard` says when the formula is computed, and so when it may be taken not to fail."""
        self.script.bounds.budget.spend(8)
        match node:
            case f.Ref(key):
                if key in self.presence:
                    self.script.state(self.presence[key], guard)
                return self.rows[key]
            case f.Number():
                return Term(real(node.value))
            case f.Option():
                return Term(self.script.option(node.value))
            case f.Truth():
                return Term(str(node.value).lower())
            case f.Variable(name):
                return self._variables.get(name) or Term(self.script.unknown(), 1)
            case f.Negate():
                inner = self.of(node.operand, guard)
                return Term(f"(- {inner.text})", inner.degree)
            case f.Binary():
                return self._binary(node, guard)
            case f.Call():
                arguments = [self.of(argument, guard) for argument in node.arguments]
                return facts.call(self.script, node, arguments, guard)
            case f.Compare():
                return self._compare(node, guard, is_literal)
            case f.Is(subject, options):
                name = self.script.name(self.of(subject, guard).text)
                return Term(
                    f"(or false {' '.join(f'(= {name} {self.script.option(o)})' for o in options)})"
                )
            case f.Not():
                return Term(f"(not {self.of(node.operand, guard, is_literal).text})")
            case f.Logic(word, operands):
                names = []
                for operand in operands:
                    names.append(self.script.name(self.of(operand, guard, is_literal).text, "Bool"))
                    guard = self.script.also(guard, names[-1], word == "and")
                return Term(f"({word} {' '.join(names)})")
            case f.Choose():
                return self._choose(node, guard)
            case f.Lookup():
                keys = [self.script.name(self.of(key, guard).text) for key in node.keys]
                return facts.lookup(self.script, node, keys, guard)
            case f.Series() | f.Solve():
                return self._iterated(node, guard)
            case _:
                assert_never(node)

    def _binary(self, node: f.Binary, guard: str) -> Term:
        left, right = self.of(node.left, guard), self.of(node.right, guard)
        if node.operator in "+-":
            return Term(
                f"({node.operator} {left.text} {right.text})", max(left.degree, right.degree)
            )
        if node.operator == "^":
            return facts.power(self.script, node, left, right, guard)
        if node.operator == "*":
            return facts.product(self.script, left, right)
        if isinstance(node.right, f.Number) and node.right.value:
            return Term(f"(/ {left.text} {right.text})", left.degree)
        return facts.quotient(self.script, left, right, guard)

    def _compare(self, node: f.Compare, guard: str, is_literal: bool) -> Term:
        a, b = (self.of(side, guard).text for side in (node.left, node.right))
        relation = "distinct" if node.relation == "!=" else node.relation
        is_exact = all(
            isinstance(side, f.Number) or (isinstance(side, f.Ref) and side.key in self.exact_rows)
            for side in (node.left, node.right)
        )
        self.script.has_equation |= node.relation in ("=", "!=") and not is_exact
        if is_exact or is_literal or not self.loose_ties:
            return Term(f"({relation} {a} {b})")
        a, b = self.script.name(a), self.script.name(b)
        nudge = self.script.result("tie", *sorted((a, b)))
        nudge = nudge if a < b else f"(- {nudge})"
        return Term(f"(ite (= {a} {b}) ({relation} {nudge} 0.0) ({relation} {a} {b}))")

    def _choose(self, node: f.Choose, guard: str) -> Term:
        lines = []
        for branch in node.branches:
            test = self.of(branch.condition or f.Truth(True), guard).text
            test = self.script.name(test, "Bool")
            lines.append((test, self.of(branch.value, self.script.also(guard, test, True))))
            guard = self.script.also(guard, test, False)
        openings = "".join(f"(ite {test} {value.text} " for test, value in lines[:-1])
        text = openings + lines[-1][1].text + ")" * (len(lines) - 1)
        return Term(text, max(value.degree for _, value in lines))

    def _iterated(self, node: f.Series | f.Solve, guard: str) -> Term:
        used = [self.rows[key].text for key in f.rows_used(node)]
        outer = [term.text for term in self._variables.values()]
        y = self.script.opaque(node, guard, repr(node), *used, *outer)
        if isinstance(node, f.Solve):
            low, high = (
                self.script.name(self.of(end, guard).text) for end in (node.low, node.high)
            )
            self.script.state(f"(or (<= {low} {y} {high}) (<= {high} {y} {low}))", guard)
            self.script.has_equation = True
            self._variables = {node.variable: Term(y, 1)}
            sides = [self.of(side, guard).text for side in (node.left, node.right)]
            self._variables = {}
            self.script.state(f"(= {sides[0]} {sides[1]})", guard)
        return Term(y, 1)
