"""Every target agrees on `mod` and `atan2` where their own functions would not."""

import pytest

from exports.agreement import assert_javascript_agrees, assert_workbook_agrees
from exports.compiling import compiled, with_stale_values
from exports.office import Job
from methodic.evaluate.calculator import Calculator
from python_target.agreement import assert_agree

SPEC = """
input a = 1
input b = 1
input tested = 1
  require mod(tested, 2) = 1
input guarded = 1
remainder = mod(a, b)
turn = atan2(-(a - 1), -b)
origin = atan2(a - 1, -(b - 1))
is_even yes or no = guarded < 100 and mod(guarded, 2) = 0
"""
BASE = {"a": 1.0, "b": 1.0, "tested": 1.0, "guarded": 1.0}
PAIRS = [(0.3, 0.1), (-0.3, 0.1), (5.3, 1), (7, -3), (1e12 + 1, 2), (1e15, 7), (1, 0), (-1e-20, 1)]
CASES = [
    BASE,
    *(BASE | {"a": float(a), "b": float(b)} for a, b in PAIRS),
    BASE | {"tested": 1e17},
    BASE | {"guarded": 1e17},
]


@pytest.fixture(scope="module")
def made():
    return compiled(SPEC, {})


def test_arrays_and_the_interpreter_agree(made):
    for each in (made, Calculator(made.program)):
        assert_agree(each, {key: [case[key] for case in CASES] for key in BASE})


def test_javascript_agrees(made, node):
    evaluate = node.load(made.program)
    for case in CASES:
        assert_javascript_agrees(made, case, evaluate(case))


def test_the_workbook_agrees(made, node, office):
    evaluate = node.load(made.program)
    [readings] = office([Job(made.program, with_stale_values(made, BASE, CASES[1]), BASE, CASES)])
    for case, reading in zip(CASES, readings, strict=True):
        assert_workbook_agrees(made, case, reading, evaluate(case, "refusals"))
