"""The unit table, against Pint as an outside reference."""

import pint
import pytest

from methodic.units import table
from methodic.units.system import UnitSystem
from methodic.units.unit import conversion

IN_PINT = {
    "%": "percent",
    "ppmv": "ppm",
    "ppb": "1e-3 ppm",
    "acre": "43560 ft^2",  # Pint's own acre is the US survey one.
    "kgal": "1000 gal",
    "MMgal": "1e6 gal",
    "bbl": "oil_barrel",
    "acf": "ft^3",
    "kacf": "1000 ft^3",
    "MMacf": "1e6 ft^3",
    "kscf": "1000 scf",
    "MMscf": "1e6 scf",
    "scfm": "scf/min",
    "gpm": "gal/min",
    "cfm": "ft^3/min",
    "acfm": "ft^3/min",
    "kacfm": "1000 ft^3/min",
    "mgd": "1e6 gal/day",
    "lbmol": "mol * lb / g",
    "psia": "psi",
    "inH2O": "inch_H2O",
    "Btu": "Btu_it",
    "kBtu": "1e3 Btu_it",
    "MMBtu": "1e6 Btu_it",
    "TBtu": "1e12 Btu_it",
    "therm": "1e5 Btu_it",
    "rev": "turn",
    "delta_degF": "degR",
    "delta_degC": "K",
}


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    registry.define("scf = [standard_gas]")
    return registry


def test_every_unit_has_the_size_and_dimension_that_pint_gives_it(registry):
    for name in table.DERIVED:
        unit = UnitSystem().read(name)
        ours = registry.Quantity(float(unit.scale))
        for base, power in unit.dimension:
            ours = ours * registry(IN_PINT.get(base, base)) ** int(power)
        ratio = (registry(IN_PINT.get(name, name)) / ours).to("dimensionless").magnitude
        assert ratio == pytest.approx(1, rel=1e-12), name


@pytest.mark.parametrize(("source", "target"), [("degF", "degC"), ("degC", "degF")])
@pytest.mark.parametrize("reading", [-40, 0, 295])
def test_temperature_points_convert_as_in_pint(registry, source, target, reading):
    units = UnitSystem()
    ours = conversion(units.read(source), units.read(target)).apply(reading)
    assert float(ours) == pytest.approx(registry.Quantity(reading, source).to(target).magnitude)


@pytest.mark.parametrize("text", ["$/kW yr", "$/kW-yr", "$/kW/yr", "$/(kW*yr)", "$ kW^-1 yr^-1"])
def test_a_space_or_a_hyphen_binds_tighter_than_a_slash(text):
    assert UnitSystem().read(text).atoms == UnitSystem().read("$/(kW yr)").atoms
