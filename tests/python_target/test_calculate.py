"""One case: its arithmetic, and the words in which it is refused."""

import dataclasses
import math

import numpy as np
import pytest

from methodic.evaluate.calculator import Refusal
from python_target.agreement import assert_agree, unproved

CURVE = """
input x
table t by key
  {}
  | key | v  |
  | 0.3 | 10 |
  | 1.3 | 20 |
y = t.v(x)
"""
TABLE = """
input x one of A, B
table t by key
  | key | v |
  | A   | 4 |
  | B   | - |
y = t.v(x)
"""


def refusal(spec, files=None, **inputs):
    calculator = unproved(spec, files)
    return assert_agree(calculator, {key: [value] for key, value in inputs.items()}).refusals[0]


@pytest.mark.parametrize(
    ("spec", "x", "y"),
    [
        ("input x\ny = sum for t from 1 to x of t^2", 4.0, 30),
        ("input x\ny = sum for t from 1 to x of 1 / 0", 0.0, 0),
        ("input x\ny = sum for t from 1 to x * 10 of t", 0.1 + 0.2, 6),
        (
            "input x\ny = solve u between 9 and 0 so that u * u = x",
            2.0,
            pytest.approx(math.sqrt(2), 1e-15),
        ),
        ("input x\ny = solve u between 0 and 9 so that u = x", 9.0, 9),
        ("input x\ny = x^3", -2.0, -8),
        ("input x\ny = if x = 0 then 0 else 1 / x", 0.0, 0),
        (CURVE.format("interpolate\n  outside extend"), 2.3, pytest.approx(30)),
        (CURVE.format("interpolate\n  outside hold"), -1.0, 10),
        (CURVE.format("step\n  outside refuse"), 1.2, 10),
        (CURVE.format("exact"), 0.1 + 0.2, 10),
        (TABLE, "A", 4),
    ],
)
def test_values(spec, x, y):
    assert assert_agree(unproved(spec), {"x": [x, x]}).y[0] == y


@pytest.mark.parametrize(
    ("spec", "x", "cause"),
    [
        ("input x\na = x + 1\ny = a / x\nz = y", 0.0, "it divides by zero; here a = 1, x = 0."),
        ("input x\ny = x^0.5", -1.0, "it takes a root, a power, a logarithm or an angle"),
        ("input x\ny = x * x\nz = 1 / y", 1e200, "it is too large for a number; here x = 1e+200."),
        ("input x\ny = x * x\nz = y * 0 + 1", 1e200, "it is too large for a number"),
        ("input x\ninput y = x * x", 1e200, "it is too large for a number"),
        ("input x\ny = sum for t from 1 to x of t", 2.5, "it counts from 1 to 2.5, which"),
        ("input x\ny = sum for t from 1 to x of t", 1e9, "it counts more than 200,000 terms"),
        (
            "input x\ny = solve u between 0 and 1 so that u = x",
            2.0,
            "the two sides of its equation do not cross between 0 and 1",
        ),
        (
            "input x\ny = solve u between 0 and 2 so that floor(u) = x",
            0.5,
            "the two sides of its equation jump",
        ),
        ("input x\ny = round(1, x)", 0.0, "it rounds to a step of 0"),
        ("input x\ny = 1 + (if x > 0 then 1 / (x - 1) else 2)", 1.0, "it divides by zero"),
        ("input x\ny = cases\n  x > 1: 5\n  x < 1: 5", 1.0, "none of its cases applies"),
        (
            CURVE.format("step\n  outside refuse"),
            2.0,
            "it looks up 2 in t.v, which covers only 0.3 to 1.3",
        ),
        (TABLE, "B", "t.v has no value for B; here x = B."),
    ],
)
def test_a_failure_names_its_row_and_cause(spec, x, cause):
    found = refusal(spec, x=x)
    assert found.row == "y"
    assert found.message.startswith(f"y cannot be computed: {cause}")


@pytest.mark.parametrize(("x", "row"), [(1e100, "b"), (1e200, "boiler.a")])
def test_an_overflow_is_found_in_any_part(x, row):
    part = {"boiler.method": 'part boiler "Boiler"\na = x * x'}
    spec = 'use boiler\ninput x\nb = a * a\nc = 1 / b\nsection "S"\n  needed when x < 0\nd = 1'
    assert refusal(spec, part, x=x).row == row


def test_a_rule_that_cannot_be_tested_is_blamed_and_not_the_next_row():
    found = refusal("input x\n  warn unless 1 / x > 0\ny = x", x=0.0)
    assert found.message == "x cannot test `1 / x > 0`: it divides by zero; here x = 0."


def test_so_is_the_condition_of_a_group():
    found = refusal('input x\nsection "S"\n  needed when 1 / x > 0\ny = 1', x=0.0)
    assert found.message == "y cannot test `1 / x > 0`: it divides by zero; here x = 0."


def test_inputs_that_are_needed_together_are_asked_for_together():
    inputs = "".join(f'input {name}\n  needed when on "Why."\n' for name in "abcd")
    found = refusal(f"input on yes or no\n{inputs}", on=True)
    assert found.message == "a is needed when on, as are b, c and d. Why."


def test_using_a_row_that_was_left_out_refuses_the_case():
    spec = 'input x\nsection "S"\n  needed when x > 0\na = 1 / x\nsection "T"\ny = a'
    assert "it uses a, which has no value in this case" in refusal(spec, x=0.0).message


@pytest.mark.parametrize("wrong", [math.nan, math.inf, "3", True, None, 1j, 10**400, [1.0]])
def test_an_input_must_be_a_finite_number(wrong):
    calculator = unproved("input x")
    with pytest.raises(Refusal, match="x must be a finite number"):
        calculator.module.calculate(x=wrong)


def test_the_result_is_a_frozen_dataclass_of_plain_values():
    calculator = unproved('input x\n  warn unless x < 1 "Large."\ny = x * 2')
    result = calculator.module.calculate(x=np.int64(3))
    assert result == calculator.module.Result(warnings=(("x", "Large."),), x=3, y=6)
    assert vars(result).keys() == {"warnings", "x", "y"} and type(result.x) is float
    assert hash(result) == hash(dataclasses.replace(result))
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.y = 1


def test_former_names_work_for_arguments_and_fields():
    calculator = unproved("input x\n  formerly old\ny = x * 2\n  formerly older")
    assert calculator.module.calculate(old=2).older == 4
    with pytest.raises(TypeError, match="give only one"):
        calculator.module.calculate(old=2, x=2)
