"""Tells the solver of products, powers, functions and tables.

What the solver cannot compute becomes a new unknown, with some facts that are true of it.
Products and powers are exact here, and are rounded by the caller.
"""

import contextlib
import math
from fractions import Fraction
from itertools import pairwise

from methodic.evaluate.interpreter import function_of
from methodic.formula import nodes as f
from methodic.formula.functions import FUNCTIONS, Domain
from methodic.proofs.reasoning import intervals
from methodic.proofs.reasoning.bounds import is_straight
from methodic.proofs.reasoning.smt_script import Script, Term, real, size
from methodic.runtime import FAULTS, Curve, Table

_MOST_DEGREE = 8
_MOST_LINES = 120


def product(script: Script, left: Term, right: Term) -> Term:
    if left.degree + right.degree <= _MOST_DEGREE:
        script.degree = max(script.degree, left.degree + right.degree)
        return Term(f"(* {left.text} {right.text})", left.degree + right.degree)
    a, b = script.name(left.text), script.name(right.text)
    result = script.result("*", *sorted((a, b)))
    script.state(f"(= (= {result} 0.0) (or (= {a} 0.0) (= {b} 0.0)))")
    script.state(f"(= (> {result} 0.0) (= (> {a} 0.0) (> {b} 0.0)))", f"(distinct {result} 0.0)")
    return Term(result, 1)


def quotient(script: Script, left: Term, right: Term, guard: str) -> Term:
    a, b = script.name(left.text), script.name(right.text)
    result = Term(script.result("/", a, b), 1)
    script.state(f"(distinct {b} 0.0)", guard)
    undone = product(script, result, Term(b, right.degree))
    script.state(f"(= {undone.text} {a})", f"(distinct {b} 0.0)")
    return result


def power(script: Script, node: f.Binary, base: Term, exponent: Term, guard: str) -> Term:
    x = script.name(base.text)
    fixed = node.right.value if isinstance(node.right, f.Number) else None
    if fixed is not None and fixed.denominator == 1:
        degree = max(base.degree, 1) * abs(int(fixed))
        if degree <= _MOST_DEGREE:
            script.degree = max(script.degree, degree)
            whole = Term(f"(* 1.0 1.0 {' '.join([x] * abs(int(fixed)))})", degree)
            return whole if fixed >= 0 else quotient(script, Term("1.0"), whole, guard)
    if fixed == Fraction(1, 2):
        return _root(script, x, guard)
    power = script.name(exponent.text)
    y = script.result("^", x, power) if script.rounds else script.opaque(node, guard, "^", x, power)
    script.state(f"(> {y} 0.0)", f"(> {x} 0.0)")
    script.state(f"(= {y} 0.0)", f"(and (= {x} 0.0) (> {power} 0.0))")
    script.state(f"(= {y} 1.0)", f"(or (= {x} 1.0) (= {power} 0.0))")
    is_clear = f"(and (> {x} 0.0) (distinct {x} 1.0) (distinct {power} 0.0))"
    script.state(f"(ite (= (> {x} 1.0) (> {power} 0.0)) (> {y} 1.0) (< {y} 1.0))", is_clear)
    if fixed is None:
        script.ordered(f"{x}^", (power, y), "")
        return Term(y, 1)
    if fixed.denominator != 1:
        script.state(f"({'>=' if fixed > 0 else '>'} {x} 0.0)", guard)
    script.ordered(f"^{fixed}", (x, y), ">" if fixed > 0 else "<", "(> @ 0.0)")
    return Term(y, 1)


def _root(script: Script, x: str, guard: str) -> Term:
    y = script.result("sqrt", x)
    script.degree = max(script.degree, 2)
    script.state(f"(>= {x} 0.0)", guard)
    script.state(f"(and (>= {y} 0.0) (= (* {y} {y}) {x}))", f"(>= {x} 0.0)")
    return Term(y, 1)


def call(script: Script, node: f.Call, terms: list[Term], guard: str) -> Term:
    names = [script.name(term.text) for term in terms]
    function = node.function
    if function in ("min", "max", "abs"):
        best, *others = [*names, f"(- {names[0]})"] if function == "abs" else names
        for other in others:
            relation = "<" if function == "min" else ">"
            best = script.name(f"(ite ({relation} {other} {best}) {other} {best})")
        return Term(best, max(term.degree for term in terms))
    if function == "sqrt":
        return _root(script, names[0], guard)
    if not names:
        return Term(script.number(function_of(function)()))
    entry, x, y = FUNCTIONS[function], names[0], script.opaque(node, guard, function, *names)
    domains = [_inside(domain) for domain in entry.domains]
    for name, domain in zip(names, domains, strict=False):
        script.state(domain.replace("@", name), guard)
    if function in ("round", "floor", "ceil"):
        _stepped(script, node, x, names[1], y, guard)
    elif len(names) == 1:
        relation = {"rises": ">", "falls": "<", "neither": ""}[entry.trend]
        if relation and (script.rounds or entry.shape != "smooth"):
            relation += "="
        known = _whole_points(function) if relation else []
        script.ordered(function, (x, y), relation, domains[0] if domains else "true", known)
    return Term(y, 1)


def _inside(domain: Domain) -> str:
    """The condition that `@` lies in a domain."""
    ends = ((">=", domain.low), ("<=", domain.high))
    tests = [f"({relation} @ {real(end)})" for relation, end in ends if math.isfinite(end)]
    return f"(and {'true' if domain.allows_zero else '(distinct @ 0.0)'} {' '.join(tests)})"


def _whole_points(function: str) -> list[tuple[str, str]]:
    """Small whole arguments with whole results, such as exp(0) = 1, which no rounding touches."""
    low, high = intervals.call(function, [intervals.EVERY])
    points = []
    for x in (0.0, 1.0, 2.0, 10.0):
        with contextlib.suppress(*FAULTS):
            # A result at an end of the range may only have been rounded to it.
            if (y := function_of(function)(x)) in (0, 1) and low < y < high:
                points.append((real(x), real(y)))
    return points


def _stepped(script: Script, node: f.Call, x: str, step: str, y: str, guard: str) -> None:
    script.ordered(node.function + step, (x, y), ">=", known=[("0.0", "0.0")])
    fixed = node.arguments[1].value if isinstance(node.arguments[1], f.Number) else None
    if script.rounds:
        # The number of steps is read to 15 digits, and their product is rounded in its turn.
        whole, error = script.result("whole", y), f"(* 20.0 (+ {size(x)} {step}))"
        script.near(y, whole, error, f"(> {step} 0.0)")
        script.near(read := script.result("read", y), x, error, f"(> {step} 0.0)")
        if fixed and fixed.numerator <= 10**4 and 10**6 % fixed.denominator == 0:
            script.state(f"(= {y} {whole})", _is_small(whole) if fixed % 1 == 0 else "false")
            script.exact[y] = script.name(f"(ite {_is_small(whole)} {whole} {y})")
        x, y = read, whole
    half = f"(/ {step} 2.0)"
    fact = {
        "floor": f"(and (<= {y} {x}) (< {x} (+ {y} {step})))",
        "ceil": f"(and (>= {y} {x}) (> {x} (- {y} {step})))",
        "round": f"(and (<= (- {y} {half}) {x} (+ {y} {half})) "
        f"(distinct {x} (ite (< {x} 0.0) (- {y} {half}) (+ {y} {half}))))",
    }[node.function]
    script.state(fact, f"(> {step} 0.0)")
    if fixed is not None:
        script.has_steps = True
        if script.whole_steps:
            script.state(f"(= {y} (* {real(fixed)} (to_real {script.unknown('Int')})))")


def _is_small(name: str) -> str:
    return f"(< {size(name)} 100000000.0)"


def lookup(script: Script, node: f.Lookup, keys: list[str], guard: str) -> Term:
    column = script.bounds.columns[node]
    if not isinstance(column, Table) and not is_straight(column):
        script.is_inexact = True
        return Term(script.opaque(node, guard, f"{node.table}.{node.column}", *keys), 1)
    count = len(column.points if isinstance(column, Curve) else column.cells)
    script.bounds.budget.spend(10 * min(count, _MOST_LINES))
    if all(isinstance(key, f.Option) for key in node.keys):
        low, high = script.bounds.interval(node)
        if low == high:
            return Term(script.number(low))
    y = script.opaque(node, guard, f"{node.table}.{node.column}", *keys)
    if count > _MOST_LINES:
        return Term(y, 1)
    if isinstance(column, Curve):
        _curve(script, column, keys[0], y, guard)
        return Term(y, 1)
    for line, cell in column.cells.items():
        tests = " ".join(f"(= {k} {script.option(o)})" for k, o in zip(keys, line, strict=True))
        if cell is None:
            script.state(f"(not (and true {tests}))", guard)
        else:
            script.state(f"(= {y} {script.number(cell)})", f"(and true {tests})")
    return Term(y, 1)


def _curve(script: Script, curve: Curve, x: str, y: str, guard: str) -> None:
    pairs = zip(curve.points, curve.values, strict=True)
    lines = [(script.number(p), script.number(v)) for p, v in pairs]
    script.is_inexact = True
    if script.rounds:
        # The key is read to 15 digits, which moves it past no line that has as few.
        script.near(read := script.result("key", x), x, f"(* 10.0 {size(x)})")
        for p in (script.number(p) for p in curve.points if float(f"{p:.15g}") == p):
            script.state(
                f"(and (=> (>= {x} {p}) (>= {read} {p})) (=> (<= {x} {p}) (<= {read} {p})))"
            )
        x, found = read, y
        if curve.between == "interpolate":
            y, most = script.result("between", y), real(max(map(abs, curve.values)))
            script.near(found, y, f"(* 10.0 (+ {size(y)} {most}))")
            script.state(f"(= {found} {y})", f"(or {' '.join(f'(= {x} {p})' for p, _ in lines)})")
    slopes = [
        f"(+ {v} (* (- {x} {p}) (/ (- {w} {v}) (- {q} {p}))))" for (p, v), (q, w) in pairwise(lines)
    ]
    for ((p, v), (q, _)), slope in zip(pairwise(lines), slopes, strict=True):
        value = slope if curve.between == "interpolate" else v
        script.state(f"(= {y} {value})", f"(and (<= {p} {x}) (< {x} {q}))")
    script.state(f"(= {y} {lines[-1][1]})", f"(= {x} {lines[-1][0]})")
    for rule, end, relation in ((curve.below, 0, "<"), (curve.above, -1, ">")):
        outside = f"({relation} {x} {lines[end][0]})"
        if rule == "refuse":
            script.state(f"(not {outside})", guard)
        else:
            script.state(f"(= {y} {slopes[end] if rule == 'extend' else lines[end][1]})", outside)
    if curve.between == "exact":
        on_line = " ".join(f"(= {x} {p})" for p, _ in lines)
        script.state(f"(or (< {x} {lines[0][0]}) (> {x} {lines[-1][0]}) {on_line})", guard)
