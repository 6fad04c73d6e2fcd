"""Tells which currencies a unit holds, and whether the sign before an amount is one of theirs."""

import math
import re

from methodic.units.table import CURRENCIES
from methodic.units.unit import Unit

SIGNS = ("$", "€", "£", "¥", "₹", "₩")

_BASE = re.compile(rf"[{''.join(SIGNS)}]|(?:{'|'.join(CURRENCIES)})(?![^\W\d])")
# The currencies that are written with another's sign.
_SHARED = {
    **dict.fromkeys(("AUD", "BRL", "CAD", "HKD", "MXN", "NZD", "SGD"), "$"),
    **dict.fromkeys(("CNY", "JPY"), "¥"),
}


def currency_of(base: str) -> str:
    """`€` for the dimension `€2024`. Empty for one that is no money."""
    found = _BASE.match(base)
    return CURRENCIES.get(found[0], found[0]) if found else ""


def takes_sign(unit: Unit, sign: str) -> bool:
    """A `$` may also stand before a number that is in no currency."""
    held = [own for base, power in unit.dimension if power > 0 and (own := currency_of(base))]
    signs = {"", *(_SHARED.get(own, own) for own in held)}
    return sign in signs or (sign == "$" and not held)


def is_money_multiple(unit: Unit) -> bool:
    """Whether it is like `k$` or `cents/kWh`, in which `$40` can be read in two ways."""
    above = [(atom, power) for atom, power in unit.atoms if power > 0]
    money = [
        (atom, power)
        for atom, power in above
        if all(currency_of(base) for base, _ in atom.dimension)
    ]
    scale = math.prod(atom.scale**power for atom, power in money)
    return any(atom.dimension for atom, _ in money) and scale != 1
