"""Words the error for two units that do not agree, with the likeliest repair."""

from methodic.checks.quantity import Quantity
from methodic.diagnostics import Slip
from methodic.units.unit import Unit, over

_ENERGY = {"kg": 1, "m": 2, "s": -2}


def mismatch(demand: str, quantity: Quantity, target: Unit) -> Slip:
    """`demand` says who wants `target`, like "heat_input (I) is in [Btu/hr]"."""
    found = quantity.unit
    words = quantity.span.words
    shown = f"`{words}`" if len(words) <= 40 else "the formula"
    verb = "is" if found.words.startswith("a ") else "is in"
    message = f"{demand}, but {shown} {verb} {found.words}"
    if found.dimension == target.dimension or (target.is_point and quantity.is_zero):
        return Slip("temperature", message, quantity.span, hint=_temperature_hint(found, target))
    return Slip("unit-mismatch", message, quantity.span, hint=_hint(quantity, target))


def in_words(unit: Unit) -> str:
    return unit.words if unit.words.startswith("a ") else f"in {unit.words}"


def _temperature_hint(found: Unit, target: Unit) -> str:
    if found.is_point:
        absolute = "460 [degR]" if found.scale != 1 else "273.15 [K]"
        return (
            f"[{found.text}] is a point on a scale, and {target.words} a difference. "
            f"Write `T - 0 [{found.text}]`, and add `{absolute}` for an absolute temperature."
        )
    return (
        f"[{target.text}] is a point on a scale. Give a number that unit, add a difference to "
        f"`0 [{target.text}]`, or put a row that is a difference in [{target.difference.text}]."
    )


def _hint(quantity: Quantity, target: Unit) -> str:
    missing = over(target, quantity.unit)
    bases = dict(missing.dimension)
    money = sorted((base for base in bases if base.startswith("$")), key=lambda base: -bases[base])
    if quantity.loose:
        return f"Give the number its unit, like `{quantity.loose[0].span.words} {target.words}`."
    if any(power.denominator != 1 for power in bases.values()):
        return "If this is a curve fit, add `empirical with` and each row's unit, like `A in [MW]`."
    if len(money) == len(bases) == 2:
        return f"Dollars of different years mix only through a factor in [{money[0]}/{money[1]}]."
    if set(bases) == {"yr", "s"} and bases["yr"] == -bases["s"]:
        return "A year never turns into hours by itself. Use the operating hours, in [hr/yr]."
    if set(bases) == {"scf", "m"}:
        return "Standard and actual cubic feet are joined only by a factor in [acf/scf]."
    heat = bases.pop("Btu", 0)
    if heat and bases == {base: -power * heat for base, power in _ENERGY.items()}:
        return "Heat is kept apart from electricity here. Is a heat rate, in [Btu/kWh], left out?"
    return f"The two differ by a factor in [{missing.text}]. Look for a lost row or unit."
