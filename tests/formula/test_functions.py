"""The table of functions: what an entry must hold, and what each function gives."""

import math
from dataclasses import fields
from fractions import Fraction
from itertools import product

import pytest

from methodic.evaluate.calculator import Refusal
from methodic.evaluate.interpreter import Failure, Interpreter
from methodic.formula import nodes as f
from methodic.formula.failures import can_fail, failure_of
from methodic.formula.functions import FUNCTIONS, Function, Native
from specimen import calculator, error, values

NUMBERS = (-800, -7, -1, -0.3, 0, 0.1, 0.5, 1, 2, 3, 25)
TABLE = """
table {0} by key
  interpolate
  outside hold
  | key | {1} |
  | 0   | 0   |
  | 4   | 16  |
y = {0}.{1}(2)
"""
NEWER = ("log2", "tanh", "atan2", "mod", "erf")


@pytest.mark.parametrize("lacking", [field.name for field in fields(Function)])
def test_an_entry_that_lacks_a_field_cannot_be_made(lacking):
    given = {key: value for key, value in vars(FUNCTIONS["ln"]).items() if key != lacking}
    with pytest.raises(TypeError, match=lacking):
        Function(**given)


@pytest.mark.parametrize("lacking", Native._fields)
def test_an_entry_that_lacks_a_target_cannot_be_made(lacking):
    given = {key: "log" for key in Native._fields if key != lacking}
    with pytest.raises(TypeError, match=lacking):
        Native(**given)


def outcome(formula, arguments):
    return Interpreter({}, None, dict(zip("ab", map(float, arguments), strict=False))).outcome(
        formula
    )


@pytest.mark.parametrize("name", FUNCTIONS)
def test_an_entry_describes_what_is_computed(name):
    function = FUNCTIONS[name]
    names = tuple(map(f.Ref, "ab"[: min(function.most, 2)]))
    for arguments in product(NUMBERS, repeat=len(names)):
        value = outcome(f.Call(name, names), arguments)
        is_inside = all(d.holds(x) for d, x in zip(function.domains, arguments, strict=False))
        if name in ("sinh", "cosh") and arguments == (-800,):
            assert value.is_overflow
            continue
        assert isinstance(value, Failure) != is_inside, arguments
        if not is_inside:
            continue
        ends = function.range
        low, high = ends(*((x, x) for x in arguments)) if callable(ends) else ends
        assert low <= value <= high, arguments
        if function.identity and -800 not in arguments:
            same = outcome(function.identity(*names), arguments)
            assert value == pytest.approx(same, abs=1e-12), arguments


@pytest.mark.parametrize(
    ("row", "value"),
    [
        ("y = log2(8)", 3),
        ("y = tanh(0.5)", math.tanh(0.5)),
        ("y = atan2(1, -2)", math.atan2(1, -2)),
        ("y = atan2(-zero, -1)", math.pi),
        ("y = atan2(zero, -zero)", 0),
        ("y [deg] = atan2(12 [in], 1 [ft])", 45),
        ("y = mod(7, 3)", 1),
        ("y = mod(-10, 360)", 350),
        ("y = mod(7, -3)", -2),
        ("y = mod(0.3, 0.1)", 0),
        ("y = mod(1_999_999_999_999, 2)", 1),
        ("y [in] = mod(40 [ft], 84 [in])", 60),
    ],
)
def test_a_function_gives_what_an_engineer_expects(row, value):
    assert values(f"input zero = 0\n{row}")["y"] == value


@pytest.mark.parametrize(
    ("call", "value"),
    [
        ("normal_cdf(1.96)", 0.97500210485178),
        ("normal_cdf(-10)", 7.6198530241605e-24),
        ("normal_quantile(97.5%)", 1.95996398454005),
        ("normal_quantile(1E-10)", -6.36134090240406),
        ("erfc(5)", 1.53745979442803e-12),
        ("asinh(sinh(2)) + acosh(cosh(3)) + atanh(tanh(0.5))", 5.5),
        ("significant(12345, 3)", 12300),
    ],
)
def test_a_function_gives_what_tables_print(call, value):
    assert values(f"y = {call}")["y"] == pytest.approx(value, rel=1e-13, abs=0)


@pytest.mark.parametrize("digits", [0.5, 1, 2.5])
def test_significant_figures_keep_the_order_of_values(digits):
    made = calculator(f"input x = 1\ny = significant(x, {digits})")
    found = [made.fill({"x": x}).values["y"] for x in (900, 999, 1000, 1100)]
    assert found == sorted(found)


def test_a_function_can_fail_if_what_it_stands_for_can():
    assert can_fail(f.Call("mod", (f.Number(Fraction(10**17)), f.Number(Fraction(3)))))
    assert "divides by zero" not in failure_of(f.Call("mod", (f.Ref("a"), f.Number(Fraction(3)))))


@pytest.mark.parametrize("case", [{"a": 7, "b": 0}, {"a": 999_999_999_999_999, "b": 2}])
def test_a_remainder_that_cannot_be_known_is_refused(case):
    with pytest.raises(Refusal, match="y cannot be computed"):
        calculator("input a\ninput b\ny = mod(a, b)").fill(case)


@pytest.mark.parametrize("call", ["log2(x)", "tanh(x)", "atan2(x, 1 [lb])", "mod(x, 1 [lb])"])
def test_a_function_refuses_units_that_do_not_fit(call):
    assert error(f"input x [ft] = 2\ny = {call}").code == "unit-mismatch"


@pytest.mark.parametrize("name", NEWER)
@pytest.mark.parametrize(
    "rows",
    [
        "NAME = 4\ny = NAME * 2",
        "input share (NAME) = 4\ny = NAME * 2",
        "set s = A, B\nNAME for each m in s = 4\ny = NAME(A) + NAME(B)",
        TABLE.format("NAME", "v"),
        TABLE.format("t", "NAME"),
        "block NAME(x)\n  twice = 2 * x\nuse NAME(x = 4) as b\ny = b.twice",
    ],
)
def test_a_spec_keeps_a_name_that_a_function_has_gained(name, rows):
    assert values(rows.replace("NAME", name))["y"] == 8
