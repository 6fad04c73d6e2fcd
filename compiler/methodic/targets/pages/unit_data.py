"""The tables with which a page's fields read units, so that they know those that `run` knows."""

import json
import re
from functools import cache

from methodic import limits
from methodic.units import compatibility, spelling, table
from methodic.units.system import UnitSystem
from methodic.units.unit import SHARES, Atom, Dimension, Unit


@cache
def units_script() -> str:
    """Those that every spec knows."""
    tables = {
        "atoms": _built_in(frozenset()),
        "prefixed": spelling.prefixed(),
        "spellings": spelling.spellings(),
        "ambiguous": {
            name: re.findall("`([^`]+)`", advice) for name, advice in spelling.AMBIGUOUS.items()
        },
        "phrases": [
            (own.pattern.replace(r"\w", r"[\p{L}\p{N}_]"), meant.replace("\\", "$"))
            for own, meant in spelling.PHRASES
        ],
        "scales": {name: (step, str(zero)) for name, (step, zero) in table.SCALES.items()},
        "money": {name: str(size) for name, size in table.MONEY.items()},
        "currencies": table.CURRENCIES,
        "currencyPrefixes": {name: str(size) for name, size in table.CURRENCY_PREFIXES.items()},
        "conflicts": [sorted(pair) for pair in compatibility.CONFLICTS],
        "shares": [(_powers(dimension), kind) for dimension, kind in SHARES.items()],
        "highestPower": limits.UNIT_EXPONENT,
    }
    lines = (f"  {name}: {json.dumps(own, separators=(',', ':'))}," for name, own in tables.items())
    return "\n".join(["globalThis.methodicUnits = {", *lines, "};", ""])


def own_units(system: UnitSystem) -> dict[str, object]:
    """A spec's own units, and the known ones that its `distinct` lines change."""
    usual, own = _built_in(frozenset()), _built_in(system.distinct)
    return {
        "declared": {atom.name: _atom(atom) for atom in system.declared},
        "atoms": {name: atom for name, atom in own.items() if atom != usual.get(name)},
        "years": dict(system.named_years),
        "currency": system.currency,
    }


def measure_of(unit: Unit) -> list[object]:
    zero = None if unit.zero is None else str(unit.zero)
    return [str(unit.scale), _powers(unit.dimension), unit.kind, zero]


@cache
def _built_in(distinct: frozenset[str]) -> dict[str, list[object]]:
    system = UnitSystem(distinct)
    names = (*table.BASES, *table.DERIVED, *sorted(distinct & set(spelling.prefixed())))
    return {name: _atom(system.read(name).atoms[0][0]) for name in names}


def _atom(atom: Atom) -> list[object]:
    return [str(atom.scale), _powers(atom.dimension), atom.kind]


def _powers(dimension: Dimension) -> dict[str, float]:
    return {base: int(own) if own.denominator == 1 else float(own) for base, own in dimension}
