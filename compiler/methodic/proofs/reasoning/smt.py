"""A script in SMT-LIB over real numbers. No word of a spec enters its text."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from methodic.formula import nodes as f
from methodic.proofs.reasoning.bounds import Bounds, Range
from methodic.proofs.reasoning.intervals import Interval

_MOST_PAIRED = 8


class Term(NamedTuple):
    text: str
    degree: int = 0


def real(value: Fraction | float) -> str:
    """A double stands for its shortest digits, as it does in a spec."""
    exact = value if isinstance(value, Fraction) else Fraction(repr(value))
    size = f"(/ {abs(exact.numerator)}.0 {exact.denominator}.0)"
    return f"(- {size})" if exact < 0 else size


class Script:
    def __init__(self, bounds: Bounds, *, whole_steps: bool) -> None:
        self.bounds = bounds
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

    def name(self, text: str, sort: str = "Real") -> str:
        if not text.startswith("("):
            return text
        if (text,) not in self._named:
            self._named[text,] = name = self.unknown(sort)
            self.state(f"(= {name} {text})")
        return self._named[text,]

    def result(self, *application: str) -> str:
        """One unknown for every application of a function to the same arguments."""
        if application not in self._named:
            self._named[application] = self.unknown()
        return self._named[application]

    def also(self, guard: str, test: str, truth: bool) -> str:
        both = f"(and {guard} {test if truth else f'(not {test})'})"
        return guard if guard == "false" else self.name(both, "Bool")

    def opaque(self, node: f.Formula, guard: str, function: str, *arguments: str) -> str:
        result = self.result(function, *arguments)
        self.within(result, self.bounds.of(node), guard, margin=1e-12)
        return result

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
