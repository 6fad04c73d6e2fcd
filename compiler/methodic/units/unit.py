"""A unit as a product of named atoms, with an exact scale and dimension."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

Dimension = tuple[tuple[str, Fraction], ...]

LARGEST = Fraction(10**308)
"""No converted value may be larger, since it has to fit a double."""


class Atom(NamedTuple):
    name: str
    scale: Fraction
    dimension: Dimension
    kind: str = ""
    """What it measures, where its dimension does not say: one of `table.KINDS`."""


class Conversion(NamedTuple):
    """`value * factor + offset`."""

    factor: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)

    def apply(self, value: Fraction) -> Fraction:
        return value if self == SAME else value * self.factor + self.offset


SAME = Conversion()


@dataclass(frozen=True)
class Unit:
    text: str
    atoms: tuple[tuple[Atom, Fraction], ...] = ()
    zero: Fraction | None = None
    """For a temperature on a scale, the scale's zero in kelvin. For a gauge pressure, 0."""

    def __hash__(self) -> int:
        return hash(self.text)

    def heading(self, name: str) -> str:
        """Like `flow [L/s]`, or the name alone for a plain number."""
        return f"{name} [{self.text}]" if self.text else name

    @cached_property
    def scale(self) -> Fraction:
        scale = Fraction(1)
        for atom, power in self.atoms:
            scale *= Fraction(atom.scale**power)
        return scale

    @cached_property
    def dimension(self) -> Dimension:
        powers: dict[str, Fraction] = {}
        for atom, power in self.atoms:
            for base, exponent in atom.dimension:
                powers[base] = powers.get(base, Fraction(0)) + exponent * power
        return tuple(sorted((base, power) for base, power in powers.items() if power))

    @cached_property
    def is_point(self) -> bool:
        return self.zero is not None

    @cached_property
    def is_gauge(self) -> bool:
        return self.zero == 0

    @cached_property
    def kind(self) -> str:
        """What it measures, where its dimension does not say: `mg/kg` is a share by mass."""
        kinds = {atom.kind for atom, power in self.atoms if power > 0 and atom.kind}
        kinds -= {"share"} if len(kinds) > 1 else {"difference"} if self.is_point else set()
        dimensions = {dict(atom.dimension).get("kg") for atom, _ in self.atoms}
        if kinds or self.dimension or len(dimensions) != 1:
            return kinds.pop() if len(kinds) == 1 else ""
        top = product_of((atom, power) for atom, power in self.atoms if power > 0)
        return SHARES.get(top.dimension, "")

    @property
    def counts_turns(self) -> bool:
        return dict(self.dimension).get("rev") == 1

    @property
    def without_turns(self) -> Unit:
        """The unit with each revolution counted as 1, so that `rpm` is `1/min`."""
        return over(self, TURN)

    @cached_property
    def is_plain(self) -> bool:
        return not self.dimension and self.scale == 1

    @cached_property
    def is_share(self) -> bool:
        """Whether it is like `%`, `ppm` or `deg`, beside which a bare number is ambiguous."""
        return not self.dimension and any(not a.dimension and a.scale != 1 for a, _ in self.atoms)

    @property
    def difference(self) -> Unit:
        """The unit of the gap between two values in this one."""
        return product_of(self.atoms) if self.is_point else self

    @cached_property
    def words(self) -> str:
        return f"[{self.text}]" if self.text not in ("", "1") else "a plain number"

    def fits(self, other: Unit) -> bool:
        return self.dimension == other.dimension and self.is_point == other.is_point


PLAIN = Unit("")
PERCENT = Unit("%", ((Atom("%", Fraction(1, 100), (), "share"), Fraction(1)),))
RADIAN = Unit("rad", ((Atom("rad", Fraction(1), (), "angle"), Fraction(1)),))
TURN = Unit("rev", ((Atom("rev", Fraction(1), (("rev", Fraction(1)),)), Fraction(1)),))
SHARES: dict[Dimension, str] = {
    (("kg", Fraction(1)),): "share by mass",
    (("m", Fraction(3)),): "share by volume",
    (("mol", Fraction(1)),): "share by volume",
}


def product_of(atoms: Iterable[tuple[Atom, Fraction]]) -> Unit:
    powers: dict[Atom, Fraction] = {}
    for atom, power in atoms:
        powers[atom] = powers.get(atom, Fraction(0)) + power
    kept = tuple((atom, power) for atom, power in powers.items() if power)
    above = " ".join(_power_text(atom, power) for atom, power in kept if power > 0)
    below = " ".join(_power_text(atom, -power) for atom, power in kept if power < 0)
    return Unit(f"{above or '1'}/{below}" if below else above, kept)


@lru_cache(maxsize=4096)
def times(left: Unit, right: Unit) -> Unit:
    return product_of(left.atoms + right.atoms)


@lru_cache(maxsize=4096)
def raised(unit: Unit, exponent: Fraction) -> Unit:
    return product_of((atom, power * exponent) for atom, power in unit.atoms)


@lru_cache(maxsize=4096)
def over(left: Unit, right: Unit) -> Unit:
    return times(left, raised(right, Fraction(-1)))


@lru_cache(maxsize=4096)
def conversion(source: Unit, target: Unit) -> Conversion:
    """How a number in `source` becomes one in `target`, if `compatibility.converts` allows it."""
    factor = source.scale / target.scale
    if source.counts_turns != target.counts_turns and "angle" in (source.kind, target.kind):
        factor *= (2 * Fraction(math.pi)) ** (1 if source.counts_turns else -1)
    if abs(factor - 1) < 1e-14:
        # A fractional power of a scale is not exact, and its noise is no conversion.
        factor = Fraction(1)
    found = Conversion(factor, ((source.zero or 0) - (target.zero or 0)) / target.scale)
    # A comparison with `SAME` is quicker if it meets that very object.
    return SAME if found == SAME else found


def _power_text(atom: Atom, power: Fraction) -> str:
    if power == 1:
        return atom.name
    if power.denominator == 1:
        return f"{atom.name}^{power}"
    if 10**8 % power.denominator == 0:
        return f"{atom.name}^{float(power)}"
    return f"{atom.name}^({power})"
