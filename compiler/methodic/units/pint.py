"""Says a unit in Pint's terms, so that a caller's quantity can be converted to it."""

from fractions import Fraction

from methodic.units import table
from methodic.units.system import UnitSystem
from methodic.units.unit import Unit

_BASES = {"m", "kg", "s", "K", "mol", "A", "cd", "yr"}


def in_pint(unit: Unit) -> tuple[str, float] | None:
    """An SI unit, and how many of it make one `unit`. None where Pint would convert wrongly."""
    # Pint takes a hertz for a radian a second, and has no gauge pressure.
    if unit.is_gauge or unit.kind == "frequency" or (unit.kind == "angle" and unit.dimension):
        return None
    if unit.is_point:
        return "degC" if unit.scale == 1 else "degF", 1.0
    powers: dict[str, Fraction] = {}
    for base, power in unit.dimension:
        # A unit that `distinct` keeps apart is still an energy, or the like, to Pint.
        is_distinct = base in table.DERIVED
        for own, exponent in (
            UnitSystem().read(base).dimension if is_distinct else [(base, Fraction(1))]
        ):
            powers[own] = powers.get(own, Fraction(0)) + exponent * power
    if not _BASES.issuperset(powers):
        return None
    names = {"K": "delta_degC"} if unit.kind == "difference" else {}
    factors = (
        names.get(base, base) + f"^{float(power):g}" * (power != 1)
        for base, power in sorted(powers.items())
        if power
    )
    return " ".join(factors), float(unit.scale)
