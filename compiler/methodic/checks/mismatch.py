"""Writes the error for two units that do not agree, with the likeliest repair."""

from methodic.checks.offset_units import scale_mismatch
from methodic.checks.quantity import Quantity
from methodic.checks.same_dimension import turns_between, turns_mismatch
from methodic.diagnostics import Fix, Meaning, Slip, unclear
from methodic.units.currencies import currency_of
from methodic.units.unit import Unit, over

_ENERGY = {"kg": 1, "m": 2, "s": -2}
_GAS_VOLUMES = {"scf": "scf", "Nm3": "Nm3", "Sm3": "Sm3", "m": "acf"}


def mismatch(demand: str, quantity: Quantity, target: Unit) -> Slip:
    """`demand` starts the message, like "heat_input (I) is in [Btu/hr]"."""
    found = quantity.unit
    words = quantity.span.words
    shown = f"`{words}`" if len(words) <= 40 else "the formula"
    message = f"{demand}, but {shown} is {in_words(found)}"
    if found.dimension == target.dimension or (target.is_point and quantity.is_zero):
        return scale_mismatch(message, quantity, target)
    if turns := turns_between(found, target):
        return turns_mismatch(message, quantity, turns)
    if quantity.bare_values and all(
        quantity.span.holds(bare.span) for bare in quantity.bare_values
    ):
        fix = quantity.span.edited(*(bare.in_unit(target.text) for bare in quantity.bare_values))
        meaning = Meaning("if that is its unit", fix)
        return unclear("unit-mismatch", message, quantity.span, meaning)
    if dict(target.dimension) == {"dB": 1} and not found.dimension:
        fix = Fix(quantity.span, quantity.rewritten("{} * 1 [dB]").text)
        meaning = Meaning("if it is a level already, as `10 * log10(ratio)` is", fix)
        return unclear("unit-mismatch", message, quantity.span, meaning)
    return Slip("unit-mismatch", message, quantity.span, hint=_hint(quantity, target))


def in_words(unit: Unit) -> str:
    return unit.words if unit.words.startswith("a ") else f"in {unit.words}"


def _hint(quantity: Quantity, target: Unit) -> str:
    missing = over(target, quantity.unit)
    bases = dict(missing.dimension)
    money = sorted((base for base in bases if currency_of(base)), key=lambda base: -bases[base])
    if set(bases) == {"dB"}:
        return "A level is no plain number. The ratio of powers is `10^(level / 10 [dB])`."
    if set(bases) == {"m", "s"} and bases["s"] == -2 * bases["m"] and abs(bases["m"]) == 1:
        return "A mass is no force. Write `lbf` or `kgf` for a force, or put in the acceleration."
    if any(power.denominator != 1 for power in bases.values()):
        return "If this is a curve fit, add `empirical with` and each row's unit, like `A in [MW]`."
    if len(money) == len(bases) == 2 and not sum(bases.values()):
        wanted, found = map(currency_of, money)
        rate = f"[{money[0]}/{money[1]}]"
        if wanted != found:
            return f"Currencies mix only through a written rate. Multiply by a row in {rate}."
        amounts = "Dollars" if wanted == "$" else "Amounts"
        return f"{amounts} of different years mix only through a factor in {rate}."
    if set(bases) == {"yr", "s"} and bases["yr"] == -bases["s"]:
        return "A year never turns into hours by itself. Use the operating hours, in [hr/yr]."
    if len(bases) == 2 and set(bases) <= set(_GAS_VOLUMES):
        factor = "/".join(_GAS_VOLUMES[base] for base in sorted(bases, key=lambda b: -bases[b]))
        return f"Volumes of gas at different conditions are joined only by a factor in [{factor}]."
    heat = bases.pop("Btu", 0)
    if heat and bases == {base: -power * heat for base, power in _ENERGY.items()}:
        return "Heat is kept apart from electricity here. Is a heat rate, in [Btu/kWh], left out?"
    return f"The two differ by a factor in [{missing.text}]. Look for a lost row or unit."
