import math

import pytest

from specimen import ROOT, calculator, check, error, errors, fill, values

ROWS = """
methodology spec "Spec"
  dollars 2021
  distinct Btu
unit bag
unit pallet = 40 [bag]
input A [MW] = 300
input P [kW] = 500
input C [Btu/kWh] = 9800
input K [%] = 25
input Z [ppm] = 5
input B = 2
input U [lb/hr] = 4000
input W [in] = 24
input T [degF] = 212
input G [deg] = 30
input fixed [$/kW-yr] = 8.76
input old [$2009] = 100
input on yes or no = yes
"""


@pytest.mark.parametrize(
    ("row", "value"),
    [
        ("[Btu/hr] = A * C", 2.94e9),
        ("[Btu/hr] = A * C * 1000 [kW/MW]", 2.94e9),
        ("[Btu/hr] = A * C * 1000 [1]", 2.94e12),
        ("[Btu/hr] = A * C * 1.05", 3.087e9),
        ("[kW] = A + P", 300_500),
        ("[MW] = max(P, 1 [GW], 0)", 1000),
        ("[MW] = 5", 5),
        ("[MW] = -5", -5),
        ("[MW] = if on then 5 else P", 5),
        ("[MW] = A + (if on then 0 else P)", 300),
        ("= A / P", 600),
        ("= A / P + 5", 605),
        ("= 1 - K", 0.75),
        ("[%] = 1 - K", 75),
        ("[%] = 100% - K", 75),
        ("[%] = if on then 5 else K", 5),
        ("[%] = 5%", 5),
        ("[%] = 1 / 4", 25),
        ("[%] = K + Z", 25.0005),
        ("[MW] = K of A", 75),
        ("[MW] = 10% of A * 200", 6000),
        ("= (1 + K)^2", 1.5625),
        ("= sqrt(K)", 0.5),
        ("[ft] = sqrt(W * W)", 2),
        ("[ft^2] = W^2", 4),
        ("[ft] = (W^3)^(1/3)", 2),
        ("[ft] = W^0.25 * (2 [ft])^0.75", 2),
        ("[$/MWh] = fixed / 8760 [hr/yr]", 1),
        ("[mills/kWh] = 1 [$/MWh]", 1),
        ("[$] = old * 1.25 [$2021/$2009]", 125),
        ("[$2021] = 3 [k$]", 3000),
        ("[ton/hr] = U", 2),
        ("[tonne] = 1 [ton]", 0.90718474),
        ("[acfm] = 60 [ft3/hr]", 1),
        ("[$/kgal] = 2 [$/1000 gal]", 2),
        ("[bag] = 2 [pallet]", 80),
        ("= sin(G)", 0.5),
        ("[deg] = atan(1)", 45),
        ("[degC] = T", 100),
        ("[degC] = -40 [degF]", -40),
        ("[degF] = T + 10 [K]", 230),
        ("[K] = T - 0 [degC]", 100),
        ("[degR] = T - 0 [degF] + 460 [degR]", 672),
        ("[Btu/lb] = 2 [Btu/lb degF] * (T - 32 [degF])", 360),
        ("[degF] = max(T, 110 [degC])", 230),
        ("= if T > 99 [degC] then 1 else 0", 1),
        ("[kW] = round(P, 0.2 [MW])", 600),
        ("= ceil(0.1 * 3 / 0.1)", 3),
        ("[%] = floor(K, 10%)", 20),
        ("[$] = 1000 * A^0.5\n  empirical with A in [GW]", 1000 * math.sqrt(0.3)),
        ("[%] = 0.6 + K\n  empirical with K in [%]", 25.6),
        ("[$] = if A > 200_000 [kW] then 2 * U else 0\n  empirical with U in [ton/hr]", 4),
        ("[$] = T^2\n  empirical with T in [degC]", 10_000),
        ("[MW] = P\n  round to 300 [kW]", 0.6),
        ("[K] = T", 373.15),
        ("[degC] = 300 [K]", 26.85),
        ("[K] = 400 [K] - T", 26.85),
        ("= T\n  empirical with T in [K]", 373.15),
        ("= if T > 373 [K] then 1 else 0", 1),
        ("[K] = 300 [deg K]", 300),
        ("[degC] = (T + 20 [degC]) / 2", 60),
        ("[degC] = K * T + (1 - K) * 20 [degC]", 40),
        ("[degC] = (A * T + P * 0 [degC]) / (A + P)", 100 * 300 / 300.5),
        ("[kPa] = 4 [barg] + 1 [atm]", 501.325),
        ("[psia] = 50 [psig] + 12.2 [psi]", 62.2),
        ("[psig] = 50 [psig] + 12.2 [psi]", 62.2),
        ("[psig] = 50 [psia] - 12.2 [psi]", 37.8),
        ("[kPa] = 4 [barg] - 100 [kPag]", 300),
        ("[lbf] = 50 [psig] * W^2", 28_800),
        ("[barg] = 1.5 * 400 [kPag]", 6),
        ("[Hz] = 600 [rpm]", 10),
        ("[N m] = 1 [W] / (2 * pi * 60 [rpm])", 0.5 / math.pi),
        ("[m/s] = pi * 2 [m] * 60 [rpm]", 2 * math.pi),
        ("[rpm] = 2 [m/s] / (pi * 2 [m])", 60 / math.pi),
        ("[rpm] = 50 [Hz]", 3000),
        ("[rad/s] = 60 [rpm]", 2 * math.pi),
        ("[rad/s] = 2 * pi * 60 [rpm]", 2 * math.pi),
        ("[W] = 2 * pi * 60 [rpm] * 1 [Nm]", 2 * math.pi),
        ("[Hz] = 10 [rad/s] / (2 * pi)", 5 / math.pi),
        ("[kVA] = 400 [V] * 10 [A]", 4),
        ("[kW] = 100 [kVA] * 0.9", 90),
        ("[mL] = 10 [ppmv] * 3 [m3]", 30),
        ("[kN m^2] = 3 [kNm2]", 3),
        ("[Nm3/h] = 2.4 [kNm³/d]", 100),
        ("[dBA] = 10 [dB] * log10(2 * 10^(80 [dBA] / 10 [dB]))", 80 + 10 * math.log10(2)),
        ("[%] = 12 * K", 300),
        ("[%] = 0.5 * P / A", 100 / 1200),
        ("= K / 12", 0.25 / 12),
        ("= (K + 1)^2", 1.5625),
        ("[%] = 1 - Z", 99.9995),
        ("[%] = 95% * K\n  empirical with K in [%]", 23.75),
        ("= sin(G / 2)^2 + cos(2 * pi / 24)^2", 1),
        ("[deg] = 2 * asin(0.5)", 60),
    ],
)
def test_the_compiler_inserts_every_conversion_and_says_nothing(row, value):
    compilation = check(f"{ROWS}x {row}")
    assert not compilation.program.warnings
    assert fill(compilation.calculator).values["x"] == pytest.approx(value, rel=1e-13)


@pytest.mark.parametrize(
    ("row", "code", "advice"),
    [
        ("[degC] = round(T, 1 [K])", "temperature", "[delta_degF]"),
        ("[Btu/hr] = A", "unit-mismatch", "heat rate"),
        ("[MW] = A + 5", "unit-mismatch", "`5 [MW]`"),
        ("= if A > 5 then 1 else 0", "unit-mismatch", "`5 [MW]`"),
        ("[MW] = 2 * 3", "unit-mismatch", "[MW]"),
        ("[$/MWh] = fixed + 1 [$/MWh]", "unit-mismatch", "[hr/yr]"),
        ("[$] = old", "unit-mismatch", "[$2021/$2009]"),
        ("[acfm] = 1 [scfm]", "unit-mismatch", "[acf/scf]"),
        ("[$] = 1000 * A^0.42", "unit-mismatch", "empirical"),
        ("= ln(A)", "unit-mismatch", ""),
        ("[MW] = A^B", "unit-mismatch", "reference value"),
        ("[$] = A\n  empirical with A in [lb]", "unit-mismatch", ""),
        ("[$] = A * K\n  empirical with A in [MW]", "unlisted-row", "is in [%]"),
        ("[degF] = T - 32 [degF]", "temperature", "[delta_degF]"),
        ("= if T > 0 then 1 else 0", "temperature", "0 [degF]"),
        ("[MW] = A\n  require A > 5\n  require A > 0", "unit-mismatch", "`5 [MW]`"),
        ("[MW] = floor(A)", "bad-step", "floor(A, 1 [MW])"),
        ("[MW] = A\n  round to 0", "bad-step", ""),
        ("[MBtu] = 1", "ambiguous-unit", "`MMBtu`"),
        ("[mcf] = 1", "ambiguous-unit", "`kscf`"),
        ("[$/kW*yr] = 1", "ambiguous-unit", "space"),
        ("[kwh] = 1", "unknown-unit", "`kWh`"),
        ("[widget] = 1", "unknown-unit", "unit widget"),
        ("[scf] = 1 [Nm3]", "unit-mismatch", "[scf/Nm3]"),
        ("[lbf] = 1 [lb]", "unit-mismatch", "no force"),
        ("= 10^(80 [dB] / 10)", "unit-mismatch", "10 [dB]"),
        ("[Mm3] = 1", "ambiguous-unit", "million"),
        ("[MW] = A\n  printed A*1 [kW]", "printed-unit", ""),
    ],
)
def test_a_slip_in_units_is_one_error_with_its_repair(row, code, advice):
    slip = error(f"{ROWS}x {row}")
    assert slip.code == code
    assert advice in slip.hint


def test_without_distinct_heat_and_electricity_convert():
    assert values("x [Btu] = 1 [kWh]")["x"] == pytest.approx(3412.14163)


def test_calories_and_btu_come_from_one_convention():
    assert values("x [Btu/lb] = 6000 [kcal/kg]")["x"] == 10_800


def test_dollars_may_be_dated_by_an_input():
    spec = 'methodology spec "S"\n  dollars year\ninput year = 2020\nx [$] = 5 [$1998]'
    assert "[$year/$1998]" in error(spec).hint
    assert values(spec + " * 2 [$/$1998]")["x"] == 10


CORE = (ROOT / "tests/specs/sncr_core.method").read_text(encoding="utf-8")


def test_restating_the_unit_size_in_kw_changes_no_cost():
    restated = CORE.replace('"Unit Size" [MW]', '"Unit Size" [kW]').replace(
        "A = 300", "A = 300,000"
    )
    for printed in ("A*C*1000", "(B*A*1000)", "M*Q/A/1000", "N*U/A"):
        restated = restated.replace(printed, f"{printed} with A in [MW]")
    before = fill(calculator(CORE), A=300.0, D=0.22).values
    after = fill(calculator(restated), A=300_000.0, D=0.22).values
    for key in (key for key, value in before.items() if isinstance(value, float)):
        assert after[key] == pytest.approx(before[key] * (1000 if key == "unit_size" else 1), 1e-13)
    assert after["total_project_cost"] == 11_152_000


@pytest.mark.parametrize("formula", ["A * C * 1000", "A"])
def test_a_wrong_heat_input_is_an_error_at_that_line_alone(formula):
    (slip,) = errors(CORE.replace("[Btu/hr] = A * C", f"[Btu/hr] = {formula}"))
    assert CORE.splitlines()[slip.span.line - 1].startswith("heat_input")


@pytest.mark.parametrize(("fahrenheit", "celsius"), [(32, 0), (50, 10), (68, 20), (-40, -40)])
def test_round_temperatures_convert_exactly_both_ways(fahrenheit, celsius):
    found = values(f"input t [degF] = {fahrenheit}\nc [degC] = t\nback [degF] = c")
    assert (found["c"], found["back"]) == (celsius, fahrenheit)


def test_a_comparison_converts_the_same_side_whichever_stands_first():
    spec = "input a [MW] = 1\ninput b [kW] = 1\nx = cases\n  a < b: 1\n  b <= a: 2"
    assert not check(spec).diagnostics
