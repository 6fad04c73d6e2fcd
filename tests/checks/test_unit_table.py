"""The unit table, against Pint as an outside reference."""

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from methodic.units import spelling, table
from methodic.units.system import UnitError, UnitSystem
from methodic.units.unit import conversion
from specimen import error, values

UNITS = UnitSystem()
IN_PINT = {
    "%": "percent", "vol%": "percent", "mol%": "percent", "wt%": "percent",
    "ppmv": "ppm", "ppmw": "ppm", "ppb": "1e-3 ppm", "ppbv": "1e-3 ppm", "ppbw": "1e-3 ppm",
    "dB": "level", "dBA": "level", "Nm3": "normal_m3", "kNm3": "1e3 normal_m3",
    "acre": "43560 ft^2",  # Pint's own acre is the US survey one.
    "sf": "ft^2", "cy": "yd^3", "kgal": "1000 gal", "MMgal": "1e6 gal",
    "bbl": "oil_barrel", "kbbl": "1e3 oil_barrel", "MMbbl": "1e6 oil_barrel",
    "acf": "ft^3", "kacf": "1000 ft^3", "MMacf": "1e6 ft^3", "kscf": "1000 scf", "MMscf": "1e6 scf",
    "fpm": "ft/min", "gpm": "gal/min", "gph": "gal/hr", "gpd": "gal/day", "mgd": "1e6 gal/day",
    "bpd": "oil_barrel/day", "Lpm": "L/min", "cfs": "ft^3/s", "cfm": "ft^3/min", "cfh": "ft^3/hr",
    "acfm": "ft^3/min", "kacfm": "1000 ft^3/min",
    "scfm": "scf/min", "scfh": "scf/hr", "scfd": "scf/day", "MMscfd": "1e6 scf/day",
    "lbmol": "mol * lb / g", "plf": "lbf/ft", "klf": "kip/ft", "psf": "lbf/ft^2", "ksf": "kip/ft^2",
    "pcf": "lbf/ft^3", "kcf": "kip/ft^3",
    "psia": "psi", "psid": "psi", "bara": "bar", "kPaa": "kPa", "MPaa": "MPa",
    "inH2O": "inch_H2O", "mmH2O": "0.1 cmH2O", "mH2O": "100 cmH2O",
    "cal": "cal_it", "Btu": "Btu_it", "kBtu": "1e3 Btu_it", "MMBtu": "1e6 Btu_it",
    "TBtu": "1e12 Btu_it", "quad": "1e15 Btu_it", "therm": "1e5 Btu_it", "Dth": "1e6 Btu_it",
    "Btuh": "Btu_it/hr", "MBH": "1e3 Btu_it/hr", "ton_refrigeration": "12000 Btu_it/hr",
    "We": "W", "Wth": "W", "Wp": "W", "var": "VA", "metric_hp": "metric_horsepower",
    "rev": "turn", "delta_degF": "degR", "delta_degR": "degR", "delta_degC": "K", "delta_K": "K",
}  # fmt: skip


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    for own in ("scf", "normal_m3", "level"):
        registry.define(f"{own} = [{own}]")
    return registry


def assert_same(registry, name, theirs):
    unit = UNITS.read(name)
    ours = registry.Quantity(float(unit.scale))
    for base, power in unit.dimension:
        ours = ours * registry(IN_PINT.get(base, base)) ** int(power)
    assert (theirs / ours).to("dimensionless").magnitude == pytest.approx(1, rel=1e-12), name


def test_every_unit_has_the_size_and_dimension_that_pint_gives_it(registry):
    for name in table.DERIVED:
        assert_same(registry, name, registry(IN_PINT.get(name, name)))


def test_every_prefix_has_the_size_that_pint_gives_it(registry):
    endings = table.TAKES_PREFIX | table.TAKES_SMALL_PREFIX
    names = [(p, end) for p in table.PREFIXES for end in endings if p + end in spelling.prefixed()]
    assert len(names) > 600
    for prefix, ending in names:
        size = (registry(f"{prefix}V") / registry.V).to("dimensionless")
        unit = endings[ending]
        assert_same(registry, prefix + ending, size * registry(IN_PINT.get(unit, unit)))


@pytest.mark.parametrize(
    "name", ["metres", "kilowatts", "millimeters", "inches", "newtons", "hectares", "micron"]
)
def test_a_name_that_is_spelled_out_is_what_pint_takes_it_for(registry, name):
    assert_same(registry, name, registry(name))


@pytest.mark.parametrize("source", ["degF", "degC", "K", "degR"])
@pytest.mark.parametrize("target", ["degF", "degC", "K", "degR"])
def test_temperatures_convert_as_in_pint(registry, source, target):
    for reading in (0, 295):
        ours = conversion(UNITS.read(source), UNITS.read(target)).apply(reading)
        theirs = registry.Quantity(reading, source).to(target).magnitude
        assert float(ours) == pytest.approx(theirs, abs=1e-10)


@given(st.sampled_from([*table.DERIVED, *spelling.prefixed()]), st.data())
def test_a_suggested_unit_is_only_ever_the_typed_one_in_other_letter_case(name, data):
    at = data.draw(st.integers(0, len(name) - 1))
    slips = name.upper(), name.lower(), name[:at] + name[at:].swapcase(), f"{name[:at]}x{name[at:]}"
    for typed in slips:
        try:
            UNITS.read(typed)
        except UnitError as slip:
            wrong, meant = slip.repair or (typed, typed)
            assert wrong.lower() == meant.lower()
            is_milli_or_mega = {meant, meant[0].swapcase() + meant[1:]} <= {"mW", "MW", "mg", "Mg"}
            assert not is_milli_or_mega or meant[0] == wrong[0]


def test_where_letter_case_sets_the_size_both_are_shown_and_neither_is_picked():
    slip = error("x [mw] = 1")
    assert (slip.fixes, "`mW` (milli) or `MW` (mega)" in slip.hint) == ((), True)


def test_a_spec_keeps_its_own_meaning_of_a_unit_that_is_also_known():
    spec = "unit kip = 3 [kg]\nunit dB\nunit Nm = 2 [s]\n"
    found = values(spec + "a [kg] = 1 [kip]\nb [psi] = 1 [ksi]\nc [dB] = 4\nd [s^3] = 1 [Nm3]")
    assert found == {"a": 3, "b": 1000, "c": 4, "d": 8}


@pytest.mark.parametrize("text", ["$/kW yr", "$/kW-yr", "$/kW/yr", "$/(kW*yr)", "$ kW^-1 yr^-1"])
def test_a_space_or_a_hyphen_binds_tighter_than_a_slash(text):
    assert UnitSystem().read(text).atoms == UnitSystem().read("$/(kW yr)").atoms
