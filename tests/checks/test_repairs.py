"""Every repair that a message offers is made, and gives the value that its words promise."""

import ast
import json
import re
import sys
from math import asin, cos, degrees, e, log, log10, pi, radians, sin

import pytest

from methodic import driver
from specimen import ROOT, Memory, check, fill, repaired

ROWS = """
methodology spec "Spec"
input A [MW] = 300
input P [kW] = 500
input C [Btu/kWh] = 9800
input K [%] = 25
input Z [ppm] = 5
input d = 0.9
input m [kg] = 1
input M [kg] = 4
  require M > 0
input U [lb/hr] = 4000
input L [ft] = 35
input T [degC] = 20
input rise [K] = 10
input G [deg] = 30
input p [barg] = 4
input air [kPa] = 95
input w [rad/s] = 10
input n [rpm] = 600
input f [Hz] = 50
input on yes or no = yes
input coal one of PRB, Lignite = PRB
table curve by share
  interpolate
  outside extend
  | share [%] | v |
  | 10        | 1 |
  | 30        | 3 |
"""

# Each has the code of its message, and the value of x after each repair in turn.
ERRORS = [
    ("x [Btu/hr] = A * C * 1000", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = 1000 * A * C", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = C * (A * 10^3)", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = A * C / 0.001", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = A * C * 25 * 40", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = A * C * 500", "converted-twice", 2.94e9, 1.47e12, 1.47e9),
    ("x [Btu/hr] = A * C * 1000 [kW/MW] * 1000", "converted-twice", 2.94e9, 2.94e12),
    ("x [Btu/hr] = A * C * 1000 [MW/kW]", "converted-twice", 2.94e9),
    ("x [Btu/hr] = A * C * (if on then 1000 else 1)", "converted-twice", 2.94e9, 2.94e12),
    ("x [kW] = A * 1000 + P", "converted-twice", 300_500, 300_000_500),
    ("x [kW] = round(A * 1000, 1 [kW])", "converted-twice", 3e5, 3e8),
    ("x = if A * 1000 > 1e6 [kW] then 1 else 0", "converted-twice", 0, 1),
    ("x [lbf in] = 100 [lbf/ft] * L^2 / 12", "converted-twice", 122_500, 1_470_000),
    ("x [in^2] = (L * 500)^2", "converted-twice", 420**2, 210_000**2, 17_500**2),
    ("x [kg/hr] = U / 2.2", "converted-twice", 1814.36948, 1814.36948 / 2.2),
    ("x = 1 - K / 100", "converted-twice", 0.75, 0.9975),
    ("x [%] = m / M * 100", "converted-twice", 25, 2500),
    ("x = sin(G * pi / 180)", "converted-twice", 0.5, sin(radians(radians(30)))),
    (
        "x [deg] = 180 / pi * asin(d)",
        "converted-twice",
        *(degrees(asin(0.9)) * k for k in (1, 180 / pi)),
    ),
    ("x [deg] = 360 / d", "converted-twice", 400, degrees(400)),
    ("x [ppm] = 400 * d", "converted-twice", 360, 3.6e8),
    ("x [rpm] = 120 * f / 4", "converted-twice", 750, 90_000, 1500),
    ("x [kW] = A / K * 1000", "converted-twice", 1.2e6, 1.2e9),
    ("x = U / 2000\n  empirical with U in [ton/hr]", "converted-twice", 2, 0.001),
    ("x [%] = 100 - K", "bare-percent", 75, 9975),
    ("x [%] = -5 + K", "bare-percent", 20, -475),
    ("x = if K <= 1 then 1 else 0", "bare-percent", 0, 1),
    ("x [%] = max(K, 5)", "bare-percent", 25, 500),
    ("x = if Z > 4 then 1 else 0", "bare-percent", 1, 0),
    ("x [%] = 2 * 30", "bare-percent", 60, 6000),
    ("x [%] = round(K, 10)", "bare-percent", 30, 0),
    ("x = floor(G / 15)", "bare-percent", 2, None),
    ("x [%] = K + 10%\n  empirical with K in [%]", "bare-percent", 35),
    ("x [MW] = A + 5", "unit-mismatch", 305),
    ("x [dB] = 10 * log10(d)", "unit-mismatch", 10 * log10(0.9)),
    ("x [W] = 10 [N m] * n", "unit-mismatch", 100, 200 * pi),
    ("x [N m] = P / n", "unit-mismatch", 50_000, 25_000 / pi),
    ("x [N] = m * 1 [m] * n^2", "unit-mismatch", 100, 400 * pi**2),
    ("x [W] = 16 [Pa] * pi * 1 [m3] / 16 * n", "unit-mismatch", 10 * pi, 20 * pi**2),
    ("x [rad/s] = pi * n / 30", "converted-twice", 20 * pi, 20 * pi**2 / 30),
    ("x [rad/s] = 2 * pi * n / 60", "converted-twice", 20 * pi, pi / 3),
    ("x [rpm] = 3 [1/s]", "unit-mismatch", 180, 90 / pi),
    ("x [ft] = ceil(L / 2)", "bad-step", 18),
    ("x [%] = ceil(K / 2)", "bad-step", 13, 100),
    ("x [J] = 8 [J/K] * T", "temperature", 8 * 293.15, 160),
    ("x [degR] = 2 * 40 [degF]", "temperature", 2 * 499.67, 80),
    ("x [degC] = T + 5 [degC]", "temperature", 25),
    ("lift_rise [K] = T\nx [K] = lift_rise", "temperature", 293.15, 20),
    ("x [degC] = rise", "temperature", -263.15, 10),
    ("x [degF] = 10 [K]", "temperature", -441.67, 18),
    ("x [degC] = T - 5 [degC]", "temperature", 15),
    ("x = if T > 0 then 1 else 0", "temperature", 1),
    ("x [kPa] = p", "gauge-pressure", 501.325, 400),
    ("x = p / air", "gauge-pressure", 501.325 / 95, 400 / 95),
    ("x [kPag] = air", "gauge-pressure", -6.325, 95),
    ("x = if p > 4.5 [bar] then 1 else 0", "gauge-pressure", 1, 0),
    ("x [Wh] = 2 [kwh]", "unknown-unit", 2000),
    ("x [kg] = 2 [Kg]", "unknown-unit", 2),
    ("unit bag\nx [bag] = 2 [bags]", "unknown-unit", 2),
    ("x = -2^2", "ambiguous", -4, 4),
    ("x = 2^3^2", "ambiguous", 512, 64),
    ("x = if on then 1 else 2 + 3", "ambiguous", 1, 4),
    ("x = 8 / 50% of 4", "ambiguous", 4, 64),
    ("x = if on or on and not on then 1 else 0", "ambiguous", 1, 0),
    ("x = 1,234", "thousands-comma", 1234, 1.234),
    ("x = max(0, 1,234)", "thousands-comma", 1234, 1.234, 234),
    ("x = 2 ** 3", "syntax", 8),
    ("x = =ROUND(2.345,2)", "spreadsheet", 2.35),
    ("x = 2,5", "syntax", 2.5),
    ("table t by k\n  | k | v [m] |\n  | A | 2,5 |\nx [m] = t.v(A)", "bad-table", 2.5),
    (
        "x = 1\nset s = 1 to 2\ny for each t in s = t\nexample e\n  expect\n    |s|y|\n    |1|1,0|",
        "wrong-kind",
        1,
    ),
    ("x = log(100)", "which-log", 2, log(100)),
    ("E_1 = 3\nx = E₁", "foreign-character", 3),
    ("x = 1½ * 4", "foreign-character", 6),
    ("x = 4 / ½", "foreign-character", 8),
    ("x = 2·5", "foreign-character", 10, 2.5),
    ("x = sin(30°)", "foreign-character", 0.5),
    ("x [K] = 25 °C", "foreign-character", 298.15),
    ("x [MW] = \N{CYRILLIC CAPITAL LETTER A}", "foreign-character", 300),
    ("x [K] = rize", "unknown-name", 10),
    ("x = if coal is Lignit then 1 else 2", "unknown-option", 2),
    ("one (Y) = 1\ntwo (Y) = 2\nx = Y", "ambiguous-name", 1, 2),
]

# The release computed these. Each keeps the value that stands first, and gains a warning.
WARNINGS = [
    (8550, "x [%] = 95 * d", "bare-percent", 85.5, 8550),
    (45, "x [%] = 0.5 * d", "bare-percent", 0.45, 45),
    (2375, "x [%] = 95 * K", "bare-percent", 23.75, 2375),
    (3300, "x [%] = round(100 * d / 2.7)", "bare-percent", 33, 3300),
    (8100, "x [%] = min(95, 90) * d", "bare-percent", 81, 8100),
    (225, "x [%/yr] = 5 * d / 2 [yr]", "bare-percent", 2.25, 225),
    (475, "x [%] = K + 5 * d", "bare-percent", 29.5, 475),
    (125, "x [%] = K + 1", "bare-percent", 26, 125),
    (1_000_005, "x [ppm] = Z + 1", "bare-percent", 6, 1_000_005),
    (0, "x = if K > 20 * d then 1 else 0", "bare-percent", 1, 0),
    (0.0125, "x = K / 20", "bare-percent", 1.25, 0.0125),
    (degrees(100), "x [deg] = 90 / d", "bare-percent", 100, degrees(100)),
    (sin(30), "x = sin(30)", "bare-percent", 0.5, sin(30)),
    (cos(13.5), "x = cos(15 * d)", "bare-percent", cos(radians(13.5)), cos(13.5)),
    (200, "x = curve.v(20)", "bare-percent", 2, 200),
    (-3.05, "x [%] = 95% - M\n  empirical with M in [kg]", "bare-percent", 91, -3.05),
    (0.95 / e, "x [%] = 95% * exp(-1)\n  empirical", "bare-percent", 95 / e, 0.95 / e),
    (-24, "x = 1 - K\n  empirical with K in [%]", "bare-percent", 75, -24),
    (sin(30), "x = sin(G)\n  empirical with G in [deg]", "bare-percent", 0.5),
    (asin(0.5), "x [deg] = asin(0.5)\n  empirical", "bare-percent", 30),
    (99.75, "block b(s [%])\n  x = 100 - s\nuse b(s = m / M)", "bare-percent", 0.75, 99.75),
    (10, "x [Hz] = w", "look-alike-units", 5 / pi, 10),
    (50, "x [rad/s] = f", "look-alike-units", 100 * pi, 50),
    (2006, "x = 2009-02-01", "not-arithmetic", 2006),
    (5, "x = max(d, 0,5)", "spreadsheet", 0.9, 5),
    (-10, "x = 10-20", "not-arithmetic", -10),
    (2.5, "x = 3-1/2", "not-arithmetic", 3.5, 2.5),
]  # fmt: skip


def checked(text):
    compilation = check(text)
    found = [d for d in compilation.diagnostics if d.code not in ("can-fail", "unreachable-branch")]
    return found, compilation.calculator and fill(compilation.calculator).values["x"]


def assert_repairs(rows, code, severity, values):
    (message,), value = checked(ROWS + rows)
    assert (message.code, message.severity) == (code, severity)
    for fix, wanted in zip(message.fixes, values, strict=True):
        assert fix.text.strip() in message.hint or code == "unknown-unit"
        left, found = checked(repaired(ROWS + rows, fix))
        if wanted is None:
            assert [other.code for other in left] == ["bad-step"]
        else:
            assert (left, found) == ([], pytest.approx(wanted, rel=1e-11))
    return value


@pytest.mark.parametrize("case", ERRORS, ids=lambda case: case[0])
def test_each_repair_of_an_error_gives_its_value(case):
    rows, code, *values = case
    assert_repairs(rows, code, "error", values)


@pytest.mark.parametrize("case", WARNINGS, ids=lambda case: case[1])
def test_a_doubtful_formula_keeps_its_value_and_each_repair_gives_its_own(case):
    kept, rows, code, *values = case
    assert assert_repairs(rows, code, "warning", values) == pytest.approx(kept)


def test_the_cases_above_reach_every_place_that_makes_a_repair():
    places = {
        (str(path), node.lineno)
        for stage in ("syntax", "resolve", "checks")
        for path in (ROOT / "compiler/methodic" / stage).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("Fix", "Meaning")
    }
    assert len(places) > 40
    files = {path for path, _ in places}

    def trace(frame, event, argument):
        places.discard((frame.f_code.co_filename, frame.f_lineno))
        return trace if frame.f_code.co_filename in files else None

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        for rows in [case[0] for case in ERRORS] + [case[1] for case in WARNINGS]:
            driver.analyse("spec.method", Memory({"spec.method": f"{ROWS}{rows}\n# anew"}))
    finally:
        sys.settrace(before)
    assert not places


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("input d = 0.9\nx [%] = 95 * d", "With the defaults, x is 85.5% the first way and 8,550%"),
        ("input L [ft]\nx [in] = L * 12", "With L = 2 [ft], x is 24 [in] the first way and 288"),
        (
            "input d\nx = -d^2\nexample one\n  given\n    d = 3",
            "In one, x is -9 the first way and 9",
        ),
    ],
)
def test_a_message_with_two_repairs_shows_the_value_of_each(rows, words):
    assert words in check(rows).diagnostics[0].hint


@pytest.mark.parametrize("formula", ["√4", "4 ± 1", "5‰"])
def test_no_repair_drops_a_sign_that_means_something(formula):
    (message,) = check(f"x = {formula}").diagnostics
    assert (message.code, message.fixes) == ("foreign-character", ())


def test_a_doubtful_formula_is_named_on_every_run(methodic, tmp_path):
    (tmp_path / "t.method").write_text('methodology t "T"\ninput d = 0.9\nx [%] = 95 * d\n')
    for _ in ("compiled", "from the cache"):
        ran = methodic("run", "t.method")
        assert ran.status == 0
        assert "warning[bare-percent]" in ran.err
        assert "85.5% the first way" in ran.err


def quoted(text, start):
    return re.search(f"`({start}[^`]*)`", text)[1]


@pytest.mark.parametrize(
    ("row", "printed"),
    [
        ("[MW] = 300", "0.4 [GW]"),
        ("= 1 / 3", "25%"),
        ("= 2e15", "7"),
        ('text = "Too low"', '"Too high"'),
    ],
)
def test_the_erratum_that_a_failing_example_offers_makes_it_pass(row, printed):
    spec = f"x {row}\nexample one\n  expect\n    x = "
    (message,) = check(spec + printed).diagnostics
    assert not check(spec + quoted(message.hint, "")).diagnostics


@pytest.mark.parametrize("formula", ["1 / a", "sqrt(a)", "ln(a)", "a^-0.5"])
def test_the_rule_that_a_range_warning_offers_ends_it_and_keeps_the_value(formula):
    before = check(f"input a = 4\nx = {formula}")
    after = check(f"input a = 4\n  {quoted(before.diagnostics[0].hint, 'require')}\nx = {formula}")
    assert not after.diagnostics
    assert fill(after.calculator).values == fill(before.calculator).values


def test_the_note_on_a_fraction_typed_for_a_percent_offers_the_percent(methodic, tmp_path):
    (tmp_path / "t.method").write_text('methodology t "T"\ninput K [%]\nx = K\n')
    offered = re.search(r"write (K=\d+)", methodic("run", "t.method", "K=0.25").err)[1]
    ran = methodic("run", "t.method", offered, "--format", "json")
    assert json.loads(ran.out)["rows"][1]["value"] == 0.25
