"""A unit as a product of named atoms, with an exact scale and dimension."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

Dimension = tuple[tuple[str, Fraction], ...]


class Atom(NamedTuple):
    name: str
    scale: Fraction
    dimension: Dimension


class Conversion(NamedTuple):
    """`value * factor + offset`."""

    factor: Fraction = Fraction(1)
    offset: Fraction = Fraction(0)

    def apply(self, value: Fraction) -> Fraction:
        return value if self.factor == 1 and not self.offset else value * self.factor + self.offset


@dataclass(frozen=True)
class Unit:
    text: str
    atoms: tuple[tuple[Atom, Fraction], ...] = ()
    zero: Fraction | None = None
    """For a point on a temperature scale, the scale's zero in kelvin."""

    def __hash__(self) -> int:
        return hash(self.text)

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

    @property
    def is_point(self) -> bool:
        return self.zero is not None

    @property
    def is_plain(self) -> bool:
        return not self.dimension and self.scale == 1

    @cached_property
    def is_share(self) -> bool:
        """Whether this is `%`, `ppm` or `deg`, beside which a bare number is ambiguous."""
        return not self.dimension and any(not a.dimension and a.scale != 1 for a, _ in self.atoms)

    @property
    def difference(self) -> Unit:
        """The unit of the gap between two values in this one."""
        return product_of(self.atoms) if self.is_point else self

    @property
    def words(self) -> str:
        return f"[{self.text}]" if self.text not in ("", "1") else "a plain number"

    def fits(self, other: Unit) -> bool:
        return self.dimension == other.dimension and self.is_point == other.is_point


PLAIN = Unit("")
PERCENT = Unit("%", ((Atom("%", Fraction(1, 100), ()), Fraction(1)),))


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
    """How a number in `source` becomes one in `target`, which it must fit."""
    factor = source.scale / target.scale
    if abs(factor - 1) < 1e-14:
        # A fractional power of a scale is not exact, and its noise is no conversion.
        factor = Fraction(1)
    if source.zero is None or target.zero is None:
        return Conversion(factor)
    return Conversion(factor, (source.zero - target.zero) / target.scale)


def _power_text(atom: Atom, power: Fraction) -> str:
    if power == 1:
        return atom.name
    if power.denominator == 1:
        return f"{atom.name}^{power}"
    if 10**8 % power.denominator == 0:
        return f"{atom.name}^{float(power)}"
    return f"{atom.name}^({power})"
