"""Writes formulas as SMT-LIB over real numbers. No word of a spec enters the text."""

from __future__ import annotations

import math
from collections import defaultdict
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple, assert_never

from methodic.formula import nodes as f
from methodic.proofs.bounds import Bounds, Range
from methodic.proofs.intervals import Interval
from methodic.targets.python._runtime import Curve

_MOST_DEGREE = 8
_MOST_LINES = 120
_MOST_PAIRED = 8
_RISING = {
    "exp": [("0.0", "1.0")], "ln": [("1.0", "0.0")], "log10": [("1.0", "0.0"), ("10.0", "1.0")],
    "asin": [("0.0", "0.0")], "atan": [("0.0", "0.0")],
}  # fmt: skip


class Term(NamedTuple):
    text: str
    degree: int = 0


def real(value: Fraction | float) -> str:
    """A double stands for its shortest digits, as it does in a spec."""
    exact = value if isinstance(value, Fraction) else Fraction(repr(value))
    size = f"(/ {abs(exact.numerator)}.0 {exact.denominator}.0)"
    return f"(- {size})" if exact < 0 else size


class Script:
    """Where a function is beyond the solver, it is a new unknown with facts that are true of it."""

    def __init__(self, bounds: Bounds, *, whole_steps: bool, loose_ties: bool) -> None:
        self.bounds = bounds
        self.whole_steps = whole_steps
        self.loose_ties = loose_ties
        """Whether a computed value that ties with another may fall to either side of it."""
        self.lines: list[str] = []
        self.rows: dict[str, Term] = {}
        self.exact_rows: set[str] = set()
        self.presence: dict[str, str] = {}
        self.options: dict[str, int] = {}
        self.has_steps = False
        self._named: dict[tuple[str, ...], str] = {}
        self._applied: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self._variables: dict[str, Term] = {}

    def unknown(self, sort: str = "Real", role: str = "part") -> str:
        name = f"{role}{len(self.lines)}"
        self.lines.append(f"(declare-const {name} {sort})")
        return name

    def state(self, fact: str, guard: str = "true") -> None:
        if guard != "false":
            self.lines.append(f"(assert (=> {guard} {fact}))")

    def option(self, option: str) -> str:
        return f"{self.options.setdefault(option, len(self.options))}.0"

    def within(self, name: str, known: Range, guard: str = "true", margin: float = 0) -> None:
        if not isinstance(known, Interval):
            each = [
                f"(= {name} {self.option(v) if isinstance(v, str) else str(v).lower()})"
                for v in sorted(known)
            ]
            self.state(f"(or false {' '.join(each)})", guard)
            return
        for end, relation, inward in ((known.low, ">", 1), (known.high, "<", -1)):
            if 0 < end * inward < 1e-30 or end * inward > 1e30:
                self.state(f"({relation} {name} 0.0)", guard)
            elif end == 0 or 1e-30 <= abs(end) <= 1e30:
                self.state(f"({relation}= {name} {real(end - inward * margin * abs(end))})", guard)

    def term(self, node: f.Formula, guard: str, is_literal: bool = False) -> Term:
        """`guard` says when the formula is computed, and so when it may be taken not to fail."""
        self.bounds.budget.spend(8)
        match node:
            case f.Ref(key):
                if key in self.presence:
                    self.state(self.presence[key], guard)
                return self.rows[key]
            case f.Number():
                return Term(real(node.value))
            case f.Option():
                return Term(self.option(node.value))
            case f.Truth():
                return Term(str(node.value).lower())
            case f.Variable(name):
                return self._variables.get(name) or Term(self.unknown(), 1)
            case f.Negate():
                inner = self.term(node.operand, guard)
                return Term(f"(- {inner.text})", inner.degree)
            case f.Binary():
                return self._binary(node, guard)
            case f.Call():
                return self._call(node, guard)
            case f.Compare():
                return self._compare(node, guard, is_literal)
            case f.Is(subject, options):
                name = self._name(self.term(subject, guard).text)
                return Term(
                    f"(or false {' '.join(f'(= {name} {self.option(o)})' for o in options)})"
                )
            case f.Not():
                return Term(f"(not {self.term(node.operand, guard, is_literal).text})")
            case f.Logic(word, operands):
                names = []
                for operand in operands:
                    names.append(self._name(self.term(operand, guard, is_literal).text, "Bool"))
                    guard = self._also(guard, names[-1], word == "and")
                return Term(f"({word} {' '.join(names)})")
            case f.Choose():
                return self._choose(node, guard)
            case f.Lookup():
                return self._lookup(node, guard)
            case f.Series() | f.Solve():
                return self._iterated(node, guard)
            case _:
                assert_never(node)

    def _name(self, text: str, sort: str = "Real") -> str:
        if not text.startswith("("):
            return text
        if (text,) not in self._named:
            self._named[text,] = name = self.unknown(sort)
            self.state(f"(= {name} {text})")
        return self._named[text,]

    def _result(self, *application: str) -> str:
        """One unknown for every application of a function to the same arguments."""
        if application not in self._named:
            self._named[application] = self.unknown()
        return self._named[application]

    def _also(self, guard: str, test: str, truth: bool) -> str:
        both = f"(and {guard} {test if truth else f'(not {test})'})"
        return guard if guard == "false" else self._name(both, "Bool")

    def _opaque(self, node: f.Formula, guard: str, function: str, *arguments: str) -> str:
        result = self._result(function, *arguments)
        self.within(result, self.bounds.of(node), guard, margin=1e-12)
        return result

    def _ordered(self, function: str, x: str, y: str, relation: str, guard: str = "true") -> None:
        """States that a larger argument gives a result in `relation` to that of a smaller."""
        for other_x, other_y in self._applied[function][-_MOST_PAIRED:]:
            domain = guard.replace("@", x), guard.replace("@", other_x)
            self.state(f"(= {y} {other_y})", f"(= {x} {other_x})")
            for (a, b), (c, d) in (((x, other_x), (y, other_y)), ((other_x, x), (other_y, y))):
                if relation:
                    self.state(f"({relation} {c} {d})", f"(and {' '.join(domain)} (> {a} {b}))")
        self._applied[function].append((x, y))

    def _binary(self, node: f.Binary, guard: str) -> Term:
        left, right = self.term(node.left, guard), self.term(node.right, guard)
        if node.operator in "+-":
            return Term(
                f"({node.operator} {left.text} {right.text})", max(left.degree, right.degree)
            )
        if node.operator == "^":
            return self._power(node, left, right, guard)
        if node.operator == "*":
            return self._product(left, right)
        if isinstance(node.right, f.Number) and node.right.value:
            return Term(f"(/ {left.text} {right.text})", left.degree)
        return self._quotient(left, right, guard)

    def _product(self, left: Term, right: Term) -> Term:
        if left.degree + right.degree <= _MOST_DEGREE:
            return Term(f"(* {left.text} {right.text})", left.degree + right.degree)
        a, b = self._name(left.text), self._name(right.text)
        result = self._result("*", *sorted((a, b)))
        self.state(f"(= (= {result} 0.0) (or (= {a} 0.0) (= {b} 0.0)))")
        self.state(f"(= (> {result} 0.0) (= (> {a} 0.0) (> {b} 0.0)))", f"(distinct {result} 0.0)")
        return Term(result, 1)

    def _quotient(self, left: Term, right: Term, guard: str) -> Term:
        a, b = self._name(left.text), self._name(right.text)
        result = Term(self._result("/", a, b), 1)
        self.state(f"(distinct {b} 0.0)", guard)
        undone = self._product(result, Term(b, right.degree))
        self.state(f"(= {undone.text} {a})", f"(distinct {b} 0.0)")
        return result

    def _power(self, node: f.Binary, base: Term, exponent: Term, guard: str) -> Term:
        x = self._name(base.text)
        fixed = node.right.value if isinstance(node.right, f.Number) else None
        if fixed is not None and fixed.denominator == 1:
            degree = max(base.degree, 1) * abs(int(fixed))
            if degree <= _MOST_DEGREE:
                whole = Term(f"(* 1.0 1.0 {' '.join([x] * abs(int(fixed)))})", degree)
                return whole if fixed >= 0 else self._quotient(Term("1.0"), whole, guard)
        if fixed == Fraction(1, 2):
            return self._root(x, guard)
        y = self._opaque(node, guard, "^", x, power := self._name(exponent.text))
        self.state(f"(> {y} 0.0)", f"(> {x} 0.0)")
        self.state(f"(= {y} 0.0)", f"(and (= {x} 0.0) (> {power} 0.0))")
        self.state(f"(= {y} 1.0)", f"(or (= {x} 1.0) (= {power} 0.0))")
        is_clear = f"(and (> {x} 0.0) (distinct {x} 1.0) (distinct {power} 0.0))"
        self.state(f"(ite (= (> {x} 1.0) (> {power} 0.0)) (> {y} 1.0) (< {y} 1.0))", is_clear)
        if fixed is None:
            self._ordered(f"{x}^", power, y, "")
            return Term(y, 1)
        if fixed.denominator != 1:
            self.state(f"({'>=' if fixed > 0 else '>'} {x} 0.0)", guard)
        self._ordered(f"^{fixed}", x, y, ">" if fixed > 0 else "<", "(> @ 0.0)")
        return Term(y, 1)

    def _root(self, x: str, guard: str) -> Term:
        y = self._result("sqrt", x)
        self.state(f"(>= {x} 0.0)", guard)
        self.state(f"(and (>= {y} 0.0) (= (* {y} {y}) {x}))", f"(>= {x} 0.0)")
        return Term(y, 1)

    def _call(self, node: f.Call, guard: str) -> Term:
        terms = [self.term(argument, guard) for argument in node.arguments]
        names = [self._name(term.text) for term in terms]
        function = node.function
        if function in ("min", "max", "abs"):
            best, *others = [*names, f"(- {names[0]})"] if function == "abs" else names
            for other in others:
                relation = "<" if function == "min" else ">"
                best = self._name(f"(ite ({relation} {other} {best}) {other} {best})")
            return Term(best, max(term.degree for term in terms))
        if function == "pi":
            return Term(real(math.pi))
        if function == "sqrt":
            return self._root(names[0], guard)
        x, y = names[0], self._opaque(node, guard, function, *names)
        if len(names) == 2:
            self._stepped(node, x, names[1], y, guard)
            return Term(y, 1)
        domain = {"ln": "(> @ 0.0)", "log10": "(> @ 0.0)"}.get(function, "true")
        domain = "(<= (- 1.0) @ 1.0)" if function in ("asin", "acos") else domain
        self.state(domain.replace("@", x), guard)
        self._applied[function] = self._applied[function] or [*_RISING.get(function, ())]
        relation = ">" if function in _RISING else "<" if function == "acos" else ""
        self._ordered(function, x, y, relation, domain)
        return Term(y, 1)

    def _stepped(self, node: f.Call, x: str, step: str, y: str, guard: str) -> None:
        self.state(f"(> {step} 0.0)", guard)
        half = f"(/ {step} 2.0)"
        fact = {
            "floor": f"(and (<= {y} {x}) (< {x} (+ {y} {step})))",
            "ceil": f"(and (>= {y} {x}) (> {x} (- {y} {step})))",
            "round": f"(and (<= (- {y} {half}) {x} (+ {y} {half})) "
            f"(distinct {x} (ite (< {x} 0.0) (- {y} {half}) (+ {y} {half}))))",
        }[node.function]
        self.state(fact, f"(> {step} 0.0)")
        self._applied[node.function + step] = self._applied[node.function + step] or [
            ("0.0", "0.0")
        ]
        self._ordered(node.function + step, x, y, ">=")
        if isinstance(size := node.arguments[1], f.Number):
            self.has_steps = True
            if self.whole_steps:
                self.state(f"(= {y} (* {real(size.value)} (to_real {self.unknown('Int')})))")

    def _compare(self, node: f.Compare, guard: str, is_literal: bool) -> Term:
        a, b = (self.term(side, guard).text for side in (node.left, node.right))
        relation = "distinct" if node.relation == "!=" else node.relation
        is_exact = all(
            isinstance(side, f.Number) or (isinstance(side, f.Ref) and side.key in self.exact_rows)
            for side in (node.left, node.right)
        )
        if is_exact or is_literal or not self.loose_ties:
            return Term(f"({relation} {a} {b})")
        a, b = self._name(a), self._name(b)
        nudge = self._result("tie", *sorted((a, b)))
        nudge = nudge if a < b else f"(- {nudge})"
        return Term(f"(ite (= {a} {b}) ({relation} {nudge} 0.0) ({relation} {a} {b}))")

    def _choose(self, node: f.Choose, guard: str) -> Term:
        lines = []
        for branch in node.branches:
            test = self.term(branch.condition or f.Truth(True), guard).text
            test = self._name(test, "Bool")
            lines.append((test, self.term(branch.value, self._also(guard, test, True))))
            guard = self._also(guard, test, False)
        openings = "".join(f"(ite {test} {value.text} " for test, value in lines[:-1])
        text = openings + lines[-1][1].text + ")" * (len(lines) - 1)
        return Term(text, max(value.degree for _, value in lines))

    def _lookup(self, node: f.Lookup, guard: str) -> Term:
        column = self.bounds.columns[node]
        keys = [self._name(self.term(key, guard).text) for key in node.keys]
        y = self._opaque(node, guard, f"{node.table}.{node.column}", *keys)
        size = len(column.points if isinstance(column, Curve) else column.cells)
        self.bounds.budget.spend(10 * min(size, _MOST_LINES))
        if size > _MOST_LINES:
            return Term(y, 1)
        if isinstance(column, Curve):
            self._curve(column, keys[0], y, guard)
            return Term(y, 1)
        for line, cell in column.cells.items():
            tests = " ".join(f"(= {k} {self.option(o)})" for k, o in zip(keys, line, strict=True))
            if cell is None:
                self.state(f"(not (and true {tests}))", guard)
            else:
                self.state(f"(= {y} {real(cell)})", f"(and true {tests})")
        return Term(y, 1)

    def _curve(self, curve: Curve, x: str, y: str, guard: str) -> None:
        lines = [(real(p), real(v)) for p, v in zip(curve.points, curve.values, strict=True)]
        slopes = [
            f"(+ {v} (* (- {x} {p}) (/ (- {w} {v}) (- {q} {p}))))"
            for (p, v), (q, w) in pairwise(lines)
        ]
        for ((p, v), (q, _)), slope in zip(pairwise(lines), slopes, strict=True):
            value = slope if curve.between == "interpolate" else v
            self.state(f"(= {y} {value})", f"(and (<= {p} {x}) (< {x} {q}))")
        self.state(f"(= {y} {lines[-1][1]})", f"(= {x} {lines[-1][0]})")
        for rule, end, relation in ((curve.below, 0, "<"), (curve.above, -1, ">")):
            outside = f"({relation} {x} {lines[end][0]})"
            if rule == "refuse":
                self.state(f"(not {outside})", guard)
            else:
                self.state(f"(= {y} {slopes[end] if rule == 'extend' else lines[end][1]})", outside)
        if curve.between == "exact":
            on_line = " ".join(f"(= {x} {p})" for p, _ in lines)
            self.state(f"(or (< {x} {lines[0][0]}) (> {x} {lines[-1][0]}) {on_line})", guard)

    def _iterated(self, node: f.Series | f.Solve, guard: str) -> Term:
        used = [self.rows[key].text for key in f.rows_used(node)]
        outer = [term.text for term in self._variables.values()]
        y = self._opaque(node, guard, repr(node), *used, *outer)
        if isinstance(node, f.Solve):
            low, high = (self._name(self.term(end, guard).text) for end in (node.low, node.high))
            self.state(f"(or (<= {low} {y} {high}) (<= {high} {y} {low}))", guard)
            self._variables = {node.variable: Term(y, 1)}
            sides = [self.term(side, guard).text for side in (node.left, node.right)]
            self._variables = {}
            self.state(f"(= {sides[0]} {sides[1]})", guard)
        return Term(y, 1)
