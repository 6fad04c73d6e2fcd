"""Reads units as tables write them: `LBS/MMBTU`, `btu_kwh`, `$ per ton`, `$'000`, `million Btu`."""

import re
from functools import lru_cache

from methodic.diagnostics.wording import listed
from methodic.units.currencies import currency_of
from methodic.units.system import UnitError, UnitSystem
from methodic.units.table import CURRENCIES
from methodic.units.unit import PLAIN, Unit

_POWERS = {
    "hundreds?": 2,
    "thousands?|thous|thsd|tsd|tausend|milliers": 3,
    "lakhs?": 5,
    "millions?|millionen|millones|mio|mln|(?-i:[Mm]n)": 6,
    "crores?": 7,
    "billions?|milliarden|milliards?|mrd|bln|bn": 9,
    "trillions?": 12,
}
_SCALE = re.compile(
    rf"(?i)(?<![^\W_])(?:(?P<word>{'|'.join(_POWERS)})(?![^\W_])\.?(?: of\b)?"
    r"|(?:[x×] ?)?(?:(?:1,?|[',])?(?P<zeros>000(?:,?000){0,3})(?:'?s)?|(?:10\^|1e)(?P<power>[369]))"
    r"(?![\w.]))"
)
_CODES = (
    "EUR GBP JPY CNY RMB CHF CAD AUD NZD INR MXN BRL SEK NOK DKK PLN CZK HUF RON ZAR KRW RUB UAH "
    "SGD HKD TWD THB IDR MYR PHP VND PKR AED SAR QAR ILS EGP NGN KES CLP ARS "
    "BGN ISK RSD KZT BDT LKR NPR KWD BHD OMR JOD IQD DZD TND GHS TZS UGX ETB XAF XOF UYU"
)
_FOREIGN = re.compile(
    rf"(?i)[£¤¥\u20a0-\u20c0฿円元]|(?<![^\W_])(?:(?:CAN?|CDN|C|AU|A|NZ|HK|SG?|R|MX|NT) ?\$"
    rf"|(?:[kmtb]|mm)?(?:{_CODES.replace(' ', '|')}|(?-i:TRY|COP|PEN|MAD|TL|Rs|kr|Fr)|euros?|yen"
    r"|yuan|zł|rupees?|pesos?|francs?|kron[ae]r?|reais|rubles?|руб|sterling"
    r"|(?:canadian|australian) dollars?)(?![^\W_]))"
)
_DOLLAR = r"(?i:US ?\$|\$ ?US\b|USD|(?:U\.?S\.? )?dollars?)"
_SPELT_OUT = re.compile(
    rf"(?i)(?<![^\W_])(?-i:(k|K|MM?|)) ?({'|'.join(CURRENCIES)}|euros?)(?![^\W_])"
)
_REWRITES = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (r"(?i)^(?:in|en)\s+(?=[^\s/^])|(?<=\S)\s+in(?= (?:thousand|million|billion))", ""),
        (r"(?i)^per cent$", "%"),
        (r"(?i)\s+per\s+", "/"),
        (rf"(?<![A-Za-z])(MM|[kKmM])?{_DOLLAR}(?![A-Za-z])", r"\1$"),
        (r"(?<![A-Za-z])(mm|[km])usd\b", r"\1$"),
        ("¢", "cents"),
        (r"(?<![\w/])[kK] ?\$|\$ ?[kK]\b", "k$"),
        (r"(?<![\w/])(?:MM|mm) ?\$|\$ ?(?:MM|mm)\b", "MM$"),
        (r"(?<![\w/])[mM] ?\$|\$ ?[mM]\b", "M$"),
        (r"(?<![\w/])B\$|\$ ?B\b", "billion $"),
        (r"\b((?:19|20)\d\d) ?((?:k|MM)?\$)", r"\2\1"),
        (r"\$ ((?:19|20)\d\d)\b", r"$\1"),
        (r"(?i)(?:\bdeg(?:rees?)?\.? ?|°)(?:c|celsius)\b|\bcelsius\b|(?-i:\boC\b)", "degC"),
        (r"(?i)(?:\bdeg(?:rees?)?\.? ?|°)(?:f|fahrenheit)\b|\bfahrenheit\b|(?-i:\boF\b)", "degF"),
        (r"(?i)\bshort tons?\b", "ton"),
        (r"(?i)\bmetric ton(?:ne)?s?\b", "tonne"),
        (r"(?i)^(?:fraction|ratio|decimal)$", "1"),
    )
]
_NAME = re.compile(r"[^\W\d_]++(?:2[Oo]|[23]\b)?(?!\$)")
_NO_VALUE = re.compile(r"(?i)n ?/ ?[adrk]|na|nan")
# In a table, `mw` and `mpa` are far likelier to be mega than milli.
_USUALLY_MEGA = ("MW", "MJ", "MPa", "MVA")
_TEMPERATURES = {"c": "degC", "f": "degF", "k": "K", "r": "degR"}


def spelt(system: UnitSystem, text: str, wanted: Unit = PLAIN) -> str:
    """A written unit as a spec would write it. `wanted` settles what the text leaves open.

    Raises `UnitError` for what is plainly no unit, or is money that cannot be converted.
    """
    text = text.strip()
    own = currencies_of(wanted)
    currency = foreign_currency(system, text, wanted)
    if currency and (wanted.dimension or not system.knows(currency)):
        name = listed(["dollars" if sign == "$" else sign for sign in own or ["$"]], "or")
        hint = f"Convert the amounts to {name} first."
        raise UnitError("unknown-unit", f"`{currency}` is a currency other than {name}", hint)
    if dict(wanted.dimension) == {"K": 1} and text.lower() in _TEMPERATURES:
        return _TEMPERATURES[text.lower()]
    if own and len(wanted.dimension) == 1 and is_scale(text):
        text = f"{text} {own[0]}" if len(text) > 1 or text not in "bB" else f"billion {own[0]}"
    if text.isdigit() and not is_scale(text):
        raise _no_unit(text)
    plain = re.sub(r"([€£¥₹₩]) ?([kK]|MM?)\b", r"\2\1", text)
    plain = re.sub(r"(?<=[€£¥₹₩])(?='?000)", " ", plain)
    plain = _SPELT_OUT.sub(lambda found: _code(system, found), plain)
    for pattern, meant in _REWRITES:
        plain = pattern.sub(meant, plain)
    # A spec may write `[30 lb]`, but in a heading such a number is a year or a footnote.
    numbers = re.findall(r"(?<![\w$^.-])(?<!\^\()\d+", _SCALE.sub(" ", plain))
    if set(numbers) - {"1"} or _NO_VALUE.fullmatch(plain):
        raise _no_unit(text)
    last = [own for own in _SCALE.finditer(plain) if own.end() == len(plain)]
    if last and not plain[: last[0].start()].rstrip().endswith("/"):
        plain = f"{last[0][0]} {plain[: last[0].start()].rstrip(' ,')}"
    plain = " ".join(_SCALE.sub(lambda own: f" {10 ** _power(own)} ", plain).split())
    own_names = {name.lower(): name for name in _NAME.findall(wanted.text)}
    return _NAME.sub(lambda name: _in_its_case(system, name[0], own_names), plain)


@lru_cache(maxsize=16_384)
def is_unit(system: UnitSystem, text: str) -> bool:
    """Whether it says what numbers are in, though perhaps in a way that must be refused."""
    try:
        system.read(spelt(system, _FOREIGN.sub("$", text)))
    except UnitError as error:
        return error.code == "ambiguous-unit" or len(system.recased(text)) > 1
    return bool(text.strip())


def is_scale(text: str) -> bool:
    """Whether it is only a multiple, like `thousands`, `000s` or `k`."""
    bare = text.lower().removeprefix("in ")
    return bare in ("k", "m", "mm", "b") or bool(_SCALE.fullmatch(text[-len(bare) :]))


def has_scale(text: str) -> bool:
    return bool(_SCALE.search(text))


def is_money(unit: Unit) -> bool:
    return bool(currencies_of(unit))


def currencies_of(unit: Unit) -> list[str]:
    """The sign of each currency in it."""
    return list(dict.fromkeys(own for name, _ in unit.dimension if (own := currency_of(name))))


def has_currency(text: str) -> bool:
    return bool(re.fullmatch(rf"\$|{_DOLLAR}", text) or _FOREIGN.fullmatch(text.rstrip(".")))


def foreign_currency(system: UnitSystem, text: str, wanted: Unit) -> str:
    """The sign or name of a currency that is not that of `wanted`, nor a unit of the spec's own."""
    own = currencies_of(wanted)
    for found in _FOREIGN.finditer(text):
        match = _SPELT_OUT.fullmatch(found[0])
        code = _currency_code(match[2]) if match else found[0]
        if CURRENCIES.get(code) not in own and not {found[0], code}.intersection(system.names):
            return found[0]
    dollars = re.search(rf"(?<![A-Za-z]){_DOLLAR}(?![A-Za-z])|\$", text)
    return dollars[0] if dollars and own and "$" not in own else ""


def _currency_code(name: str) -> str:
    return {"€": "EUR", "£": "GBP", "EURO": "EUR", "EUROS": "EUR"}.get(name.upper(), name.upper())


def _code(system: UnitSystem, found: re.Match[str]) -> str:
    """`K euros` as `kEUR`."""
    return (
        found[0]
        if found[0] in system.names
        else found[1].replace("K", "k") + _currency_code(found[2])
    )


def _no_unit(text: str) -> UnitError:
    return UnitError("unknown-unit", f"`{text}` is not a unit", "")


def _power(scale: re.Match[str]) -> int:
    if word := scale["word"]:
        return next(own for words, own in _POWERS.items() if re.fullmatch(words, word, re.I))
    return int(scale["power"] or scale["zeros"].count("0"))


def _in_its_case(system: UnitSystem, name: str, own_names: dict[str, str]) -> str:
    """A unit's name in its proper case, unless the case is what tells mega from milli."""
    if system.knows(name):
        return name
    if name.lower() in own_names and (name.islower() or name.isupper()):
        return own_names[name.lower()]
    if len(name) > 4 and system.knows(name.lower()):
        return name.lower()
    if len(name) == 1:
        return name.swapcase() if name != "T" and system.knows(name.swapcase()) else name
    meant = system.recased(name)
    if not meant and name[-1] in "23":
        return _in_its_case(system, name[:-1], {}) + name[-1]
    meant = [own for own in meant if own.startswith(_USUALLY_MEGA)] or meant
    return meant[0] if len(meant) == 1 else name
