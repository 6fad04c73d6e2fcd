"""Says how a value of one edition is expressed in the unit that the other edition gives it."""

from fractions import Fraction

from methodic.model.rows import AnyText, Kind, ListOf, Measure
from methodic.units.unit import Conversion, Unit, conversion


def between_units(old: Unit, new: Unit) -> Conversion | None:
    """None if they measure different things. Dollars of any year are taken as they stand."""
    if old.text == new.text:
        return Conversion()
    is_alike = old.is_point == new.is_point and _undated(old) == _undated(new)
    return conversion(old, new) if is_alike else None


def between_kinds(old: Kind, new: Kind) -> Conversion | None:
    if isinstance(old, Measure) and isinstance(new, Measure):
        return between_units(old.unit, new.unit)
    if isinstance(old, ListOf) and isinstance(new, ListOf):
        return between_kinds(old.item, new.item)
    if isinstance(old, AnyText) and old != new:
        return None
    return Conversion() if type(old) is type(new) else None


def inverse(by: Conversion) -> Conversion:
    return by if by == Conversion() else Conversion(1 / by.factor, -by.offset / by.factor)


def applied(by: Conversion, value: float) -> float:
    """Starts from the shortest digits, so that 0.3 GW is exactly 300 MW."""
    return value if by == Conversion() else float(by.apply(Fraction(repr(value))))


def _undated(unit: Unit) -> dict[str, Fraction]:
    powers: dict[str, Fraction] = {}
    for base, power in unit.dimension:
        name = "$" if base.startswith("$") else base
        powers[name] = powers.get(name, Fraction(0)) + power
    return {name: power for name, power in powers.items() if power}
