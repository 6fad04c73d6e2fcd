"""Reads the text between brackets as a unit, by one spec's declarations."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import lru_cache

from methodic import limits
from methodic.diagnostics.wording import listed
from methodic.units import spelling, table
from methodic.units.unit import PLAIN, Atom, Unit, over, product_of, raised, times

_TOKEN = re.compile(
    r"""\s*(?:
      (?P<power>\^\s*(?:-?\d{1,9}(?:\.\d{1,9})?|\(-?\d{1,9}(?:/[1-9]\d{0,8}|\.\d{1,9})?\))|[²³])
    | (?P<name>(?:k|MM|M)?[$€£¥₹₩]\w*|(?:vol|mol|wt)?%|[‰℃℉]|°?[^\W\d²³][^\W²³]*|°)
    | (?P<number>[1-9]\d{0,15})
    | (?P<mark>[/*·()]|-(?!\d))
    )""",
    re.VERBOSE,
)
_MONEY = re.compile(r"(k\$|MM\$|\$)(\w+)")
_CURRENCY = re.compile(rf"(k|MM?|)({'|'.join(table.CURRENCIES)})(\d{{4}}|(?<=\W)\w+|)")
_SHORT_POWER = re.compile(r"([A-Za-z]+)([234])")


class UnitError(Exception):
    def __init__(
        self, code: str, message: str, hint: str, repair: tuple[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.code, self.message, self.hint, self.repair = code, message, hint, repair


@dataclass(frozen=True)
class UnitSystem:
    distinct: frozenset[str] = frozenset()
    declared: tuple[Atom, ...] = ()
    dollar_year: str = ""
    named_years: tuple[tuple[str, str], ...] = ()
    """Names that may follow `$` in place of a year, each with the year it stands for.

    With the empty name among them, a plain `$` is shown with its year.
    """
    currency: str = "$"
    """What `[money]` stands for."""
    _units: dict[str, Unit] = field(default_factory=dict, init=False, compare=False, repr=False)

    def __hash__(self) -> int:
        return hash((self.distinct, len(self.declared), self.dollar_year, self.named_years))

    def read(self, text: str) -> Unit:
        if text not in self._units:
            self._units[text] = _read(self, " ".join(text.split()))
        return self._units[text]

    def dated(self, dollar_year: str, named_years: tuple[tuple[str, str], ...]) -> UnitSystem:
        """The same units for other years. Equal systems are one object, and share what it read."""
        return _system(self.distinct, self.declared, dollar_year, named_years, self.currency)

    def knows(self, name: str) -> bool:
        name = spelling.usual_name(name)
        return (
            name in self.names
            or name in spelling.prefixed()
            or name in spelling.AMBIGUOUS
            or bool(_CURRENCY.fullmatch(name))
        )

    def recased(self, name: str) -> list[str]:
        """The units that `name` may be, were it typed in other letter case."""
        return spelling.other_cases(name, (atom.name for atom in self.declared))

    @property
    def names(self) -> list[str]:
        """The names to offer an author. Of those with a prefix, only the commonest."""
        common = [name for name in spelling.prefixed() if name in table.RESERVED]
        built_in = [*table.BASES, *table.DERIVED, *common, *table.SCALES, *table.MONEY]
        return [atom.name for atom in self.declared] + built_in


_system = lru_cache(maxsize=256)(UnitSystem)


def base_atom(name: str) -> Atom:
    return Atom(name, Fraction(1), ((name, Fraction(1)),))


@lru_cache(maxsize=4096)
def within_limits(unit: Unit) -> bool:
    return sum(abs(power) for _, power in unit.atoms) <= limits.UNIT_EXPONENT and _has_scale(unit)


def _has_scale(unit: Unit) -> bool:
    try:
        return Fraction(1, 10**150) < unit.scale < 10**150
    except (OverflowError, ZeroDivisionError):
        return False


@lru_cache(maxsize=4096)
def _read(system: UnitSystem, text: str) -> Unit:
    own = {atom.name for atom in system.declared}
    if "money" not in own:
        text = re.sub(r"\bmoney\b", system.currency, text)
    plain = text if own.intersection(re.findall(r"[^\W\d]+", text)) else spelling.joined(text)
    name = spelling.usual_name(plain)
    if name in table.SCALES and text not in own:
        return Unit(text, _named(system, name).atoms, table.SCALES[name][1])
    reader = _Reader(system, plain)
    unit = reader.quotient()
    if reader.tokens:
        raise reader.unreadable()
    if not within_limits(unit):
        raise UnitError("limit", f"[{text}] has too high a power", "Check its exponents.")
    years = dict(system.named_years)
    return Unit(
        re.sub(r"(?<=[$€£¥₹₩])\w*", lambda name: years.get(name[0], name[0]), text), unit.atoms
    )


class _Reader:
    def __init__(self, system: UnitSystem, text: str) -> None:
        self.system, self.text = system, text
        self.tokens: list[tuple[str, str]] = []
        position = 0
        while position < len(text):
            match = _TOKEN.match(text, position)
            if not match or len(text) > 200:
                raise self.unreadable()
            self.tokens.insert(0, (match.lastgroup or "", match.group().strip()))
            position = match.end()

    def unreadable(self) -> UnitError:
        return UnitError(
            "unknown-unit",
            f"[{self.text}] cannot be read as a unit",
            "Write it like `[lb/hr]`, `[$/kW yr]` or `[ft^2]`.",
        )

    def takes(self, *marks: str) -> bool:
        if self.tokens and self.tokens[-1][1] in marks:
            self.tokens.pop()
            return True
        return False

    def quotient(self) -> Unit:
        unit = self.product(after_slash=False)
        while self.takes("/"):
            unit = over(unit, self.product(after_slash=True))
        return unit

    def product(self, after_slash: bool) -> Unit:
        unit = self.power()
        while self.tokens and self.tokens[-1][1] not in ("/", ")"):
            if self.takes("*") and after_slash:
                raise UnitError(
                    "ambiguous-unit",
                    f"[{self.text}] can be read in two ways",
                    "Join what is under the `/` with a space, and put the rest before it.",
                )
            self.takes("-", "·")
            unit = times(unit, self.power())
        return unit

    def power(self) -> Unit:
        unit = self.atom()
        if self.tokens and self.tokens[-1][0] == "power":
            written = self.tokens.pop()[1]
            unit = raised(unit, Fraction({"²": "2", "³": "3"}.get(written, written.strip("^ ()"))))
        return unit

    def atom(self) -> Unit:
        if self.takes("("):
            unit = self.quotient()
            if not self.takes(")"):
                raise self.unreadable()
            return unit
        kind, text = self.tokens.pop() if self.tokens else ("", "")
        if kind == "number":
            return PLAIN if text == "1" else _single(Atom(text, Fraction(text), ()))
        if kind != "name":
            raise self.unreadable()
        return _named(self.system, text)


def _single(atom: Atom) -> Unit:
    return product_of([(atom, Fraction(1))])


@lru_cache(maxsize=4096)
def _named(system: UnitSystem, written: str) -> Unit:
    name = spelling.usual_name(written)
    for spelt in (written, name):
        if atom := next((atom for atom in system.declared if atom.name == spelt), None):
            return _single(atom)
    short = _SHORT_POWER.fullmatch(name)
    if short and any(atom.name == short[1] for atom in system.declared):
        return raised(_named(system, short[1]), Fraction(short[2]))
    if name in table.SCALES:
        # Inside a compound unit, such as `Btu/lb degF`, it is a difference.
        name = table.SCALES[name][0]
    if name in table.BASES:
        return _single(base_atom(name))
    if name in table.DERIVED or name in spelling.prefixed():
        return _single(_derived(system.distinct, name))
    if name in table.MONEY:
        return _money(name, name, system.dollar_year)
    if name in spelling.AMBIGUOUS:
        raise UnitError(
            "ambiguous-unit",
            f"`{name}` means different things to different people",
            f"Write {spelling.AMBIGUOUS[name]}.",
        )
    if dated := _MONEY.fullmatch(name):
        year = dict(system.named_years).get(dated[2], dated[2])
        if re.fullmatch(r"\d{4}", year) or year == system.dollar_year:
            return _money(dated[1] + year, dated[1], year)
    if other := _CURRENCY.fullmatch(name):
        prefix, sign = other[1], table.CURRENCIES[other[2]]
        year = dict(system.named_years).get(other[3], other[3]) or system.dollar_year
        if re.fullmatch(r"\d{4}", year) or year == system.dollar_year:
            size, own = Fraction(table.CURRENCY_PREFIXES[prefix]), base_atom(sign + year)
            return _single(Atom(prefix + sign + year * bool(other[3]), size, own.dimension))
    if short and system.knows(short[1]):
        return raised(_named(system, short[1]), Fraction(short[2]))
    raise _unknown(system, name)


def _derived(distinct: frozenset[str], name: str) -> Atom:
    if name in table.DERIVED:
        (multiple, definition), stem = table.DERIVED[name], name
    else:
        power, stem = spelling.prefixed()[name]
        multiple, definition = Fraction(10) ** power, stem
    # A spec's own units have no say in what a known one is.
    inner = _read(UnitSystem(distinct), definition)
    dimension = base_atom(name).dimension if name in distinct else inner.dimension
    return Atom(name, Fraction(multiple) * inner.scale, dimension, table.KINDS.get(stem, ""))


def _unknown(system: UnitSystem, name: str) -> UnitError:
    """Only another spelling of what was typed is offered, never one that only looks like it."""
    plural = [atom.name for atom in system.declared if name in (f"{atom.name}s", f"{atom.name}es")]
    meant = plural or system.recased(name)
    unclear = [spelling.AMBIGUOUS[other] for other in meant if other in spelling.AMBIGUOUS]
    if unclear:
        hint = f"Write {unclear[0]}."
    elif len(meant) > 1:
        hint = f"Letter case sets its size. Write {listed(map(spelling.in_words, meant), 'or')}."
    elif meant:
        hint = f"Did you mean `{meant[0]}`?"
    else:
        hint = (
            f"Define it by a known unit, like `unit {name} = 40 [kg]`, "
            f"or add the line `unit {name}` if it counts things of its own."
        )
    repair = (name, meant[0]) if len(meant) == 1 and not unclear else None
    return UnitError("unknown-unit", f"`{name}` is not a known unit", hint, repair)


def _money(name: str, size: str, year: str) -> Unit:
    return _single(Atom(name, table.MONEY[size], base_atom(f"${year}").dimension))
