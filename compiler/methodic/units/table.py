"""The units that every spec knows."""

import math
from fractions import Fraction

BASES = ("m", "kg", "s", "K", "mol", "A", "cd", "yr", "scf", "Nm3", "Sm3", "rev", "dB")

# Each unit is a multiple of other units.
DERIVED: dict[str, tuple[str | Fraction, str]] = {
    # Shares and angles
    "%": ("1e-2", "1"), "permille": ("1e-3", "1"),
    "ppm": ("1e-6", "1"), "ppb": ("1e-9", "1"),
    "vol%": ("1", "%"), "mol%": ("1", "%"), "ppmv": ("1", "ppm"), "ppbv": ("1", "ppb"),
    "wt%": ("1", "%"), "ppmw": ("1", "ppm"), "ppbw": ("1", "ppb"),
    "rad": ("1", "1"), "deg": (Fraction(math.pi) / 180, "1"),
    "arcmin": ("1/60", "deg"), "arcsec": ("1/3600", "deg"),
    "dBA": ("1", "dB"),
    # Length, area and volume
    "in": ("0.0254", "m"), "ft": ("12", "in"), "yd": ("3", "ft"), "mi": ("5280", "ft"),
    "thou": ("1e-3", "in"), "nmi": ("1852", "m"),
    "acre": ("43560", "ft^2"), "ha": ("1e4", "m^2"), "sf": ("1", "ft^2"),
    "L": ("1e-3", "m^3"), "cc": ("1", "cm^3"), "cy": ("1", "yd^3"),
    "gal": ("231", "in^3"), "kgal": ("1e3", "gal"), "MMgal": ("1e6", "gal"),
    "bbl": ("42", "gal"), "kbbl": ("1e3", "bbl"), "MMbbl": ("1e6", "bbl"),
    "acf": ("1", "ft^3"), "kacf": ("1e3", "acf"), "MMacf": ("1e6", "acf"),
    "kscf": ("1e3", "scf"), "MMscf": ("1e6", "scf"), "kNm3": ("1e3", "Nm3"),
    # Time, speed and flow
    "min": ("60", "s"), "hr": ("60", "min"), "day": ("24", "hr"), "week": ("7", "day"),
    "month": ("1/12", "yr"),
    "Hz": ("1", "1/s"), "rpm": ("1", "rev/min"),
    "mph": ("1", "mi/hr"), "fps": ("1", "ft/s"), "fpm": ("1", "ft/min"), "knot": ("1", "nmi/hr"),
    "gpm": ("1", "gal/min"), "gph": ("1", "gal/hr"), "gpd": ("1", "gal/day"),
    "mgd": ("1", "MMgal/day"), "bpd": ("1", "bbl/day"), "Lpm": ("1", "L/min"),
    "cfs": ("1", "acf/s"), "cfm": ("1", "acf/min"), "cfh": ("1", "acf/hr"),
    "acfm": ("1", "acf/min"), "kacfm": ("1e3", "acfm"),
    "scfm": ("1", "scf/min"), "scfh": ("1", "scf/hr"), "scfd": ("1", "scf/day"),
    "MMscfd": ("1", "MMscf/day"),
    # Mass and amount
    "g": ("1e-3", "kg"), "lb": ("0.45359237", "kg"), "klb": ("1e3", "lb"), "oz": ("1/16", "lb"),
    "gr": ("1/7000", "lb"), "slug": ("1", "lbf s^2/ft"),
    "ton": ("2000", "lb"), "long_ton": ("2240", "lb"),
    "tonne": ("1e3", "kg"), "Mt": ("1e6", "tonne"), "Gt": ("1e9", "tonne"),
    "lbmol": ("453.59237", "mol"),
    # Force, and force on a length, an area or a volume
    "N": ("1", "kg m/s^2"), "kgf": ("9.80665", "N"), "lbf": ("9.80665", "lb m/s^2"),
    "kip": ("1e3", "lbf"), "plf": ("1", "lbf/ft"), "klf": ("1", "kip/ft"),
    "Pa": ("1", "N/m^2"), "bar": ("1e5", "Pa"), "atm": ("101325", "Pa"), "torr": ("1/760", "atm"),
    "psi": ("1", "lbf/in^2"), "ksi": ("1", "kip/in^2"), "psid": ("1", "psi"),
    "psf": ("1", "lbf/ft^2"), "ksf": ("1", "kip/ft^2"),
    "pcf": ("1", "lbf/ft^3"), "kcf": ("1", "kip/ft^3"),
    "psia": ("1", "psi"), "bara": ("1", "bar"), "kPaa": ("1", "kPa"), "MPaa": ("1", "MPa"),
    "inH2O": ("249.08891", "Pa"), "ftH2O": ("12", "inH2O"),
    "mmH2O": ("9.80665", "Pa"), "cmH2O": ("10", "mmH2O"), "mH2O": ("1e3", "mmH2O"),
    "mmHg": ("133.322387415", "Pa"), "inHg": ("25.4", "mmHg"),
    # Energy and power. `cal` and `Btu` are those of the International Table.
    "J": ("1", "N m"), "Wh": ("1", "W hr"), "eV": ("1.602176634e-19", "J"),
    "cal": ("4.1868", "J"), "cal_th": ("4.184", "J"),
    "Btu": ("1055.05585262", "J"), "kBtu": ("1e3", "Btu"), "MMBtu": ("1e6", "Btu"),
    "TBtu": ("1e12", "Btu"), "quad": ("1e15", "Btu"), "therm": ("1e5", "Btu"),
    "Dth": ("10", "therm"), "toe": ("1e10", "cal"),
    "W": ("1", "J/s"), "We": ("1", "W"), "Wth": ("1", "W"), "Wp": ("1", "W"),
    "hp": ("550", "ft lbf/s"), "metric_hp": ("75", "kgf m/s"),
    "Btuh": ("1", "Btu/hr"), "MBH": ("1e3", "Btu/hr"), "ton_refrigeration": ("12000", "Btu/hr"),
    # Electricity, light and radiation
    "V": ("1", "W/A"), "ohm": ("1", "V/A"), "VA": ("1", "V A"), "var": ("1", "V A"),
    "Ah": ("1", "A hr"), "coulomb": ("1", "A s"), "farad": ("1", "coulomb/V"),
    "siemens": ("1", "A/V"), "Wb": ("1", "V s"), "henry": ("1", "Wb/A"), "tesla": ("1", "Wb/m^2"),
    "lm": ("1", "cd"), "lx": ("1", "lm/m^2"),
    "Bq": ("1", "1/s"), "Gy": ("1", "J/kg"), "Sv": ("1", "J/kg"),
    # Viscosity
    "cP": ("1e-3", "Pa s"), "cSt": ("1", "mm^2/s"),
    # Temperature
    "degR": ("5/9", "K"), "delta_degF": ("5/9", "K"), "delta_degR": ("5/9", "K"),
    "delta_degC": ("1", "K"), "delta_K": ("1", "K"),
}  # fmt: skip

# Each prefix, with its name and its power of ten.
PREFIXES = {
    "a": ("atto", -18), "f": ("femto", -15), "p": ("pico", -12), "n": ("nano", -9),
    "u": ("micro", -6), "m": ("milli", -3), "c": ("centi", -2), "d": ("deci", -1),
    "da": ("deca", 1), "h": ("hecto", 2), "k": ("kilo", 3), "M": ("mega", 6), "G": ("giga", 9),
    "T": ("tera", 12), "P": ("peta", 15), "E": ("exa", 18),
}  # fmt: skip

# What may follow a prefix, with the unit that it then stands for.
TAKES_PREFIX = {
    name: name
    for name in (
        "m", "g", "s", "K", "mol", "A", "cd", "rad", "L", "tonne", "Hz", "N", "Pa", "bar", "torr",
        "J", "Wh", "eV", "cal", "cal_th", "toe", "W", "We", "Wth", "Wp", "V", "ohm", "VA", "var",
        "Ah", "Wb", "lm", "lx", "Bq", "Gy", "Sv",
    )
} | {
    "l": "L", "Wt": "Wth", "Wel": "We", "VAr": "var", "VAR": "var", "Ohm": "ohm", "Ω": "ohm",
}  # fmt: skip

# These letters take only the prefixes below one, since `kT`, `dT` and `PF` mean other things.
TAKES_SMALL_PREFIX = {"C": "coulomb", "F": "farad", "S": "siemens", "H": "henry", "T": "tesla"}

# Units with an offset: each with the unit of a difference, and its zero in kelvin.
# The zero of a gauge pressure is the site's atmosphere, which only the spec can say.
SCALES = {
    "degF": ("delta_degF", Fraction("459.67") * 5 / 9),
    "degC": ("delta_degC", Fraction("273.15")),
} | {f"{name}g": (name, Fraction(0)) for name in ("psi", "bar", "mbar", "kPa", "MPa")}

MONEY = {
    "$": Fraction(1),
    "k$": Fraction(10**3),
    "MM$": Fraction(10**6),
    "cents": Fraction(1, 100),
    "mills": Fraction(1, 1000),
}

# Each other currency is a dimension of its own. Where it has a sign, its code means that.
CURRENCIES = {"EUR": "€", "GBP": "£", "INR": "₹", "KRW": "₩"} | {
    name: name
    for name in (
        "€", "£", "¥", "₹", "₩", "AUD", "BRL", "CAD", "CHF", "CNY", "CZK", "DKK", "HKD", "JPY",
        "MXN", "NOK", "NZD", "PLN", "SEK", "SGD", "ZAR",
    )
}  # fmt: skip
CURRENCY_PREFIXES = {"": 1, "k": 10**3, "M": 10**6, "MM": 10**6}

# What a unit measures, where its dimension does not say.
KINDS = {
    name: kind
    for kind, names in {
        "share": ("%", "permille", "ppm", "ppb"),
        "share by volume": ("vol%", "mol%", "ppmv", "ppbv"),
        "share by mass": ("wt%", "ppmw", "ppbw"),
        "angle": ("rad", "deg", "arcmin", "arcsec"),
        "frequency": ("Hz",),
        "absolute pressure": ("psia", "bara", "kPaa", "MPaa", "atm"),
        "real power": ("W", "Wh", "hp"),
        "electric power": ("We",),
        "thermal power": ("Wth",),
        "apparent power": ("VA",),
        "reactive power": ("var",),
        "absorbed dose": ("Gy",),
        "equivalent dose": ("Sv",),
        "difference": ("delta_degF", "delta_degR", "delta_degC", "delta_K", "psid"),
    }.items()
    for name in names
}

# A spec may declare a unit of any other name, and its own meaning then holds. This list must
# not grow, or a spec that declares a newly known unit would stop compiling.
RESERVED = frozenset(
    """m kg s K mol A yr scf rev ppm ppmv ppb rad deg km cm mm um in ft yd mi acre ha L mL gal kgal
    MMgal bbl acf kacf MMacf kscf MMscf min hr day week month scfm gpm cfm acfm kacfm mgd g mg ug
    lb klb oz gr ton tonne kmol lbmol mph rpm Hz N kN lbf Pa kPa MPa GPa bar mbar atm psi psia psig
    inH2O mmHg inHg J kJ MJ GJ cal kcal W kW MW GW hp Wh kWh MWh GWh TWh Btu kBtu MMBtu TBtu therm
    mA V kV ohm cP degR degF degC delta_degF delta_degC cents mills h hrs hour hours sec days year
    years yrs months lbs lbm tons tonnes lbmole feet mile miles percent BTU mmBtu MMBTU cent mill
    USD MBtu mBtu MBTU mcf Mcf Mscf Mgal Mlb t F C""".split()  # noqa: SIM905
)
