"""Writes formulas as terms of a solver's script."""

import math
from typing import Literal, assert_never

from methodic.formula import nodes as f
from methodic.formula.blanks import is_always_blank
from methodic.formula.functions import expanded
from methodic.proofs.reasoning import smt_facts as facts
from methodic.proofs.reasoning.floating_point import is_discontinuous
from methodic.proofs.reasoning.paths import Counting
from methodic.proofs.reasoning.smt_script import Script, Term, size

Arithmetic = Literal["exact", "finite", "any"]
"""How a value is computed: exactly, in doubles that stay finite, or in ones that may overflow."""


class Terms:
    def __init__(self, script: Script) -> None:
        self.script = script
        self.rows: dict[str, Term] = {}
        self.presence: dict[str, str] = {}
        """For a row that may be absent, the condition that it is not."""
        self.blanks: set[str] = set()
        """The rows that may be blank, and the lists whose members may be."""
        self._variables: dict[str, Term] = {}

    def of(self, node: f.Formula, guard: str, mode: Arithmetic = "any") -> Term:
        """`guard` says when the formula is computed, and so when it may be taken not to fail."""
        self.script.bounds.budget.spend(8)
        if isinstance(node, f.Ref | f.Item) and node.key in self.blanks:
            self.script.state(f"(not {self._is_blank(node, guard)})", guard)
        match node:
            case f.Ref(key):
                if key in self.presence:
                    self.script.state(self.presence[key], guard)
                return self.rows[key]
            case f.Number():
                return Term(self.script.number(node.value))
            case f.Option():
                return Term(self.script.option(node.value))
            case f.Truth():
                return Term(str(node.value).lower())
            case f.Variable(name):
                return self._variables.get(name) or Term(self.script.result("variable", name), 1)
            case f.Negate():
                inner = self.of(node.operand, guard, mode)
                return Term(f"(- {inner.text})", inner.degree)
            case f.Call() if (meaning := expanded(node)) is not node:
                text, degree = self.of(meaning, guard, "any" if is_discontinuous(node) else mode)
                name, known = self.script.name(text), self.script.bounds.of(node)
                self.script.within(name, known, guard, margin=1e-12)
                return Term(name, degree)
            case f.Binary() | f.Call():
                return self._operation(node, guard, mode)
            case f.Compare():
                return self._compare(node, guard, "exact" if mode == "exact" else "any")
            case f.Is(subject, options):
                name = self.script.name(self.of(subject, guard).text)
                return Term(
                    f"(or false {' '.join(f'(= {name} {self.script.option(o)})' for o in options)})"
                )
            case f.Not():
                return Term(f"(not {self.of(node.operand, guard, mode).text})")
            case Counting(word, operands):
                limits = self.of(f.Logic(word, operands), guard, mode).text
                return Term(f"(and {limits} {self._is_whole(self.of(node.parts[1], guard).text)})")
            case f.Logic(word, operands):
                names = []
                for operand in operands:
                    names.append(self.script.name(self.of(operand, guard, mode).text, "Bool"))
                    guard = self.script.also(guard, names[-1], word == "and")
                return Term(f"({word} {' '.join(names)})")
            case f.Choose():
                return self._choose(node, guard, mode)
            case f.Lookup():
                keys = [self.script.name(self.of(key, guard).text) for key in node.keys]
                return facts.lookup(self.script, node, keys, guard)
            case f.IsBlank(subject):
                return Term(self._is_blank(subject, guard))
            case f.Item() | f.End() | f.DayNumber() | f.TextCall():
                parts = [self.script.name(self.of(own, guard).text) for own in f.children(node)]
                function = repr(f.with_children(node, lambda _: f.Truth(True)))
                self.script.is_inexact = True
                return Term(self.script.opaque(node, guard, function, *parts), 1)
            case f.Lines() | f.Each() | f.Blank():
                return Term(self.script.unknown(), 1)
            case f.Aggregate() | f.Solve() | f.System():
                return self._iterated(node, guard)
            case _:
                assert_never(node)

    def _is_blank(self, node: f.Formula, guard: str) -> str:
        assert isinstance(node, f.Ref | f.Item)
        index = [self.of(node.index, guard).text] if isinstance(node, f.Item) else []
        arguments = map(self.script.name, (self.rows[node.key].text, *index))
        return self.script.result("is blank", node.key, *arguments, sort="Bool")

    def _is_whole(self, name: str) -> str:
        self.script.has_steps = True
        if self.script.whole_steps:
            return f"(= {name} (to_real (to_int {name})))"
        return self.script.result("is whole", name, sort="Bool")

    def _operation(self, node: f.Binary | f.Call, guard: str, mode: Arithmetic) -> Term:
        script, name = self.script, node.operator if isinstance(node, f.Binary) else node.function
        terms = []
        for place, part in enumerate(f.children(node)):
            # Anything else may make a finite result of an operand that has overflowed.
            is_carried = name in ("+", "-", "*") or (name in ("/", "round") and place == 0)
            is_kept = not is_discontinuous(node) if mode == "exact" else is_carried
            terms.append(self.of(part, guard, mode if is_kept else "any"))
        if isinstance(node, f.Call):
            term = facts.call(script, node, terms, guard)
        else:
            term = self._binary(node, *(sorted(terms) if name in "+*" else terms), guard=guard)
        script.is_inexact |= name not in ("min", "max", "abs")
        if (
            not script.rounds
            or mode == "exact"
            or not (isinstance(node, f.Binary) or name == "sqrt")
        ):
            return term
        known = script.bounds.interval(node)
        if not any(isinstance(part, f.Ref | f.Variable) for part in f.walk(node)):
            script.within(constant := script.result("constant", term.text), known)
            return Term(script.number(known.low) if known.low == known.high else constant)
        may_overflow = mode == "any" and math.isinf(known.high - known.low)
        way, sign = "power" if name == "^" else "nearest", known.sign * (guard == "true")
        result = script.rounded(term.text, way, sign, may_overflow)
        script.within(result, known, guard)
        for operand in terms:
            script.in_order(result, operand.text)
        # The same operation may be computed again, in a second case or in another pass.
        script.ordered(f"{name} at {node.span.start}", (script.name(term.text), result), ">=")
        return Term(result, 1)

    def _binary(self, node: f.Binary, *terms: Term, guard: str) -> Term:
        left, right = terms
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

    def _compare(self, node: f.Compare, guard: str, mode: Arithmetic) -> Term:
        sides = node.left, node.right
        a, b = (self.of(side, guard, mode).text for side in sides)
        relation = "distinct" if node.relation == "!=" else node.relation
        is_plain = all(
            isinstance(side, f.Number) or text.startswith("input")
            for side, text in zip(sides, (a, b), strict=True)
        )
        self.script.has_equation |= node.relation in ("=", "!=") and not is_plain
        if self.script.rounds and mode != "exact":
            self.script.in_order(a, b)
            for name, limit in ((a, node.right), (b, node.left)):
                if isinstance(limit, f.Number):
                    self.script.beside(name, float(limit.value))
        return Term(f"({relation} {a} {b})")

    def _choose(self, node: f.Choose, guard: str, mode: Arithmetic) -> Term:
        lines = []
        for branch in node.branches:
            test = self.of(branch.condition or f.Truth(True), guard).text
            test = self.script.name(test, "Bool")
            # Nothing reads a blank, so it may be taken for the value of any other branch.
            if not is_always_blank(branch.value):
                taken = self.script.also(guard, test, True)
                lines.append((test, self.of(branch.value, taken, mode)))
            guard = self.script.also(guard, test, False)
        lines = lines or [("true", self.of(f.Blank(), guard))]
        openings = "".join(f"(ite {test} {value.text} " for test, value in lines[:-1])
        text = openings + lines[-1][1].text + ")" * (len(lines) - 1)
        return Term(text, max(value.degree for _, value in lines))

    def _iterated(self, node: f.Aggregate | f.Solve | f.System, guard: str) -> Term:
        used = [self.rows[key].text for key in f.rows_used(node)]
        outer = [self.of(f.Variable(name), guard).text for name in sorted(f.free_variables(node))]
        # Its bounds may rest on exact numbers, which do not underflow.
        self.script.is_inexact = True
        y = self.script.opaque(node, guard, repr(node), *used, *outer)
        if not isinstance(node, f.Aggregate):
            ends = (node.low, node.high) if isinstance(node, f.Solve) else _limits(node)
            low, high = (self.script.name(self.of(end, guard).text) for end in ends)
            self.script.state(f"(or (<= {low} {y} {high}) (<= {high} {y} {low}))", guard)
        if isinstance(node, f.Solve):
            self.script.has_equation = True
            # Among doubles, the sides may only cross between the result and its neighbour.
            if (neighbour := self.script.result("neighbour", y) if self.script.rounds else y) != y:
                self.script.near(neighbour, y, size(y))
            gaps, around = [], self._variables
            for guess in dict.fromkeys((y, neighbour)):
                self._variables = around | {node.variable: Term(guess, 1)}
                gaps.append(self.of(f.Binary("-", node.left, node.right), guard).text)
            self._variables = around
            one, other = gaps[0], gaps[-1]
            crossing = f"(or (<= {one} 0.0 {other}) (<= {other} 0.0 {one}))"
            self.script.state(crossing if self.script.rounds else f"(= {one} 0.0)", guard)
        return Term(y, 1)


def _limits(system: f.System) -> tuple[f.Formula, f.Formula]:
    return system.lows[system.which], system.highs[system.which]
