"""Tells from a row's unit and formula whether it may be added up, or is a ratio of two that may."""

from methodic.formula import nodes as f
from methodic.lower.program import Program
from methodic.model.rows import Measure, Row
from methodic.units.currencies import currency_of
from methodic.units.unit import Atom

_TIME = ("s", "yr")
_NO_AMOUNTS = ("m", "K", "A", "cd", "rev", "dB", "dBA")
# Area, volume, and energy or power, without their time.
_AMOUNTS = ({"m": 2}, {"m": 3}, {"kg": 1, "m": 2})
_LOOK_LIKE_AMOUNTS = ("Nm", "kNm", "Gy", "Sv", "cSt")


def may_be_added(row: Row) -> bool:
    """Whether it is an amount of money, matter, energy or things, in all or over time."""
    if not isinstance(row.kind, Measure) or row.unit.is_point:
        return False
    times = [power for atom, power in row.unit.atoms if _is_time(atom)]
    others = [(atom, power) for atom, power in row.unit.atoms if not _is_time(atom)]
    if len(others) != 1 or times not in ([], [-1], [1]):
        return False
    atom, power = others[0]
    bases = {base: own * power for base, own in atom.dimension if base not in _TIME}
    if atom.name.endswith(_LOOK_LIKE_AMOUNTS) or (bases == {"m": 2} and times == [-1]):
        return False
    if len(bases) == 1 and (base := next(iter(bases))) not in _NO_AMOUNTS:
        is_price = row.is_input and bool(times) and bool(currency_of(base))
        return bases[base] == 1 and not is_price
    return bases in _AMOUNTS


def ratio_of(program: Program, row: Row) -> tuple[Row, Row] | None:
    """The two amounts that it is the quotient of, if it is plainly that."""
    if row.is_input or row.unchecked or row.empirical is not None:
        return None
    match row.unrounded and f.unconverted(row.unrounded):
        case f.Ref(key):
            return ratio_of(program, program.row[key])
        case f.Choose(branches=branches):
            # As in `if tons = 0 then blank else cost / tons`.
            values = [f.unconverted(own.value) for own in branches]
            rest = [own for own in values if not isinstance(own, f.Blank) and not _is_zero(own)]
            pair = _quotient(program, rest[0]) if len(rest) == 1 else None
            # With `if eligible then grant / cost else 0`, the sums would count every unit's grant.
            tests = (own.condition for own in branches if own.condition)
            is_guard = pair and all(_compares_with_zero(own, pair) for own in tests)
            return pair if is_guard else None
        case formula:
            return _quotient(program, formula)


def _quotient(program: Program, formula: f.Formula | None) -> tuple[Row, Row] | None:
    if not isinstance(formula, f.Binary) or formula.operator != "/":
        return None
    top, bottom = f.unconverted(formula.left), f.unconverted(formula.right)
    if not isinstance(top, f.Ref) or not isinstance(bottom, f.Ref):
        return None
    rows = program.row[top.key], program.row[bottom.key]
    return rows if all(map(may_be_added, rows)) else None


def _compares_with_zero(test: f.Formula, rows: tuple[Row, Row]) -> bool:
    if not isinstance(test, f.Compare):
        return False
    sides, keys = (f.unconverted(test.left), f.unconverted(test.right)), [row.key for row in rows]
    return any(map(_is_zero, sides)) and any(isinstance(s, f.Ref) and s.key in keys for s in sides)


def _is_zero(formula: f.Formula | None) -> bool:
    return isinstance(formula, f.Number) and not formula.value


def _is_time(atom: Atom) -> bool:
    return len(atom.dimension) == 1 and atom.dimension[0][0] in _TIME and atom.dimension[0][1] == 1
