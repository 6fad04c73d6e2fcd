"""The ways in which people write a unit's name, and those that are refused as ambiguous."""

import re
from collections.abc import Iterable
from functools import cache

from methodic.units import table

SPELLINGS = {
    "h": "hr", "hrs": "hr", "sec": "s", "mins": "min", "d": "day", "wk": "week", "yrs": "yr",
    "lbs": "lb", "lbm": "lb", "kips": "kip", "lbmole": "lbmol", "gmol": "mol", "kgmol": "kmol",
    "l": "L", "lpm": "Lpm", "feet": "ft", "inches": "in", "micron": "um", "sqft": "sf",
    "cuft": "acf", "short_ton": "ton", "metric_ton": "tonne", "pct": "%", "‰": "permille",
    "BTU": "Btu", "mmBtu": "MMBtu", "MMBTU": "MMBtu", "TR": "ton_refrigeration",
    "°F": "degF", "°C": "degC", "°R": "degR", "°K": "K", "degK": "K", "°": "deg",
    "℃": "degC", "℉": "degF", "Ω": "ohm", "Ohm": "ohm", "Torr": "torr", "VAr": "var",
    "RPM": "rpm", "MGD": "mgd", "inWC": "inH2O",
    "cent": "cents", "mill": "mills", "USD": "$", "kUSD": "k$",
}  # fmt: skip

# Names that are spelled out. Each may be plural, and may follow a prefix's name.
_WORDS = {
    "meter": "m", "metre": "m", "inch": "in", "foot": "ft", "yard": "yd", "mile": "mi",
    "hectare": "ha", "acre": "acre", "liter": "L", "litre": "L", "gallon": "gal", "barrel": "bbl",
    "second": "s", "minute": "min", "hour": "hr", "day": "day", "week": "week", "month": "month",
    "year": "yr", "gram": "g", "ton": "ton", "tonne": "tonne", "mole": "mol", "kelvin": "K",
    "newton": "N", "pascal": "Pa", "bar": "bar", "joule": "J", "watt": "W", "therm": "therm",
    "horsepower": "hp", "ampere": "A", "amp": "A", "volt": "V", "ohm": "ohm", "hertz": "Hz",
    "radian": "rad", "degree": "deg", "knot": "knot", "decibel": "dB", "percent": "%",
    "dollar": "$",
}  # fmt: skip

_THOUSAND_BTU = "`kBtu` for a thousand Btu, or `MMBtu` for a million"
_CUBIC_FEET = "`kscf` or `kacf` for a thousand cubic feet, or `MMscf` or `MMacf` for a million"
_TONS = "`ton` for 2,000 lb, or `tonne` for 1,000 kg"
AMBIGUOUS = {
    **dict.fromkeys(("MBtu", "mBtu", "MBTU"), _THOUSAND_BTU),
    **dict.fromkeys(("mcf", "Mcf", "MMcf"), _CUBIC_FEET),
    **dict.fromkeys(("t", "tpy", "tpd", "tph"), _TONS),
    **dict.fromkeys(("MT", "mt", "mT"), "`tonne` for a metric ton, or `Mt` for a million of them"),
    "kt": "`ktonne` for a thousand metric tons, or `knot` for the speed",
    "Mm3": "`1000000 m^3` for a million cubic metres",
    "Gm3": "`1000000000 m^3` for a billion cubic metres",
    "Mscf": "`kscf` for a thousand, or `MMscf` for a million",
    "Mgal": "`kgal` for a thousand gallons, or `MMgal` for a million",
    "MG": "`MMgal` for a million gallons, `Mg` for a megagram, or `mg` for a milligram",
    "Mbbl": "`kbbl` for a thousand barrels, or `MMbbl` for a million",
    "Mlb": "`klb` for a thousand pounds, or `1000 klb` for a million",
    "M$": "`k$` for a thousand dollars, or `MM$` for a million",
    "F": "`degF` for a temperature, `delta_degF` for a difference, or `farad`",
    "C": "`degC` for a temperature, `delta_degC` for a difference, or `coulomb`",
    "mil": "`thou` for a thousandth of an inch, or `mm` for a millimetre",
    "ppt": "`permille` for parts per thousand, or `ppb/1000` for parts per trillion",
    "PS": "`metric_hp` for metric horsepower",
    **dict.fromkeys(("pound", "pounds"), "`lb` for a mass, or `lbf` for a force"),
}

# Phrases that would otherwise be read as a product, or as a power of the wrong thing.
PHRASES = [
    (re.compile(pattern), meant)
    for pattern, meant in (
        (r"(?:(?<!\w)deg(?:rees?)?\.?|[°º]) ?([CFKR])(?!\w)", r"deg\1"),
        (r"(?<!\w)(k?N|S|M|G)m(?:\^ ?3|³)(?![\d.])", r"\1m3"),
        (r"(?<!\w)([kM]?N)(m|mm)(?=[²2]?(?!\w))", r"\1 \2"),
        (r"(?<!\w)(psi|m?bar|[kM]Pa) ?\(([ag])\)", r"\1\2"),
        (r"(?<!\w)(psi|m?bar|[kM]Pa)[ ,]*\(?(?:(a)bs(?:olute|\.)?|(g)auge)\)?", r"\1\2\3"),
        (r"(?<!\w)dB ?\(A\)", "dBA"),
        (r"(?<!\w)(vol|mol|wt)[. -]*%|% ?(?:by )?(vol|wt)(?!\w)", r"\1\2%"),
    )
]


def joined(text: str) -> str:
    """A unit's text with phrases such as `deg C` and `bar(g)` made into single names."""
    for pattern, meant in PHRASES:
        text = pattern.sub(meant, text)
    return text


@cache
def prefixed() -> dict[str, tuple[int, str]]:
    """Each name that has an SI prefix, with its power of ten and the unit after it."""
    names = {
        prefix + ending: (power, unit)
        for prefix, (_, power) in table.PREFIXES.items()
        for ending, unit in (table.TAKES_PREFIX | table.TAKES_SMALL_PREFIX).items()
        if ending in table.TAKES_PREFIX or -12 <= power <= -3
    }
    taken = {"pH", *table.BASES, *table.DERIVED, *SPELLINGS, *AMBIGUOUS}
    return {name: meaning for name, meaning in names.items() if name not in taken}


@cache
def spellings() -> dict[str, str]:
    words = _WORDS | {
        word + ending: prefix + unit
        for prefix, (word, _) in table.PREFIXES.items()
        for ending, unit in _WORDS.items()
        if unit in table.TAKES_PREFIX
    }
    return {f"{word}s": unit for word, unit in words.items()} | words | SPELLINGS


def usual_name(written: str) -> str:
    """The name under which the table has a unit: `hr` for `hours`, and `um` for `µm`."""
    name = re.sub("^[µμ]", "u", written).replace("\N{OHM SIGN}", "Ω")
    return spellings().get(name, name)


@cache
def _by_lower_case() -> dict[str, list[str]]:
    # Nobody who types `KW` or `pa` means a kelvin-watt or a petaampere.
    common = [name for name, (power, unit) in prefixed().items() if _is_common(name, power, unit)]
    names: dict[str, list[str]] = {}
    listed = (*table.BASES, *table.DERIVED, *table.SCALES, *table.MONEY)
    for name in (*AMBIGUOUS, *listed, *common, *spellings()):
        names.setdefault(name.lower(), []).append(name)
    return names


def _is_common(name: str, power: int, unit: str) -> bool:
    if unit in ("Wh", "We", "Wth", "Wp", "VA", "var", "toe", "cal"):
        return power in (3, 6, 9, 12)
    return name == "hPa" or (name.endswith(unit) and power in (-9, -6, -3, -2, 3, 6, 9))


def other_cases(name: str, declared: Iterable[str]) -> list[str]:
    """The known and `declared` names that differ from `name` only in letter case.

    `kwh` is `kWh`, but `mw` may be `mW` or `MW`. A name in mixed case, like `Mw`, keeps the
    first letter that tells milli from mega.
    """
    known = [other for other in declared if other.lower() == name.lower()]
    known += _by_lower_case().get(name.lower(), []) if len(name) > 1 else []
    if name[:1] in "mM" and not (name.islower() or name.isupper()):
        known = [other for other in known if other[0] == name[0] or other[:2].lower() == "mm"]
    # Of several spellings of one unit, the first is the usual one.
    first = {AMBIGUOUS.get(other) or usual_name(other): other for other in reversed(known)}
    return [other for other in reversed(first.values()) if other != name]


def in_words(name: str) -> str:
    """A name with its prefix spelled out: "`mW` (milli)"."""
    powers = {power: word for word, power in table.PREFIXES.values()}
    return f"`{name}`" + (f" ({powers[prefixed()[name][0]]})" if name in prefixed() else "")
