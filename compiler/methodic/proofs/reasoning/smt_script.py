"""A script in SMT-LIB over real numbers. No word of a spec enters its text.

A script that `rounds` speaks of doubles: each result is an unknown that lies near the exact one,
and rounding never reverses the order of two results.
"""

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from methodic.formula import nodes as f
from methodic.proofs.reasoning.bounds import ANY_TEXT, Bounds, Range
from methodic.proofs.reasoning.intervals import Interval

_MOST_PAIRED = 8
_LAST_DIGIT = Fraction(1, 10**15)
_TINY, _HUGE = Fraction(1, 10**45), 10**45
"""Doubles underflow and overflow well beyond these, but the solver is slow with longer numbers."""


class Term(NamedTuple):
    text: str
    degree: int = 0


def real(value: Fraction | float) -> str:
    """A double stands for its shortest digits, as it does in a spec."""
    exact = value if isinstance(value, Fraction) else Fraction(repr(value))
    text = f"(/ {abs(exact.numerator)}.0 {exact.denominator}.0)"
    return f"(- {text})" if exact < 0 else text


def size(text: str, sign: int = 0) -> str:
    return {1: text, -1: f"(- {text})"}.get(sign, f"(ite (< {text} 0.0) (- {text}) {text})")


class Script:
    def __init__(self, bounds: Bounds, *, whole_steps: bool) -> None:
        self.bounds = bounds
        self.rounds = not bounds.is_exact
        self.is_inexact = False
        """Whether doubles may differ from exact numbers anywhere in it."""
        self.exact: dict[str, str] = {}
        """The exact value to which each rounded result is the nearest double."""
        self.whole_steps = whole_steps
        """Whether a rounded value is said to be a whole number of steps."""
        self.has_steps = False
        self.has_equation = False
        self.degree = 1
        """The highest degree of a product."""
        self.lines: list[str] = []
        self.options: dict[str, int] = {}
        self._named: dict[tuple[str, ...], str] = {}
        self._applied: dict[str, list[tuple[str, str]]] = {}

    def unknown(self, sort: str = "Real", role: str = "part") -> str:
        name = f"{role}{len(self.lines)}"
        self.lines.append(f"(declare-const {name} {sort})")
        return name

    def state(self, fact: str, guard: str = "true") -> None:
        if guard != "false":
            self.lines.append(f"(assert (=> {guard} {fact}))")

    def number(self, value: Fraction | float) -> str:
        self.is_inexact |= isinstance(value, Fraction) and Fraction(repr(float(value))) != value
        return real(Fraction(float(value)) if self.rounds else value)

    def option(self, option: str) -> str:
        return f"{self.options.setdefault(option, len(self.options))}.0"

    def within(self, name: str, known: Range, guard: str = "true", margin: float = 0) -> None:
        if not isinstance(known, Interval):
            each = [
                f"(= {name} {self.option(v) if isinstance(v, str) else str(v).lower()})"
                for v in sorted(known)
            ]
            self.state(f"(or false {' '.join(each)})", "false" if ANY_TEXT in known else guard)
            return
        for end, relation, inward in ((known.low, ">", 1), (known.high, "<", -1)):
            if 0 < end * inward < 1e-30 or end * inward > 1e30:
                self.state(f"({relation} {name} 0.0)", guard)
            elif end == 0 or 1e-30 <= abs(end) <= 1e30:
                limit = end if self.rounds else end - inward * margin * abs(end)
                self.state(f"({relation}= {name} {self.number(limit)})", guard)

    def name(self, text: str, sort: str = "Real") -> str:
        if not text.startswith("("):
            return text
        if (text,) not in self._named:
            self._named[text,] = name = self.unknown(sort)
            self.state(f"(= {name} {text})")
        return self._named[text,]

    def result(self, *application: str, sort: str = "Real") -> str:
        """One unknown for every application of a function to the same arguments."""
        if application not in self._named:
            self._named[application] = self.unknown(sort)
        return self._named[application]

    def also(self, guard: str, test: str, truth: bool) -> str:
        both = f"(and {guard} {test if truth else f'(not {test})'})"
        return guard if guard == "false" else self.name(both, "Bool")

    def opaque(self, node: f.Formula, guard: str, function: str, *arguments: str) -> str:
        known = self.bounds.of(node)
        is_truth = isinstance(known, frozenset) and known <= {False, True}
        result = self.result(function, *arguments, sort="Bool" if is_truth else "Real")
        self.within(result, known, guard, margin=1e-12)
        return result

    def near(
        self, result: str, exact: str, error: str, guard: str = "true", least: Fraction = _TINY
    ) -> None:
        """States that a result misses by no more than the last digits of `error`."""
        slack = f"(+ (* {real(_LAST_DIGIT)} {error}) {real(least)})"
        self.state(f"(<= (- {exact} {slack}) {result} (+ {exact} {slack}))", guard)

    def rounded(self, text: str, way: str, sign: int, may_overflow: bool) -> str:
        """The double that an operation gives. It is the nearest one only if `way` says so."""
        if (way, exact := self.name(text)) not in self._named:
            result = self.result(way, exact)
            self.state(f"(=> (>= {exact} 0.0) (>= {result} 0.0))")
            self.state(f"(=> (<= {exact} 0.0) (<= {result} 0.0))")
            self.exact |= {result: exact} if way == "nearest" else {}
        result = self.result(way, exact)
        is_usual = f"(< {size(exact)} {real(Fraction(_HUGE))})" if may_overflow else "true"
        is_sum = text.startswith(("(+ ", "(- "))  # A sum never underflows.
        self.near(result, exact, size(exact, sign), is_usual, _TINY * (not is_sum))
        if may_overflow:
            self.state(f"(> {size(result)} {real(Fraction(_HUGE, 2))})", f"(not {is_usual})")
        return result

    def in_order(self, one: str, other: str) -> None:
        """States of two doubles that rounding has not reversed their order."""
        if one in self.exact or other in self.exact:
            a, b = self.exact.get(one, one), self.exact.get(other, other)
            self.state(f"(>= {one} {other})", f"(>= {a} {b})")
            self.state(f"(<= {one} {other})", f"(<= {a} {b})")

    def beside(self, name: str, limit: float) -> None:
        """States that no double lies between a constant and its neighbours."""
        exact, at = self.exact.get(name, name), Fraction(limit)
        for way, ahead, behind in ((math.inf, ">", "<"), (-math.inf, "<", ">")):
            if _TINY < abs(at) < _HUGE:
                neighbour = Fraction(math.nextafter(limit, way))
                middle = real((at + neighbour) / 2)
                self.state(f"({ahead}= {name} {real(neighbour)})", f"({ahead} {name} {real(at)})")
                self.state(f"({ahead} {name} {real(at)})", f"({ahead} {exact} {middle})")
                self.state(f"({behind}= {name} {real(at)})", f"({behind} {exact} {middle})")

    def ordered(
        self,
        function: str,
        point: tuple[str, str],
        relation: str,
        domain: str = "true",
        known: Iterable[tuple[str, str]] = (),
    ) -> None:
        """States that a larger argument gives a result in `relation` to that of a smaller.

        `point` is an argument and its result, as is each of `known`. In `domain`, `@` is either.
        """
        points = self._applied.setdefault(function, [])
        for other in (*known, *points[-_MOST_PAIRED:]):
            self.state(f"(= {point[1]} {other[1]})", f"(= {point[0]} {other[0]})")
            inside = f"{domain.replace('@', point[0])} {domain.replace('@', other[0])}"
            for (a, of_a), (b, of_b) in ((point, other), (other, point)) if relation else ():
                self.state(f"({relation} {of_a} {of_b})", f"(and {inside} (> {a} {b}))")
        points.append(point)
